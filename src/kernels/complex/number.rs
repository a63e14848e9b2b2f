//! A complex number in each lane.

use super::twiddles::Entry;
use crate::simd::FloatLanes;

/// The real parts of some terms, and their imaginary parts.
pub(super) type Parts<'a> = [&'a mut [u64]; 2];

#[derive(Clone, Copy)]
pub(super) struct Number<L: FloatLanes> {
    pub lanes: L,
    pub re: L::Vector,
    pub im: L::Vector,
}

impl<L: FloatLanes> Number<L> {
    inline_always! {
        pub fn load(lanes: L, [re, im]: [&[u64]; 2], start: usize) -> Self {
            Self { lanes, re: lanes.load(&re[start..]), im: lanes.load(&im[start..]) }
        }

        pub fn store(self, [re, im]: &mut Parts<'_>, start: usize) {
            self.lanes.store(&mut re[start..], self.re);
            self.lanes.store(&mut im[start..], self.im);
        }

        /// A node's v to the `power` 1, 2 or 3.
        pub fn twiddle(lanes: L, entry: &Entry, power: usize) -> Self {
            Self { lanes, re: lanes.splat(entry[2 * power - 2]), im: lanes.splat(entry[2 * power - 1]) }
        }

        pub fn add(self, other: Self) -> Self {
            Self { re: self.lanes.add(self.re, other.re), im: self.lanes.add(self.im, other.im), ..self }
        }

        pub fn sub(self, other: Self) -> Self {
            Self { re: self.lanes.sub(self.re, other.re), im: self.lanes.sub(self.im, other.im), ..self }
        }

        /// Plus i times `other`.
        pub fn add_turned(self, other: Self) -> Self {
            Self { re: self.lanes.sub(self.re, other.im), im: self.lanes.add(self.im, other.re), ..self }
        }

        pub fn sub_turned(self, other: Self) -> Self {
            Self { re: self.lanes.add(self.re, other.im), im: self.lanes.sub(self.im, other.re), ..self }
        }

        pub fn mul(self, other: Self) -> Self {
            let Self { lanes, re, im } = self;
            Self {
                lanes,
                re: lanes.mul_sub(re, other.re, lanes.mul(im, other.im)),
                im: lanes.mul_add(re, other.im, lanes.mul(im, other.re)),
            }
        }

        /// Times the conjugate of `other`.
        pub fn mul_conjugate(self, other: Self) -> Self {
            let Self { lanes, re, im } = self;
            Self {
                lanes,
                re: lanes.mul_add(re, other.re, lanes.mul(im, other.im)),
                im: lanes.mul_sub(im, other.re, lanes.mul(re, other.im)),
            }
        }

        /// Plus a·b, with two roundings in each part.
        pub fn add_product(self, a: Self, b: Self) -> Self {
            let lanes = self.lanes;
            Self {
                lanes,
                re: lanes.neg_mul_add(a.im, b.im, lanes.mul_add(a.re, b.re, self.re)),
                im: lanes.mul_add(a.im, b.re, lanes.mul_add(a.re, b.im, self.im)),
            }
        }
    }
}
