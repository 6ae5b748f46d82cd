//! Parses YAML into items. This is the only module that names serde_yaml, which is archived
//! upstream and may have to be replaced.
//!
//! Every scalar must come out as text. serde_yaml turns a plain `1e3` or `null` into a number or
//! a null unless it is asked for a string, and it can be asked for one only where a scalar is
//! known to come next. So the first pass finds the shape of the document, and if any scalar lost
//! its text, a second pass follows that shape and asks for strings.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, EnumAccess, MapAccess, SeqAccess, Visitor};

use super::problem::{Problem, Refusal};
use super::tree::{Content, Item};

/// The deepest nesting that is read.
pub const MAX_DEPTH: usize = 32;
/// How much aliases may add to a document beyond its own size, in nodes and bytes of text.
const MAX_EXPANSION: usize = 1 << 20;

/// The first document of a file. Its items do not have their lines and layouts yet.
pub struct Parsed {
    pub items: Vec<Item>,
    /// What is wrong with the rest of the file, if anything follows the document.
    pub rest: Option<Refusal>,
}

pub fn parse(text: &str) -> Result<Parsed, Refusal> {
    let mut documents = serde_yaml::Deserializer::from_str(text);
    let mut first = FirstPass::over(documents.next(), text)?;
    if first.has_lost_text {
        let mut second = SecondPass { items: &mut first.items, next: 0, budget: budget(text) };
        if let Some(document) = serde_yaml::Deserializer::from_str(text).next() {
            // The first pass met every other error, but could not count the text that it lost.
            second.deserialize(document).map_err(|it| Problem::TooManyAliases.at(offset(&it)))?;
        }
    }
    let rest = documents.next().map(|second| {
        FirstPass::over(Some(second), text).err().unwrap_or(Problem::SecondDocument.at(text.len()))
    });
    Ok(Parsed { items: first.items, rest })
}

fn budget(text: &str) -> usize {
    2 * text.len() + MAX_EXPANSION
}

fn offset(error: &serde_yaml::Error) -> usize {
    error.location().map_or(0, |location| location.index())
}

/// Builds the items, and enforces the limits on depth and aliases.
struct FirstPass {
    items: Vec<Item>,
    depth: usize,
    budget: usize,
    has_lost_text: bool,
    /// Why this pass stopped the parser. A serde error can carry only a message.
    problem: Option<Problem>,
}

impl FirstPass {
    fn over(document: Option<serde_yaml::Deserializer<'_>>, text: &str) -> Result<Self, Refusal> {
        let (items, budget) = (Vec::new(), budget(text));
        let mut pass = Self { items, depth: 0, budget, has_lost_text: false, problem: None };
        let outcome = match document {
            Some(document) => pass.deserialize(document),
            None => (&mut pass).visit_none(),
        };
        let Err(error) = outcome else { return Ok(pass) };
        let problem = pass.problem.unwrap_or_else(|| match error.location() {
            Some(_) => Problem::Syntax { message: error.to_string(), hint: None },
            // The parser's own limit on aliases is the one error that it gives no place.
            None => Problem::TooManyAliases,
        });
        Err(problem.at(offset(&error)))
    }

    fn stop<E: de::Error>(&mut self, problem: Problem) -> E {
        E::custom(self.problem.insert(problem))
    }

    fn push<E: de::Error>(&mut self, content: Content, length: usize) -> Result<(), E> {
        let left = self.budget.checked_sub(length + 1);
        self.budget = left.ok_or_else(|| self.stop(Problem::TooManyAliases))?;
        self.items.push(Item::new(content));
        Ok(())
    }

    /// Adds a list or map, and calls `read_next` until it says that no more is inside.
    fn collection<E: de::Error>(
        &mut self,
        content: Content,
        mut read_next: impl FnMut(&mut Self) -> Result<bool, E>,
    ) -> Result<(), E> {
        if self.depth == MAX_DEPTH {
            return Err(self.stop(Problem::TooDeep));
        }
        let index = self.items.len();
        self.push(content, 0)?;
        self.depth += 1;
        while read_next(self)? {}
        self.depth -= 1;
        self.items[index].size = self.items.len() - index;
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for &mut FirstPass {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

/// Defines visitor methods for scalars that arrive as another type than text.
macro_rules! visit_lost_text {
    ($($method:ident($($type:ty)?)),*) => {$(
        fn $method<E: de::Error>(self $(, _: $type)?) -> Result<(), E> {
            self.has_lost_text = true;
            self.visit_str("")
        }
    )*};
}

impl<'de> Visitor<'de> for &mut FirstPass {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text, a list or a map")
    }

    visit_lost_text! {
        visit_bool(bool), visit_i64(i64), visit_i128(i128), visit_u64(u64), visit_u128(u128),
        visit_f64(f64), visit_unit()
    }

    /// serde_yaml calls this for a file that holds nothing but comments.
    fn visit_none<E: de::Error>(self) -> Result<(), E> {
        self.visit_str("")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        self.push(Content::Text(text.to_owned()), text.len())
    }

    /// serde_yaml calls this for a tag with one `!`. It does not report tags with two.
    fn visit_enum<A: EnumAccess<'de>>(self, access: A) -> Result<(), A::Error> {
        let (name, _) = access.variant::<String>()?;
        Err(self.stop(Problem::Tag(format!("!{}", name.trim_start_matches('!')))))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        self.collection(Content::List, |pass| Ok(items.next_element_seed(pass)?.is_some()))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        self.collection(Content::Map, |pass| match entries.next_key_seed(&mut *pass)? {
            Some(()) => entries.next_value_seed(pass).map(|()| true),
            None => Ok(false),
        })
    }
}

/// Fills in the text that the first pass lost.
struct SecondPass<'i> {
    items: &'i mut [Item],
    /// The index of the item that the parser will report next.
    next: usize,
    budget: usize,
}

impl<'de> DeserializeSeed<'de> for &mut SecondPass<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        self.next += 1;
        match self.items[self.next - 1].content {
            Content::List => deserializer.deserialize_seq(self),
            Content::Map => deserializer.deserialize_map(self),
            Content::Text(_) => deserializer.deserialize_str(self),
        }
    }
}

impl<'de> Visitor<'de> for &mut SecondPass<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("what the first pass found")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        let left = self.budget.checked_sub(text.len());
        self.budget = left.ok_or_else(|| E::custom(Problem::TooManyAliases))?;
        if let Content::Text(kept) = &mut self.items[self.next - 1].content {
            text.clone_into(kept);
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(&mut *self)?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        while entries.next_key_seed(&mut *self)?.is_some() {
            entries.next_value_seed(&mut *self)?;
        }
        Ok(())
    }
}
