//! A language's key `line_breaks`: the texts that end its lines.

use crate::base::error::Result;
use crate::base::wording::quote;
use crate::base::yaml::Node;
use crate::model::Counting;
use crate::model::counting::Effect;

/// Each line break but LF and CRLF, with its name, and whether `counting` ends a line at it.
fn others(counting: &Counting) -> [(&'static str, &'static str, bool); 7] {
    let ends = |effect| effect == Effect::EndsLine;
    [
        ("\r", "CR", ends(counting.lone_cr)),
        ("\n\r", "LFCR", counting.joins_lf_cr),
        ("\u{b}", "VT", ends(counting.vertical_tab)),
        ("\u{c}", "FF", ends(counting.form_feed)),
        ("\u{85}", "U+0085", ends(counting.next_line)),
        ("\u{2028}", "U+2028", ends(counting.separator)),
        ("\u{2029}", "U+2029", ends(counting.separator)),
    ]
}

/// Makes `counting` end its lines as `node` says.
pub fn read(node: Node<'_>, counting: &mut Counting) -> Result<()> {
    let mut listed = Vec::new();
    if node.is_text() {
        listed.extend(node.choice("choice", &[("lf", None), ("any", Some("\r"))])?);
    } else {
        for item in node.list()? {
            let (text, known) = (item.text()?, others(counting).map(|it| it.0));
            if !known.contains(&text) && !["\n", "\r\n"].contains(&text) {
                let choices =
                    r#""\n", "\r\n", "\r", "\n\r", "\v", "\f", "\x85", "\u2028" or "\u2029""#;
                let cure = format!("write {choices}, in double quotes");
                return Err(item.error(format!("{} is no line break; {cure}", quote(text))));
            }
            listed.push(text);
        }
    }
    let effect = |text| if listed.contains(&text) { Effect::EndsLine } else { Effect::Ordinary };
    if effect("\u{2028}") != effect("\u{2029}") {
        return Err(node.error("U+2028 and U+2029 count alike; list both or neither"));
    }
    (counting.lone_cr, counting.joins_lf_cr) = (effect("\r"), listed.contains(&"\n\r"));
    (counting.vertical_tab, counting.form_feed) = (effect("\u{b}"), effect("\u{c}"));
    (counting.next_line, counting.separator) = (effect("\u{85}"), effect("\u{2028}"));
    Ok(())
}

/// Each line break of `counting`, with its name.
pub fn all(counting: &Counting) -> impl Iterator<Item = (&'static str, &'static str)> + use<> {
    let others = others(counting).into_iter().filter(|it| it.2).map(|it| (it.0, it.1));
    [("\n", "LF"), ("\r\n", "CRLF")].into_iter().chain(others)
}

/// The line breaks that are one character.
pub fn characters(counting: &Counting) -> Vec<char> {
    all(counting).filter_map(|(text, _)| text.parse().ok()).collect()
}
