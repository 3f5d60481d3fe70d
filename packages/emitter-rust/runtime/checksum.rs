// packetsmith:file checksums
//! The checksums that can follow a packet.

use super::{ErrorCode, PacketError, Result, crc16};

/// A kind of checksum. It detects accidents, and is no signature. Each discriminant is the kind's code in frames.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Checksum {
    /// No checksum.
    None = 0,
    /// The XOR of all bytes.
    Parity = 1,
    /// CRC-16/CCITT-FALSE.
    Crc16 = 2,
    /// CRC-32/ISO-HDLC, as in zlib.
    Crc32 = 3,
    /// CRC-32C.
    Crc32c = 4,
}

impl Checksum {
    /// Every kind, in the order of their codes.
    pub const ALL: [Self; 5] = [Self::None, Self::Parity, Self::Crc16, Self::Crc32, Self::Crc32c];

    /// The kind that has this code in frames.
    pub fn from_code(code: u8) -> Option<Self> {
        Self::ALL.get(usize::from(code)).copied()
    }

    /// How many bytes it takes on the wire.
    #[inline]
    pub const fn size(self) -> usize {
        match self {
            Self::None => 0,
            Self::Parity => 1,
            Self::Crc16 => 2,
            Self::Crc32 | Self::Crc32c => 4,
        }
    }

    /// The checksum of these bytes.
    pub fn compute(self, bytes: &[u8]) -> u32 {
        self.update(if self == Self::Crc16 { crc16::INITIAL.into() } else { 0 }, bytes)
    }

    /// Extends the checksum of some bytes to those that follow them.
    pub fn update(self, so_far: u32, bytes: &[u8]) -> u32 {
        match self {
            Self::None => 0,
            Self::Parity => bytes.iter().fold(so_far as u8, |sum, byte| sum ^ byte).into(),
            Self::Crc16 => crc16::update(so_far as u16, bytes).into(),
            Self::Crc32 => {
                let mut hasher = crc32fast::Hasher::new_with_initial(so_far);
                hasher.update(bytes);
                hasher.finalize()
            }
            Self::Crc32c => crc32c::crc32c_append(so_far, bytes),
        }
    }

    /// Appends the checksum of what `out` holds from `start` on.
    #[inline]
    pub(super) fn append(self, out: &mut Vec<u8>, start: usize) {
        if self != Self::None {
            let sum = self.compute(&out[start..]);
            out.extend_from_slice(&sum.to_be_bytes()[4 - self.size()..]);
        }
    }

    /// Tests bytes that end with their checksum.
    #[inline]
    pub(super) fn verify(self, bytes: &[u8]) -> Result<()> {
        if self == Self::None {
            return Ok(());
        }
        let (covered, stored) = bytes.split_at(bytes.len() - self.size());
        self.compare(stored, self.compute(covered))
    }

    pub(super) fn compare(self, stored: &[u8], actual: u32) -> Result<()> {
        let expected = stored.iter().fold(0, |sum, &byte| (sum << 8) | u32::from(byte));
        if expected == actual {
            return Ok(());
        }
        let digits = 2 * self.size();
        let message = format!("expected {self:?} {expected:0digits$x}, computed {actual:0digits$x}");
        Err(PacketError::new(ErrorCode::ChecksumMismatch, message).with_checksums(expected, actual))
    }
}
