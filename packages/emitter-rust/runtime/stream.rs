// packetsmith:file frames
//! Frames over `std::io`.

use std::fmt::{self, Display};
use std::io::{self, Read, Seek, SeekFrom, Write};

use super::{
    AnyPacket, Bounds, ByteCount, ByteOffset, Format, Frame, FrameDecoder, FrameEvent, Packet, PacketError, Result,
    Segment, StreamOptions, WriteOptions, frame,
};

/// Why a frame could not be read from a stream or written to one.
#[derive(Debug)]
pub enum StreamError {
    /// The stream itself failed.
    Io(io::Error),
    /// The frame or its packet was refused.
    Packet(PacketError),
}

impl Display for StreamError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => error.fmt(f),
            Self::Packet(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for StreamError {}

impl From<io::Error> for StreamError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<PacketError> for StreamError {
    fn from(error: PacketError) -> Self {
        Self::Packet(error)
    }
}

impl From<StreamError> for io::Error {
    fn from(error: StreamError) -> Self {
        match error {
            StreamError::Io(error) => error,
            StreamError::Packet(error) => error.into(),
        }
    }
}

/// Writes packets to a stream as frames, each with one call of `write_all`.
#[derive(Debug)]
pub struct FrameWriter<W> {
    pub(super) inner: W,
    pub(super) frame: Vec<u8>,
    offset: ByteOffset,
}

impl<W> FrameWriter<W> {
    /// A writer whose first frame is at offset 0.
    pub fn new(inner: W) -> Self {
        Self { inner, frame: Vec::new(), offset: ByteOffset(0) }
    }

    /// Counts segments from here instead, as when appending to a file.
    #[must_use]
    pub fn starting_at(self, offset: ByteOffset) -> Self {
        Self { offset, ..self }
    }

    /// Where the next frame will start.
    pub fn offset(&self) -> ByteOffset {
        self.offset
    }

    /// The stream, to flush or sync it. Bytes written to it directly are not counted.
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.inner
    }

    /// Gives the stream back.
    pub fn into_inner(self) -> W {
        self.inner
    }

    pub(super) fn encode(&mut self, packet: &impl Packet, format: Format, options: &WriteOptions) -> Result<()> {
        self.frame.clear();
        packet.encode_frame_into(&mut self.frame, format, options)
    }

    /// Counts the encoded frame as written.
    pub(super) fn commit(&mut self) -> Segment {
        let segment = Segment { offset: self.offset, size: ByteCount(self.frame.len() as u64) };
        self.offset = segment.end();
        segment
    }
}

impl<W: Write> FrameWriter<W> {
    /// Validates a packet and writes it with its default checksum. If it is refused, nothing is written.
    pub fn write(&mut self, packet: &impl Packet, format: Format) -> Result<Segment, StreamError> {
        self.write_with(packet, format, &WriteOptions::DEFAULT)
    }

    /// [`write`](Self::write), with options.
    pub fn write_with(
        &mut self,
        packet: &impl Packet,
        format: Format,
        options: &WriteOptions,
    ) -> Result<Segment, StreamError> {
        self.encode(packet, format, options)?;
        self.inner.write_all(&self.frame)?;
        Ok(self.commit())
    }

    /// Flushes the stream.
    pub fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}

/// Reads frames from a stream, which needs no buffer of its own.
///
/// As an iterator it gives the frames alone. It goes on after an error in a payload, and ends after one in a header.
#[derive(Debug)]
pub struct FrameReader<R> {
    pub(super) inner: R,
    pub(super) decoder: FrameDecoder,
}

impl<R> FrameReader<R> {
    /// A reader that validates, and fails at damage.
    pub fn new(inner: R) -> Self {
        Self::with_options(inner, StreamOptions::default())
    }

    /// [`new`](Self::new), with options.
    pub fn with_options(inner: R, options: StreamOptions) -> Self {
        Self { inner, decoder: FrameDecoder::new(options) }
    }

    /// Gives the stream back. Bytes that were read ahead are lost.
    pub fn into_inner(self) -> R {
        self.inner
    }

    /// Forgets what was read ahead, so that reading goes on after the segment.
    pub(super) fn move_past(&mut self, segment: Segment) -> Result<()> {
        let options = self.decoder.options;
        let least_payload = segment.size.0.saturating_sub(frame::MAX_OVERHEAD);
        Bounds::reading(&options.read).packet_size(least_payload.try_into().unwrap_or(usize::MAX))?;
        let start = ByteOffset(segment.offset.0.saturating_add(segment.size.0));
        self.decoder = FrameDecoder::new(StreamOptions { start, ..options });
        Ok(())
    }
}

impl<R: Read> FrameReader<R> {
    /// The next frame or skipped segment, or `None` at a clean end.
    pub fn next_event(&mut self) -> Result<Option<FrameEvent>, StreamError> {
        loop {
            let event = self.decoder.next_event()?;
            if event.is_some() || !self.decoder.wants_input() {
                return Ok(event);
            }
            match self.inner.read(self.decoder.room(1)) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                count => self.decoder.filled(count?),
            }
        }
    }

    /// Reads the frame that fills a segment. Later reads go on after it.
    pub fn read_at(&mut self, segment: Segment) -> Result<AnyPacket, StreamError>
    where
        R: Seek,
    {
        self.move_past(segment)?;
        self.inner.seek(SeekFrom::Start(segment.offset.0))?;
        let mut bytes = Vec::new();
        self.inner.by_ref().take(segment.size.0).read_to_end(&mut bytes)?;
        Ok(frame::read_frame(&bytes, segment.offset.0, &self.decoder.options.read)?)
    }
}

impl<R: Read> Iterator for FrameReader<R> {
    type Item = Result<Frame, StreamError>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            match self.next_event().transpose()? {
                Ok(FrameEvent::Skipped(_)) => {}
                Ok(FrameEvent::Frame(frame)) => return Some(Ok(frame)),
                Err(error) => return Some(Err(error)),
            }
        }
    }
}
