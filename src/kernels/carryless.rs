//! Loops over packed polynomials modulo 2: bit i of word j is the term of degree 64j + i. A result is cut off where its
//! output ends.

use core::hint::select_unpredictable;

use crate::base::word::Word;
use crate::kernels::Mode;
#[cfg(zpx_vector)]
use crate::simd::OnePair;
use crate::simd::{CarrylessLanes, GROUP, Native};
#[cfg(zpx_vector = "avx2")]
use crate::simd::{FourPairs, TwoPairs};

pub(crate) const WORD_TERMS: usize = u64::BITS as usize;

/// The lanes that a ring uses.
#[derive(Clone, Copy)]
pub(crate) enum Carryless {
    Portable,
    #[cfg(zpx_vector)]
    Bits128(OnePair),
    #[cfg(zpx_vector = "avx2")]
    Bits256(TwoPairs),
    #[cfg(zpx_vector = "avx2")]
    Bits512(FourPairs),
}

/// Evaluates `body` as a kernel of whichever lanes there are.
macro_rules! with_lanes {
    ($kernels:expr, |$lanes:pat_param| $body:expr) => {
        match $kernels {
            Carryless::Portable => with_lanes!(@ $crate::simd::PortablePair, $lanes, $body),
            #[cfg(zpx_vector)]
            Carryless::Bits128(proof) => with_lanes!(@ proof, $lanes, $body),
            #[cfg(zpx_vector = "avx2")]
            Carryless::Bits256(proof) => with_lanes!(@ proof, $lanes, $body),
            #[cfg(zpx_vector = "avx2")]
            Carryless::Bits512(proof) => with_lanes!(@ proof, $lanes, $body),
        }
    };
    (@ $proof:expr, $lanes:pat_param, $body:expr) => {{
        let $lanes = $proof;
        kernel!($proof, $body)
    }};
}
pub(super) use with_lanes;

/// The 64 terms from degree `start`. Those outside `words` are zero.
#[inline(always)]
pub(crate) fn word_at(words: &[u64], start: isize) -> u64 {
    let word = |index: isize| u128::from(words.get(index as usize).copied().unwrap_or(0));
    let index = start.div_euclid(WORD_TERMS as isize);
    ((word(index + 1) << WORD_TERMS | word(index)) >> start.rem_euclid(WORD_TERMS as isize)) as u64
}

impl Carryless {
    pub fn of(native: Option<Native>) -> Self {
        Self::available(native).next_back().unwrap_or(Self::Portable)
    }

    /// The lanes with a carry-less product, slowest first.
    #[inline(always)]
    fn available(_native: Option<Native>) -> impl DoubleEndedIterator<Item = Self> {
        let found = [
            #[cfg(not(zpx_vector))]
            None,
            #[cfg(zpx_vector)]
            _native.and_then(OnePair::detect).map(Self::Bits128),
            #[cfg(zpx_vector = "avx2")]
            _native.and_then(TwoPairs::detect).map(Self::Bits256),
            #[cfg(zpx_vector = "avx2")]
            _native.and_then(FourPairs::detect).map(Self::Bits512),
        ];
        found.into_iter().flatten()
    }

    /// The narrowest lanes with a carry-less product, for work on single words.
    #[cfg(zpx_vector)]
    pub fn one_pair(self) -> Option<OnePair> {
        match self {
            Self::Portable => None,
            Self::Bits128(lanes) => Some(lanes),
            #[cfg(zpx_vector = "avx2")]
            Self::Bits256(lanes) => Some(lanes.one_pair()),
            #[cfg(zpx_vector = "avx2")]
            Self::Bits512(lanes) => Some(lanes.one_pair()),
        }
    }

    #[cfg(not(zpx_vector))]
    pub fn one_pair(self) -> Option<()> {
        None
    }

    /// The words in a vector, as a measure of speed. It is 0 for the portable lanes, which have no carry-less instruction.
    pub fn lane_words(self) -> usize {
        match self {
            Self::Portable => 0,
            #[cfg(zpx_vector)]
            Self::Bits128(_) => OnePair::WORDS,
            #[cfg(zpx_vector = "avx2")]
            Self::Bits256(_) => TwoPairs::WORDS,
            #[cfg(zpx_vector = "avx2")]
            Self::Bits512(_) => FourPairs::WORDS,
        }
    }

    /// Writes `terms` times x^`shift`, for a shift below 64, and zeros after them.
    pub fn pack<W: Word>(self, words: &mut [u64], terms: &[W], shift: usize) {
        debug_assert!(shift < WORD_TERMS && terms.iter().all(|&term| term <= W::ONE));
        with_lanes!(self, |lanes| pack(lanes, words, terms, shift));
    }

    /// Unpacks the terms from degree `start`. They are merged into `terms`, where signs do not matter.
    pub fn unpack<W: Word>(self, terms: &mut [W], mode: Mode, words: &[u64], start: usize) {
        with_lanes!(self, |lanes| unpack(lanes, terms, mode.reads(), words, start));
    }

    pub fn add(self, out: &mut [u64], a: &[u64]) {
        with_lanes!(self, |_| out.iter_mut().zip(a).for_each(|(sum, word)| *sum ^= word));
    }

    /// Adds a·x^`shift`.
    pub fn add_shifted(self, out: &mut [u64], a: &[u64], shift: usize) {
        with_lanes!(self, |_| add_shifted(out, a, shift));
    }

    /// The schoolbook product. It is merged into `out`. It is quickest if `b` is the shorter.
    pub fn product(self, out: &mut [u64], mode: Mode, a: &[u64], b: &[u64]) {
        with_lanes!(self, |lanes| product(lanes, out, mode.reads(), a, b));
    }

    pub fn square(self, out: &mut [u64], a: &[u64]) {
        with_lanes!(self, |lanes| square(lanes, out, a));
    }

    /// Replaces a pair of polynomials of one length by `matrix` times it.
    pub fn mul_matrix(self, pair: [&mut [u64]; 2], matrix: [[u64; 2]; 2]) {
        debug_assert!(pair[0].len() == pair[1].len());
        with_lanes!(self, |lanes| mul_matrix(lanes, pair, matrix));
    }

    /// The matrix of Euclid's steps on `pair`, until the second's high word is below `bound`. The first has its top bit
    /// set, and `bound` is a power of two.
    pub fn euclid(self, pair: [u128; 2], bound: u64) -> [[u64; 2]; 2] {
        debug_assert!(pair[0].leading_zeros() == 0 && bound.is_power_of_two());
        with_lanes!(self, |_| euclid(pair, bound))
    }
}

inline_always! {
    fn pack<L: CarrylessLanes, W: Word>(lanes: L, words: &mut [u64], terms: &[W], shift: usize) {
        let mut runs = terms.chunks(WORD_TERMS);
        let mut carried = 0;
        for word in words {
            let run = runs.next().unwrap_or_default();
            let bits = match run.first_chunk::<WORD_TERMS>() {
                Some(whole) => pack_word(lanes, whole),
                None => pack_word(lanes, run),
            };
            *word = bits << shift | carried;
            carried = bits >> 1 >> (WORD_TERMS - 1 - shift);
        }
    }

    fn pack_word<L: CarrylessLanes, W: Word>(lanes: L, terms: &[W]) -> u64 {
        let (groups, rest) = terms.as_chunks::<GROUP>();
        let mut bits = rest.iter().rfold(0, |bits, term| 2 * bits + term.widen());
        for group in groups.iter().rev() {
            bits = bits << GROUP | u64::from(lanes.pack(group));
        }
        bits
    }

    fn unpack<L: CarrylessLanes, W: Word>(lanes: L, terms: &mut [W], adds: bool, words: &[u64], start: usize) {
        let (runs, rest) = terms.as_chunks_mut::<WORD_TERMS>();
        let mut start = start as isize;
        for run in runs {
            unpack_word(lanes, run, adds, word_at(words, start));
            start += WORD_TERMS as isize;
        }
        unpack_word(lanes, rest, adds, word_at(words, start));
    }

    fn unpack_word<L: CarrylessLanes, W: Word>(lanes: L, terms: &mut [W], adds: bool, mut bits: u64) {
        if adds {
            bits ^= pack_word(lanes, terms);
        }
        let (groups, rest) = terms.as_chunks_mut::<GROUP>();
        for group in groups {
            *group = lanes.unpack(bits as u16);
            bits >>= GROUP;
        }
        for (index, term) in rest.iter_mut().enumerate() {
            *term = W::truncate(bits >> index & 1);
        }
    }

    fn add_shifted(out: &mut [u64], a: &[u64], shift: usize) {
        let (Some([first, out @ ..]), [lowest, .., highest] | [lowest @ highest]) = (out.get_mut(shift / WORD_TERMS..), a) else {
            return;
        };
        let shift = shift % WORD_TERMS;
        let carried = |word: u64| word >> 1 >> (WORD_TERMS - 1 - shift);
        *first ^= lowest << shift;
        for (sum, (below, word)) in out.iter_mut().zip(a.iter().zip(&a[1..])) {
            *sum ^= word << shift | carried(*below);
        }
        if let Some(last) = out.get_mut(a.len() - 1) {
            *last ^= carried(*highest);
        }
    }

    /// A product of two pairs of words takes the three products of Karatsuba's method. For each vector of the output, each
    /// of the three is summed over all the pairs of `b`, and the three sums are combined once.
    fn product<L: CarrylessLanes>(lanes: L, out: &mut [u64], adds: bool, a: &[u64], b: &[u64]) {
        let zero = lanes.splat([0; 2]);
        let [mut middle_before, mut high_before] = [zero; 2];
        for (index, out) in out.chunks_mut(L::WORDS).enumerate() {
            let place = index * L::WORDS;
            let [mut low, mut middle, mut high] = [zero; 3];
            let mut degree = (place + 1).saturating_sub(a.len()).next_multiple_of(2);
            while degree < b.len().min(place + L::WORDS) {
                let pair = b[degree..].first_chunk().copied().unwrap_or([b[degree], 0]);
                let (a, b) = (lanes.load(a, place as isize - degree as isize), lanes.splat(pair));
                low = lanes.add(low, lanes.mul_first(a, b));
                middle = lanes.add(middle, lanes.mul_first(lanes.fold(a), lanes.fold(b)));
                high = lanes.add(high, lanes.mul_second(a, b));
                degree += 2;
            }
            middle = lanes.add(middle, lanes.add(low, high));
            let raised = lanes.add(lanes.raise_word(middle_before, middle), lanes.raise_pair(high_before, high));
            let old = if adds { lanes.load(out, 0) } else { zero };
            lanes.store(out, lanes.add(old, lanes.add(low, raised)));
            [middle_before, high_before] = [middle, high];
        }
    }

    fn square<L: CarrylessLanes>(lanes: L, out: &mut [u64], a: &[u64]) {
        for (index, out) in out.chunks_mut(2 * L::WORDS).enumerate() {
            let [low, high] = lanes.squares(lanes.load(a, (index * L::WORDS) as isize));
            lanes.store(out, low);
            lanes.store(out.get_mut(L::WORDS..).unwrap_or_default(), high);
        }
    }

    fn mul_matrix<L: CarrylessLanes>(lanes: L, [first, second]: [&mut [u64]; 2], matrix: [[u64; 2]; 2]) {
        let mut odd_before = [lanes.splat([0; 2]); 2];
        for (first, second) in first.chunks_mut(L::WORDS).zip(second.chunks_mut(L::WORDS)) {
            let (a, b) = (lanes.load(first, 0), lanes.load(second, 0));
            for (row, out) in [first, second].into_iter().enumerate() {
                let (of_a, of_b) = (lanes.splat([matrix[row][0]; 2]), lanes.splat([matrix[row][1]; 2]));
                let even = lanes.add(lanes.mul_first(a, of_a), lanes.mul_first(b, of_b));
                let odd = lanes.add(lanes.mul_second(a, of_a), lanes.mul_second(b, of_b));
                lanes.store(out, lanes.add(even, lanes.raise_word(odd_before[row], odd)));
                odd_before[row] = odd;
            }
        }
    }

    /// One term of a quotient at a time, with no branch on where a quotient ends. The cofactors stay below degree 64, since
    /// the remainders stay above it.
    fn euclid(pair: [u128; 2], bound: u64) -> [[u64; 2]; 2] {
        let high = |poly: u128| (poly >> WORD_TERMS) as u64;
        let [mut long, mut short] = pair;
        let [mut of_long, mut of_short] = [[1, 0], [0, 1]];
        while high(short) >= bound {
            let shift = (high(long).ilog2() - high(short).ilog2()) % u64::BITS;
            let rest = long ^ short << shift;
            let of_rest = [of_long[0] ^ of_short[0] << shift, of_long[1] ^ of_short[1] << shift];
            // The degree is lower exactly if the top bit of `short` is above all of `rest`.
            let swaps = high(rest) < high(short) & !high(rest);
            long = select_unpredictable(swaps, short, rest);
            short = select_unpredictable(swaps, rest, short);
            for column in 0..2 {
                of_long[column] = select_unpredictable(swaps, of_short[column], of_rest[column]);
                of_short[column] = select_unpredictable(swaps, of_rest[column], of_short[column]);
            }
        }
        [of_long, of_short]
    }
}

#[cfg(test)]
mod tests {
    use super::{Carryless, Native};
    use crate::kernels::Mode;

    /// A ring reaches only the fastest lanes that its backend allows.
    #[test]
    fn all_lanes_agree_with_the_portable_ones() {
        let words: [u64; 48] = core::array::from_fn(|index| {
            (index as u64 + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15).wrapping_pow(3)
        });
        let results = |kernels: Carryless, long: usize, short: usize| {
            let (a, b) = (&words[..long], &words[20..][..short]);
            let [mut product, mut sum, mut square, mut first, mut second, mut repacked] = [words; 6];
            kernels.product(&mut product[..long + short], Mode::Set, a, b);
            kernels.product(&mut sum[..long], Mode::Add, a, b);
            kernels.square(&mut square[..long + short], a);
            kernels
                .mul_matrix([&mut first[..long], &mut second[short..][..long]], [[a[0], b[0]], [!b[0], 7]]);
            let mut terms = [1u32; 200];
            kernels.unpack(&mut terms[..10 * long], [Mode::Set, Mode::Add][short % 2], a, short);
            kernels.pack(&mut repacked[..4], &terms[..9 * long], short);
            [product, sum, square, first, second, repacked]
        };
        for kernels in Carryless::available(Native::detect(true)) {
            for (long, short) in (1..20).flat_map(|long| (1..=long).map(move |short| (long, short))) {
                assert_eq!(results(kernels, long, short), results(Carryless::Portable, long, short));
            }
        }
    }
}
