// packetsmith:file frames
//! One frame: a header, a packet and a checksum.

use super::{
    Bounds, Checksum, Codec, ErrorCode, Format, PacketError, Profile, ReadOptions, Result, Verify, WriteOptions,
    read_payload, write_payload,
};

/// The magic and the frame version.
pub const PREFIX: [u8; 3] = [0xc1, 0x50, 1];
pub const HEADER_SIZE: usize = 12;
/// The header and the longest checksum.
pub const MAX_OVERHEAD: u64 = HEADER_SIZE as u64 + 4;

#[derive(Clone, Copy)]
pub struct Header {
    pub format: Format,
    checksum: Checksum,
    /// Of the whole frame.
    pub size: usize,
}

impl Header {
    /// The header that starts the bytes, or nothing while it is incomplete.
    pub fn parse(bytes: &[u8], options: &ReadOptions) -> Result<Option<Self>> {
        let malformed = |expected: &str, found: u8| {
            PacketError::expected(ErrorCode::Malformed, expected, format_args!("{found:02x}"))
        };
        if let Some((&stray, _)) = bytes.iter().zip(PREFIX).find(|&(&byte, expected)| byte != expected) {
            return Err(malformed("a frame, which starts c1 50 01", stray));
        }
        let Some(header) = bytes.first_chunk::<HEADER_SIZE>() else { return Ok(None) };
        Checksum::Crc16.verify(header)?;

        let [_, _, _, format, checksum, reserved, length @ .., _, _] = *header;
        if reserved != 0 {
            return Err(malformed("a reserved zero", reserved));
        }
        let checksum =
            Checksum::from_code(checksum).ok_or_else(|| malformed("a checksum code from 0 to 4", checksum))?;
        let format = Format::from_code(format)
            .ok_or_else(|| PacketError::expected(ErrorCode::WrongFormat, "a format from 1 to 6", format))?;
        let length = u32::from_le_bytes(length) as usize;
        Bounds::reading(options).packet_size(length)?;
        Ok(Some(Self { format, checksum, size: length.saturating_add(HEADER_SIZE + checksum.size()) }))
    }

    /// Tests the checksum of the whole frame's payload.
    pub fn verify<P: Codec>(self, frame: &[u8], options: &ReadOptions) -> Result<()> {
        let mode = if options.unchecked { Verify::Never } else { options.verify.unwrap_or(P::PROFILE.verify) };
        match (mode, self.checksum) {
            (Verify::Never, _) => Ok(()),
            (Verify::Always, Checksum::None) => {
                Err(PacketError::expected(ErrorCode::ChecksumMissing, "a checksum", "none"))
            }
            (_, checksum) => checksum.verify(&frame[HEADER_SIZE..]),
        }
    }

    /// Reads the packet in the whole frame.
    pub fn read<P: Codec>(self, frame: &[u8], options: &ReadOptions) -> Result<P> {
        let packet: P = read_payload(&frame[HEADER_SIZE..self.size - self.checksum.size()], self.format, options)?;
        require_frames(&packet.profile()).map(|()| packet)
    }
}

pub fn write_frame(packet: &impl Codec, out: &mut Vec<u8>, format: Format, options: &WriteOptions) -> Result<()> {
    let profile = packet.profile();
    require_frames(&profile)?;
    let checksum = options.checksum.unwrap_or(profile.frame_checksum);
    let payload = out.len() + HEADER_SIZE;
    out.resize(payload, 0);
    write_payload(packet, out, format, options)?;

    let length = (out.len() - payload) as u32;
    let header = &mut out[payload - HEADER_SIZE..payload];
    header[..3].copy_from_slice(&PREFIX);
    header[3..5].copy_from_slice(&[format as u8, checksum as u8]);
    header[6..10].copy_from_slice(&length.to_le_bytes());
    let crc = Checksum::Crc16.compute(&header[..10]) as u16;
    header[10..].copy_from_slice(&crc.to_be_bytes());
    checksum.append(out, payload);
    Ok(())
}

/// Reads bytes that are exactly one frame, and start at `offset` in their stream.
pub fn read_frame<P: Codec>(bytes: &[u8], offset: u64, options: &ReadOptions) -> Result<P> {
    require_frames(&P::PROFILE)?;
    let header = Header::parse(bytes, options)?.filter(|header| header.size <= bytes.len());
    let header = header.ok_or_else(|| truncated(offset, bytes.len()))?;
    if header.size < bytes.len() {
        return Err(PacketError::expected(ErrorCode::Malformed, "the end of the frame", "more bytes"));
    }
    header.verify::<P>(bytes, options)?;
    header.read(bytes, options)
}

pub fn truncated(offset: u64, found: usize) -> PacketError {
    let message = format!("expected a whole frame at offset {offset}, found {found} bytes");
    PacketError::new(ErrorCode::Truncated, message).with_offset(offset)
}

fn require_frames(profile: &Profile) -> Result<()> {
    if profile.frames {
        return Ok(());
    }
    Err(PacketError::expected(ErrorCode::WrongFormat, "a packet that has frames on", profile.path))
}
