use std::io::{self, Cursor, Read, Write};
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use crate::generated::*;
use crate::{reading, record};

fn two_frames() -> (Vec<u8>, [Segment; 2]) {
    let mut writer = FrameWriter::new(Vec::new());
    let segments = [writer.write(&reading(), Format::Packed).unwrap(), writer.write(&record(), Format::Json).unwrap()];
    (writer.into_inner(), segments)
}

fn refusal<T: std::fmt::Debug>(result: Result<T, StreamError>) -> PacketError {
    match result {
        Err(StreamError::Packet(error)) => error,
        other => panic!("expected a packet error, found {other:?}"),
    }
}

#[test]
fn reads_at_a_segment_and_goes_on_after_it() {
    let (bytes, [first, second]) = two_frames();
    let mut reader = FrameReader::new(Cursor::new(bytes));
    assert_eq!(reader.read_at(second).unwrap(), record().into());
    assert_eq!(reader.read_at(first).unwrap(), reading().into());
    assert_eq!(
        reader.next().unwrap().unwrap(),
        Frame { packet: record().into(), format: Format::Json, segment: second }
    );

    let cut = refusal(reader.read_at(Segment { size: ByteCount(20), ..second }));
    assert_eq!((cut.code(), cut.offset()), (ErrorCode::Truncated, Some(second.offset.0)));
    assert_eq!(refusal(reader.read_at(Segment { size: ByteCount(u64::MAX), ..second })).code(), ErrorCode::Limit);
}

#[test]
fn iteration_survives_a_bad_payload_and_ends_at_a_bad_header() {
    let outcomes = |damaged: usize| {
        let (mut bytes, _) = two_frames();
        bytes[damaged] ^= 1;
        FrameReader::new(&bytes[..]).map(|frame| frame.is_ok()).collect::<Vec<_>>()
    };
    assert_eq!(outcomes(15), [false, true]);
    assert_eq!(outcomes(7), [false]);
}

#[test]
fn a_refused_packet_leaves_the_stream_alone() {
    let mut writer = FrameWriter::new(Vec::new()).starting_at(ByteOffset(50));
    assert_eq!(refusal(writer.write(&Reading { level: 200, ..reading() }, Format::Tlv)).code(), ErrorCode::Invalid);
    let segment = writer.write(&reading(), Format::Tlv).unwrap();
    assert_eq!(segment, Segment { offset: ByteOffset(50), size: ByteCount(writer.into_inner().len() as u64) });
}

/// Hands over one byte, and then has none ready.
struct Stuttering<'a>(&'a [u8], bool);

impl Read for Stuttering<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1 = !self.1;
        if self.1 { self.0.read(&mut buffer[..1]) } else { Err(io::ErrorKind::WouldBlock.into()) }
    }
}

#[test]
fn reading_resumes_after_an_io_error() {
    let (bytes, segments) = two_frames();
    let read: Vec<_> = FrameReader::new(Stuttering(&bytes, false)).flatten().map(|frame| frame.segment).collect();
    assert_eq!(read, segments);
}

#[test]
fn tokio_streams_carry_frames() {
    let exchange = async {
        let (near, far) = tokio::io::duplex(4096);
        let segment = FrameWriter::new(near).write_async(&record(), Format::Tlv, &WriteOptions::DEFAULT).await?;
        let mut reader = FrameReader::new(far);
        let frame = Frame { packet: record().into(), format: Format::Tlv, segment };
        assert_eq!(reader.next_event_async().await?, Some(FrameEvent::Frame(frame)));
        assert_eq!(reader.next_event_async().await?, None);
        let (bytes, [_, second]) = two_frames();
        FrameReader::new(Cursor::new(bytes)).read_at_async(second).await
    };
    let Poll::Ready(packet) = pin!(exchange).poll(&mut Context::from_waker(Waker::noop())) else { panic!("it waits") };
    assert_eq!(packet.unwrap(), record().into());
}

#[test]
fn wrappers_count_and_checksum_the_callers_bytes() -> io::Result<()> {
    for (kind, check) in Checksum::ALL.into_iter().zip([0, 0x31, 0x29b1, 0xcbf4_3926, 0xe306_9283]) {
        let mut writer = Checksummed::new(Counted::new(Vec::new()).starting_at(ByteOffset(5)), kind);
        writer.write_all(b"1234")?;
        writer.write_all(b"56789")?;
        assert_eq!(writer.value(), check);
        let counted = writer.finish()?;
        assert_eq!(counted.segment_since(ByteOffset(5)).size, ByteCount(9 + kind.size() as u64));

        let verify = |bytes: &[u8]| {
            let mut reader = Checksummed::new(Counted::new(bytes), kind);
            reader.read_exact(&mut [0; 9])?;
            reader.verify().map(|counted| counted.offset())
        };
        let mut bytes = counted.into_inner();
        assert_eq!(verify(&bytes)?, ByteOffset(bytes.len() as u64));
        bytes[0] ^= 1;
        assert_eq!(verify(&bytes).is_ok(), kind == Checksum::None);
    }
    Ok(())
}
