// packetsmith:file json

package packets

// jsonReader reads JSON. Every method that reads a value starts on its first byte, past any white space.
type jsonReader struct{ decoder }

const byteOrderMark = "\xef\xbb\xbf"

func (r *jsonReader) begin(data []byte, mode reading) {
	r.init(data, mode)
	r.rewind()
}

func (r *jsonReader) rewind() {
	r.pos, r.depth, r.err = 0, 0, nil
	r.accept(byteOrderMark)
	r.skipSpace()
}

// end returns the outcome of the read. After a fault it goes over the input again, because broken syntax
// outranks other faults. That spares each method from telling a broken value from one of the wrong type.
func (r *jsonReader) end() *PacketError {
	fault := r.err
	if fault != nil {
		r.rewind()
		r.skip()
	}
	r.skipSpace()
	r.expectEnd()
	if r.err != nil {
		return r.err
	}
	return fault
}

// peek returns the next byte, or 0 at the end.
func (r *jsonReader) peek() byte {
	if r.pos < len(r.data) {
		return r.data[r.pos]
	}
	return 0
}

func (r *jsonReader) skipSpace() {
	for c := r.peek(); c <= ' ' && (c == ' ' || c == '\n' || c == '\t' || c == '\r'); c = r.peek() {
		r.pos++
	}
}

// punctuation consumes c, if it comes next, and the white space around it.
func (r *jsonReader) punctuation(c byte) bool {
	r.skipSpace()
	if r.peek() != c {
		return false
	}
	r.pos++
	r.skipSpace()
	return true
}

func (r *jsonReader) unexpected(expected string) {
	if r.pos == len(r.data) {
		r.malformed("expected %s, found the end", expected)
	} else {
		r.malformed("expected %s, found %q", expected, r.data[r.pos])
	}
}

func (r *jsonReader) mismatch(expected string) {
	found := "a number"
	switch r.peek() {
	case '"':
		found = "a string"
	case '{':
		found = "a map"
	case '[':
		found = "a list"
	case 't', 'f':
		found = "a bool"
	case 'n':
		found = "null"
	}
	r.fail(errorf(ErrWrongType, "expected %s, found %s", expected, found))
}

// open enters a list or map.
func (r *jsonReader) open(opener byte, expected string) bool {
	if r.peek() != opener {
		r.mismatch(expected)
		return false
	}
	r.pos++
	return r.enter()
}

// more moves to the next element of a list or map, or past its end.
func (r *jsonReader) more(closer byte, first bool) bool {
	r.skipSpace()
	switch c := r.peek(); {
	case c == closer:
		r.pos++
		return false
	case first:
		return r.err == nil
	case c == ',':
		r.pos++
		r.skipSpace()
		return true
	}
	r.unexpected("',' or '" + string(rune(closer)) + "'")
	return false
}

// afterKey consumes a colon, and reports whether the value can be read.
func (r *jsonReader) afterKey() bool {
	if !r.punctuation(':') {
		r.unexpected("':'")
	}
	return r.err == nil
}

// key reads a key and its colon. The result is valid until the next string is read.
func (r *jsonReader) key() []byte {
	if r.peek() != '"' {
		r.unexpected("a key")
		return nil
	}
	key := r.text()
	r.afterKey()
	return key
}

// skip passes over one value, which must be well formed.
func (r *jsonReader) skip() {
	switch c := r.peek(); {
	case c == '"':
		r.text()
	case c == '[':
		r.open('[', "a list")
		for first := true; r.more(']', first); first = false {
			r.skip()
		}
		r.depth--
	case c == '{':
		r.open('{', "a map")
		for first := true; r.more('}', first); first = false {
			r.key()
			r.skip()
		}
		r.depth--
	case c == '-' || isDigit(c):
		r.scanNumber()
	case !r.accept("null") && !r.accept("true") && !r.accept("false"):
		r.unexpected("a value")
	}
}

func (r *jsonReader) bool() bool {
	if r.accept("true") {
		return true
	}
	if !r.accept("false") {
		r.mismatch("a bool")
	}
	return false
}

// packetsmith:if list map any

// openList starts on a list. As JSON gives no count, the cursor's is a guess to reserve by, and its state is the limit.
func (r *jsonReader) openList(limit int) itemCursor {
	r.open('[', "a list")
	return r.uncounted(limit)
}

func (r *jsonReader) openMap(limit int) itemCursor {
	if start := r.pos; r.punctuation('[') {
		if r.punctuation(']') {
			r.enter()
			return itemCursor{index: emptyListIndex}
		}
		r.pos = start
	}
	r.open('{', "a map")
	return r.uncounted(limit)
}

// emptyListIndex marks the cursor of an empty list that stands for an empty map.
const emptyListIndex = -2

func (r *jsonReader) uncounted(limit int) itemCursor {
	const guess = 8
	c := itemCursor{index: -1, state: limit}
	if next := r.peek(); next != ']' && next != '}' {
		c.count = max(min(guess, limit), 0)
	}
	return c
}

func (r *jsonReader) nextItem(c *itemCursor) bool { return r.advance(c, ']') }

func (r *jsonReader) nextEntry(c *itemCursor) bool {
	return c.index != emptyListIndex && r.advance(c, '}')
}

func (r *jsonReader) advance(c *itemCursor, closer byte) bool {
	if r.err != nil {
		return false
	}
	if r.more(closer, c.index < 0) {
		if c.index++; c.index < c.state {
			return true
		}
		r.fail(errorf(ErrLimit, "expected at most %d elements, found more", c.state))
	}
	c.index = -1
	return false
}

// packetsmith:end
