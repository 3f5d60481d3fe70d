// packetsmith:file json

package packets

// DecodeJSON reads whichever packet the type field names.
func DecodeJSON(data []byte, opts ...Option) (AnyPacket, error) {
	return result(decodeAnyJSON(data, options(opts).reading()))
}

func decodeAnyJSON(data []byte, mode reading) (AnyPacket, *PacketError) {
	if err := mode.admit(data); err != nil {
		return nil, err
	}
	var r jsonReader
	r.begin(data, mode)
	p := r.identify(r.peekPath())
	if r.err != nil {
		return nil, r.end()
	}
	return p, decodeInto(p, data, FormatJSON, mode)
}

// unmarshalJSON leaves *p as it was after a failure, and for null, as encoding/json expects.
func unmarshalJSON[T any](p *T, data []byte, fromJSON func([]byte, ...Option) (*T, error)) error {
	if string(data) == "null" {
		return nil
	}
	decoded, err := fromJSON(data)
	if err == nil {
		*p = *decoded
	}
	return err
}

// peekPath returns the first type field of the next packet that is not null, without moving. It is nil if there is none.
func (r *jsonReader) peekPath() (path []byte) {
	start := r.pos
	r.open('{', "a packet")
	for first := true; r.more('}', first); first = false {
		if string(r.key()) != typeField {
			r.skip()
		} else if !r.accept("null") {
			path = r.path()
			break
		}
	}
	if r.err == nil {
		r.pos = start
		r.depth--
	}
	return path
}

// path reads the value of a type field. It is nil if that is not a string.
func (r *jsonReader) path() []byte {
	if r.peek() != '"' {
		return nil
	}
	return r.text()
}

// firstField enters a packet, and moves to the value of a field as nextField does.
// The cursor's state is 1 once an entry has been read.
func (r *jsonReader) firstField(f *fieldCursor, packet *packetInfo, typeEntry, firstKey string) bool {
	f.begin(packet)
	if !r.open('{', "a packet") {
		return false
	}
	start := r.pos
	if r.accept(typeEntry) {
		f.state, start = 1, r.pos
		if !r.accept(",") {
			return r.nextField(f)
		}
	}
	if firstKey != "" && r.follows(f, firstKey) {
		f.state = 1
		return true
	}
	r.pos = start
	return r.nextField(f)
}

// follows moves to the next field's value if its key comes next, followed by neither white space nor null.
func (r *jsonReader) follows(f *fieldCursor, key string) bool {
	end := r.pos + len(key)
	if end < len(r.data) && r.data[end] > ' ' && r.data[end] != 'n' && string(r.data[r.pos:end]) == key {
		r.pos = end
		f.index++
		return true
	}
	return false
}

// nextField moves to the value of whichever field comes next, or past the end of the packet.
func (r *jsonReader) nextField(f *fieldCursor) bool {
	if r.peek() == '}' && r.closeWhole(f) {
		r.pos++
		return false
	}
	for r.endRun(f) && r.more('}', f.state == 0) {
		f.state = 1
		key := r.key()
		switch index := f.find(key); {
		case r.err != nil:
		case index != noField:
			if r.peek() != 'n' || !f.unset(index) {
				return f.startRun(index)
			}
			r.skip()
		case string(key) == typeField:
			if !r.accept("null") {
				r.expectPath(f, r.path())
			}
		case rejectUnknownFields:
			r.fail(errUnknownField(string(key)))
		default:
			r.skip()
		}
	}
	r.closePacket(f, 0)
	return false
}
