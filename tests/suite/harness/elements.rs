//! Single coefficients from their definition: residues in 128-bit arithmetic, and the elements of GF(p^k) as polynomials in t
//! whose terms are the digits of a word. Nothing here calls zpx.

use std::fmt;

use super::Poly;

/// The most digits of an element in an odd characteristic, which GF(3^40) has.
const MOST_DIGITS: usize = 40;

/// Residues, or a field GF(p^k).
#[derive(Clone, Copy, PartialEq)]
pub struct Naive {
    /// In a field, p. So `modulus - 1` is −1 in either case.
    pub modulus: u64,
    /// k, which is 1 for residues.
    pub degree: usize,
    /// q − 1
    pub largest: u64,
    /// The element t^k.
    top_power: u64,
}

impl From<u64> for Naive {
    fn from(modulus: u64) -> Self {
        Self::modulo(modulus)
    }
}

impl fmt::Debug for Naive {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.degree {
            1 => write!(out, "Z/{}", self.modulus),
            degree => write!(out, "GF({}^{degree}) with t^{degree} = {}", self.modulus, self.top_power),
        }
    }
}

impl Naive {
    pub const fn modulo(modulus: u64) -> Self {
        Self { modulus, degree: 1, largest: modulus - 1, top_power: 0 }
    }

    /// GF(p)\[t\]/(`defining`), for a monic polynomial.
    pub fn field(prime: u64, defining: &[u64]) -> Self {
        let degree = defining.len() - 1;
        let top_power =
            defining[..degree].iter().rev().fold(0, |word, term| word * prime + (prime - term) % prime);
        Self { modulus: prime, degree, largest: (u128::from(prime).pow(degree as u32) - 1) as u64, top_power }
    }

    /// GF(p^k) by the first irreducible whose lower terms, as a word, are `start` or come after it.
    pub fn first_field(prime: u64, degree: usize, start: u64) -> Self {
        let monic = |word: u64| -> Poly { digits(word, prime).take(degree).chain([1]).collect() };
        let mut candidates = (0..).map(|step| monic(start.wrapping_add(step)));
        Self::field(prime, &candidates.find(|f| Self::modulo(prime).is_irreducible(f)).unwrap())
    }

    pub fn defining(self) -> Poly {
        digits(self.neg(self.top_power), self.modulus).take(self.degree).chain([1]).collect()
    }

    pub fn is_extension(self) -> bool {
        self.degree > 1
    }

    /// Any word, folded into the range of the elements.
    pub fn element(self, word: u64) -> u64 {
        self.largest.checked_add(1).map_or(word, |size| word % size)
    }

    /// The sum of so many ones.
    pub fn integer(self, count: u64) -> u64 {
        count % self.modulus
    }

    /// The words in rising order from 1, but in an extension from t, since its prime field holds no generator.
    pub fn candidates(self) -> impl Iterator<Item = u64> {
        (if self.is_extension() { self.modulus } else { 1 })..=self.largest
    }

    /// In an odd characteristic.
    pub fn non_square(self) -> u64 {
        self.candidates().find(|&a| self.pow(a, self.largest / 2) != 1).unwrap()
    }

    /// By how much to shorten a quadratic job, for it to take about as long as with residues.
    pub fn slowness(self) -> usize {
        match (self.modulus, self.degree) {
            (_, 1) => 1,
            (2, degree) => 1 + degree / 24,
            (_, degree) => 2 + degree / 4,
        }
    }

    pub fn add(self, a: u64, b: u64) -> u64 {
        self.mul_add(1, a, b)
    }

    pub fn neg(self, a: u64) -> u64 {
        self.mul(self.modulus - 1, a)
    }

    /// a·b + c
    pub fn mul_add(self, a: u64, b: u64, c: u64) -> u64 {
        match (self.modulus, self.degree) {
            (modulus, 1) => ((u128::from(a) * u128::from(b) + u128::from(c)) % u128::from(modulus)) as u64,
            (2, _) => self.mul_bits(a, b) ^ c,
            _ => self.mul_add_digits(a, b, c),
        }
    }

    /// Horner's rule on the bits of a.
    fn mul_bits(self, a: u64, b: u64) -> u64 {
        let mask = |bit: u64| (bit & 1).wrapping_neg();
        let (mut sum, mut place) = (0, u64::BITS - a.leading_zeros());
        while place > 0 {
            place -= 1;
            let times_t = sum << 1 & self.largest ^ self.top_power & mask(sum >> (self.degree - 1));
            sum = times_t ^ b & mask(a >> place);
        }
        sum
    }

    /// A schoolbook product, from whose top each t^k is then replaced.
    fn mul_add_digits(self, a: u64, b: u64, c: u64) -> u64 {
        let (prime, degree) = (self.modulus, self.degree);
        let spread = |word: u64| {
            let (mut terms, mut len) = ([0; MOST_DIGITS], 0);
            let mut rest = word;
            while rest > 0 {
                (terms[len], rest, len) = (rest % prime, rest / prime, len + 1);
            }
            (terms, len)
        };
        let ((a, a_len), (b, b_len), (top, top_len)) = (spread(a), spread(b), spread(self.top_power));
        let mut sum = [0; 2 * MOST_DIGITS];
        sum[..MOST_DIGITS].copy_from_slice(&spread(c).0);
        // Only in a quadratic field can p be so large that a sum of products passes a word.
        let product = |x: u64, y: u64| if degree == 2 { x * y % prime } else { x * y };
        let add_row = |sum: &mut [u64], digit: u64, row: &[u64]| {
            for index in 0..row.len() {
                sum[index] += product(digit, row[index]);
            }
        };
        for place in 0..a_len {
            add_row(&mut sum[place..], a[place], &b[..b_len]);
        }
        for place in (degree..(a_len + b_len).saturating_sub(1)).rev() {
            let digit = sum[place] % prime;
            add_row(&mut sum[place - degree..], digit, &top[..top_len]);
        }
        sum[..degree].iter().rev().fold(0, |word, term| word * prime + term % prime)
    }

    pub fn mul(self, a: u64, b: u64) -> u64 {
        self.mul_add(a, b, 0)
    }

    pub fn pow(self, a: u64, exponent: u64) -> u64 {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, a) } else { square }
        })
    }

    pub fn is_unit(self, a: u64) -> bool {
        if self.is_extension() { a != 0 } else { self.inv(a).is_some() }
    }

    pub fn inv(self, a: u64) -> Option<u64> {
        if self.is_extension() && a >= self.modulus {
            return Some(self.pow(a, self.largest - 1));
        }
        let (mut old, mut new) = ((i128::from(self.modulus), 0), (i128::from(a), 1));
        while new.0 != 0 {
            (old, new) = (new, (old.0 % new.0, old.1 - old.0 / new.0 * new.1));
        }
        (old.0 == 1).then_some(old.1.rem_euclid(self.modulus.into()) as u64)
    }

    pub fn counts_are_units(self, last: usize) -> bool {
        (2..=last as u64).all(|count| !self.modulus.is_multiple_of(count))
    }
}

/// From the lowest, and then zeros without end.
fn digits(word: u64, base: u64) -> impl Iterator<Item = u64> {
    std::iter::successors(Some(word), move |rest| Some(rest / base)).map(move |rest| rest % base)
}
