//! Seeded runs of every check. `ZPX_ROUNDS` sets the cases for each ring, and `ZPX_SEED` picks others.

use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::checks::{CHECKS, max_len};
use crate::harness::call::Ring;
use crate::harness::naive::Naive;
use crate::harness::source::{COMPOSITES, FIELDS, PRIMES, Source, least_fields};
use crate::kinds;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

/// With `limited`, each case has a ring of its own, under a random scratch limit.
fn run(rings: &[impl Into<Naive> + Copy], length: impl Fn(usize) -> usize, rounds: u64, limited: bool) {
    let (mut state, mut failures) = (setting("ZPX_SEED", 0) << 32, vec![]);
    for &(name, check, usual) in CHECKS {
        for naive in rings.iter().map(|&ring| ring.into()) {
            let longest = length(usual.div_ceil(naive.slowness()));
            let (mut kinds, mut rounds): (Vec<_>, _) = (kinds(naive).collect(), rounds);
            // An extension's oracle is slow, so each of its rounds takes just one kind of ring.
            if naive.is_extension() {
                let mut source = Source { script: &[], state: !state, naive, longest };
                let first = source.below(kinds.len());
                (kinds, rounds) = (kinds.into_iter().cycle().skip(first).take(rounds as usize).collect(), 1);
            }
            for (bits, backend) in kinds {
                let mut ring = Ring::new(naive, bits, backend, max_len(longest));
                for _ in 0..rounds {
                    state += 1;
                    let mut source = Source { script: &[], state, naive, longest };
                    let limit = if limited { source.scratch_limit() } else { 0 };
                    if limited {
                        ring = Ring::limited(naive, bits, backend, max_len(longest), limit);
                    }
                    if catch_unwind(AssertUnwindSafe(|| check(&ring, &mut source))).is_err() {
                        failures.push(format!(
                            "{name} over {naive:?} in {bits} bits on {backend:?}, limit {limit}, state {state}"
                        ));
                    }
                }
            }
        }
    }
    assert!(failures.is_empty(), "{failures:#?}");
}

/// One prime for each of the usual kinds of transform.
const FEW_PRIMES: &[u64] = &[998244353, 1000000007, 1108307720798209, u64::MAX - 58];

#[test]
fn prime_moduli() {
    run(PRIMES, |usual| usual, setting("ZPX_ROUNDS", 4), false);
}

#[test]
fn composite_moduli() {
    run(COMPOSITES, |usual| usual, setting("ZPX_ROUNDS", 3), false);
}

#[test]
fn lengths_past_every_threshold() {
    run(FEW_PRIMES, |usual| 4 * usual, setting("ZPX_ROUNDS", 2), false);
}

#[test]
fn lengths_of_the_tiny_kernels() {
    run(&[PRIMES, COMPOSITES].concat(), |usual| usual.min(36), 8 * setting("ZPX_ROUNDS", 3), false);
}

#[test]
fn under_scratch_limits() {
    run(&[PRIMES, COMPOSITES].concat(), |usual| usual, setting("ZPX_ROUNDS", 2), true);
    run(FEW_PRIMES, |usual| 4 * usual, setting("ZPX_ROUNDS", 1), true);
}

/// These take the complex transform, on a backend that has it.
#[test]
fn moduli_of_10_to_19_bits() {
    for limited in [false, true] {
        run(&[1021u64, 32003, 65535, 40961, 262139], |usual| 4 * usual, setting("ZPX_ROUNDS", 1), limited);
    }
}

#[test]
fn modulo_two() {
    for limited in [false, true] {
        run(&[2], |usual| usual, 4 * setting("ZPX_ROUNDS", 4), limited);
        run(&[2], |usual| 4 * usual, setting("ZPX_ROUNDS", 2), limited);
    }
}

/// Here the fixed kibibyte is most of the least scratch.
#[test]
fn short_inputs_under_scratch_limits() {
    for longest in [8, 40] {
        run(&[PRIMES, COMPOSITES].concat(), |usual| usual.min(longest), 3 * setting("ZPX_ROUNDS", 3), true);
    }
}

#[test]
fn fields_of_every_kind() {
    for limited in [false, true] {
        run(&least_fields(FIELDS), |usual| usual, 2 * setting("ZPX_ROUNDS", 1), limited);
    }
}

#[test]
fn fields_at_short_lengths() {
    for limited in [false, true] {
        run(&least_fields(FIELDS), |usual| usual.min(36), 6 * setting("ZPX_ROUNDS", 1), limited);
    }
}

#[test]
fn fields_past_every_threshold() {
    let fields = least_fields(&[(2, 8), (2, 64), (3, 2), (4294967291, 2)]);
    for limited in [false, true] {
        run(&fields, |usual| 4 * usual, setting("ZPX_ROUNDS", 1), limited);
    }
}

#[test]
fn fields_at_random() {
    let state = setting("ZPX_SEED", 0);
    let mut source = Source { script: &[], state, naive: Naive::modulo(2), longest: 0 };
    for limited in [false, true] {
        let fields: Vec<Naive> = (0..16).map(|_| source.field()).collect();
        run(&fields, |usual| usual.div_ceil(2), setting("ZPX_ROUNDS", 1), limited);
    }
}

/// One field for each kind of kernel, for the builds that are slow to run.
#[test]
fn fields_in_brief() {
    let fields = least_fields(&[(2, 8), (2, 33), (2, 64), (3, 10), (65521, 2), (4294967291, 2)]);
    run(&fields, |usual| usual.min(100), 2 * setting("ZPX_ROUNDS", 1), false);
}
