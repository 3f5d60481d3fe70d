package packets

import (
	"math"
	"slices"
	"strconv"
)

// fieldCursor follows a reader through the fields of one packet.
//
// Writers put fields in declaration order, so a generated reader tests for the next field's constant key and falls
// through to its case. That makes a run. Any other key ends the run and is looked up in the packet's table.
type fieldCursor struct {
	packet *packetInfo
	// index is the field being read, or noField. The run that it ends began at runStart.
	index, runStart int
	// state is the reader's own.
	state int
	// seen has a bit for each of the first 64 fields, and seenLater a flag for each of the rest.
	seen      uint64
	seenLater []bool
}

const noField = -1

func (f *fieldCursor) begin(packet *packetInfo) {
	f.packet, f.index = packet, noField
	if later := len(packet.fields) - 64; later > 0 {
		f.seenLater = make([]bool, later)
	}
}

// startRun makes a field the one being read. It returns true, for the reader to pass on.
func (f *fieldCursor) startRun(index int) bool {
	f.index, f.runStart = index, index
	return true
}

func (f *fieldCursor) absent(index int) bool {
	if index >= 64 {
		return !f.seenLater[index-64]
	}
	return f.seen&(1<<index) == 0
}

// closeWhole leaves a packet whose fields all came in one run, as most do, and reports whether this is one.
func (d *decoder) closeWhole(f *fieldCursor) bool {
	if f.runStart != 0 || f.index != len(f.packet.fields)-1 || f.index >= 64 || d.err != nil {
		return false
	}
	f.seen = math.MaxUint64
	d.depth--
	return true
}

// endRun records the fields just read, and reports whether reading can go on. If not, the last one is to blame.
func (d *decoder) endRun(f *fieldCursor) bool {
	if f.index == noField {
		return d.err == nil
	}
	if d.err != nil {
		d.err.in(f.packet.fields[f.index].name)
	}
	f.seen |= 2<<uint(f.index) - 1<<uint(f.runStart)
	for i := max(f.runStart, 64); i <= f.index; i++ {
		f.seenLater[i-64] = true
	}
	f.index = noField
	return d.err == nil
}

// closePacket refuses a packet that lacks a required field, unless the field has one of the excused flags.
func (d *decoder) closePacket(f *fieldCursor, excused fieldFlags) {
	d.depth--
	fields := f.packet.fields
	for i := range fields {
		if fields[i].flags&(required|excused) == required && f.absent(i) {
			d.fail(errMissing().in(fields[i].name))
			return
		}
	}
}

func errUnknownField(name string) *PacketError {
	return errorf(ErrUnknownField, "expected a field of the packet, found an unknown one").in(name)
}

// packetsmith:if json msgpack

// find returns the field that a key stands for, or noField. It tries the fields after the last run first.
func (f *fieldCursor) find(key []byte) int {
	fields := f.packet.fields
	i := f.runStart
	for range fields {
		if fields[i].name == string(key) {
			return i
		}
		for _, alias := range fields[i].aliases {
			if alias == string(key) {
				return i
			}
		}
		if i++; i == len(fields) {
			i = 0
		}
	}
	return noField
}

// unset undoes any earlier occurrence of a field that is now null. It reports false if the field keeps null.
func (f *fieldCursor) unset(index int) bool {
	if index >= 64 {
		f.seenLater[index-64] = false
	} else {
		f.seen &^= 1 << index
	}
	return f.packet.fields[index].flags&keepsNull == 0
}

func (d *decoder) expectPath(f *fieldCursor, path []byte) {
	if string(path) != f.packet.path {
		d.fail(errWrongPath(f.packet.path, path))
	}
}

// packetsmith:end
// packetsmith:if tlv

// findID returns the field that has a tlv id, or noField.
func (f *fieldCursor) findID(id uint64) int {
	fields := f.packet.fields
	if id-1 < uint64(len(fields)) && uint64(fields[id-1].tag>>3) == id {
		return int(id - 1)
	}
	return slices.IndexFunc(fields, func(field fieldInfo) bool { return uint64(field.tag>>3) == id })
}

func errUnknownID(id uint64) *PacketError {
	return errUnknownField("#" + strconv.FormatUint(id, 10))
}

// packetsmith:end
