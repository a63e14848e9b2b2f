//! The `const fn` bounds against the run-time queries.

use zpx::{IntRing, Ring, bounds};

const MAX_LEN: usize = 1 << 14;

fn lengths() -> impl Iterator<Item = usize> {
    (0..70)
        .chain((6..=14).flat_map(|level| [(1 << level) - 1, 1 << level, (1 << level) + 1]))
        .filter(|&len| len <= MAX_LEN)
}

macro_rules! bounds {
    (ring_bytes($max_len:ident) => $ring_length:expr, $ring_row:expr; $($name:ident($($argument:ident),*) => $length:expr, $row:expr;)*) => {
        fn check<W: zpx::Word>(modulus: W) {
            let mut tables = vec![0; Ring::bytes(modulus, MAX_LEN)];
            let ring = Ring::init(modulus, MAX_LEN, &mut tables).unwrap();
            let fourier = ring.root_of_unity(2 * MAX_LEN).is_ok();
            for (first, other) in lengths().flat_map(|first| lengths().map(move |other| (first, other))) {
                assert!(Ring::bytes(modulus, first) <= if fourier { bounds::fourier::ring_bytes::<W>(first) } else { bounds::ring_bytes::<W>(first) });
                $(
                    let mut lens = [first, other, first].into_iter();
                    $(let $argument = lens.next().unwrap();)*
                    let (tight, loose) = (bounds::fourier::$name::<W>($($argument),*), bounds::$name::<W>($($argument),*));
                    assert!(ring.$name($($argument),*) <= if fourier { tight } else { loose }, stringify!($name));
                    assert!(tight <= loose && loose < usize::MAX);
                )*
            }
        }
    };
}
include!("../../src/api/bounds/table.rs");

#[test]
fn bounds_hold_every_query() {
    [998244353, 2, u32::MAX].into_iter().for_each(check::<u32>);
    [998244353, 2, 18446744069414584321, u64::MAX].into_iter().for_each(check::<u64>);
    let mut tables = vec![0; bounds::int_ring_bytes(MAX_LEN)];
    let ring = IntRing::init(MAX_LEN, &mut tables).unwrap();
    assert!(lengths().all(|len| ring.mul_scratch(len, len) <= bounds::int_mul_scratch(len, len)));
    assert_eq!(bounds::mul_scratch::<u32>(usize::MAX, 1), usize::MAX);
    assert_eq!(bounds::divisor_compose_mod_scratch::<u32>(5, 5, usize::MAX), usize::MAX);
}

#[test]
fn scratch_follows_the_shorter_operand() {
    for modulus in [998244353, u64::MAX - 58] {
        let mut tables = vec![0; zpx::Ring::bytes(modulus, 1 << 21)];
        let ring = zpx::Ring::init(modulus, 1 << 21, &mut tables).unwrap();
        assert!(ring.gcd_scratch(1 << 18, 2).max(ring.gcd_scratch(2, 1 << 18)) < 8 << 20);
        assert!(ring.mul_scratch(1 << 20, 20).max(ring.mul_scratch(20, 1 << 20)) < 1 << 20);
    }
}

#[test]
fn scratch_does_not_double_past_a_power_of_two() {
    let (terms, limbs) = ((1 << 20) + 1, (1 << 22) + 1);
    let mut tables = vec![0; Ring::bytes(u64::MAX - 58, 2 * terms).max(IntRing::bytes(2 * limbs))];
    assert!(
        Ring::init(u64::MAX - 58, 2 * terms, &mut tables).unwrap().mul_scratch(terms, terms) <= 110 << 20
    );
    assert!(IntRing::init(2 * limbs, &mut tables).unwrap().mul_scratch(limbs, limbs) <= 400 << 20);
}

#[test]
fn queries_modulo_two_count_on_packing() {
    let mut tables = vec![0; Ring::bytes(2u64, 220_002)];
    assert!(Ring::init(2u64, 220_002, &mut tables).unwrap().is_irreducible_scratch(110_001) <= 40 << 20);
    // A long outer polynomial gets no more powers than a short modulus repays.
    let mut tables = vec![0; Ring::bytes(2u32, 1 << 20)];
    let query = Ring::init(2u32, 1 << 20, &mut tables).unwrap().divisor_compose_mod_scratch(16, 1 << 20, 16);
    assert!(query <= bounds::divisor_compose_mod_scratch::<u32>(16, 1 << 20, 16));
}
