//! Each operation on polynomials, from its definition. Nothing here calls zpx.

use super::Poly;
pub use super::elements::Naive;

pub fn trim(poly: &[u64]) -> &[u64] {
    &poly[..poly.iter().rposition(|&term| term != 0).map_or(0, |degree| degree + 1)]
}

/// Cut or padded to `len` terms.
pub fn fit(poly: &[u64], len: usize) -> Poly {
    poly.iter().copied().chain(std::iter::repeat(0)).take(len).collect()
}

pub fn term(poly: &[u64], degree: usize) -> u64 {
    poly.get(degree).copied().unwrap_or(0)
}

/// A remainder and its two cofactors.
pub type Row = [Poly; 3];

impl Naive {
    pub fn geometric(self, first: u64, ratio: u64, len: usize) -> Poly {
        std::iter::successors(Some(first), |&value| Some(self.mul(value, ratio))).take(len).collect()
    }

    pub fn scale(self, a: &[u64], factor: u64) -> Poly {
        a.iter().map(|&term| self.mul(term, factor)).collect()
    }

    pub fn sum(self, a: &[u64], b: &[u64]) -> Poly {
        (0..a.len().max(b.len())).map(|degree| self.add(term(a, degree), term(b, degree))).collect()
    }

    pub fn difference(self, a: &[u64], b: &[u64]) -> Poly {
        self.sum(a, &b.iter().map(|&term| self.neg(term)).collect::<Poly>())
    }

    pub fn low_product(self, a: &[u64], b: &[u64], len: usize) -> Poly {
        let mut product = vec![0; len];
        for (degree, &x) in a.iter().enumerate().take(len) {
            for (slot, &y) in product[degree..].iter_mut().zip(b) {
                *slot = self.mul_add(x, y, *slot);
            }
        }
        product
    }

    pub fn product(self, a: &[u64], b: &[u64]) -> Poly {
        trim(&self.low_product(a, b, a.len() + b.len())).to_vec()
    }

    pub fn derivative(self, a: &[u64]) -> Poly {
        a.iter()
            .enumerate()
            .skip(1)
            .map(|(degree, &term)| self.mul(self.integer(degree as u64), term))
            .collect()
    }

    pub fn value(self, f: &[u64], point: u64) -> u64 {
        f.iter().rev().fold(0, |value, &term| self.mul_add(value, point, term))
    }

    pub fn values(self, f: &[u64], points: &[u64]) -> Poly {
        points.iter().map(|&point| self.value(f, point)).collect()
    }

    pub fn expand_roots(self, points: &[u64]) -> Poly {
        points.iter().fold(vec![1], |product, &point| self.product(&[self.neg(point), 1], &product))
    }

    /// Σ weights[i]·points[i]^j for j below `len`.
    pub fn power_sums(self, weights: &[u64], points: &[u64], len: usize) -> Poly {
        let sequences =
            weights.iter().zip(points).map(|(&weight, &point)| self.geometric(weight, point, len));
        sequences.fold(vec![0; len], |sums, sequence| self.sum(&sums, &sequence))
    }

    pub fn compose(self, a: &[u64], b: &[u64], len: usize) -> Poly {
        let step = |sum: Poly, &term| fit(&self.sum(&self.low_product(trim(b), &sum, len), &[term]), len);
        a.iter().rev().fold(vec![0; len], step)
    }

    /// `None` if b is zero or its leading coefficient is not a unit.
    pub fn divide(self, a: &[u64], b: &[u64]) -> Option<(Poly, Poly)> {
        let (mut rest, b) = (trim(a).to_vec(), trim(b));
        let inverse = self.inv(*b.last()?)?;
        let mut quotient = vec![0; (rest.len() + 1).saturating_sub(b.len())];
        for degree in (0..quotient.len()).rev() {
            quotient[degree] = self.mul(rest[degree + b.len() - 1], inverse);
            let factor = self.neg(quotient[degree]);
            for (slot, &term) in rest[degree..].iter_mut().zip(b) {
                *slot = self.mul_add(factor, term, *slot);
            }
        }
        Some((quotient, trim(&rest).to_vec()))
    }

    /// Euclid's last two rows once the second has at most `bound` terms. `None` at a non-unit.
    pub fn euclid(self, a: &[u64], b: &[u64], bound: usize) -> Option<[Row; 2]> {
        let (mut old, mut new) = ([trim(a).to_vec(), vec![1], vec![]], [trim(b).to_vec(), vec![], vec![1]]);
        while new[0].len() > bound {
            let quotient =
                if old[0].len() < new[0].len() { vec![] } else { self.divide(&old[0], &new[0])?.0 };
            let next = [0, 1, 2].map(|index| {
                trim(&self.difference(&old[index], &self.product(&quotient, &new[index]))).to_vec()
            });
            (old, new) = (new, next);
        }
        Some([old, new])
    }

    /// For inputs on which `euclid` succeeds.
    pub fn resultant(self, a: &[u64], b: &[u64]) -> u64 {
        let (mut a, mut b, mut product) = (trim(a).to_vec(), trim(b).to_vec(), 1);
        while !a.is_empty() && !b.is_empty() {
            if b.len() == 1 {
                return self.mul(product, self.pow(b[0], a.len() as u64 - 1));
            }
            let rest = if a.len() < b.len() { a.clone() } else { self.divide(&a, &b).unwrap().1 };
            product = self.mul(product, self.pow(b[b.len() - 1], (a.len() - rest.len()) as u64));
            if a.len() % 2 == 0 && b.len() % 2 == 0 {
                product = self.neg(product);
            }
            (a, b) = (b, rest);
        }
        0
    }

    /// The shortest recurrence of a sequence over a field, by Berlekamp and Massey's algorithm.
    pub fn minimal_polynomial(self, sequence: &[u64]) -> Poly {
        let (mut current, mut backup, mut order) = (vec![1], vec![1], 0);
        for index in 0..sequence.len() {
            backup.insert(0, 0);
            let miss = current
                .iter()
                .zip(sequence[..=index].iter().rev())
                .fold(0, |sum, (&x, &y)| self.mul_add(x, y, sum));
            let corrected = self.difference(&current, &self.scale(&backup, miss));
            if miss != 0 && 2 * order <= index {
                (backup, order) = (self.scale(&current, self.inv(miss).unwrap()), index + 1 - order);
            }
            current = corrected;
        }
        fit(&current, order + 1).into_iter().rev().collect()
    }
}

/// Arithmetic modulo a polynomial, and what defines irreducibility.
impl Naive {
    pub fn rem(self, a: &[u64], f: &[u64]) -> Poly {
        self.divide(a, f).unwrap().1
    }

    pub fn power(self, a: &[u64], exponent: u64) -> Poly {
        (0..exponent).fold(vec![1], |power, _| self.product(a, &power))
    }

    pub fn pow_mod(self, a: &[u64], exponent: u64, f: &[u64]) -> Poly {
        (0..64 - exponent.leading_zeros()).rev().fold(self.rem(&[1], f), |power, bit| {
            let square = self.rem(&self.product(&power, &power), f);
            if exponent >> bit & 1 == 1 { self.rem(&self.product(&square, a), f) } else { square }
        })
    }

    /// Ben-Or's test, over a field: no factor in common with x^(q^d) − x for d up to half the degree.
    pub fn is_irreducible(self, f: &[u64]) -> bool {
        let (f, mut power) = (trim(f), vec![0, 1]);
        f.len() > 1
            && (0..(f.len() - 1) / 2).all(|_| {
                power = self.rem(&self.product(&self.pow_mod(&power, self.largest, f), &power), f);
                self.euclid(f, &self.difference(&power, &[0, 1]), 0).unwrap()[0][0].len() == 1
            })
    }
}
