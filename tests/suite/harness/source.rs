//! Inputs that favour the edges, from a seed or from a fuzzer's bytes.

use super::Poly;
use super::naive::Naive;

pub const PRIMES: &[u64] = &[
    2,
    3,
    17,
    257,
    12289,
    65537,
    // The fraction of a sum is exact for 18 products modulo this, and for one modulo 2^21.
    786433,
    469762049,
    998244353,
    1000000007,
    // Fourier primes on both sides of 2^30, 2^31, 2^32, 2^50, 2^62 and 2^63.
    1073479681,
    1073872897,
    2013265921,
    2147352577,
    2148794369,
    4293918721,
    4294967291,
    4296540161,
    1108307720798209,
    1125899904679937,
    1125899908022273,
    1152921092289986561,
    4611686018427322369,
    4611686018428108801,
    9223372036853661697,
    9223372036855103489,
    18446744069414584321,
    u64::MAX - 58,
];

pub const COMPOSITES: &[u64] = &[
    4,
    10,
    15,
    1 << 16,
    1009 * 1013,
    1 << 21,
    (1 << 30) - 1,
    (1 << 30) + 1,
    (1 << 31) - 2,
    1 << 31,
    (1 << 31) + 1,
    65521 * 65519,
    (1 << 32) - 1,
    1 << 32,
    (1 << 32) + 1,
    (1 << 50) - 1,
    1 << 50,
    (1 << 50) + 1,
    (1 << 62) - 1,
    (1 << 62) + 1,
    (1 << 63) - 1,
    1 << 63,
    (1 << 63) + 1,
    4294967291 * 4294967279,
    u64::MAX,
];

/// Each p and k: with tables and without, with several terms in a word and with one, and up to the size of each width.
pub const FIELDS: &[(u64, usize)] = &[
    (2, 2),
    (2, 8),
    (2, 13),
    (2, 16),
    (2, 32),
    (2, 33),
    (2, 64),
    (3, 2),
    (3, 5),
    (3, 10),
    (3, 20),
    (3, 40),
    (7, 22),
    (257, 3),
    (65521, 2),
    (65521, 4),
    (2642239, 3),
    (998244353, 2),
    (4294967291, 2),
];

/// Each with its least defining polynomial, which is sparse.
pub fn least_fields(sizes: &[(u64, usize)]) -> Vec<Naive> {
    sizes.iter().map(|&(prime, degree)| Naive::first_field(prime, degree, 0)).collect()
}

pub struct Source<'a> {
    /// Choices come from these bytes while they last.
    pub script: &'a [u8],
    pub state: u64,
    pub naive: Naive,
    /// The longest polynomial.
    pub longest: usize,
}

impl Source<'_> {
    pub fn bits(&mut self) -> u64 {
        self.state = self.state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let product = u128::from(self.state) * u128::from(self.state ^ 0xD1B5_4A32_D192_ED03);
        (product >> 64) as u64 ^ product as u64
    }

    pub fn below(&mut self, bound: usize) -> usize {
        let scripted = self.script.split_off(..if bound > 256 { 2 } else { 1 });
        scripted.map_or_else(
            || self.bits() as usize,
            |bytes| bytes.iter().fold(0, |sum, &byte| sum << 8 | usize::from(byte)),
        ) % bound
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn len(&mut self) -> usize {
        let power = 1 << self.below(self.longest.ilog2() as usize + 1);
        let len = match self.below(6) {
            0 => power + self.below(3) - 1,
            1 => (self.longest + 1).next_power_of_two() / 2 + self.below(12),
            2 => self.below(2 * power),
            _ => self.below(self.longest + 1),
        };
        len.min(self.longest)
    }

    /// A field of any characteristic and degree, whose defining polynomial is dense, and seldom primitive.
    pub fn field(&mut self) -> Naive {
        let bound = 2 + (self.bits() >> (32 + self.below(32))).min(u64::from(u32::MAX) - 2);
        let prime = if self.one_in(3) { 2 } else { (2..=bound).rev().find(|&p| zpx::is_prime(p)).unwrap() };
        let highest = (1u128 << if self.one_in(2) { 32 } else { 64 }).ilog(prime.into()).max(2) as usize;
        let degree = if self.one_in(4) { highest } else { 2 + self.below(highest - 1) };
        Naive::first_field(prime, degree, self.bits())
    }

    pub fn uniform(&mut self) -> u64 {
        self.naive.element(self.bits())
    }

    pub fn residue(&mut self) -> u64 {
        let largest = self.naive.largest;
        [0, 1, largest, largest.div_ceil(2)].get(self.below(12)).copied().unwrap_or(self.uniform())
    }

    pub fn unit(&mut self) -> u64 {
        std::iter::repeat_with(|| self.uniform())
            .take(64)
            .collect::<Poly>()
            .into_iter()
            .find(|&a| self.naive.is_unit(a))
            .unwrap_or(1)
    }

    /// Usually a unit.
    pub fn likely_unit(&mut self) -> u64 {
        if self.one_in(10) { self.residue() } else { self.unit() }
    }

    pub fn terms(&mut self, len: usize) -> Poly {
        let style = self.below(16);
        let term = |_| match style {
            0 => self.naive.largest,
            1 if !self.bits().is_multiple_of(16) => 0,
            2 => self.residue(),
            _ => self.uniform(),
        };
        let mut terms: Poly = (0..len).map(term).collect();
        // Shapes with paths of their own: in x^k, with low zeros, short, and with about as many terms as count as few.
        if (3..8).contains(&style) && len > 0 {
            let (step, zeros) = (2 + (self.below(len) >> self.below(10)), self.below(len) >> self.below(3));
            let mut places: Vec<usize> =
                (0..self.below(10)).map(|_| self.below(len) >> (self.below(4) / 3 * 4)).collect();
            places.extend([0, len - 1].into_iter().filter(|_| !self.one_in(3)));
            let keeps = |degree: usize| match style {
                3 => degree.is_multiple_of(step),
                4 => degree >= zeros,
                5 => degree < places.len(),
                _ => places.contains(&degree),
            };
            (0..len).filter(|&degree| !keeps(degree)).for_each(|degree| terms[degree] = 0);
        }
        terms
    }

    /// A scratch limit: often 1, and else of any size up to what the checks ask for without one.
    pub fn scratch_limit(&mut self) -> usize {
        let bits = 8 + self.below(self.longest.ilog2() as usize + 3);
        if self.one_in(4) { 1 } else { (1 << bits) + self.bits() as usize % (1 << bits) }
    }

    /// A few spare entries, sometimes.
    pub fn slack(&mut self) -> usize {
        if self.one_in(4) { self.below(20) } else { 0 }
    }

    pub fn padded(&mut self, mut poly: Poly) -> Poly {
        poly.resize(poly.len() + self.slack(), 0);
        poly
    }

    pub fn poly(&mut self) -> Poly {
        let len = self.len();
        let terms = self.terms(len);
        self.padded(terms)
    }

    /// With this constant term, most of the time.
    pub fn series(&mut self, constant: u64) -> Poly {
        let mut series = self.poly();
        if !series.is_empty() && !self.one_in(12) {
            series[0] = constant;
        }
        series
    }

    /// Exactly `len` terms, the last a unit.
    pub fn divisor(&mut self, len: usize) -> Poly {
        [self.terms(len - 1), vec![self.unit()]].concat()
    }

    /// Usually distinct, where the ring leaves room.
    pub fn points(&mut self) -> Poly {
        let (naive, len, first, step) = (self.naive, self.len(), self.residue(), self.unit());
        let len = if self.one_in(8) {
            len
        } else {
            (1..=len).take_while(|&count| count < 3 || naive.is_unit(naive.element(count as u64 - 1))).count()
        };
        let mut points: Poly =
            (0..len as u64).map(|index| naive.mul_add(naive.element(index), step, first)).collect();
        for index in 1..len {
            points.swap(index, self.bits() as usize % (index + 1));
        }
        if len > 1 && self.one_in(10) {
            points[0] = points[self.below(len)];
        }
        points
    }

    /// Often a pair with an abnormal remainder sequence, built by running Euclid's algorithm backwards.
    pub fn euclid_pair(&mut self) -> (Poly, Poly) {
        if self.one_in(3) {
            return (self.poly(), self.poly());
        }
        if self.one_in(6) {
            // Equal, or equal but for a few low terms.
            let (a, len) = (self.poly(), self.below(4));
            let low = self.terms(len);
            return (self.naive.sum(&a, &low), a);
        }
        let (len, rarity) = (self.len().max(1), 1 << self.below(8));
        let gcd_len = if self.one_in(2) { 1 } else { 1 + self.below(len) };
        let (mut a, mut b) = (self.divisor(gcd_len), vec![]);
        if self.one_in(10) {
            a[gcd_len - 1] = self.residue().max(1);
        }
        while (1..len).contains(&a.len()) {
            let degree =
                if self.one_in(rarity) { 1 + (self.below(len - a.len()) >> self.below(4)) } else { 1 };
            let quotient = self.divisor(degree + 1);
            (a, b) = (self.naive.sum(&self.naive.product(&quotient, &a), &b), a);
        }
        match self.below(4) {
            0 => (self.padded(b), a),
            1 => (self.naive.sum(&a, &b), a),
            _ => (a, self.padded(b)),
        }
    }
}
