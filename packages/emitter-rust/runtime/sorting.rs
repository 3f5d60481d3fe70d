//! Puts map entries in wire order without allocating for each map.

use std::cell::RefCell;

/// As many entries as this are sorted on the stack.
const SMALL: usize = 16;

thread_local! {
    /// Empty buffers that earlier calls grew, one for each level of large maps inside large maps.
    static SPARE: RefCell<Vec<Vec<(usize, usize)>>> = const { RefCell::new(Vec::new()) };
}

/// Calls `visit` with the entries, sorted by key.
#[inline]
pub fn with_sorted<'a, K: Ord + 'a, V: 'a, R>(
    entries: impl ExactSizeIterator<Item = (&'a K, &'a V)>,
    visit: impl FnOnce(&[(&'a K, &'a V)]) -> R,
) -> R {
    with_sorted_by(entries, |(a, _), (b, _)| a.cmp(b), visit)
}

/// Calls `visit` with the pairs in the given order.
#[inline]
pub fn with_sorted_by<'a, A: 'a, B: 'a, R>(
    mut pairs: impl ExactSizeIterator<Item = (&'a A, &'a B)>,
    order: impl Fn(&(&'a A, &'a B), &(&'a A, &'a B)) -> std::cmp::Ordering,
    visit: impl FnOnce(&[(&'a A, &'a B)]) -> R,
) -> R {
    let count = pairs.len();
    let Some(first) = pairs.next() else { return visit(&[]) };
    let mut on_stack = [first; SMALL];
    let mut on_heap = Vec::new();
    let sorted = if count <= SMALL {
        on_stack[1..].iter_mut().zip(pairs).for_each(|(slot, pair)| *slot = pair);
        &mut on_stack[..count]
    } else {
        on_heap = recycle(SPARE.try_with(|spare| spare.borrow_mut().pop()).ok().flatten().unwrap_or_default());
        on_heap.push(first);
        on_heap.extend(pairs);
        &mut on_heap[..]
    };
    sorted.sort_unstable_by(order);
    let result = visit(sorted);
    if count > SMALL {
        // This fails only while the thread ends, and then there is no later call to keep the buffer for.
        let _ = SPARE.try_with(|spare| spare.borrow_mut().push(recycle(on_heap)));
    }
    result
}

/// Empties a buffer and changes its element type. `collect` keeps the allocation, as the two types have one layout.
fn recycle<A, B>(buffer: Vec<A>) -> Vec<B> {
    buffer.into_iter().filter_map(|_| None).collect()
}
