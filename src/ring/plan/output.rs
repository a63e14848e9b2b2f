//! From a product that is transformed back modulo each prime to the caller's words.

use super::{Parts, Plan};
use crate::base::plain::{cast, cast_mut};
use crate::base::word::Word;
use crate::kernels::ntt::prime::has_50_bit_primes;
use crate::kernels::ntt::{MIN_SIZE, output, with_field};
use crate::kernels::{MAX_PRIMES, Mode};
use crate::ring::prime_sets::Source;

/// Chinese remaindering goes over this many terms at a time, to stay in the cache.
const DIGIT_RUN: usize = 512;

impl<W: Word> Plan<'_, W> {
    /// Merges the coefficients from degree `start` of the parts into `out`.
    #[inline(never)]
    pub(super) fn write(&self, out: &mut [W], mode: Mode, product: Parts<'_>, start: usize) {
        let kernels = self.kernels;
        let weights = &self.set.weights;
        let end = start + out.len();
        match self.set.source {
            Source::Own => {
                if let Some(prime) = self.set.primes().next() {
                    with_field!(W, prime, |field| output::write(
                        field,
                        prime,
                        out,
                        &cast(product[0])[start..],
                        self.size,
                        mode
                    ));
                }
            }
            Source::Bits50 if const { has_50_bit_primes::<W>() } => {
                self.digits::<u64>(product, start, end, |run, digits| {
                    kernels.combine(&mut out[run], mode, digits, weights);
                })
            }
            _ => self.digits::<u32>(product, start, end, |run, digits| {
                kernels.combine(&mut out[run], mode, digits, weights);
            }),
        }
    }

    /// Hands `visit` the mixed-radix digits of the integer coefficients of degrees `start`
    /// to `end`, a run at a time, with the run's place among them. `D` is as wide as the lanes.
    pub fn digits<D: Word>(
        &self,
        mut product: Parts<'_>,
        start: usize,
        end: usize,
        mut visit: impl FnMut(core::ops::Range<usize>, &[&[D]]),
    ) {
        for from in (start - start % MIN_SIZE..end).step_by(DIGIT_RUN) {
            let to = (from + DIGIT_RUN).min(end);
            let mut digits: [&[D]; MAX_PRIMES] = [&[]; MAX_PRIMES];
            for (index, (prime, data)) in self.primes().zip(&mut product).enumerate() {
                let run = &mut cast_mut::<_, D>(data)[from..to.next_multiple_of(MIN_SIZE)];
                with_field!(W, prime, built_in, |field| {
                    output::to_digits(field, prime, run, &digits[..index], self.size);
                });
                digits[index] = run;
            }
            let skipped = start.saturating_sub(from);
            let digits = digits.map(|digits| digits.get(skipped..).unwrap_or_default());
            visit(from + skipped - start..to - start, &digits[..self.count]);
        }
    }
}
