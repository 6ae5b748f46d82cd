//! The parsers around user input, on any bytes: each gives a result or a located error.

use std::sync::LazyLock;

use crate::base::error::Error;
use crate::base::yaml::Document;
use crate::drivers::profile::{Habits, Profile};
use crate::jobs::run::known::KnownFailures;
use crate::judge::habits::{self, Sample};
use crate::judge::{Authority, Expectation, Judge};
use crate::languages::{Generator, Language, Suite};
use crate::model::Token;
use crate::model::wire::parse_reply;
use crate::model::{Answer, Reply};

const FILE: &str = "input.yaml";
/// Parts a profile from the output that it is to read.
const DIVIDER: &str = "\n===\n";

static SUITE: LazyLock<Suite> = LazyLock::new(|| {
    let declaration = include_bytes!("../../../template/calc/language.yaml");
    let cases = include_bytes!("../../../template/calc/tokens.yaml");
    let read = || {
        let mut suite = Suite::declared(&Document::parse("language.yaml", declaration)?, "calc")?;
        suite.add(&Document::parse("tokens.yaml", cases)?, "tokens", false).map(|()| suite)
    };
    read().unwrap_or_else(|error: Error| panic!("{error}"))
});

/// Panics unless `error` names the file and can be printed as it is.
fn check_error(error: &Error) {
    let error = error.to_string();
    assert!(error.starts_with(&format!("{FILE}:")), "no place in: {error}");
    assert!(!error.contains(char::is_control), "a raw control character in: {error:?}");
}

fn accepted<T>(outcome: Result<T, Error>) -> Option<T> {
    outcome.inspect_err(check_error).ok()
}

/// Judges `reply` against every case of a small suite, and renders each verdict.
fn judge(reply: &Reply, habits: &Habits) {
    for (case, strict) in SUITE.cases.iter().zip([false, true].into_iter().cycle()) {
        let judge = Judge { language: &SUITE.language, habits, strict };
        let source = case.source.bytes();
        let expectation = Expectation {
            source: &source,
            outcomes: &case.outcomes,
            rests_on_ruling: false,
            authority: Authority::UsersCase,
        };
        let verdict = judge.verdict(expectation, Answer::from(Ok(reply.clone())));
        habits::infer(&[Sample::new(expectation, reply)], &SUITE.language, habits);
        let text =
            lexcheck_reports::failure_text(&judge.record(expectation, &verdict), None, false);
        assert!(
            !text.replace('\n', "").contains(char::is_control),
            "a raw control character in: {text:?}"
        );
    }
}

/// Lexes `source` by the language's grammar, if it has one, and writes sources from that grammar.
fn use_grammar(language: &Language, source: &[u8]) {
    let Some(grammar) = &language.grammar else { return };
    let lex = |source: &[u8]| grammar.pass(source, language.counting, true).into_reply();
    let tokens = lex(source).tokens;
    let may_have_gaps = !grammar.splices().is_empty();
    let follows =
        |it: &[Token]| it[0].end == it[1].start || (may_have_gaps && it[0].end < it[1].start);
    assert!(tokens.windows(2).all(follows), "a gap or an overlap in: {tokens:?}");
    assert!(lex(&grammar.program(source)).is_valid(), "a generated program is not valid");
    assert!(!grammar.describe(None).is_empty());
    grammar.starting_sources();
}

/// Reads `data` as a case file, a declaration, a known-failure list, a profile and a reply. What
/// follows a line `===` is read as the output of the lexer that the part before it describes.
///
/// Gives how many of these readings succeeded. Panics where a parser misbehaves.
pub fn check(data: &[u8]) -> usize {
    let (yaml, output) = match memchr::memmem::find(data, DIVIDER.as_bytes()) {
        Some(at) => (&data[..at], &data[at + DIVIDER.len()..]),
        None => (data, data),
    };
    let mut successes = 0;
    let mut profile = None;
    if let Some(document) = accepted(Document::parse(FILE, yaml)) {
        let cases = accepted(Suite::new(SUITE.language.clone()).add(&document, "input", true));
        let declared = accepted(Suite::declared(&document, "calc"));
        let gaps = declared.inspect(|it| use_grammar(&it.language, output)).map(|it| it.gaps());
        let known = accepted(KnownFailures::parse(&document));
        profile = accepted(Profile::parse(&document, FILE.as_ref()));
        let readings = [cases.is_some(), gaps.is_some(), known.is_some(), profile.is_some()];
        successes += readings.into_iter().filter(|&it| it).count();
    }
    let reply = match profile.as_ref().and_then(|profile| profile.dump.as_ref()) {
        Some(dump) => dump.parse(output),
        None => parse_reply(output, None),
    };
    if let Ok(reply) = reply {
        judge(&reply, &profile.map(|profile| profile.habits).unwrap_or_default());
        successes += 1;
    }
    successes
}

/// Inputs that [`check`] accepts, one or more for each parser.
pub fn seeds() -> Vec<Vec<u8>> {
    const REPLY: &str = r#"{"id":1,"tokens":[{"kind":"NAME","start":0,"end":1,"line":1,"column":1,"text":"x","value":"x"},
{"kind":"integer","start":1,"end":3,"value":7},{"kind":"eof"}],"diagnostics":[{"code":"invalid-number","severity":"error",
"start":3,"end":3,"message":"m"}],"docs":[{"kind":"item","start":0,"end":1,"attached":true}],"rulings":[]}"#;
    const DUMP: &str = r#"command: [lexer, "{file}"]
rejects: [1]
offsets: utf16
strips_bom: true
folds_crlf: true
column_base: 0
drop_both: [operator]
drop_inserted: true
error_kinds: [BAD]
codes: {"E*": [invalid-number, unexpected-character]}
dump:
  token: '^(?<start>\d+)-(?<end>\d+) (?<line>\d+):(?<column>\d+) (?<kind>\w+) (?<text>\S+) ?(?<value>.+)?$'
  error: '^error (?<code>\w+) at (?<start>\d+): (?<message>.*)'
  ignore: '^#'
  quoted: true
===
# tokens
0-1 1:0 identifier 'x' "\u{78}"
1-2 1:1 BAD '\x25\n'
error E1 at 2: no"#;
    const CASE: &str = r#"language: calc
cases:
  - name: parts
    covers: integer.form
    source: &text ["1 ", {hex: "c0af"}, {repeat: "ab", times: 9}, "/// d"]
    tokens: [{kind: integer, text: "1", value: 1e0, at: 0}]
    diagnostics: [{code: invalid-number, severity: warning, text: {hex: c0}, at: 2, message: m}]
    docs: [{kind: item, text: "/// d", attached: false}]
    also: [{diagnostics: [{text: *text}]}]"#;
    const GRAMMAR: &str = r#"spec: {title: T}
kinds: [{id: a}, {id: b}]
codes: [{id: c}]
grammar:
  define: {d: '[0-9]{1,3}'}
  rules:
    - {skip: true, pattern: '(?m)^#.*|\s'}
    - {skip: true, nested: ["(*", "*)"], unclosed: c}
    - {kind: a, between: ["'", "'"], escapes: ["''"]}
    - {kind: b, pattern: '(?&d)\.', not_before: '[.é]'}
    - {kind: a, words: ["<", if], push: m}
    - {in: [m], error: c, words: [">"], pop: true}
===
1. (* (* *) *) 'a''b' <> if"#;
    const LAID_OUT: &str = r#"spec: {title: T}
kinds: [{id: a}, {id: b, value: float}]
line_breaks: ["\r"]
grammar:
  unicode: 15.1
  splices: "\\\n"
  indentation: {indent: a, dedent: b, tab: [8, 1]}
  modes: {m: {like: main, may_end: true}}
  escapes: {e: [{named: {"%%": "%"}}, {pattern: '%[0-9]+', radix: 10, max: 255, surrogates: pair}]}
  rules:
    - {insert: a, words: ["\n"], after: [l]}
    - {skip: true, pattern: '\s+'}
    - {kind: a, pattern: '<(?<t>[a-z]+)', until: ' *(?&t)$', body: b, labels: l}
    - {kind: a, pattern: '\[(?<t>=*)', until: '(?&t)\]', wins: true, value: {escapes: e}}
    - {kind: b, pattern: '0x[0-9.p]+', before: ' *;', value: {radix: 16, max: 9, else: wrap}}
    - {kind: a, pattern: 'q.*;|;', shortest: true, ignore_case: true, push: m}
===
<t 0x1.p1 ;
 t
  [=%65%%=] Q\
;"#;
    let profile = include_str!("../../../template/profile.yaml");
    let texts = [
        include_str!("../../../template/calc/language.yaml"),
        include_str!("../../../template/calc/tokens.yaml"),
        &format!("{profile}{DIVIDER}{REPLY}"),
        "# Known.\ncalc/tokens/leading-zeros: a reason\n",
        REPLY,
        DUMP,
        CASE,
        GRAMMAR,
        LAID_OUT,
    ];
    texts.map(|text| text.as_bytes().to_vec()).into()
}
