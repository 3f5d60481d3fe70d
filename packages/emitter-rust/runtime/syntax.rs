// packetsmith:file keyed
//! What the keyed reader asks of JSON and of MessagePack.

use std::borrow::Cow;
use std::fmt::{self, Display};

use super::{ErrorCode, Integer, Key, PacketError, Result};

/// The greatest integer that a double holds along with all below it.
const MAX_SAFE_INTEGER: u128 = (1 << 53) - 1;

/// A place in a list or map. MessagePack counts the elements that are left, and JSON those that are behind.
#[derive(Clone, Copy)]
pub struct Items(pub usize);

/// A scalar, or the start of a container.
pub enum Token<'a> {
    Null,
    Bool(bool),
    Int(i128),
    Float(f64),
    /// A JSON number that is too large for a double.
    Overflow,
    Text(Cow<'a, str>),
    Bytes(&'a [u8]),
    Extension(i8, &'a [u8]),
    List(Items),
    Map(Items),
}

/// A position in the input of a keyed format.
///
/// [`Syntax::token`] reads anything. The `take` methods are the fast paths: each reads the usual spelling of one kind
/// of value, and otherwise stays where it is.
pub trait Syntax<'a>: Copy {
    const IS_JSON: bool;

    fn remaining(&self) -> usize;
    fn token(&mut self) -> Result<Token<'a>>;
    /// Steps to the next element of a list, or past its end.
    fn next_item(&mut self, items: &mut Items) -> Result<bool>;
    /// Steps to the next key of a map, or past its end.
    fn next_entry(&mut self, entries: &mut Items) -> Result<bool>;
    /// Steps from a key to its value.
    fn end_key(&mut self) -> Result<()>;
    fn expect_end(&mut self) -> Result<()>;

    /// Steps past the next key of a map, if it is this one.
    fn take_key(&mut self, entries: &mut Items, key: &Key) -> bool;
    /// Unlike the others, this takes every spelling.
    fn take_null(&mut self) -> bool;
    fn take_bool(&mut self) -> Option<bool>;
    /// In JSON, only one that a double holds exactly.
    fn take_int(&mut self) -> Option<i64>;
    fn take_float(&mut self) -> Option<f64>;
    fn take_text(&mut self) -> Option<&'a str>;
    fn take_list(&mut self) -> Option<Items>;
    fn take_map(&mut self) -> Option<Items>;
}

impl<'a> Token<'a> {
    pub fn into_bool(self) -> Result<bool> {
        if let Self::Bool(value) = self { Ok(value) } else { Err(self.mismatch("a bool")) }
    }

    pub fn into_text(self, expected: &str) -> Result<Cow<'a, str>> {
        if let Self::Text(text) = self { Ok(text) } else { Err(self.mismatch(expected)) }
    }

    pub fn into_list(self) -> Result<Items> {
        if let Self::List(items) = self { Ok(items) } else { Err(self.mismatch("a list")) }
    }

    pub fn into_packet(self) -> Result<Items> {
        if let Self::Map(entries) = self { Ok(entries) } else { Err(self.mismatch("a packet")) }
    }

    /// A `quoted` integer is a decimal string, or a number that every language reads exactly.
    pub fn to_integer<T: Integer>(&self, quoted: bool) -> Result<T> {
        let exact = match *self {
            Self::Int(value) if !quoted => return T::narrow(value),
            Self::Text(ref text) if quoted => {
                return T::narrow(parse_decimal(text).ok_or_else(|| self.mismatch("an integer"))?);
            }
            Self::Int(value) => value,
            Self::Float(value) if value.fract() == 0.0 => value as i128,
            Self::Overflow => i128::MAX,
            _ => return Err(self.mismatch("an integer")),
        };
        if exact.unsigned_abs() > MAX_SAFE_INTEGER {
            return Err(PacketError::expected(ErrorCode::OutOfRange, "a number within 2^53", self));
        }
        T::narrow(exact)
    }

    /// JSON spells the floats that are not finite as strings.
    pub fn to_double(&self, is_json: bool) -> Result<f64> {
        match self {
            Self::Int(value) => Ok(*value as f64),
            Self::Float(value) => Ok(*value),
            Self::Overflow => Err(PacketError::expected(ErrorCode::OutOfRange, "a double", self)),
            Self::Text(text) if is_json && text == "NaN" => Ok(f64::NAN),
            Self::Text(text) if is_json && text == "Infinity" => Ok(f64::INFINITY),
            Self::Text(text) if is_json && text == "-Infinity" => Ok(f64::NEG_INFINITY),
            _ => Err(self.mismatch("a number")),
        }
    }

    #[cold]
    pub fn mismatch(&self, expected: &str) -> PacketError {
        PacketError::expected(ErrorCode::WrongType, expected, self)
    }
}

impl Display for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Null => f.write_str("null"),
            Self::Bool(value) => write!(f, "{value}"),
            Self::Int(value) => write!(f, "{value}"),
            Self::Float(value) => write!(f, "{value:?}"),
            Self::Overflow => f.write_str("a number past the range of a double"),
            Self::Text(text) => write!(f, "{:?}", format!("{text:.40}")),
            Self::Bytes(_) => f.write_str("bytes"),
            Self::Extension(code, _) => write!(f, "extension {code}"),
            Self::List(_) => f.write_str("a list"),
            Self::Map(_) => f.write_str("a map"),
        }
    }
}

/// `0`, or digits with no leading zero and perhaps a minus. A huge one saturates, and so is out of every range.
fn parse_decimal(text: &str) -> Option<i128> {
    let digits = text.strip_prefix('-').unwrap_or(text).as_bytes();
    let is_canonical = text == "0" || (matches!(digits, [b'1'..=b'9', ..]) && digits.iter().all(u8::is_ascii_digit));
    is_canonical.then(|| text.parse().unwrap_or(i128::MAX))
}
