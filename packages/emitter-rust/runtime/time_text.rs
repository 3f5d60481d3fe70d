// packetsmith:file time_text
//! Dates and times as text. `chrono`'s own parsers take more than the wire format does, and its printers allocate.

use chrono::{DateTime, Datelike, NaiveDate, NaiveTime};

use super::time::{MICROS_PER_MINUTE, MICROS_PER_SECOND, Moment, time_micros};

/// The text of a value that is in range.
pub struct TimeText {
    bytes: [u8; 32],
    length: usize,
}

impl TimeText {
    const EMPTY: Self = Self { bytes: [0; 32], length: 0 };

    pub fn of_moment(moment: Moment) -> Self {
        let local = DateTime::from_timestamp_micros(moment.local_micros()).unwrap_or_default().naive_utc();
        let mut text = Self::EMPTY;
        text.digits::<4>(local.year() as u32).mark(b'-').digits::<2>(local.month()).mark(b'-').digits::<2>(local.day());
        text.mark(b'T').clock(time_micros(local.time()));
        if moment.minutes == 0 {
            text.mark(b'Z');
        } else {
            let minutes = u32::from(moment.minutes.unsigned_abs());
            text.mark(if moment.minutes < 0 { b'-' } else { b'+' });
            text.digits::<2>(minutes / 60).mark(b':').digits::<2>(minutes % 60);
        }
        text
    }

    pub fn of_time(micros: i64) -> Self {
        let mut text = Self::EMPTY;
        text.clock(micros);
        text
    }

    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[..self.length]
    }

    #[inline(always)]
    fn clock(&mut self, micros: i64) {
        let (seconds, fraction) = ((micros / MICROS_PER_SECOND) as u32, (micros % MICROS_PER_SECOND) as u32);
        self.digits::<2>(seconds / 3600).mark(b':').digits::<2>(seconds / 60 % 60).mark(b':').digits::<2>(seconds % 60);
        if fraction != 0 {
            self.mark(b'.').digits::<3>(fraction / 1000);
        }
        if fraction % 1000 != 0 {
            self.digits::<3>(fraction % 1000);
        }
    }

    #[inline(always)]
    fn digits<const N: usize>(&mut self, mut value: u32) -> &mut Self {
        for digit in self.bytes[self.length..self.length + N].iter_mut().rev() {
            *digit = b'0' + (value % 10) as u8;
            value /= 10;
        }
        self.length += N;
        self
    }

    #[inline(always)]
    fn mark(&mut self, byte: u8) -> &mut Self {
        self.bytes[self.length] = byte;
        self.length += 1;
        self
    }
}

/// Microseconds since midnight.
pub fn parse_time(text: &str) -> Option<i64> {
    let mut scanner = Scanner(text.as_bytes());
    scanner.clock().filter(|_| scanner.0.is_empty())
}

/// Checks the spelling and the calendar, but not the range.
pub fn parse_moment(text: &str) -> Option<Moment> {
    let mut scanner = Scanner(text.as_bytes());
    let year = scanner.digits::<4>()?;
    let month = scanner.one_of(b"-").and_then(|_| scanner.digits::<2>())?;
    let day = scanner.one_of(b"-").and_then(|_| scanner.digits::<2>())?;
    let clock = scanner.one_of(b"Tt ").and_then(|_| scanner.clock())?;
    let minutes = match scanner.one_of(b"Zz+-")? {
        b'+' => scanner.minutes()?,
        b'-' => -scanner.minutes()?,
        _ => 0,
    };
    let is_zone = |name: &[u8]| name.iter().all(|byte| byte.is_ascii_graphic() && !b"[]".contains(byte));
    match scanner.0 {
        [] => {}
        [b'[', name @ .., b']'] if !name.is_empty() && is_zone(name) => {}
        _ => return None,
    }
    let midnight = NaiveDate::from_ymd_opt(year as i32, month, day)?.and_time(NaiveTime::MIN).and_utc();
    Some(Moment { micros: midnight.timestamp_micros() + clock - minutes * MICROS_PER_MINUTE, minutes: minutes as i16 })
}

struct Scanner<'a>(&'a [u8]);

impl Scanner<'_> {
    #[inline]
    fn one_of(&mut self, marks: &[u8]) -> Option<u8> {
        let (&byte, rest) = self.0.split_first().filter(|(byte, _)| marks.contains(byte))?;
        self.0 = rest;
        Some(byte)
    }

    #[inline]
    fn digits<const N: usize>(&mut self) -> Option<u32> {
        let (digits, rest) = self.0.split_first_chunk::<N>()?;
        let value = digits.iter().try_fold(0, |sum, &digit| Some(sum * 10 + char::from(digit).to_digit(10)?))?;
        self.0 = rest;
        Some(value)
    }

    /// Reads `hh:mm`.
    #[inline]
    fn minutes(&mut self) -> Option<i64> {
        let hours = self.digits::<2>()?;
        let minutes = self.one_of(b":").and_then(|_| self.digits::<2>())?;
        (hours < 24 && minutes < 60).then_some((hours * 60 + minutes).into())
    }

    #[inline]
    fn clock(&mut self) -> Option<i64> {
        let mut micros = self.minutes()? * MICROS_PER_MINUTE;
        if self.one_of(b":").is_some() {
            micros += i64::from(self.digits::<2>().filter(|&seconds| seconds < 60)?) * MICROS_PER_SECOND;
            if self.one_of(b".").is_some() {
                micros += i64::from(self.digits::<1>()?) * 100_000;
                // The last three of nine digits are floored away.
                for weight in [10_000, 1000, 100, 10, 1, 0, 0, 0] {
                    let Some(digit) = self.digits::<1>() else { break };
                    micros += i64::from(digit) * weight;
                }
            }
        }
        Some(micros)
    }
}
