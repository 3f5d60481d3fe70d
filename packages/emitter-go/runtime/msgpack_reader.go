// packetsmith:file msgpack_values

package packets

import (
	"encoding/binary"
	"math"
	"strconv"
)

// msgpackReader reads MessagePack. Its methods take what our writers spell first, and then every other width.
type msgpackReader struct{ decoder }

func (r *msgpackReader) begin(data []byte, mode reading) { r.init(data, mode) }

func (r *msgpackReader) end() *PacketError {
	r.endValue(0, 0)
	return r.err
}

// endValue ends a value that fills the input from start. After a fault it goes over the value again, because broken
// syntax outranks other faults. That spares each method from telling a broken value from one of the wrong type.
func (r *msgpackReader) endValue(start, depth int) {
	fault := r.err
	if fault != nil {
		r.pos, r.depth, r.err = start, depth, nil
		r.skip()
	}
	r.expectEnd()
	if fault != nil {
		r.fail(fault)
	}
}

// peek returns the next tag, or mpUnused at the end.
func (r *msgpackReader) peek() byte {
	if r.pos < len(r.data) {
		return r.data[r.pos]
	}
	return mpUnused
}

type msgpackKind uint8

const (
	mpKindNone msgpackKind = iota
	mpKindNull
	mpKindBool
	mpKindUint
	mpKindInt
	mpKindFloat
	mpKindString
	mpKindBytes
	mpKindExtension
	mpKindList
	mpKindMap
)

func (k msgpackKind) String() string {
	return [...]string{
		"nothing", "null", "a bool", "an integer", "an integer", "a float",
		"a string", "bytes", "an extension", "a list", "a map",
	}[k]
}

// head consumes a tag and the number that comes with it: a length, a count, or the bits of an int64 or float64.
func (r *msgpackReader) head() (msgpackKind, uint64) {
	tag := r.peek()
	if tag == mpUnused {
		r.malformed("expected a value, found the end or the unused byte c1")
		return mpKindNone, 0
	}
	r.pos++
	switch {
	case tag < mpFixMap:
		return mpKindUint, uint64(tag)
	case tag < mpFixList:
		return mpKindMap, uint64(tag - mpFixMap)
	case tag < mpFixString:
		return mpKindList, uint64(tag - mpFixList)
	case tag < mpNull:
		return mpKindString, uint64(tag - mpFixString)
	case tag == mpNull:
		return mpKindNull, 0
	case tag <= mpTrue:
		return mpKindBool, uint64(tag - mpFalse)
	case tag <= mpBytes32:
		return mpKindBytes, r.bigEndian(1 << (tag - mpBytes8))
	case tag <= mpExt32:
		return mpKindExtension, r.bigEndian(1 << (tag - mpExt8))
	case tag == mpFloat32:
		return mpKindFloat, math.Float64bits(float64(math.Float32frombits(uint32(r.bigEndian(4)))))
	case tag == mpFloat64:
		return mpKindFloat, r.bigEndian(8)
	case tag <= mpUint64:
		return mpKindUint, r.bigEndian(1 << (tag - mpUint8))
	case tag <= mpInt64:
		size := uint64(1) << (tag - mpInt8)
		spare := 64 - 8*size
		return mpKindInt, uint64(int64(r.bigEndian(size)<<spare) >> spare)
	case tag <= mpFixExt16:
		return mpKindExtension, 1 << (tag - mpFixExt1)
	case tag <= mpString32:
		return mpKindString, r.bigEndian(1 << (tag - mpString8))
	case tag <= mpList32:
		return mpKindList, r.bigEndian(2 << (tag - mpList16))
	case tag <= mpMap32:
		return mpKindMap, r.bigEndian(2 << (tag - mpMap16))
	}
	return mpKindInt, uint64(int8(tag))
}

func (r *msgpackReader) bigEndian(size uint64) (v uint64) {
	for _, c := range r.take(size) {
		v = v<<8 | uint64(c)
	}
	return v
}

// expect consumes the head of a value of one kind. On failure it returns 0.
func (r *msgpackReader) expect(expected msgpackKind) uint64 {
	kind, n := r.head()
	if kind != expected {
		r.mismatch(expected.String(), kind)
		return 0
	}
	return n
}

func (r *msgpackReader) mismatch(expected string, found msgpackKind) {
	r.fail(errorf(ErrWrongType, "expected %s, found %s", expected, found))
}

// skip passes over one value, which must be well formed.
func (r *msgpackReader) skip() {
	switch kind, n := r.head(); kind {
	case mpKindString:
		r.checkUTF8(r.take(n))
	case mpKindBytes:
		r.take(n)
	case mpKindExtension:
		r.take(1 + n)
	case mpKindList, mpKindMap:
		n = uint64(r.plausible(n))
		if kind == mpKindMap {
			n *= 2
		}
		for r.enter(); n > 0 && r.err == nil; n-- {
			r.skip()
		}
		r.depth--
	}
}

func (r *msgpackReader) bool() bool {
	if tag := r.peek(); tag&^1 == mpFalse {
		r.pos++
		return tag == mpTrue
	}
	return r.expect(mpKindBool) != 0
}

func (r *msgpackReader) number(expected string) number {
	kind, bits := r.head()
	return r.numberOf(kind, bits, expected)
}

func (r *msgpackReader) numberOf(kind msgpackKind, bits uint64, expected string) number {
	switch kind {
	case mpKindUint:
		return number{magnitude: bits}
	case mpKindInt:
		return signedNumber(int64(bits))
	case mpKindFloat:
		return floatNumber(math.Float64frombits(bits))
	}
	r.mismatch(expected, kind)
	return number{}
}

// peekUint32 returns an unsigned integer of up to 32 bits and its size, which is 0 if something else comes next.
func peekUint32(b []byte) (v uint32, size int) {
	switch {
	case len(b) > 0 && b[0] < mpFixMap:
		return uint32(b[0]), 1
	case len(b) > 1 && b[0] == mpUint8:
		return uint32(b[1]), 2
	case len(b) > 2 && b[0] == mpUint16:
		return uint32(b[1])<<8 | uint32(b[2]), 3
	case len(b) > 4 && b[0] == mpUint32:
		return binary.BigEndian.Uint32(b[1:]), 5
	}
	return 0, 0
}

func (r *msgpackReader) uint(most uint64) uint64 {
	if v, size := peekUint32(r.data[r.pos:]); size > 0 && uint64(v) <= most {
		r.pos += size
		return uint64(v)
	}
	return r.toUint(r.number("an integer"), most)
}

func (r *msgpackReader) int(least, most int64) int64 {
	if v, size := peekUint32(r.data[r.pos:]); size > 0 && least <= int64(v) && int64(v) <= most {
		r.pos += size
		return int64(v)
	}
	return r.toInt(r.number("an integer"), least, most)
}

// packetsmith:if float

func (r *msgpackReader) float64() float64 {
	if b := r.data[r.pos:]; len(b) > 8 && b[0] == mpFloat64 {
		r.pos += 9
		return math.Float64frombits(binary.BigEndian.Uint64(b[1:]))
	}
	return r.number("a number").float64()
}

func (r *msgpackReader) float32() float32 {
	if b := r.data[r.pos:]; len(b) > 4 && b[0] == mpFloat32 {
		r.pos += 5
		return math.Float32frombits(binary.BigEndian.Uint32(b[1:]))
	}
	return r.toFloat32(r.float64())
}

// packetsmith:end

// text reads a string without copying it.
func (r *msgpackReader) text() []byte {
	b := r.data[r.pos:]
	if len(b) > 1 {
		start, size := 1, int(b[0]-mpFixString)
		if b[0] == mpString8 {
			start, size = 2, int(b[1])
		}
		if end := start + size; (size < 32 || start == 2) && end <= len(b) {
			r.pos += end
			if isShortASCII(b[start:end]) {
				return b[start:end]
			}
			return r.checkUTF8(b[start:end])
		}
	}
	return r.checkUTF8(r.take(r.expect(mpKindString)))
}

func (r *msgpackReader) string(maxRunes, maxBytes int) string {
	if b := r.data[r.pos:]; len(b) > 0 {
		if n := int(b[0] - mpFixString); n < len(b) && isShortASCII(b[1:1+n]) {
			r.pos += 1 + n
			return r.keepString(b[1:1+n], maxRunes, maxBytes)
		}
	}
	return r.keepString(r.text(), maxRunes, maxBytes)
}

// packetsmith:if bytes any

func (r *msgpackReader) bytes(limit int) []byte {
	return r.keepBytes(r.take(r.expect(mpKindBytes)), limit)
}

// packetsmith:end
// packetsmith:if list map any

func (r *msgpackReader) openList(limit int) itemCursor {
	if tag := r.peek(); tag&0xf0 == mpFixList {
		r.pos++
		return r.openCounted(uint64(tag-mpFixList), limit)
	}
	return r.openCounted(r.expect(mpKindList), limit)
}

func (r *msgpackReader) openMap(limit int) itemCursor {
	kind, count := r.head()
	if kind != mpKindMap && (kind != mpKindList || count > 0) {
		r.mismatch("a map", kind)
	}
	return r.openCounted(count, limit)
}

// embeddedKey reads a key inside an embedded_map, where an integer stands for its decimal string.
func (r *msgpackReader) embeddedKey(maxRunes, maxBytes int) string {
	var digits [20]byte
	start := r.pos
	switch kind, bits := r.head(); kind {
	case mpKindUint:
		return r.keepString(strconv.AppendUint(digits[:0], bits, 10), maxRunes, maxBytes)
	case mpKindInt:
		return r.keepString(strconv.AppendInt(digits[:0], int64(bits), 10), maxRunes, maxBytes)
	}
	if r.err == nil {
		r.pos = start
	}
	return r.string(maxRunes, maxBytes)
}

// packetsmith:end
