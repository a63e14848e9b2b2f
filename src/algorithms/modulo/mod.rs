//! Arithmetic modulo a polynomial f, which is the divisor of a `Divider`. Start with the products here, then `power`.

pub(crate) mod compose;
pub(crate) mod inverse;
pub(crate) mod power;
pub(crate) mod scaler;

use crate::algorithms::binary::{Binary, Reducer};
use crate::algorithms::division::divider::{DIVIDE, Divider};
use crate::algorithms::product::{PRODUCT, mul, prefers_spectra};
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{product_len, trim};
use crate::base::word::Word;
use crate::kernels::ntt::MIN_SIZE;
use crate::ring::footprint::Footprint;
use crate::ring::plan::Plan;
use crate::ring::room::{Need, Room};

/// For the divisor's length.
pub(crate) const MUL_ASSIGN: Footprint = Footprint::words(2).and(PRODUCT.or(DIVIDE));
/// The same after both operands are reduced.
pub(crate) const MUL_MOD: Footprint = Footprint::words(2).and(MUL_ASSIGN);

/// The ways to find one product.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route<'a> {
    /// Modulo 2.
    Packed(Reducer<'a>),
    /// A product, and then a division.
    Plain,
}

#[inline]
fn choose<'a, W: Word>(room: Room<'_, W>, divider: &Divider<'a, W>) -> Route<'a> {
    divider.packed_within(room).map_or(Route::Plain, Route::Packed)
}

impl<'a, W: Word> Divider<'a, W> {
    /// `a` itself if it is reduced, else its remainder in `scratch`.
    pub fn reduced<'r, 's: 'r>(&self, a: &'r [W], scratch: &mut Scratch<'s>) -> Result<&'r [W]> {
        if a.len() <= self.degree() {
            return Ok(a);
        }
        let remainder = scratch.take(self.degree())?;
        self.divrem(None, Some(remainder), a, scratch)?;
        Ok(trim(remainder))
    }

    /// The product of two reduced operands.
    pub fn mul(&self, out: &mut [W], [a, b]: [&[W]; 2], scratch: &mut Scratch<'_>) -> Result<()> {
        if let Route::Packed(by) = choose(self.ring.room(scratch), self).taken() {
            return Binary::of(self.ring).mul_mod(out, &by, [a, b], scratch);
        }
        let product = scratch.take(product_len(a.len(), b.len()))?;
        mul(self.ring, product, a, b, scratch)?;
        self.divrem(None, Some(out), product, scratch)
    }

    /// `data` ← `data`·`factor`, or its square, modulo the divisor. Both are reduced, and `data` has `degree` terms.
    pub fn mul_assign(&self, data: &mut [W], factor: Option<&[W]>, scratch: &mut Scratch<'_>) -> Result<()> {
        debug_assert_eq!(data.len(), self.degree());
        let scratch = &mut scratch.nested();
        let a = trim(data);
        let b = factor.unwrap_or(a);
        let product = scratch.take((a.len() + b.len()).saturating_sub(1))?;
        mul(self.ring, product, a, b, scratch)?;
        self.divrem(None, Some(data), product, scratch)
    }

    /// The plan for a sum of two products of remainders, unless `window` is faster or `count` of its spectra do not fit. Its
    /// lower half holds a remainder.
    pub fn product_plan(&self, room: Room<'_, W>, count: usize) -> Option<Plan<'a, W>> {
        let degree = self.degree();
        // With kept spectra a product takes about half of its transforms.
        let pays = degree > MIN_SIZE / 2 && prefers_spectra(self.ring, degree, degree, 3 * degree / 2);
        if !pays || !room.fits(Need::Spectra { count, len: 2 * degree - 1 }) {
            return None;
        }
        self.ring.plan(2 * degree - 1, 2 * degree).ok()
    }
}
