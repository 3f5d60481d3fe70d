// packetsmith:file msgpack_values

package packets

import (
	"encoding/binary"
	"math"
)

// MessagePack's tags. Within a family, each tag's payload or length is twice as wide as the last one's.
const (
	mpFixMap    = 0x80
	mpFixList   = 0x90
	mpFixString = 0xa0
	mpNull      = 0xc0
	mpUnused    = 0xc1
	mpFalse     = 0xc2
	mpTrue      = 0xc3
	mpBytes8    = 0xc4
	mpBytes32   = 0xc6
	mpExt8      = 0xc7
	mpExt32     = 0xc9
	mpFloat32   = 0xca
	mpFloat64   = 0xcb
	mpUint8     = 0xcc
	mpUint16    = 0xcd
	mpUint32    = 0xce
	mpUint64    = 0xcf
	mpInt8      = 0xd0
	mpInt16     = 0xd1
	mpInt32     = 0xd2
	mpInt64     = 0xd3
	mpFixExt1   = 0xd4
	mpFixExt16  = 0xd8
	mpString8   = 0xd9
	mpString32  = 0xdb
	mpList16    = 0xdc
	mpList32    = 0xdd
	mpMap16     = 0xde
	mpMap32     = 0xdf
	mpNegative  = 0xe0
)

func appendMsgPackBool(b []byte, v bool) []byte { return append(b, mpFalse+boolByte(v)) }

func appendMsgPackUint(b []byte, v uint64) []byte {
	switch {
	case v < mpFixMap:
		return append(b, byte(v))
	case v <= math.MaxUint8:
		return append(b, mpUint8, byte(v))
	case v <= math.MaxUint16:
		return append(b, mpUint16, byte(v>>8), byte(v))
	case v <= math.MaxUint32:
		return append(b, mpUint32, byte(v>>24), byte(v>>16), byte(v>>8), byte(v))
	}
	return binary.BigEndian.AppendUint64(append(b, mpUint64), v)
}

func appendMsgPackInt(b []byte, v int64) []byte {
	switch {
	case -32 <= v && v < mpFixMap:
		return append(b, byte(v))
	case v > 0:
		return appendMsgPackUint(b, uint64(v))
	case v >= math.MinInt8:
		return append(b, mpInt8, byte(v))
	case v >= math.MinInt16:
		return append(b, mpInt16, byte(v>>8), byte(v))
	case v >= math.MinInt32:
		return append(b, mpInt32, byte(v>>24), byte(v>>16), byte(v>>8), byte(v))
	}
	return binary.BigEndian.AppendUint64(append(b, mpInt64), uint64(v))
}

func appendMsgPackFloat32(b []byte, v float32) []byte {
	return binary.BigEndian.AppendUint32(append(b, mpFloat32), float32Bits(v))
}

func appendMsgPackFloat64(b []byte, v float64) []byte {
	bits := float64Bits(v)
	return append(b, mpFloat64, byte(bits>>56), byte(bits>>48), byte(bits>>40), byte(bits>>32),
		byte(bits>>24), byte(bits>>16), byte(bits>>8), byte(bits))
}

// appendMsgPackLength appends a 16-bit length with its tag, or a 32-bit one with the tag after that.
func appendMsgPackLength(b []byte, tag16 byte, n int) []byte {
	if n <= math.MaxUint16 {
		return append(b, tag16, byte(n>>8), byte(n))
	}
	return binary.BigEndian.AppendUint32(append(b, tag16+1), uint32(n))
}

func appendMsgPackList(b []byte, count int) []byte {
	if count < 16 {
		return append(b, mpFixList|byte(count))
	}
	return appendMsgPackLength(b, mpList16, count)
}

func appendMsgPackMap(b []byte, count int) []byte {
	if count < 16 {
		return append(b, mpFixMap|byte(count))
	}
	return appendMsgPackLength(b, mpMap16, count)
}

func appendMsgPackString(b []byte, s string, maxRunes, maxBytes int) ([]byte, *PacketError) {
	switch n := len(s); {
	case n < 32:
		b = append(b, mpFixString|byte(n))
	case n <= math.MaxUint8:
		b = append(b, mpString8, byte(n))
	default:
		b = appendMsgPackLength(b, mpString8+1, n)
	}
	return appendString(b, s, maxRunes, maxBytes)
}

// packetsmith:if bytes any

func appendMsgPackBytes(b, v []byte, limit int) ([]byte, *PacketError) {
	switch n := len(v); {
	case n > limit:
		return nil, errTooLarge(n, limit, "bytes")
	case n <= math.MaxUint8:
		b = append(b, mpBytes8, byte(n))
	default:
		b = appendMsgPackLength(b, mpBytes8+1, n)
	}
	return append(b, v...), nil
}

// packetsmith:end
