//! Random and structured cases against FLINT's `fq_nmod`, over fields of every kind.

use super::field::Field;
use super::inputs;
use crate::flint::{self, n_nextprime};
use crate::inputs::Random;
use crate::pools::{self, Pool};
use crate::problem::Problem;
use crate::zpx;

/// Each one with the base-2 logarithm of its greatest length, which FLINT's speed sets.
const OPERATIONS: [(&str, u64); 13] = [
    ("mul", 13),
    ("divrem", 12),
    ("inv_series", 12),
    ("gcd", 10),
    ("xgcd", 10),
    ("resultant", 10),
    ("compose_mod", 8),
    ("evaluate", 10),
    ("roots", 7),
    ("roots_with_multiplicities", 7),
    ("factor", 6),
    ("factor_squarefree", 8),
    ("is_irreducible", 6),
];

/// Fields that fill a width or nearly do, the field of most codes, and the smallest fields.
const EDGES: [(u64, usize); 12] = [
    (2, 32),
    (2, 64),
    (2, 33),
    (2, 63),
    (3, 20),
    (3, 40),
    (65521, 2),
    (65521, 4),
    (4294967291, 2),
    (2, 8),
    (2, 2),
    (3, 2),
];

/// How many inputs of each length to try, in the search for a shorter disagreement.
const TRIES: usize = 20;

fn choose<T: Copy>(choices: &[T], random: &mut Random) -> T {
    choices[random.next() as usize % choices.len()]
}

fn random_field(random: &mut Random) -> Field {
    let (prime, degree) = if random.next().is_multiple_of(3) {
        choose(&EDGES, random)
    } else {
        let prime = match random.next() % 3 {
            0 => 2,
            1 => choose(&[3, 5, 7, 11, 13], random),
            _ => n_nextprime((random.next() >> (32 + random.next() % 30)).min(4294967290), 1),
        };
        let highest = (1u128 << 64).ilog(prime.into()) as usize;
        // Degree 1 is the ring of residues, so it is rare.
        let is_prime_field = random.next().is_multiple_of(50);
        (prime, if is_prime_field { 1 } else { 2 + random.next() as usize % (highest - 1) })
    };
    if random.next().is_multiple_of(4) {
        Field::sparsest(prime, degree)
    } else {
        Field::random(prime, degree, random)
    }
}

/// How zpx's ring is built.
#[derive(Debug)]
struct Setup {
    backend: i32,
    /// Whether to take 64-bit words even for a field that fits 32.
    is_wide: bool,
    scratch_limit: usize,
    pool: Option<Pool>,
}

impl Setup {
    fn random(random: &mut Random) -> Self {
        Self {
            backend: zpx::random_backend(random),
            is_wide: random.next().is_multiple_of(2),
            scratch_limit: choose(&[0, 0, 0, 1, 1 << 13, 1 << 17], random),
            pool: choose(&[None, Some(pools::TIMED), Some(pools::TWO_THREADS)], random),
        }
    }

    /// The input and both libraries' outputs, if they differ.
    fn disagreement(&self, problem: &Problem) -> Option<String> {
        let solver = if self.is_wide { zpx::wide::solver } else { zpx::solver };
        let (mut ours, _) =
            zpx::limited(self.scratch_limit, || pools::with(self.pool, || solver(problem, self.backend)));
        let (found, expected) = (ours(true), flint::solver(problem)(true));
        (found != expected).then(|| format!("{self:?}\n{problem:?}\nzpx: {found:?}\nFLINT: {expected:?}"))
    }
}

/// Tries random inputs below `len` terms, the shortest first.
fn shorter_disagreement(
    operation: &'static str,
    field: &Field,
    setup: &Setup,
    len: usize,
    random: &mut Random,
) -> Option<String> {
    let lens = std::iter::successors(Some(2), |len| Some(len + 1 + len / 8));
    lens.take_while(|&shorter| shorter < len).flat_map(|len| [len; TRIES]).find_map(|len| {
        let other = 2 + random.next() as usize % (len - 1);
        setup.disagreement(&inputs::random(operation, field, [len, other], random))
    })
}

pub fn run(cases: u64) {
    let random = &mut Random { state: 0, structured: true };
    for case in 0..cases {
        let (field, setup) = (random_field(random), Setup::random(random));
        let (operation, most_bits) = choose(&OPERATIONS, random);
        // The lesser of two draws makes long inputs rare, or they would take all the time.
        let longest = 2 << (random.next() % most_bits).min(random.next() % (most_bits + 2));
        let mut lens = [0; 2].map(|_| 2 + random.next() as usize % longest);
        lens.sort_unstable();
        let [other, len] = lens;
        if let Some(first) = setup.disagreement(&inputs::random(operation, &field, [len, other], random)) {
            let shortest = shorter_disagreement(operation, &field, &setup, len, random).unwrap_or(first);
            panic!("case {case} disagrees. The shortest input found over its field:\n{shortest}");
        }
    }
    println!("{cases} cases over extension fields agree with FLINT");
}
