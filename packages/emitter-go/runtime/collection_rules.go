// packetsmith:file list map any

package packets

import (
	"cmp"
	"slices"
)

// hasDuplicates compares floats as IEEE does: NaN equals nothing, and the two zeros are equal.
func hasDuplicates[T cmp.Ordered](list []T) bool {
	var room scratch[T]
	defer room.release()
	sorted := append(room.borrow(len(list))[:0], list...)
	slices.Sort(sorted)
	return len(slices.Compact(sorted)) < len(list)
}

func hasDuplicatesFunc[T any](list []T, compare func(a, b T) int) bool {
	var room scratch[T]
	defer room.release()
	sorted := append(room.borrow(len(list))[:0], list...)
	slices.SortFunc(sorted, compare)
	for i := 1; i < len(sorted); i++ {
		if compare(sorted[i-1], sorted[i]) == 0 {
			return true
		}
	}
	return false
}

func compareBools(a, b bool) int { return cmp.Compare(boolByte(a), boolByte(b)) }

// depthTest reports whether lists and maps nest more than a given depth in a value, which is itself the first level.
type depthTest[T any] func(value T, than int) bool

func neverDeeper[T any](T, int) bool { return false }

func listDeeper[T any](list []T, than int, item depthTest[T]) bool {
	return than == 0 || slices.ContainsFunc(list, func(v T) bool { return item(v, than-1) })
}

func mapDeeper[K comparable, V any](m map[K]V, than int, item depthTest[V]) bool {
	if than == 0 {
		return true
	}
	for _, v := range m {
		if item(v, than-1) {
			return true
		}
	}
	return false
}

func listsDeeper[T any](item depthTest[T]) depthTest[[]T] {
	return func(list []T, than int) bool { return listDeeper(list, than, item) }
}

func mapsDeeper[K comparable, V any](item depthTest[V]) depthTest[map[K]V] {
	return func(m map[K]V, than int) bool { return mapDeeper(m, than, item) }
}
