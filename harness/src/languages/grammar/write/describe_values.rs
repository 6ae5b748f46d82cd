//! Puts a rule's `value` and its escapes into words, for `explain`.

use super::texts::spelled;
use crate::base::wording::quote;
use crate::languages::grammar::rule::Code;
use crate::languages::grammar::value::Value;
use crate::languages::grammar::value::escapes::Meaning;
use crate::languages::grammar::value::number::Beyond;

fn error_in_words(code: Option<&Code>) -> String {
    code.map_or("an error".to_owned(), |it| format!("error {}", it.id))
}

impl Meaning {
    pub(super) fn in_words(&self) -> String {
        match self {
            Self::Text(text) if text.is_empty() => "nothing".to_owned(),
            Self::Text(text) => quote(text),
            Self::Error(code) => error_in_words(code.as_ref()),
            Self::Unknown => "not known".to_owned(),
            Self::Numbered(it) => format!(
                "a {} in radix {}, from {:#X} to {:#X}; if forbidden, {}",
                if it.is_byte { "byte" } else { "character" },
                it.radix,
                it.range.start(),
                it.range.end(),
                it.otherwise.in_words()
            ),
        }
    }

    fn code(&self) -> Option<&str> {
        match self {
            Self::Error(code) => Some(&code.as_ref()?.id),
            Self::Numbered(it) => it.otherwise.code(),
            _ => None,
        }
    }
}

impl Value {
    pub(super) fn in_words(&self) -> String {
        let mut parts = vec![match &self.number {
            Some(number) => format!("a number in radix {}", number.radix),
            None => "its text".to_owned(),
        }];
        let cuts = [("prefix", &self.prefix), ("suffix", &self.suffix)].into_iter();
        parts.extend(cuts.filter_map(|(name, it)| {
            Some(format!(
                "without a {name} such as {}",
                quote(spelled(&it.as_ref()?.hir).iter().find(|it| !it.is_empty())?)
            ))
        }));
        parts.extend(
            self.escapes.as_ref().map(|it| format!("with the escapes {}", it.names.join(", "))),
        );
        parts.extend(self.is_lowercase.then(|| "in small letters".to_owned()));
        if let Some(number) = self.number.as_ref().filter(|it| it.min.is_some() || it.max.is_some())
        {
            parts.extend(number.min.as_ref().map(|it| format!("at least {it}")));
            parts.extend(number.max.as_ref().map(|it| format!("at most {it}")));
            parts.push(match &number.beyond {
                Beyond::Error(code) => format!("else {}", error_in_words(code.as_ref())),
                Beyond::Kind { kind, .. } => format!("else {kind}"),
                Beyond::Wrap => "else it wraps round".to_owned(),
            });
        }
        parts.join(", ")
    }

    /// The codes and the other kinds that may come of it.
    pub(super) fn outcomes(&self) -> impl Iterator<Item = &str> {
        let beyond = self.number.as_ref().and_then(|it| match &it.beyond {
            Beyond::Error(code) => Some(&*code.as_ref()?.id),
            Beyond::Kind { kind, .. } => Some(&**kind),
            Beyond::Wrap => None,
        });
        let escapes = self.escapes.iter().flat_map(|it| &it.escapes);
        escapes.filter_map(|it| it.meaning.code()).chain(beyond)
    }
}
