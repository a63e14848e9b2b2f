//! One windowed product, under the full and the low product and Hanrot, Quercia and Zimmermann's middle product.
//!
//! A *window* is a run of a product's coefficients. A cyclic transform gives it as long as what wraps around lands below
//! it, so a middle product of 2n terms by n costs what a full one of n by n does. Start with [`window`], then [`choose`].
//! An operand of many products is `prepared` once.

pub(crate) mod cyclic;
mod karatsuba;
pub(crate) mod lone;
pub(crate) mod many;
pub(crate) mod matrices;
pub(crate) mod matrix;
mod methods;
pub(crate) mod prepared;

use crate::algorithms::binary;
use crate::base::FOR_SPEED;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::shape::{Support, valuation};
use crate::base::slices::{product_len, trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::residues::TINY_FACTOR;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::Lone;
use crate::ring::room::{Need, Room};

pub(crate) use self::methods::{Side, Window, sparse_window};

/// For the length of the whole product, or for that of `out` plus the shorter operand's, less one.
pub(crate) const WINDOW: Footprint = Footprint::spectra(2);
/// For a product of two operands of the problem's length.
pub(crate) const PRODUCT: Footprint = WINDOW.doubled();

/// Operands of up to this many terms are schoolbook on any ring, unless one is `LOPSIDED` times the other.
const ALWAYS_SCHOOLBOOK: usize = 24;
const LOPSIDED: usize = 8;
/// From this length an operand's structure is worth a look, or sooner where elements are dear. This many low zeros are worth dropping.
const STRUCTURED: usize = 128;
const LOW_ZEROS: usize = 32;
/// One schoolbook pass has at most this many terms of the short operand, so that a call can stop between passes.
const SCHOOLBOOK_PIECE: usize = 4096;
/// A shorter operand is never cut into blocks for speed.
const BLOCKWISE: usize = 1024;
/// The transform of a block holds this many times the short operand, but there are at least `LEAST_BLOCKS`.
const BLOCK_RATIO: usize = 6;
const LEAST_BLOCKS: usize = 3;
const LEAST_BLOCK_SIZE: usize = 512;
/// Karatsuba's step pays while the long operand exceeds the short one by at most this fraction.
const KARATSUBA_EXCESS: usize = 2;
/// Shorter pieces do not repay their packing.
const LEAST_PIECE: usize = 64;
/// A packed square takes linear time, so over GF(2^k) it beats schoolbook this many times sooner than a product does.
const PACKED_SQUARE_GAIN: u64 = 8;

/// The ways to find a window.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// Written out, for a few terms.
    Tiny,
    Schoolbook,
    /// The long and the short operand have this many low zeros.
    Shifted {
        zeros: [usize; 2],
    },
    /// One pass for each of the few terms of one operand.
    Sparse {
        support: Support,
        operand: Side,
    },
    /// In characteristic 2, in pieces of up to this many terms.
    Packed {
        piece: usize,
    },
    /// A sum of windows, each with this many terms of the short operand.
    Pieces {
        len: usize,
    },
    /// A window for each run of this many terms: the short operand is too long for blocks, but one transform of twice their size fits.
    Runs {
        len: usize,
    },
    /// Three products of half the length, where there is no room for one.
    Karatsuba,
    /// Blocks of the long operand against one transform of the short one.
    Blocks {
        size: usize,
    },
    /// These degrees by a transform of half the size, and the few others by schoolbook.
    Peeled {
        from: usize,
        to: usize,
    },
    Transform,
}

#[inline(always)]
fn choose<W: Word>(room: Room<'_, W>, window: &Window<'_, W>) -> Route {
    let ring = room.ring;
    let (long, short) = (window.long.len(), window.short.len());
    if FOR_SPEED
        && long <= TINY_FACTOR
        && window.start == 0
        && window.mode == Mode::Set
        && !ring.is_extension()
    {
        return Route::Tiny;
    }
    if long <= ALWAYS_SCHOOLBOOK.min(LOPSIDED * short) {
        return Route::Schoolbook;
    }
    if FOR_SPEED && (short == 1 || short >= STRUCTURED >> (ring.cost_log() / 2)) {
        let zeros = [valuation(window.long), valuation(window.short)];
        if zeros[0] + zeros[1] >= LOW_ZEROS {
            return Route::Shifted { zeros };
        }
        for (sparse, operand) in [(window.short, Side::Short), (window.long, Side::Long)] {
            if let Some(support) = Support::of(sparse) {
                return Route::Sparse { support, operand };
            }
        }
    }
    let size = window.least_size();
    let is_schoolbook = ring.is_schoolbook_cheaper(window.products(), size);
    let packing_gain = if core::ptr::eq(window.long, window.short) { PACKED_SQUARE_GAIN } else { 1 };
    let repays_packing = || !ring.is_schoolbook_cheaper(window.products().saturating_mul(packing_gain), size);
    if binary::suits(ring, long) || !ring.has_plans() && repays_packing() {
        let piece = binary::longest_piece(room);
        let pieces_pay =
            piece >= LEAST_PIECE && (ring.is_binary() || !ring.prefers_schoolbook(piece, piece, 2 * piece));
        if piece >= short || pieces_pay {
            return Route::Packed { piece };
        }
    }
    let longest = if ring.has_plans() { room.longest_transform(2) } else { 0 };
    let fits = |lone: Lone| FOR_SPEED && ring.has_plans() && room.fits(Need::Lone(lone));
    let is_cramped = size > longest && !fits(window.lone());
    if is_schoolbook || is_cramped && ring.prefers_schoolbook(longest / 2, longest / 2, longest) {
        let len = SCHOOLBOOK_PIECE >> (ring.cost_log() / 2);
        return if short > len { Route::Pieces { len } } else { Route::Schoolbook };
    }
    if long >= BLOCKWISE.max(ring.thresholds.unbalanced.saturating_mul(short)) && short <= longest / 2 {
        let size = (BLOCK_RATIO * short).min(long / LEAST_BLOCKS).max(LEAST_BLOCK_SIZE).next_power_of_two();
        return Route::Blocks { size: size.min(longest) };
    }
    let suits_karatsuba =
        FOR_SPEED && window.sets_whole_product() && long - short <= short / KARATSUBA_EXCESS;
    if let Some(core) = window.core(ring.thresholds.schoolbook) {
        // What is left after peeling is no whole product, so Karatsuba's step could not cut it down.
        let prefers_karatsuba =
            is_cramped && suits_karatsuba && !fits(Lone { least_size: core.end, end: core.end, short });
        if !prefers_karatsuba {
            return Route::Peeled { from: core.start, to: core.end };
        }
    }
    if !is_cramped {
        Route::Transform
    } else if short <= longest / 2 {
        Route::Blocks { size: longest }
    } else if suits_karatsuba {
        Route::Karatsuba
    } else if !fits(Lone { least_size: 2 * longest, end: 2 * longest, short: longest }) {
        Route::Pieces { len: longest - (window.end - window.start).min(longest / 2) }
    } else if short > longest {
        Route::Pieces { len: longest }
    } else {
        Route::Runs { len: 2 * longest + 1 - short }
    }
}

/// Merges the coefficients of a·b from degree `start` into `out`. It needs no scratch, and is faster with more.
#[inline(never)]
pub(crate) fn window<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    mode: Mode,
    a: &[W],
    b: &[W],
    start: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = product_len(a.len(), b.len()).saturating_sub(start).min(out.len());
    let out = if mode.reads() { &mut out[..len] } else { zero_past(out, len) };
    if len == 0 {
        return Ok(());
    }
    let window = Window::new(mode, a, b, start, len);
    match choose(ring.room(scratch), &window).taken() {
        Route::Tiny => {
            ring.rows().tiny_product(out, window.long, window.short);
            Ok(())
        }
        Route::Schoolbook => window.schoolbook(ring, out, scratch),
        Route::Shifted { zeros } => window.shifted(ring, out, zeros, scratch),
        Route::Sparse { support, operand } => window.sparse(ring, out, &support, operand, scratch),
        Route::Packed { piece } => window.packed(ring, out, piece, scratch),
        Route::Pieces { len } => window.by_pieces(ring, out, len, scratch),
        Route::Runs { len } => window.by_runs(ring, out, len, scratch),
        Route::Karatsuba => window.by_karatsuba(ring, out, scratch),
        Route::Blocks { size } => window.by_blocks(ring, out, size, scratch),
        Route::Peeled { from, to } => window.peeled(ring, out, from..to, scratch),
        Route::Transform => window.by_transform(ring, out, scratch),
    }
}

/// Whether products of these lengths, in transforms of `len` terms, gain by keeping an operand's spectrum.
#[inline]
pub(crate) fn prefers_spectra<W: Word>(ring: &Ring<'_, W>, rows: usize, columns: usize, len: usize) -> bool {
    ring.has_plans()
        && !ring.prefers_schoolbook(rows, columns, len)
        && !binary::suits(ring, rows.min(columns))
}

#[inline(always)]
pub(crate) fn mul<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    window(ring, out, Mode::Set, a, b, 0, scratch)
}

/// The length that [`WINDOW`] is for when one operand has at most `short` terms. A longer one is cut into blocks.
#[inline]
pub(crate) fn unblocked_product_len<W: Word>(ring: &Ring<'_, W>, short: usize) -> usize {
    short.saturating_mul(ring.thresholds.unbalanced.max(BLOCK_RATIO) + 1).saturating_add(BLOCKWISE)
}

/// An array is copied if it is this short, or if the copy takes at most this fraction of the scratch.
const ALWAYS_COPIED: usize = 16;
const COPY_SHARE: usize = 4;

/// The ways to replace an array by its low product.
#[derive(Clone, Copy, Debug)]
pub(crate) enum AssignRoute {
    Copy,
    /// The high half goes first, since the low half does not depend on it.
    Halves,
}

fn choose_assign<W: Word>(room: Room<'_, W>, len: usize) -> AssignRoute {
    if len <= ALWAYS_COPIED || room.fits(Need::Words(COPY_SHARE * len)) {
        AssignRoute::Copy
    } else {
        AssignRoute::Halves
    }
}

/// Replaces `data` by the low coefficients of its product with `factor`. It needs only a few words of scratch.
pub(crate) fn mul_low_assign<W: Word>(
    ring: &Ring<'_, W>,
    data: &mut [W],
    factor: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    match choose_assign(ring.room(scratch), data.len()).taken() {
        AssignRoute::Copy => {
            let scratch = &mut scratch.nested();
            mul(ring, data, scratch.copy(trim(data))?, factor, scratch)
        }
        AssignRoute::Halves => {
            let (low, high) = data.split_at_mut(data.len().next_power_of_two() / 2);
            mul_low_assign(ring, high, factor, scratch)?;
            window(ring, high, Mode::Add, low, factor, low.len(), scratch)?;
            mul_low_assign(ring, low, factor, scratch)
        }
    }
}

/// out[k] = Σ long[k + i]·short[i]. Reverses `short`.
pub(crate) fn correlate<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    long: &[W],
    short: &mut [W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    short.reverse();
    window(ring, out, Mode::Set, long, short, short.len().saturating_sub(1), scratch)
}
