// Run from the root with `--config`, so that the patterns here cover the whole repository.
import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "mutants.out*/"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
