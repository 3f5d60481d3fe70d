use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use crate::generated::{ErrorCode, Format, Packet, Record, Value, WriteOptions};
use crate::{STREAMED, reading, record};

thread_local! {
    static ALLOCATED: Cell<usize> = const { Cell::new(0) };
}

struct CountingAllocator;

// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for CountingAllocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATED.set(ALLOCATED.get() + layout.size());
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: CountingAllocator = CountingAllocator;

fn bytes_allocated_by(run: impl FnOnce()) -> usize {
    let before = ALLOCATED.get();
    run();
    ALLOCATED.get() - before
}

#[track_caller]
fn assert_reuses(packet: &impl Packet, format: Format) {
    let mut out = Vec::new();
    let mut write = || {
        out.clear();
        packet.encode_into(&mut out, format, &WriteOptions::DEFAULT).unwrap();
        packet.encode_frame_into(&mut out, format, &WriteOptions::DEFAULT).unwrap();
    };
    assert_ne!(bytes_allocated_by(&mut write), 0);
    assert_eq!(bytes_allocated_by(&mut write), 0, "{format:?}");
}

#[test]
fn writing_into_a_reused_buffer_allocates_nothing() {
    let keys = || (0..500).map(|number| number.to_string());
    let inner: Value = keys().take(40).map(|key| (key, 1e-30)).collect();
    let large = Record {
        scores: keys().zip(0..).collect(),
        ids: (0..500).collect(),
        extra: Some(keys().take(20).map(|key| (key, inner.clone())).collect()),
        ..record()
    };
    for format in STREAMED {
        assert_reuses(&record(), format);
        assert_reuses(&large, format);
    }
    assert_reuses(&reading(), Format::Packed);
}

#[test]
fn nested_claims_do_not_multiply() {
    let list_of_4096 = [0xdc, 0x10, 0x00];
    let input = [&b"\x81\xa5extra"[..], &list_of_4096.repeat(60), &[0; 4096]].concat();
    let allocated =
        bytes_allocated_by(|| assert_eq!(Record::from_msgpack(&input).unwrap_err().code(), ErrorCode::Malformed));
    // Growing by doubling asks for less than four times what it ends up holding.
    assert!(allocated < 4 * input.len() * size_of::<Value>(), "{allocated} bytes");
}
