//! The tree of any moduli: simultaneous reduction and Chinese remaindering.

use super::forest::{self, Batches, Forest};
use super::{Leaves, REDUCE, remainder};
use crate::algorithms::arrays::make_monic;
use crate::algorithms::division::{DIVREM, divrem};
use crate::algorithms::euclid::extended::{INVERSE_MOD, inverse_mod};
use crate::algorithms::product::many::middle;
use crate::algorithms::product::{PRODUCT, mul, window};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, log2_ceil};
use crate::ring::plan::POWER_WORK;

/// Several moduli make one leaf while their lengths add up to at most this. It is not tuned: the bound in
/// `tree_footprint` counts on the levels that it saves.
const LEAF_LEN: usize = 32;

/// Monic polynomials, one after the other.
#[derive(Clone, Copy)]
struct Moduli<'a, W> {
    terms: &'a [W],
    lengths: &'a [usize],
}

impl<'a, W: Word> Moduli<'a, W> {
    fn monic<'s: 'a>(
        ring: &Ring<'_, W>,
        terms: &[W],
        lengths: &'a [usize],
        scratch: &mut Scratch<'s>,
    ) -> Result<Self> {
        let terms = scratch.copy(terms)?;
        let mut start = 0;
        for &len in lengths {
            make_monic(ring, &mut terms[start..start + len])?;
            start += len;
            ring.poll(POWER_WORK, scratch)?;
        }
        Ok(Self { terms, lengths })
    }

    /// After `count` moduli, which have `len` terms.
    fn cut(self, count: usize, len: usize) -> [Self; 2] {
        let (terms, lengths) = (self.terms.split_at(len), self.lengths.split_at(count));
        [Self { terms: terms.0, lengths: lengths.0 }, Self { terms: terms.1, lengths: lengths.1 }]
    }

    /// Each modulus, with the place of its residue.
    fn iter(self) -> impl Iterator<Item = (&'a [W], core::ops::Range<usize>)> {
        self.lengths.iter().enumerate().scan(0, move |start, (index, &len)| {
            *start += len;
            Some((&self.terms[*start - len..*start], *start - len - index..*start - 1 - index))
        })
    }
}

impl<W: Word> Batches<W> for Moduli<'_, W> {
    const WALKS: Footprint = REMAINDERS;

    fn terms(self) -> usize {
        self.terms.len()
    }

    fn split_at(self, terms: usize) -> [Self; 2] {
        let (mut count, mut len) = (0, 0);
        while self.lengths.get(count).is_some_and(|next| count == 0 || len + next <= terms) {
            len += self.lengths[count];
            count += 1;
        }
        self.cut(count, len)
    }
}

impl<W: Word> Leaves<W> for Moduli<'_, W> {
    fn degree(self) -> usize {
        self.terms.len() - self.lengths.len()
    }

    #[inline(never)]
    fn split(self, _: &Ring<'_, W>) -> Option<[Self; 2]> {
        if self.terms.len() <= LEAF_LEN || self.lengths.len() == 1 {
            return None;
        }
        let (count, len) = middle(self.lengths, self.terms.len());
        Some(self.cut(count, len))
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
        if self.lengths.len() == 1 {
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
pub(crate) const fn tree_footprint(len: usize) -> Footprint {
    Footprint::spectra(4 * log2_ceil(len)).and(Footprint::words(4))
}

/// A walk holds two spectra for each node on a path, whose sizes halve at least every other level.
const WALK: Footprint = Footprint::spectra(8).and(Footprint::words(3));

/// Beside the tree, for the longer of f and the moduli.
pub(crate) const REMAINDERS: Footprint = REDUCE.or(WALK).and(Footprint::fixed(256));

/// The lengths are positive and add up to that of `moduli`.
pub(crate) fn remainders<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    f: &[W],
    (moduli, lengths): (&[W], &[usize]),
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let moduli = Moduli::monic(ring, moduli, lengths, scratch)?;
    forest::reduce(ring, zero_past(out, moduli.degree()), f, (moduli, usize::MAX), scratch)
}

pub(crate) const COMBINE: Footprint =
    Footprint::words(3).and(REMAINDERS.or(INVERSE_MOD).or(PRODUCT).or(DIVREM.doubled()));

/// The polynomial with these residues.
pub(crate) fn combine<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    residues: &[W],
    (moduli, lengths): (&[W], &[usize]),
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let moduli = Moduli::monic(ring, moduli, lengths, scratch)?;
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
