// packetsmith:file any
// packetsmith:file msgpack_values

package packets

func (r *msgpackReader) any(embedded bool) any {
	switch kind, n := r.head(); kind {
	case mpKindNull:
		return nil
	case mpKindBool:
		return n != 0
	case mpKindString:
		return r.keepString(r.checkUTF8(r.take(n)), r.MaxStringLength, unbounded)
	case mpKindBytes:
		return r.keepBytes(r.take(n), r.MaxBytesLength)
	case mpKindList:
		items := r.openCounted(n, r.MaxListSize)
		list := make([]any, 0, r.reserve(&items, 1))
		for r.nextItem(&items) {
			list = append(list, r.any(embedded))
		}
		r.closeList(&items)
		return list
	case mpKindMap:
		return r.anyMap(r.openCounted(n, r.MaxMapSize), embedded)
	default:
		return r.numberOf(kind, n, "a value").any()
	}
}

func (r *msgpackReader) anyMap(items itemCursor, embedded bool) map[string]any {
	entries := make(map[string]any, r.reserve(&items, 2))
	for r.nextEntry(&items) {
		var key string
		if embedded {
			key = r.embeddedKey(r.MaxStringLength, unbounded)
		} else {
			key = r.string(r.MaxStringLength, unbounded)
		}
		if r.afterKey() {
			if entries[key] = r.any(embedded); r.err != nil {
				r.err.at(keySubscript(key))
			}
		}
	}
	r.closeMap(&items)
	return entries
}

func appendMsgPackAny(b []byte, value any, depth int, embedded bool) ([]byte, *PacketError) {
	var v dynamic
	if err := v.set(value, embedded); err != nil {
		return nil, err
	}
	switch v.kind {
	case dynamicBool:
		return appendMsgPackBool(b, v.integer != 0), nil
	case dynamicInt:
		return appendMsgPackInt(b, v.integer), nil
	case dynamicFloat:
		return appendMsgPackFloat64(b, v.float), nil
	case dynamicString:
		return appendMsgPackString(b, v.text, maxStringLength, unbounded)
	case dynamicBytes:
		return appendMsgPackBytes(b, v.bytes, maxBytesLength)
	case dynamicList:
		return appendMsgPackAnyList(b, v.list, depth, embedded)
	case dynamicMap:
		return appendMsgPackAnyMap(b, v.entries, depth, embedded)
	}
	return append(b, mpNull), nil
}

func appendMsgPackAnyList(b []byte, list []any, depth int, embedded bool) (_ []byte, err *PacketError) {
	if err = checkCollection(len(list), maxListSize, depth); err != nil {
		return nil, err
	}
	b = appendMsgPackList(b, len(list))
	for i, item := range list {
		if b, err = appendMsgPackAny(b, item, depth+1, embedded); err != nil {
			return nil, err.at(subscript(i))
		}
	}
	return b, nil
}

func appendMsgPackAnyMap(b []byte, entries map[string]any, depth int, embedded bool) (_ []byte, err *PacketError) {
	if err = checkCollection(len(entries), maxMapSize, depth); err != nil {
		return nil, err
	}
	b = appendMsgPackMap(b, len(entries))
	var room scratch[string]
	for _, key := range sortedKeys(entries, &room) {
		if b, err = appendMsgPackString(b, key, maxStringLength, unbounded); err != nil {
			return nil, err
		}
		if b, err = appendMsgPackAny(b, entries[key], depth+1, embedded); err != nil {
			return nil, err.at(keySubscript(key))
		}
	}
	room.release()
	return b, nil
}

// packetsmith:if tlv

// any reads the MessagePack that tlv stores such a value as.
func (r *tlvReader) any(embedded bool) any {
	end := r.narrow(r.length())
	if r.err != nil {
		return nil
	}
	inner, start, depth := (*msgpackReader)(r), r.pos, r.depth
	value := inner.any(embedded)
	inner.endValue(start, depth)
	r.widen(end)
	return value
}

func appendTLVAny(b []byte, value any, depth int, embedded bool) ([]byte, *PacketError) {
	start := len(b)
	b, err := appendMsgPackAny(openTLV(b), value, depth, embedded)
	if err != nil {
		return nil, err
	}
	return closeTLV(b, start), nil
}

// packetsmith:end
