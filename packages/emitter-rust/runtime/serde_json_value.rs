// packetsmith:file serde_json
//! `serde_json::Value` in fields of `any`, and conversions between it and [`Value`].

use serde_json::Value as JsonValue;

use super::{Dynamic, ErrorCode, Length, MapKey, PacketError, Result, SelfDescribing, Step, Value, Writer};

impl From<JsonValue> for Value {
    fn from(value: JsonValue) -> Self {
        match value {
            JsonValue::Null => Self::Null,
            JsonValue::Bool(value) => Self::Bool(value),
            JsonValue::Number(number) => from_number(&number),
            JsonValue::String(text) => Self::String(text),
            JsonValue::Array(items) => items.into(),
            JsonValue::Object(entries) => entries.into_iter().collect(),
        }
    }
}

/// Fails with `WrongType` at bytes, NaN or an infinity.
impl TryFrom<Value> for JsonValue {
    type Error = PacketError;

    fn try_from(value: Value) -> Result<Self> {
        let unfit =
            |found: &str| PacketError::expected(ErrorCode::WrongType, "a value that serde_json can hold", found);
        let convert = |step: Step<'_>, item| Self::try_from(item).map_err(|error: PacketError| error.inside(step));
        match value {
            Value::Null => Ok(Self::Null),
            Value::Bool(value) => Ok(value.into()),
            Value::Int(value) => Ok(value.into()),
            Value::Float(value) if value.is_finite() => Ok(value.into()),
            Value::Float(value) => Err(unfit(&value.to_string())),
            Value::String(text) => Ok(text.into()),
            Value::Bytes(_) => Err(unfit("bytes")),
            Value::Array(items) => {
                items.into_iter().enumerate().map(|(index, item)| convert(Step::Index(index), item)).collect()
            }
            Value::Object(entries) => {
                entries.into_iter().map(|(key, item)| convert(key.step(), item).map(|item| (key, item))).collect()
            }
        }
    }
}

impl PartialEq<JsonValue> for Value {
    fn eq(&self, other: &JsonValue) -> bool {
        self.eq(&Self::from(other.clone()))
    }
}

impl Dynamic for JsonValue {
    fn from_value(value: Value) -> Result<Self> {
        value.try_into()
    }

    fn write<S: SelfDescribing>(&self, w: &mut Writer<S>) -> Result<()> {
        match self {
            Self::Null => w.any(&Value::Null),
            Self::Bool(value) => w.bool(*value),
            Self::Number(number) => w.any(&from_number(number)),
            Self::String(text) => w.text(text, Length::SHARED),
            Self::Array(items) => w.list(items, Length::SHARED, Writer::<S>::any),
            Self::Object(entries) => w.any_entries(entries.iter()),
        }
    }

    fn is_deeper(&self, than: usize) -> bool {
        match self {
            Self::Array(items) => than == 0 || items.iter().any(|item| item.is_deeper(than - 1)),
            Self::Object(entries) => than == 0 || entries.values().any(|item| item.is_deeper(than - 1)),
            _ => false,
        }
    }
}

/// Only with `serde_json`'s `arbitrary_precision` can a number be past the range of a double.
fn from_number(number: &serde_json::Number) -> Value {
    number.as_i64().map_or_else(|| number.as_f64().unwrap_or(f64::NAN).into(), Value::Int)
}
