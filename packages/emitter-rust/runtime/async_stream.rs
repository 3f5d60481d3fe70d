// packetsmith:file tokio
//! Frames over Tokio's streams.

use std::io::SeekFrom;

use tokio::io::{AsyncRead, AsyncReadExt, AsyncSeek, AsyncSeekExt, AsyncWrite, AsyncWriteExt};

use super::{
    AnyPacket, Format, FrameEvent, FrameReader, FrameWriter, Packet, Segment, StreamError, WriteOptions, frame,
};

impl<W: AsyncWrite + Unpin> FrameWriter<W> {
    /// Like `write_with`. If it is cancelled, part of the frame may have been written.
    pub async fn write_async(
        &mut self,
        packet: &impl Packet,
        format: Format,
        options: &WriteOptions,
    ) -> Result<Segment, StreamError> {
        self.encode(packet, format, options)?;
        self.inner.write_all(&self.frame).await?;
        Ok(self.commit())
    }
}

impl<R: AsyncRead + Unpin> FrameReader<R> {
    /// Like `next_event`. Cancelling it loses nothing, so it can be a branch of `select!`.
    pub async fn next_event_async(&mut self) -> Result<Option<FrameEvent>, StreamError> {
        loop {
            let event = self.decoder.next_event()?;
            if event.is_some() || !self.decoder.wants_input() {
                return Ok(event);
            }
            let count = self.inner.read(self.decoder.room(1)).await?;
            self.decoder.filled(count);
        }
    }

    /// Like `read_at`.
    pub async fn read_at_async(&mut self, segment: Segment) -> Result<AnyPacket, StreamError>
    where
        R: AsyncSeek,
    {
        self.move_past(segment)?;
        self.inner.seek(SeekFrom::Start(segment.offset.0)).await?;
        let mut bytes = Vec::new();
        (&mut self.inner).take(segment.size.0).read_to_end(&mut bytes).await?;
        Ok(frame::read_frame(&bytes, segment.offset.0, &self.decoder.options.read)?)
    }
}
