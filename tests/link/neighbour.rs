//! Another Rust archive, with the standard library, its allocator and its panic handler.

#[unsafe(no_mangle)]
pub extern "C" fn neighbour_answer() -> i32 {
    std::hint::black_box(42).to_string().parse().unwrap()
}
