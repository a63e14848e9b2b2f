//! FLINT and GMP, on arrays that are allocated before the timing.

use std::ffi::{CString, c_char};

#[cfg(feature = "peers")]
use flint3_sys as _;

use crate::extensions::peers::fq_nmod;
use crate::problem::{Problem, Solver};

#[repr(C)]
struct Arguments {
    out: [*mut u64; 3],
    /// a, b, a reversed (or padded, for a power of a series), and the inverse of b reversed.
    inputs: [*const u64; 4],
    /// Of a and b, and the precision.
    lens: [usize; 3],
    /// The length of a gcd or of a list, or −1 if there is no answer.
    count: isize,
    scalar: u64,
    modulus: [u64; 3],
}

unsafe extern "C" {
    fn glue_flint_prepare(
        arguments: *mut Arguments,
        name: *const c_char,
        modulus: u64,
    ) -> Option<unsafe extern "C" fn(*mut Arguments)>;
    safe fn n_invmod(unit: u64, modulus: u64) -> u64;
    pub safe fn glue_power(base: u64, exponent: u64, modulus: u64) -> u64;
    pub safe fn flint_set_num_threads(threads: i32);
    pub safe fn n_is_prime(candidate: u64) -> i32;
    pub safe fn n_nextprime(after: u64, proved: i32) -> u64;
}

fn reversed(poly: &[u64]) -> Vec<u64> {
    poly.iter().rev().copied().collect()
}

/// The first output of an operation.
pub fn compute(operation: &'static str, modulus: u64, a: &[u64], b: &[u64], len: usize) -> Vec<u64> {
    let (a, b) = (a.to_vec(), b.to_vec());
    solver(&Problem { operation, modulus, defining: Vec::new(), a, b, scalar: 0, len })(true).remove(0)
}

pub fn gmp(problem: &Problem) -> Solver<'_> {
    named("gmp_int_mul", problem)
}

/// The first operand of a product or a gcd is at least as long as the second.
pub fn solver(problem: &Problem) -> Solver<'_> {
    if problem.defining.is_empty() { named(problem.operation, problem) } else { fq_nmod(problem) }
}

fn named<'a>(name: &str, problem: &'a Problem) -> Solver<'a> {
    let (Problem { a, b, modulus, .. }, lens) = (problem, problem.output_lens());
    let mut outs: Vec<Vec<u64>> = lens.iter().map(|len| vec![0; len + 1]).collect();
    let inverse = if ["mul_mod", "pow_mod", "compose_mod"].contains(&name) {
        compute("inv_series", *modulus, &reversed(b), &[], b.len())
    } else {
        Vec::new()
    };
    let padded = || a.iter().copied().chain(std::iter::repeat(0)).take(problem.len).collect();
    let derived = [if name == "pow_series" { padded() } else { reversed(a) }, inverse];
    let mut arguments = Arguments {
        out: [0, 1, 2].map(|index| outs.get_mut(index).map_or(std::ptr::null_mut(), Vec::as_mut_ptr)),
        inputs: [a, b, &derived[0], &derived[1]].map(|input| input.as_ptr()),
        lens: [a.len(), b.len(), problem.len],
        count: 0,
        scalar: problem.scalar,
        modulus: [0; 3],
    };
    let name = CString::new(name).expect("a plain name");
    // SAFETY: the glue only sets the modulus and compares the name.
    let run = unsafe { glue_flint_prepare(&mut arguments, name.as_ptr(), *modulus) }
        .expect("an operation that FLINT has");
    Box::new(move |report: bool| {
        let _memory = &derived;
        // SAFETY: the arrays are alive, and have the lengths that FLINT documents for each function.
        unsafe { run(&mut arguments) };
        if !report || arguments.count < 0 {
            return Vec::new();
        }
        let mut results: Vec<Vec<u64>> =
            outs.iter().zip(&lens).map(|(out, &len)| out[..len].to_vec()).collect();
        match (problem.operation, arguments.count as usize) {
            ("gcd" | "xgcd", len) => normalise(&mut results, len, problem),
            ("roots" | "roots_with_multiplicities", count) => sort_roots(&mut results, count),
            ("sqrt", _) => choose_sign(&mut results[0], *modulus),
            (_, count) if problem.has_lists() => {
                results = factors_as_outputs(listed_factors(&results, count), problem)
            }
            _ => {}
        }
        results
    })
}

/// The underscore functions leave the gcd unscaled, and anything past each result's length.
fn normalise(results: &mut [Vec<u64>], gcd_len: usize, Problem { a, b, modulus, .. }: &Problem) {
    let inverse = u128::from(n_invmod(results[0][gcd_len - 1], *modulus));
    for (result, len) in results.iter_mut().zip([gcd_len, b.len() - gcd_len, (a.len() - gcd_len).max(1)]) {
        result[len..].fill(0);
        result
            .iter_mut()
            .for_each(|term| *term = (u128::from(*term) * inverse % u128::from(*modulus)) as u64);
    }
}

fn sort_roots(results: &mut [Vec<u64>], count: usize) {
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_unstable_by_key(|&index| results[0][index]);
    for result in results {
        let sorted: Vec<u64> = order.iter().map(|&index| result[index]).collect();
        result[..count].copy_from_slice(&sorted);
    }
}

/// zpx's root has the smaller lowest coefficient.
fn choose_sign(root: &mut [u64], modulus: u64) {
    if root.iter().find(|&&term| term != 0).is_some_and(|&lowest| lowest > modulus - lowest) {
        root.iter_mut().for_each(|term| *term = (modulus - *term) % modulus);
    }
}

/// Each factor with its number, which is a multiplicity or a degree.
fn listed_factors(results: &[Vec<u64>], count: usize) -> Vec<(Vec<u64>, u64)> {
    let mut rest = &results[0][..];
    let mut take = |len: u64| rest.split_off(..len as usize).expect("the factors fit").to_vec();
    (0..count).map(|index| (take(results[1][index]), results[2][index])).collect()
}

/// In zpx's order: by the factors themselves, or else by their numbers, with the parts of one number multiplied.
pub fn factors_as_outputs(mut factors: Vec<(Vec<u64>, u64)>, problem: &Problem) -> Vec<Vec<u64>> {
    let by_factor = problem.operation == "factor";
    factors.sort_by_key(|(factor, number)| {
        (if by_factor { 0 } else { *number }, factor.len(), reversed(factor))
    });
    factors.dedup_by(|later, earlier| {
        let is_same = !by_factor && later.1 == earlier.1;
        if is_same {
            let (long, short) =
                if later.0.len() < earlier.0.len() { (&earlier.0, &later.0) } else { (&later.0, &earlier.0) };
            let product = Problem { operation: "mul", a: long.clone(), b: short.clone(), ..problem.clone() };
            earlier.0 = solver(&product)(true).remove(0);
        }
        is_same
    });
    let terms = factors.iter().flat_map(|(factor, _)| factor.clone()).collect();
    let (lengths, numbers) = factors.iter().map(|(factor, number)| (factor.len() as u64, *number)).unzip();
    let mut results: Vec<Vec<u64>> = vec![terms, lengths, numbers];
    results.iter_mut().zip(problem.output_lens()).for_each(|(result, len)| result.resize(len, 0));
    results
}
