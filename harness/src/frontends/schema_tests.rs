//! The JSON Schemas name exactly the keys that the readers take.

use serde_json::Value;

use crate::drivers::profile::{self, dump};
use crate::languages::{case, grammar, language, parts, revision};

fn assert_keys(schema: &str, expected: &[(&str, &[&str])]) {
    let schema: Value = serde_json::from_str(schema).unwrap();
    let definitions = schema["definitions"].as_object().unwrap();
    let objects = definitions.iter().map(|(name, it)| (name.as_str(), it)).chain([("", &schema)]);
    let mut compared = 0;
    for (name, properties) in objects.filter_map(|(name, it)| Some((name, it.get("properties")?))) {
        let mut keys = expected.iter().find(|it| it.0 == name).unwrap().1.to_vec();
        let mut listed: Vec<_> = properties.as_object().unwrap().keys().collect();
        keys.sort_unstable();
        listed.sort_unstable();
        assert_eq!(listed, keys, "in the definition {name:?}");
        compared += 1;
    }
    assert_eq!(compared, expected.len());
}

#[test]
fn case_files() {
    assert_keys(
        include_str!("../../schemas/cases.json"),
        &[
            ("", case::FILE_KEYS),
            ("case", case::KEYS),
            ("alone", case::ALONE_KEYS),
            ("outcome", case::OUTCOME_KEYS),
            ("tokenFields", case::TOKEN_KEYS),
            ("diagnostic", case::DIAGNOSTIC_KEYS),
            ("alternative", case::ALTERNATIVE_KEYS),
            ("doc", case::DOC_KEYS),
            ("part", parts::KEYS),
        ],
    );
}

#[test]
fn declarations() {
    assert_keys(
        include_str!("../../schemas/language.json"),
        &[
            ("", language::KEYS),
            ("spec", language::SPEC_KEYS),
            ("counting", &crate::model::counting::Question::all_keys()),
            ("section", language::SECTION_KEYS),
            ("kind", language::KIND_KEYS),
            ("code", language::CODE_KEYS),
            ("requirement", language::REQUIREMENT_KEYS),
            ("ruling", language::RULING_KEYS),
            ("grammar", grammar::read::KEYS),
            ("rule", grammar::read::RULE_KEYS),
            ("mode", grammar::read::MODE_KEYS),
            ("indentation", grammar::read::INDENTATION_KEYS),
            ("value", grammar::read::VALUE_KEYS),
            ("escape", grammar::read::ESCAPE_KEYS),
            ("removed", revision::REMOVED_KEYS),
            ("superseded", revision::SUPERSEDED_KEYS),
        ],
    );
}

#[test]
fn profiles() {
    assert_keys(
        include_str!("../../schemas/profile.json"),
        &[("", &profile::keys()), ("dump", dump::KEYS)],
    );
}
