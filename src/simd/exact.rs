//! Exact arithmetic modulo any m < 2^50 on integers held in `f64` lanes.

use super::control;
use super::{FloatLanes, Lanes};

/// Adding and subtracting it rounds a value of magnitude up to 2^51 to an integer.
const ROUNDER: f64 = (3u64 << 51) as f64;

#[derive(Clone, Copy)]
pub(crate) struct FloatModulus<L> {
    pub lanes: L,
    /// The bits of m and of 1/m.
    pub modulus: u64,
    pub reciprocal: u64,
}

impl<L: FloatLanes> FloatModulus<L> {
    inline_always! {
        /// For assertions: whether no lane's magnitude exceeds this multiple of m.
        pub fn is_within(self, a: L::Vector, multiple: f64) -> bool {
            self.lanes.magnitudes_at_most(a, multiple * f64::from_bits(self.modulus))
        }

        /// The integer nearest to a·b.
        pub fn rounded_product(self, a: L::Vector, b: L::Vector) -> L::Vector {
            let rounder = self.lanes.splat(ROUNDER.to_bits());
            self.lanes.sub(self.lanes.mul_add(a, b, rounder), rounder)
        }

        /// `exact` less the multiple of m nearest to `near`.
        pub fn subtract_multiple(self, exact: L::Vector, near: L::Vector) -> L::Vector {
            let quotient = self.rounded_product(near, self.lanes.splat(self.reciprocal));
            self.lanes.neg_mul_add(quotient, self.lanes.splat(self.modulus), exact)
        }

        /// From |a| ≤ 8m to at most m/2 + 1.
        pub fn reduce(self, a: L::Vector) -> L::Vector {
            debug_assert!(self.is_within(a, 8.0));
            self.subtract_multiple(a, a)
        }

        /// a·b less a nearby multiple of m, with either sign.
        ///
        /// For t = |a·b|/m ≤ 2^51 − 2, the result is at most m·(1/2 + t/2^52), to first order: the rounded
        /// product and the reciprocal each put a relative error of 2^−53 into the quotient. The two fused
        /// operations are exact, since their results are integers below 2^53.
        pub fn signed_product(self, a: L::Vector, b: L::Vector) -> L::Vector {
            let rounded = self.lanes.mul(a, b);
            self.lanes.add(self.subtract_multiple(rounded, rounded), self.lanes.mul_sub(a, b, rounded))
        }

        /// From [−m, m) to [0, m).
        pub fn lift(self, a: L::Vector) -> L::Vector {
            debug_assert!(self.is_within(a, 1.0));
            let lifted = self.lanes.add(a, self.lanes.where_negative(a, self.lanes.splat(self.modulus)));
            debug_assert!(self.lanes.magnitudes_at_most(lifted, f64::from_bits(self.modulus) - 1.0));
            lifted
        }
    }
}

/// Runs `kernel` as `integers` would, with rounding to nearest and no traps, and leaves the caller's mode as it was.
#[inline(always)]
pub(super) fn in_default_mode<R>(integers: impl Lanes, kernel: impl FnOnce() -> R) -> R {
    if control::is_default() {
        return apart(integers, kernel);
    }
    let mut kernel = Some(kernel);
    let mut result = None;
    call_in_default_mode(&mut || result = kernel.take().map(|kernel| apart(integers, kernel)));
    result.unwrap_or_else(|| unreachable!("the kernel has just run"))
}

/// A call of its own, so that the compiler cannot move the arithmetic ahead of the test of the mode.
#[inline(never)]
fn apart<R>(integers: impl Lanes, kernel: impl FnOnce() -> R) -> R {
    integers.run(kernel)
}

/// Rust allows the floating-point mode to change only within one block of assembly. So one block sets the mode, calls
/// the kernel and restores the mode. All the floating-point arithmetic is inside that call.
#[cold]
#[inline(never)]
fn call_in_default_mode(mut kernel: &mut dyn FnMut()) {
    extern "C" fn call(kernel: &mut &mut dyn FnMut()) {
        kernel();
    }
    control::call_in_default_mode(call, &mut kernel);
}
