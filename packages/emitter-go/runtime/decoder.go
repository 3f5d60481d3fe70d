package packets

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// reading is what one read has been asked for.
type reading struct {
	*SecurityLimits
	checked bool
}

func (m reading) admit(data []byte) *PacketError {
	if len(data) > m.MaxPacketBytes {
		return errTooLarge(len(data), m.MaxPacketBytes, "bytes")
	}
	return nil
}

// own returns a limit that a field's max has widened. A checked read leaves the excess to that rule.
func (m reading) own(limit int) int {
	if m.checked {
		return unbounded
	}
	return limit
}

// ownInt does the same for one end of an int's range.
func (m reading) ownInt(limit, widest int64) int64 {
	if m.checked {
		return widest
	}
	return limit
}

// decoder is what the readers of all formats share.
//
// The first fault sticks, and empties the input. Later reads then give zeros and loops end, so generated code
// tests for a fault once for each packet or element, rather than once for each value.
type decoder struct {
	reading
	data  []byte
	pos   int
	depth int
	err   *PacketError
	// unclaimed is how much of the input no list or map has yet reserved memory on the strength of.
	unclaimed int
	block     strings.Builder
	// packetsmith:if json

	// unescaped holds the last JSON string that had escapes.
	unescaped []byte
	// packetsmith:end
}

func (d *decoder) init(data []byte, mode reading) {
	d.reading, d.data, d.unclaimed = mode, data[:len(data):len(data)], len(data)
}

func (d *decoder) fail(err *PacketError) {
	if d.err == nil {
		d.err = err
	}
	d.pos = len(d.data)
}

func (d *decoder) malformed(format string, args ...any) {
	if d.err == nil {
		d.fail(errorf(ErrMalformed, "%s at offset %d", fmt.Sprintf(format, args...), d.pos))
	}
}

// take consumes n bytes, and returns them without copying.
func (d *decoder) take(n uint64) []byte {
	rest := d.data[d.pos:]
	if n > uint64(len(rest)) {
		d.malformed("expected %d more bytes, found %d", n, len(rest))
		return nil
	}
	d.pos += int(n)
	return rest[:n]
}

// accept consumes constant bytes, if they come next.
func (d *decoder) accept(constant string) bool {
	rest := d.data[d.pos:]
	if len(rest) < len(constant) || rest[0] != constant[0] || string(rest[:len(constant)]) != constant {
		return false
	}
	d.pos += len(constant)
	return true
}

func (d *decoder) expectEnd() {
	if d.pos < len(d.data) {
		d.malformed("expected the end, found %d more bytes", len(d.data)-d.pos)
	}
}

// enter goes one level deeper, and reports whether reading can go on.
func (d *decoder) enter() bool {
	if d.depth++; d.depth > d.MaxDepth {
		d.tooDeep()
	}
	return d.err == nil
}

func (d *decoder) tooDeep() { d.fail(errTooDeep(d.MaxDepth)) }

func (d *decoder) within(v, least, most int64) int64 {
	if v < least || v > most {
		d.fail(errIntOutside(least, most, v))
	}
	return v
}

// checkUTF8 returns text, or nil if it is not valid.
func (d *decoder) checkUTF8(text []byte) []byte {
	if isASCII(text) || utf8.Valid(text) {
		return text
	}
	d.malformed("expected valid UTF-8, found %s", excerpt(text))
	return nil
}

// Short strings are cut from shared blocks, as allocating each one would take longer than the rest of a read.
// A string that outlives its packet keeps its block alive.
const (
	minStringBlockSize = 32
	maxStringBlockSize = 1024
	maxSharedString    = 256
)

// keepString copies valid UTF-8 out of the input.
func (d *decoder) keepString(text []byte, maxRunes, maxBytes int) string {
	start := d.block.Len()
	if len(text) > maxRunes || len(text) > maxBytes || len(text) > d.block.Cap()-start {
		return d.keepStringSlowly(text, maxRunes, maxBytes)
	}
	d.block.Write(text)
	return d.block.String()[start:]
}

// keepStringSlowly takes text that may be past a limit, or that the block has no room for.
func (d *decoder) keepStringSlowly(text []byte, maxRunes, maxBytes int) string {
	if len(text) > min(maxRunes, maxBytes) {
		if err := checkStringLength(text, maxRunes, maxBytes); err != nil {
			d.fail(err)
			return ""
		}
		return string(text)
	}
	rest := cap(d.data) - d.pos
	if len(text) > maxSharedString || rest < minStringBlockSize {
		return string(text)
	}
	d.block.Reset()
	d.block.Grow(min(maxStringBlockSize, len(text)+rest))
	d.block.Write(text)
	return d.block.String()
}

// packetsmith:if bytes any

// keepBytes copies bytes out of the input. The result is not nil, which would mean unset.
func (d *decoder) keepBytes(run []byte, limit int) []byte {
	if len(run) > limit {
		d.fail(errTooLarge(len(run), limit, "bytes"))
		return nil
	}
	return append([]byte{}, run...)
}

// packetsmith:end

// plausible returns a count of elements, or 0 if the rest of the input cannot hold a byte for each.
func (d *decoder) plausible(count uint64) int {
	if rest := len(d.data) - d.pos; count > uint64(rest) {
		d.malformed("expected %d elements, found %d bytes", count, rest)
		return 0
	}
	return int(count)
}
