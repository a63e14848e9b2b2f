//! The largest sums of a block product, which no polynomial's transform is likely to reach.

extern crate std;

use std::vec;

use crate::base::plain::cast_mut;
use crate::kernels::Mode;
use crate::kernels::ntt::field::{Element, Field};
use crate::kernels::ntt::with_field;
use crate::modular::primes::is_prime;
use crate::ring::Ring;
use crate::simd::Backend;
use crate::simd::{Lanes, MAX_LANES};

const SIZE: usize = 256;

/// Sets every term to −4, as high in the loose range as it goes.
fn fill_high<F: Field>(field: F, data: &mut [Element<F>], prime: u64) {
    kernel!(field.lanes(), {
        let minus_one = field.lanes().load_words(&[prime - 1; MAX_LANES]);
        let minus_two = field.tighten(field.add(minus_one, minus_one));
        for slot in data.chunks_exact_mut(F::LANES) {
            field.store(slot, field.add(minus_two, minus_two));
        }
    });
}

#[test]
fn a_matrix_product_holds_the_largest_terms() {
    for bits in [30, 31, 32, 50, 62, 63, 64] {
        let candidates = (1..1u64 << (bits - 12)).rev().map(|high| high << 12 | 1);
        let mut primes = candidates.filter(|&candidate| is_prime(candidate));
        let modulus = primes.next().unwrap();
        for backend in [Backend::Auto, Backend::Avx2, Backend::Portable] {
            let mut tables = vec![0; Ring::bytes(modulus, SIZE)];
            let Ok(ring) = Ring::init_with_backend(modulus, SIZE, backend, &mut tables) else {
                assert_eq!(backend, Backend::Avx2);
                continue;
            };
            let plan = ring.plan(SIZE, SIZE).unwrap();
            assert!(plan.is_direct());
            let (mut high, mut sum) = (vec![0; plan.spectrum_len()], vec![0; plan.spectrum_len()]);
            with_field!(u64, ring.own_prime().unwrap(), |field| fill_high(
                field,
                cast_mut(&mut high),
                modulus
            ));
            plan.mul(&mut sum, &high, &high);
            plan.mul_add(&mut sum, &high, &high);
            let (mut pair, mut expected, mut found) = (high.repeat(2), [0; SIZE], [0; SIZE]);
            plan.inverse(&mut expected, Mode::Set, &mut sum, 0).unwrap();
            // Blocks of equal terms are one short polynomial, whose square has this constant term.
            assert_eq!(expected[0], 2 * 16, "{modulus} {backend:?}");
            plan.mul_matrix_in_one_pass(&mut pair, [&high; 4]);
            for row in pair.chunks_mut(plan.spectrum_len()) {
                plan.inverse(&mut found, Mode::Set, row, 0).unwrap();
                assert_eq!(found, expected, "{modulus} {backend:?}");
            }
        }
    }
}
