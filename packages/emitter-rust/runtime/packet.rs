//! The calls that every packet has.

// packetsmith:if checksums
use super::Checksum;
// packetsmith:end
// packetsmith:if binary
use super::binary;
// packetsmith:end
use super::{Bounds, Check, Format, PacketError, ReadOptions, Result, Validator, WriteOptions, format_is_off, utf8};
// packetsmith:if frames
use super::{Verify, frame};
// packetsmith:end

/// What the schema says about a packet as a whole.
pub struct Profile {
    pub path: &'static str,
    pub id: i32,
    /// The formats in which it travels alone.
    pub formats: &'static [Format],
    // packetsmith:if binary
    pub binary_checksum: Checksum,
    // packetsmith:end
    // packetsmith:if frames
    pub frames: bool,
    pub frame_checksum: Checksum,
    pub verify: Verify,
    // packetsmith:end
}

/// A whole packet, with any checksum and frame taken off.
#[derive(Clone, Copy)]
pub enum Input<'a> {
    Json(&'a str),
    MsgPack(&'a [u8]),
    /// The header's version and layout have been checked.
    Binary(Format, &'a [u8]),
}

impl Input<'_> {
    #[inline]
    pub fn format(self) -> Format {
        match self {
            Self::Json(_) => Format::Json,
            Self::MsgPack(_) => Format::MsgPack,
            Self::Binary(layout, _) => layout,
        }
    }
}

/// The generated half of [`Packet`]. Code outside cannot name it, which seals that trait.
pub trait Codec: Check + Sized {
    /// What a reader goes by before it knows the packet.
    #[doc(hidden)]
    const PROFILE: Profile;

    #[doc(hidden)]
    #[inline]
    fn profile(&self) -> Profile {
        Self::PROFILE
    }

    /// A cheap guess at the encoded size, which errs on the large side.
    #[doc(hidden)]
    fn size_hint(&self, format: Format) -> usize;

    #[doc(hidden)]
    fn write_root(&self, out: &mut Vec<u8>, format: Format) -> Result<()>;

    #[doc(hidden)]
    fn read_root(input: Input<'_>, options: &ReadOptions) -> Result<Self>;
}

/// Room for a header, a frame and a checksum, and for writers that store a whole word and then take some back.
const SLACK: usize = 48;

/// Reads and writes with options, in a format chosen at run time, and into the caller's buffer.
///
/// Every packet implements it, and so does `AnyPacket`. A format that the schema leaves off for the packet fails with
/// [`WrongFormat`](super::ErrorCode::WrongFormat).
pub trait Packet: Codec {
    /// The packet's path, as in its `TYPE`.
    fn packet_type(&self) -> &'static str {
        self.profile().path
    }

    /// The packet's id, as in its `ID`.
    fn packet_id(&self) -> i32 {
        self.profile().id
    }

    /// Every broken rule, in order. Empty if the packet is valid.
    #[must_use]
    fn validate(&self) -> Vec<PacketError> {
        Validator::all(self)
    }

    /// Writes the packet to a new buffer.
    #[inline]
    fn encode(&self, format: Format, options: &WriteOptions) -> Result<Vec<u8>> {
        let mut out = Vec::with_capacity(self.size_hint(format) + SLACK);
        self.encode_into(&mut out, format, options)?;
        Ok(out)
    }

    /// Appends the packet to `out`, and allocates nothing once that is large enough. On failure `out` is as it was.
    #[inline]
    fn encode_into(&self, out: &mut Vec<u8>, format: Format, options: &WriteOptions) -> Result<()> {
        let start = out.len();
        write_payload(self, out, format, options).inspect_err(|_| out.truncate(start))?;
        // packetsmith:if binary
        if format.is_layout() {
            options.checksum.unwrap_or(self.profile().binary_checksum).append(out, start);
        }
        // packetsmith:end
        Ok(())
    }

    /// Reads input that is exactly one packet in this format.
    #[inline]
    fn decode(bytes: &[u8], format: Format, options: &ReadOptions) -> Result<Self> {
        // packetsmith:if binary
        let bytes = if format.is_layout() { binary::strip_checksum::<Self>(bytes, options)? } else { bytes };
        // packetsmith:end
        read_payload(bytes, format, options)
    }

    // packetsmith:if binary
    /// Reads input that is exactly one packet, in whichever binary layout its header names.
    #[inline]
    fn decode_binary(bytes: &[u8], options: &ReadOptions) -> Result<Self> {
        let bytes = binary::strip_checksum::<Self>(bytes, options)?;
        read(Input::Binary(binary::layout_of(bytes)?, bytes), options)
    }
    // packetsmith:end

    // packetsmith:if frames
    /// Writes the packet in a frame, to a new buffer.
    fn encode_frame(&self, format: Format, options: &WriteOptions) -> Result<Vec<u8>> {
        let mut out = Vec::with_capacity(self.size_hint(format) + SLACK);
        self.encode_frame_into(&mut out, format, options)?;
        Ok(out)
    }

    /// Appends the packet in a frame to `out`. On failure `out` is as it was.
    fn encode_frame_into(&self, out: &mut Vec<u8>, format: Format, options: &WriteOptions) -> Result<()> {
        let start = out.len();
        frame::write_frame(self, out, format, options).inspect_err(|_| out.truncate(start))
    }

    /// Reads input that is exactly one frame.
    fn decode_frame(bytes: &[u8], options: &ReadOptions) -> Result<Self> {
        frame::read_frame(bytes, 0, options)
    }
    // packetsmith:end
}

/// Validates and writes a packet, with no checksum.
#[inline]
pub(super) fn write_payload(
    packet: &impl Codec,
    out: &mut Vec<u8>,
    format: Format,
    options: &WriteOptions,
) -> Result<()> {
    require(&packet.profile(), format)?;
    if !options.unchecked {
        Validator::first(packet, Bounds::WRITING)?;
    }
    let start = out.len();
    packet.write_root(out, format)?;
    Bounds::WRITING.packet_size(out.len() - start)
}

/// Reads and validates a packet that has no checksum.
#[inline]
pub(super) fn read_payload<P: Codec>(bytes: &[u8], format: Format, options: &ReadOptions) -> Result<P> {
    require(&P::PROFILE, format)?;
    // packetsmith:if binary
    if format.is_layout() {
        binary::expect_layout(bytes, format)?;
    }
    // packetsmith:end
    let input = match format {
        Format::Json => Input::Json(utf8(bytes)?),
        Format::MsgPack => Input::MsgPack(bytes),
        layout => Input::Binary(layout, bytes),
    };
    read(input, options)
}

/// Reads and validates a packet.
#[inline]
pub fn read<P: Codec>(input: Input<'_>, options: &ReadOptions) -> Result<P> {
    let bounds = Bounds::reading(options);
    require(&P::PROFILE, input.format())?;
    bounds.packet_size(match input {
        Input::Json(text) => text.len(),
        Input::MsgPack(bytes) | Input::Binary(_, bytes) => bytes.len(),
    })?;
    let result = P::read_root(input, options);
    if let (Ok(packet), false) = (&result, options.unchecked) {
        Validator::first(packet, bounds)?;
    }
    result
}

#[inline]
fn require(profile: &Profile, format: Format) -> Result<()> {
    if profile.formats.contains(&format) { Ok(()) } else { Err(format_is_off(format)) }
}
