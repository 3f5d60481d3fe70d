// packetsmith:file security_utils
//! Stand-alone checks against [`SecurityLimits`], for values from outside a packet. `name` becomes the error's path.

use std::collections::HashMap;

use super::{Bounds, ErrorCode, InField, IntRange, Length, PacketError, SecurityLimits, required};

/// Fails with `OutOfRange` past `min_int` or `max_int`.
pub fn validate_int(value: i64, name: &str, limits: &SecurityLimits) -> Result<(), PacketError> {
    Bounds::of(limits).int(value, IntRange::SHARED).map(drop).in_field(name)
}

/// Fails with `Invalid` for NaN and the infinities.
pub fn validate_float(value: f64, name: &str) -> Result<(), PacketError> {
    if value.is_finite() {
        return Ok(());
    }
    let rule = if value.is_nan() { "allow_nan" } else { "allow_infinity" };
    Err(PacketError::expected(ErrorCode::Invalid, "a finite number", value).with_rule(rule)).in_field(name)
}

/// Fails with `Limit` past `max_string_length` code points.
pub fn validate_string(value: &str, name: &str, limits: &SecurityLimits) -> Result<(), PacketError> {
    Bounds::of(limits).text(value, Length::SHARED).in_field(name)
}

/// Fails with `Limit` past `max_bytes_length`.
pub fn validate_bytes(value: &[u8], name: &str, limits: &SecurityLimits) -> Result<(), PacketError> {
    Bounds::of(limits).bytes(value.len(), Length::SHARED).in_field(name)
}

/// Fails with `Limit` past `max_list_size`.
pub fn validate_list<T>(value: &[T], name: &str, limits: &SecurityLimits) -> Result<(), PacketError> {
    Bounds::of(limits).list(value.len(), Length::SHARED).in_field(name)
}

/// Fails with `Limit` past `max_map_size`.
pub fn validate_map<K, V, S>(value: &HashMap<K, V, S>, name: &str, limits: &SecurityLimits) -> Result<(), PacketError> {
    Bounds::of(limits).map(value.len(), Length::SHARED).in_field(name)
}

/// Gives the value, or fails with `Missing`.
pub fn validate_required<T>(value: Option<T>, name: &str) -> Result<T, PacketError> {
    required(value, name)
}
