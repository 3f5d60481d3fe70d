// packetsmith:file json

package packets

import (
	"bytes"
	"math"
	"strconv"
)

// powersOfTen are those that a float64 holds exactly.
var powersOfTen = [...]float64{
	1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
	1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
}

// numeral is the shape of a JSON number.
type numeral struct {
	// mantissa is the digits before any exponent. It has wrapped around if there are more than maxExactDigits.
	mantissa         uint64
	digits, decimals int
	hasExponent      bool
}

const maxExactDigits = 19

// scanDigits consumes at least one digit, adding each to a mantissa.
func (r *jsonReader) scanDigits(mantissa uint64) (_ uint64, count int) {
	for _, c := range r.data[r.pos:] {
		if !isDigit(c) {
			break
		}
		mantissa = mantissa*10 + uint64(c-'0')
		count++
	}
	if r.pos += count; count == 0 {
		r.unexpected("a digit")
	}
	return mantissa, count
}

func (r *jsonReader) scanNumber() (n numeral) {
	if r.peek() == '-' {
		r.pos++
	}
	if r.peek() == '0' {
		r.pos++
	} else {
		n.mantissa, n.digits = r.scanDigits(0)
	}
	if r.peek() == '.' {
		r.pos++
		n.mantissa, n.decimals = r.scanDigits(n.mantissa)
		n.digits += n.decimals
	}
	if c := r.peek(); c == 'e' || c == 'E' {
		r.pos++
		if c := r.peek(); c == '+' || c == '-' {
			r.pos++
		}
		r.scanDigits(0)
		n.hasExponent = true
	}
	return n
}

func (r *jsonReader) number(expected string) number {
	start, first := r.pos, r.peek()
	negative := first == '-'
	if !negative && !isDigit(first) {
		r.mismatch(expected)
		return number{}
	}
	n := r.scanNumber()
	if n.digits <= maxExactDigits && !n.hasExponent {
		if n.decimals == 0 && (n.mantissa != 0 || !negative) {
			return number{magnitude: n.mantissa, negative: negative}
		}
		if n.mantissa <= maxSafeInt {
			// Both sides are exact, so the division rounds correctly.
			v := float64(n.mantissa) / powersOfTen[n.decimals]
			if negative {
				v = -v
			}
			return floatNumber(v)
		}
	}
	if r.err != nil {
		return number{}
	}
	return r.parseLongNumber(r.data[start:r.pos])
}

func (r *jsonReader) parseLongNumber(text []byte) number {
	if len(text) == maxExactDigits+1 && bytes.IndexAny(text, "-.eE") < 0 {
		if magnitude, err := strconv.ParseUint(string(text), 10, 64); err == nil {
			return number{magnitude: magnitude}
		}
	}
	v, err := strconv.ParseFloat(string(condense(text)), 64)
	if err != nil {
		r.fail(errorf(ErrOutOfRange, "expected a number that a double can hold, found %s", excerpt(text)))
		return number{}
	}
	return floatNumber(v)
}

// condense respells a very long number as a short one that rounds to the same float64.
// Left to itself, strconv misplaces the point past 800 digits, and caps exponents that long runs of zeros would offset.
func condense(text []byte) []byte {
	const decisiveDigits = 770
	if len(text) <= decisiveDigits {
		return text
	}
	var exponent int64
	if at := bytes.IndexAny(text, "eE"); at >= 0 {
		// Out of range, ParseInt gives the nearest value that it can, which is as good.
		exponent, _ = strconv.ParseInt(string(text[at+1:]), 10, 48)
		text = text[:at]
	}
	short := []byte("0.0")
	if text[0] == '-' {
		short, text = []byte("-0.0"), text[1:]
	}
	whole, fraction, _ := bytes.Cut(text, []byte("."))
	digits := bytes.TrimLeft(append(bytes.Clone(whole), fraction...), "0")
	exponent += int64(len(digits)-len(fraction)) + 1
	if digits = bytes.TrimRight(digits, "0"); len(digits) > decisiveDigits {
		digits = append(digits[:decisiveDigits], '1')
	}
	return strconv.AppendInt(append(append(short, digits...), 'e'), exponent, 10)
}

func (r *jsonReader) int(least, most int64) int64 {
	n := r.number("an integer")
	if v, fits := n.int64(); fits && !n.isFloat && least <= v && v <= most {
		return v
	}
	return r.toInt(n, least, most)
}

func (r *jsonReader) uint(most uint64) uint64 {
	n := r.number("an integer")
	if !n.isFloat && !n.negative && n.magnitude <= most {
		return n.magnitude
	}
	return r.toUint(n, most)
}

// quotedInt and quotedUint read 64-bit integers, which are bare numbers only where a double holds them.
func (r *jsonReader) quotedInt() int64 { return r.toInt(r.quoted(), math.MinInt64, math.MaxInt64) }

func (r *jsonReader) quotedUint() uint64 { return r.toUint(r.quoted(), math.MaxUint64) }

func (r *jsonReader) quoted() number {
	if r.peek() == '"' {
		return r.decimal()
	}
	return floatNumber(r.number("an integer").float64())
}

func (r *jsonReader) intKey(least, most int64) int64 { return r.toInt(r.decimal(), least, most) }

func (r *jsonReader) uintKey(most uint64) uint64 { return r.toUint(r.decimal(), most) }

// decimal reads a string that holds an integer in its one canonical spelling.
func (r *jsonReader) decimal() number {
	text := r.text()
	digits, negative := bytes.CutPrefix(text, []byte("-"))
	canonical := len(digits) > 0 && (digits[0] != '0' || len(text) == 1)
	for _, c := range digits {
		canonical = canonical && isDigit(c)
	}
	if !canonical {
		r.fail(errorf(ErrWrongType, "expected a decimal integer, found %s", excerpt(text)))
		return number{}
	}
	magnitude, err := strconv.ParseUint(string(digits), 10, 64)
	if err != nil {
		r.fail(errorf(ErrOutOfRange, "expected at most 64 bits, found %s", excerpt(text)))
	}
	return number{magnitude: magnitude, negative: negative}
}

// packetsmith:if float

func (r *jsonReader) float64() float64 {
	if r.peek() != '"' {
		return r.number("a number").float64()
	}
	text := r.text()
	switch string(text) {
	case "NaN":
		return math.NaN()
	case "Infinity":
		return math.Inf(1)
	case "-Infinity":
		return math.Inf(-1)
	}
	r.fail(errorf(ErrWrongType, "expected a number, found %s", excerpt(text)))
	return 0
}

func (r *jsonReader) float32() float32 { return r.toFloat32(r.float64()) }

// packetsmith:end
