// packetsmith:file map list any

package packets

import (
	"cmp"
	"slices"
	"sync"
)

// scratch lends room to sort in, without allocating: on the stack for a few elements, and from a pool for more.
type scratch[T any] struct {
	few    [8]T
	pooled *[]T
}

// scratchPools holds a *sync.Pool for each element type T, under the key (*T)(nil).
var scratchPools sync.Map

func scratchPool[T any]() *sync.Pool {
	pool, ok := scratchPools.Load((*T)(nil))
	if !ok {
		pool, _ = scratchPools.LoadOrStore((*T)(nil), &sync.Pool{New: func() any { return new([]T) }})
	}
	return pool.(*sync.Pool)
}

// borrow returns n elements, which are valid until release.
func (s *scratch[T]) borrow(n int) []T {
	if n <= len(s.few) {
		return s.few[:n]
	}
	pooled := scratchPool[T]().Get().(*[]T)
	*pooled = slices.Grow((*pooled)[:0], n)[:n]
	s.pooled = pooled
	return *pooled
}

// release may be left out on a failure, at the cost of an allocation later.
func (s *scratch[T]) release() {
	if s.pooled != nil {
		clear(*s.pooled)
		scratchPool[T]().Put(s.pooled)
	}
}

// sortedKeys returns a map's keys in the order of the wire.
func sortedKeys[K cmp.Ordered, V any](m map[K]V, room *scratch[K]) []K {
	keys := room.borrow(len(m))[:0]
	for key := range m {
		keys = append(keys, key)
	}
	slices.Sort(keys)
	return keys
}
