//! Plans for one product modulo x^n + 1, whose coefficients over the integers have either sign.
//!
//! Built-in primes give a negative coefficient plus their product P. Coefficient k adds k + 1 products and subtracts n − 1 − k. So if
//! P exceeds n + 2 products, it comes out below (k + 1)·P/(n + 2), or above (k + 3)·P/(n + 2) where it is negative. Its top digit tells
//! which, since the last prime is far above n + 2. So the sign costs no bit.

use super::{Kind, Plan, Spectrum, Toolkit};
use crate::base::error::Result;
use crate::base::plain::cast;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::complex::Complex;
use crate::ring::prime_sets::{Demand, Source};

impl<'a, W: Word> Plan<'a, W> {
    /// It is the upper half of a plan of twice the size.
    pub fn negacyclic(
        toolkit: Toolkit<'a, W>,
        complex: Option<&'a Complex<'a>>,
        size: usize,
    ) -> Result<Self> {
        let plan = Self::new(toolkit, Demand { size: 2 * size, summands: size + 2 }, 2 * size)?.upper_half();
        Ok(complex
            .filter(|table| 2 * size <= table.size())
            .map_or(plan, |table| plan.or_complex(table, size)))
    }

    /// Sets `out` to the whole of a `product` that is transformed back, in a cyclic or a negacyclic plan.
    pub fn set_wrapped(&self, out: &mut [W], product: &mut Spectrum) {
        self.merge(out, Mode::Set, product, 0);
        if self.node == 0 || self.set.source == Source::Own || matches!(self.kind, Kind::Complex(_)) {
            return;
        }
        let top_digits = &product[(self.count - 1) * self.stride..];
        if self.set.source == Source::Bits30 {
            self.subtract_where_negative::<u32>(out, cast(top_digits));
        } else {
            self.subtract_where_negative(out, top_digits);
        }
    }

    fn subtract_where_negative<D: Word>(&self, out: &mut [W], top_digits: &[D]) {
        let modulus = self.kernels.modulus::<W>();
        let last_prime = self.primes().last().map_or(0, |prime| prime.constants.modulus);
        let product = modulus.mul(W::truncate(self.set.weights[self.count - 1]), modulus.reduce(last_prime));
        // The bound rises by `step` for each term, in fixed point. That leaves it within one step of (k + 2)·P/(n + 2).
        let fraction_bits = last_prime.leading_zeros() - 1;
        let step = ((last_prime << fraction_bits) / (self.size as u64 + 2)) as i64;
        self.kernels.vectorised(
            #[inline(always)]
            move || {
                let mut bound = step;
                for (term, digit) in out.iter_mut().zip(top_digits) {
                    bound += step;
                    let is_negative = (digit.widen() << fraction_bits) as i64 >= bound;
                    *term = modulus.sub(*term, if is_negative { product } else { W::ZERO });
                }
            },
        );
    }
}
