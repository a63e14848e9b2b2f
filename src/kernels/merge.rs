//! Writing a kernel's results into the caller's words.

use crate::base::word::Word;
use crate::simd::{Lanes, MAX_LANES, padded};

/// How a result meets what its output holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    Set = 0b00,
    Negate = 0b01,
    Add = 0b10,
    Subtract = 0b11,
}

impl Mode {
    #[inline(always)]
    pub fn reads(self) -> bool {
        self as u8 & 0b10 != 0
    }

    #[inline(always)]
    pub fn adds(self) -> bool {
        self as u8 & 0b01 == 0
    }

    /// For the term at `index` of a sum, whose first term sets it.
    pub fn of_term(index: usize) -> Self {
        if index == 0 { Self::Set } else { Self::Add }
    }

    /// The mode for a further term of the same sum.
    pub fn continued(self) -> Self {
        if self.adds() { Self::Add } else { Self::Subtract }
    }
}

/// Replaces each vector of `out` by `map(old, windows)`, where `old` is zero unless `read` is set, and each
/// window is the same `LANES` places of a source. The sources are at least as long as `out`.
#[inline(always)]
pub(crate) fn map_words<L: Lanes, W: Word, S: Word, const N: usize>(
    lanes: L,
    out: &mut [W],
    read: bool,
    mut sources: [&[S]; N],
    map: impl Fn(L::Vector, [&[S]; N]) -> L::Vector,
) {
    let whole = out.len() / L::LANES;
    for source in &mut sources {
        *source = &source[..out.len()];
    }
    let mut windows = sources;
    // A last vector that overlaps the one before is found first, while all its entries are old.
    let mut copies = [[S::ZERO; MAX_LANES]; N];
    let mut last = None;
    let start = out.len().saturating_sub(L::LANES);
    if !out.len().is_multiple_of(L::LANES) {
        let mut windows = sources;
        for (window, copy) in windows.iter_mut().zip(&mut copies) {
            *window = match window.len().checked_sub(L::LANES) {
                Some(start) => &window[start..][..L::LANES],
                None => {
                    *copy = padded::<L, S>(window);
                    &copy[..L::LANES]
                }
            };
        }
        last = Some(map(if read { lanes.load_some(&out[start..]) } else { lanes.zero() }, windows));
    }
    for index in 0..whole {
        // SAFETY: (index + 1)·LANES ≤ whole·LANES ≤ out.len(), which is each source's length too.
        let slot = unsafe {
            let place = index * L::LANES..(index + 1) * L::LANES;
            for (window, source) in windows.iter_mut().zip(sources) {
                *window = source.get_unchecked(place.clone());
            }
            out.get_unchecked_mut(place)
        };
        let vector = map(if read { lanes.load_words(slot) } else { lanes.zero() }, windows);
        lanes.store_words(slot, vector);
    }
    if let Some(vector) = last {
        lanes.store_some(&mut out[start..], vector);
    }
}
