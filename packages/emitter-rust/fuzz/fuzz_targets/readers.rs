//! Feeds every reader. The first byte picks the reader, the second its options, and the rest is its input.

#![no_main]

use libfuzzer_sys::fuzz_target;
use packets::{
    AnyPacket, Checksum, Format, FrameDecoder, Mix, Packet, ReadOptions, SecurityLimits, StreamOptions, Tree,
    WriteOptions,
};

const UNCHECKED: u8 = 1;
const STRICT: u8 = 2;
const SKIP_DAMAGE: u8 = 4;

fuzz_target!(|data: &[u8]| {
    let [reader, flags, input @ ..] = data else { return };
    let options = ReadOptions {
        unchecked: flags & UNCHECKED != 0,
        limits: if flags & STRICT == 0 { SecurityLimits::DEFAULT } else { SecurityLimits::STRICT },
        ..ReadOptions::DEFAULT
    };
    match Format::from_code(*reader) {
        Some(format) => {
            read::<AnyPacket>(input, format, &options);
            // These take input with no type field too.
            read::<Mix>(input, format, &options);
            read::<Tree>(input, format, &options);
        }
        None => {
            drop(AnyPacket::decode_frame(input, &options));
            let options = StreamOptions { read: options, skip_damage: flags & SKIP_DAMAGE != 0, ..Default::default() };
            assert_eq!(events(input, 1 + usize::from(flags >> 3), options), events(input, usize::MAX, options));
        }
    }
});

/// What is accepted can be written again, and no format changes it on the way.
fn read<P: Packet>(input: &[u8], format: Format, options: &ReadOptions) {
    let Ok(packet) = P::decode(input, format, options) else { return };
    assert!(options.unchecked || packet.validate().is_empty());
    let write = WriteOptions { checksum: Some(Checksum::None), ..WriteOptions::UNCHECKED };
    let read = ReadOptions { checksum: Some(Checksum::None), ..ReadOptions::UNCHECKED };
    let canonical = packet.encode(format, &write).unwrap();
    for other in Format::ALL {
        let Ok(bytes) = packet.encode(other, &write) else { continue };
        assert_eq!(P::decode(&bytes, other, &read).unwrap().encode(format, &write).unwrap(), canonical, "by {other:?}");
    }
}

fn events(input: &[u8], chunk_size: usize, options: StreamOptions) -> Vec<String> {
    let mut decoder = FrameDecoder::new(options);
    let mut events = Vec::new();
    for chunk in input.chunks(chunk_size).map(Some).chain([None]) {
        match chunk {
            Some(chunk) => decoder.push(chunk),
            None => decoder.finish(),
        }
        while let Some(event) = decoder.next_event().transpose() {
            events.push(match event {
                Ok(packets::FrameEvent::Frame(frame)) => format!("{:?}", frame.segment),
                Ok(skipped) => format!("{skipped:?}"),
                Err(error) => error.code().to_string(),
            });
        }
    }
    events
}
