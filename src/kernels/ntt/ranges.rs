//! Lazy sums modulo a prime in integer lanes of either width, with β = 2^width.
//!
//! | `SPARE` | prime | tight | loose |
//! | --- | --- | --- | --- |
//! | 2 | below β/4 | [0, 2p) | [0, 4p) |
//! | 1 | below β/2 | [0, p) | [0, 2p) |
//! | 0 | any | [0, p) | [0, p) |

use super::field::Bound;
use crate::base::word::Unsigned;
use crate::simd::IntLanes;

#[derive(Clone, Copy)]
pub(super) struct Ranges<L: IntLanes, const SPARE: u32> {
    pub lanes: L,
    pub modulus: L::Element,
}

/// The methods are those of [`Field`](super::field::Field).
impl<L: IntLanes, const SPARE: u32> Ranges<L, SPARE> {
    inline_always! {
        pub fn p(self) -> L::Vector {
            self.lanes.splat(self.modulus)
        }

        pub fn is_within(self, a: L::Vector, bound: Bound) -> bool {
            let doublings = if matches!(bound, Bound::Loose) { SPARE } else { SPARE.saturating_sub(1) };
            self.lanes.all_at_most(a, (self.modulus << doublings).wrapping_sub(L::Element::ONE))
        }

        fn tight_bound(self) -> L::Vector {
            self.lanes.splat(self.modulus << SPARE.saturating_sub(1))
        }

        pub fn tighten(self, a: L::Vector) -> L::Vector {
            if SPARE == 0 { a } else { self.lanes.reduce_once(a, self.tight_bound()) }
        }

        pub fn canonical(self, a: L::Vector) -> L::Vector {
            if SPARE == 2 { self.lanes.reduce_once(a, self.p()) } else { a }
        }

        pub fn add(self, a: L::Vector, b: L::Vector) -> L::Vector {
            if SPARE == 0 { self.sub(a, self.lanes.sub(self.p(), b)) } else { self.lanes.add(a, b) }
        }

        pub fn sub(self, a: L::Vector, b: L::Vector) -> L::Vector {
            let lanes = self.lanes;
            if SPARE == 0 { lanes.sub_mod(a, b, self.p()) } else { lanes.sub(lanes.add(a, self.tight_bound()), b) }
        }
    }
}

/// The methods of `Field` that its `ranges` give, with their assertions. Those cover the other operations too: in a
/// butterfly every product goes into a difference, and every sum has the same operands as a difference.
macro_rules! ranges_methods {
    () => {
        inline_always! {
            fn lanes(self) -> L { self.ranges.lanes }
            fn is_within(self, a: L::Vector, bound: Bound) -> bool { self.ranges.is_within(a, bound) }
            fn add(self, a: L::Vector, b: L::Vector) -> L::Vector { self.ranges.add(a, b) }

            fn tighten(self, a: L::Vector) -> L::Vector {
                debug_assert!(self.is_within(a, Bound::Loose));
                self.ranges.tighten(a)
            }

            fn canonical(self, a: L::Vector) -> L::Vector {
                debug_assert!(self.is_within(a, Bound::Tight));
                self.ranges.canonical(a)
            }

            fn sub(self, a: L::Vector, b: L::Vector) -> L::Vector {
                debug_assert!(self.is_within(self.mask(a), Bound::Tight) & self.is_within(self.mask(b), Bound::Tight));
                self.ranges.sub(a, b)
            }
        }
    };
}
pub(super) use ranges_methods;
