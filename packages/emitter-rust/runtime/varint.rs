// packetsmith:file tlv
//! Varints, eight bytes at a time: floats are stored as them too, so long ones are common.

use super::push_prefix;

pub const MAX_SIZE: usize = 10;
const CONTINUES: u64 = 0x8080_8080_8080_8080;

#[inline]
pub fn size(value: u64) -> usize {
    (value | 1).ilog2() as usize / 7 + 1
}

#[inline]
pub fn write(out: &mut Vec<u8>, value: u64) {
    if value < 0x80 {
        out.push(value as u8);
    } else if value < 1 << 56 {
        let size = size(value);
        push_prefix(out, (spread(value) | (CONTINUES >> (72 - 8 * size))).to_le_bytes(), size);
    } else {
        // The top bit of the value doubles as the ninth byte's sign that a tenth follows.
        let mut bytes = [1; MAX_SIZE];
        bytes[..8].copy_from_slice(&(spread(value) | CONTINUES).to_le_bytes());
        bytes[8] = (value >> 56) as u8;
        push_prefix(out, bytes, 9 + (value >> 63) as usize);
    }
}

/// The varint that starts the bytes, and its size. Nothing if it is longer than they are, or past 64 bits.
#[inline]
pub fn read(bytes: &[u8; MAX_SIZE]) -> Option<(u64, usize)> {
    let &[word @ .., ninth, tenth] = bytes;
    let word = u64::from_le_bytes(word);
    let stops = !word & CONTINUES;
    if stops != 0 {
        return Some((gather(word & (stops ^ (stops - 1))), stops.trailing_zeros() as usize / 8 + 1));
    }
    let value = gather(word) | (u64::from(ninth & 0x7f) << 56);
    match (ninth, tenth) {
        (..0x80, _) => Some((value, 9)),
        (_, 0 | 1) => Some((value | (u64::from(tenth) << 63), 10)),
        _ => None,
    }
}

/// Moves each seven of the low 56 bits to a byte of their own.
#[inline]
fn spread(value: u64) -> u64 {
    let halves = (value & 0x0fff_ffff) | ((value & 0x00ff_ffff_f000_0000) << 4);
    let quarters = (halves & 0x0000_3fff_0000_3fff) | ((halves & 0x0fff_c000_0fff_c000) << 2);
    (quarters & 0x007f_007f_007f_007f) | ((quarters & 0x3f80_3f80_3f80_3f80) << 1)
}

/// Undoes [`spread`].
#[inline]
fn gather(word: u64) -> u64 {
    let quarters = (word & 0x007f_007f_007f_007f) | ((word & 0x7f00_7f00_7f00_7f00) >> 1);
    let halves = (quarters & 0x0000_3fff_0000_3fff) | ((quarters & 0x3fff_0000_3fff_0000) >> 2);
    (halves & 0x0fff_ffff) | ((halves & 0x0fff_ffff_0000_0000) >> 4)
}
