//! The choices that a call makes about the wire.

use super::{ErrorCode, PacketError};

/// A wire format. Each discriminant is the format's code in headers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Format {
    /// Fixed size, with no padding.
    Packed = 1,
    /// Fixed size, with values aligned to at most 4 bytes.
    Aligned4 = 2,
    /// Fixed size, with values aligned to at most 8 bytes.
    Aligned8 = 3,
    /// Numbered fields and varints.
    Tlv = 4,
    /// MessagePack.
    MsgPack = 5,
    /// JSON.
    Json = 6,
}

impl Format {
    /// Every format, in the order of their codes.
    pub const ALL: [Self; 6] = [Self::Packed, Self::Aligned4, Self::Aligned8, Self::Tlv, Self::MsgPack, Self::Json];

    /// The format that has this code in headers.
    #[inline]
    pub fn from_code(code: u8) -> Option<Self> {
        Self::ALL.get(usize::from(code).wrapping_sub(1)).copied()
    }

    /// Whether this is one of the four binary layouts.
    #[inline]
    pub const fn is_layout(self) -> bool {
        !matches!(self, Self::MsgPack | Self::Json)
    }
}

#[cold]
pub fn format_is_off(format: Format) -> PacketError {
    PacketError::expected(ErrorCode::WrongFormat, "a format that the schema turns on", format_args!("{format:?}"))
}

// packetsmith:if binary
/// The formats that start with a binary header, and may end with a checksum.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Layout {
    /// See [`Format::Packed`].
    Packed,
    /// See [`Format::Aligned4`].
    Aligned4,
    /// See [`Format::Aligned8`].
    Aligned8,
    /// See [`Format::Tlv`].
    Tlv,
}

impl From<Layout> for Format {
    #[inline]
    fn from(layout: Layout) -> Self {
        match layout {
            Layout::Packed => Self::Packed,
            Layout::Aligned4 => Self::Aligned4,
            Layout::Aligned8 => Self::Aligned8,
            Layout::Tlv => Self::Tlv,
        }
    }
}
// packetsmith:end

// packetsmith:if frames
/// How a reader treats the checksum of a frame's payload. The header's own is always verified.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Verify {
    /// Verifies a checksum if there is one.
    Auto,
    /// Also refuses a frame that has none.
    Always,
    /// Skips it.
    Never,
}
// packetsmith:end
