// packetsmith:file msgpack_values
//! Spells values in MessagePack.

use super::{Container, Integer, Number, Result, Spelling, WriteAs, Writer};
// packetsmith:if temporal
use super::{time::Moment, time_text::TimeText};
// packetsmith:end

pub enum MsgPack {}

impl MsgPack {
    #[inline]
    pub fn write(out: &mut Vec<u8>, packet: &impl WriteAs<Self>) -> Result<()> {
        Writer::root(out, packet, true)
    }
}

impl Writer<MsgPack> {
    /// Starts a packet whose number of entries varies.
    #[inline]
    pub fn map_header(&mut self, count: usize) {
        MsgPack::open(&mut self.out, Container::Map, count);
    }
}

impl Spelling for MsgPack {
    #[inline]
    fn bool(out: &mut Vec<u8>, value: bool) {
        out.push(0xc2 | u8::from(value));
    }

    #[inline]
    fn int(out: &mut Vec<u8>, value: i64) {
        Self::integer(out, value);
    }

    #[inline]
    fn integer<T: Integer>(out: &mut Vec<u8>, value: T) {
        let value: i128 = value.into();
        if (-32..128).contains(&value) {
            out.push(value as u8);
        } else if value >= 0 {
            shortest(out, 0xcc, value as u64, value as u64);
        } else {
            shortest(out, 0xd0, value as u64, !(value as u64) << 1);
        }
    }

    #[inline]
    fn f32(out: &mut Vec<u8>, value: f32) {
        tagged::<4>(out, 0xca, value.to_wire());
    }

    #[inline]
    fn f64(out: &mut Vec<u8>, value: f64) {
        tagged::<8>(out, 0xcb, value.to_wire());
    }

    #[inline]
    fn text(out: &mut Vec<u8>, text: &str) {
        string(out, text.as_bytes());
    }

    // packetsmith:if bytes any
    fn bytes(out: &mut Vec<u8>, bytes: &[u8]) {
        shortest(out, 0xc4, bytes.len() as u64, bytes.len() as u64);
        out.extend_from_slice(bytes);
    }
    // packetsmith:end

    // packetsmith:if temporal
    fn datetime(out: &mut Vec<u8>, micros: i64) {
        Self::datetime_offset(out, Moment { micros, minutes: 0 });
    }

    fn datetime_offset(out: &mut Vec<u8>, moment: Moment) {
        string(out, TimeText::of_moment(moment).as_bytes());
    }

    fn time(out: &mut Vec<u8>, micros: i64) {
        string(out, TimeText::of_time(micros).as_bytes());
    }
    // packetsmith:end

    #[inline]
    fn open(out: &mut Vec<u8>, container: Container, count: usize) {
        let (fixed, wide) = match container {
            Container::Packet => return,
            Container::List => (0x90, 0xdc),
            Container::Map => (0x80, 0xde),
        };
        match count {
            0..16 => out.push(fixed | count as u8),
            16..0x1_0000 => tagged::<2>(out, wide, count as u64),
            _ => tagged::<4>(out, wide + 1, count as u64),
        }
    }
}

#[inline]
fn string(out: &mut Vec<u8>, bytes: &[u8]) {
    match bytes.len() as u64 {
        length @ 0..32 => out.push(0xa0 | length as u8),
        length => shortest(out, 0xd9, length, length),
    }
    out.extend_from_slice(bytes);
}

/// Writes `bits` under the first tag, in a family of 1, 2, 4 and 8 bytes, that is wide enough for `magnitude`.
#[inline]
fn shortest(out: &mut Vec<u8>, first_tag: u8, bits: u64, magnitude: u64) {
    match magnitude {
        0..=0xff => tagged::<1>(out, first_tag, bits),
        0x100..=0xffff => tagged::<2>(out, first_tag + 1, bits),
        0x1_0000..=0xffff_ffff => tagged::<4>(out, first_tag + 2, bits),
        _ => tagged::<8>(out, first_tag + 3, bits),
    }
}

/// Writes a tag and the low `N` bytes of `bits`.
#[inline]
fn tagged<const N: usize>(out: &mut Vec<u8>, tag: u8, bits: u64) {
    let mut bytes = [tag; 9];
    bytes[1..=N].copy_from_slice(&bits.to_be_bytes()[8 - N..]);
    out.extend_from_slice(&bytes[..=N]);
}
