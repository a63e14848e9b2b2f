//! Rings under a scratch limit: their sizes, and their long calls. `properties` holds the short ones to the oracles.

use zpx::{Backend, IntRing, Options};

use crate::harness::call::{HostOptions, Ring};
use crate::long_calls;
use crate::pools::{Scripted, for_c, random};

const MAX_LEN: usize = 1 << 20;

/// The words for each term that the manual promises.
fn least_words(query: &str) -> usize {
    match query.trim_end_matches("_scratch") {
        "mul" | "mul_low" | "mul_middle" | "mul_cyclic" | "mul_negacyclic" | "inv_series" | "div_series"
        | "divrem" | "rem" | "evaluate" | "from_roots" | "multiplier_init" | "multiplier_mul"
        | "divisor_divrem" | "divisor_rem" | "tree_evaluate" => 0,
        "div" | "interpolate" | "log_series" | "exp_series" | "sqrt_series" | "gcd" | "resultant" => 3,
        "xgcd" | "xgcd_partial" | "inv_mod" | "minimal_polynomial" => 8,
        _ => 24,
    }
}

macro_rules! bounds {
    (ring_bytes($max_len:ident) => $ring_length:expr, $ring_row:expr; $($name:ident($($argument:ident),*) => $length:expr, $row:expr;)*) => {
        const QUERIES: &[(&str, usize)] = &[$((stringify!($name), [$(stringify!($argument)),*].len())),*];
    };
}
include!("../../src/api/bounds/table.rs");

#[test]
fn queries_are_monotone_and_within_the_limit_or_the_least() {
    let lengths: Vec<usize> =
        (0..40).chain((6..20).flat_map(|level| [1 << level, (1 << level) + 1, 3 << (level - 1)])).collect();
    for (modulus, bits) in [(998244353, 32), (12289, 32), (1000000007, 64), (u64::MAX, 64)] {
        let plain = Ring::new(modulus, bits, Backend::Auto, MAX_LEN);
        for limit in [1, 700, 5000, 20000, 1 << 20, 100 << 20] {
            let ring = Ring::limited(modulus, bits, Backend::Auto, MAX_LEN, limit);
            for (name, count, varied, other) in QUERIES.iter().flat_map(|&(name, count)| {
                (0..count).flat_map(move |varied| [1, 3000].map(|other| (name, count, varied, other)))
            }) {
                let mut previous = 0;
                for &len in &lengths {
                    let mut lens = vec![other; count];
                    lens[varied] = len;
                    let longest = if name == "compose_scratch" {
                        lens[0].max(1) * lens[1].max(1)
                    } else {
                        *lens.iter().max().unwrap()
                    };
                    let least = 1024 + least_words(name) * longest * bits / 8;
                    let bytes = ring.query(name, &lens);
                    let is_within = name.ends_with("_bytes") || bytes <= limit.max(least);
                    assert!(
                        is_within && (previous..=plain.query(name, &lens)).contains(&bytes),
                        "{name}{lens:?} under {limit}"
                    );
                    previous = bytes;
                }
                assert_eq!(ring.query(name, &vec![MAX_LEN + 1; count]), usize::MAX);
            }
        }
    }
}

#[test]
fn tables_follow_the_limit() {
    for limit in (0..34).flat_map(|level| [1 << level, 3 << level]) {
        let options = Options::new().scratch_limit(limit);
        let most = if limit == 1 { 2048 } else { 4096 + limit / 2 };
        assert!(IntRing::bytes_with_options(zpx::MAX_LEN, &options) <= most);
        for modulus in [2, 257, 12289, 998244353, 1000000007, 1108307720798209, u64::MAX] {
            let sizes = [0, 100, 1 << 14, zpx::MAX_LEN]
                .map(|len| zpx::Ring::bytes_with_options(modulus, len, &options));
            assert!(sizes.is_sorted() && sizes[3] <= most && sizes[1] <= zpx::Ring::bytes(modulus, 100));
        }
    }
}

#[test]
fn objects_keep_only_what_the_ring_can_use() {
    const LEN: usize = 100_000;
    let ring = Ring::limited(998244353, 32, Backend::Auto, MAX_LEN, 4096);
    for (name, lengths) in
        [("tree_bytes", &[LEN][..]), ("divisor_bytes", &[LEN]), ("multiplier_bytes", &[LEN, LEN])]
    {
        assert!(
            ring.query(name, lengths) <= 4096 + 3 * 4 * (lengths.len() * LEN).next_power_of_two(),
            "{name}"
        );
    }
}

#[test]
fn compose_mod_follows_its_outer_polynomial() {
    let ring = Ring::new(998244353, 32, Backend::Auto, MAX_LEN);
    assert!(ring.query("divisor_compose_mod_scratch", &[100_001, 3, 100_000]) < 20 << 20);
}

#[test]
fn the_bare_transform_needs_no_tables() {
    for modulus in [998244353, 4179340454199820289] {
        let data = random(modulus, 4096, 1);
        let values = Ring::new(modulus, 64, Backend::Auto, 4096).call("ntt").in_place(&data).one().unwrap();
        for limit in [1, 3000] {
            let ring = Ring::limited(modulus, 64, Backend::Auto, 4096, limit);
            assert_eq!(ring.call("ntt").in_place(&data).one().as_ref(), Ok(&values));
            assert_eq!(ring.call("ntt_inverse").in_place(&values).one().as_ref(), Ok(&data));
        }
    }
}

fn compare(modulus: u64, n: usize, limits: &[usize], pool: usize) {
    let expected = long_calls::expected(modulus, n);
    for &scratch_limit in limits {
        let options = HostOptions { scratch_limit, pool, ..HostOptions::default() };
        let ring = Ring::with_options(
            modulus,
            if modulus >> 32 == 0 { 32 } else { 64 },
            long_calls::max_len(n),
            options,
        );
        let mut expected = expected.iter();
        long_calls::each(&ring, n, |name, call| {
            assert!(
                call.all().as_ref() == Ok(expected.next().unwrap()),
                "{name} modulo {modulus} under {scratch_limit}"
            );
        });
    }
}

#[test]
fn long_calls_give_the_same_results() {
    compare(998244353, 4500, &[1, 9000, 70_000, 600_000], 0);
    compare(1000000007, 4096, &[30_000, 250_000, 2_000_000], 0);
    compare(u64::MAX - 58, 3000, &[50_000, 400_000], 0);
}

#[test]
fn with_a_pool_too() {
    let pool = Scripted::new(0);
    let for_c = for_c(&pool);
    compare(u64::MAX - 58, 9000, &[3_000_000], (&raw const for_c).expose_provenance());
    assert!(pool.was_called());
}

/// The complex transform gives way to the primes at some length within these calls.
#[test]
fn small_primes_on_every_backend() {
    for (modulus, n) in [(32003, 3000), (131071, 5000)] {
        let expected = long_calls::expected(modulus, n);
        for backend in crate::harness::call::backends().into_iter().skip(1) {
            let mut expected = expected.iter();
            long_calls::each(&Ring::new(modulus, 32, backend, long_calls::max_len(n)), n, |name, call| {
                assert!(call.all().as_ref() == Ok(expected.next().unwrap()), "{name} modulo {modulus}");
            });
        }
    }
}
