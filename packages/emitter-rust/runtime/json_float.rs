// packetsmith:file json
//! Prints floats as ECMAScript does. `zmij` finds the digits.

use std::io::Write as _;

pub fn write_f64(out: &mut Vec<u8>, value: f64) {
    if value.is_finite() {
        restyle(out, zmij::Buffer::new().format_finite(value));
    } else if value.is_nan() {
        out.extend_from_slice(b"\"NaN\"");
    } else {
        out.extend_from_slice(if value > 0.0 { b"\"Infinity\"" } else { b"\"-Infinity\"" });
    }
}

/// Prints the fewest correctly rounded digits that read back by way of a double.
pub fn write_f32(out: &mut Vec<u8>, value: f32) {
    // In this range those are the shortest digits: no decimal of nine digits is near enough to the midpoint of two
    // floats to be rounded twice, and no power of two has a shorter spelling on its wide side.
    if (1e-4..1e15).contains(&value.abs()) {
        restyle(out, zmij::Buffer::new().format_finite(value));
    } else if value == 0.0 || !value.is_finite() {
        write_f64(out, value.into());
    } else {
        let rounded = (0..9).map(|decimals| round(value, decimals)).find(|&double| double as f32 == value);
        write_f64(out, rounded.expect("nine digits tell all floats apart"));
    }
}

/// The double nearest to `value` rounded to one digit and this many more.
fn round(value: f32, decimals: usize) -> f64 {
    let mut buffer = std::io::Cursor::new([0; 24]);
    write!(buffer, "{value:.decimals$e}").expect("nine digits and an exponent fit");
    let text = std::str::from_utf8(&buffer.get_ref()[..buffer.position() as usize]);
    text.ok().and_then(|text| text.parse().ok()).expect("a printed float parses")
}

/// Turns `zmij`'s style, such as `2.0` and `1e16`, into ECMAScript's. Negative zero stays `-0.0`.
#[inline]
fn restyle(out: &mut Vec<u8>, printed: &str) {
    match printed.as_bytes() {
        [.., b'e', _] | [.., b'e', _, _] | [.., b'e', _, _, _] | [.., b'e', _, _, _, _] => {
            restyle_exponent(out, printed)
        }
        [whole @ .., b'.', b'0'] if whole != b"-0" => out.extend_from_slice(whole),
        plain => out.extend_from_slice(plain),
    }
}

fn restyle_exponent(out: &mut Vec<u8>, printed: &str) {
    let (mantissa, exponent) = printed.split_once('e').expect("there is an exponent");
    let exponent: i32 = exponent.parse().expect("an exponent is a number");
    if !(-6..21).contains(&exponent) {
        return write!(out, "{mantissa}e{exponent:+}").expect("a Vec takes every write");
    }
    if mantissa.starts_with('-') {
        out.push(b'-');
    }
    let digits = mantissa.bytes().filter(u8::is_ascii_digit);
    if exponent < 0 {
        out.extend_from_slice(&b"0.00000"[..1 + exponent.unsigned_abs() as usize]);
        return out.extend(digits);
    }
    let point = out.len() + 1 + exponent as usize;
    out.extend(digits);
    if out.len() > point { out.insert(point, b'.') } else { out.resize(point, b'0') }
}
