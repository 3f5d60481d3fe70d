package packets

import (
	"maps"
	"slices"
)

func equalValues[T comparable](a, b T) bool { return a == b }

// equalFloats takes NaN as equal to itself, so that a packet equals its copy.
func equalFloats[T float32 | float64](a, b T) bool { return a == b || a != a && b != b }

func equalOptional[T any](a, b *T, equal func(a, b T) bool) bool {
	return a == b || a != nil && b != nil && equal(*a, *b)
}

// packetsmith:if list

func equalLists[T any](equal func(a, b T) bool) func(a, b []T) bool {
	return func(a, b []T) bool { return slices.EqualFunc(a, b, equal) }
}

// equalPacketLists compares packets where they lie, rather than copies of them.
func equalPacketLists[T any](equal func(a, b *T) bool) func(a, b []T) bool {
	return func(a, b []T) bool {
		if len(a) != len(b) {
			return false
		}
		for i := range a {
			if !equal(&a[i], &b[i]) {
				return false
			}
		}
		return true
	}
}

// packetsmith:end
// packetsmith:if map

func equalMaps[K comparable, V any](equal func(a, b V) bool) func(a, b map[K]V) bool {
	return func(a, b map[K]V) bool { return maps.EqualFunc(a, b, equal) }
}

// packetsmith:end
