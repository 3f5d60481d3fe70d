// packetsmith:file json msgpack_values

package packets

import "math"

// number is a JSON or MessagePack number as it was spelled, before it meets its field's type.
type number struct {
	// An integer has a magnitude and a sign.
	magnitude uint64
	negative  bool
	isFloat   bool
	float     float64
}

// maxSafeInt is the last integer that no other rounds to as a float64.
const maxSafeInt = 1<<53 - 1

func signedNumber(v int64) number {
	if v < 0 {
		return number{magnitude: -uint64(v), negative: true}
	}
	return number{magnitude: uint64(v)}
}

func floatNumber(v float64) number { return number{isFloat: true, float: v} }

func (n number) float64() float64 {
	switch {
	case n.isFloat:
		return n.float
	case n.negative:
		return -float64(n.magnitude)
	}
	return float64(n.magnitude)
}

// int64 converts an integer, and reports whether it fits.
func (n number) int64() (int64, bool) {
	if n.negative {
		return -int64(n.magnitude), n.magnitude <= 1<<63
	}
	return int64(n.magnitude), n.magnitude <= math.MaxInt64
}

// value returns the number as a message shows it.
func (n number) value() any {
	if v, fits := n.int64(); fits && !n.isFloat {
		return v
	}
	if n.isFloat || n.negative {
		return n.float64()
	}
	return n.magnitude
}

// whole turns a float into the integer that it equals.
func (d *decoder) whole(n number) number {
	switch v := n.float; {
	case !n.isFloat:
		return n
	case v != math.Trunc(v) || math.IsInf(v, 0):
		d.fail(errorf(ErrWrongType, "expected an integer, found %v", v))
	case math.Abs(v) > maxSafeInt:
		d.fail(errorf(ErrOutOfRange, "expected a number within 2^53, where doubles are exact, found %v", v))
	default:
		return signedNumber(int64(v))
	}
	return number{}
}

func (d *decoder) toInt(n number, least, most int64) int64 {
	n = d.whole(n)
	v, fits := n.int64()
	if !fits || v < least || v > most {
		d.fail(errOutside(least, most, n.value()))
	}
	return v
}

func (d *decoder) toUint(n number, most uint64) uint64 {
	n = d.whole(n)
	if n.negative || n.magnitude > most {
		d.fail(errOutside(0, most, n.value()))
	}
	return n.magnitude
}

func (d *decoder) toFloat32(v float64) float32 {
	// Values from halfway between the largest float32 and 2^128 round to an infinity.
	const overflow = 0x1p128 - 0x1p103
	if math.Abs(v) >= overflow && !math.IsInf(v, 0) {
		d.fail(errorf(ErrOutOfRange, "expected a float32, found %v", v))
		return 0
	}
	return float32(v)
}
