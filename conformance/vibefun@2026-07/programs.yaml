# A whole program, with loops, emoji in names and written semicolons.
cases:
  - name: greenhouse
    covers: [token.stream, keyword.active, identifier.emoji, semicolon.never-inserted]
    rulings: [newline-tokens]
    source: |
      // Waters a bed until its sensor is content.
      import { read, pour } from "./garden";
      external Pump: Type = "Pump";

      let mut 💧 = ref(0);
      let 🌱limit = 0.75;

      export let water = (bed) => {
        while read(bed) < 🌱limit && !💧 <= 2_000 {
          💧 := !💧 + 50;
        };
        unsafe {
          try { pour(bed, !💧) } catch (fault) { -1 }
        };
      };
    tokens: [
      [newline, "\n"],
      [keyword, import], [punctuation, "{"], [identifier, read], [punctuation, ","], [identifier, pour],
      [punctuation, "}"], [keyword, from], [string, '"./garden"', "./garden"], [punctuation, ";"], [newline, "\n"],
      [keyword, external], [identifier, Pump], [punctuation, ":"], [identifier, Type], [punctuation, "="],
      [string, '"Pump"', Pump], [punctuation, ";"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [keyword, mut], [identifier, "💧"], [punctuation, "="], [keyword, ref], [punctuation, "("],
      [integer, "0", "0"], [punctuation, ")"], [punctuation, ";"], [newline, "\n"],
      [keyword, let], [identifier, "🌱limit"], [punctuation, "="], [float, "0.75", "0.75"], [punctuation, ";"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, export], [keyword, let], [identifier, water], [punctuation, "="], [punctuation, "("], [identifier, bed],
      [punctuation, ")"], [operator, "=>"], [punctuation, "{"], [newline, "\n"],
      [keyword, while], [identifier, read], [punctuation, "("], [identifier, bed], [punctuation, ")"], [operator, "<"],
      [identifier, "🌱limit"], [operator, "&&"], [operator, "!"], [identifier, "💧"], [operator, "<="],
      [integer, "2_000", "2000"], [punctuation, "{"], [newline, "\n"],
      [identifier, "💧"], [operator, ":="], [operator, "!"], [identifier, "💧"], [operator, "+"], [integer, "50", "50"],
      [punctuation, ";"], [newline, "\n"],
      [punctuation, "}"], [punctuation, ";"], [newline, "\n"],
      [keyword, unsafe], [punctuation, "{"], [newline, "\n"],
      [keyword, try], [punctuation, "{"], [identifier, pour], [punctuation, "("], [identifier, bed], [punctuation, ","],
      [operator, "!"], [identifier, "💧"], [punctuation, ")"], [punctuation, "}"], [keyword, catch], [punctuation, "("],
      [identifier, fault], [punctuation, ")"], [punctuation, "{"], [operator, "-"], [integer, "1", "1"],
      [punctuation, "}"], [newline, "\n"],
      [punctuation, "}"], [punctuation, ";"], [newline, "\n"],
      [punctuation, "}"], [punctuation, ";"], [newline, "\n"],
    ]
    also:
      - tokens: [
          [keyword, import], [punctuation, "{"], [identifier, read], [punctuation, ","], [identifier, pour],
          [punctuation, "}"], [keyword, from], [string, '"./garden"', "./garden"], [punctuation, ";"],
          [keyword, external], [identifier, Pump], [punctuation, ":"], [identifier, Type], [punctuation, "="],
          [string, '"Pump"', Pump], [punctuation, ";"],
          [keyword, let], [keyword, mut], [identifier, "💧"], [punctuation, "="], [keyword, ref], [punctuation, "("],
          [integer, "0", "0"], [punctuation, ")"], [punctuation, ";"],
          [keyword, let], [identifier, "🌱limit"], [punctuation, "="], [float, "0.75", "0.75"], [punctuation, ";"],
          [keyword, export], [keyword, let], [identifier, water], [punctuation, "="], [punctuation, "("],
          [identifier, bed], [punctuation, ")"], [operator, "=>"], [punctuation, "{"],
          [keyword, while], [identifier, read], [punctuation, "("], [identifier, bed], [punctuation, ")"],
          [operator, "<"], [identifier, "🌱limit"], [operator, "&&"], [operator, "!"], [identifier, "💧"],
          [operator, "<="], [integer, "2_000", "2000"], [punctuation, "{"],
          [identifier, "💧"], [operator, ":="], [operator, "!"], [identifier, "💧"], [operator, "+"],
          [integer, "50", "50"], [punctuation, ";"],
          [punctuation, "}"], [punctuation, ";"],
          [keyword, unsafe], [punctuation, "{"],
          [keyword, try], [punctuation, "{"], [identifier, pour], [punctuation, "("], [identifier, bed],
          [punctuation, ","], [operator, "!"], [identifier, "💧"], [punctuation, ")"], [punctuation, "}"],
          [keyword, catch], [punctuation, "("], [identifier, fault], [punctuation, ")"], [punctuation, "{"],
          [operator, "-"], [integer, "1", "1"], [punctuation, "}"],
          [punctuation, "}"], [punctuation, ";"],
          [punctuation, "}"], [punctuation, ";"],
        ]
