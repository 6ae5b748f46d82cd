//! Tests of reading YAML. Those of the messages that users see are in `tests/command/yaml.rs`.

use super::*;

fn refusal(text: &str) -> String {
    Document::parse("f.yaml", text.as_bytes()).err().unwrap().to_string()
}

#[test]
fn scalars_keep_the_text_that_was_typed() {
    let typed = ["010", "1e3", "true", "null", "~", "0x1F", "1.50", "-0", ".inf", "1_0"];
    let document = Document::parse("f", format!("[{}]", typed.join(", ")).as_bytes()).unwrap();
    let read = document.root().list().unwrap();
    assert_eq!(read.iter().map(|node| node.text().unwrap()).collect::<Vec<_>>(), typed);
}

#[test]
fn nodes_know_their_lines() {
    let document = Document::parse("f", b"# c\na: 1\n\nb:\n  - x\n  - [y, \"\\n\"]\n").unwrap();
    let fields = document.root().fields(&["a", "b"]).unwrap();
    assert_eq!(fields.require("a").unwrap().line(), 2);
    assert_eq!(fields.each("b", |node| Ok(node.line())).unwrap(), [5, 6]);
}

#[test]
fn quoted_text_reads_back_unchanged() {
    let odd = ['\u{2028}', '\u{feff}', '\u{fffe}', '😀', '\u{e0001}', '\u{10ffff}'];
    let text: String = ('\0'..'\u{400}').chain(odd).collect();
    let document = Document::parse("f", quoted(&text).as_bytes()).unwrap();
    assert_eq!(document.root().text().unwrap(), text);
}

#[test]
fn hostile_documents_are_refused_at_the_stated_limits() {
    assert!(Document::parse("f", ("[".repeat(32) + &"]".repeat(32)).as_bytes()).is_ok());
    assert!(refusal(&("[".repeat(33) + &"]".repeat(33))).contains("limit of 32 levels"));
    assert!(refusal(&"[".repeat(200_000)).contains("limit of 32 levels"));
    assert!(refusal("&a [*a]").contains("limit of 32 levels"));
    assert!(refusal(&" ".repeat(MAX_BYTES + 1)).contains("limit of 16 MiB"));
    let mut bomb = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n".to_owned();
    for level in 1..12 {
        let aliases = vec![format!("*a{}", level - 1); 9].join(", ");
        bomb += &format!("a{level}: &a{level} [{aliases}]\n");
    }
    assert!(refusal(&bomb).contains("aliases expand"));
    let wide = format!("- &a {}\n{}", "x".repeat(100_000), "- *a\n".repeat(100));
    assert!(refusal(&wide).contains("aliases expand"));
}

#[test]
fn what_pasting_brings_along_is_named() {
    assert!(refusal("a:\n\t- b").contains("never tabs"));
    assert!(refusal("```yaml\na: b\n```").contains("Markdown fence"));
    assert!(refusal("a:\u{a0}b\nc: d").contains("no-break space"));
    assert!(refusal("a: 1\nb:\u{a0}2\nc: d").starts_with("f.yaml:2: "));
    assert!(refusal("a: 1\n\u{a0} - b\nc: d").contains("no-break space"));
}

#[test]
fn a_control_character_is_refused_on_its_own_line() {
    assert!(refusal("a: 1\nb: 2\nc: \u{1}\n").starts_with("f.yaml:3: U+0001 "));
    assert!(refusal("a: \"x\u{85}y\"").starts_with("f.yaml:1: U+0085 "));
    assert!(refusal("a: \"x \u{2028} y\"").starts_with("f.yaml:1: U+2028 "));
}

#[test]
fn every_node_has_its_own_line_whatever_its_style() {
    let text = "- \"\\t\"\n- 'it''s'\n- |\n  x\n-\n- []\n- &a {b: c}\n\n- *a\n- !!str\n  d\n";
    let document = Document::parse("f", text.as_bytes()).unwrap();
    let items = document.root().list().unwrap();
    assert_eq!(items.iter().map(|it| it.line()).collect::<Vec<_>>(), [1, 2, 3, 5, 6, 7, 9, 11]);
    assert_eq!(items[6].entries().unwrap()[0].1.line(), 9);
}

fn read_everything(node: Node<'_>) {
    let _ = node.exact_bytes();
    match node.entries() {
        Ok(entries) => entries.into_iter().for_each(|(_, value)| read_everything(value)),
        Err(_) => node.list().into_iter().flatten().for_each(read_everything),
    }
}

#[test]
fn the_layout_of_whatever_the_parser_accepts_is_found() {
    let pieces = "a~é~1~: ~:~ ~\n~\n  ~- ~-~? ~?~[~]~{~}~, ~&x ~*x~!!str ~''~\"q\"~'~\"~\\~|~\
                  |-\n  ~>+\n ~#~ # c~--- ~...~\t~\u{feff}~k: ~\nm: ~\n- ~%YAML 1.1\n---\n";
    let pieces: Vec<&str> = pieces.split('~').collect();
    let mut random = fastrand::Rng::with_seed(1);
    let mut accepted = 0;
    for _ in 0..10_000 {
        let text: String =
            (0..random.usize(1..10)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        let text = text.trim_start_matches('\u{feff}');
        match read_items(text) {
            Err(refusal) => assert_ne!(refusal.problem, Problem::UnknownLayout, "{text:?}"),
            Ok(items) => {
                read_everything(
                    Document {
                        file: "f".into(),
                        text: text.into(),
                        items,
                        warnings: Default::default(),
                    }
                    .root(),
                );
                accepted += 1;
            }
        }
    }
    assert!(accepted > 2_000, "only {accepted} texts were YAML");
}
