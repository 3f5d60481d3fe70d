// packetsmith:file security_utils

package packets

import (
	"math"
	"reflect"
)

// These checks are for values that are not in a packet. Each returns nil, or a [*PacketError] with field as its path.

// ValidateInt checks a value against MinInt and MaxInt.
func ValidateInt(value int64, field string, limits SecurityLimits) error {
	return blame(field, checkInt(value, limits.MinInt, limits.MaxInt))
}

// ValidateFloat refuses NaN and the infinities, unless they are allowed.
func ValidateFloat(value float64, field string, allowNaN, allowInfinity bool) error {
	rule := "allow_nan"
	switch {
	case math.IsNaN(value) && !allowNaN:
	case math.IsInf(value, 0) && !allowInfinity:
		rule = "allow_infinity"
	default:
		return nil
	}
	return blame(field, &PacketError{Code: ErrInvalid, Rule: rule, Message: found("expected a finite number", value)})
}

// ValidateString checks that a value is valid UTF-8, and within MaxStringLength.
func ValidateString(value, field string, limits SecurityLimits) error {
	return blame(field, checkString(value, limits.MaxStringLength, unbounded))
}

// ValidateBytes checks a value against MaxBytesLength.
func ValidateBytes(value []byte, field string, limits SecurityLimits) error {
	return validateSize(len(value), limits.MaxBytesLength, "bytes", field)
}

// ValidateList checks a value against MaxListSize.
func ValidateList[T any](value []T, field string, limits SecurityLimits) error {
	return validateSize(len(value), limits.MaxListSize, "elements", field)
}

// ValidateMap checks a value against MaxMapSize.
func ValidateMap[K comparable, V any](value map[K]V, field string, limits SecurityLimits) error {
	return validateSize(len(value), limits.MaxMapSize, "elements", field)
}

// ValidateRequired refuses nil, also as a pointer, slice or map.
func ValidateRequired(value any, field string) error {
	if isNil(reflect.ValueOf(value)) {
		return blame(field, errMissing())
	}
	return nil
}

func validateSize(size, limit int, unit, field string) error {
	if size > limit {
		return blame(field, errTooLarge(size, limit, unit))
	}
	return nil
}

func blame(field string, err *PacketError) error {
	if err == nil {
		return nil
	}
	return err.in(field)
}
