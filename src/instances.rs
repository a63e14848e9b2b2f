//! Compiles each operation once, here, for both widths.
//!
//! A dependent would otherwise compile the generic code itself, under its own profile, and its debug build would run the kernels
//! unoptimised. But the compiler reuses a library's instance of a generic function that is never inlined. So each operation is
//! marked as such, and is named here. `scripts/test-link.sh` checks that a dependent compiles no kernel.

/// Not part of the interface. Nothing calls it, so the linker drops it with the operations that a program does not use.
#[doc(hidden)]
#[inline(never)]
pub fn __instances() {
    core::hint::black_box(include!(concat!(env!("OUT_DIR"), "/operations.rs")));
}
