//! Exact sums of products of words.

use crate::base::word::{Unsigned, Word};

/// The products that one turn of a dot product's loop adds.
const RUN: usize = 4;

/// A sum that the caller knows to fit `LIMBS` 64-bit limbs, least significant first.
#[derive(Clone, Copy)]
pub(crate) struct Sum<const LIMBS: usize>([u64; 3]);

impl<const LIMBS: usize> Sum<LIMBS> {
    inline_always! {
        pub fn new(seed: u64) -> Self {
            Self([seed, 0, 0])
        }

        pub fn limbs(self) -> [u64; LIMBS] {
            core::array::from_fn(|limb| self.0[limb])
        }

        pub fn add<W: Word>(&mut self, a: W, b: W) {
            let [low, middle, top] = &mut self.0;
            if LIMBS == 1 {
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
            for (x, y) in runs.iter().zip(last.as_chunks().0.iter().rev()) {
                self.add_run(x, y);
            }
            for (&x, &y) in rest.iter().zip(first.iter().rev()) {
                self.add(x, y);
            }
        }

        fn add_run<W: Word>(&mut self, a: &[W; RUN], b: &[W; RUN]) {
            // The compiler's own code for these carries is twice as long.
            #[cfg(target_arch = "x86_64")]
            if W::BITS == 64 && LIMBS > 1 {
                // SAFETY: baseline instructions, which read the 32 bytes of each array and write only registers.
                return unsafe {
                    core::arch::asm!(
                        ".irp offset, 0, 8, 16, 24",
                        "mov rax, [{a} + \\offset]",
                        "mul qword ptr [{b} + 24 - \\offset]",
                        "add {low}, rax",
                        "adc {middle}, rdx",
                        ".if {limbs} == 3",
                        "adc {top}, 0",
                        ".endif",
                        ".endr",
                        a = in(reg) a, b = in(reg) b, limbs = const LIMBS,
                        low = inout(reg) self.0[0], middle = inout(reg) self.0[1], top = inout(reg) self.0[2],
                        out("rax") _, out("rdx") _, options(pure, readonly, nostack),
                    );
                };
            }
            for index in 0..RUN {
                self.add(a[index], b[RUN - 1 - index]);
            }
        }
    }
}
