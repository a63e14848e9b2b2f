//! Sums of products of any 64-bit words in 52-bit limbs, reduced modulo an odd m above 2^32: by Montgomery's method,
//! or by Shoup's where one side of each product is prepared.

use super::{LIMB_BITS, Lanes, LimbLanes};

/// A sum in five parts, of weights 1, 2^52, 2^52, 2^104 and 2^104. With one part for each weight, every product would
/// wait for the one before.
pub(crate) type LimbSum<L> = [<L as Lanes>::Vector; 5];

/// Shoup's quotients have this many bits after the point. A 32-bit half of a word, shifted left by it, fills a limb.
pub(crate) const FRACTION_BITS: u32 = 20;

/// A residue w with two approximations of w/m: `ratio` to 52 bits, and `coarse` with `fine` to 84. Neither is too large,
/// and each is short by less than 3 units of its last bit.
#[derive(Clone, Copy)]
pub(crate) struct LimbFactor<V> {
    pub value: V,
    /// The first 52 bits of w/m.
    pub ratio: V,
    /// Its first 32 bits, and the 52 after those.
    pub coarse: V,
    pub fine: V,
}

#[derive(Clone, Copy)]
pub(crate) struct LimbModulus<L> {
    pub lanes: L,
    pub modulus: u64,
    /// 1/m modulo 2^64.
    pub inverse: u64,
}

impl<L: LimbLanes> LimbModulus<L> {
    /// The most products in a sum. Each adds three limbs of weight 2^52, and 3·1024 limbs fit a lane.
    pub const ROOM: usize = 1024;

    inline_always! {
        /// Adds a·b, for factors that fit `LIMBS` limbs: one or two.
        pub fn accumulate<const LIMBS: u32>(self, mut sum: LimbSum<L>, a: L::Vector, b: L::Vector) -> LimbSum<L> {
            let lanes = self.lanes;
            let (a_top, b_top) = (lanes.shift_right(a, LIMB_BITS), lanes.shift_right(b, LIMB_BITS));
            sum[0] = lanes.add_low_limb(sum[0], a, b);
            sum[1] = lanes.add_high_limb(sum[1], a, b);
            if LIMBS == 2 {
                sum[2] = lanes.add_low_limb(sum[2], a, b_top);
                sum[3] = lanes.add_high_limb(sum[3], a, b_top);
                sum[1] = lanes.add_low_limb(sum[1], a_top, b);
                sum[3] = lanes.add_high_limb(sum[3], a_top, b);
                sum[4] = lanes.add_low_limb(sum[4], a_top, b_top);
            }
            sum
        }

        /// The residue of the sum over 2^104, by two of Montgomery's steps. The first adds a multiple of m, and leaves less
        /// than m·2^23. So the second is a difference of a value up to m/2^29 and one below m.
        pub fn reduce(self, [low, middle, more_middle, high, more_high]: LimbSum<L>) -> L::Vector {
            let lanes = self.lanes;
            let zero = self.lanes.zero();
            let (m, m_top) = (lanes.splat(self.modulus), lanes.splat(self.modulus >> LIMB_BITS));
            let first = lanes.add_low_limb(zero, low, lanes.splat(self.inverse.wrapping_neg()));
            let carry = lanes.shift_right(lanes.add_low_limb(low, first, m), LIMB_BITS);
            let middle = lanes.add(lanes.add_high_limb(middle, first, m), lanes.add_low_limb(more_middle, first, m_top));
            let middle = lanes.add(middle, carry);
            let high = lanes.add_high_limb(lanes.add(high, more_high), first, m_top);
            let second = lanes.add_low_limb(zero, middle, lanes.splat(self.inverse));
            let multiple = lanes.add_high_limb(lanes.mul_low(second, m_top), second, m);
            let high = lanes.add(high, lanes.shift_right(middle, LIMB_BITS));
            debug_assert!(lanes.all_at_most(high, self.modulus >> 29));
            lanes.sub_mod(high, multiple, m)
        }

        /// Returns Σ values[i]·factors[i] less a multiple of m, and an estimate of that sum over m with `FRACTION_BITS` bits
        /// after the point. The estimate starts at `bias`, and each product makes it short by less than 8 units of its last bit.
        pub fn estimated_sum<const N: usize>(self, values: [L::Vector; N], factors: [LimbFactor<L::Vector>; N], bias: u64) -> [L::Vector; 2] {
            let lanes = self.lanes;
            let mut sum = lanes.zero();
            let mut whole = lanes.zero();
            let mut estimate = lanes.splat(bias);
            for (a, factor) in values.into_iter().zip(factors) {
                let high = lanes.shift_right(a, 32);
                estimate = lanes.add_high_limb(estimate, lanes.shift_left(a, FRACTION_BITS), factor.ratio);
                estimate = lanes.add_high_limb(estimate, lanes.shift_left(high, FRACTION_BITS), factor.fine);
                whole = lanes.add(whole, lanes.mul_low(high, factor.coarse));
                sum = lanes.add(sum, lanes.mul_low(a, factor.value));
            }
            let quotient = lanes.add(whole, lanes.shift_right(estimate, FRACTION_BITS));
            [lanes.sub(sum, lanes.mul_low(quotient, lanes.splat(self.modulus))), estimate]
        }

        /// The residue of that sum. The estimate is made to err upwards, so the difference is in (−N·m/2^17, m).
        pub fn factored_sum<const N: usize>(self, values: [L::Vector; N], factors: [LimbFactor<L::Vector>; N]) -> L::Vector {
            let lanes = self.lanes;
            let [difference, estimate] = self.estimated_sum(values, factors, 8 * N as u64);
            // The difference can be negative only where the estimate's fraction is below a half. There it is also below
            // m/2, so its top bit is its sign.
            let residue = lanes.add_where_negative(difference, lanes.splat(self.modulus), estimate, lanes.splat(1 << (FRACTION_BITS - 1)));
            debug_assert!(lanes.all_at_most(residue, self.modulus - 1));
            residue
        }

        /// The residue of the sum over 2^52, by one of Montgomery's steps. m is below 2^50, and the sum below m·2^52.
        pub fn reduce_small(self, [low, high, ..]: LimbSum<L>) -> L::Vector {
            let lanes = self.lanes;
            let zero = self.lanes.zero();
            let m = self.lanes.splat(self.modulus);
            let multiple = lanes.add_high_limb(zero, lanes.add_low_limb(zero, low, lanes.splat(self.inverse)), m);
            let high = lanes.add(high, lanes.shift_right(low, LIMB_BITS));
            debug_assert!(lanes.all_at_most(high, self.modulus - 1));
            lanes.sub_mod(high, multiple, m)
        }
    }
}
