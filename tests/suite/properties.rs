//! Seeded runs of every check. `ZPX_ROUNDS` sets the cases for each ring, and `ZPX_SEED` picks others.

use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::checks::{CHECKS, max_len};
use crate::harness::source::{COMPOSITES, PRIMES, Source};
use crate::rings;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

fn run(moduli: &[u64], length: impl Fn(usize) -> usize, rounds: u64) {
    let (mut state, mut failures) = (setting("ZPX_SEED", 0) << 32, vec![]);
    for &(name, check, usual) in CHECKS {
        let longest = length(usual);
        for ring in moduli.iter().flat_map(|&modulus| rings(modulus, max_len(longest))) {
            for _ in 0..rounds {
                state += 1;
                let mut source = Source { script: &[], state, naive: ring.naive, longest };
                if catch_unwind(AssertUnwindSafe(|| check(&ring, &mut source))).is_err() {
                    failures.push(format!(
                        "{name} modulo {} in {} bits, state {state}",
                        ring.modulus(),
                        ring.bits
                    ));
                }
            }
        }
    }
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn prime_moduli() {
    run(PRIMES, |usual| usual, setting("ZPX_ROUNDS", 4));
}

#[test]
fn composite_moduli() {
    run(COMPOSITES, |usual| usual, setting("ZPX_ROUNDS", 3));
}

#[test]
fn lengths_past_every_threshold() {
    run(
        &[998244353, 1000000007, 1108307720798209, u64::MAX - 58],
        |usual| 4 * usual,
        setting("ZPX_ROUNDS", 2),
    );
}

#[test]
fn lengths_of_the_tiny_kernels() {
    run(&[PRIMES, COMPOSITES].concat(), |usual| usual.min(36), 8 * setting("ZPX_ROUNDS", 3));
}
