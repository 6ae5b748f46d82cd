//! Writes a struct as a JSON object, faster than serde_json does by itself.
//!
//! serde_json looks through every key for characters to escape, which takes a third of the time of
//! writing a long list of tokens. Our keys need no escapes, so this serializer copies them as they
//! are and leaves the values to serde_json. The output is the same.

use std::io::Write;

use serde::ser::{Error as _, Impossible, Serialize, SerializeStruct, Serializer};
use serde_json::{Error, Result};

pub struct ObjectWriter<'w, W> {
    out: &'w mut W,
    is_empty: bool,
}

impl<'w, W> ObjectWriter<'w, W> {
    pub fn new(out: &'w mut W) -> Self {
        Self { out, is_empty: true }
    }
}

impl<W: Write> SerializeStruct for ObjectWriter<'_, W> {
    type Ok = ();
    type Error = Error;

    // Inlined, so that each key is a constant of a known length.
    #[inline(always)]
    fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &str, value: &T) -> Result<()> {
        let opener = if std::mem::take(&mut self.is_empty) { b"\"" as &[u8] } else { b",\"" };
        self.out.write_all(opener).map_err(Error::io)?;
        self.out.write_all(key.as_bytes()).map_err(Error::io)?;
        self.out.write_all(b"\":").map_err(Error::io)?;
        serde_json::to_writer(&mut *self.out, value)
    }

    fn end(self) -> Result<()> {
        self.out.write_all(b"}").map_err(Error::io)
    }
}

/// Implements the methods for everything but a struct, as errors.
macro_rules! refuse {
    ($($method:ident $(<$value:ident>)? ($($type:ty),*) -> $result:ty;)*) => {$(
        fn $method $(<$value: Serialize + ?Sized>)? (self, $(_: $type),*) -> Result<$result> {
            Err(Error::custom("only a struct can be written as an object"))
        }
    )*};
}

type Never = Impossible<(), Error>;

impl<W: Write> Serializer for ObjectWriter<'_, W> {
    type Ok = ();
    type Error = Error;
    type SerializeStruct = Self;
    type SerializeSeq = Never;
    type SerializeTuple = Never;
    type SerializeTupleStruct = Never;
    type SerializeTupleVariant = Never;
    type SerializeMap = Never;
    type SerializeStructVariant = Never;

    fn serialize_struct(self, _: &str, _: usize) -> Result<Self> {
        self.out.write_all(b"{").map_err(Error::io).map(|()| self)
    }

    refuse! {
        serialize_bool(bool) -> (); serialize_char(char) -> (); serialize_str(&str) -> ();
        serialize_i8(i8) -> (); serialize_i16(i16) -> (); serialize_i32(i32) -> ();
        serialize_u8(u8) -> (); serialize_u16(u16) -> (); serialize_u32(u32) -> ();
        serialize_i64(i64) -> (); serialize_u64(u64) -> (); serialize_bytes(&[u8]) -> ();
        serialize_f32(f32) -> (); serialize_f64(f64) -> ();
        serialize_none() -> (); serialize_some<T>(&T) -> ();
        serialize_unit() -> (); serialize_unit_struct(&str) -> ();
        serialize_unit_variant(&str, u32, &str) -> ();
        serialize_newtype_struct<T>(&str, &T) -> ();
        serialize_newtype_variant<T>(&str, u32, &str, &T) -> ();
        serialize_seq(Option<usize>) -> Never; serialize_map(Option<usize>) -> Never;
        serialize_tuple(usize) -> Never; serialize_tuple_struct(&str, usize) -> Never;
        serialize_tuple_variant(&str, u32, &str, usize) -> Never;
        serialize_struct_variant(&str, u32, &str, usize) -> Never;
    }
}
