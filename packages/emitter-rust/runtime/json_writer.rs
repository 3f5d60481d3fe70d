// packetsmith:file json
//! Spells values in JSON.

// packetsmith:if bytes any
use base64::Engine as _;
// packetsmith:end

use super::json_float::{write_f32, write_f64};
use super::json_text::plain_run;
use super::{Container, Format, Integer, Packet, Result, Spelling, WriteAs, WriteOptions, Writer, short_escape};
// packetsmith:if temporal
use super::{time::Moment, time_text::TimeText};
// packetsmith:end

pub enum Json {}

impl Json {
    #[inline]
    pub fn write(out: &mut Vec<u8>, packet: &impl WriteAs<Self>) -> Result<()> {
        Writer::root(out, packet, true)
    }

    #[inline]
    pub fn to_string(packet: &impl Packet) -> Result<String> {
        let bytes = packet.encode(Format::Json, &WriteOptions::DEFAULT)?;
        Ok(String::from_utf8(bytes).expect("JSON is written from UTF-8 text alone"))
    }
}

impl Writer<Json> {
    /// Goes before a field that may be the first of its packet.
    #[inline]
    pub fn comma(&mut self) {
        if self.out.last() != Some(&b'{') {
            self.out.push(b',');
        }
    }
}

impl Spelling for Json {
    #[inline]
    fn bool(out: &mut Vec<u8>, value: bool) {
        super::push_prefix(out, if value { *b"true " } else { *b"false" }, 5 - usize::from(value));
    }

    #[inline]
    fn int(out: &mut Vec<u8>, value: i64) {
        digits(out, value);
    }

    #[inline]
    fn integer<T: Integer>(out: &mut Vec<u8>, value: T) {
        if T::QUOTED { Self::integer_key(out, value) } else { digits(out, value) }
    }

    #[inline]
    fn integer_key<T: Integer>(out: &mut Vec<u8>, key: T) {
        out.push(b'"');
        digits(out, key);
        out.push(b'"');
    }

    #[inline]
    fn f32(out: &mut Vec<u8>, value: f32) {
        write_f32(out, value);
    }

    #[inline]
    fn f64(out: &mut Vec<u8>, value: f64) {
        write_f64(out, value);
    }

    fn text(out: &mut Vec<u8>, text: &str) {
        out.push(b'"');
        let mut rest = text.as_bytes();
        loop {
            let (plain, tail) = rest.split_at(plain_run(rest));
            out.extend_from_slice(plain);
            let Some((&special, tail)) = tail.split_first() else { break };
            escape(out, special);
            rest = tail;
        }
        out.push(b'"');
    }

    // packetsmith:if bytes any
    fn bytes(out: &mut Vec<u8>, bytes: &[u8]) {
        out.push(b'"');
        let start = out.len();
        // The end is filled with quotes, so the closing one is in place.
        out.resize(start + bytes.len().div_ceil(3) * 4 + 1, b'"');
        base64::engine::general_purpose::STANDARD.encode_slice(bytes, &mut out[start..]).expect("the room is exact");
    }
    // packetsmith:end

    // packetsmith:if temporal
    fn datetime(out: &mut Vec<u8>, micros: i64) {
        Self::datetime_offset(out, Moment { micros, minutes: 0 });
    }

    fn datetime_offset(out: &mut Vec<u8>, moment: Moment) {
        quoted(out, TimeText::of_moment(moment).as_bytes());
    }

    fn time(out: &mut Vec<u8>, micros: i64) {
        quoted(out, TimeText::of_time(micros).as_bytes());
    }
    // packetsmith:end

    #[inline]
    fn open(out: &mut Vec<u8>, container: Container, _: usize) {
        match container {
            Container::Packet => {}
            Container::List => out.push(b'['),
            Container::Map => out.push(b'{'),
        }
    }

    #[inline]
    fn close(out: &mut Vec<u8>, container: Container, _: usize) {
        match container {
            Container::Packet => {}
            Container::List => out.push(b']'),
            Container::Map => out.push(b'}'),
        }
    }

    #[inline]
    fn separator(out: &mut Vec<u8>, mark: u8) {
        out.push(mark);
    }
}

#[inline]
fn digits(out: &mut Vec<u8>, value: impl Integer) {
    let value: i128 = value.into();
    if value < 0 {
        out.push(b'-');
    }
    out.extend_from_slice(itoa::Buffer::new().format(value.unsigned_abs() as u64).as_bytes());
}

// packetsmith:if temporal
fn quoted(out: &mut Vec<u8>, plain: &[u8]) {
    out.push(b'"');
    out.extend_from_slice(plain);
    out.push(b'"');
}
// packetsmith:end

fn escape(out: &mut Vec<u8>, byte: u8) {
    let hex = |digit: u8| b"0123456789abcdef"[usize::from(digit)];
    match short_escape(byte.into()) {
        Some(letter) => out.extend_from_slice(&[b'\\', letter as u8]),
        None => out.extend_from_slice(&[b'\\', b'u', b'0', b'0', hex(byte >> 4), hex(byte & 0xf)]),
    }
}
