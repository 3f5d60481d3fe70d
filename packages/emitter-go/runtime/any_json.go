// packetsmith:file any
// packetsmith:file json

package packets

import "math"

func (r *jsonReader) any() any {
	switch r.peek() {
	case '"':
		return r.string(r.MaxStringLength, unbounded)
	case 't', 'f':
		return r.bool()
	case 'n':
		r.skip()
		return nil
	case '[':
		items := r.openList(r.MaxListSize)
		list := []any{}
		for r.nextItem(&items) {
			list = append(list, r.any())
		}
		r.closeList(&items)
		return list
	case '{':
		items := r.openMap(r.MaxMapSize)
		entries := map[string]any{}
		for r.nextEntry(&items) {
			if key := r.string(r.MaxStringLength, unbounded); r.afterKey() {
				if entries[key] = r.any(); r.err != nil {
					r.err.at(keySubscript(key))
				}
			}
		}
		r.closeMap(&items)
		return entries
	}
	return r.number("a value").any()
}

func appendJSONAny(b []byte, value any, depth int, embedded bool) ([]byte, *PacketError) {
	var v dynamic
	if err := v.set(value, embedded); err != nil {
		return nil, err
	}
	switch v.kind {
	case dynamicBool:
		return appendJSONBool(b, v.integer != 0), nil
	case dynamicInt:
		return appendJSONInt(b, v.integer), nil
	case dynamicFloat:
		if math.IsNaN(v.float) || math.IsInf(v.float, 0) {
			return nil, errorf(ErrWrongType, "expected a value that JSON can hold, found %v", v.float)
		}
		return appendJSONFloat64(b, v.float), nil
	case dynamicString:
		return appendJSONString(b, v.text, maxStringLength, unbounded)
	case dynamicBytes:
		return nil, errorf(ErrWrongType, "expected a value that JSON can hold, found bytes")
	case dynamicList:
		return appendJSONAnyList(b, v.list, depth, embedded)
	case dynamicMap:
		return appendJSONAnyMap(b, v.entries, depth, embedded)
	}
	return append(b, "null"...), nil
}

func appendJSONAnyList(b []byte, list []any, depth int, embedded bool) (_ []byte, err *PacketError) {
	if err = checkCollection(len(list), maxListSize, depth); err != nil {
		return nil, err
	}
	b = append(b, '[')
	for i, item := range list {
		if i > 0 {
			b = append(b, ',')
		}
		if b, err = appendJSONAny(b, item, depth+1, embedded); err != nil {
			return nil, err.at(subscript(i))
		}
	}
	return append(b, ']'), nil
}

func appendJSONAnyMap(b []byte, entries map[string]any, depth int, embedded bool) (_ []byte, err *PacketError) {
	if err = checkCollection(len(entries), maxMapSize, depth); err != nil {
		return nil, err
	}
	b = append(b, '{')
	var room scratch[string]
	for _, key := range sortedKeys(entries, &room) {
		if b, err = appendJSONString(appendJSONComma(b), key, maxStringLength, unbounded); err != nil {
			return nil, err
		}
		if b, err = appendJSONAny(append(b, ':'), entries[key], depth+1, embedded); err != nil {
			return nil, err.at(keySubscript(key))
		}
	}
	room.release()
	return append(b, '}'), nil
}
