// packetsmith:file frames
//! Finds the frames in a stream, and does no I/O of its own.

use super::frame::{self, Header};
use super::{AnyPacket, ByteCount, ByteOffset, ErrorCode, Format, PacketError, ReadOptions, Result, Segment};

const FIRST_BUFFER_SIZE: usize = 8192;

/// A packet from a stream.
#[derive(Debug, Clone, PartialEq)]
pub struct Frame {
    /// What the frame carried.
    pub packet: AnyPacket,
    /// The format that it was in.
    pub format: Format,
    /// Where the frame is in the stream.
    pub segment: Segment,
}

/// What comes next in a stream.
#[derive(Debug, Clone, PartialEq)]
pub enum FrameEvent {
    /// A whole frame.
    Frame(Frame),
    /// Damage that was skipped on request.
    Skipped(Segment),
}

/// How to read a stream of frames.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct StreamOptions {
    /// How to read each frame.
    pub read: ReadOptions,
    /// Whether to skip damage up to the next valid header, in place of failing.
    pub skip_damage: bool,
    /// The position of the stream's first byte, which segments count from.
    pub start: ByteOffset,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum State {
    Open,
    /// No more bytes will come.
    Ended,
    /// No more events will come.
    Done,
}

/// Reads frames from chunks of any size, and holds one frame at a time. It suits any event loop or async runtime.
#[derive(Debug)]
pub struct FrameDecoder {
    pub(super) options: StreamOptions,
    state: State,
    /// `buffer[start..end]` is unread, and starts at `offset` in the stream.
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    offset: ByteOffset,
    damage_start: Option<ByteOffset>,
    /// The end of the last damaged frame whose inside has been searched for headers.
    searched_end: ByteOffset,
}

impl FrameDecoder {
    /// A decoder that has seen no bytes.
    pub fn new(options: StreamOptions) -> Self {
        Self {
            options,
            state: State::Open,
            buffer: Vec::new(),
            start: 0,
            end: 0,
            offset: options.start,
            damage_start: None,
            searched_end: options.start,
        }
    }

    /// Adds the stream's next bytes.
    pub fn push(&mut self, chunk: &[u8]) {
        self.room(chunk.len())[..chunk.len()].copy_from_slice(chunk);
        self.end += chunk.len();
    }

    /// Says that the stream has ended. If that is inside a frame, the last event is a
    /// [`Truncated`](ErrorCode::Truncated) error.
    pub fn finish(&mut self) {
        if self.state == State::Open {
            self.state = State::Ended;
        }
    }

    /// Whether more bytes could bring more events. They cannot after the end, or after an error in a header.
    pub fn wants_input(&self) -> bool {
        self.state == State::Open
    }

    /// The next event that the bytes so far complete. After an error in a payload, the decoder is past that frame.
    pub fn next_event(&mut self) -> Result<Option<FrameEvent>> {
        let skip_damage = self.options.skip_damage;
        while self.state != State::Done {
            if skip_damage {
                self.skip(self.unread().iter().take_while(|&&byte| byte != frame::PREFIX[0]).count());
            }
            match Header::parse(self.unread(), &self.options.read) {
                Ok(Some(header)) if header.size <= self.unread().len() => {
                    if let Some(event) = self.take(header)? {
                        return Ok(Some(event));
                    }
                }
                Ok(_) if self.state == State::Open => break,
                // A frame that never ends is damage if another starts inside it, as after a crash and a restart.
                Ok(_) => match skip_damage.then(|| self.next_header()).flatten() {
                    Some(distance) => self.skip(distance),
                    None => return self.report_damage().map_or_else(|| self.close(), |event| Ok(Some(event))),
                },
                Err(_) if skip_damage => self.skip(1),
                Err(error) => {
                    self.state = State::Done;
                    return Err(error);
                }
            }
        }
        Ok(None)
    }

    /// Space for at least `size` more bytes. The buffer grows with what arrives, never with what a header claims.
    pub(super) fn room(&mut self, size: usize) -> &mut [u8] {
        if self.start == self.end || self.buffer.len() - self.end < size {
            self.buffer.copy_within(self.start..self.end, 0);
            (self.start, self.end) = (0, self.end - self.start);
            // Leaving as much room as was moved keeps the moving linear.
            let wanted = (2 * self.end + size).max(FIRST_BUFFER_SIZE);
            self.buffer.resize(wanted.max(self.buffer.len()), 0);
        }
        &mut self.buffer[self.end..]
    }

    /// Takes in what a read has put in [`Self::room`]. A read of nothing is the end.
    pub(super) fn filled(&mut self, count: usize) {
        self.end += count;
        if count == 0 {
            self.finish();
        }
    }

    /// Deals with a frame that has wholly arrived. Gives nothing if it was skipped.
    fn take(&mut self, header: Header) -> Result<Option<FrameEvent>> {
        let segment = Segment { offset: self.offset, size: ByteCount(header.size as u64) };
        let frame = self.start..self.start + header.size;
        let verdict = header.verify::<AnyPacket>(&self.buffer[frame.clone()], &self.options.read);
        let is_damage = |error: &PacketError| error.code() == ErrorCode::ChecksumMismatch;
        if self.options.skip_damage && verdict.as_ref().is_err_and(is_damage) {
            // Searching inside each damaged frame could take quadratic time, so one found that way is skipped whole.
            if self.offset < self.searched_end {
                self.skip(header.size);
            } else {
                self.searched_end = segment.end();
                self.skip(1);
            }
            return Ok(None);
        }
        if let Some(skipped) = self.report_damage() {
            return Ok(Some(skipped));
        }
        self.advance(header.size);
        verdict?;
        let packet = header.read(&self.buffer[frame], &self.options.read)?;
        Ok(Some(FrameEvent::Frame(Frame { packet, format: header.format, segment })))
    }

    fn close(&mut self) -> Result<Option<FrameEvent>> {
        self.state = State::Done;
        match self.unread().len() {
            0 => Ok(None),
            cut => Err(frame::truncated(self.offset.0, cut)),
        }
    }

    fn next_header(&self) -> Option<usize> {
        let unread = self.unread();
        (1..unread.len()).find(|&at| {
            unread[at] == frame::PREFIX[0] && matches!(Header::parse(&unread[at..], &self.options.read), Ok(Some(_)))
        })
    }

    fn report_damage(&mut self) -> Option<FrameEvent> {
        self.damage_start.take().map(|offset| FrameEvent::Skipped(Segment { offset, size: self.offset - offset }))
    }

    fn unread(&self) -> &[u8] {
        &self.buffer[self.start..self.end]
    }

    fn skip(&mut self, size: usize) {
        if size > 0 {
            self.damage_start.get_or_insert(self.offset);
            self.advance(size);
        }
    }

    fn advance(&mut self, size: usize) {
        self.start += size;
        self.offset.0 += size as u64;
    }
}
