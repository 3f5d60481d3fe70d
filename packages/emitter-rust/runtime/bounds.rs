//! The ranges, limits and capacities that hold in every format, on checked and unchecked calls alike.

use super::{ErrorCode, PacketError, ReadOptions, Result, SecurityLimits};

/// What the schema says about the length of one string, `bytes`, list or map.
#[derive(Clone, Copy)]
pub struct Length {
    own_limit: Option<usize>,
    capacity: usize,
}

impl Length {
    /// Only the shared limit applies.
    pub const SHARED: Self = Self { own_limit: None, capacity: usize::MAX };

    /// The value's own `max` reaches past the shared limit, and stands in for it.
    #[inline]
    pub const fn own(limit: usize) -> Self {
        Self { own_limit: Some(limit), ..Self::SHARED }
    }

    #[inline]
    pub const fn capacity(self, capacity: usize) -> Self {
        Self { capacity, ..self }
    }
}

/// The bounds of one `int` that stand in for the shared ones.
#[derive(Clone, Copy)]
pub struct IntRange {
    pub own_min: Option<i64>,
    pub own_max: Option<i64>,
}

impl IntRange {
    pub const SHARED: Self = Self { own_min: None, own_max: None };
}

/// The limits of one call.
#[derive(Clone, Copy)]
pub(super) struct Bounds<'a> {
    limits: &'a SecurityLimits,
    /// A checked read leaves a value past its own `max` to validation.
    validating: bool,
}

impl<'a> Bounds<'a> {
    pub const WRITING: Self = Self::of(&SecurityLimits::DEFAULT);

    pub const fn of(limits: &'a SecurityLimits) -> Self {
        Self { limits, validating: false }
    }

    #[inline]
    pub fn reading(options: &'a ReadOptions) -> Self {
        Self { limits: &options.limits, validating: !options.unchecked }
    }

    #[inline]
    pub fn depth(self) -> Depth {
        Depth { level: 0, max: self.limits.max_depth }
    }

    #[inline]
    pub fn packet_size(self, size: usize) -> Result<()> {
        at_most(size, self.limits.max_packet_bytes, "bytes")
    }

    #[inline]
    pub fn int(self, value: i64, range: IntRange) -> Result<i64> {
        let min = self.pick(range.own_min, self.limits.min_int, i64::MIN);
        let max = self.pick(range.own_max, self.limits.max_int, i64::MAX);
        if (min..=max).contains(&value) { Ok(value) } else { Err(out_of_range(value.into(), min.into(), max.into())) }
    }

    #[inline]
    pub fn text(self, text: &str, length: Length) -> Result<()> {
        let limit = self.pick(length.own_limit, self.limits.max_string_length, usize::MAX);
        if text.len() > limit {
            at_most(text.chars().count(), limit, "characters")?;
        }
        at_most(text.len(), length.capacity, "bytes")
    }

    #[inline]
    pub fn bytes(self, found: usize, length: Length) -> Result<()> {
        at_most(found, self.most(length, self.limits.max_bytes_length), "bytes")
    }

    #[inline]
    pub fn list(self, found: usize, length: Length) -> Result<()> {
        at_most(found, self.most(length, self.limits.max_list_size), "elements")
    }

    #[inline]
    pub fn map(self, found: usize, length: Length) -> Result<()> {
        at_most(found, self.most(length, self.limits.max_map_size), "entries")
    }

    #[inline]
    fn most(self, length: Length, shared: usize) -> usize {
        self.pick(length.own_limit, shared, usize::MAX).min(length.capacity)
    }

    #[inline]
    fn pick<T>(self, own: Option<T>, shared: T, widest: T) -> T {
        match own {
            None => shared,
            Some(_) if self.validating => widest,
            Some(own) => own,
        }
    }
}

/// Counts levels of packets, lists and maps.
#[derive(Clone, Copy)]
pub(super) struct Depth {
    level: usize,
    max: usize,
}

impl Depth {
    #[inline]
    pub fn enter(&mut self) -> Result<()> {
        at_most(self.level + 1, self.max, "levels of nesting")?;
        self.level += 1;
        Ok(())
    }

    #[inline]
    pub fn leave(&mut self) {
        self.level -= 1;
    }
}

/// The elements that a reader may yet reserve room for. Each takes at least a byte of input, so one allowance for the
/// whole input keeps nested claims from multiplying.
pub(super) struct Allowance(pub usize);

impl Allowance {
    /// An element can be far larger in memory than on the wire. Past this, a collection grows as elements arrive.
    const MAX_BYTES: usize = 1 << 20;

    #[inline]
    pub fn grant<T>(&mut self, claimed: usize) -> usize {
        let granted = claimed.min(self.0).min(Self::MAX_BYTES / size_of::<T>().max(1));
        self.0 -= granted;
        granted
    }
}

/// Tests a stored length against the room that a static layout has for it.
#[inline]
pub(super) fn within_capacity(found: usize, length: Length) -> Result<()> {
    at_most(found, length.capacity, "bytes")
}

#[inline]
fn at_most(found: usize, limit: usize, unit: &'static str) -> Result<()> {
    if found <= limit { Ok(()) } else { Err(past_limit(found, limit, unit)) }
}

#[cold]
#[inline(never)]
fn past_limit(found: usize, limit: usize, unit: &str) -> PacketError {
    PacketError::expected(ErrorCode::Limit, format_args!("at most {limit} {unit}"), found)
}

#[cold]
#[inline(never)]
pub(super) fn out_of_range(found: i128, min: i128, max: i128) -> PacketError {
    PacketError::expected(ErrorCode::OutOfRange, format_args!("{min} to {max}"), found)
}
