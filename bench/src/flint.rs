//! FLINT and GMP, on arrays that are allocated before the timing.

use std::ffi::{CString, c_char};

#[cfg(feature = "peers")]
use flint3_sys as _;

use crate::problem::{Problem, Solver};

#[repr(C)]
struct Arguments {
    out: [*mut u64; 3],
    /// a, b, a reversed, and the inverse of b reversed.
    inputs: [*const u64; 4],
    /// Of a and b, and the precision.
    lens: [usize; 3],
    gcd_len: usize,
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
    pub safe fn n_is_prime(candidate: u64) -> i32;
    pub safe fn n_nextprime(after: u64, proved: i32) -> u64;
}

fn reversed(poly: &[u64]) -> Vec<u64> {
    poly.iter().rev().copied().collect()
}

/// The result of an operation on one input.
pub fn compute(operation: &'static str, modulus: u64, a: Vec<u64>, len: usize) -> Vec<u64> {
    solver(&Problem { operation, modulus, a, b: Vec::new(), scalar: 0, len })(true).remove(0)
}

pub fn gmp(problem: &Problem) -> Solver<'_> {
    named("gmp_int_mul", problem)
}

/// The first operand of a product or a gcd is at least as long as the second.
pub fn solver(problem: &Problem) -> Solver<'_> {
    named(problem.operation, problem)
}

fn named<'a>(name: &str, problem: &'a Problem) -> Solver<'a> {
    let (Problem { a, b, modulus, .. }, lens) = (problem, problem.output_lens());
    let mut outs: Vec<Vec<u64>> = lens.iter().map(|len| vec![0; len + 1]).collect();
    let inverse = if name.ends_with("_mod") {
        compute("inv_series", *modulus, reversed(b), b.len())
    } else {
        Vec::new()
    };
    let derived = [reversed(a), inverse];
    let mut arguments = Arguments {
        out: [0, 1, 2].map(|index| outs.get_mut(index).map_or(std::ptr::null_mut(), Vec::as_mut_ptr)),
        inputs: [a, b, &derived[0], &derived[1]].map(|input| input.as_ptr()),
        lens: [a.len(), b.len(), problem.len],
        gcd_len: 0,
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
        if !report {
            return Vec::new();
        }
        let mut results: Vec<Vec<u64>> =
            outs.iter().zip(&lens).map(|(out, &len)| out[..len].to_vec()).collect();
        if problem.operation == "roots" {
            results[0].sort_unstable();
        }
        if arguments.gcd_len > 0 {
            normalise(&mut results, arguments.gcd_len, problem);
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
