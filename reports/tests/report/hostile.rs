//! Users' text stays text. Each test fills every text field of results, findings and a baseline,
//! and expects the same structure as with a harmless word.

use lexcheck_reports::{Report, Results, failure_text, summary_text, visible};
use pulldown_cmark::{Event, Options, Parser, Tag};
use serde_json::json;

use crate::samples::*;

const HOSTILE: &[&str] = &[
    "</script><script>alert(1)</script>",
    "</style></title></pre></code></details><img src=x onerror=alert(1)>",
    "\" onmouseover=\"alert(1)' x='",
    "<!-- ]]> <![CDATA[ &amp; &#0; -->",
    "nul\0 bell\x07 \u{85}\u{2028}\u{fffe}\u{ffff}",
    "\x1b[31mred\x1b]0;title\x07\r",
    "a | b \\| c \\\\| d \\",
    "` `` ``` ```` ~~~",
    "*a* _b_ [c](d) ![e](f) @someone #1 :tada: $x$ www.example.com",
    "::error file=a,line=1::b %0A %25",
    "\u{202e}desrever\u{2066}\u{200f}",
    "javascript:alert(1)",
    "{{ a }} {% b %}",
];
/// Texts of several lines rightly make several lines in some places, so these have a harmless twin
/// of their own.
const HOSTILE_LINES: &[&str] = &[
    "a\n::stop-commands::b\nc",
    "a\n```\n# b",
    "a\r\n</details>\n| b |",
    "a\n  ::warning::b\n- c",
];

fn filled(text: &str) -> Report {
    let section = format!("1{text}");
    let term = json!([{"id": text, "about": text}]);
    let language = json!({
        "name": "toy", "suite_version": text, "kinds": term, "codes": term,
        "spec": {"title": text, "source": text, "revision": text},
        "sections": [{"id": section, "title": text}, {"id": "2", "no_cases": text}],
        "requirements": [{"id": text, "section": section, "text": text}],
        "rulings": [{"id": text, "question": text, "choice": text}],
    });
    let outcome = json!({
        "tokens": [{"kind": text, "text": text, "value": text}],
        "diagnostics": [{"code": text, "message": text}],
    });
    let case = |status: &str| {
        json!({
            "id": format!("toy/{status}{text}"), "status": status, "file": text, "line": 1,
            "covers": [text], "rulings": [text], "source": {"text": text, "length": 999},
            "expected": outcome, "actual": (status != "pass").then_some(&outcome),
            "cause": text, "known": text, "stderr": text, "rerun": text,
            "diff": [{"side": "both", "text": text}, {"side": "actual", "text": text}],
        })
    };
    let lexer = json!({"name": text, "version": text, "command": [text]});
    let common = json!({"format": 1, "lexer": lexer, "tool_version": text, "notes": [text]});
    let run = json!({
        "better_revisions": [{
            "language": "toy", "revision": text, "vanishing": [format!("toy/fail{text}")],
            "command": text,
        }],
        "filter": text, "problems": [text], "shard": {"index": 1, "count": 2},
        "languages": [language, {"name": text}], "cases": [case("pass"), case("fail")],
    });
    let run = with(common.clone(), run);
    let finding = json!({"source": text, "signature": text, "case": case("fail")});
    let found = json!({"oracle": lexer, "language": language, "findings": [finding]});
    let other = json!({"lexer": {"name": "other"}});
    let mut report = report([run.clone(), with(run.clone(), other), with(common, found)]);
    let before = json!({"cases": [with(case("fail"), json!({"status": "pass"}))]});
    report.set_baseline_json(text, &with(run, before).to_string()).unwrap();
    report
}

/// Checks that `shape` is the same for each hostile text as for a harmless one.
fn assert_inert(render: fn(&Report) -> String, shape: fn(&str) -> Vec<String>) {
    for (texts, harmless) in [(HOSTILE, "word"), (HOSTILE_LINES, "a\nb\nc")] {
        let expected = shape(&render(&filled(harmless)));
        assert!(expected.len() > 3);
        for text in texts {
            let output = render(&filled(text));
            let steers =
                |c: &char| (c.is_control() && *c != '\n') || "\u{202e}\u{2066}".contains(*c);
            assert_eq!(output.chars().find(steers), None, "{text:?}");
            assert!(shape(&output) == expected, "{text:?} changed the structure");
        }
    }
}

fn elements(xml: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(xml).unwrap();
    let nodes = document.descendants().filter(|node| !node.is_text());
    nodes.map(|node| format!("{:?} {}", node.tag_name(), node.attributes().len())).collect()
}

#[test]
fn in_html() {
    // Each tag without its quoted values, but for those that lay out a source.
    fn tags(html: &str) -> Vec<String> {
        let page = html.split_once("</style>").unwrap().1.rsplit_once("<script").unwrap().0;
        let tags = page.split('<').skip(1).map(|rest| rest.split_once('>').unwrap().0);
        let of_source = ["u", "/u", "br", "em", "/em"];
        let tags = tags.filter(|tag| !of_source.contains(tag));
        tags.map(|tag| tag.split('"').step_by(2).collect()).collect()
    }
    assert_inert(|report| report.html().unwrap(), tags);
    for text in HOSTILE {
        let html = filled(text).html().unwrap();
        assert_links_resolve(&html);
        assert!(
            between(&html, "href=\"", "\"").iter().all(|to| *to == "data:," || &to[..1] == "#")
        );
    }
}

#[test]
fn in_junit() {
    assert_inert(|report| report.junit().unwrap(), elements);
    for text in HOSTILE {
        let junit = filled(text).junit().unwrap();
        let document = roxmltree::Document::parse(&junit).unwrap();
        let failure = document.descendants().find(|node| node.has_tag_name("failure")).unwrap();
        assert_eq!(failure.attribute("message"), Some(&*visible(text)));
    }
}

#[test]
fn in_markdown() {
    // All that is not inside code, where nothing is live.
    fn outside_code(markdown: &str) -> Vec<String> {
        let (mut shape, mut in_code) = (Vec::new(), false);
        for event in Parser::new_ext(markdown, Options::all() - Options::ENABLE_SMART_PUNCTUATION) {
            match event {
                Event::InlineHtml(tag) if matches!(&*tag, "<code>" | "</code>") => {
                    in_code = &*tag == "<code>";
                }
                Event::Start(Tag::CodeBlock(_)) => in_code = true,
                Event::End(pulldown_cmark::TagEnd::CodeBlock) => in_code = false,
                Event::Code(_) => {}
                Event::Text(_) if in_code => {}
                Event::Html(html) => shape.push(between(&html, "<", ">").concat()),
                other => shape.push(format!("{other:?}")),
            }
        }
        shape
    }
    assert_inert(Report::markdown, outside_code);
}

#[test]
fn in_annotations() {
    // Each line's command and the keys of its properties, parsed as the runner does.
    fn commands(text: &str) -> Vec<String> {
        let command = |line: &str| {
            let head = line.strip_prefix("::").unwrap().split_once("::").unwrap().0;
            head.split(',').map(|property| property.split_once('=').unwrap().0).collect()
        };
        text.lines().map(command).collect()
    }
    assert_inert(Report::annotations, commands);
    assert!(filled("50%0A").annotations().contains("cause: 50%250A"));
}

#[test]
fn in_the_badge() {
    let badge = |name: &str| {
        let only = json!({"format": 1, "languages": [{"name": name}], "cases": []});
        report([only]).badge().unwrap()
    };
    for text in HOSTILE.iter().chain(HOSTILE_LINES) {
        assert_eq!(elements(&badge(text)), elements(&badge("word")), "{text:?}");
    }
}

#[test]
fn in_warnings_and_errors() {
    for text in HOSTILE.iter().chain(HOSTILE_LINES) {
        let file = json!({"format": 1, "cases": [{"id": "a", "status": text}]});
        let error = Report::new().add_json(text, &file.to_string()).unwrap_err();
        for line in filled(text).warnings().into_iter().chain([error.to_string()]) {
            assert_eq!(line, visible(&line));
        }
    }
}

#[test]
fn in_a_ci_log() {
    let diff = json!([{"side": "both", "text": "::error::a"}]);
    let case = with(case("a", "fail"), json!({"diff": diff, "stderr": "::error::b\n##[error]c"}));
    let run = with(results("mine", vec![case]), json!({"notes": ["a note\n::error::d"]}));
    let run: Results = serde_json::from_value(run).unwrap();
    let log = failure_text(&run.cases[0], None, false) + &summary_text(&run, false);
    assert!(["error::a", "error::b", "error]c", "error::d"].iter().all(|it| log.contains(it)));
    assert!(!log.lines().any(|line| line.trim_start().starts_with("::") || line.contains("##[")));
}
