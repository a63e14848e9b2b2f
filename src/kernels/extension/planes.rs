//! Loops over *planes*: the same digit of `L` elements of a field of odd characteristic. They are plain loops, which the compiler
//! puts in vectors, since no product in them is wider than 32 by 32 bits.

use super::Field;
use super::digit::Digit;
use crate::base::word::Unsigned;
use crate::kernels::Mode;
#[cfg(zpx_vector = "avx2")]
use crate::simd::{Lanes, Native};

impl Field<'_> {
    /// Runs `kernel` with the widest vectors that `L` sums fill.
    #[inline(always)]
    fn vectorised<D: Digit, const L: usize, R>(&self, kernel: impl FnOnce() -> R) -> R {
        match self.native {
            #[cfg(zpx_vector = "avx2")]
            Some(Native { avx512: Some(lanes), .. }) if size_of::<[D::Sum; L]>() >= 64 => lanes.run(kernel),
            Some(native) if L > 1 => native.run(kernel),
            _ => kernel(),
        }
    }

    /// Writes the digits of `words` to the part of each plane at `place`. Each word is first cut into groups of digits.
    #[inline(never)]
    pub(super) fn split<D: Digit, const L: usize, const PARTS: usize>(
        &self,
        planes: &mut [[[D; L]; PARTS]],
        place: usize,
        words: &[u64; L],
    ) {
        let constants = &self.constants.digits;
        let group_len = constants.group_len as usize;
        let mut rests = *words;
        self.vectorised::<D, L, _>(
            #[inline(always)]
            || {
                let mut groups = planes.chunks_mut(group_len).peekable();
                while let Some(planes) = groups.next() {
                    let mut group = rests.map(|rest| rest as u32);
                    if groups.peek().is_some() {
                        for lane in 0..L {
                            (rests[lane], group[lane]) = constants.divide_by_group(rests[lane]);
                        }
                    }
                    if group_len == 1 {
                        planes[0][place] = group.map(D::narrow);
                        continue;
                    }
                    // The digits of a fraction come out at its top, as it is multiplied by p.
                    let mut fractions = group.map(|group| constants.fraction(group));
                    for index in (0..group_len).rev() {
                        let mut digits = [D::default(); L];
                        for lane in 0..L {
                            let product = fractions[lane].mul_double(constants.prime);
                            digits[lane] = D::narrow(u32::high(product));
                            fractions[lane] = fractions[lane].wrapping_mul(constants.prime);
                        }
                        if let Some(plane) = planes.get_mut(index) {
                            plane[place] = digits;
                        }
                    }
                }
            },
        );
    }

    /// The words that have these digits.
    #[inline(never)]
    pub(super) fn join<D: Digit, const L: usize>(&self, planes: &[[D; L]]) -> [u64; L] {
        let constants = &self.constants.digits;
        self.vectorised::<D, L, _>(
            #[inline(always)]
            || {
                let mut words = [0; L];
                for planes in planes.chunks(constants.group_len as usize).rev() {
                    let mut group = [0; L];
                    for plane in planes.iter().rev() {
                        keep_lanes();
                        for lane in 0..L {
                            group[lane] = group[lane] * constants.prime + plane[lane].into();
                        }
                    }
                    for lane in 0..L {
                        words[lane] = words[lane] * constants.group + u64::from(group[lane]);
                    }
                }
                words
            },
        )
    }

    /// Adds or subtracts digit by digit.
    #[inline(never)]
    pub(super) fn merge_planes<D: Digit, const L: usize>(
        &self,
        old: &mut [[D; L]],
        mode: Mode,
        planes: &[[D; L]],
    ) {
        let prime = self.constants.digits.prime;
        // To add a digit is to subtract p less that digit.
        let (flip, offset) = if mode.adds() { (u32::MAX, prime + 1) } else { (0, 0) };
        self.vectorised::<D, L, _>(
            #[inline(always)]
            || {
                for (old, plane) in old.iter_mut().zip(planes) {
                    keep_lanes();
                    let mut merged = *old;
                    for (merged, &digit) in merged.iter_mut().zip(plane) {
                        let (first, second): (u32, u32) = ((*merged).into(), digit.into());
                        let taken = (second ^ flip).wrapping_add(offset);
                        let borrowed = prime & u32::from(first < taken).wrapping_neg();
                        *merged = D::narrow(first.wrapping_sub(taken).wrapping_add(borrowed));
                    }
                    *old = merged;
                }
            },
        );
    }

    /// Adds the product of two polynomials in t to `sums`, in each lane.
    #[inline(never)]
    pub(super) fn add_products<D: Digit, const L: usize>(
        &self,
        sums: &mut [[D::Sum; L]],
        a: &[[D; L]],
        b: &[[D; L]],
    ) {
        let constants = &self.constants.digits;
        self.vectorised::<D, L, _>(
            #[inline(always)]
            || {
                each_pair(
                    sums,
                    a,
                    b,
                    #[inline(always)]
                    |sum, a, b| D::add_products(constants, sum, a, b),
                );
            },
        );
    }

    /// The same for the first `count` elements of `terms`, one after the other. Element i multiplies the `L` of `row` from `L` − i.
    #[inline(never)]
    pub(super) fn add_tile<D: Digit, const L: usize>(
        &self,
        sums: &mut [[D::Sum; L]],
        row: &[[[D; L]; 2]],
        terms: &[[D; L]],
        count: usize,
    ) {
        let constants = &self.constants.digits;
        self.vectorised::<D, L, _>(
            #[inline(always)]
            || {
                each_pair(
                    sums,
                    row,
                    terms,
                    #[inline(always)]
                    |sum, row, terms| {
                        for (index, &term) in terms.iter().enumerate().take(count) {
                            keep_lanes();
                            if let Some(digits) = row.as_flattened()[L - index..].first_chunk() {
                                D::add_products(constants, sum, digits, &[term; L]);
                            }
                        }
                    },
                );
            },
        );
    }

    /// Reduces the 2k − 1 `sums` modulo p and f. From the top down, each one's residue is a term of the quotient by f, and its
    /// multiple of f is taken from those below.
    #[inline(never)]
    pub(super) fn reduce_sums<D: Digit, const L: usize>(&self, out: &mut [[D; L]], sums: &mut [[D::Sum; L]]) {
        let constants = &self.constants.digits;
        let degree = out.len();
        self.vectorised::<D, L, _>(
            #[inline(always)]
            || {
                for top in (degree..sums.len()).rev() {
                    let digits = D::residues(constants, &sums[top]);
                    for &[place, weight] in constants.negated_terms() {
                        let sum = &mut sums[top - degree + place as usize];
                        D::add_products(constants, sum, &digits, &[D::narrow(weight); L]);
                    }
                }
                for (plane, sum) in out.iter_mut().zip(sums) {
                    keep_lanes();
                    *plane = D::residues(constants, sum);
                }
            },
        );
    }
}

/// Calls `add` on each plane of `a` and each of `b`, with the sum that their product belongs to.
#[inline(always)]
fn each_pair<S: Copy, A, B>(sums: &mut [S], a: &[A], b: &[B], add: impl Fn(&mut S, &A, &B)) {
    for (degree, sum) in sums.iter_mut().enumerate() {
        let first = (degree + 1).saturating_sub(b.len());
        let mut total = *sum;
        for (a, b) in a[first..].iter().zip(b[..=degree - first].iter().rev()) {
            keep_lanes();
            add(&mut total, a, b);
        }
        *sum = total;
    }
}

/// Stops the compiler from putting the steps of the loop around this in a vector, in place of a plane's lanes.
#[inline(always)]
fn keep_lanes() {
    core::hint::black_box(());
}
