// packetsmith:file temporal
//! Converts between `chrono`'s types and the microseconds on the wire, and keeps both in range.

use chrono::{DateTime, FixedOffset, NaiveTime, Timelike, Utc};

use super::{ErrorCode, PacketError, Result};

pub(super) const MICROS_PER_SECOND: i64 = 1_000_000;
pub(super) const MICROS_PER_MINUTE: i64 = 60 * MICROS_PER_SECOND;
const MICROS_PER_DAY: i64 = 24 * 60 * MICROS_PER_MINUTE;
/// The years 0001 to 9999.
const INSTANTS: std::ops::RangeInclusive<i64> = -62_135_596_800_000_000..=253_402_300_799_999_999;
const MAX_OFFSET_MINUTES: i32 = 14 * 60;

/// An instant and an offset from UTC.
#[derive(Clone, Copy)]
pub struct Moment {
    pub micros: i64,
    pub minutes: i16,
}

impl Moment {
    pub fn from_native(value: DateTime<FixedOffset>) -> Result<Self> {
        let seconds = value.offset().local_minus_utc();
        if seconds % 60 != 0 {
            return Err(PacketError::expected(ErrorCode::OutOfRange, "an offset of whole minutes", value.offset()));
        }
        Self { micros: datetime_to_wire(value.to_utc())?, minutes: (seconds / 60) as i16 }.checked()
    }

    pub fn to_native(self) -> Result<DateTime<FixedOffset>> {
        let offset = FixedOffset::east_opt(i32::from(self.checked()?.minutes) * 60).expect("it is within 14 hours");
        Ok(datetime_from_wire(self.micros)?.with_timezone(&offset))
    }

    /// Reads MessagePack's timestamp extension, in its three sizes. One far away saturates, and so is out of range.
    pub fn from_timestamp_extension(bytes: &[u8]) -> Option<Self> {
        let bits = || bytes.iter().fold(0, |sum, &byte| (sum << 8) | u128::from(byte));
        let (seconds, nanos) = match bytes.len() {
            4 | 8 => ((bits() & ((1 << 34) - 1)) as i64, (bits() >> 34) as i64),
            12 => (bits() as i64, (bits() >> 64) as i64),
            _ => return None,
        };
        let micros = seconds.saturating_mul(MICROS_PER_SECOND).saturating_add(nanos / 1000);
        (nanos < 1_000_000_000).then_some(Self { micros, minutes: 0 })
    }

    /// What a clock at the offset shows, as microseconds since 1970.
    pub fn local_micros(self) -> i64 {
        self.micros + i64::from(self.minutes) * MICROS_PER_MINUTE
    }

    fn checked(self) -> Result<Self> {
        if i32::from(self.minutes).abs() > MAX_OFFSET_MINUTES {
            let found = format!("{} minutes", self.minutes);
            return Err(PacketError::expected(ErrorCode::OutOfRange, "an offset within 14 hours", found));
        }
        check_instant(self.micros)?;
        check_instant(self.local_micros())?;
        Ok(self)
    }
}

#[inline]
pub(super) fn datetime_to_wire(value: DateTime<Utc>) -> Result<i64> {
    refuse_leap_second(value.time())?;
    check_instant(value.timestamp_micros())
}

#[inline]
pub(super) fn datetime_from_wire(micros: i64) -> Result<DateTime<Utc>> {
    Ok(DateTime::from_timestamp_micros(check_instant(micros)?).expect("chrono holds the years 0001 to 9999"))
}

/// Microseconds since midnight.
#[inline]
pub fn time_micros(value: NaiveTime) -> i64 {
    i64::from(value.num_seconds_from_midnight()) * MICROS_PER_SECOND + i64::from(value.nanosecond() / 1000)
}

#[inline]
pub(super) fn time_to_wire(value: NaiveTime) -> Result<i64> {
    refuse_leap_second(value).map(|()| time_micros(value))
}

#[inline]
pub(super) fn time_from_wire(micros: i64) -> Result<NaiveTime> {
    if !(0..MICROS_PER_DAY).contains(&micros) {
        return Err(outside("a time of day", micros));
    }
    let (seconds, nanos) = (micros / MICROS_PER_SECOND, micros % MICROS_PER_SECOND * 1000);
    Ok(NaiveTime::from_num_seconds_from_midnight_opt(seconds as u32, nanos as u32).expect("it is within a day"))
}

#[inline]
fn check_instant(micros: i64) -> Result<i64> {
    if INSTANTS.contains(&micros) { Ok(micros) } else { Err(outside("a year from 0001 to 9999", micros)) }
}

#[inline]
fn refuse_leap_second(time: NaiveTime) -> Result<()> {
    if time.nanosecond() < 1_000_000_000 {
        return Ok(());
    }
    Err(PacketError::expected(ErrorCode::OutOfRange, "a second from 0 to 59", "a leap second"))
}

#[cold]
fn outside(expected: &str, micros: i64) -> PacketError {
    PacketError::expected(ErrorCode::OutOfRange, expected, format_args!("{micros} microseconds"))
}
