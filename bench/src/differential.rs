//! Random and structured cases against FLINT, over moduli of every size.

use crate::flint::{n_is_prime, n_nextprime};
use crate::inputs::{self, Random};
use crate::{flint, pools, zpx};

/// The first ones suit any modulus; FLINT aborts on the others at a non-unit.
const OPERATIONS: [&str; 35] = [
    "mul",
    "inv_series",
    "pow_series",
    "compose_series",
    "evaluate",
    "mul_low",
    "div_series",
    "mul_many",
    "pow",
    "compose",
    "divrem",
    "gcd",
    "xgcd",
    "resultant",
    "mul_mod",
    "pow_mod",
    "taylor_shift",
    "inv_mod",
    "divisor_inv_mod",
    "compose_mod",
    "sqrt",
    "discriminant",
    "shortest_recurrence",
    "factor",
    "factor_squarefree",
    "factor_distinct_degree",
    "is_irreducible",
    "roots_with_multiplicities",
    "log_series",
    "exp_series",
    "sqrt_series",
    "inv_sqrt_series",
    "revert_series",
    "interpolate",
    "roots",
];
const FOR_ANY_MODULUS: usize = 10;
/// From here on they divide by the integers below the length.
const FOR_ANY_PRIME: usize = 28;

fn is_prime(candidate: u64) -> bool {
    n_is_prime(candidate) != 0
}

/// Any integer, any prime or a Fourier prime, half the time at the top of its width.
fn modulus(random: &mut Random) -> u64 {
    let bits = if random.next().is_multiple_of(2) {
        2 + random.next() % 63
    } else {
        [30, 31, 32, 50, 62, 63, 64][random.next() as usize % 7]
    };
    let value = (random.next() >> (64 - bits)).clamp(2, u64::MAX - 60);
    match random.next() % 4 {
        0 => value,
        1 => n_nextprime(value - 1, 1),
        _ => {
            (1..=value >> 12).rev().map(|k| k << 12 | 1).find(|&candidate| is_prime(candidate)).unwrap_or(257)
        }
    }
}

pub fn run(cases: u64) {
    let mut random = Random { state: 0, structured: true };
    for case in 0..cases {
        let modulus = modulus(&mut random);
        // A pool is used only on long inputs. They are rare, or they would take all the time.
        let pool = [None, Some(pools::TIMED), Some(pools::TWO_THREADS)][random.next() as usize % 3];
        let longest = 1
            << match random.next() % 6000 {
                0 if pool.is_some() => 15,
                0..10 => 12,
                _ => 2 + (random.next() % 8).min(random.next() % 12),
            };
        let mut lens = [0; 2].map(|_| 2 + (random.next() % longest) as usize);
        lens.sort_unstable();
        let [other, len] = lens;
        let choices = match is_prime(modulus) {
            false => FOR_ANY_MODULUS,
            true if modulus <= len as u64 => FOR_ANY_PRIME,
            true => OPERATIONS.len(),
        };
        let operation = OPERATIONS[random.next() as usize % choices];
        // Factoring is quadratic, and FLINT's is slow.
        let is_quadratic =
            operation.starts_with("factor") || ["is_irreducible", "compose_mod"].contains(&operation);
        let [other, len] = [other, len].map(|len| if is_quadratic && len > 40 { 40 + len / 16 } else { len });
        let mut problem = inputs::random(operation, modulus, len, other, &mut random);
        match operation {
            "revert_series" => problem.a[1] = problem.a[1].max(1),
            "pow_series" | "pow_mod" => problem.scalar = 3 + (random.next() >> (40 + random.next() % 24)),
            _ => {}
        }
        let backend = zpx::random_backend(&mut random);
        let (mut ours, _) = pools::with(pool, || {
            if random.next().is_multiple_of(2) {
                zpx::solver(&problem, backend)
            } else {
                zpx::wide::solver(&problem, backend)
            }
        });
        assert!(ours(true) == flint::solver(&problem)(true), "case {case} on backend {backend}: {problem:?}");
    }
    println!("{cases} cases agree with FLINT");
}
