//! Factors modulo a prime power, and roots modulo any modulus.

use super::check_holds;
use crate::algorithms::lifting::hensel::{HENSEL, hensel_lift};
use crate::algorithms::lifting::roots::{roots_composite, roots_composite_size};
use crate::algorithms::list::Polynomials;
use crate::base::error::{Error, Result, ensure};
use crate::base::slices::{trim, zero_past};
use crate::base::word::Word;
use crate::ring::Ring;

/// A list of polynomials, without the zeros that may follow it in both arrays.
fn listed<'a, W: Word>(terms: &'a [W], lengths: &'a [usize]) -> Result<Polynomials<'a, W>> {
    let count = lengths.iter().rposition(|&len| len > 0).map_or(0, |last| last + 1);
    let total = lengths.iter().copied().fold(0, usize::saturating_add);
    ensure((trim(terms).len()..=terms.len()).contains(&total), Error::Length)?;
    Ok(Polynomials { terms: &terms[..total], lengths: &lengths[..count] })
}

/// Prime powers and other composites. Here x² − 2 is (x + 3)(x + 4) modulo 7, and so has two roots modulo 49.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(49, 16)];
/// # let ring = zpx::Ring::<u32>::init(49, 16, &mut tables)?;
/// let f = [47, 0, 1];
/// let mut lifted = [0; 4];
/// ring.hensel_lift(&mut lifted, &f, &[3, 1, 4, 1], &[2, 2], &mut vec![0; ring.hensel_lift_scratch(3)])?;
/// assert_eq!(lifted, [10, 1, 39, 1]);
///
/// let (mut roots, mut count) = ([0; 4], 0);
/// ring.roots_composite(&mut roots, &mut count, &f, &mut vec![0; ring.roots_composite_scratch(3)])?;
/// assert_eq!(roots[..count], [10, 39]);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Ring<'_, W> {
    /// The scratch bytes for [`Self::hensel_lift`].
    pub fn hensel_lift_scratch(&self, f_len: usize) -> usize {
        self.query(HENSEL, &[f_len], f_len)
    }

    /// Modulo p^k, the monic polynomials that agree with `factors` modulo p, and whose product is `f` made monic.
    /// Factor i is the next `lengths[i]` terms, both there and in `out`. Zeros may follow the list in both of its
    /// arrays, as [`Self::factor`] leaves them on a ring modulo p. The factors need not be irreducible.
    ///
    /// Output: as many terms as the lengths add up to. Cost: O(M(n) log r log nk) for r factors and degree n.
    ///
    /// Errors: [`Error::Length`] unless the lengths cover the terms of `factors`; [`Error::Domain`] if the modulus is
    /// no prime power, if the ring is GF(p^k) with k above 1, or if modulo p a factor is constant or not monic, or their
    /// product is not `f` made monic;
    /// [`Error::NotInvertible`] if they are not coprime modulo p, or the leading coefficient of `f` is no unit.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn hensel_lift(
        &self,
        out: &mut [W],
        f: &[W],
        factors: &[W],
        lengths: &[usize],
        scratch: &mut [u8],
    ) -> Result<()> {
        let needed = self.hensel_lift_scratch(f.len());
        let scratch = &mut self.enter(&[out.len(), lengths.len()], &[f, factors], scratch, needed)?;
        let factors = listed(factors, lengths)?;
        check_holds(out, factors.terms.len())?;
        hensel_lift(self, zero_past(out, factors.terms.len()), trim(f), factors, scratch)
    }

    /// The scratch bytes for [`Self::roots_composite`].
    pub fn roots_composite_scratch(&self, f_len: usize) -> usize {
        self.answer(&[f_len], roots_composite_size(self, f_len))
    }

    /// All the roots of `f` modulo any modulus, ascending, and their number in `count`. There can be far more than the
    /// degree. It is deterministic. Over a field they are those of [`Self::roots`].
    ///
    /// Output: `count` entries. Cost: factoring the modulus, [`Self::roots`] modulo each prime, and sorting the result.
    /// Modulo p^k, the simple roots take O(M(n) log n log k) together, and each repeated one O(nk + k³).
    ///
    /// Errors: [`Error::Domain`] if `f` is zero; [`Error::Length`] if `roots` is too short. Then `roots` is untouched
    /// and `count` is still their number, or `usize::MAX` if that is less, at a cost that does not grow with it.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn roots_composite(
        &self,
        roots: &mut [W],
        count: &mut usize,
        f: &[W],
        scratch: &mut [u8],
    ) -> Result<()> {
        let scratch =
            &mut self.enter(&[roots.len()], &[f], scratch, self.roots_composite_scratch(f.len()))?;
        let f = trim(f);
        ensure(!f.is_empty(), Error::Domain)?;
        *count = roots_composite(self, roots, f, scratch)?.try_into().unwrap_or(usize::MAX);
        check_holds(roots, *count)
    }
}
