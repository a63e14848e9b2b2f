//! Rings under a scratch limit: their sizes, and their long calls. `properties` holds the short ones to the oracles.

use zpx::{Backend, IntRing, Options, bounds};

use crate::harness::call::{HostOptions, Ring, least_bits};
use crate::harness::naive::Naive;
use crate::harness::source::{COMPOSITES, PRIMES, Source, least_fields};
use crate::long_calls;
use crate::pools::{Scripted, for_c, random};

const MAX_LEN: usize = 1 << 20;

macro_rules! least_bounds {
    ($($name:ident($($argument:ident),*) => $words:literal $(, $length:expr)?;)*) => {
        /// The `const fn` that bounds a scratch query under a limit of 1.
        fn least(query: &str, lens: &[usize], bits: usize) -> usize {
            match (query.replace("_scratch", "_least_scratch").as_str(), lens, bits) {
                $(
                    (stringify!($name), &[$($argument),*], 32) => bounds::$name::<u32>($($argument),*),
                    (stringify!($name), &[$($argument),*], 64) => bounds::$name::<u64>($($argument),*),
                )*
                _ => panic!("{query} has no bound on its least"),
            }
        }
    };
}
include!("../../src/api/bounds/least_table.rs");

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
    let residues = [998244353, 12289, 1000000007, u64::MAX].map(Naive::modulo);
    let fields = least_fields(&[(2, 8), (3, 5), (2, 64), (4294967291, 2)]);
    for (naive, bits) in residues.into_iter().chain(fields).zip([32, 32, 64, 64].into_iter().cycle()) {
        let plain = Ring::new(naive, bits, Backend::Auto, MAX_LEN);
        for limit in [1, 700, 5000, 20000, 1 << 20, 100 << 20] {
            let ring = Ring::limited(naive, bits, Backend::Auto, MAX_LEN, limit);
            for (name, count, varied, other) in QUERIES.iter().flat_map(|&(name, count)| {
                (0..count).flat_map(move |varied| [0, 1, 3000].map(|other| (name, count, varied, other)))
            }) {
                let mut previous = 0;
                for &len in &lengths {
                    let mut lens = vec![other; count];
                    lens[varied] = len;
                    let bytes = ring.query(name, &lens);
                    let is_within = name.ends_with("_bytes") || bytes <= limit.max(least(name, &lens, bits));
                    assert!(
                        is_within && (previous..=plain.query(name, &lens)).contains(&bytes),
                        "{name}{lens:?} over {naive:?} under {limit}"
                    );
                    previous = bytes;
                }
                assert_eq!(ring.query(name, &vec![MAX_LEN + 1; count]), usize::MAX);
            }
        }
    }
}

#[test]
fn the_least_bounds_have_their_documented_values() {
    assert_eq!(bounds::mul_least_scratch::<u32>(1 << 31, 5), 1024);
    assert_eq!(bounds::gcd_least_scratch::<u32>(10, 256), 1024 + 3 * 4 * 256);
    assert_eq!(bounds::compose_least_scratch::<u64>(10, 20), 1024 + 8 * 8 * 200);
    assert_eq!(bounds::mul_least_scratch::<u32>(5, (1 << 31) + 1), usize::MAX);
    assert_eq!(bounds::compose_least_scratch::<u32>(1 << 16, 1 << 16), usize::MAX);
}

#[test]
fn integer_products_are_within_the_limit_or_the_least() {
    for limit in [1, 700, 20000] {
        let mut tables = vec![0; bounds::limited_ring_bytes(limit)];
        let ring =
            IntRing::init_with_options(MAX_LEN, &Options::new().scratch_limit(limit), &mut tables).unwrap();
        for len in (0..=MAX_LEN.ilog2()).map(|level| 1 << level) {
            assert!(ring.mul_scratch(len, len) <= limit.max(bounds::int_mul_least_scratch(len, len)));
        }
    }
}

#[test]
#[cfg(zpx_smallest)]
fn the_smallest_build_gives_every_ring_a_limit_of_one() {
    assert!(zpx::Ring::bytes(998244353u32, MAX_LEN) <= bounds::limited_ring_bytes(1));
    for limit in [0, 1 << 20] {
        let ring = Ring::limited(998244353, 32, Backend::Auto, MAX_LEN, limit);
        for &(name, count) in QUERIES.iter().filter(|(name, _)| name.ends_with("_scratch")) {
            let lens = vec![1000; count];
            assert!(ring.query(name, &lens) <= least(name, &lens, 32), "{name}");
        }
    }
}

/// Both sides of each power of two and of one random length after it, in rising order.
fn rising_lengths(source: &mut Source<'_>) -> Vec<usize> {
    let steps = (1..MAX_LEN.ilog2())
        .flat_map(|level| [1 << level, (1 << level) + source.bits() as usize % (1 << level)]);
    let mut lengths: Vec<usize> = steps.flat_map(|len| [len - 1, len, len + 1]).collect();
    lengths.sort();
    lengths
}

#[test]
fn no_query_falls_or_passes_its_bound_under_any_options() {
    let moduli = [PRIMES, COMPOSITES].concat();
    let mut source = Source { script: &[], state: 0, naive: Naive::modulo(2), longest: MAX_LEN };
    for case in 0..90 {
        let naive =
            if case < 60 { Naive::modulo(moduli[source.below(moduli.len())]) } else { source.field() };
        let bits = if source.one_in(2) { least_bits(naive) } else { 64 };
        let scratch_limit = if source.one_in(8) { 0 } else { source.scratch_limit() };
        let pool = Scripted::new(case);
        let for_c = for_c(&pool);
        let address = if source.one_in(4) { 0 } else { (&raw const for_c).expose_provenance() };
        let options = HostOptions { scratch_limit, pool: address, ..HostOptions::default() };
        let ring = Ring::with_options(naive, bits, MAX_LEN, options);
        let lengths = rising_lengths(&mut source);
        let assert_rises = |name: &str, answer: &mut dyn FnMut(usize) -> usize| {
            let is_monotone = lengths.iter().map(|&len| answer(len)).is_sorted();
            assert!(is_monotone, "{name} over {naive:?} in {bits} bits under {scratch_limit}");
        };
        for &(name, count) in QUERIES {
            for varied in 0..count {
                let mut lens: Vec<usize> = (0..count).map(|_| lengths[source.below(lengths.len())]).collect();
                assert_rises(name, &mut |len| {
                    lens[varied] = len;
                    let bytes = ring.query(name, &lens);
                    if scratch_limit != 0 && name.ends_with("_scratch") {
                        assert!(bytes <= scratch_limit.max(least(name, &lens, bits)), "{name}{lens:?}");
                    }
                    bytes
                });
            }
        }
        let options = Options::new().scratch_limit(scratch_limit).pool(&pool);
        assert_rises("ring_bytes", &mut |len| zpx::Ring::bytes_with_options(naive.modulus, len, &options));
        assert_rises("field_bytes", &mut |len| {
            zpx::Ring::field_bytes(naive.modulus, naive.degree + 1, len, &options)
        });
        assert_rises("int_ring_bytes", &mut |len| IntRing::bytes_with_options(len, &options));
        let mut tables = vec![0; IntRing::bytes_with_options(MAX_LEN, &options)];
        let integers = IntRing::init_with_options(MAX_LEN, &options, &mut tables).unwrap();
        let other = lengths[source.below(lengths.len())];
        assert_rises("int_mul_scratch", &mut |len| integers.mul_scratch(len, other));
    }
}

#[test]
fn a_tree_does_not_shrink_where_a_pool_starts_to_share_it() {
    let pool = Scripted::new(0);
    let for_c = for_c(&pool);
    let pool = (&raw const for_c).expose_provenance();
    for bits in [32, 64] {
        let options = HostOptions { scratch_limit: 262_144, pool, ..HostOptions::default() };
        let ring = Ring::with_options(12289, bits, MAX_LEN, options);
        assert!(ring.query("tree_bytes", &[4095]) <= ring.query("tree_bytes", &[4096]));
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

fn compare(naive: impl Into<Naive>, n: usize, limits: &[usize], pool: usize) {
    let naive = naive.into();
    let expected = long_calls::expected(naive, n);
    for &scratch_limit in limits {
        let options = HostOptions { scratch_limit, pool, ..HostOptions::default() };
        let ring = Ring::with_options(naive, least_bits(naive), long_calls::max_len(n), options);
        let mut expected = expected.iter();
        long_calls::each(&ring, n, |name, call| {
            assert!(Some(&call.all()) == expected.next(), "{name} over {naive:?} under {scratch_limit}");
        });
    }
}

#[test]
fn long_calls_give_the_same_results() {
    compare(998244353, 4500, &[1, 9000, 70_000, 600_000], 0);
    compare(1000000007, 4096, &[30_000, 250_000, 2_000_000], 0);
    compare(u64::MAX - 58, 3000, &[50_000, 400_000], 0);
}

/// These are too long for their scratch to be a whole footprint. The product's value at a point is the oracle.
#[test]
fn lone_products_in_the_scratch_that_they_ask_for() {
    for modulus in [998244353, 1000000007, 65521, u64::MAX - 58, 2] {
        let naive = Naive::modulo(modulus);
        for (a_len, b_len) in [(4097, 4097), (8193, 8192), (12_000, 3000), (20_000, 4097), (17_000, 9000)] {
            let (a, b, len) = (random(modulus, a_len, 1), random(modulus, b_len, 2), a_len + b_len - 1);
            let whole = |ring: &Ring| ring.run("mul", len, &[&a, &b], &[], &[a_len, b_len]).unwrap();
            let expected = whole(&Ring::new(modulus, 64, Backend::Portable, len));
            let values = [&a, &b].map(|operand| naive.value(operand, modulus / 2));
            assert_eq!(naive.value(&expected, modulus / 2), naive.mul(values[0], values[1]));
            for limit in [0, 100_000, 140_000, 200_000, 340_000, 700_000] {
                let ring = Ring::limited(modulus, least_bits(naive), Backend::Auto, len, limit);
                assert!(whole(&ring) == expected, "{a_len} by {b_len} modulo {modulus} under {limit}");
                assert!(ring.run("mul_low", a_len, &[&a, &b], &[], &[a_len]).unwrap() == expected[..a_len]);
                let middle = ring
                    .call("mul_middle")
                    .output(9000.min(a_len))
                    .inputs(&[&a, &b])
                    .scalars(&[b_len as u64 - 1]);
                assert!(
                    middle.scratch(&[9000.min(a_len), a_len, b_len]).one().unwrap()
                        == expected[b_len - 1..][..9000.min(a_len)]
                );
            }
        }
    }
}

#[test]
fn a_short_operand_of_a_long_negacyclic_product() {
    for modulus in [998244353, 1000000007, u64::MAX - 58] {
        let (naive, len) = (Naive::modulo(modulus), 16_384);
        let (a, b) = (random(modulus, len, 1), random(modulus, 3000, 2));
        for ring in crate::rings(naive, 2 * len) {
            let whole = ring.run("mul", 2 * len, &[&a, &b], &[], &[len, b.len()]).unwrap();
            let wrapped = ring.run("mul_negacyclic", len, &[&a, &b], &[], &[len]).unwrap();
            assert!(
                wrapped == crate::harness::naive::fit(&naive.difference(&whole[..len], &whole[len..]), len)
            );
        }
    }
}

#[test]
fn long_calls_over_fields() {
    compare(Naive::first_field(2, 16, 0), 2200, &[9000, 100_000], 0);
    compare(Naive::first_field(2, 64, 0), 700, &[1, 40_000], 0);
    compare(Naive::first_field(7, 22, 0), 300, &[200_000], 0);
    compare(Naive::first_field(65521, 4, 0), 800, &[30_000, 400_000], 0);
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
        let expected = long_calls::expected(Naive::modulo(modulus), n);
        for backend in crate::harness::call::backends().into_iter().skip(1) {
            let mut expected = expected.iter();
            long_calls::each(&Ring::new(modulus, 32, backend, long_calls::max_len(n)), n, |name, call| {
                assert!(Some(&call.all()) == expected.next(), "{name} modulo {modulus}");
            });
        }
    }
}
