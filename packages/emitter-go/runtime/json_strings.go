// packetsmith:file json

package packets

import (
	"bytes"
	"encoding/base64"
	"math/bits"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"
)

// scanPlain returns the length of the prefix that has no quote, backslash or control character.
// If ascii is true, that prefix is all ASCII.
func scanPlain[T byteSeq](s T) (n int, ascii bool) {
	var seen uint64
	for ; n+8 <= len(s); n += 8 {
		word := load64(s[n:])
		// A subtraction borrows from the high bit of a byte that is too small. The lowest byte so marked is a true match.
		special := (word - lowBits*' ') | ((word ^ lowBits*'"') - lowBits) | ((word ^ lowBits*'\\') - lowBits)
		if special &= ^word & highBits; special != 0 {
			seen |= word & (special - 1) &^ special
			return n + bits.TrailingZeros64(special)/8, seen&highBits == 0
		}
		seen |= word
	}
	for ; n < len(s) && s[n] >= ' ' && s[n] != '"' && s[n] != '\\'; n++ {
		seen |= uint64(s[n])
	}
	return n, seen&highBits == 0
}

// text reads a string without keeping it. The result is valid until the next string is read.
func (r *jsonReader) text() []byte {
	if r.peek() != '"' {
		r.mismatch("a string")
		return nil
	}
	rest := r.data[r.pos+1:]
	n, ascii := scanPlain(rest)
	if n == len(rest) || rest[n] != '"' {
		return r.escapedText()
	}
	r.pos += n + 2
	if ascii {
		return rest[:n]
	}
	return r.checkUTF8(rest[:n])
}

func (r *jsonReader) escapedText() []byte {
	r.pos++
	r.unescaped = r.unescaped[:0]
	for r.err == nil {
		n, _ := scanPlain(r.data[r.pos:])
		r.unescaped = append(r.unescaped, r.checkUTF8(r.take(uint64(n)))...)
		switch {
		case r.accept(`"`):
			return r.unescaped
		case r.accept(`\`):
			r.unescaped = utf8.AppendRune(r.unescaped, r.escape())
		default:
			r.unexpected("the rest of a string")
		}
	}
	return nil
}

// escape reads what follows a backslash.
func (r *jsonReader) escape() rune {
	if i := bytes.IndexByte([]byte(`"\/bfnrt`), r.peek()); i >= 0 {
		r.pos++
		return rune("\"\\/\b\f\n\r\t"[i])
	}
	unit := r.codeUnit("u")
	if !utf16.IsSurrogate(unit) {
		return unit
	}
	pair := utf16.DecodeRune(unit, r.codeUnit(`\u`))
	if pair == utf8.RuneError {
		r.malformed("expected a surrogate pair, found half of one")
	}
	return pair
}

func (r *jsonReader) codeUnit(prefix string) rune {
	if !r.accept(prefix) {
		r.unexpected("an escape")
	}
	digits := r.take(4)
	unit, err := strconv.ParseUint(string(digits), 16, 16)
	if err != nil {
		r.malformed("expected four hex digits, found %s", excerpt(digits))
	}
	return rune(unit)
}

func (r *jsonReader) string(maxRunes, maxBytes int) string {
	return r.keepString(r.text(), maxRunes, maxBytes)
}

func appendJSONString(b []byte, s string, maxRunes, maxBytes int) ([]byte, *PacketError) {
	n, ascii := scanPlain(s)
	if !ascii || n < len(s) || n > min(maxRunes, maxBytes) {
		if err := checkString(s, maxRunes, maxBytes); err != nil {
			return nil, err
		}
	}
	b = append(append(b, '"'), s[:n]...)
	for n < len(s) {
		b, s = appendEscaped(b, s[n]), s[n+1:]
		n, _ = scanPlain(s)
		b = append(b, s[:n]...)
	}
	return append(b, '"'), nil
}

// packetsmith:if bytes

func (r *jsonReader) bytes(limit int) []byte {
	text := r.text()
	digits := text
	if len(text)%4 == 0 {
		digits = bytes.TrimSuffix(bytes.TrimSuffix(text, []byte("=")), []byte("="))
	}
	size := base64.RawStdEncoding.DecodedLen(len(digits))
	if size > limit {
		r.fail(errTooLarge(size, limit, "bytes"))
		return nil
	}
	decoded := make([]byte, size)
	n, err := base64.RawStdEncoding.Decode(decoded, digits)
	if err != nil {
		n, err = base64.RawStdEncoding.Decode(decoded, bytes.Map(standardBase64Digit, digits))
	}
	// The decoder passes over line breaks, which then show in the length.
	if err != nil || n != size || len(digits)%4 == 1 {
		r.fail(errorf(ErrWrongType, "expected base64, found %s", excerpt(text)))
	}
	return decoded
}

func standardBase64Digit(c rune) rune {
	switch c {
	case '-':
		return '+'
	case '_':
		return '/'
	}
	return c
}

func jsonBytesSize(v []byte) int { return base64.StdEncoding.EncodedLen(len(v)) }

func appendJSONBytes(b, v []byte, limit int) ([]byte, *PacketError) {
	if len(v) > limit {
		return nil, errTooLarge(len(v), limit, "bytes")
	}
	return append(base64.StdEncoding.AppendEncode(append(b, '"'), v), '"'), nil
}

// packetsmith:end
