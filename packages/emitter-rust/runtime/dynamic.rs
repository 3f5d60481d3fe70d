// packetsmith:file any
//! Reads and writes `any`.

use std::collections::BTreeMap;

use super::{
    ErrorCode, KeyedReader, Length, PacketError, Result, Spelling, Syntax, Token, Value, Writer, value::whole,
};

/// A format that can spell `any` by itself.
pub trait SelfDescribing: Spelling + Sized {
    const NULL: &[u8];
    /// Whether it has a spelling for bytes and for floats that are not finite, where no type announces them.
    const HOLDS_ALL: bool;
}

// packetsmith:if json
impl SelfDescribing for super::Json {
    const NULL: &[u8] = b"null";
    const HOLDS_ALL: bool = false;
}
// packetsmith:end

// packetsmith:if msgpack_values
impl SelfDescribing for super::MsgPack {
    const NULL: &[u8] = b"\xc0";
    const HOLDS_ALL: bool = true;
}
// packetsmith:end

/// A type that fields of `any` can have.
pub trait Dynamic: Sized {
    fn from_value(value: Value) -> Result<Self>;
    fn write<S: SelfDescribing>(&self, w: &mut Writer<S>) -> Result<()>;
    /// Whether its lists and maps nest more than this deep.
    fn is_deeper(&self, than: usize) -> bool;
}

impl Dynamic for Value {
    fn from_value(value: Value) -> Result<Self> {
        Ok(value)
    }

    fn write<S: SelfDescribing>(&self, w: &mut Writer<S>) -> Result<()> {
        let unwritable =
            |found: &str| Err(PacketError::expected(ErrorCode::WrongType, "a value that JSON can hold", found));
        match self {
            Self::Null => w.raw(S::NULL),
            Self::Bool(value) => w.bool(*value)?,
            Self::Int(value) => S::int(&mut w.out, *value),
            Self::Float(value) if !value.is_finite() && !S::HOLDS_ALL => return unwritable(&value.to_string()),
            Self::Float(value) => match whole(*value) {
                Some(integer) => S::int(&mut w.out, integer),
                None => w.f64(*value)?,
            },
            Self::String(text) => w.text(text, Length::SHARED)?,
            Self::Bytes(_) if !S::HOLDS_ALL => return unwritable("bytes"),
            Self::Bytes(bytes) => w.bytes(bytes, Length::SHARED)?,
            Self::Array(items) => w.list(items, Length::SHARED, Writer::<S>::any)?,
            Self::Object(entries) => w.any_entries(entries.iter())?,
        }
        Ok(())
    }

    fn is_deeper(&self, than: usize) -> bool {
        match self {
            Self::Array(items) => than == 0 || items.iter().any(|item| item.is_deeper(than - 1)),
            Self::Object(entries) => than == 0 || entries.values().any(|item| item.is_deeper(than - 1)),
            _ => false,
        }
    }
}

impl<S: SelfDescribing> Writer<S> {
    pub fn any(&mut self, value: &impl Dynamic) -> Result<()> {
        value.write(self)
    }

    pub(super) fn any_entries<'a, V: Dynamic + 'a>(
        &mut self,
        entries: impl ExactSizeIterator<Item = (&'a String, &'a V)>,
    ) -> Result<()> {
        self.entries(entries, Length::SHARED, |w, key| w.text(key, Length::SHARED), Self::any)
    }
}

impl<'a, S: Syntax<'a>> KeyedReader<'a, S> {
    /// Inside an `embedded` map, integers are taken as keys too.
    pub fn any<V: Dynamic>(&mut self, embedded: bool) -> Result<V> {
        V::from_value(self.value(embedded)?)
    }

    fn value(&mut self, embedded: bool) -> Result<Value> {
        Ok(match self.syntax.token()? {
            Token::Null => Value::Null,
            Token::Bool(value) => Value::Bool(value),
            Token::Int(value) => value.try_into().map_or_else(|_| Value::from(value as f64), Value::Int),
            token @ (Token::Float(_) | Token::Overflow) => token.to_double(false)?.into(),
            Token::Text(text) => self.bounds.text(&text, Length::SHARED).map(|()| Value::String(text.into_owned()))?,
            Token::Bytes(bytes) => {
                self.bounds.bytes(bytes.len(), Length::SHARED).map(|()| Value::Bytes(bytes.to_vec()))?
            }
            token @ Token::Extension(..) => return Err(token.mismatch("a value of `any`")),
            Token::List(items) => Value::Array(self.items(items, Length::SHARED, |r| r.value(embedded))?),
            Token::Map(entries) => {
                let mut map = BTreeMap::new();
                let read_key = if embedded { Self::embedded_key } else { Self::text };
                self.entries(
                    entries,
                    Length::SHARED,
                    |r| read_key(r, Length::SHARED),
                    |r| r.value(embedded),
                    |key, item| drop(map.insert(key, item)),
                )?;
                Value::Object(map)
            }
        })
    }
}
