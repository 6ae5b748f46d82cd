//! Reads the tokens of a reply, faster than serde_json does by itself.
//!
//! Nearly every token is *plain*: it has only known keys, strings and small whole numbers, and no
//! spacing but one space after a comma or a colon. Those are read here, and any other is left to serde.
//! So serde alone decides what is malformed, and says why.

use serde::de::DeserializeOwned;

use super::field;
use crate::model::Token;

/// The tokens of a reply that has them first or after its `id`, and that reply with none in its list.
pub fn take_from(reply: &str) -> Option<(Vec<Token>, String)> {
    let mut rest = Rest(reply.strip_prefix('{')?);
    if rest.eat("\"id\":") && !(rest.number().is_some() && rest.eat(",")) {
        return None;
    }
    if !(rest.eat("\"tokens\":") && rest.eat("[")) {
        return None;
    }
    let head = &reply[..reply.len() - rest.0.len()];
    // A token is large, and a list that grows is copied. The braces say about how long it will be.
    let braces = memchr::memchr_iter(b'{', rest.0.as_bytes()).count();
    let mut tokens = Vec::with_capacity(braces.min(1024));
    loop {
        let token = tokens.push_mut(Token::default());
        match rest.plain_token(token) {
            Some(after) => rest = after,
            None => (*token, rest) = rest.by_serde()?,
        }
        if !rest.eat(",") {
            return Some((tokens, [head, "]", rest.0.strip_prefix(']')?].concat()));
        }
    }
}

/// The text that is still to be read. Its methods are inlined, so that each key is a constant.
#[derive(Clone, Copy)]
struct Rest<'a>(&'a str);

impl<'a> Rest<'a> {
    /// Whether `text` comes next. If it does, this moves past it, and past one space.
    #[inline(always)]
    fn eat(&mut self, text: &str) -> bool {
        let Some(after) = self.0.strip_prefix(text) else { return false };
        self.0 = after.strip_prefix(" ").unwrap_or(after);
        true
    }

    /// Reads up to nine digits. If the number goes on, the caller finds no comma or brace after it.
    #[inline(always)]
    fn number(&mut self) -> Option<usize> {
        let (mut length, mut number) = (0, 0);
        while let Some(digit @ b'0'..=b'9') = self.0.as_bytes().get(length) {
            (length, number) = (length + 1, number * 10 + usize::from(digit - b'0'));
            if number == 0 || length == 9 {
                break;
            }
        }
        self.0 = self.0.get(length..)?;
        (length > 0).then_some(number)
    }

    /// Reads a string that has no escapes.
    #[inline(always)]
    fn verbatim(&mut self) -> Option<&'a str> {
        let inside = self.0.strip_prefix("\"")?;
        let length = inside.bytes().position(|byte| matches!(byte, b'"' | b'\\' | ..b' '))?;
        let (text, after) = inside.split_at_checked(length)?;
        self.0 = after.strip_prefix("\"")?;
        Some(text)
    }

    #[inline(always)]
    fn string(&mut self) -> Option<String> {
        if !self.0.starts_with('"') {
            return None;
        }
        if let Some(text) = self.verbatim() {
            return Some(text.to_owned());
        }
        let (text, after) = self.by_serde()?;
        *self = after;
        Some(text)
    }

    /// The next value, and what follows it.
    fn by_serde<T: DeserializeOwned>(self) -> Option<(T, Self)> {
        let mut values = serde_json::Deserializer::from_str(self.0).into_iter();
        Some((values.next()?.ok()?, Self(&self.0[values.byte_offset()..])))
    }

    /// Fills in `token` and gives what follows it, or gives up part way if the next one is not plain.
    fn plain_token(mut self, token: &mut Token) -> Option<Self> {
        self.0 = self.0.strip_prefix("{")?;
        let mut kind = None;
        loop {
            let is_new = match () {
                _ if self.eat("\"kind\":") => kind.replace(self.verbatim()?).is_none(),
                _ if self.eat("\"start\":") => token.start.replace(self.number()?).is_none(),
                _ if self.eat("\"end\":") => token.end.replace(self.number()?).is_none(),
                _ if self.eat("\"line\":") => token.line.replace(self.number()?).is_none(),
                _ if self.eat("\"column\":") => token.column.replace(self.number()?).is_none(),
                _ if self.eat("\"value\":") => token.value.replace(self.string()?).is_none(),
                _ if self.eat("\"text\":") => token.text.replace(self.string()?).is_none(),
                _ if self.eat("\"end_line\":") => token.end_line.replace(self.number()?).is_none(),
                _ if self.eat("\"end_column\":") => {
                    token.end_column.replace(self.number()?).is_none()
                }
                _ => false,
            };
            if !is_new {
                return None;
            }
            if !self.eat(",") {
                token.kind = field::shared(kind?);
                return self.0.strip_prefix("}").map(Self);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::WireReply;
    use super::*;

    const REPLIES: [&str; 3] = [
        r#"{"id":10,"tokens":[{"kind":"a","start":0,"end":123456789,"line":1,"column":20,"value":"é{"}]}"#,
        r#"{"id": 1, "tokens": [{"text": "x", "kind": ""}, {"kind": "b", "value": "\n"}], "docs": []}"#,
        r#"{"tokens":[{"kind":7,"x":[{}]},{"end_line":2,"end_column":3,"kind":"c"}],"diagnostics":[]}"#,
    ];

    /// Whether `reply` is read here. If it is, serde must read the same.
    fn is_read(reply: &str) -> bool {
        let Some((tokens, rest)) = take_from(reply) else { return false };
        let Ok(rest) = serde_json::from_str::<WireReply<'_>>(&rest) else { return false };
        let whole: WireReply<'_> = serde_json::from_str(reply).expect(reply);
        assert_eq!(whole.tokens, Some(tokens), "{reply}");
        assert_eq!(whole.id.map(|it| it.get()), rest.id.map(|it| it.get()), "{reply}");
        assert_eq!((whole.diagnostics, whole.docs), (rest.diagnostics, rest.docs), "{reply}");
        true
    }

    #[test]
    fn whatever_is_read_here_is_read_alike_by_serde() {
        let marks = "09-.e \t\"\\,:{}[]é".split("");
        let fields = [r#""kind":"k","#, r#""start":1,"#, r#""text":"t","#, r#","tokens":[]"#];
        for reply in REPLIES {
            assert!(is_read(reply), "{reply}");
            for (at, character) in reply.char_indices() {
                for piece in marks.clone().chain(fields) {
                    is_read(&[&reply[..at], piece, &reply[at..]].concat());
                    is_read(&[&reply[..at], piece, &reply[at + character.len_utf8()..]].concat());
                }
                assert!(!is_read(&reply[..at]));
            }
        }
    }
}
