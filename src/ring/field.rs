//! Building the ring of GF(p^k). It is the ring modulo p, with the field's kernels in front of those for residues.
//!
//! A product over the field is one over its prime field, by Kronecker's substitution. For an odd p that takes the ring's
//! transforms, at a larger size. For p = 2 it is packed, and needs no tables.

use super::layout::{Layout, full_size};
use super::limit::{Limit, Weight};
use super::options::Options;
use super::prime_sets::Demand;
use super::thresholds::Thresholds;
use super::{Extent, MAX_LEN, Place, Ring};
use crate::base::FOR_SPEED;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::array_bytes;
use crate::base::word::Word;
use crate::kernels::extension::{Constants, Extension, Field, LOGARITHM_TABLES, slot_len};
use crate::kernels::residues::Kernels;
use crate::modular::primes::is_prime;

/// Footprints count two spectra for a product. Over GF(2^k) each stands for this many packed copies of its terms.
const PACKED_COPIES: usize = 5;
/// Under a scratch limit, tables of logarithms are kept only if they take at most this fraction of it.
const LOGARITHM_SHARE: usize = 4;

/// What the ring of a field of degree above 1 will hold, before it is built.
struct FieldLayout<W> {
    prime: W,
    degree: usize,
    /// q − 1
    largest: W,
    /// The entries of its tables of logarithms, or 0.
    logarithms: usize,
}

impl<W: Word> FieldLayout<W> {
    fn new(prime: W, degree: usize, max_len: usize, scratch_limit: usize) -> Result<Self> {
        ensure(max_len <= MAX_LEN, Error::TooLarge)?;
        ensure(prime > W::ONE, Error::Modulus)?;
        // The largest element has the digit p − 1 in every place.
        let with_digit = |word: u64, _| word.checked_mul(prime.widen())?.checked_add(prime.widen() - 1);
        let largest = (0..degree).try_fold(0, with_digit).filter(|&word| W::truncate(word).widen() == word);
        let largest = largest.ok_or(Error::TooLarge)?;
        let is_small = FOR_SPEED && prime.widen() != 2 && largest < u16::MAX.into();
        let entries = if is_small { LOGARITHM_TABLES * (largest as usize + 1) } else { 0 };
        let has_room = scratch_limit == 0 || array_bytes::<u16>(entries) <= scratch_limit / LOGARITHM_SHARE;
        Ok(Self {
            prime,
            degree,
            largest: W::truncate(largest),
            logarithms: if has_room { entries } else { 0 },
        })
    }

    fn is_packed(&self) -> bool {
        self.prime.widen() == 2
    }

    /// The tables modulo p, for plans of up to `size` terms.
    fn tables(&self, size: usize) -> Layout {
        let size = if self.is_packed() || !FOR_SPEED { 0 } else { size * slot_len(self.degree) };
        Layout::for_demand(self.prime, is_prime(self.prime.widen()), Demand { size, summands: size })
            .by_primes()
    }

    fn bytes(&self, tables: &Layout) -> usize {
        tables.bytes() + array_bytes::<Constants>(1) + array_bytes::<u16>(self.logarithms)
    }

    /// Of a spectrum of this `size`. For an odd p it has a slot of values, and one of words, for each term.
    fn term_bytes(&self, tables: &Layout, size: usize) -> usize {
        if self.is_packed() {
            // Algorithms may keep words in the place of a spectrum.
            return (PACKED_COPIES * (2 * self.degree - 1)).div_ceil(u8::BITS as usize).max(size_of::<W>());
        }
        let slot_len = slot_len(self.degree);
        slot_len * (tables.term_bytes(size.saturating_mul(slot_len)) + size_of::<W>())
    }

    /// No transform modulo p is longer than in the largest ring of residues, and a build for size has none for fields. Past
    /// that, calls go as if their scratch were limited.
    fn limit(&self, max_len: usize, scratch_limit: usize) -> Limit {
        let longest = if self.is_packed() { usize::MAX } else { full_size(MAX_LEN) / slot_len(self.degree) };
        let weigh = |size: usize| {
            if !FOR_SPEED || size > longest {
                return Weight { ring_bytes: usize::MAX, term_bytes: 0 };
            }
            let tables = self.tables(size);
            Weight { ring_bytes: self.bytes(&tables), term_bytes: self.term_bytes(&tables, size) }
        };
        Limit::new(if scratch_limit == 0 { usize::MAX } else { scratch_limit }, full_size(max_len), weigh)
    }
}

/// The bytes of a field's ring. A defining polynomial that is too short counts as linear, and is refused later.
pub(crate) fn field_bytes<W: Word>(
    prime: W,
    defining_len: usize,
    max_len: usize,
    scratch_limit: usize,
) -> Result<usize> {
    if defining_len <= 2 {
        return Layout::new(prime, max_len, scratch_limit).map(|(layout, _)| layout.bytes());
    }
    let layout = FieldLayout::new(prime, defining_len - 1, max_len, scratch_limit)?;
    Ok(layout.bytes(&layout.tables(layout.limit(max_len, scratch_limit).max_size)))
}

impl<'a, W: Word> Ring<'a, W> {
    /// [`Self::build`] for a field. It writes nothing until `defining` is known to be irreducible.
    pub(crate) fn field_build<'p>(
        prime: W,
        defining: &[W],
        max_len: usize,
        options: &Options<'_>,
        memory: &'a mut [u8],
        place: impl Place<'p, 'a, Self>,
    ) -> Result<&'p mut Self> {
        let bytes = field_bytes(prime, defining.len(), max_len, options.scratch_limit)?;
        let native = options.backend.select()?;
        ensure(memory.len() >= bytes, Error::Memory)?;
        ensure(is_prime(prime.widen()), Error::NotPrime)?;
        ensure(defining.iter().all(|&term| term < prime), Error::Unreduced)?;
        ensure(defining.len() >= 2 && defining.last() == Some(&W::ONE), Error::Domain)?;
        if defining.len() == 2 {
            return Self::build(prime, max_len, options, memory, place);
        }
        let constants = Constants::new(prime.widen(), defining);
        ensure(Field::new(&constants, native).is_irreducible::<W>(), Error::Domain)?;

        let layout = FieldLayout::new(prime, defining.len() - 1, max_len, options.scratch_limit)?;
        let limit = layout.limit(max_len, options.scratch_limit);
        let (extent, header, mut memory) = Extent::claim(memory, bytes)?;
        let ring =
            Self::without_tables(place(header), &Kernels::new(prime.widen(), native), limit, max_len, extent);
        let kept = &mut memory.take(1)?[0];
        *kept = constants;
        let mut field = Field::new(kept, native);
        if FOR_SPEED && limit.max_size > 0 {
            let tables = layout.tables(limit.max_size);
            ring.build_tables(&tables, &mut memory)?;
            ring.term_bytes = core::array::from_fn(|level| layout.term_bytes(&tables, 1 << level) as u16);
        }
        ring.extension = Some(Extension::new(field));
        ring.largest = layout.largest;
        ring.is_field = true;
        if FOR_SPEED && layout.logarithms > 0 {
            field = field.with_logarithms(ring.scalars().generator(), memory.take(layout.logarithms)?);
            ring.extension = Some(Extension::new(field));
        }
        ring.cost_log = field.cost_log();
        ring.thresholds = Thresholds::of_field(&field);
        Ok(ring)
    }
}
