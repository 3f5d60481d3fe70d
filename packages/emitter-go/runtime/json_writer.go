// packetsmith:file json

package packets

import (
	"math"
	"strconv"
)

// appendJSONComma separates a field from the one before, where there may be none.
func appendJSONComma(b []byte) []byte {
	if b[len(b)-1] == '{' {
		return b
	}
	return append(b, ',')
}

func appendJSONBool(b []byte, v bool) []byte {
	if v {
		return append(b, "true"...)
	}
	return append(b, "false"...)
}

func appendJSONInt(b []byte, v int64) []byte { return strconv.AppendInt(b, v, 10) }

func appendJSONUint(b []byte, v uint64) []byte { return strconv.AppendUint(b, v, 10) }

func appendJSONQuotedInt(b []byte, v int64) []byte {
	return append(appendJSONInt(append(b, '"'), v), '"')
}

func appendJSONQuotedUint(b []byte, v uint64) []byte {
	return append(appendJSONUint(append(b, '"'), v), '"')
}

// packetsmith:if float any

// appendJSONFloat64 spells a number as ECMAScript does.
func appendJSONFloat64(b []byte, v float64) []byte {
	size := math.Abs(v)
	// No two decimals of up to 15 digits share a float64, so one that reads back is the shortest.
	if millionths := math.Floor(size*1e6 + 0.5); 0 < size && size < 1e9 && millionths/1e6 == size {
		return appendDecimal(b, v < 0, uint64(millionths), 6)
	}
	switch {
	case math.IsNaN(v):
		return append(b, `"NaN"`...)
	case math.IsInf(v, 1):
		return append(b, `"Infinity"`...)
	case math.IsInf(v, -1):
		return append(b, `"-Infinity"`...)
	case v == 0 && math.Signbit(v):
		return append(b, "-0.0"...)
	case v == 0 || 1e-6 <= size && size < 1e21:
		return strconv.AppendFloat(b, v, 'f', -1, 64)
	}
	b = strconv.AppendFloat(b, v, 'e', -1, 64)
	if n := len(b); b[n-4] == 'e' && b[n-2] == '0' {
		return append(b[:n-2], b[n-1])
	}
	return b
}

// appendDecimal appends scaled/10^decimals, without trailing zeros in its fraction.
func appendDecimal(b []byte, negative bool, scaled uint64, decimals int) []byte {
	for ; decimals > 0 && scaled%10 == 0; decimals-- {
		scaled /= 10
	}
	var text [24]byte
	i := len(text)
	for ; scaled > 0 || decimals >= 0; scaled /= 10 {
		i--
		text[i] = '0' + byte(scaled%10)
		if decimals--; decimals == 0 {
			i--
			text[i] = '.'
		}
	}
	if negative {
		b = append(b, '-')
	}
	return append(b, text[i:]...)
}

// packetsmith:end
// packetsmith:if float

// appendJSONFloat32 appends the fewest correctly rounded digits that read back by way of a float64.
// In rare cases those are not the digits that strconv picks for a float32.
func appendJSONFloat32(b []byte, v float32) []byte {
	wide := float64(v)
	size := math.Abs(wide)
	if 1e-3 <= size && size < 1<<24 {
		// Nine digits are at most 11 decimals here, and a float32 times such a power of ten is exact.
		for decimals, scale := range powersOfTen[:12] {
			if scaled := math.RoundToEven(size * scale); float32(scaled/scale) == float32(size) {
				return appendDecimal(b, v < 0, uint64(scaled), decimals)
			}
		}
	}
	if 0 < size && size <= math.MaxFloat32 {
		var text [24]byte
		for decimals := range 9 {
			rounded, _ := strconv.ParseFloat(string(strconv.AppendFloat(text[:0], wide, 'e', decimals, 64)), 64)
			if float32(rounded) == v {
				return appendJSONFloat64(b, rounded)
			}
		}
	}
	return appendJSONFloat64(b, wide)
}

// packetsmith:end
