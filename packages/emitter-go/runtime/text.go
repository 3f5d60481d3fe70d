package packets

import (
	"encoding/binary"
	"unicode/utf8"
)

type byteSeq interface{ string | []byte }

// Multiplying a byte by lowBits repeats it across a word, so that eight bytes can be tested at once.
const (
	lowBits  = 0x0101010101010101
	highBits = 0x8080808080808080
)

// load64 and load32 compile to one load each.
func load64[T byteSeq](s T) uint64 {
	_ = s[7]
	return uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
		uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
}

func load32[T byteSeq](s T) uint32 {
	_ = s[3]
	return uint32(s[0]) | uint32(s[1])<<8 | uint32(s[2])<<16 | uint32(s[3])<<24
}

// isASCII settles most UTF-8 checks. Its last load overlaps the one before, so it needs no loop over single bytes.
func isASCII[T byteSeq](s T) bool {
	switch n := len(s); {
	case n >= 8:
		seen := load64(s[n-8:])
		for ; len(s) > 32; s = s[32:] {
			seen |= load64(s) | load64(s[8:]) | load64(s[16:]) | load64(s[24:])
		}
		for ; len(s) > 8; s = s[8:] {
			seen |= load64(s)
		}
		return seen&highBits == 0
	case n >= 4:
		return (load32(s)|load32(s[n-4:]))&0x80808080 == 0
	case n > 0:
		return s[0]|s[n/2]|s[n-1] < 0x80
	}
	return true
}

// packetsmith:if msgpack_values tlv

// isShortASCII is small enough to be inlined. It says no to text of fewer than 4 bytes or more than 16.
func isShortASCII(b []byte) bool {
	n := len(b)
	if uint(n-8) <= 8 {
		return (binary.LittleEndian.Uint64(b)|binary.LittleEndian.Uint64(b[n-8:]))&highBits == 0
	}
	return uint(n-4) < 4 && (binary.LittleEndian.Uint32(b)|binary.LittleEndian.Uint32(b[n-4:]))&0x80808080 == 0
}

// appendString appends the content of a string, and admits it.
// Short text is checked and copied by the same two loads, which overlap as far as they must.
func appendString(b []byte, s string, maxRunes, maxBytes int) ([]byte, *PacketError) {
	var ascii bool
	switch n := len(s); {
	case 8 <= n && n <= 16:
		first, last := load64(s), load64(s[n-8:])
		b = binary.LittleEndian.AppendUint64(b, first)
		b, ascii = binary.LittleEndian.AppendUint64(b[:len(b)+n-16], last), (first|last)&highBits == 0
	case 4 <= n && n < 8:
		first, last := load32(s), load32(s[n-4:])
		b = binary.LittleEndian.AppendUint32(b, first)
		b, ascii = binary.LittleEndian.AppendUint32(b[:len(b)+n-8], last), uint64(first|last)&highBits == 0
	case n <= min(maxRunes, maxBytes):
		b, ascii = append(b, s...), isASCII(s)
	default:
		if err := checkString(s, maxRunes, maxBytes); err != nil {
			return nil, err
		}
		return append(b, s...), nil
	}
	if ascii && len(s) <= min(maxRunes, maxBytes) {
		return b, nil
	}
	return b, checkString(s, maxRunes, maxBytes)
}

// packetsmith:end

// checkString admits a string that is to be written.
func checkString(s string, maxRunes, maxBytes int) *PacketError {
	if !utf8.ValidString(s) {
		return errorf(ErrWrongType, "expected valid UTF-8, found %s", excerpt(s))
	}
	if len(s) <= min(maxRunes, maxBytes) {
		return nil
	}
	return checkStringLength(s, maxRunes, maxBytes)
}

func checkStringLength[T byteSeq](s T, maxRunes, maxBytes int) *PacketError {
	if runes := countRunes(s); runes > maxRunes {
		return errTooLarge(runes, maxRunes, "characters")
	}
	if len(s) > maxBytes {
		return errTooLarge(len(s), maxBytes, "bytes")
	}
	return nil
}

// countRunes counts the code points of valid UTF-8.
func countRunes[T byteSeq](s T) int {
	count := 0
	for i := range len(s) {
		if s[i]&0xc0 != 0x80 {
			count++
		}
	}
	return count
}

func isDigit(c byte) bool { return c-'0' <= 9 }

// appendEscaped appends one byte of a string as JSON spells it.
func appendEscaped(b []byte, c byte) []byte {
	const hex = "0123456789abcdef"
	switch c {
	case '"', '\\':
		return append(b, '\\', c)
	case '\b':
		return append(b, `\b`...)
	case '\t':
		return append(b, `\t`...)
	case '\n':
		return append(b, `\n`...)
	case '\f':
		return append(b, `\f`...)
	case '\r':
		return append(b, `\r`...)
	}
	if c < ' ' {
		return append(b, '\\', 'u', '0', '0', hex[c>>4], hex[c&0xf])
	}
	return append(b, c)
}
