//! Text in a case: a scalar, or a list of parts that can hold any bytes and repeat.

use std::borrow::Cow;

use crate::base::error::Result;
use crate::base::wording::quote;
use crate::base::yaml::Node;

/// The longest text that parts may add up to: twice the reference lexers' limit.
const MAX_BYTES: usize = 128 << 20;

pub const KEYS: &[&str] = &["hex", "repeat", "times"];

/// Bytes, kept short until they are needed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parts(Vec<(Vec<u8>, usize)>);

impl Parts {
    pub fn read(node: Node<'_>) -> Result<Self> {
        let mut total = 0usize;
        let parts = node.one_or_more().into_iter().map(|node| {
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

    pub fn bytes(&self) -> Cow<'_, [u8]> {
        match self.0.as_slice() {
            [(bytes, 1)] => Cow::Borrowed(bytes),
            [(bytes, times)] => Cow::Owned(bytes.repeat(*times)),
            parts => {
                let mut all = Vec::with_capacity(self.len());
                for (bytes, times) in parts {
                    let (start, end) = (all.len(), all.len() + bytes.len() * times);
                    all.extend_from_slice(&bytes[..bytes.len().min(end - start)]);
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
        return Ok((node.string()?.into_bytes(), 1));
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
        (None, Some(text)) => Ok((text.string()?.into_bytes(), fields.require("times")?.number()?)),
        _ => Err(node.error("a part is text, {hex: …} or {repeat: …, times: …}")),
    }
}
