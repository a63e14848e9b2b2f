//! Products of big integers against num-bigint.

use num_bigint::BigUint;
use zpx::{Backend, IntRing, Options};

use crate::harness::call::backends;
use crate::harness::naive::{Naive, fit};
use crate::harness::source::Source;

fn big(limbs: &[u64]) -> BigUint {
    BigUint::from_bytes_le(&limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect::<Vec<u8>>())
}

pub fn product(backend: Backend, a: &[u64], b: &[u64]) -> Vec<u64> {
    product_with(&Options::new().backend(backend), a, b).unwrap()
}

pub fn product_with(options: &Options<'_>, a: &[u64], b: &[u64]) -> zpx::Result<Vec<u64>> {
    let len = a.len() + b.len();
    let (mut tables, mut out) = (vec![0xFB; IntRing::bytes_with_options(len, options)], vec![7; len]);
    let ring = IntRing::init_with_options(len, options, &mut tables)?;
    ring.mul(&mut out, a, b, &mut vec![0xFB; ring.mul_scratch(a.len(), b.len())]).map(|()| out)
}

#[test]
fn long_integers_in_the_scratch_that_they_ask_for() {
    for (a_len, b_len) in [(4097, 4097), (12_000, 3000), (17_000, 9000)] {
        let (a, b) = (vec![u64::MAX; a_len], crate::pools::random(u64::MAX, b_len, 1));
        let expected = fit(&(big(&a) * big(&b)).to_u64_digits(), a_len + b_len);
        for limit in [0, 200_000, 340_000, 700_000] {
            assert!(product_with(&Options::new().scratch_limit(limit), &a, &b).as_ref() == Ok(&expected));
        }
    }
}

#[test]
fn random_and_structured_integers() {
    let mut source = Source { script: &[], state: 0, naive: Naive::modulo(u64::MAX), longest: 3000 };
    for round in 0..400 {
        let [a, other] = [0; 2].map(|_| match (source.below(4), source.len()) {
            (0, len) => vec![u64::MAX; len],
            (1, len) => [vec![0; len], vec![1 << source.below(64)]].concat(),
            _ => source.poly(),
        });
        let b = if round % 5 == 0 { &a } else { &other };
        let expected = fit(&(big(&a) * big(b)).to_u64_digits(), a.len() + b.len());
        for backend in backends() {
            assert!(product(backend, &a, b) == expected, "{} by {} limbs", a.len(), b.len());
            let options = Options::new().backend(backend).scratch_limit(source.scratch_limit());
            assert!(
                product_with(&options, &a, b).as_ref() == Ok(&expected),
                "{} by {} limbs, {options:?}",
                a.len(),
                b.len()
            );
        }
    }
}
