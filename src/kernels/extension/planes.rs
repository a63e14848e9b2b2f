//! Loops over *planes*: the same digit of `L` elements of a field of odd characteristic. They are plain loops, which the compiler
//! puts in vectors, since no product in them is wider than 32 by 32 bits.

use super::Field;
use super::digits::Constants;
use crate::kernels::Mode;
#[cfg(zpx_vector = "avx2")]
use crate::simd::{Lanes, Native};

pub(super) type Plane<const L: usize> = [u32; L];
/// A plane of sums.
pub(super) type Sums<const L: usize> = [u64; L];

impl Field<'_> {
    /// Runs `kernel` with the widest vectors that `L` lanes of 64 bits fill.
    #[inline(always)]
    fn vectorised<const L: usize, R>(&self, kernel: impl FnOnce() -> R) -> R {
        match self.native {
            #[cfg(zpx_vector = "avx2")]
            Some(Native { avx512: Some(lanes), .. }) if L >= 8 => lanes.run(kernel),
            Some(native) if L > 1 => native.run(kernel),
            _ => kernel(),
        }
    }

    /// The digits of `words`. Each word is first cut into groups of digits that fit 32 bits.
    #[inline(never)]
    pub(super) fn split<const L: usize>(&self, planes: &mut [Plane<L>], words: &[u64; L]) {
        let constants = &self.constants.digits;
        let mut rests = *words;
        self.vectorised::<L, _>(
            #[inline(always)]
            || {
                let mut groups = planes.chunks_mut(constants.group_len as usize).peekable();
                while let Some(planes) = groups.next() {
                    let mut group = rests.map(|rest| rest as u32);
                    if groups.peek().is_some() {
                        for lane in 0..L {
                            (rests[lane], group[lane]) = constants.divide_by_group(rests[lane]);
                        }
                    }
                    let Some((last, planes)) = planes.split_last_mut() else { return };
                    for plane in planes {
                        for lane in 0..L {
                            (group[lane], plane[lane]) = constants.divide(group[lane]);
                        }
                    }
                    *last = group;
                }
            },
        );
    }

    /// The words that have these digits.
    #[inline(never)]
    pub(super) fn join<const L: usize>(&self, planes: &[Plane<L>]) -> [u64; L] {
        let prime = u64::from(self.constants.digits.prime);
        self.vectorised::<L, _>(
            #[inline(always)]
            || {
                let mut words = [0; L];
                for plane in planes.iter().rev() {
                    for lane in 0..L {
                        words[lane] = words[lane] * prime + u64::from(plane[lane]);
                    }
                }
                words
            },
        )
    }

    /// Adds or subtracts digit by digit.
    #[inline(never)]
    pub(super) fn merge_digits(&self, old: &mut [u32], mode: Mode, digits: &[u32]) {
        let prime = self.constants.digits.prime;
        self.vectorised::<4, _>(
            #[inline(always)]
            || {
                for (old, &digit) in old.iter_mut().zip(digits) {
                    let taken = if mode.adds() { prime - digit } else { digit };
                    *old = old.wrapping_sub(taken).wrapping_add(if *old < taken { prime } else { 0 });
                }
            },
        );
    }

    /// Adds the product of two polynomials in t to `sums`.
    #[inline(never)]
    pub(super) fn add_products<const L: usize>(&self, sums: &mut [Sums<L>], a: &[Plane<L>], b: &[Plane<L>]) {
        let constants = &self.constants.digits;
        self.vectorised::<L, _>(
            #[inline(always)]
            || {
                for (degree, sum) in sums.iter_mut().enumerate() {
                    let first = (degree + 1).saturating_sub(b.len());
                    let mut total = *sum;
                    for (a, b) in a[first..].iter().zip(b[..=degree - first].iter().rev()) {
                        add_product(constants, &mut total, a, b);
                    }
                    *sum = total;
                }
            },
        );
    }

    /// Reduces the 2k − 1 `sums` modulo p and f. From the top down, each one's residue is a term of the quotient by f, and its
    /// multiple of f is taken from those below.
    #[inline(never)]
    pub(super) fn reduce_sums<const L: usize>(&self, out: &mut [Plane<L>], sums: &mut [Sums<L>]) {
        let constants = &self.constants.digits;
        let degree = out.len();
        self.vectorised::<L, _>(
            #[inline(always)]
            || {
                for top in (degree..sums.len()).rev() {
                    let digits = constants.residues(&sums[top]);
                    for &[place, weight] in constants.negated_terms() {
                        add_product(
                            constants,
                            &mut sums[top - degree + place as usize],
                            &digits,
                            &[weight; L],
                        );
                    }
                }
                for (plane, sum) in out.iter_mut().zip(sums) {
                    *plane = constants.residues(sum);
                }
            },
        );
    }
}

#[inline(always)]
fn add_product<const L: usize>(constants: &Constants, sums: &mut Sums<L>, a: &Plane<L>, b: &Plane<L>) {
    let mut products = [0; L];
    for lane in 0..L {
        products[lane] = u64::from(a[lane]) * u64::from(b[lane]);
    }
    if constants.reduces_each_product() {
        products = constants.residues(&products).map(u64::from);
    }
    for lane in 0..L {
        sums[lane] += products[lane];
    }
}
