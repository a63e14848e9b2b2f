//! The loops of the additive transform, over GF(2^64) = GF(2)[t]/(t^64 + t^4 + t³ + t + 1). `algorithms/binary/transform.rs`
//! explains it. Every length here is a multiple of [`ROW_STEP`].

use super::carryless::{Carryless, with_lanes};
use crate::simd::CarrylessLanes;

/// The words of the widest lanes.
pub(crate) const ROW_STEP: usize = 8;
pub(crate) const LONGEST_ROW: usize = 3 * ROW_STEP;

/// The field's polynomial, without its leading term.
const LOWER: u64 = 0b11011;

/// Entry i is β₁ + ... + βᵢ₊₁, in a basis with β₀ = 1 and βᵢ² + βᵢ = βᵢ₋₁. Any β₆₃ of trace 1 gives one, and t^61 is such an element.
const BASIS_SUMS: [u64; 32] = {
    let mut basis = [1 << 61; 64];
    let mut index = basis.len() - 1;
    while index > 0 {
        basis[index - 1] = square(basis[index]) ^ basis[index];
        index -= 1;
    }
    assert!(basis[0] == 1);
    let mut sums = [basis[1]; 32];
    while index + 1 < sums.len() {
        sums[index + 1] = sums[index] ^ basis[index + 2];
        index += 1;
    }
    sums
};

const fn square(a: u64) -> u64 {
    let mut square = 0;
    let mut bit = u64::BITS;
    while bit > 0 {
        bit -= 1;
        square = square << 1 ^ ((square >> 63) * LOWER) ^ ((a >> bit & 1) * a);
    }
    square
}

/// The sum of βᵢ₊₁ over the bits i of `node`.
fn twiddle(node: usize) -> u64 {
    let changes = node ^ node >> 1;
    (0..usize::BITS - node.leading_zeros())
        .filter(|bit| changes >> bit & 1 == 1)
        .fold(0, |sum, bit| sum ^ BASIS_SUMS[bit as usize])
}

impl Carryless {
    /// Splits each block of twice `half` words into its remainders at two children. The first block is this `node` of its level.
    pub fn butterflies<const INVERSE: bool>(self, data: &mut [u64], half: usize, node: usize) {
        with_lanes!(self, |lanes| butterflies::<_, INVERSE>(lanes, data, half, node));
    }

    /// Divides each block of twice `half` words by x^`half` + x^`low`, which leaves the quotient above the remainder. `low` is at
    /// most half of `half`.
    pub fn divide_by_binomial<const INVERSE: bool>(self, data: &mut [u64], half: usize, low: usize) {
        with_lanes!(self, |lanes| for block in data.chunks_exact_mut(2 * half) {
            let (lower, upper) = block.split_at_mut(half);
            let (rest, top) = upper.split_at_mut(half - low);
            if !INVERSE {
                add(lanes, rest, top);
            }
            add(lanes, &mut lower[low..], rest);
            if INVERSE {
                add(lanes, rest, top);
            }
        });
    }

    /// Each row of `row_len` words is a polynomial over the field. Replaces those of `a` by the low halves of their products with
    /// those of `b`, and the rows of `b` by the high halves.
    pub fn mul_rows(self, a: &mut [u64], b: &mut [u64], row_len: usize) {
        with_lanes!(self, |lanes| mul_rows(lanes, a, b, row_len));
    }
}

inline_always! {
    fn add<L: CarrylessLanes>(lanes: L, out: &mut [u64], a: &[u64]) {
        for (out, a) in out.chunks_exact_mut(L::WORDS).zip(a.chunks_exact(L::WORDS)) {
            lanes.store(out, lanes.add(lanes.load(out, 0), lanes.load(a, 0)));
        }
    }

    /// The elements that are congruent to the products in the even lanes and in the odd ones.
    fn reduce<L: CarrylessLanes>(lanes: L, even: L::Vector, odd: L::Vector) -> L::Vector {
        let high = lanes.seconds(even, odd);
        // A product has 127 terms, so only t⁴ and t³ take any of the high word past the low one.
        let high = lanes.add(high, lanes.add(lanes.shift_right(high, 60), lanes.shift_right(high, 61)));
        let times_t_plus_1 = lanes.add(high, lanes.shift_left(high, 1));
        lanes.add(lanes.firsts(even, odd), lanes.add(times_t_plus_1, lanes.shift_left(times_t_plus_1, 3)))
    }

    fn butterflies<L: CarrylessLanes, const INVERSE: bool>(lanes: L, data: &mut [u64], half: usize, first_node: usize) {
        let mut factor = twiddle(first_node);
        for (block, node) in data.chunks_exact_mut(2 * half).zip(first_node..) {
            let factors = lanes.splat([factor; 2]);
            let (lower, upper) = block.split_at_mut(half);
            for (lower, upper) in lower.chunks_exact_mut(L::WORDS).zip(upper.chunks_exact_mut(L::WORDS)) {
                let (a, b) = (lanes.load(lower, 0), lanes.load(upper, 0));
                let b = if INVERSE { lanes.add(a, b) } else { b };
                let a = lanes.add(a, reduce(lanes, lanes.mul_first(b, factors), lanes.mul_second(b, factors)));
                lanes.store(lower, a);
                lanes.store(upper, if INVERSE { b } else { lanes.add(a, b) });
            }
            factor ^= BASIS_SUMS[node.trailing_ones() as usize];
        }
    }

    fn mul_rows<L: CarrylessLanes>(lanes: L, a: &mut [u64], b: &mut [u64], row_len: usize) {
        // The row of `a` has zeros on both sides.
        let mut padded = [0; LONGEST_ROW + 2 * ROW_STEP];
        let mut terms = [0; LONGEST_ROW];
        for (a, b) in a.chunks_exact_mut(row_len).zip(b.chunks_exact_mut(row_len)) {
            padded[ROW_STEP..][..row_len].copy_from_slice(a);
            terms[..row_len].copy_from_slice(b);
            for (index, out) in a.chunks_exact_mut(L::WORDS).chain(b.chunks_exact_mut(L::WORDS)).enumerate() {
                let degree = index * L::WORDS;
                let [mut even, mut odd] = [lanes.splat([0; 2]); 2];
                for place in (degree + 1).saturating_sub(row_len)..row_len.min(degree + L::WORDS) {
                    let row = lanes.load(&padded[ROW_STEP + degree - place..][..L::WORDS], 0);
                    let term = lanes.splat([terms[place]; 2]);
                    even = lanes.add(even, lanes.mul_first(row, term));
                    odd = lanes.add(odd, lanes.mul_second(row, term));
                }
                lanes.store(out, reduce(lanes, even, odd));
            }
        }
    }
}
