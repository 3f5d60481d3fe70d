// packetsmith:file any
//! The type of `any`.

use std::collections::{BTreeMap, HashMap};
use std::ops::Index;

/// A dynamic value. It is shaped like `serde_json::Value`, but also holds bytes, NaN and the infinities.
#[derive(Debug, Clone, Default, PartialEq)]
// packetsmith:if serde
#[derive(serde::Serialize, serde::Deserialize)]
#[serde(untagged)]
// packetsmith:end
pub enum Value {
    /// No value. In an optional field it is the same as `None`.
    #[default]
    Null,
    /// A bool.
    Bool(bool),
    /// A number that is whole and fits. Readers and `From` give `2.0` as this too.
    Int(i64),
    /// Any other number. JSON can hold only a finite one.
    Float(f64),
    /// Text.
    String(String),
    /// A list.
    Array(Vec<Value>),
    /// A map.
    Object(BTreeMap<String, Value>),
    /// Bytes. JSON cannot hold them.
    Bytes(Vec<u8>),
}

impl Value {
    /// Whether this is [`Value::Null`].
    pub fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    /// The bool, if this is one.
    pub fn as_bool(&self) -> Option<bool> {
        if let Self::Bool(value) = self { Some(*value) } else { None }
    }

    /// The integer, if this is one.
    pub fn as_i64(&self) -> Option<i64> {
        if let Self::Int(value) = self { Some(*value) } else { None }
    }

    /// The integer, if this is one that is not negative.
    pub fn as_u64(&self) -> Option<u64> {
        self.as_i64()?.try_into().ok()
    }

    /// The nearest double, if this is a number.
    pub fn as_f64(&self) -> Option<f64> {
        if let Self::Float(value) = self { Some(*value) } else { self.as_i64().map(|value| value as f64) }
    }

    /// The text, if this is a string.
    pub fn as_str(&self) -> Option<&str> {
        if let Self::String(text) = self { Some(text) } else { None }
    }

    /// The bytes, if this is bytes.
    pub fn as_bytes(&self) -> Option<&[u8]> {
        if let Self::Bytes(bytes) = self { Some(bytes) } else { None }
    }

    /// The elements, if this is a list.
    pub fn as_array(&self) -> Option<&Vec<Self>> {
        if let Self::Array(items) = self { Some(items) } else { None }
    }

    /// The entries, if this is a map.
    pub fn as_object(&self) -> Option<&BTreeMap<String, Self>> {
        if let Self::Object(entries) = self { Some(entries) } else { None }
    }

    /// The value under a key, if this is a map that has it.
    pub fn get(&self, key: &str) -> Option<&Self> {
        self.as_object()?.get(key)
    }
}

/// Gives `Null` for a key that is not there.
impl Index<&str> for Value {
    type Output = Self;

    fn index(&self, key: &str) -> &Self {
        self.get(key).unwrap_or(&Self::Null)
    }
}

/// Gives `Null` for an element that is not there.
impl Index<usize> for Value {
    type Output = Self;

    fn index(&self, index: usize) -> &Self {
        self.as_array().and_then(|items| items.get(index)).unwrap_or(&Self::Null)
    }
}

/// Implements `From`, and `==` for assertions such as `value["n"] == 1`.
macro_rules! scalars {
    ($($($source:ty),+ => |$value:ident| $convert:expr;)*) => {$($(
        impl From<$source> for Value {
            fn from($value: $source) -> Self {
                $convert
            }
        }

        impl PartialEq<$source> for Value {
            fn eq(&self, other: &$source) -> bool {
                self.eq(&Self::from(<$source>::clone(other)))
            }
        }
    )+)*};
}

scalars! {
    bool => |value| Self::Bool(value);
    i64 => |value| Self::Int(value);
    i8, i16, i32, u8, u16, u32 => |value| Self::Int(value.into());
    u64, usize => |value| value.try_into().map_or(Self::Float(value as f64), Self::Int);
    f32 => |value| f64::from(value).into();
    f64 => |value| whole(value).map_or(Self::Float(value), Self::Int);
    String => |text| Self::String(text);
    &str => |text| Self::String(text.to_owned());
}

impl<T: Into<Self>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

/// Gives a list, for `Vec<u8>` too: bytes are [`Value::Bytes`].
impl<T: Into<Self>> From<Vec<T>> for Value {
    fn from(items: Vec<T>) -> Self {
        Self::Array(items.into_iter().map(Into::into).collect())
    }
}

impl<T: Into<Self>, S> From<HashMap<String, T, S>> for Value {
    fn from(entries: HashMap<String, T, S>) -> Self {
        entries.into_iter().collect()
    }
}

impl<K: Into<String>, T: Into<Self>> FromIterator<(K, T)> for Value {
    fn from_iter<I: IntoIterator<Item = (K, T)>>(entries: I) -> Self {
        Self::Object(entries.into_iter().map(|(key, value)| (key.into(), value.into())).collect())
    }
}

/// The integer that a number inside `any` stands for, if it is whole and fits.
pub(super) fn whole(value: f64) -> Option<i64> {
    const PAST_MAX: f64 = -(i64::MIN as f64);
    (value.fract() == 0.0 && (-PAST_MAX..PAST_MAX).contains(&value)).then_some(value as i64)
}
