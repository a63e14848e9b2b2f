//! Recurrences modulo a small modulus, a vector of terms at a time. One vector sum brings in all the earlier terms, and
//! scalar code adds the few products among the new ones.

use super::ROW_LANES;
use super::narrow::Narrow;
use super::staged::{Sums, add_windows, stage};
use crate::base::slices::clip;
use crate::base::word::{Unsigned, Word};
use crate::modular::Modulus;
use crate::simd::{IntLanes, Scalar, SpillLanes};

/// For fewer terms, scalar code takes less time than setting up the lanes.
pub(super) const MIN_TERMS: usize = 5;
/// The most terms of one call. The compiler would clear a longer buffer by a call to `memset`.
pub(super) const MAX_TERMS: usize = 120;

/// One modulus, for the vector sums and for the scalar steps.
pub(super) struct Moduli<L> {
    pub residues: Narrow<L>,
    pub modulus: Modulus<u64>,
}

/// [`Kernels::recur`](super::Kernels::recur), where a folded sum has room for `ROW_LANES` more products.
#[inline(always)]
pub(super) fn recur<L: SpillLanes, W: Word>(
    Moduli { residues, modulus }: Moduli<L>,
    data: &mut [W],
    b: &[W],
    factor: u64,
    scales: &[W],
) {
    debug_assert!(residues.room() >= ROW_LANES && data.len() <= MAX_TERMS);
    let with_ratio = |factor: u64| (factor, modulus.divide(factor, 0).0);
    if scales.is_empty() {
        let constant = with_ratio(factor);
        recur_with(
            residues,
            modulus.value,
            data,
            b,
            #[inline(always)]
            |_| constant,
        );
    } else {
        recur_with(
            residues,
            modulus.value,
            data,
            b,
            #[inline(always)]
            |degree| with_ratio(scales[degree].widen()),
        );
    }
}

/// `scale` gives a term's factor w, and Shoup's ⌊w·2^64/m⌋.
#[inline(always)]
fn recur_with<L: SpillLanes, W: Word>(
    residues: Narrow<L>,
    m: u64,
    data: &mut [W],
    b: &[W],
    scale: impl Fn(usize) -> (u64, u64),
) {
    let lanes = residues.lanes;
    let b = clip(b, 0, data.len());
    let mut staged = [0; MAX_TERMS + ROW_LANES];
    stage(lanes, &mut staged, b);
    let scalar = Scalar::default();
    let mut start = 0;
    while start < data.len() {
        let (known, new) = data.split_at_mut(start);
        let (mut sums, mut terms) = ([0; ROW_LANES], [0; ROW_LANES]);
        if start > 0 {
            let mut sum = [residues.empty_sum()];
            add_windows(residues, &mut sum, &staged[1..], &known[start.saturating_sub(b.len())..]);
            sums = lanes.spill(residues.fold(sum[0]));
        }
        // Written out, so that each sum's length is a constant.
        macro_rules! steps {
            ($($lane:literal)*) => {$(
                if $lane < L::LANES && let Some(slot) = new.get_mut($lane) {
                    let mut sum = sums[$lane] + (m - slot.widen());
                    let (factor, ratio) = scale(start + $lane);
                    for (index, &term) in terms[..$lane].iter().enumerate() {
                        sum += term * u64::from(staged[$lane - index]);
                    }
                    let product = scalar.mul_low_difference(sum, factor, u64::high(sum.mul_double(ratio)), m);
                    terms[$lane] = scalar.reduce_once(product, m);
                    *slot = W::truncate(terms[$lane]);
                }
            )*};
        }
        steps!(0 1 2 3 4 5 6 7);
        start += L::LANES;
    }
}
