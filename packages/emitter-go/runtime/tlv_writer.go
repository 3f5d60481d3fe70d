// packetsmith:file tlv

package packets

import (
	"encoding/binary"
	"math/bits"
)

// tlvHeaderSize covers the binary header and the body's length.
const tlvHeaderSize = binaryHeaderSize + 4

// endTLV fills in the body's length, for the packet that starts at b[start].
func endTLV(b []byte, start int) {
	binary.LittleEndian.PutUint32(b[start+binaryHeaderSize:], uint32(len(b)-start-tlvHeaderSize))
}

func appendVarint(b []byte, v uint64) []byte {
	const more = 0x80
	switch {
	case v < 1<<7:
		return append(b, byte(v))
	case v < 1<<14:
		return append(b, byte(v)|more, byte(v>>7))
	case v < 1<<21:
		return append(b, byte(v)|more, byte(v>>7)|more, byte(v>>14))
	case v < 1<<28:
		return append(b, byte(v)|more, byte(v>>7)|more, byte(v>>14)|more, byte(v>>21))
	case v < 1<<35:
		return append(b, byte(v)|more, byte(v>>7)|more, byte(v>>14)|more, byte(v>>21)|more, byte(v>>28))
	case v < 1<<56:
		return binary.AppendUvarint(b, v)
	}
	// Doubles and negative integers end up here. Spread their low 56 bits over eight bytes at once.
	low := v&0x0fffffff | v&0x00fffffff0000000<<4
	low = low&0x00003fff00003fff | low&0x0fffc0000fffc000<<2
	low = low&0x007f007f007f007f | low&0x3f803f803f803f80<<1
	b = append(binary.LittleEndian.AppendUint64(b, low|highBits), byte(v>>56))
	if v >= 1<<63 {
		return append(b, 1)
	}
	return b
}

// openTLV leaves one byte for the length of the content that follows.
func openTLV(b []byte) []byte { return append(b, 0) }

// closeTLV fills in the length that was opened at b[at].
// Moving the content when one byte is not enough costs less than measuring it first.
func closeTLV(b []byte, at int) []byte {
	if size := len(b) - at - 1; size < 0x80 {
		b[at] = byte(size)
		return b
	}
	return widenTLV(b, at+1)
}

func widenTLV(b []byte, start int) []byte {
	size := uint64(len(b) - start)
	extra := (bits.Len64(size) - 1) / 7
	b = append(b, b[start:start+extra]...)
	copy(b[start+extra:], b[start:])
	binary.PutUvarint(b[start-1:], size)
	return b
}

func appendTLVString(b []byte, s string, maxRunes, maxBytes int) ([]byte, *PacketError) {
	return appendString(binary.AppendUvarint(b, uint64(len(s))), s, maxRunes, maxBytes)
}

// packetsmith:if bytes

func appendTLVBytes(b, v []byte, limit int) ([]byte, *PacketError) {
	if len(v) > limit {
		return nil, errTooLarge(len(v), limit, "bytes")
	}
	return append(appendVarint(b, uint64(len(v))), v...), nil
}

// packetsmith:end
