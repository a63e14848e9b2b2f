//! The edges of the transforms' ranges and error bounds, which no random polynomial is likely to reach.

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
            plan.mul(&mut sum, Mode::Set, &high, &high);
            plan.mul(&mut sum, Mode::Add, &high, &high);
            let (mut pair, mut expected, mut found) = (high.repeat(2), [0; SIZE], [0; SIZE]);
            plan.transform_back_into(&mut expected, Mode::Set, &mut sum, 0).unwrap();
            // Blocks of equal terms are one short polynomial, whose square has this constant term.
            assert_eq!(expected[0], 2 * 16, "{modulus} {backend:?}");
            plan.mul_matrix_in_one_pass(pair.split_at_mut(high.len()).into(), [&high; 4]);
            for row in pair.chunks_mut(plan.spectrum_len()) {
                plan.transform_back_into(&mut found, Mode::Set, row, 0).unwrap();
                assert_eq!(found, expected, "{modulus} {backend:?}");
            }
        }
    }
}

/// At the longest length that each modulus is allowed, with the most products that a plan of that size may add up.
#[cfg(zpx_vector)]
#[test]
fn the_complex_transform_stays_within_its_bound() {
    use std::f64::consts::TAU;
    use std::vec::Vec;

    use crate::kernels::complex::{LARGEST_SIZE, doubled_error, max_summands};
    use crate::ring::footprint::longest;

    let backend = if cfg!(target_arch = "x86_64") { Backend::Avx2 } else { Backend::Neon };
    for modulus in [1021u32, 8192, 32003, 65521, 262139, 524287] {
        let largest = u64::from(modulus - 1);
        for summands_per_half in [1, 8] {
            let size =
                longest(LARGEST_SIZE, |size| max_summands(largest, size) >= summands_per_half * size / 2);
            let mut tables = vec![0; Ring::bytes(modulus, size)];
            let Ok(ring) = Ring::init_with_backend(modulus, size, backend, &mut tables) else { return };
            if size == 0 {
                continue;
            }
            let plan = ring.plan(size, summands_per_half * size / 2).unwrap();
            assert!(matches!(plan.kind, super::Kind::Complex(_)));
            let high = f64::from(modulus / 2);
            let low = high + 1.0 - f64::from(modulus);
            let wave = |index: usize, frequency: f64| (TAU * frequency * index as f64).cos();
            let signals: [&dyn Fn(usize) -> f64; 6] = [
                &|_| 1.0,
                &|_| -1.0,
                &|index| wave(index, 0.5),
                &|index| wave(index, 0.25 + 1.0 / size as f64),
                &|index| wave(index, 0.1234).signum(),
                &|index| ((index * index * 7919) % 104729) as f64 - 52364.5,
            ];
            for signal in signals {
                let centred: Vec<f64> =
                    (0..size).map(|index| (signal(index) * high).round().clamp(low, high)).collect();
                let residues: Vec<u32> =
                    centred.iter().map(|term| term.rem_euclid(modulus.into()) as u32).collect();
                let [mut long, mut short, mut sum] = [(); 3].map(|()| vec![0; size]);
                plan.forward(&mut long, &residues).unwrap();
                plan.forward(&mut short, &residues[..size / 2]).unwrap();
                (0..summands_per_half).for_each(|_| plan.mul(&mut sum, Mode::Add, &long, &short));
                plan.transform_back(super::Wanted::Whole, &mut sum).unwrap();

                let norm = |terms: &[f64]| terms.iter().map(|term| term * term).sum::<f64>().sqrt();
                let norms = summands_per_half as f64 * norm(&centred) * norm(&centred[..size / 2]);
                let bound = doubled_error(size) as f64 / 2f64.powi(54) * norms;
                assert!(bound <= 0.5);
                for (degree, &bits) in sum.iter().enumerate() {
                    let found = f64::from_bits(bits) / (size / 8) as f64;
                    assert!((found - found.round()).abs() <= bound, "modulo {modulus}, size {size}");
                    // The nearest integer is the right one. These sums are exact.
                    if degree % (size / 16 + 1) == 0 {
                        let products = (0..size / 2)
                            .map(|index| centred[index] * centred[(degree + size - index) % size]);
                        assert_eq!(found.round(), summands_per_half as f64 * products.sum::<f64>());
                    }
                }
            }
        }
    }
}
