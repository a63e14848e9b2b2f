//! Exact sums of products of words.

use crate::base::slices::coefficient;
use crate::base::word::{Unsigned, Word};

/// The products that one turn of a dot product's loop adds.
const RUN: usize = 4;

/// A sum that the caller knows to fit `LIMBS` 64-bit limbs, least significant first. `LIMBS` = 0 marks a sum that fills
/// only part of one limb, and so has a cheaper reduction.
#[derive(Clone, Copy)]
pub(crate) struct Sum<const LIMBS: usize>([u64; 3]);

impl<const LIMBS: usize> Sum<LIMBS> {
    inline_always! {
        pub fn new(seed: u64) -> Self {
            Self([seed, 0, 0])
        }

        /// For assertions: whether nothing has carried out of the limbs.
        pub fn fits(self) -> bool {
            self.0[LIMBS.max(1)..].iter().all(|&limb| limb == 0)
        }

        pub fn low(self) -> u64 {
            self.0[0]
        }

        pub fn limbs(self) -> [u64; LIMBS] {
            core::array::from_fn(|limb| self.0[limb])
        }

        pub fn add<W: Word>(&mut self, a: W, b: W) {
            let [low, middle, top] = &mut self.0;
            if LIMBS <= 1 {
                *low += a.widen() * b.widen();
                return;
            }
            let (sum, carry) = u64::join(*middle, *low).overflowing_add(a.widen().mul_double(b.widen()));
            (*low, *middle, *top) = (u64::low(sum), u64::high(sum), *top + u64::from(carry));
        }

        /// Adds Σ a[i]·b[len − 1 − i], where len is the length of `a`, and `b` is no shorter.
        pub fn add_reversed_dot<W: Word>(&mut self, a: &[W], b: &[W]) {
            // A 32-bit processor has enough registers to unroll this only if the sum has one limb.
            let has_runs = usize::BITS == 64 || LIMBS <= 1;
            let (runs, rest) = if has_runs { a.as_chunks() } else { (&[][..], a) };
            let (first, last) = b[..a.len()].split_at(rest.len());
            // With both slices cut to one length, the loop needs only one counter.
            for (x, y) in runs.iter().zip(last.as_chunks().0[..runs.len()].iter().rev()) {
                self.add_run(x, y);
            }
            for (&x, &y) in rest.iter().zip(first.iter().rev()) {
                self.add(x, y);
            }
        }

        /// The coefficients of a·b at `degree` and the next, for 32-bit words and fewer than 2^31 products in each.
        pub fn neighbours<W: Word>(a: &[W], b: &[W], degree: usize) -> [Self; 2] {
            debug_assert!(W::BITS == 32 && a.len().min(b.len()) >> 31 == 0);
            let end = degree + 1;
            let [mut sum, mut next] = [CarryFreeSum::default(); 2];
            let from = end.saturating_sub(b.len());
            let to = a.len().min(end);
            if from < to {
                let mut above = coefficient(b, end - from);
                for (&x, &y) in a[from..to].iter().zip(b[end - to..end - from].iter().rev()) {
                    sum.add(x, y);
                    next.add(x, above);
                    above = y;
                }
                next.add(coefficient(a, to), above);
            }
            [sum.exact(), next.exact()]
        }

        /// Adds Σ a[i]·b[`b.len()` − 1 − i], up to the end of the shorter slice. It is for sums of a few products.
        pub fn add_short_dot<W: Word>(&mut self, a: &[W], b: &[W]) {
            for (&x, &y) in a.iter().zip(b.iter().rev()) {
                self.add(x, y);
                // Keeps it a plain loop: setting up an unrolled one costs more than these few turns.
                core::hint::black_box(());
            }
        }

        fn add_run<W: Word>(&mut self, a: &[W; RUN], b: &[W; RUN]) {
            // The compiler's own code for these carries is twice as long.
            #[cfg(target_arch = "x86_64")]
            if W::BITS == 64 && LIMBS > 1 {
                // SAFETY: baseline instructions, which read the 32 bytes of each array and write only registers.
                return unsafe {
                    macro_rules! four_products {
                        ($carry:literal) => {
                            core::arch::asm!(
                                "mov rax, [{a}]", "mul qword ptr [{b} + 24]", "add {low}, rax", "adc {middle}, rdx", $carry,
                                "mov rax, [{a} + 8]", "mul qword ptr [{b} + 16]", "add {low}, rax", "adc {middle}, rdx", $carry,
                                "mov rax, [{a} + 16]", "mul qword ptr [{b} + 8]", "add {low}, rax", "adc {middle}, rdx", $carry,
                                "mov rax, [{a} + 24]", "mul qword ptr [{b}]", "add {low}, rax", "adc {middle}, rdx", $carry,
                                a = in(reg) a, b = in(reg) b,
                                low = inout(reg) self.0[0], middle = inout(reg) self.0[1], top = inout(reg) self.0[2],
                                out("rax") _, out("rdx") _, options(pure, readonly, nostack),
                            )
                        };
                    }
                    if LIMBS == 3 { four_products!("adc {top}, 0") } else { four_products!("/* {top} */") }
                };
            }
            unrolled!(INDEX < RUN in [0 1 2 3] {
                self.add(a[INDEX], b[RUN - 1 - INDEX]);
            });
        }
    }
}

/// A sum of products of 32-bit words in a form that the compiler can put in the baseline's vectors.
#[derive(Clone, Copy, Default)]
struct CarryFreeSum {
    /// The sum modulo 2^64.
    wrapped: u64,
    /// The sum of each product's bits from [`Self::SPLIT`] up.
    high_parts: u64,
}

impl CarryFreeSum {
    /// At 32 the compiler would shuffle in place of shifting, at twice the cost.
    const SPLIT: u32 = 33;

    inline_always! {
        fn add<W: Word>(&mut self, a: W, b: W) {
            let product = a.widen() * b.widen();
            self.wrapped = self.wrapped.wrapping_add(product);
            self.high_parts += product >> Self::SPLIT;
        }

        /// The low parts sum to less than 2^64, so adding them to the high ones carries at most once.
        fn exact<const LIMBS: usize>(self) -> Sum<LIMBS> {
            let high = u128::from(self.high_parts) << Self::SPLIT;
            Sum([self.wrapped, u64::high(high) + u64::from(self.wrapped < u64::low(high)), 0])
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Sum;

    #[test]
    fn neighbours_carry_from_the_low_parts() {
        // Degree 2 sums to exactly 2^64, while its high parts stay below that. Random words almost never do so.
        let a = [u32::MAX, 2, 1, u32::MAX];
        let b = [1, u32::MAX, u32::MAX];
        let mut product = [0u128; 9];
        for (i, &x) in a.iter().enumerate() {
            for (j, &y) in b.iter().enumerate() {
                product[i + j] += u128::from(x) * u128::from(y);
            }
        }
        assert_eq!(product[2], 1 << 64);
        for (degree, expected) in product.windows(2).enumerate() {
            let sums = Sum::<2>::neighbours(&a, &b, degree).map(Sum::limbs);
            assert_eq!(sums.map(|[low, high]| u128::from(high) << 64 | u128::from(low)), expected);
        }
    }
}
