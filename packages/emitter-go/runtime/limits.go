package packets

import "math"

// SecurityLimits bounds what a reader accepts, checked or not. Start from [DefaultLimits] or [StrictLimits],
// as a zero here means zero, and pass the result to [WithLimits].
type SecurityLimits struct {
	// MinInt and MaxInt bound fields of the schema type int.
	MinInt, MaxInt int64
	// MaxListSize and MaxMapSize count elements.
	MaxListSize, MaxMapSize int
	// MaxStringLength counts code points.
	MaxStringLength int
	// MaxBytesLength bounds fields of the schema type bytes.
	MaxBytesLength int
	// MaxDepth counts each packet, list and map as a level.
	MaxDepth int
	// MaxPacketBytes bounds a whole packet, without its checksum or frame.
	MaxPacketBytes int
}

var defaultLimits = SecurityLimits{
	MinInt:          minInt,
	MaxInt:          maxInt,
	MaxListSize:     maxListSize,
	MaxMapSize:      maxMapSize,
	MaxStringLength: maxStringLength,
	MaxBytesLength:  maxBytesLength,
	MaxDepth:        maxDepth,
	MaxPacketBytes:  maxPacketBytes,
}

// DefaultLimits returns the schema's limits, which hold for every write, and for a read that names no others.
func DefaultLimits() SecurityLimits { return defaultLimits }

// StrictLimits returns tighter limits, for untrusted peers.
func StrictLimits() SecurityLimits { return strictLimits }

// unbounded stands for a limit that does not apply.
const unbounded = math.MaxInt

func errTooLarge[T integer](found T, limit int, unit string) *PacketError {
	return errorf(ErrLimit, "expected at most %d %s, found %d", limit, unit, found)
}

func errTooDeep(limit int) *PacketError {
	return errorf(ErrLimit, "expected at most %d levels of nesting, found more", limit)
}

func errOutside(least, most, found any) *PacketError {
	return errorf(ErrOutOfRange, "expected %v to %v, found %v", least, most, found)
}

// errIntOutside stays out of line, so that its callers are small enough to be inlined.
//
//go:noinline
func errIntOutside(least, most, found int64) *PacketError { return errOutside(least, most, found) }

func checkInt(v, least, most int64) *PacketError {
	if v < least || v > most {
		return errIntOutside(least, most, v)
	}
	return nil
}

// checkCollection admits a list or map that is to be written inside depth levels.
func checkCollection(count, limit, depth int) *PacketError {
	if count <= limit && depth < maxDepth {
		return nil
	}
	return errCollection(count, limit)
}

func errCollection(count, limit int) *PacketError {
	if count > limit {
		return errTooLarge(count, limit, "elements")
	}
	return errTooDeep(maxDepth)
}
