//! `lex` and `serve`.

use std::io::{BufRead, BufReader, Write};

use serde_json::json;

use crate::support::{LEXCHECK, Ran, Scratch};

crate::tests! {
    serve_gives_the_documented_reply_at_once, serve_answers_a_malformed_request_and_goes_on,
    lex_prints_a_table_and_errors_with_carets, lex_prints_a_reply_for_each_file,
    trivia_tiles_the_input, errors_are_capped_and_long_lines_clipped, an_endless_input_is_refused,
    a_refused_source_has_no_tokens,
}

fn serve_gives_the_documented_reply_at_once() {
    let mut child = Scratch::new().command(LEXCHECK, "serve").current_dir(".").spawn().unwrap();
    let request = b"{\"id\":7,\"language\":\"vibefun\",\"source\":\"x 0xF\",\"more\":1}\n{\"id\":";
    child.stdin.as_mut().unwrap().write_all(request).unwrap();
    let mut line = String::new();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
    let expected = r#"{"id":7,"tokens":[{"kind":"identifier","start":0,"end":1,"line":1,"column":1,"value":"x"},{"kind":"integer","start":2,"end":5,"line":1,"column":3,"value":"15"},{"kind":"eof","start":5,"end":5,"line":1,"column":6}],"diagnostics":[],"rulings":[]}"#;
    assert_eq!(line.trim_end(), expected);
    Ran::wait(child).exits(0);
}

fn serve_answers_a_malformed_request_and_goes_on() {
    let mut requests = b"\xff\n\n[1,\"sls\",\"a\",null]\n".to_vec();
    requests.extend(
        br#"{"id":"a","language":"vibefn","source":""}
{"id":2,"language":"sls"}
{"id":3,"language":"sls","source_hex":"zz"}
{"id":4,"language":"sls","source":5}
{"id":5,"language":"sls","source_hex":"ff"}"#,
    );
    let replies = Scratch::new()
        .feed("serve", &requests)
        .exits(0)
        .says("did you mean `vibefun`?")
        .json_lines();
    assert_eq!(
        json!(replies.iter().map(|it| &it["id"]).collect::<Vec<_>>()),
        json!([null, null, "a", 2, 3, 4, 5])
    );
    assert!(
        replies[..6]
            .iter()
            .all(|reply| reply["error"].as_str().unwrap().starts_with("request on line "))
    );
    assert_eq!(replies[6]["diagnostics"][0]["code"], "invalid-utf8");
}

fn lex_prints_a_table_and_errors_with_carets() {
    let scratch = Scratch::new();
    scratch.write("a.vf", "0xFF\n\té = \"\u{1b}\\q\"");
    let ran = scratch.lexcheck("lex a.vf").exits(1).never_says("\u{1b}").says("= help: ");
    let row: Vec<_> = ran.stdout.lines().nth(1).unwrap().split_whitespace().collect();
    assert_eq!(row, ["1:1", "0..4", "integer", "0xFF", "255"]);
    ran.says("a.vf:2:8: error[invalid-escape]: ")
        .says("2 |     é = \"\\u{1b}\\q\"\n  |                ^^\n");
    scratch.write("mark.cursive", "\u{feff}a");
    scratch.lexcheck("lex mark.cursive").exits(0).says("warning[W-SRC-0101]");
}

fn lex_prints_a_reply_for_each_file() {
    let scratch = Scratch::new();
    scratch.write("a.conc", "nil");
    scratch.write("b.prt", "nil");
    scratch.write("c.txt", "nil");
    let ran = scratch.lexcheck("lex --json a.conc gone.vf c.txt b.prt").exits(2);
    let replies =
        ran.says("gone.vf: cannot read it").says("c.txt: its name shows no language").json_lines();
    let kinds: Vec<_> =
        replies.iter().map(|it| json!([it["file"], it["tokens"][0]["kind"]])).collect();
    assert_eq!(json!(kinds), json!([["a.conc", "keyword"], ["b.prt", "identifier"]]));
}

fn trivia_tiles_the_input() {
    let source = "a /* b */ 1_ // c";
    let reply = Scratch::new()
        .feed("lex --json --trivia -l vibefun -", source.as_bytes())
        .exits(1)
        .json_lines()
        .remove(0);
    let mut end = json!(0);
    for token in reply["tokens"].as_array().unwrap() {
        assert_eq!(token["start"], end);
        end = token["end"].clone();
    }
    assert_eq!(end, source.len());
}

fn errors_are_capped_and_long_lines_clipped() {
    let (scratch, source) = (Scratch::new(), "@".repeat(20_000));
    let ran = scratch
        .feed("lex -l vibefun -", source.as_bytes())
        .exits(1)
        .says("19980 more errors not shown");
    assert!(ran.stderr.len() < 20_000);
    let reply =
        scratch.feed("lex --json -l vibefun -", source.as_bytes()).exits(1).json_lines().remove(0);
    assert_eq!(reply["diagnostics"].as_array().unwrap().len(), 10_000);
    assert_eq!(reply["diagnostics_cut"], true);
}

fn an_endless_input_is_refused() {
    let mut child =
        Scratch::new().command(LEXCHECK, "lex -l sls -").current_dir(".").spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    std::thread::spawn(move || while stdin.write_all(&[b'a'; 1 << 16]).is_ok() {});
    Ran::wait(child).exits(1).says("source-too-large").says("64 MiB");
}

fn a_refused_source_has_no_tokens() {
    let ran = Scratch::new().feed("lex --json -l sls -", b"\xff\xfea\0").exits(1).says("UTF-16");
    assert_eq!(ran.json_lines()[0]["tokens"], json!([]));
}
