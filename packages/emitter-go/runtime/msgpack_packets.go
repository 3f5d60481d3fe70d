// packetsmith:file msgpack

package packets

// DecodeMsgPack reads whichever packet the type field names.
func DecodeMsgPack(data []byte, opts ...Option) (AnyPacket, error) {
	return result(decodeAnyMsgPack(data, options(opts).reading()))
}

func decodeAnyMsgPack(data []byte, mode reading) (AnyPacket, *PacketError) {
	if err := mode.admit(data); err != nil {
		return nil, err
	}
	var r msgpackReader
	r.begin(data, mode)
	p := r.identify(r.peekPath())
	if r.err != nil {
		return nil, r.end()
	}
	return p, decodeInto(p, data, FormatMsgPack, mode)
}

// openPacket enters a packet, and returns how many entries it has.
func (r *msgpackReader) openPacket() int {
	count := r.plausible(r.expect(mpKindMap))
	r.enter()
	return count
}

// peekPath returns the first type field of the next packet that is not null, without moving. It is nil if there is none.
func (r *msgpackReader) peekPath() (path []byte) {
	start := r.pos
	for left := r.openPacket(); left > 0 && r.err == nil; left-- {
		if string(r.text()) != typeField || r.peek() == mpNull {
			r.skip()
		} else {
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
func (r *msgpackReader) path() []byte {
	if kind, n := r.head(); kind == mpKindString {
		return r.take(n)
	}
	return nil
}

// firstField enters a packet, and moves to the value of a field as nextField does.
// The cursor's state is the number of entries left.
func (r *msgpackReader) firstField(f *fieldCursor, packet *packetInfo, typeEntry, firstKey string) bool {
	f.begin(packet)
	if tag := r.peek(); tag&0xf0 == mpFixMap && r.depth < r.MaxDepth {
		f.state = int(tag - mpFixMap)
		r.pos++
		r.depth++
	} else {
		f.state = r.openPacket()
	}
	if f.state > 0 && r.accept(typeEntry) {
		f.state--
	}
	return firstKey != "" && r.follows(f, firstKey) || r.nextField(f)
}

// follows moves to the next field's value if its key comes next, and the value is not null.
func (r *msgpackReader) follows(f *fieldCursor, key string) bool {
	end := r.pos + len(key)
	if f.state > 0 && end < len(r.data) && r.data[end] != mpNull && string(r.data[r.pos:end]) == key {
		r.pos = end
		f.state--
		f.index++
		return true
	}
	return false
}

// nextField moves to the value of whichever field comes next, or past the end of the packet.
func (r *msgpackReader) nextField(f *fieldCursor) bool {
	if f.state == 0 && r.closeWhole(f) {
		return false
	}
	for r.endRun(f) && f.state > 0 {
		f.state--
		key := r.text()
		switch index := f.find(key); {
		case r.err != nil:
		case index != noField:
			if r.peek() != mpNull || !f.unset(index) {
				return f.startRun(index)
			}
			r.skip()
		case string(key) == typeField:
			if !r.accept("\xc0") {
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
