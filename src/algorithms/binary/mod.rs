//! Packed arithmetic modulo 2, with 64 terms in a word. See Brent, Gaudry, Thomé and Zimmermann, "Faster multiplication in
//! GF(2)[x]" (2008).
//!
//! An operation's `choose` asks [`serves`]. Its route `Packed` is then a method of [`Binary`] that takes the caller's words,
//! packs them, and unpacks the results. Start with `product`, then `division`.

mod division;
mod euclid;
mod factor;
mod modulo;
mod product;
mod transform;

pub(crate) use self::division::{Reducer, serves_division};
pub(crate) use self::factor::{FACTORING_ARRAYS, Factor, Goal};
pub(crate) use self::product::{longest_piece, packed_window, product_bytes};
use crate::base::error::Result;
use crate::base::interrupt::Interrupt;
use crate::base::scratch::Scratch;
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::base::{FOR_SPEED, only_for_speed};
use crate::kernels::Mode;
use crate::kernels::carryless::{Carryless, WORD_TERMS};
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::room::{Need, Room};

/// Any method but factoring fits in this many packed arrays of its longest length.
pub(crate) const ARRAYS: usize = 32;
/// Each array is counted with this many words more than its terms take.
const SPARE_WORDS: usize = 2;
/// Fewer terms do not repay the packing.
const LEAST_TERMS: usize = 8;

/// The limits that depend on the lanes.
#[derive(Clone, Copy)]
struct Limits {
    /// A product is schoolbook up to this many words of its shorter operand.
    schoolbook_words: usize,
    /// From this many words, the transform beats Karatsuba's method.
    transform_words: usize,
}

impl Limits {
    fn of(kernels: Carryless) -> Self {
        match kernels.lane_words() {
            0 => Self { schoolbook_words: 3, transform_words: 1500 },
            1..4 => Self { schoolbook_words: 16, transform_words: 450 },
            4..8 => Self { schoolbook_words: 32, transform_words: 450 },
            8.. => Self { schoolbook_words: 48, transform_words: 450 },
        }
    }
}

/// Whether products by this many terms are best packed.
#[inline(always)]
pub(crate) fn suits<W: Word>(ring: &Ring<'_, W>, terms: usize) -> bool {
    FOR_SPEED && ring.is_binary() && terms >= LEAST_TERMS
}

/// Whether a problem of this many terms is best packed, and that many `arrays` of it fit. They are so small that few footprints
/// count them.
#[inline(always)]
pub(crate) fn serves<W: Word>(room: Room<'_, W>, terms: usize, arrays: usize) -> bool {
    suits(room.ring, terms) && terms <= longest_fitting(room, arrays)
}

/// For an operation whose method on words takes far more memory than these packed `arrays` do. Modulo 2 that method is only a
/// fallback, and runs in [`fallback_scratch`].
pub(crate) fn footprint<W: Word>(ring: &Ring<'_, W>, arrays: usize, on_words: Footprint) -> Footprint {
    if !(FOR_SPEED && ring.is_binary()) {
        return on_words;
    }
    let rounding = arrays * (SPARE_WORDS + 1) * WORD_TERMS / W::BITS as usize;
    let packed = Footprint::words(arrays.div_ceil(W::BITS as usize)).and(Footprint::fixed(rounding));
    packed.optional().or(on_words.only_least())
}

/// The scratch for the method on words of an operation with such a [`footprint`].
pub(crate) fn fallback_scratch<'s, W: Word>(
    ring: &Ring<'_, W>,
    scratch: &'s mut Scratch<'_>,
) -> Result<Scratch<'s>> {
    if FOR_SPEED && ring.is_binary() { scratch.scarce() } else { Ok(scratch.nested()) }
}

/// The most terms of which `arrays` packed arrays fit.
fn longest_fitting<W: Word>(room: Room<'_, W>, arrays: usize) -> usize {
    terms_within(room.count(Need::Uncounted(arrays * size_of::<u64>())))
}

/// The terms of an array of this many words.
fn terms_within(words: usize) -> usize {
    words.saturating_sub(SPARE_WORDS).saturating_mul(WORD_TERMS)
}

/// What the methods need of a ring modulo 2. It does not depend on the width, so they are compiled once.
#[derive(Clone, Copy)]
pub(crate) struct Binary<'a> {
    kernels: Carryless,
    limits: Limits,
    interrupt: Option<Interrupt<'a>>,
}

impl<'a> Binary<'a> {
    #[inline(always)]
    pub fn of<W: Word>(ring: &Ring<'a, W>) -> Self {
        only_for_speed();
        let kernels = ring.rows().carryless();
        Self { kernels, limits: Limits::of(kernels), interrupt: ring.host.interrupt }
    }

    #[inline]
    fn poll(&self, work: usize, scratch: &mut Scratch<'_>) -> Result<()> {
        Interrupt::poll(self.interrupt, work, scratch)
    }

    fn packed<'s, W: Word>(&self, terms: &[W], scratch: &mut Scratch<'s>) -> Result<&'s mut [u64]> {
        let words = scratch.take_packed(words_for(terms.len()))?;
        self.kernels.pack(words, terms, 0);
        Ok(words)
    }

    /// Writes `poly`, and zeros after it.
    pub fn unpack<W: Word>(&self, out: &mut [W], poly: &[u64]) {
        self.kernels.unpack(out, Mode::Set, poly, 0);
    }
}

fn words_for(terms: usize) -> usize {
    terms.div_ceil(WORD_TERMS)
}

/// The degree plus one.
fn terms_of(poly: &[u64]) -> usize {
    let poly = trim(poly);
    poly.last().map_or(0, |top| WORD_TERMS * poly.len() - top.leading_zeros() as usize)
}

/// As much of `poly` as fits in `len` words, then zeros.
fn copied<'s>(poly: &[u64], len: usize, scratch: &mut Scratch<'s>) -> Result<&'s mut [u64]> {
    let words = scratch.take_packed(len)?;
    crate::base::slices::copy_padded(words, poly);
    Ok(words)
}
