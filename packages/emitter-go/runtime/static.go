// packetsmith:file static

package packets

import (
	"encoding/binary"
	"slices"
)

// The static layouts give every value a fixed offset. Each function here takes the input or output from that offset on.

var le = binary.LittleEndian

// appendStatic appends a packet that is all zeros after its header, for its fields to be put into.
func appendStatic(b []byte, header string, size int) []byte {
	start := len(b)
	b = slices.Grow(b, size)[:start+size]
	clear(b[start:])
	copy(b[start:], header)
	return b
}

func putString(b []byte, s string, maxRunes, capacity int) *PacketError {
	if err := checkString(s, maxRunes, capacity); err != nil {
		return err
	}
	le.PutUint32(b, uint32(len(s)))
	copy(b[4:], s)
	return nil
}

// packetsmith:if bytes

func putBytes(b, v []byte, limit int) *PacketError {
	if len(v) > limit {
		return errTooLarge(len(v), limit, "bytes")
	}
	le.PutUint32(b, uint32(len(v)))
	copy(b[4:], v)
	return nil
}

// packetsmith:end

// staticReader reads the static layouts. It never moves, and serves to hold the limits and the first fault.
type staticReader struct{ decoder }

// begin reports whether the input has the layout's size, and so whether every offset is inside it.
func (r *staticReader) begin(data []byte, mode reading, size int) bool {
	r.init(data, mode)
	if len(data) != size {
		r.fail(errorf(ErrMalformed, "expected %d bytes, found %d", size, len(data)))
	}
	return r.err == nil
}

func (r *staticReader) end() *PacketError { return r.err }

func (r *staticReader) openFields(f *fieldCursor, packet *packetInfo) {
	f.begin(packet)
	r.enter()
}

// expectID checks the id that starts a nested packet.
func (r *staticReader) expectID(b []byte, packet *packetInfo) {
	if id := int32(le.Uint32(b)); id != packet.id {
		r.fail(errWrongID(packet.path, id))
	}
}

// present moves to the next field, and reports whether to read it.
func (r *staticReader) present(f *fieldCursor, index int, presence byte) bool {
	if presence == 1 && f.index == index-1 && r.err == nil {
		f.index = index
		return true
	}
	return r.presentAfterGap(f, index, presence)
}

func (r *staticReader) presentAfterGap(f *fieldCursor, index int, presence byte) bool {
	return r.endRun(f) && r.flag(uint64(presence)) && f.startRun(index)
}

func (r *staticReader) closeFields(f *fieldCursor) {
	if !r.closeWhole(f) {
		r.endRun(f)
		r.closePacket(f, 0)
	}
}

// run returns the content of a string or bytes slot.
func (r *staticReader) run(b []byte, capacity int) []byte {
	size := le.Uint32(b)
	if uint64(size) > uint64(capacity) {
		r.fail(errTooLarge(size, capacity, "bytes"))
		return nil
	}
	return b[4 : 4+size]
}

func (r *staticReader) string(b []byte, maxRunes, capacity int) string {
	return r.keepString(r.checkUTF8(r.run(b, capacity)), maxRunes, capacity)
}

// packetsmith:if bytes

func (r *staticReader) bytes(b []byte, limit, capacity int) []byte {
	return r.keepBytes(r.run(b, capacity), limit)
}

// packetsmith:end
// packetsmith:if list map

// openSlots starts on a list or map. The limit is within its capacity.
func (r *staticReader) openSlots(b []byte, limit int) itemCursor {
	return r.openCounted(uint64(le.Uint32(b)), limit)
}

// packetsmith:end
