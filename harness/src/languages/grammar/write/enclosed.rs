//! Texts from an opener to a closer: well closed, left open, and with closers that do not match.

use super::texts::{shortest, spelled, without_first, without_last};
use crate::languages::grammar::closer::{Closer, Form};
use crate::languages::grammar::delimited::Delimited;

/// The most openers of one rule that are each tried with the closers of the others.
const MOST_OPENERS: usize = 6;

/// Delimited text: closed and unclosed, with escapes, nested, and with parts of its delimiters inside.
pub fn enclosed(Delimited { opener, closer, escapes, .. }: &Delimited) -> Vec<String> {
    let around = |inside: &str| format!("{opener}{inside}{closer}");
    let mut texts = vec![around("a"), around("")];
    for escape in escapes {
        let start = without_last(escape);
        let insides = [format!("a{escape}b"), escape.clone(), escape.repeat(2), start.to_owned()];
        texts.extend(insides.map(|it| around(&it)));
        texts.extend([format!("{start}{escape}"), format!("{start}a")].map(|it| around(&it)));
        texts.push(format!("{opener}{escape}"));
    }
    texts.push(around(&format!("a{}c", around("b"))));
    texts.extend([format!("{opener}a"), opener.clone(), closer.clone()]);
    for part in [opener, closer].into_iter().flat_map(|it| [without_first(it), without_last(it)]) {
        texts.extend([around(part), around(&format!("{part}a")), around(&format!("a{part}"))]);
        texts.extend([
            format!("{opener}{part}"),
            format!("{opener}a{part}"),
            format!("{part}{closer}"),
        ]);
        texts.extend([around(&around(part)), around(&format!("{opener}{part}"))]);
    }
    texts.push(around(&around("").repeat(2)));
    // Counters of depth tend to end at a power of two.
    for depth in [2, 3, 5, 17, 300] {
        for closers in [depth, depth - 1, depth + 1] {
            texts.push(format!("{}a{}", opener.repeat(depth), closer.repeat(closers)));
        }
    }
    texts
}

impl Closer {
    /// What stands before and after the inside of a text that starts with `opener`, if its closer
    /// repeats `tag`.
    fn ends_with_tag(&self, opener: &str, tag: &str) -> [String; 2] {
        match &self.form {
            Form::Texts([before, after], _) => [opener.to_owned(), [before, tag, after].concat()],
            Form::Line(finders, _) => {
                let [before, after] = finders.each_ref().map(|it| shortest(&it.hir));
                [format!("{opener}\n"), format!("\n{before}{tag}{after}")]
            }
        }
    }

    fn tag_of<'t>(&self, opener: &'t str) -> &'t str {
        &opener[self.tag(opener, 0..opener.len())]
    }

    /// What stands before and after the inside of a good text that starts with `opener`.
    pub fn ends(&self, opener: &str) -> [String; 2] {
        self.ends_with_tag(opener, self.tag_of(opener))
    }

    /// The texts of a rule with this closer and these `openers`.
    pub fn texts(&self, openers: &[String]) -> Vec<String> {
        let mut texts: Vec<_> = openers.iter().map(|it| self.ends(it).join("a")).collect();
        let mut few = openers.to_vec();
        few.dedup_by_key(|it| self.tag_of(it).to_owned());
        few.truncate(MOST_OPENERS);
        for (index, opener) in few.iter().enumerate() {
            let ([start, end], tag) = (self.ends(opener), self.tag_of(opener));
            let others = few.iter().map(|it| self.tag_of(it).to_owned());
            let near = [
                tag.repeat(2),
                without_last(tag).to_owned(),
                tag.to_uppercase(),
                tag.to_lowercase(),
            ];
            let mut wrong: Vec<_> =
                others.chain(near).map(|it| self.ends_with_tag(opener, &it)[1].clone()).collect();
            if let Form::Line(finders, _) = &self.form {
                let [before, after] = &**finders;
                let around =
                    |hir| spelled(hir).into_iter().chain([" ", "\t", "a", "\r"].map(String::from));
                wrong.extend(around(&before.hir).map(|it| format!("\n{it}{tag}")));
                wrong.extend(around(&after.hir).map(|it| format!("\n{tag}{it}")));
                // An empty body, more on the opener's line, and two documents opened on one line.
                texts.extend([
                    format!("{opener}{end}"),
                    format!("{opener} a\na{end}"),
                    opener.clone(),
                ]);
                texts.extend(
                    few.iter().map(|it| format!("{opener} {it}\na{end}\nb{}", self.ends(it)[1])),
                );
                texts.push(self.ends(opener).join("a").replace('\n', "\r\n") + "\r\n");
            }
            if let Form::Texts(_, tail) = &self.form {
                texts.extend(spelled(&tail.hir).iter().map(|it| format!("{start}a{end}{it}")));
            }
            for closer in wrong {
                texts.extend([format!("{start}a{closer}"), format!("{start}a{closer}{end}")]);
                texts.push(format!("{start}{closer}b{end}"));
            }
            if index < 3 && !end.is_empty() {
                texts.extend(enclosed(&Delimited::new([start, end], Vec::new(), false)));
            }
        }
        // Lexers count the length of a tag in a small number, or keep it in a small buffer.
        let grown = few.iter().find_map(|it| Some((it, self.tag(it, 0..it.len()).last()?)));
        if let Some((opener, last)) = grown.filter(|(opener, last)| opener.is_char_boundary(*last))
        {
            for count in [2, 4, 15, 16, 254, 255, 256] {
                let longer =
                    [&opener[..last], &opener[last..=last].repeat(count), &opener[last..]].concat();
                texts.push(self.ends(&longer).join("a"));
            }
        }
        texts
    }
}
