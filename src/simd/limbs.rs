//! Sums of products of any 64-bit words in 52-bit limbs, reduced modulo an odd m above 2^32.

use super::{LIMB_BITS, Lanes, LimbLanes};

/// Parts of weight 1, 2^52 (two) and 2^104 (two): with three, each product would wait for the one before.
pub(crate) type LimbSum<L> = [<L as Lanes>::Vector; 5];

#[derive(Clone, Copy)]
pub(crate) struct LimbModulus<L> {
    pub lanes: L,
    pub modulus: u64,
    /// 1/m modulo 2^64.
    pub inverse: u64,
}

impl<L: LimbLanes> LimbModulus<L> {
    /// The products that a sum holds: each adds three limbs at 2^52.
    pub const ROOM: usize = 1024;

    inline_always! {
        /// Adds a·b, where `large` of the two may exceed a limb: neither, only b, or both.
        pub fn accumulate(self, mut sum: LimbSum<L>, a: L::Vector, b: L::Vector, large: u32) -> LimbSum<L> {
            let lanes = self.lanes;
            let (a_top, b_top) = (lanes.shift_right(a, LIMB_BITS), lanes.shift_right(b, LIMB_BITS));
            sum[0] = lanes.add_low_limb(sum[0], a, b);
            sum[1] = lanes.add_high_limb(sum[1], a, b);
            if large > 0 {
                sum[2] = lanes.add_low_limb(sum[2], a, b_top);
                sum[3] = lanes.add_high_limb(sum[3], a, b_top);
            }
            if large > 1 {
                sum[1] = lanes.add_low_limb(sum[1], a_top, b);
                sum[3] = lanes.add_high_limb(sum[3], a_top, b);
                sum[4] = lanes.add_low_limb(sum[4], a_top, b_top);
            }
            sum
        }

        /// Two of Montgomery's steps, to [0, m). The first adds a multiple of m, and leaves less than m·2^23.
        /// So the second subtracts something below m from something below m/2^29.
        pub fn reduce(self, [low, middle, more_middle, high, more_high]: LimbSum<L>) -> L::Vector {
            let (lanes, zero) = (self.lanes, self.lanes.zero());
            let (m, m_top) = (lanes.splat(self.modulus), lanes.splat(self.modulus >> LIMB_BITS));
            let first = lanes.add_low_limb(zero, low, lanes.splat(self.inverse.wrapping_neg()));
            let carry = lanes.shift_right(lanes.add_low_limb(low, first, m), LIMB_BITS);
            let middle = lanes.add(lanes.add_high_limb(middle, first, m), lanes.add_low_limb(more_middle, first, m_top));
            let (middle, high) = (lanes.add(middle, carry), lanes.add_high_limb(lanes.add(high, more_high), first, m_top));
            let second = lanes.add_low_limb(zero, middle, lanes.splat(self.inverse));
            let multiple = lanes.add_high_limb(lanes.mul_low(second, m_top), second, m);
            lanes.sub_mod(lanes.add(high, lanes.shift_right(middle, LIMB_BITS)), multiple, m)
        }

        /// One step, for m below 2^50 and a sum below m·2^52.
        pub fn reduce_small(self, [low, high, ..]: LimbSum<L>) -> L::Vector {
            let (lanes, zero, m) = (self.lanes, self.lanes.zero(), self.lanes.splat(self.modulus));
            let multiple = lanes.add_high_limb(zero, lanes.add_low_limb(zero, low, lanes.splat(self.inverse)), m);
            lanes.sub_mod(lanes.add(high, lanes.shift_right(low, LIMB_BITS)), multiple, m)
        }
    }
}
