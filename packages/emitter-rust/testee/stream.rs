// packetsmith:file frames
//! Relays a stream of frames.

use std::io::{self, Read};

use crate::generated::{FrameEvent, FrameReader, FrameWriter, Segment, StreamError, StreamOptions};
use crate::request::{Request, hex};

/// Hands over a few bytes at a time.
struct Chunked<'a> {
    rest: &'a [u8],
    size: usize,
}

impl Read for Chunked<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let size = self.size.min(buffer.len());
        self.rest.read(&mut buffer[..size])
    }
}

pub fn relay(request: &Request) -> String {
    let mut writer = FrameWriter::new(Vec::new());
    let mut events = Vec::new();
    let end = match copy(request, &mut writer, &mut events) {
        Ok(()) => "end".to_owned(),
        Err(StreamError::Io(error)) => panic!("memory failed as a stream: {error}"),
        Err(StreamError::Packet(error)) => match error.offset() {
            Some(offset) => format!("{}:{offset}", error.code()),
            None => format!("error:{}", error.code()),
        },
    };
    events.push(end);
    format!("stream {} {}", hex(&writer.into_inner()), events.join(" "))
}

fn copy(request: &Request, writer: &mut FrameWriter<Vec<u8>>, events: &mut Vec<String>) -> Result<(), StreamError> {
    let source = Chunked { rest: &request.bytes, size: request.chunk_size.max(1) };
    let options = StreamOptions { read: request.read_options, skip_damage: request.skip_damage, ..Default::default() };
    let mut reader = FrameReader::with_options(source, options);
    let describe = |kind: &str, segment: Segment| format!("{kind}:{}:{}", segment.offset.0, segment.size.0);
    while let Some(event) = reader.next_event()? {
        events.push(match event {
            FrameEvent::Skipped(segment) => describe("skipped", segment),
            FrameEvent::Frame(frame) => {
                writer.write_with(&frame.packet, request.output.format, &request.write_options)?;
                describe("frame", frame.segment)
            }
        });
    }
    Ok(())
}
