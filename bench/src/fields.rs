//! The rows for finite fields and prime powers.

use crate::flint;
use crate::inputs::Random;
use crate::peers;
use crate::problem::{Problem, Solver};
use crate::table::{Table, Target, ours, ratio};

unsafe extern "C" {
    fn fields_flint_search(prime: u64, degree: usize) -> usize;
    fn fields_flint_roots(out: *mut u64, f: *const u64, len: usize, modulus: u64) -> usize;
    fn fields_flint_prepare_lift(
        f: *const u64,
        f_len: usize,
        factors: *const u64,
        lengths: *const u64,
        count: usize,
        prime: u64,
    );
    fn fields_flint_lift(out: *mut u64, exponent: usize, modulus: u64);
    fn fields_ntl_search(out: *mut u64, degree: usize);
}

/// How soon a search ends is luck, so its rows take many degrees.
const SEARCHED: [usize; 14] = [50, 63, 79, 100, 126, 158, 199, 251, 316, 398, 501, 630, 794, 1000];
const PROJECTED: [usize; 6] = [100, 200, 500, 1000, 2000, 4000];
const LIFTED: [usize; 5] = [10, 30, 100, 300, 1000];
/// More than any row's polynomial has.
const MOST_ROOTS: usize = 2000;

fn problem(operation: &'static str, modulus: u64, a: Vec<u64>, b: Vec<u64>, len: usize) -> Problem {
    Problem { operation, modulus, defining: Vec::new(), a, b, scalar: 0, len }
}

fn seeded(seed: usize) -> Random {
    Random { state: seed as u64, structured: false }
}

/// The two search in different orders, so only the numbers of terms must agree.
fn search_against_flint(prime: u64, degree: usize) -> f64 {
    let problem = problem("find_irreducible", prime, vec![], vec![], degree + 1);
    let mut search = ours(&problem);
    let weight = |f: &Vec<u64>| vec![f.iter().filter(|&&term| term != 0).count() as u64];
    let zpx: Solver<'_> = Box::new(move |report| search(report).iter().map(weight).collect());
    // SAFETY: it takes no array.
    let flint: Solver<'_> = Box::new(|_| vec![vec![unsafe { fields_flint_search(prime, degree) } as u64]]);
    ratio(zpx, flint, true)
}

fn search_against_ntl(degree: usize) -> f64 {
    let ntl = |_| {
        let mut f = vec![0; degree + 1];
        // SAFETY: `f` holds a polynomial of that degree.
        unsafe { fields_ntl_search(f.as_mut_ptr(), degree) };
        vec![f]
    };
    ratio(ours(&problem("find_irreducible", 2, vec![], vec![], degree + 1)), Box::new(ntl), true)
}

fn minimal_polynomial(prime: u64, degree: usize) -> f64 {
    let random = &mut seeded(degree);
    let f = [random.poly(degree, prime), vec![1]].concat();
    let problem = problem("minimal_polynomial_mod", prime, random.poly(degree, prime), f, degree + 1);
    ratio(ours(&problem), peers::ntl(&problem).expect("NTL takes the prime"), true)
}

/// The distinct factors of a random polynomial end to end, and their lengths.
fn random_factors(prime: u64, degree: usize) -> [Vec<u64>; 2] {
    let f = [seeded(degree).poly(degree, prime), vec![1]].concat();
    let outputs = ours(&problem("factor", prime, f, vec![], 0))(true);
    let lengths: Vec<u64> = outputs[1].iter().copied().filter(|&len| len > 0).collect();
    [outputs[0][..lengths.iter().sum::<u64>() as usize].to_vec(), lengths]
}

fn linear_factors(prime: u64, degree: usize) -> [Vec<u64>; 2] {
    [
        seeded(degree).distinct(degree, prime).into_iter().flat_map(|constant| [constant, 1]).collect(),
        vec![2; degree],
    ]
}

/// A random monic polynomial that is the product of `factors` modulo the prime.
fn product_above(prime: u64, modulus: u64, [factors, lengths]: &[Vec<u64>; 2]) -> Vec<u64> {
    let mut f = flint::compute("mul_many", prime, factors, lengths, 0);
    let noise = seeded(1).poly(f.len() - 1, modulus / prime);
    f.iter_mut().zip(noise).for_each(|(term, noise)| *term += prime * noise);
    f
}

fn lift(prime: u64, exponent: u32, list: [Vec<u64>; 2]) -> f64 {
    let modulus = prime.pow(exponent);
    let f = product_above(prime, modulus, &list);
    let [factors, lengths] = list;
    // SAFETY: the lengths are the arrays', and the glue copies them.
    unsafe {
        fields_flint_prepare_lift(
            f.as_ptr(),
            f.len(),
            factors.as_ptr(),
            lengths.as_ptr(),
            lengths.len(),
            prime,
        )
    };
    let flint = |report: bool| {
        let mut lifted = vec![0; if report { factors.len() } else { 0 }];
        let out = if report { lifted.as_mut_ptr() } else { std::ptr::null_mut() };
        // SAFETY: the lifting is prepared, and `out` is null or as long as the factors.
        unsafe { fields_flint_lift(out, exponent as usize, modulus) };
        vec![lifted]
    };
    let problem = problem("hensel_lift", modulus, [&f[..], &factors].concat(), lengths, f.len());
    ratio(ours(&problem), Box::new(flint), true)
}

fn roots(modulus: u64, f: Vec<u64>) -> f64 {
    let problem = problem("roots_composite", modulus, f, vec![], MOST_ROOTS);
    let zpx = ours(&problem);
    let mut found = vec![0; MOST_ROOTS];
    let flint = |report: bool| {
        // SAFETY: `found` holds all the roots.
        let count =
            unsafe { fields_flint_roots(found.as_mut_ptr(), problem.a.as_ptr(), problem.a.len(), modulus) };
        if !report {
            return Vec::new();
        }
        found[..count].sort_unstable();
        vec![found.clone()]
    };
    ratio(zpx, Box::new(flint), true)
}

/// A random polynomial with two roots built in.
fn with_two_roots(modulus: u64, degree: usize) -> Vec<u64> {
    let cofactor = [seeded(degree).poly(degree - 2, modulus), vec![1]].concat();
    flint::compute("mul", modulus, &cofactor, &[12345 * 6788, 12345 + 6788, 1], 0)
}

impl Table<'_> {
    pub fn fields(&self) {
        let twice = Target::MeanAlone(2.0);
        self.row("fields find_irreducible 2 against NTL", Target::MeanAlone(1.0), &SEARCHED, |_, n| {
            search_against_ntl(n)
        });
        for prime in [2, 3, 17, 65537, 998244353, (1 << 61) - 1] {
            self.row(&format!("fields find_irreducible {prime}"), twice, &SEARCHED, |_, n| {
                search_against_flint(prime, n)
            });
        }
        for prime in [17, 998244353, 1000000007, (1 << 60) - 93] {
            self.row(&format!("fields minimal_polynomial {prime}"), twice, &PROJECTED, |_, n| {
                minimal_polynomial(prime, n)
            });
        }
        for (prime, exponent) in [(2, 63), (17, 7), (65537, 3)] {
            let name = format!("fields hensel_lift {prime}^{exponent} random");
            self.row(&name, twice, &LIFTED[1..], |_, n| lift(prime, exponent, random_factors(prime, n)));
        }
        for (prime, exponent) in [(1031, 6), (4294967291, 2)] {
            let name = |operation| format!("fields {operation} {prime}^{exponent} split");
            let modulus = u64::pow(prime, exponent);
            self.row(&name("hensel_lift"), twice, &LIFTED, |_, n| {
                lift(prime, exponent, linear_factors(prime, n))
            });
            self.row(&name("roots_composite"), twice, &LIFTED, |_, n| {
                roots(modulus, product_above(prime, modulus, &linear_factors(prime, n)))
            });
        }
        for (name, modulus) in [
            ("4294967291·4294967279", 4294967291 * 4294967279),
            ("4294967291·3000000019", 4294967291 * 3000000019),
            ("1009·10007·100003", 1009 * 10007 * 100003),
            ("10^18", 10u64.pow(18)),
        ] {
            let name = format!("fields roots_composite {name} random");
            self.row(&name, twice, &LIFTED, |_, n| roots(modulus, with_two_roots(modulus, n)));
        }
    }
}
