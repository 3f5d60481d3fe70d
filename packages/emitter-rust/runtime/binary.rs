// packetsmith:file binary
//! The header and checksum around the four binary layouts.

use super::{Codec, ErrorCode, Format, PacketError, ReadOptions, Result, wrong_packet};

pub const HEADER_SIZE: usize = 6;
const VERSION: u8 = 3;

/// Verifies the checksum that ends the input, and gives what is before it.
#[inline]
pub fn strip_checksum<'a, P: Codec>(bytes: &'a [u8], options: &ReadOptions) -> Result<&'a [u8]> {
    let checksum = options.checksum.unwrap_or(P::PROFILE.binary_checksum);
    if bytes.len() < HEADER_SIZE + checksum.size() {
        return Err(too_short(bytes));
    }
    if !options.unchecked {
        checksum.verify(bytes)?;
    }
    Ok(&bytes[..bytes.len() - checksum.size()])
}

#[inline]
pub fn layout_of(bytes: &[u8]) -> Result<Format> {
    let &[version, code, ..] = header_of(bytes)?;
    if version != VERSION {
        return Err(PacketError::expected(ErrorCode::Malformed, "binary version 3", version));
    }
    Format::from_code(code)
        .filter(|format| format.is_layout())
        .ok_or_else(|| PacketError::expected(ErrorCode::WrongFormat, "a layout from 1 to 4", code))
}

#[inline]
pub fn expect_layout(bytes: &[u8], expected: Format) -> Result<()> {
    let found = layout_of(bytes)?;
    if found == expected {
        return Ok(());
    }
    Err(PacketError::expected(ErrorCode::WrongFormat, format_args!("{expected:?}"), format_args!("{found:?}")))
}

#[inline]
pub fn id_of(bytes: &[u8]) -> Result<i32> {
    let &[_, _, id @ ..] = header_of(bytes)?;
    Ok(i32::from_le_bytes(id))
}

#[inline]
pub fn expect_id<P: Codec>(found: i32) -> Result<()> {
    let (path, id) = (P::PROFILE.path, P::PROFILE.id);
    if found == id { Ok(()) } else { Err(wrong_packet(&format!("id {id} of {path}"), found)) }
}

/// A bool or a presence byte.
#[inline]
pub fn flag(bits: u64) -> Result<bool> {
    if bits <= 1 { Ok(bits == 1) } else { Err(PacketError::expected(ErrorCode::Malformed, "0 or 1", bits)) }
}

#[inline]
fn header_of(bytes: &[u8]) -> Result<&[u8; HEADER_SIZE]> {
    bytes.first_chunk().ok_or_else(|| too_short(bytes))
}

#[cold]
fn too_short(bytes: &[u8]) -> PacketError {
    PacketError::expected(ErrorCode::Malformed, "a binary packet", format_args!("only {} bytes", bytes.len()))
}
