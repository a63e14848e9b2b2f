//! Checks at the limits, which take minutes and up to 12 GiB: `make test-large`.

use zpx::{Backend, Ring, Word};

use crate::harness::naive::Naive;
use crate::harness::source::Source;
use crate::{faults, integers, rings};

/// Compares the product's value at two random points.
fn check_product<W: Word + TryFrom<u64>>(modulus: W, len: usize, backend: Backend) {
    let naive = Naive::modulo(modulus.into());
    let mut source = Source { script: &[], state: 1, naive, longest: 0 };
    let mut poly =
        || -> Vec<W> { (0..len).filter_map(|_| W::try_from(source.bits() % naive.modulus).ok()).collect() };
    let (a, b, mut out) = (poly(), poly(), vec![W::default(); 2 * len - 1]);
    let mut tables = vec![0; Ring::bytes(modulus, 2 * len)];
    let ring = Ring::init_with_backend(modulus, 2 * len, backend, &mut tables).unwrap();
    ring.mul(&mut out, &a, &b, &mut vec![0; ring.mul_scratch(len, len)]).unwrap();
    for point in [source.unit(), source.unit()] {
        let value = |f: &[W]| f.iter().rev().fold(0, |value, &term| naive.mul_add(value, point, term.into()));
        assert_eq!(value(&out), naive.mul(value(&a), value(&b)));
    }
}

#[test]
#[ignore = "large"]
fn products_of_2_to_the_24_terms() {
    for backend in crate::harness::call::backends() {
        check_product(998244353u32, 1 << 24, backend);
        check_product(u64::MAX - 58, 1 << 24, backend);
    }
}

#[test]
#[ignore = "large"]
fn products_with_2_to_the_27_terms() {
    check_product(998244353u32, 1 << 26, Backend::Auto);
    check_product(u32::MAX, 1 << 26, Backend::Auto);
    check_product(u64::MAX, 1 << 26, Backend::Auto);
}

#[test]
#[ignore = "large"]
fn the_edges_of_three_primes() {
    // The three 50-bit primes cover 4,193,456 terms of 64 bits; the three 30-bit ones, 2^25 terms of 32.
    for (modulus, lens) in
        [(u64::MAX, [4_193_456, 4_193_457, 1 << 22]), (u32::MAX.into(), [1 << 24, 1 << 25, (1 << 25) + 9999])]
    {
        for ring in rings(modulus, 2 * lens[2]).take(2) {
            lens.into_iter().for_each(|len| faults::check_largest_coefficients(&ring, len, len));
        }
    }
}

#[test]
#[ignore = "large"]
fn the_square_of_the_largest_integer_of_2_to_the_26_limbs() {
    const LEN: usize = 1 << 26;
    let ones = vec![u64::MAX; LEN];
    let square = integers::product(Backend::Auto, &ones, &ones);
    let expected = (0..2 * LEN)
        .map(|index| if index < LEN { u64::from(index == 0) } else { u64::MAX - u64::from(index == LEN) });
    assert!(expected.eq(square));
}
