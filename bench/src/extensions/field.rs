//! A field GF(p^k), and ways to choose its defining polynomial.

use crate::flint;
use crate::inputs::Random;
use crate::problem::{Problem, largest_element};

unsafe extern "C" {
    fn defining_conway(out: *mut u64, prime: u64, degree: usize) -> i32;
    fn defining_sparsest(out: *mut u64, prime: u64, degree: usize);
}

pub struct Field {
    pub prime: u64,
    pub defining: Vec<u64>,
}

impl Field {
    /// With Conway's polynomial, which is primitive.
    pub fn conway(prime: u64, degree: usize) -> Self {
        let mut defining = vec![0; degree + 1];
        // SAFETY: `defining` holds a polynomial of that degree.
        let is_known = unsafe { defining_conway(defining.as_mut_ptr(), prime, degree) } != 0;
        assert!(is_known, "FLINT has no Conway polynomial for {prime}^{degree}");
        Self { prime, defining }
    }

    pub fn sparsest(prime: u64, degree: usize) -> Self {
        let mut defining = vec![0; degree + 1];
        // SAFETY: `defining` holds a polynomial of that degree.
        unsafe { defining_sparsest(defining.as_mut_ptr(), prime, degree) };
        Self { prime, defining }
    }

    /// With any irreducible polynomial, which is most often dense and often not primitive.
    pub fn random(prime: u64, degree: usize, random: &mut Random) -> Self {
        loop {
            let mut defining = random.poly(degree + 1, prime);
            defining[degree] = 1;
            if flint::compute("is_irreducible", prime, &defining, &[], 0) == [1] {
                return Self { prime, defining };
            }
        }
    }

    pub fn largest(&self) -> u64 {
        largest_element(self.prime, self.defining.len() - 1)
    }

    pub fn problem(&self, operation: &'static str, a: Vec<u64>, b: Vec<u64>) -> Problem {
        let (defining, len) = (self.defining.clone(), a.len());
        Problem { operation, modulus: self.prime, defining, a, b, scalar: 0, len }
    }

    /// By FLINT, in a balanced tree. There is at least one factor.
    pub fn product(&self, factors: &[Vec<u64>]) -> Vec<u64> {
        if let [only] = factors {
            return only.clone();
        }
        let (left, right) = factors.split_at(factors.len() / 2);
        flint::solver(&self.problem("mul", self.product(left), self.product(right)))(true).remove(0)
    }
}
