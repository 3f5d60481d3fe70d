//! Times an operation with Criterion, counts its allocations, and prints the line that the driver reads.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fmt::Debug;
use std::hint::black_box;
use std::path::Path;
use std::time::Duration;
use std::{env, fs};

use cpu_time::ThreadTime;
use criterion::Criterion;

const REPORTS: &str = "target/criterion";

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
}

struct CountingAllocator;

// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for CountingAllocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.realloc(pointer, layout, size) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: CountingAllocator = CountingAllocator;

/// A shape, a format and a library.
pub type Subject<'a> = [&'a str; 3];

pub struct Harness {
    criterion: Criterion,
    filter: String,
}

impl Harness {
    pub fn from_environment() -> Self {
        let seconds = env::var("BENCH_SECONDS").map_or(0.3, |seconds| seconds.parse().unwrap());
        // Criterion would compare with the reports of the last run.
        if Path::new(REPORTS).exists() {
            fs::remove_dir_all(REPORTS).unwrap();
        }
        let criterion = Criterion::default()
            .output_directory(Path::new(REPORTS))
            .warm_up_time(Duration::from_secs_f64(seconds / 4.0))
            .measurement_time(Duration::from_secs_f64(seconds))
            .sample_size(20)
            .nresamples(1001);
        Self { criterion, filter: env::var("BENCH_FILTER").unwrap_or_default() }
    }

    /// Checks that a codec round-trips, and measures both ways.
    pub fn codec<T: PartialEq + Debug>(
        &mut self,
        subject: Subject,
        value: &T,
        encode: impl Fn(&T) -> Vec<u8>,
        decode: impl Fn(&[u8]) -> T,
    ) {
        let bytes = encode(value);
        assert!(decode(&bytes) == *value, "{subject:?} does not round-trip");
        self.measure(subject, "encode", bytes.len(), || encode(black_box(value)));
        self.measure(subject, "decode", bytes.len(), || decode(black_box(&bytes)));
    }

    pub fn measure<T>(&mut self, subject: Subject, operation: &str, size: usize, mut run: impl FnMut() -> T) {
        let words = [&subject[..], &[operation]].concat();
        if !words.join("/").contains(&self.filter) {
            return;
        }
        let id = words.join("-");
        // CPU time, so that other processes do not count.
        let mut time = |iterations| {
            let start = ThreadTime::now();
            (0..iterations).for_each(|_| drop(black_box(run())));
            start.elapsed()
        };
        self.criterion.bench_function(&id, |bencher| bencher.iter_custom(&mut time));
        let before = ALLOCATIONS.get();
        black_box(run());
        let allocations = ALLOCATIONS.get() - before;
        println!("result {} {:.2} {size} {allocations} allocs", words.join(" "), median(&id));
    }
}

/// In nanoseconds.
fn median(id: &str) -> f64 {
    let report = fs::read(format!("{REPORTS}/{id}/new/estimates.json")).unwrap();
    serde_json::from_slice::<serde_json::Value>(&report).unwrap()["median"]["point_estimate"].as_f64().unwrap()
}
