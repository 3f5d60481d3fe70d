// packetsmith:file list map any

package packets

// itemCursor follows a reader through the elements of a list or the entries of a map.
type itemCursor struct {
	// index is the element being read, or -1.
	index int
	count int
	// state is the reader's own.
	state int
}

// openCounted starts on a list or map whose count came first. On failure it has no elements.
func (d *decoder) openCounted(count uint64, limit int) itemCursor {
	if limit != unbounded && count > uint64(max(limit, 0)) {
		d.fail(errTooLarge(count, limit, "elements"))
	}
	c := itemCursor{index: -1, count: d.plausible(count)}
	if !d.enter() {
		c.count = 0
	}
	return c
}

// reserve returns how many elements to make room for, each of which takes at least size bytes of input.
// All the lists and maps of a read draw on one allowance, so that nested false claims cannot multiply.
func (d *decoder) reserve(c *itemCursor, size int) int {
	n := min(c.count, d.unclaimed/size)
	d.unclaimed -= n * size
	return n
}

// extend adds an element to read a packet into. Unlike append, it does not clear memory that is clear already.
func extend[T any](list []T) []T {
	if len(list) < cap(list) {
		return list[:len(list)+1]
	}
	var zero T
	return append(list, zero)
}

func (d *decoder) nextItem(c *itemCursor) bool {
	if d.err != nil {
		return false
	}
	c.index++
	return c.index < c.count
}

func (d *decoder) closeList(c *itemCursor) {
	d.depth--
	if d.err != nil && c.index >= 0 {
		d.err.at(subscript(c.index))
	}
}

func (d *decoder) nextEntry(c *itemCursor) bool { return d.nextItem(c) }

// afterKey reports whether a map entry's value can be read.
func (d *decoder) afterKey() bool { return d.err == nil }

func (d *decoder) closeMap(*itemCursor) { d.depth-- }
