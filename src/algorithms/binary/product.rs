//! Packed products and series inverses. Start with [`packed_window`].

use super::transform::Shape;
use super::{Binary, SPARE_WORDS, copied, longest_fitting, words_for};
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::{LINE, Scratch, array_bytes};
use crate::base::slices::clip;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::carryless::WORD_TERMS;
use crate::ring::Ring;
use crate::ring::room::Room;

/// Two operands, their product, and the twelve arrays that the transform takes at most.
const PRODUCT_ARRAYS: usize = 16;

/// The most terms of each operand that one packed product has room for.
pub(crate) fn longest_piece<W: Word>(room: Room<'_, W>) -> usize {
    longest_fitting(room, PRODUCT_ARRAYS) / room.ring.rows().slot_bits()
}

/// What one packed product of operands of up to `len` terms takes, modulo 2.
pub(crate) fn product_bytes(len: usize) -> usize {
    PRODUCT_ARRAYS * size_of::<u64>() * (words_for(len) + SPARE_WORDS)
}

/// Merges the terms of a·b from degree `start` into `out`, by products of pieces of up to `piece` terms. The ring is a field of
/// characteristic 2.
pub(crate) fn packed_window<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    mode: Mode,
    [a, b]: [&[W]; 2],
    start: usize,
    piece: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let binary = Binary::of(ring);
    let has_pieces = a.len().max(b.len()) > piece;
    if has_pieces && !mode.reads() {
        out.fill(W::ZERO);
    }
    let mode = if has_pieces { Mode::Add } else { mode };
    // Pieces of equal length are the cheapest.
    let [a_piece, b_piece] = [a, b].map(|operand| operand.len().div_ceil(operand.len().div_ceil(piece)));
    for (b, b_start) in b.chunks(b_piece).zip((0..).step_by(b_piece)) {
        let scratch = &mut scratch.nested();
        let packed_b = packed_in_slots(ring, b, scratch)?;
        for (a, lowest) in a.chunks(a_piece).zip((b_start..).step_by(a_piece)) {
            let (from, to) = (start.max(lowest), (start + out.len()).min(lowest + a.len() + b.len() - 1));
            if from >= to {
                continue;
            }
            let scratch = &mut scratch.nested();
            let packed_a = if core::ptr::eq(a, b) { packed_b } else { packed_in_slots(ring, a, scratch)? };
            let product = scratch.take_packed(packed_a.len() + packed_b.len())?;
            binary.mul(product, packed_a, packed_b, scratch)?;
            ring.rows().unpack(&mut out[from - start..to - start], mode, product, from - lowest)?;
            binary.poll(a.len() + b.len(), scratch)?;
        }
    }
    Ok(())
}

fn packed_in_slots<'s, W: Word>(
    ring: &Ring<'_, W>,
    terms: &[W],
    scratch: &mut Scratch<'s>,
) -> Result<&'s [u64]> {
    let words = scratch.take_packed(words_for(terms.len() * ring.rows().slot_bits()))?;
    ring.rows().pack(words, terms);
    Ok(words)
}

/// The ways to multiply packed arrays.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// In one pass, since squaring only spreads the terms.
    Square,
    Schoolbook,
    /// The long operand is cut into blocks of the short one's length.
    Blocks,
    Transform(Shape),
    /// Also where the transform does not fit, until it does.
    Karatsuba,
}

impl Binary<'_> {
    #[inline(always)]
    fn choose(&self, long: &[u64], short: &[u64], scratch: &Scratch<'_>) -> Route {
        if core::ptr::eq(long, short) {
            return Route::Square;
        }
        if short.len() <= self.limits.schoolbook_words {
            return Route::Schoolbook;
        }
        if short.len() <= long.len().div_ceil(2) {
            return Route::Blocks;
        }
        let shape = (short.len() >= self.limits.transform_words).then(|| Shape::of(long.len(), short.len()));
        shape
            .filter(|shape| array_bytes::<u64>(2 * shape.words()) + LINE <= scratch.bytes_left())
            .map_or(Route::Karatsuba, Route::Transform)
    }

    /// `out` has as many words as the operands together.
    pub(super) fn mul(&self, out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut Scratch<'_>) -> Result<()> {
        let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        match self.choose(long, short, scratch).taken() {
            Route::Square => {
                self.kernels.square(out, a);
                self.poll(a.len(), scratch)
            }
            Route::Schoolbook => {
                self.kernels.product(out, Mode::Set, long, short);
                self.poll(long.len() * short.len(), scratch)
            }
            Route::Blocks => {
                out.fill(0);
                self.add_product(out, long, short, scratch)
            }
            Route::Transform(shape) => self.by_transform(out, [long, short], shape, &mut scratch.nested()),
            Route::Karatsuba => self.karatsuba(out, long, short, &mut scratch.nested()),
        }
    }

    /// Adds as many low words of a·b as `out` has.
    pub(super) fn add_product(
        &self,
        out: &mut [u64],
        a: &[u64],
        b: &[u64],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let (a, b) = (clip(a, 0, out.len()), clip(b, 0, out.len()));
        let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        if short.len() <= self.limits.schoolbook_words {
            self.kernels.product(out, Mode::Add, long, short);
            return self.poll(long.len() * short.len(), scratch);
        }
        for (block, start) in long.chunks(short.len()).zip((0..).step_by(short.len())) {
            let scratch = &mut scratch.nested();
            let product = scratch.take_packed(block.len() + short.len())?;
            self.mul(product, block, short, scratch)?;
            self.kernels.add(&mut out[start..], product);
        }
        Ok(())
    }

    /// `short` has more than half of the words of `long`.
    fn karatsuba(
        &self,
        out: &mut [u64],
        long: &[u64],
        short: &[u64],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let half = long.len().div_ceil(2);
        let (a, b) = (long.split_at(half), short.split_at(half));
        let middle = scratch.take_packed(2 * half)?;
        let (low, high) = out.split_at_mut(2 * half);
        // The sums of the halves wait where the low product will go.
        let (a_sum, b_sum) = low.split_at_mut(half);
        for (sum, (low, high)) in [(&mut *a_sum, a), (b_sum, b)] {
            sum.copy_from_slice(low);
            self.kernels.add(sum, high);
        }
        self.mul(middle, a_sum, b_sum, scratch)?;
        self.mul(low, a.0, b.0, scratch)?;
        self.mul(high, a.1, b.1, scratch)?;
        self.kernels.add(middle, low);
        self.kernels.add(middle, high);
        self.kernels.add(&mut out[half..], middle);
        Ok(())
    }

    /// 1/a, whose constant term is 1.
    pub fn inv_series<W: Word>(&self, out: &mut [W], a: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
        let scratch = &mut scratch.nested();
        let a = self.packed(a, scratch)?;
        let inverse = copied(&[], words_for(out.len()), scratch)?;
        self.invert(inverse, a, scratch)?;
        self.unpack(out, inverse);
        Ok(())
    }

    /// Newton's step takes y to a·y² in characteristic 2. `out` starts as zeros.
    fn invert(&self, out: &mut [u64], a: &[u64], scratch: &mut Scratch<'_>) -> Result<()> {
        if let [inverse] = out {
            // Each term of what is left of 1 is one of the inverse, and stays in its place.
            *inverse =
                (0..WORD_TERMS).fold(1, |rest, degree| rest ^ ((rest & 1 << degree).wrapping_mul(a[0] - 1)));
            return Ok(());
        }
        let half = out.len().div_ceil(2);
        self.invert(&mut out[..half], a, scratch)?;
        let scratch = &mut scratch.nested();
        let square = scratch.take_packed(out.len())?;
        self.kernels.square(square, &out[..half]);
        out[..half].fill(0);
        self.add_product(out, a, square, scratch)
    }
}
