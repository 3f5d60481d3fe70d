// packetsmith:file tlv

package packets

import (
	"encoding/binary"
	"math"
	"math/bits"
)

// tlvReader reads the tlv layout. Inside a value that has a length, data is cut off at the value's end.
type tlvReader struct{ decoder }

// begin moves past the header, which has been checked, and returns the size of the body.
func (r *tlvReader) begin(data []byte, mode reading) int {
	r.init(data, mode)
	r.pos = binaryHeaderSize
	if length := r.take(4); length != nil {
		if claimed := binary.LittleEndian.Uint32(length); uint64(claimed) != uint64(len(data)-r.pos) {
			r.malformed("expected a body of %d bytes, found %d", claimed, len(data)-r.pos)
		}
	}
	return len(data) - r.pos
}

func (r *tlvReader) end() *PacketError { return r.err }

// varint reads a varint of up to 64 bits. A wider one is a fault with the given code.
func (r *tlvReader) varint(overflow ErrorCode) uint64 {
	b := r.data[r.pos:]
	if len(b) > 0 && b[0] < 0x80 {
		r.pos++
		return uint64(b[0])
	}
	var v uint64
	var n int
	if cap(b) >= 8 {
		// Take eight bytes at once, drop those past the varint's last, and squeeze out the high bits.
		word := binary.LittleEndian.Uint64(b[:8])
		last := ^word & highBits
		v = word & (last ^ (last - 1))
		v = v&0x007f007f007f007f | v&0x7f007f007f007f00>>1
		v = v&0x00003fff00003fff | v&0x3fff00003fff0000>>2
		v = v&0x000000000fffffff | v&0x0fffffff00000000>>4
		if size := bits.TrailingZeros64(last)/8 + 1; last != 0 && size <= len(b) {
			r.pos += size
			return v
		}
		n = 8
	}
	for ; n < min(len(b), binary.MaxVarintLen64); n++ {
		v |= uint64(b[n]&0x7f) << (7 * uint(n))
		if b[n] < 0x80 {
			if r.pos += n + 1; n == binary.MaxVarintLen64-1 && b[n] > 1 {
				r.fail(errorf(overflow, "expected at most 64 bits, found more"))
				return 0
			}
			return v
		}
	}
	r.malformed("expected a varint of at most 10 bytes, found no end to it")
	return 0
}

// length reads the size of the content that follows, which must all be there.
func (r *tlvReader) length() int {
	size := r.varint(ErrMalformed)
	if rest := len(r.data) - r.pos; size > uint64(rest) {
		r.malformed("expected %d more bytes, found %d", size, rest)
		return 0
	}
	return int(size)
}

// narrow cuts the input off after size more bytes, and returns its end for widen.
func (r *tlvReader) narrow(size int) (end int) {
	end = len(r.data)
	r.data = r.data[:r.pos+size]
	return end
}

func (r *tlvReader) widen(end int) {
	if r.expectEnd(); r.err == nil {
		r.data = r.data[:end]
	}
}

func (r *tlvReader) bool() bool { return r.flag(r.varint(ErrMalformed)) }

// uint also reads the bits of signed integers that are narrower than 64.
func (r *tlvReader) uint(most uint64) uint64 {
	v := r.varint(ErrOutOfRange)
	if v > most {
		r.fail(errorf(ErrOutOfRange, "expected at most %d bits, found %d", bits.Len64(most), v))
	}
	return v
}

func (r *tlvReader) int32() int32 { return int32(r.uint(math.MaxUint32)) }

func (r *tlvReader) int64() int64 { return int64(r.varint(ErrOutOfRange)) }

func (r *tlvReader) int(least, most int64) int64 { return r.within(r.int64(), least, most) }

// packetsmith:if float

func (r *tlvReader) float32() float32 { return math.Float32frombits(uint32(r.uint(math.MaxUint32))) }

func (r *tlvReader) float64() float64 { return math.Float64frombits(r.varint(ErrOutOfRange)) }

// packetsmith:end

func (r *tlvReader) string(maxRunes, maxBytes int) string {
	if b := r.data[r.pos:]; len(b) > 0 {
		if n := int(b[0]); n < len(b) && isShortASCII(b[1:1+n]) {
			r.pos += 1 + n
			return r.keepString(b[1:1+n], maxRunes, maxBytes)
		}
	}
	return r.keepString(r.checkUTF8(r.take(r.varint(ErrMalformed))), maxRunes, maxBytes)
}

// packetsmith:if bytes

func (r *tlvReader) bytes(limit int) []byte {
	return r.keepBytes(r.take(r.varint(ErrMalformed)), limit)
}

// packetsmith:end
// packetsmith:if list map

// openList starts on a list. The cursor's state is the end of the input around it.
func (r *tlvReader) openList(limit int) itemCursor {
	end := r.narrow(r.length())
	c := r.openCounted(r.varint(ErrMalformed), limit)
	c.state = end
	return c
}

func (r *tlvReader) closeList(c *itemCursor) {
	r.decoder.closeList(c)
	r.widen(c.state)
}

func (r *tlvReader) openMap(limit int) itemCursor { return r.openList(limit) }

func (r *tlvReader) closeMap(c *itemCursor) {
	r.decoder.closeMap(c)
	r.widen(c.state)
}

// packetsmith:end

// memberHeader reads the start of a union: its member's id, and the size of that member's fields.
func (r *tlvReader) memberHeader() (id int32, size int) {
	end := r.narrow(r.length())
	id = r.int32()
	size = len(r.data) - r.pos
	if r.err == nil {
		r.data = r.data[:end]
	}
	return id, size
}

// firstField enters a packet of this size, and moves to the value of a field as nextField does.
// The cursor's state is the end of the input around the packet.
func (r *tlvReader) firstField(f *fieldCursor, packet *packetInfo, size int, firstTag string) bool {
	f.begin(packet)
	f.state = r.narrow(size)
	r.enter()
	if firstTag != "" && r.accept(firstTag) {
		return f.startRun(0)
	}
	return r.nextField(f)
}

// follows moves to the next field's value if its tag comes next.
func (r *tlvReader) follows(f *fieldCursor, tag string) bool {
	if end := r.pos + len(tag); end <= len(r.data) && string(r.data[r.pos:end]) == tag {
		r.pos = end
		f.index++
		return true
	}
	return false
}

// nextField moves to the value of whichever field comes next, or past the end of the packet.
func (r *tlvReader) nextField(f *fieldCursor) bool {
	if r.pos == len(r.data) && r.closeWhole(f) {
		r.data = r.data[:f.state]
		return false
	}
	for r.endRun(f) && r.pos < len(r.data) {
		tag := r.varint(ErrMalformed)
		id, kind := tag>>3, tag&7
		switch index := f.findID(id); {
		case r.err != nil:
		case kind > 1:
			r.malformed("expected kind 0 or 1, found %d", kind)
		case index != noField:
			field := &f.packet.fields[index]
			if uint64(field.tag) == tag {
				return f.startRun(index)
			}
			r.fail(errorf(ErrWrongType, "expected kind %d, found kind %d", field.tag&7, kind).in(field.name))
		case rejectUnknownFields:
			r.fail(errUnknownID(id))
		case kind == 0:
			r.varint(ErrMalformed)
		default:
			r.take(r.varint(ErrMalformed))
		}
	}
	r.closePacket(f, omitsEmpty)
	r.widen(f.state)
	return false
}
