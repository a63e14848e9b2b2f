//! Many products by one operand modulo f, in the manner of Shoup's product of words.
//!
//! With b′ = ⌊b·x^n/f⌋, the quotient of a·b by f is ⌊a·b′/x^n⌋. The remainder a·b − q·f then needs only a cyclic
//! product, whose spectrum of a is half of the one at hand: six transforms of n terms in place of twelve.

use super::MUL_ASSIGN;
use crate::algorithms::division::divider::{Divider, PREPARE};
use crate::algorithms::product::cyclic::fold;
use crate::algorithms::product::prefers_spectra;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::copy_padded;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::footprint::Footprint;
use crate::ring::plan::{Plan, Spectrum};

/// For the divisor's length: what `new` keeps, and the scratch of either method.
pub(crate) const SCALER: Footprint = Footprint::spectra(3)
    .doubled()
    .and(Footprint::words(3).and(PREPARE).or(Footprint::spectra(2).doubled()).or(MUL_ASSIGN));

/// Fewer products do not repay the preparation.
const LEAST_USES: usize = 3;
/// Three spectra are kept and two are at work, beside the arrays that the preparation takes.
const SPECTRA: usize = 5;
const LATER_ARRAYS: usize = 6;

pub(crate) struct Scaler<'a, W: Word> {
    divider: &'a Divider<'a, W>,
    factor: &'a [W],
    /// The spectra of b′, of b and of −f.
    transformed: Option<(Plan<'a, W>, [&'a Spectrum; 3])>,
}

impl<'a, W: Word> Scaler<'a, W> {
    /// `factor` is trimmed and reduced.
    pub fn new<'m: 'a>(
        divider: &'a Divider<'a, W>,
        factor: &'a [W],
        uses: usize,
        memory: &mut Scratch<'m>,
    ) -> Result<Self> {
        let ring = divider.ring;
        let degree = divider.degree();
        let pays = uses >= LEAST_USES && prefers_spectra(ring, 4 * factor.len(), degree, 2 * degree);
        let fits =
            |plan: &Plan<'_, W>| SPECTRA * plan.spectrum_len() <= memory.spare::<u64>(LATER_ARRAYS * degree);
        let plan = divider.product_plan().filter(|plan| pays && fits(plan));
        let Some(plan) = plan else { return Ok(Self { divider, factor, transformed: None }) };
        let [quotient, own, negated] =
            [plan.spectrum(memory)?, plan.spectrum(memory)?, plan.spectrum(memory)?];
        let half = plan.lower_half();
        let scratch = &mut memory.nested();
        let shifted = scratch.padded(&[], 2 * degree)?;
        let terms = scratch.take(half.size)?;
        copy_padded(&mut shifted[degree..], factor);
        divider.divrem(Some(&mut terms[..degree]), None, shifted, scratch)?;
        plan.forward(quotient, &terms[..degree])?;
        half.forward(own, factor)?;
        fold(ring, terms, divider.divisor, false)?;
        ring.rows().negate(terms)?;
        half.forward(negated, terms)?;
        Ok(Self { divider, factor, transformed: Some((plan, [quotient, own, negated])) })
    }

    /// `data` has as many terms as the divisor's degree.
    pub fn scale(&self, data: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        let Some((plan, [quotient, own, negated])) = self.transformed else {
            return self.divider.mul_assign(data, Some(self.factor), scratch);
        };
        let degree = data.len();
        let half = plan.lower_half();
        let scratch = &mut scratch.nested();
        let operand = plan.transform(data, scratch)?;
        let product = plan.spectrum(scratch)?;
        plan.mul(product, operand, quotient);
        plan.inverse(&mut data[..degree - 1], Mode::Set, product, degree)?;
        half.forward(product, &data[..degree - 1])?;
        half.mul_assign(product, negated);
        half.mul_add(product, operand, own);
        half.inverse(data, Mode::Set, product, 0)?;
        self.divider.ring.poll(plan.work(), scratch)
    }
}
