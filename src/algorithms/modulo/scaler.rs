//! Many products by one operand modulo f, in the manner of Shoup's product of words.
//!
//! With b′ = ⌊b·x^n/f⌋, the quotient of a·b by f is ⌊a·b′/x^n⌋. The remainder a·b − q·f then needs only a cyclic
//! product, whose spectrum of a is half of the one at hand: six transforms of n terms in place of twelve.

use super::MUL_ASSIGN;
use crate::algorithms::division::QUOTIENT;
use crate::algorithms::division::divider::{DIVIDE, Divider};
use crate::algorithms::product::cyclic::fold;
use crate::algorithms::product::prefers_spectra;
use crate::algorithms::product::prepared::Spectra;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::copy_padded;
use crate::base::word::Word;
use crate::kernels::{Mode, Wrap};
use crate::ring::footprint::Footprint;
use crate::ring::plan::Plan;
use crate::ring::room::{Need, Room};

/// For the divisor's length: b·x^n, an array as long as the plan's lower half, and a quotient's running remainder.
const PREPARING: Footprint = Footprint::words(3).and(DIVIDE).if_scarce(Footprint::words(4).and(QUOTIENT));
const KEPT_SPECTRA: usize = 3;
const WORKING_SPECTRA: usize = 2;
/// What `new` keeps, and the scratch of either method.
pub(crate) const SCALER: Footprint = Footprint::spectra(KEPT_SPECTRA)
    .doubled()
    .and(PREPARING.optional().or(Footprint::spectra(WORKING_SPECTRA).doubled()).or(MUL_ASSIGN));

/// Fewer products do not repay the preparation.
const LEAST_USES: usize = 3;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route<P> {
    /// In this plan.
    Shoup(P),
    /// A product and a division each time.
    Plain,
}

pub(crate) struct Scaler<'a, W: Word> {
    divider: &'a Divider<'a, W>,
    factor: &'a [W],
    /// For Shoup's route: of b′, of b and of −f.
    spectra: Option<Spectra<'a, W>>,
}

fn choose<'a, W: Word>(
    room: Room<'_, W>,
    divider: &Divider<'a, W>,
    factor_len: usize,
    uses: usize,
) -> Route<Plan<'a, W>> {
    let degree = divider.degree();
    let pays = uses >= LEAST_USES && prefers_spectra(room.ring, 4 * factor_len, degree, 2 * degree);
    let room = room.after(Need::Least(PREPARING, degree));
    divider
        .product_plan(room, KEPT_SPECTRA + WORKING_SPECTRA)
        .filter(|_| pays)
        .map_or(Route::Plain, Route::Shoup)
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
        let Route::Shoup(plan) = choose(ring.room(memory), divider, factor.len(), uses).taken() else {
            return Ok(Self { divider, factor, spectra: None });
        };
        let data = plan.spectra(KEPT_SPECTRA, memory)?;
        let (quotient, rest) = data.split_at_mut(plan.spectrum_len());
        let (own, negated) = rest.split_at_mut(plan.spectrum_len());
        let half = plan.lower_half();
        let scratch = &mut memory.nested();
        let shifted = scratch.padded(&[], 2 * degree)?;
        let terms = scratch.take(half.size)?;
        copy_padded(&mut shifted[degree..], factor);
        divider.divrem(Some(&mut terms[..degree]), None, shifted, scratch)?;
        plan.forward(quotient, &terms[..degree])?;
        half.forward(own, factor)?;
        fold(ring, terms, divider.divisor, Wrap::Cyclic)?;
        ring.rows().negate(terms)?;
        half.forward(negated, terms)?;
        Ok(Self { divider, factor, spectra: Some(Spectra { plan, data }) })
    }

    /// `data` has as many terms as the divisor's degree.
    pub fn scale(&self, data: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        let Some(spectra) = &self.spectra else {
            return self.divider.mul_assign(data, Some(self.factor), scratch);
        };
        let plan = &spectra.plan;
        let [quotient, own, negated] = [0, 1, 2].map(|index| spectra.get(index));
        let degree = data.len();
        let half = plan.lower_half();
        let scratch = &mut scratch.nested();
        let operand = plan.transform(data, scratch)?;
        let product = plan.spectrum(scratch)?;
        plan.mul(product, Mode::Set, operand, quotient);
        plan.transform_back_into(&mut data[..degree - 1], Mode::Set, product, degree)?;
        half.forward(product, &data[..degree - 1])?;
        half.mul_assign(product, negated);
        half.mul(product, Mode::Add, operand, own);
        half.transform_back_into(data, Mode::Set, product, 0)?;
        self.divider.ring.poll(plan.work(), scratch)
    }
}
