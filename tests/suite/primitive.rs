//! Primitivity for any degree, given the primes of q^n − 1.

use num_bigint::BigUint;
use zpx::{Error, Options, Ring};

const MAX_LEN: usize = 600;
/// The primes of 2^512 − 1, which is a product of Fermat numbers, but for the two that do not fit a limb.
const FERMAT_PRIMES: [u64; 11] =
    [3, 5, 17, 257, 641, 65537, 274177, 6700417, 67280421310721, 1238926361552897, 59649589127497217];

/// A prime and the degrees of a defining polynomial's terms, each of which is 1.
type Field = (u64, &'static [usize]);
const BINARY: Field = (2, &[1]);
const GF4: Field = (2, &[2, 1, 0]);
const GF9: Field = (3, &[2, 0]);
const GF256: Field = (2, &[8, 4, 3, 1, 0]);
const GF2_32: Field = (2, &[32, 7, 3, 2, 0]);
const GF2_64: Field = (2, &[64, 4, 3, 1, 0]);

fn ones_at(degrees: &[usize]) -> Vec<u64> {
    (0..=degrees[0]).map(|degree| degrees.contains(&degree).into()).collect()
}

fn converted<A: Copy, B: TryFrom<A>>(words: &[A]) -> Vec<B> {
    words.iter().map(|&word| B::try_from(word).ok().unwrap()).collect()
}

fn listed(primes: &[BigUint]) -> (Vec<u64>, Vec<usize>) {
    let limbs = primes.iter().flat_map(BigUint::iter_u64_digits).collect();
    (limbs, primes.iter().map(|prime| prime.iter_u64_digits().len()).collect())
}

/// The `candidates` that divide `order`, and then what they leave of it.
fn factors(order: &BigUint, candidates: impl IntoIterator<Item = BigUint>) -> Vec<BigUint> {
    let (mut rest, mut found) = (order.clone(), vec![]);
    for candidate in candidates {
        if &rest % &candidate == BigUint::ZERO {
            found.push(candidate.clone());
        }
        while &rest % &candidate == BigUint::ZERO {
            rest /= &candidate;
        }
    }
    found.extend((rest.bits() > 1).then_some(rest));
    found
}

fn by_trial(order: &BigUint) -> Vec<BigUint> {
    factors(order, (2..5000u32).map(BigUint::from))
}

/// For an order that divides 2^512 − 1.
fn by_fermat(order: &BigUint) -> Vec<BigUint> {
    let of_the_seventh = "5704689200685129054721".parse().unwrap();
    factors(order, FERMAT_PRIMES.map(BigUint::from).into_iter().chain([of_the_seventh]))
}

macro_rules! tests {
    ($width:ident, $word:ty) => {
        mod $width {
            use super::*;
            type Poly = Vec<$word>;

            /// Runs `check` with no limit, a small one and the least, if the field fits the word.
            fn on_rings((p, degrees): Field, check: impl Fn(&Ring<'_, $word>)) {
                if u128::from(p).pow(degrees[0] as u32) > 1 << <$word>::BITS {
                    return;
                }
                let (p, defining): ($word, Poly) = (converted(&[p])[0], converted(&ones_at(degrees)));
                for options in [0, 30_000, 1].map(|limit| Options::new().scratch_limit(limit)) {
                    let mut tables = vec![0; Ring::field_bytes(p, defining.len(), MAX_LEN, &options)];
                    check(&Ring::field_init(p, &defining, MAX_LEN, &options, &mut tables).unwrap());
                }
            }

            fn order(ring: &Ring<'_, $word>, degree: usize) -> BigUint {
                (BigUint::from(ring.largest()) + 1u32).pow(degree as u32) - 1u32
            }

            fn ask(
                ring: &Ring<'_, $word>,
                f: &[$word],
                limbs: &[u64],
                lengths: &[usize],
            ) -> Result<bool, Error> {
                ring.is_primitive_factored(
                    f,
                    limbs,
                    lengths,
                    &mut vec![0xFB; ring.is_primitive_factored_scratch(f.len())],
                )
            }

            fn find(
                ring: &Ring<'_, $word>,
                len: usize,
                limbs: &[u64],
                lengths: &[usize],
            ) -> Result<Poly, Error> {
                let mut f = vec![7; len];
                let scratch = &mut vec![0xFB; ring.find_primitive_factored_scratch(len)];
                let outcome = ring.find_primitive_factored(&mut f, limbs, lengths, scratch);
                assert!(outcome.is_ok() || f == vec![7; len], "a refusal changed the output");
                outcome.map(|()| f)
            }

            /// Modulo the irreducible `f`, checks the order of x by its definition. Then x^r is no generator, for each prime r.
            fn check_primitive(ring: &Ring<'_, $word>, f: &[$word], primes: &[BigUint]) {
                let (len, (limbs, lengths)) = (f.len(), listed(primes));
                assert_eq!(ask(ring, f, &limbs, &lengths), Ok(true));
                let mut memory = vec![0; ring.divisor_bytes(len)];
                let divisor =
                    ring.divisor_init(f, &mut memory, &mut vec![0; ring.divisor_init_scratch(len)]).unwrap();
                let power_of_x = |exponent: &BigUint| {
                    let (mut power, exponent) = (vec![0; len - 1], exponent.to_u64_digits());
                    let scratch = &mut vec![0; ring.divisor_pow_mod_scratch(len, 2, exponent.len())];
                    divisor.pow_mod(&mut power, &[0, 1], &exponent, scratch).unwrap();
                    power
                };
                let (order, one) = (order(ring, len - 1), power_of_x(&BigUint::ZERO));
                assert_eq!(power_of_x(&order), one);
                for prime in primes {
                    assert_ne!(power_of_x(&(&order / prime)), one);
                    let (mut g, scratch) =
                        (vec![0; len], &mut vec![0; ring.divisor_minimal_polynomial_scratch(len, len)]);
                    divisor.minimal_polynomial(&mut g, &power_of_x(prime), scratch).unwrap();
                    if g[len - 1] != 0 {
                        assert_eq!(ask(ring, &g, &limbs, &lengths), Ok(false), "x^{prime}");
                    }
                }
            }

            #[test]
            fn known_polynomials_modulo_two() {
                on_rings(BINARY, |ring| {
                    for degrees in [[89, 38, 0], [127, 1, 0], [521, 32, 0]] {
                        let (limbs, lengths) = listed(&[order(ring, degrees[0])]);
                        let f = converted(&ones_at(&degrees));
                        assert_eq!(ask(ring, &f, &limbs, &lengths), Ok(true));
                        assert_eq!(
                            ask(ring, &converted(&ones_at(&[degrees[0], 2, 0])), &limbs, &lengths),
                            Ok(false)
                        );
                        assert_eq!(find(ring, f.len(), &limbs, &lengths), Ok(f));
                    }
                    check_primitive(
                        ring,
                        &converted(&ones_at(&[128, 7, 2, 1, 0])),
                        &by_fermat(&order(ring, 128)),
                    );
                });
            }

            #[test]
            fn long_orders_of_binary_fields() {
                for (field, degree) in
                    [(BINARY, 256), (GF4, 64), (GF256, 16), (GF2_32, 8), (GF2_64, 2), (GF2_64, 8)]
                {
                    on_rings(field, |ring| {
                        let mut primes = by_fermat(&order(ring, degree));
                        primes.rotate_right(2);
                        let (limbs, lengths) = listed(&primes);
                        check_primitive(ring, &find(ring, degree + 1, &limbs, &lengths).unwrap(), &primes);
                    });
                }
            }

            /// What trial division leaves is taken on trust, which gives divisors of every shape.
            #[test]
            fn long_orders_in_odd_characteristic() {
                let prime_fields =
                    [3, 65537, 4294967291, (1 << 61) - 1, u64::MAX - 58].map(|p| (p, &[1][..]));
                for field in prime_fields.into_iter().chain([GF9, (65519, &[2, 0])]) {
                    on_rings(field, |ring| {
                        let first = 130 / (ring.largest().ilog2() as usize + 1) + 8;
                        for degree in first..first + 3 {
                            let primes = by_trial(&order(ring, degree));
                            let (limbs, lengths) = listed(&primes);
                            if lengths.last() > Some(&1) {
                                check_primitive(
                                    ring,
                                    &find(ring, degree + 1, &limbs, &lengths).unwrap(),
                                    &primes,
                                );
                            }
                        }
                    });
                }
            }

            #[test]
            fn short_orders_agree_with_the_functions_that_factor() {
                for (field, longest) in
                    [(BINARY, 9), ((3, &[1][..]), 5), ((7, &[1]), 3), (GF4, 4), (GF9, 3), (GF256, 1)]
                {
                    on_rings(field, |ring| {
                        let size = u64::from(ring.largest() as u32) + 1;
                        for degree in 1..=longest {
                            let (limbs, lengths) = listed(&by_trial(&order(ring, degree as usize)));
                            let mut f = vec![0; degree as usize + 1];
                            let scratch = &mut vec![0; ring.find_primitive_scratch(f.len())];
                            ring.find_primitive(&mut f, scratch).unwrap();
                            assert_eq!(find(ring, f.len(), &limbs, &lengths), Ok(f));
                            for index in size.pow(degree)..2 * size.pow(degree) {
                                let digits: Vec<u64> =
                                    (0..=degree).map(|place| index / size.pow(place) % size).collect();
                                let f = converted(&digits);
                                assert_eq!(ask(ring, &f, &limbs, &lengths), ring.is_primitive(&f, scratch));
                            }
                        }
                    });
                }
            }

            #[test]
            fn refusals() {
                const LOW: u64 = u64::MAX;
                const HIGH: u64 = (1 << 25) - 1;
                let cases: &[(usize, &[u64], &[usize], Error)] = &[
                    (4, &[3, 5], &[1], Error::Length),
                    (4, &[3, 5], &[1, 2], Error::Length),
                    (4, &[3, 5], &[usize::MAX, 3], Error::Length),
                    (4, &[15], &[1], Error::NotPrime),
                    (4, &[3, 5, 15, 0], &[1, 1, 2], Error::NotPrime),
                    (4, &[], &[], Error::Domain),
                    (4, &[3], &[1], Error::Domain),
                    (4, &[3, 5, 3], &[1, 1, 1], Error::Domain),
                    (4, &[3, 5, 7], &[1, 1, 1], Error::Domain),
                    (4, &[3, 5, 1], &[1, 1, 1], Error::Domain),
                    (4, &[3, 5, 0], &[1, 1, 1], Error::Domain),
                    (4, &[3, 5], &[1, 0, 1], Error::Domain),
                    (4, &[3, 5, 1, 1, 1], &[1, 1, 3], Error::Domain),
                    (6, &[3, 3, 7], &[1, 1, 1], Error::Domain),
                    (1, &[2], &[1], Error::Domain),
                    (89, &[LOW, HIGH, LOW, HIGH], &[2, 2], Error::Domain),
                    (89, &[LOW - 1, HIGH], &[2], Error::Domain),
                    (89, &[HIGH, LOW], &[2], Error::Domain),
                    (178, &[LOW, HIGH, 3], &[2, 1], Error::Domain),
                    (4, &[3; MAX_LEN + 1], &[MAX_LEN + 1], Error::TooLarge),
                    (4, &[], &[0; MAX_LEN + 1], Error::TooLarge),
                ];
                on_rings(BINARY, |ring| {
                    for &(degree, limbs, lengths, error) in cases {
                        assert_eq!(ask(ring, &vec![1; degree + 1], limbs, lengths), Err(error), "{limbs:?}");
                        assert_eq!(find(ring, degree + 1, limbs, lengths), Err(error), "{limbs:?}");
                    }
                    assert_eq!(ask(ring, &[1, 1, 0, 0, 1, 0], &[5, 0, 0, 3], &[3, 1]), Ok(true));
                    assert_eq!(ask(ring, &[1, 2], &[], &[]), Err(Error::Unreduced));
                    assert_eq!(ring.is_primitive_factored(&[1, 1], &[], &[], &mut []), Err(Error::Memory));
                    for constant in [&[][..], &[1], &[1, 0]] {
                        assert_eq!(ask(ring, constant, &[4, 1], &[1, 1]), Ok(false));
                    }
                    assert_eq!(
                        [0, 1].map(|len| find(ring, len, &[], &[])),
                        [Err(Error::Length), Err(Error::Length)]
                    );
                });
                let mut tables = vec![0; Ring::<$word>::bytes(4, 8)];
                let composite = Ring::<$word>::init(4, 8, &mut tables).unwrap();
                assert_eq!(ask(&composite, &[1, 1], &[3], &[1]), Err(Error::NotPrime));
                assert_eq!(find(&composite, 2, &[3], &[1]), Err(Error::NotPrime));
            }
        }
    };
}

tests!(narrow, u32);
tests!(wide, u64);
