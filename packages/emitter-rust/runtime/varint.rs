// packetsmith:file tlv
//! Varints. Floats are stored as them too, so long ones are common, and those are handled a word at a time.

use super::{ErrorCode, Number, PacketError, Result, push_prefix};

const MAX_SIZE: usize = 10;
const CONTINUES: u64 = 0x8080_8080_8080_8080;
/// The continuation bits of a varint of five bytes, which is what nearly every float32 takes.
const FOUR_CONTINUE: u64 = 0x8080_8080;

#[inline]
pub fn size(value: u64) -> usize {
    (value | 1).ilog2() as usize / 7 + 1
}

/// Appends a tag, if there is one, and a number, with one test of the buffer's capacity.
#[inline(always)]
pub fn write<T: Number>(out: &mut Vec<u8>, tag: Option<u8>, number: T) {
    let value = number.to_wire();
    let mut push = |word: u64, size: usize| match tag {
        Some(tag) => push_prefix(out, ((word << 8) | u64::from(tag)).to_le_bytes(), size + 1),
        None => push_prefix(out, word.to_le_bytes(), size),
    };
    match (T::IS_FLOAT, size_of::<T>(), value) {
        (true, 4, 0x1000_0000..) => push(spread(value) | FOUR_CONTINUE, 5),
        (true, 8, 0x0100_0000_0000_0000..) => write_longest(out, tag, value),
        (false, _, ..0x80) => push(value, 1),
        (false, _, ..0x4000) => push(spread(value) | 0x80, 2),
        (false, _, ..0x20_0000) => push(spread(value) | 0x8080, 3),
        _ => write_any(out, tag, value),
    }
}

#[inline(never)]
fn write_any(out: &mut Vec<u8>, tag: Option<u8>, value: u64) {
    match size(value) {
        size @ ..=8 => {
            if let Some(tag) = tag {
                out.push(tag);
            }
            push_prefix(out, (spread(value) | (CONTINUES & !(u64::MAX << (8 * size - 8)))).to_le_bytes(), size);
        }
        _ => write_longest(out, tag, value),
    }
}

/// For nine or ten bytes. The top bit of the value doubles as the ninth byte's sign that a tenth follows.
#[inline(always)]
fn write_longest(out: &mut Vec<u8>, tag: Option<u8>, value: u64) {
    let bytes = u128::from(spread(value) | CONTINUES) | (u128::from((value >> 56) | 0x100) << 64);
    let bytes = tag.map_or(bytes, |tag| (bytes << 8) | u128::from(tag));
    push_prefix(out, bytes.to_le_bytes(), usize::from(tag.is_some()) + 9 + (value >> 63) as usize);
}

/// The varint that starts the bytes, and what follows it. `T` says which sizes are likely.
#[inline(always)]
pub fn read<T: Number>(bytes: &[u8]) -> Result<(u64, &[u8])> {
    let likely = match (T::IS_FLOAT, size_of::<T>()) {
        (true, 4) => read_five(bytes),
        (true, _) => read_longest(bytes),
        (false, _) => read_short(bytes),
    };
    match likely {
        Some(found) => Ok(found),
        None => read_any(bytes, ErrorCode::OutOfRange),
    }
}

#[inline(always)]
fn read_short(bytes: &[u8]) -> Option<(u64, &[u8])> {
    let low = |byte: &u8| u64::from(byte & 0x7f);
    match bytes {
        [a @ ..0x80, rest @ ..] => Some((low(a), rest)),
        [a, b @ ..0x80, rest @ ..] => Some((low(a) | (low(b) << 7), rest)),
        [a, b, c @ ..0x80, rest @ ..] => Some((low(a) | (low(b) << 7) | (low(c) << 14), rest)),
        _ => None,
    }
}

#[inline(always)]
fn read_five(bytes: &[u8]) -> Option<(u64, &[u8])> {
    let (&[word @ .., last], rest) = bytes.split_first_chunk::<5>()?;
    let word = u64::from(u32::from_le_bytes(word));
    (word & FOUR_CONTINUE == FOUR_CONTINUE && last < 0x80).then(|| (gather(word) | (u64::from(last) << 28), rest))
}

#[inline(always)]
fn read_longest(bytes: &[u8]) -> Option<(u64, &[u8])> {
    let (&[word @ .., ninth], rest) = bytes.split_first_chunk::<9>()?;
    let word = Some(u64::from_le_bytes(word)).filter(|word| word & CONTINUES == CONTINUES)?;
    let rest = if ninth < 0x80 { rest } else { rest.strip_prefix(&[1])? };
    Some((gather(word) | (u64::from(ninth) << 56), rest))
}

/// `overflow` is the fault of more than 64 bits.
#[inline(never)]
pub fn read_any(bytes: &[u8], overflow: ErrorCode) -> Result<(u64, &[u8])> {
    let mut value = 0;
    for (index, &byte) in bytes.iter().take(MAX_SIZE).enumerate() {
        value |= u64::from(byte & 0x7f) << (7 * index);
        if byte < 0x80 {
            if index + 1 == MAX_SIZE && byte > 1 {
                return Err(PacketError::expected(overflow, "at most 64 bits", "more"));
            }
            return Ok((value, &bytes[index + 1..]));
        }
    }
    Err(PacketError::expected(ErrorCode::Malformed, "a varint of at most 10 bytes", "one that does not end"))
}

/// Moves each seven of the low 56 bits to a byte of their own.
#[inline(always)]
fn spread(value: u64) -> u64 {
    let halves = (value & 0x0fff_ffff) | ((value & 0x00ff_ffff_f000_0000) << 4);
    let quarters = (halves & 0x0000_3fff_0000_3fff) | ((halves & 0x0fff_c000_0fff_c000) << 2);
    quarters + (quarters & 0x3f80_3f80_3f80_3f80)
}

/// Undoes [`spread`].
#[inline(always)]
fn gather(word: u64) -> u64 {
    let quarters = (word & 0x007f_007f_007f_007f) | ((word & 0x7f00_7f00_7f00_7f00) >> 1);
    let halves = (quarters & 0x0000_3fff_0000_3fff) | ((quarters & 0x3fff_0000_3fff_0000) >> 2);
    (halves & 0x0fff_ffff) | ((halves & 0x0fff_ffff_0000_0000) >> 4)
}
