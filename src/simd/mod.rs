//! Lanes, and proof that the processor has them. Start with the traits in `lanes`; the other modules implement them.
//!
//! A value of a `Lanes` type proves that the processor has its instructions. Kernels run inside
//! [`Lanes::run`] and are inlined into it, since only there may the compiler use those instructions.

/// Defines methods whose bodies use register-only intrinsics.
#[cfg(zpx_vector)]
macro_rules! registers {
    ($($(#[$doc:meta])* $visibility:vis fn $name:ident($($parameters:tt)*) -> $result:ty $body:block)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        $visibility fn $name($($parameters)*) -> $result {
            // SAFETY: the receiver proves that the instructions exist; they touch no memory.
            unsafe { $body }
        }
    )*};
}

/// Defines a method that tests a vector against a bound. Its intrinsics form one function, which is optimised before it is
/// inlined: the kernels of a debug build have thousands of these tests.
#[cfg(zpx_vector = "avx2")]
macro_rules! lane_test {
    ($features:literal, fn $name:ident($a:ident: $vector:ty, $largest:ident: $bound:ty) $body:block) => {
        #[inline(always)]
        fn $name(self, $a: $vector, $largest: $bound) -> bool {
            #[inline]
            #[target_feature(enable = $features)]
            fn test($a: $vector, $largest: $bound) -> bool $body
            // SAFETY: the receiver proves that the instructions exist; they touch no memory.
            unsafe { test($a, $largest) }
        }
    };
}

/// [`Lanes::run`] for a receiver that proves these features. The kernel goes by raw pointer. Through a reference the
/// compiler would load its captures two at a time, and such a load stalls until the caller's separate stores are done.
#[cfg(zpx_vector)]
macro_rules! run_with {
    ($features:literal, $kernel:expr) => {{
        #[target_feature(enable = $features)]
        unsafe fn enabled<R, K: FnOnce() -> R>(kernel: *const K) -> R {
            // SAFETY: the caller gives up a valid kernel.
            (unsafe { kernel.read() })()
        }
        let kernel = core::mem::ManuallyDrop::new($kernel);
        // SAFETY: the receiver proves the features, and the kernel is not used again.
        unsafe { enabled(&raw const *kernel) }
    }};
}

#[cfg(zpx_vector = "avx2")]
mod avx2;
#[cfg(all(zpx_vector = "avx2", any(test, not(zpx_model))))]
mod avx512;
mod backend;
mod carryless;
#[cfg(zpx_vector = "avx2")]
mod clmul;
#[cfg(zpx_vector)]
mod exact;
#[cfg(all(zpx_vector = "avx2", any(test, not(zpx_model))))]
mod ifma;
mod lanes;
#[cfg(zpx_vector = "avx2")]
mod limbs;
#[cfg(all(zpx_vector = "avx2", any(test, zpx_model)))]
mod model;
#[cfg(all(zpx_vector = "avx2", test))]
mod model_tests;
#[cfg(zpx_vector = "neon")]
mod neon;
#[cfg(zpx_vector = "neon")]
mod pmull;
mod portable;
#[cfg(zpx_vector = "avx2")]
mod x86;

#[cfg(zpx_vector = "avx2")]
use avx2::control;
pub use backend::Backend;

pub(crate) use carryless::{CarrylessLanes, GROUP, PortablePair};
#[cfg(zpx_vector)]
pub(crate) use exact::FloatModulus;
pub(crate) use lanes::*;
#[cfg(zpx_vector = "neon")]
use neon::control;
#[cfg(not(zpx_vector))]
pub(crate) use portable::Native;
pub(crate) use portable::Scalar;
#[cfg(zpx_vector = "avx2")]
pub(crate) use {
    clmul::{FourPairs, OnePair, TwoPairs},
    limbs::{FRACTION_BITS, LimbFactor, LimbModulus, LimbSum},
    x86::{Limbs8, Native},
};
#[cfg(zpx_vector = "neon")]
pub(crate) use {neon::Native, pmull::OnePair};

/// Whether this target has a vector backend.
pub(crate) const HAS_VECTORS: bool = cfg!(zpx_vector);
/// Whether some of its processors have lanes with 52-bit products.
pub(crate) const MAY_HAVE_LIMBS: bool = cfg!(zpx_vector = "avx2");

/// Asks for the memory a little past `items`. Processors do not look ahead across a page by themselves.
#[inline(always)]
pub(crate) fn prefetch_past<T>(items: &[T]) {
    prefetch::<T, FIRST_CACHE>(items, 2048);
}

/// Asks for the bytes that follow `items`, as many as `items` has. They go to the second cache, because the caller reads
/// many rows at once, and those would evict each other from the first.
#[inline(always)]
pub(crate) fn prefetch_next<T>(items: &[T]) {
    prefetch::<T, SECOND_CACHE>(items, size_of_val(items));
}

/// The values of `NEAREST`.
const FIRST_CACHE: bool = true;
const SECOND_CACHE: bool = false;

#[inline(always)]
fn prefetch<T, const NEAREST: bool>(items: &[T], ahead: usize) {
    for offset in (0..size_of_val(items)).step_by(crate::base::scratch::LINE) {
        let _line = items.as_ptr().cast::<i8>().wrapping_add(ahead + offset);
        #[cfg(zpx_vector = "avx2")]
        // SAFETY: every x86-64 processor has it, and it is only a hint: any address will do.
        unsafe {
            use core::arch::x86_64::{_MM_HINT_T0, _MM_HINT_T1, _mm_prefetch};
            if NEAREST { _mm_prefetch::<_MM_HINT_T0>(_line) } else { _mm_prefetch::<_MM_HINT_T1>(_line) }
        };
    }
}
