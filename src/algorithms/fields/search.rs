//! The least irreducible or primitive polynomial among those with the fewest terms. Start with [`find_irreducible`], then
//! [`Search::extend`].
//!
//! Binomials are settled by Serret's criterion (Lidl and Niederreiter's "Finite Fields", theorem 3.75). Longer candidates
//! come in *rows*, which differ only in their constant term. Either is dropped if a symmetry maps it to an earlier one, and
//! so is a candidate with a root, the wrong discriminant or the wrong norm. `is_irreducible` then sieves before it tests.
//!
//! Over an extension a row may have 2^64 constants and no success. So there each row tries only a fixed sample of coefficients,
//! and the result is sparse but not the least.

use core::iter::successors;

use super::parity::may_be_irreducible;
use super::primitive::{Units, is_primitive, primitive_footprint};
use crate::algorithms::factor::irreducible::{irreducible_footprint, is_irreducible};
use crate::algorithms::roots::draw;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::modular::primes::{PrimeFactors, gcd};
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::POWER_WORK;

/// A row is evaluated at every unit if there are at most this many for each term. Their bits then fit a word a term.
const SIEVED_UNITS: u64 = u32::BITS as u64;
/// The constant terms that a row over an extension tries.
const SAMPLED_CONSTANTS: usize = 16;
const ROW_SIEVE: Footprint = Footprint::words(1);

/// For the polynomial's length.
pub(crate) fn find_irreducible_footprint<W: Word>(ring: &Ring<'_, W>, len: usize) -> Footprint {
    ROW_SIEVE.and(irreducible_footprint(ring, len))
}

/// For the polynomial's length, beside the [`Units`].
pub(crate) fn find_primitive_footprint<W: Word>(ring: &Ring<'_, W>, len: usize) -> Footprint {
    ROW_SIEVE.and(primitive_footprint(ring, len))
}

/// `out` has at least two terms.
pub(crate) fn find_irreducible<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let degree = set_monomial(out);
    if degree == 1 {
        return Ok(());
    }
    if let Some(constant) = binomial_constant(ring, degree as u64) {
        out[0] = constant;
        return Ok(());
    }
    Search::new(ring, out, None, scratch)?.run(scratch)
}

/// `out` has one term more than the degree of the `units`' field.
pub(crate) fn find_primitive<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    units: &Units<'_>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    if set_monomial(out) == 1 {
        let constant = units_of(ring).find(|&constant| units.allow_constant(ring, constant));
        out[0] = constant.unwrap_or(W::ONE);
        return Ok(());
    }
    // Modulo a binomial, the order of x divides n·(q − 1), which is too small.
    Search::new(ring, out, Some(units), scratch)?.run(scratch)
}

/// Writes the highest power of x that fits, and returns its degree.
fn set_monomial<W: Word>(out: &mut [W]) -> usize {
    let degree = out.len() - 1;
    out.fill(W::ZERO);
    out[degree] = W::ONE;
    degree
}

/// In rising order, but for an extension with its prime field last.
fn units_of<W: Word>(ring: &Ring<'_, W>) -> impl Iterator<Item = W> + use<W> {
    let first = ring.scalars().first_unit().widen();
    (first..=ring.units()).chain(1..first).map(W::truncate)
}

/// The least b for which x^`degree` + b is irreducible: −b is no r-th power, for each prime r of the degree.
fn binomial_constant<W: Word>(ring: &Ring<'_, W>, degree: u64) -> Option<W> {
    let scalars = ring.scalars();
    let order = ring.units();
    let primes = PrimeFactors::of(degree);
    if !primes.iter().chain([gcd(degree, 4)]).all(|divisor| order.is_multiple_of(divisor)) {
        return None;
    }
    units_of(ring).find(|&constant| {
        primes.iter().all(|prime| scalars.pow(scalars.neg(constant), order / prime) != W::ONE)
    })
}

/// A term of a row, linked to those above it.
struct Term<'a, W> {
    degree: usize,
    coefficient: W,
    higher: Option<&'a Term<'a, W>>,
}

impl<W> Term<'_, W> {
    fn and_higher(&self) -> impl Iterator<Item = &Self> {
        successors(Some(self), |term| term.higher)
    }
}

struct Search<'a, W: Word> {
    ring: &'a Ring<'a, W>,
    candidate: &'a mut [W],
    /// What x must generate, in a search for a primitive polynomial.
    units: Option<&'a Units<'a>>,
    /// A bit for each constant term that gives the row a root. It is empty for a large field.
    has_root: &'a mut [u32],
    /// For the samples.
    state: u64,
}

impl<'a, W: Word> Search<'a, W> {
    fn new<'m: 'a>(
        ring: &'a Ring<'a, W>,
        monomial: &'a mut [W],
        units: Option<&'a Units<'a>>,
        memory: &mut Scratch<'m>,
    ) -> Result<Self> {
        let words = ring.units() / SIEVED_UNITS + 1;
        let has_root = memory.take(if words <= monomial.len() as u64 { words as usize } else { 0 })?;
        Ok(Self { ring, candidate: monomial, units, has_root, state: 0 })
    }

    fn degree(&self) -> usize {
        self.candidate.len() - 1
    }

    /// The values to try for one coefficient: all the units of a prime field in order, or up to `sample` draws of an extension's.
    fn coefficients(&mut self, sample: usize) -> impl Iterator<Item = W> + use<'a, W> {
        let ring = self.ring;
        let count = if ring.is_extension() { ring.units().min(sample as u64) } else { ring.units() };
        // Each sample starts the sequence somewhere else.
        draw(ring, &mut self.state);
        let mut state = self.state.rotate_left(17);
        (1..=count).map(move |place| {
            if ring.is_extension() { draw(ring, &mut state).max(W::ONE) } else { W::truncate(place) }
        })
    }

    /// Every degree has a primitive polynomial, so some number of terms succeeds. With samples that may take several passes.
    fn run(mut self, scratch: &mut Scratch<'_>) -> Result<()> {
        let leading = Term { degree: self.degree(), coefficient: W::ONE, higher: None };
        // Modulo 2, an even number of terms gives the root 1.
        let step = if self.ring.is_binary() { 2 } else { 1 };
        for middle_terms in (1..leading.degree).step_by(step).cycle() {
            if self.extend(&leading, middle_terms, scratch)? {
                break;
            }
        }
        Ok(())
    }

    /// Whether candidates that some x ↦ c·x maps to earlier ones can be skipped. That keeps irreducibility, but not the order of x,
    /// and a sample need not hold the earlier ones.
    fn uses_symmetry(&self) -> bool {
        self.units.is_none() && !self.ring.is_extension()
    }

    /// Tries, in order, each way to put `count` terms and a constant under `lowest`. It stops at the first success, and
    /// else leaves the candidate as it was.
    fn extend(&mut self, lowest: &Term<'_, W>, count: usize, scratch: &mut Scratch<'_>) -> Result<bool> {
        if count == 0 {
            return self.try_row(lowest, scratch);
        }
        for degree in count..lowest.degree {
            for coefficient in self.coefficients(1) {
                let term = Term { degree, coefficient, higher: Some(lowest) };
                if lowest.higher.is_none() && self.scales_to_earlier(&term, scratch)? {
                    continue;
                }
                self.candidate[degree] = coefficient;
                if self.extend(&term, count - 1, scratch)? {
                    return Ok(true);
                }
            }
            self.candidate[degree] = W::ZERO;
        }
        Ok(false)
    }

    /// Whether some x ↦ c·x lessens the coefficient of the second term.
    fn scales_to_earlier(&self, second: &Term<'_, W>, scratch: &mut Scratch<'_>) -> Result<bool> {
        if !self.uses_symmetry() {
            return Ok(false);
        }
        let scalars = self.ring.scalars();
        let order = self.ring.units();
        let exponent = order / gcd(order, (self.degree() - second.degree) as u64);
        let coset = scalars.pow(second.coefficient, exponent);
        for earlier in units_of(self.ring).take_while(|&earlier| earlier < second.coefficient) {
            self.ring.poll(POWER_WORK, scratch)?;
            if scalars.pow(earlier, exponent) == coset {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn try_row(&mut self, lowest: &Term<'_, W>, scratch: &mut Scratch<'_>) -> Result<bool> {
        self.ring.poll(POWER_WORK, scratch)?;
        if self.is_ruled_out(lowest) {
            return Ok(false);
        }
        self.mark_roots(lowest, scratch)?;
        let scalars = self.ring.scalars();
        let ratio = self.ratio_of_like_constants(lowest);
        for constant in self.coefficients(SAMPLED_CONSTANTS) {
            self.ring.poll(POWER_WORK, scratch)?;
            let alike = successors(Some(constant), |&other| Some(scalars.mul(other, ratio)));
            let is_first = alike.skip(1).find(|&other| other <= constant) == Some(constant);
            self.candidate[0] = constant;
            if is_first && self.allows_constant(lowest, constant) && self.passes_test(scratch)? {
                return Ok(true);
            }
        }
        self.candidate[0] = W::ZERO;
        Ok(false)
    }

    /// Some x ↦ c·x keep a row, made monic, and multiply its constants by the powers of this.
    fn ratio_of_like_constants(&self, lowest: &Term<'_, W>) -> W {
        if !self.uses_symmetry() {
            return W::ONE;
        }
        let scalars = self.ring.scalars();
        let gaps = lowest.and_higher().map(|term| (self.degree() - term.degree) as u64);
        let scaling = scalars.root_of_unity(gaps.fold(self.ring.units(), gcd));
        scalars.pow(scaling, self.degree() as u64)
    }

    /// A reversal is irreducible or primitive along with its polynomial, and no polynomial in a power of x is primitive.
    fn is_ruled_out(&self, lowest: &Term<'_, W>) -> bool {
        let degrees = || lowest.and_higher().map(|term| term.degree);
        let reverses_to_earlier =
            degrees().any(|degree| degree < self.degree() && degree + lowest.degree > self.degree());
        reverses_to_earlier
            || self.units.is_some() && degrees().fold(0, |step, degree| gcd(step, degree as u64)) > 1
    }

    fn mark_roots(&mut self, lowest: &Term<'_, W>, scratch: &mut Scratch<'_>) -> Result<()> {
        if self.has_root.is_empty() {
            return Ok(());
        }
        let scalars = self.ring.scalars();
        self.has_root.fill(0);
        for point in units_of(self.ring) {
            let value =
                |term: &Term<'_, W>| scalars.mul(term.coefficient, scalars.pow(point, term.degree as u64));
            let constant =
                lowest.and_higher().map(value).fold(W::ZERO, |rest, value| scalars.sub(rest, value));
            let (word, bit) = place_of(constant);
            self.has_root[word] |= bit;
            self.ring.poll(POWER_WORK, scratch)?;
        }
        Ok(())
    }

    fn allows_constant(&self, lowest: &Term<'_, W>, constant: W) -> bool {
        let (word, bit) = place_of(constant);
        if self.has_root.get(word).is_some_and(|bits| bits & bit != 0) {
            return false;
        }
        let is_trinomial = lowest.and_higher().count() == 2;
        let degrees = [self.degree() as u64, lowest.degree as u64];
        (!is_trinomial || may_be_irreducible(self.ring, degrees, [lowest.coefficient, constant]))
            && self.units.is_none_or(|units| units.allow_constant(self.ring, constant))
    }

    fn passes_test(&self, scratch: &mut Scratch<'_>) -> Result<bool> {
        match self.units {
            Some(units) => is_primitive(self.ring, self.candidate, units, scratch),
            None => is_irreducible(self.ring, self.candidate, scratch),
        }
    }
}

/// The word and the bit of a constant term in [`Search::has_root`].
fn place_of<W: Word>(constant: W) -> (usize, u32) {
    ((constant.widen() / SIEVED_UNITS) as usize, 1 << (constant.widen() % SIEVED_UNITS))
}
