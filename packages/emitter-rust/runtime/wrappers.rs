// packetsmith:file checksums
//! Checksums and offsets for the caller's own bytes.

use std::io::{self, Read, Write};
use std::ops::{Add, Sub};

use super::Checksum;

/// A position in a stream, in bytes from its start.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ByteOffset(pub u64);

/// A number of bytes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ByteCount(pub u64);

impl Add<ByteCount> for ByteOffset {
    type Output = Self;

    fn add(self, count: ByteCount) -> Self {
        Self(self.0 + count.0)
    }
}

impl Sub for ByteOffset {
    type Output = ByteCount;

    fn sub(self, earlier: Self) -> ByteCount {
        ByteCount(self.0 - earlier.0)
    }
}

/// A stretch of a stream.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Segment {
    /// Where it starts.
    pub offset: ByteOffset,
    /// How long it is.
    pub size: ByteCount,
}

impl Segment {
    /// The position just past it.
    pub fn end(self) -> ByteOffset {
        self.offset + self.size
    }
}

/// A reader or writer that counts the bytes that pass.
#[derive(Debug)]
pub struct Counted<T> {
    inner: T,
    offset: ByteOffset,
}

impl<T> Counted<T> {
    /// Counts from zero.
    pub fn new(inner: T) -> Self {
        Self { inner, offset: ByteOffset(0) }
    }

    /// Counts from here instead, as when appending to a file.
    #[must_use]
    pub fn starting_at(self, offset: ByteOffset) -> Self {
        Self { offset, ..self }
    }

    /// The position of the next byte.
    pub fn offset(&self) -> ByteOffset {
        self.offset
    }

    /// What has passed since an earlier [`offset`](Self::offset).
    pub fn segment_since(&self, offset: ByteOffset) -> Segment {
        Segment { offset, size: self.offset - offset }
    }

    /// Gives the stream back.
    pub fn into_inner(self) -> T {
        self.inner
    }
}

impl<T: Read> Read for Counted<T> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.inner.read(buffer).inspect(|&count| self.offset.0 += count as u64)
    }
}

impl<T: Write> Write for Counted<T> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.inner.write(bytes).inspect(|&count| self.offset.0 += count as u64)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}

/// A reader or writer that keeps a checksum of the bytes that pass.
#[derive(Debug)]
pub struct Checksummed<T> {
    inner: T,
    kind: Checksum,
    value: u32,
}

impl<T> Checksummed<T> {
    /// Starts with the checksum of no bytes.
    pub fn new(inner: T, kind: Checksum) -> Self {
        Self { inner, kind, value: kind.compute(&[]) }
    }

    /// The checksum so far.
    pub fn value(&self) -> u32 {
        self.value
    }

    /// Writes the checksum after the bytes, and gives the stream back.
    pub fn finish(mut self) -> io::Result<T>
    where
        T: Write,
    {
        self.inner.write_all(&self.value.to_be_bytes()[4 - self.kind.size()..])?;
        Ok(self.inner)
    }

    /// Reads the checksum that follows the bytes, and gives the stream back. A mismatch is an
    /// [`InvalidData`](io::ErrorKind::InvalidData) error that holds a [`PacketError`](super::PacketError).
    pub fn verify(mut self) -> io::Result<T>
    where
        T: Read,
    {
        let stored = &mut [0; 4][..self.kind.size()];
        self.inner.read_exact(stored)?;
        self.kind.compare(stored, self.value)?;
        Ok(self.inner)
    }

    /// Gives the stream back, with no checksum written or read.
    pub fn into_inner(self) -> T {
        self.inner
    }
}

impl<T: Read> Read for Checksummed<T> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.inner.read(buffer).inspect(|&count| self.value = self.kind.update(self.value, &buffer[..count]))
    }
}

impl<T: Write> Write for Checksummed<T> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.inner.write(bytes).inspect(|&count| self.value = self.kind.update(self.value, &bytes[..count]))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}
