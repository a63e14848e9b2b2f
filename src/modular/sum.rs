//! Exact sums of products of words.

use crate::base::word::{Unsigned, Word};

/// The products that one turn of a dot product's loop adds.
const RUN: usize = 4;

/// A sum that the caller knows to fit `LIMBS` 64-bit limbs, least significant first. No limbs stands for part of one.
#[derive(Clone, Copy)]
pub(crate) struct Sum<const LIMBS: usize>([u64; 3]);

impl<const LIMBS: usize> Sum<LIMBS> {
    inline_always! {
        pub fn new(seed: u64) -> Self {
            Self([seed, 0, 0])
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
            let (runs, rest) = if usize::BITS == 64 { a.as_chunks() } else { (&[][..], a) };
            let (first, last) = b[..a.len()].split_at(rest.len());
            // Cut to one length, which saves the loop a counter.
            for (x, y) in runs.iter().zip(last.as_chunks().0[..runs.len()].iter().rev()) {
                self.add_run(x, y);
            }
            for (&x, &y) in rest.iter().zip(first.iter().rev()) {
                self.add(x, y);
            }
        }

        /// Adds each a[i] times the term as far from the end of `b`, while both have one.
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
            for index in 0..RUN {
                self.add(a[index], b[RUN - 1 - index]);
            }
        }
    }
}
