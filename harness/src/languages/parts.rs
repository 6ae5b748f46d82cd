//! Reads a source, text or value of a case, which may hold any bytes.
//!
//! It is one part or a list of parts. A part is text, `!!binary` with Base64, `{hex: …}` or
//! `{repeat: …, times: …}`. So `["a", {hex: ff}, {repeat: "b", times: 2}]` is the four bytes
//! `61 FF 62 62`. Repeats are expanded only on request, which keeps huge sources cheap to load.

use std::borrow::Cow;

use crate::base::error::Result;
use crate::base::wording::quote;
use crate::base::yaml::Node;

/// The longest text that parts may add up to: twice the reference lexers' limit.
const MAX_BYTES: usize = 128 << 20;

const FORMS: &str = "text, {hex: …} or {repeat: …, times: …}";

pub const KEYS: &[&str] = &["hex", "repeat", "times"];

/// A run of bytes, stored as pieces that each have a number of repeats.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parts(Vec<(Vec<u8>, usize)>);

impl Parts {
    pub fn read(node: Node<'_>) -> Result<Self> {
        let mut total = 0usize;
        let parts = node.exact_parts()?.into_iter().map(|node| {
            let (bytes, times) = read_part(node)?;
            total = total.saturating_add(bytes.len().saturating_mul(times));
            if total > MAX_BYTES {
                return Err(node.error("the parts add up to more than the limit of 128 MiB"));
            }
            Ok((bytes, times))
        });
        parts.collect::<Result<_>>().map(Self)
    }

    pub fn len(&self) -> usize {
        self.0.iter().map(|(bytes, times)| bytes.len() * times).sum()
    }

    /// The first `length` bytes, or all if there are fewer.
    pub fn start(&self, length: usize) -> Vec<u8> {
        let stretches =
            self.0.iter().map(|(bytes, times)| bytes.iter().cycle().take(bytes.len() * times));
        stretches.flatten().take(length).copied().collect()
    }

    /// All the bytes, with the repeats expanded.
    pub fn bytes(&self) -> Cow<'_, [u8]> {
        match self.0.as_slice() {
            [(bytes, 1)] => Cow::Borrowed(bytes),
            [(bytes, times)] => Cow::Owned(bytes.repeat(*times)),
            parts => {
                let mut all = Vec::with_capacity(self.len());
                for (bytes, times) in parts {
                    let (start, end) = (all.len(), all.len() + bytes.len() * times);
                    all.extend_from_slice(&bytes[..bytes.len().min(end - start)]);
                    // Doubling what is there takes far fewer copies than one for each repeat.
                    while all.len() < end {
                        all.extend_from_within(
                            start..start + (all.len() - start).min(end - all.len()),
                        );
                    }
                }
                Cow::Owned(all)
            }
        }
    }
}

fn read_part(node: Node<'_>) -> Result<(Vec<u8>, usize)> {
    if !node.is_map() {
        return Ok((node.exact_bytes()?, 1));
    }
    // A map with none of a part's keys is more likely code that lacks its quotes, such as `{}`.
    let is_known = |key: Node<'_>| key.text().is_ok_and(|name| KEYS.contains(&name));
    if !node.entries()?.into_iter().any(|(key, _)| is_known(key)) {
        return Err(node.not_text(FORMS));
    }
    let fields = node.fields(KEYS)?;
    match (fields.get("hex"), fields.get("repeat")) {
        (Some(digits), None) => {
            let text = digits.text()?;
            let bytes = hex::decode(text.replace(' ', "")).map_err(|_| {
                digits.error(format!("{} is not pairs of hexadecimal digits", quote(text)))
            })?;
            Ok((bytes, fields.optional("times", Node::number)?.unwrap_or(1)))
        }
        (None, Some(text)) => Ok((text.exact_bytes()?, fields.require("times")?.number()?)),
        _ => Err(node.error(format!("a part is {FORMS}"))),
    }
}
