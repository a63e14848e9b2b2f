//! The tree of any moduli: simultaneous reduction and Chinese remaindering.

use super::forest::{self, Batches, Forest};
use super::{Leaves, REDUCE, remainder};
use crate::algorithms::arrays::make_monic;
use crate::algorithms::division::{DIVREM, divrem, unblocked_dividend_len};
use crate::algorithms::euclid::extended::{INVERSE_MOD, inverse_mod};
use crate::algorithms::list::Polynomials;
use crate::algorithms::product::{PRODUCT, mul, window};
use crate::base::SMALLEST;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, Size, log2_ceil};
use crate::ring::plan::POWER_WORK;

/// Several moduli make one leaf while their lengths add up to at most this. It is not tuned: the bound in
/// `tree_footprint` counts on the levels that it saves.
const LEAF_LEN: usize = 32;

/// Monic polynomials.
#[derive(Clone, Copy)]
struct Moduli<'a, W>(Polynomials<'a, W>);

impl<'a, W: Word> Moduli<'a, W> {
    fn monic<'s: 'a>(
        ring: &Ring<'_, W>,
        moduli: Polynomials<'a, W>,
        scratch: &mut Scratch<'s>,
    ) -> Result<Self> {
        let terms = scratch.copy(moduli.terms)?;
        for place in moduli.places() {
            make_monic(ring, &mut terms[place])?;
            ring.poll(POWER_WORK, scratch)?;
        }
        Ok(Self(Polynomials { terms, ..moduli }))
    }

    /// Each modulus, with the place of its residue, which has one term less.
    fn iter(self) -> impl Iterator<Item = (&'a [W], core::ops::Range<usize>)> {
        let places = self.0.places().enumerate();
        places.map(move |(index, place)| {
            (&self.0.terms[place.clone()], place.start - index..place.end - 1 - index)
        })
    }
}

impl<W: Word> Batches<W> for Moduli<'_, W> {
    const WALKS: Footprint = REMAINDERS;

    fn terms(self) -> usize {
        self.0.terms.len()
    }

    fn split_at(self, terms: usize) -> [Self; 2] {
        self.0.split_at(terms).map(Self)
    }
}

impl<W: Word> Leaves<W> for Moduli<'_, W> {
    fn degree(self) -> usize {
        self.0.degree()
    }

    #[inline(never)]
    fn split(self, _: &Ring<'_, W>) -> Option<[Self; 2]> {
        (!SMALLEST && self.terms() > LEAF_LEN && self.0.count() > 1).then(|| self.0.halves().map(Self))
    }

    #[inline(never)]
    fn product(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        kept: Option<&mut [W]>,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        copy_padded(out, &[W::ONE]);
        for (modulus, place) in self.iter() {
            let scratch = &mut scratch.nested();
            let before = scratch.copy(&out[..=place.start])?;
            mul(ring, &mut out[..=place.end], before, modulus, scratch)?;
        }
        kept.into_iter().for_each(|kept| kept.copy_from_slice(out));
        Ok(())
    }

    #[inline(never)]
    fn reduce_tail(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        product: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let f = remainder(ring, out, product, scratch)?;
        self.iter()
            .try_for_each(|(modulus, place)| divrem(ring, None, Some(&mut out[place]), f, modulus, scratch))
    }

    #[inline(never)]
    fn add_fractions(
        self,
        ring: &Ring<'_, W>,
        data: &mut [W],
        product: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        if self.0.count() == 1 {
            return Ok(());
        }
        let numerators = scratch.copy(data)?;
        let cofactor = scratch.take(product.len())?;
        data.fill(W::ZERO);
        for (modulus, place) in self.iter() {
            divrem(ring, Some(cofactor), None, product, modulus, scratch)?;
            window(ring, data, Mode::Add, trim(cofactor), &numerators[place], 0, scratch)?;
        }
        Ok(())
    }
}

/// Splitting near the middle puts the average term under at most log₂ N − 2 nodes, and a node's two spectra
/// take less than four times its length. The words are the moduli, and the leaves' and the root's products.
const fn tree_footprint(len: usize) -> Footprint {
    Footprint::spectra(4 * log2_ceil(len)).and(Footprint::words(4))
}

/// A walk holds two spectra for each node on a path, whose sizes halve at least every other level.
const WALK: Footprint = Footprint::spectra(8).and(Footprint::words(3));

/// Beside the tree, for the longer of f and the moduli.
const REMAINDERS: Footprint = REDUCE.or(WALK).and(Footprint::fixed(256));

/// The scratch of [`remainders`], with its tree.
pub(crate) fn remainders_size<W: Word>(ring: &Ring<'_, W>, f_len: usize, moduli_len: usize) -> Size {
    let len = f_len.min(unblocked_dividend_len(moduli_len)).max(moduli_len);
    ring.size(tree_footprint(moduli_len), moduli_len).and(ring.size(REMAINDERS, len))
}

/// No modulus is empty.
pub(crate) fn remainders<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    f: &[W],
    moduli: Polynomials<'_, W>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let moduli = Moduli::monic(ring, moduli, scratch)?;
    forest::reduce(ring, zero_past(out, moduli.degree()), f, moduli, usize::MAX, scratch)
}

const COMBINE: Footprint =
    Footprint::words(3).and(REMAINDERS.or(INVERSE_MOD).or(PRODUCT).or(DIVREM.doubled()));

/// The scratch of [`combine`], with its tree.
pub(crate) fn combine_size<W: Word>(ring: &Ring<'_, W>, moduli_len: usize) -> Size {
    ring.size(tree_footprint(moduli_len), moduli_len).and(ring.size(COMBINE, moduli_len))
}

/// The polynomial with these residues.
pub(crate) fn combine<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    residues: &[W],
    moduli: Polynomials<'_, W>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let moduli = Moduli::monic(ring, moduli, scratch)?;
    let tree = Forest::new(ring, moduli, COMBINE, scratch)?;
    // Modulo each modulus, the sum of all the cofactors is its own cofactor.
    let out = zero_past(out, residues.len());
    let cofactors = scratch.padded(&[], residues.len())?;
    for (_, place) in moduli.iter() {
        copy_padded(&mut cofactors[place], &[W::ONE]);
    }
    tree.add_fractions(cofactors, scratch)?;
    tree.reduce(out, cofactors, scratch)?;
    for (modulus, place) in moduli.iter().filter(|(_, place)| !place.is_empty()) {
        let work = &mut scratch.nested();
        let (inverse, numerator) = (&mut cofactors[place.clone()], &mut out[place.clone()]);
        inverse_mod(ring, inverse, trim(numerator), modulus, work)?;
        let product = work.take(2 * place.len() - 1)?;
        mul(ring, product, inverse, &residues[place], work)?;
        divrem(ring, None, Some(numerator), product, modulus, work)?;
    }
    tree.add_fractions(out, scratch)
}
