package packets_test

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"packets"
)

func writeLeaves(w io.Writer, count int8, opts ...packets.Option) (segments []packets.Segment) {
	writer := packets.NewFrameWriter(w, packets.FormatTLV, opts...)
	for n := range count {
		segments = append(segments, must(writer.Write(&packets.Leaf{N: n})))
	}
	return segments
}

func TestReadingAtASegment(t *testing.T) {
	file := bytes.NewBufferString("preamble")
	second := writeLeaves(file, 3, packets.WithOffset(8))[1]
	source := bytes.NewReader(file.Bytes())
	expectEqual(t, must(packets.ReadFrameAt(source, second)).(*packets.Leaf).N, 1)

	_, err := packets.ReadFrameAt(source, packets.Segment{Offset: second.Offset, Size: 1 << 60})
	expectFault(t, err, packets.ErrMalformed, "")
	_, err = packets.ReadFrameAt(source, packets.Segment{Offset: second.Offset, Size: second.Size - 1})
	expectEqual(t, expectFault(t, err, packets.ErrTruncated, "").Offset, int64(second.Offset))
	expectEqual(t, errors.Is(err, io.ErrUnexpectedEOF), true)
}

func TestReaderGoesOnAfterABadPayload(t *testing.T) {
	var stream bytes.Buffer
	segments := writeLeaves(&stream, 2)
	stream.Bytes()[segments[0].End()-1] ^= 1
	reader := packets.NewFrameReader(iotest.DataErrReader(&stream))

	_, segment, err := reader.Read()
	fault := expectFault(t, err, packets.ErrChecksumMismatch, "")
	expectEqual(t, fault.Expected^fault.Actual, 1)
	expectEqual(t, segment, segments[0])
	_, segment, _ = reader.Read()
	expectEqual(t, segment, segments[1])
	_, _, err = reader.Read()
	expectEqual(t, err, io.EOF)
}

func TestReaderGoesOnAfterATimeout(t *testing.T) {
	var stream bytes.Buffer
	segments := writeLeaves(&stream, 1)
	reader := packets.NewFrameReader(iotest.TimeoutReader(iotest.OneByteReader(&stream)))
	_, _, err := reader.Read()
	expectEqual(t, err, iotest.ErrTimeout)
	_, segment, err := reader.Read()
	expectEqual(t, err, nil)
	expectEqual(t, segment, segments[0])
}

func TestWriterSendsNothingOfARefusedPacket(t *testing.T) {
	var stream bytes.Buffer
	writer := packets.NewFrameWriter(&stream, packets.FormatJSON)
	_, err := writer.Write(&packets.Leaf{N: 10})
	expectFault(t, err, packets.ErrInvalid, "n")
	_, err = writer.Write(&packets.Unframed{})
	expectFault(t, err, packets.ErrWrongFormat, "")
	expectEqual(t, stream.Len(), 0)
}

func TestWrappers(t *testing.T) {
	for checksum, expected := range map[packets.Checksum]uint32{
		packets.ChecksumParity: 0x31,
		packets.ChecksumCRC16:  0x29b1,
		packets.ChecksumCRC32:  0xcbf43926,
		packets.ChecksumCRC32C: 0xe3069283,
	} {
		counted := packets.NewCountingReader(iotest.OneByteReader(strings.NewReader("123456789")), 100)
		in := packets.NewChecksumReader(counted, checksum)
		sink := packets.NewCountingWriter(io.Discard, 0)
		out := packets.NewChecksumWriter(sink, checksum)
		must(io.WriteString(out, "x"))
		out.Reset()
		must(io.Copy(out, in))
		expectEqual(t, [3]uint32{in.Sum32(), out.Sum32(), checksum.Sum([]byte("123456789"))}, [3]uint32{expected, expected, expected})
		expectEqual(t, counted.Since(100), packets.Segment{Offset: 100, Size: 9})
		expectEqual(t, sink.Offset(), 10)
	}
}

func TestAPacketsOwnDefaults(t *testing.T) {
	p := &packets.Guarded{N: 7}
	data := must(p.ToBinary(packets.FormatPacked))
	expectEqual(t, len(data), packets.GuardedPackedSize+packets.ChecksumCRC16.Size())
	expectEqual(t, must(packets.GuardedFromBinary(data)).N, 7)
	_, err := packets.GuardedFromFrame(must(p.ToFrame(packets.FormatJSON, packets.WithChecksum(packets.ChecksumNone))))
	expectFault(t, err, packets.ErrChecksumMissing, "")
}
