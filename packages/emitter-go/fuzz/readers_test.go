// These targets run inside the package generated from fixtures/schemas/corners.json. See run.sh.
package packets_test

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"io"
	"slices"
	"testing"
	"testing/iotest"

	"packets"
)

var seedPackets = []string{
	`{"packetType":"/c/Mix","n":-70000,"i64":"-9","u64":"18446744073709551615","d":1.5e300,"f":"NaN","b":true,` +
		`"text":"\u00e9\ud83d\ude80\n","raw":"AQI=","at":"2024-03-15T05:00:45.123Z","clock":"14:30:15.000001",` +
		`"local":"2024-02-29 10:30-05:30[A/B]","level":"é","kind":"new","what":[null,{"a":[1,2.5,"x"]}],"loose":{"1":{}},` +
		`"by_u8":{"9":false},"by_u64":{"1":""},"by_int":{"-1":{"k":["low"]}},"octets":[1,255],"flags":[true],"wide":[1],` +
		`"stamps":["0001-01-01T00:00:00Z"],"leaf":{"n":1},"branch":{"n":2,"packetType":"/c/Leaf"},"other":[{}]}`,
	`{"packetType":"/c/Tree","left":{"packetType":"/c/Tree","size":1},"kids":[{"size":2,"extra":null}],` +
		`"named":{"a":{"packetType":"/c/Leaf","n":3}},"size":0}`,
	`{"packetType":"/c/Holder","value":null,"list":["a"],"map":{"x":0.1}}`,
	`{"packetType":"/c/Checks","word":"été","floats":[1,2],"texts":["a"],"blobs":["AQ"],"levels":["low"],` +
		`"moments":["2024-01-01T00:00Z"],"scores":{"a":1},"leaves":{"1":{"n":1}}}`,
	`{"packetType":"/c/Ruled","i":"1","u":"2","d":3,"s":"a","t":"b","from":"01:00","to":"02:00","list":[1]}`,
	`{"packetType":"/c/Padded","first":1,"cube":[[1],[]],"odd":{"a":"1"},"cells":{"1":{"on":true,"big":"1","tail":2}},` +
		`"moments":["2024-01-01T00:00+01:00"],"nothing":[],"name":"x","cell":{"on":false,"big":"2","tail":3}}`,
}

var layouts = []packets.Format{packets.FormatPacked, packets.FormatAligned4, packets.FormatAligned8, packets.FormatTLV}

const frameHeaderSize = 12

// framed writes a packet unchecked. It reports false where the schema or the format rules the packet out.
func framed(p packets.AnyPacket, format packets.Format, checksum packets.Checksum) ([]byte, bool) {
	var frame bytes.Buffer
	_, err := packets.NewFrameWriter(&frame, format, packets.Unchecked(), packets.WithChecksum(checksum)).Write(p)
	return frame.Bytes(), err == nil
}

func seedFrames(f *testing.F, checksum packets.Checksum, formats ...packets.Format) (frames [][]byte) {
	for _, text := range seedPackets {
		p, err := packets.DecodeJSON([]byte(text))
		if err != nil {
			f.Fatal(err)
		}
		for _, format := range formats {
			if frame, ok := framed(p, format, checksum); ok {
				frames = append(frames, frame)
			}
		}
	}
	return frames
}

func addPayloads(f *testing.F, formats ...packets.Format) {
	for _, frame := range seedFrames(f, packets.ChecksumNone, formats...) {
		f.Add(frame[frameHeaderSize:])
	}
}

// checkReader holds a reader to its promises: it fails only with a packet error, a checked read agrees with
// Validate, and what it accepts comes back from every format with the same bytes.
func checkReader(t *testing.T, read func([]byte, ...packets.Option) (packets.AnyPacket, error), data []byte) error {
	p, err := read(data, packets.Unchecked())
	if err != nil {
		expectPacketError(t, err)
		return err
	}
	if _, err := read(data); (err == nil) != (p.Validate() == nil) {
		t.Fatalf("a checked read gives %v, but Validate gives %v", err, p.Validate())
	}
	for format := packets.FormatPacked; format <= packets.FormatJSON; format++ {
		first, ok := framed(p, format, packets.ChecksumNone)
		if !ok {
			continue
		}
		again, err := packets.DecodeFrame(first, packets.Unchecked())
		if err != nil {
			t.Fatalf("%v does not come back from %v: %v", p, format, err)
		}
		if second, _ := framed(again, format, packets.ChecksumNone); !bytes.Equal(first, second) {
			t.Fatalf("%v comes back from %v as %v", p, format, again)
		}
	}
	return nil
}

func expectPacketError(t *testing.T, err error) {
	if fault := new(*packets.PacketError); !errors.As(err, fault) || *fault == nil {
		t.Fatalf("expected a packet error, found %#v", err)
	}
}

func FuzzJSON(f *testing.F) {
	for _, text := range seedPackets {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		err := checkReader(t, packets.DecodeJSON, data)
		refused := errors.Is(err, packets.ErrMalformed) || errors.Is(err, packets.ErrLimit)
		if !refused && !json.Valid(bytes.TrimPrefix(data, []byte("\ufeff"))) {
			t.Fatalf("expected broken JSON to be malformed, found %v", err)
		}
	})
}

func FuzzMsgPack(f *testing.F) {
	addPayloads(f, packets.FormatMsgPack)
	f.Fuzz(func(t *testing.T, data []byte) { _ = checkReader(t, packets.DecodeMsgPack, data) })
}

func FuzzBinary(f *testing.F) {
	addPayloads(f, layouts...)
	f.Fuzz(func(t *testing.T, data []byte) {
		_ = checkReader(t, packets.DecodeBinary, data)
		// Few mutations keep the body's length right, so the input is also tried with that mended.
		if len(data) >= 10 && packets.Format(data[1]) == packets.FormatTLV {
			mended := bytes.Clone(data)
			binary.LittleEndian.PutUint32(mended[6:], uint32(len(data)-10))
			_ = checkReader(t, packets.DecodeBinary, mended)
		}
	})
}

// FuzzStream expects frames and skipped damage to cover the input without gaps, however it is cut into chunks.
func FuzzStream(f *testing.F) {
	for checksum := packets.ChecksumNone; checksum <= packets.ChecksumCRC32C; checksum++ {
		f.Add(bytes.Join(seedFrames(f, checksum, packets.FormatTLV)[1:4], nil))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		whole := segmentsOf(t, bytes.NewReader(data), len(data))
		if bytewise := segmentsOf(t, iotest.OneByteReader(bytes.NewReader(data)), len(data)); !slices.Equal(whole, bytewise) {
			t.Fatalf("the segments are %v, but %v when read a byte at a time", whole, bytewise)
		}
	})
}

func segmentsOf(t *testing.T, stream io.Reader, size int) (segments []packets.Segment) {
	var end packets.ByteOffset
	record := func(segment packets.Segment) {
		if segment.Offset != end || segment.Size <= 0 {
			t.Fatalf("expected a segment at %d, found %v", end, segment)
		}
		segments, end = append(segments, segment), segment.End()
	}
	for reader := packets.NewFrameReader(stream, packets.SkipDamage(record)); ; {
		_, segment, err := reader.Read()
		if (err == io.EOF && int(end) == size) || (errors.Is(err, packets.ErrTruncated) && int(end) < size) {
			return segments
		}
		if err != nil {
			expectPacketError(t, err)
		}
		record(segment)
	}
}
