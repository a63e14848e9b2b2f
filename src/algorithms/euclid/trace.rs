//! The resultant, gathered from the degrees and leading coefficients that Euclid's algorithm meets.

use crate::base::error::Result;
use crate::base::word::Word;
use crate::ring::scalars::Scalars;

/// Each remainder's leading coefficient counts once for every degree of the quotients before and after it.
/// Values are fractions, since the remainders come scaled.
pub(super) struct Trace<W> {
    /// The degree of the next dividend.
    degree: usize,
    leading: [W; 2],
    product: [W; 2],
}

impl<W: Word> Trace<W> {
    pub fn new(degree: usize, sign: W) -> Self {
        Self { degree, leading: [W::ONE; 2], product: [sign, W::ONE] }
    }

    /// Records a division by `divisor`, if there is a trace.
    pub fn record_division(
        trace: &mut Option<Self>,
        scalars: Scalars<'_, W>,
        dividend_len: usize,
        divisor: &[W],
    ) {
        if let Some(trace) = trace {
            trace.record(scalars, dividend_len - divisor.len(), [divisor[divisor.len() - 1], W::ONE]);
        }
    }

    /// Records a division by a polynomial whose leading coefficient is this fraction.
    pub fn record(&mut self, scalars: Scalars<'_, W>, quotient_degree: usize, leading: [W; 2]) {
        for (index, value) in leading.into_iter().enumerate() {
            let power = scalars.pow(scalars.mul(self.leading[index], value), quotient_degree as u64);
            self.product[index] = scalars.mul(self.product[index], power);
            self.leading[index] = value;
        }
        let divisor_degree = self.degree - quotient_degree;
        if self.degree & divisor_degree & 1 == 1 {
            self.product[0] = scalars.neg(self.product[0]);
        }
        self.degree = divisor_degree;
    }

    pub fn resultant(&self, scalars: Scalars<'_, W>) -> Result<W> {
        Ok(if self.degree > 0 {
            W::ZERO
        } else {
            scalars.mul(self.product[0], scalars.inverse(self.product[1])?)
        })
    }
}
