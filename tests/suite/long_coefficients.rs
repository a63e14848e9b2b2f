//! Products of polynomials with long coefficients, against sums of num-bigint's products.

use num_bigint::{BigInt, BigUint};
use zpx::{Backend, Error, IntRing, Options, bounds};

use crate::harness::call::backends;
use crate::harness::naive::Naive;
use crate::harness::source::Source;
use crate::pools::Scripted;

const DIRT: u64 = 0xFBFB_FBFB_FBFB_FBFB;

fn power_of_two(exponent: usize) -> BigInt {
    BigInt::from(1) << exponent
}

/// The low limbs of each, in two's complement.
fn encode(poly: &[BigInt], limbs: usize) -> Vec<u64> {
    let mask = power_of_two(64 * limbs) - 1;
    let padded = |value: &BigInt| {
        (value & &mask).to_u64_digits().1.into_iter().chain(std::iter::repeat(0)).take(limbs)
    };
    poly.iter().flat_map(padded).collect()
}

#[derive(Clone)]
pub struct Case {
    a: Vec<BigInt>,
    /// None for a square.
    b: Option<Vec<BigInt>>,
    /// Of the output, a and b.
    limbs: [usize; 3],
    modulus: Option<BigInt>,
    start: usize,
    len: usize,
}

impl Case {
    fn whole(a: Vec<BigInt>, b: Vec<BigInt>, limbs: [usize; 3]) -> Self {
        Self { len: a.len() + b.len(), a, b: Some(b), limbs, modulus: None, start: 0 }
    }

    /// Signed coefficients that fill their limbs.
    pub fn dense(terms: [usize; 2], limbs: usize) -> Self {
        let mut source = source(terms[0] as u64);
        let [a, b] = terms.map(|len| {
            (0..len).map(|_| integer(&mut source, 64 * limbs) - power_of_two(64 * limbs - 1)).collect()
        });
        Self::whole(a, b, [2 * limbs + 1, limbs, limbs])
    }

    fn modulo(self, modulus: &BigInt, limbs: usize) -> Self {
        let reduced =
            |poly: &[BigInt]| poly.iter().map(|term| (term % modulus + modulus) % modulus).collect();
        let (a, b) = (reduced(&self.a), self.b.as_deref().map(reduced));
        Self { a, b, limbs: [limbs; 3], modulus: Some(modulus.clone()), ..self }
    }

    fn expected(&self) -> zpx::Result<Vec<u64>> {
        let (a, b) = (&self.a, self.b.as_ref().unwrap_or(&self.a));
        let coefficient = |offset: usize| {
            let degree = self.start.saturating_add(offset);
            let sum: BigInt =
                a.iter().zip(0..=degree).filter_map(|(x, i)| Some(x * b.get(degree - i)?)).sum();
            self.modulus.as_ref().map_or(sum.clone(), |modulus| sum % modulus)
        };
        let window: Vec<BigInt> = (0..self.len).map(coefficient).collect();
        let bound = power_of_two(64 * self.limbs[0] - 1);
        if self.modulus.is_none() && window.iter().any(|term| *term >= bound || *term < -&bound) {
            return Err(Error::Overflow);
        }
        Ok(encode(&window, self.limbs[0]))
    }

    /// On the shortest ring, in exactly the advertised scratch, which is dirty and misaligned.
    pub fn run(&self, options: &Options<'_>) -> zpx::Result<Vec<u64>> {
        let [out_limbs, a_limbs, b_limbs] = self.limbs;
        let (a, other) = (encode(&self.a, a_limbs), self.b.as_ref().map(|b| encode(b, b_limbs)));
        let b = other.as_ref().unwrap_or(&a);
        let (a_terms, b_terms) = (self.a.len(), b.len() / b_limbs);
        let mut out = vec![DIRT; self.len * out_limbs];
        let max_len = ((a_terms + b_terms) * (a_limbs + b_limbs + 1)).max(out.len()).max(out_limbs);
        let mut tables = vec![0xFB; IntRing::bytes_with_options(max_len, options)];
        let ring = IntRing::init_with_options(max_len, options, &mut tables)?;
        let offset = max_len % 64;
        let scratch = |bytes: usize| vec![0xFB; offset + bytes];
        match &self.modulus {
            None => {
                let scratch =
                    &mut scratch(ring.poly_mul_scratch(a_terms, b_terms, a_limbs, b_limbs))[offset..];
                ring.poly_mul(&mut out, &a, b, out_limbs, a_limbs, b_limbs, self.start, scratch)?;
            }
            Some(modulus) => {
                let scratch = &mut scratch(ring.poly_mul_mod_scratch(a_terms, b_terms, a_limbs))[offset..];
                ring.poly_mul_mod(
                    &mut out,
                    &a,
                    b,
                    &encode(std::slice::from_ref(modulus), a_limbs),
                    self.start,
                    scratch,
                )?;
            }
        }
        Ok(out)
    }

    fn check(&self, limits: &[usize]) {
        let expected = self.expected();
        for (backend, &limit) in
            backends().into_iter().flat_map(|backend| limits.iter().map(move |limit| (backend, limit)))
        {
            assert!(
                self.run(&Options::new().backend(backend).scratch_limit(limit)) == expected,
                "{} by {:?} terms of {:?} limbs modulo {:?}, {} from {}, {backend:?} with a limit of {limit}",
                self.a.len(),
                self.b.as_ref().map(Vec::len),
                self.limbs,
                self.modulus,
                self.len,
                self.start,
            );
        }
    }
}

fn source(state: u64) -> Source<'static> {
    Source { script: &[], state, naive: Naive::modulo(u64::MAX), longest: 300 }
}

/// Below 2^`bits`.
fn integer(source: &mut Source<'_>, bits: usize) -> BigInt {
    let halves = (0..bits.div_ceil(32)).map(|_| source.bits() as u32).collect();
    BigInt::from(BigUint::new(halves)) % power_of_two(bits)
}

/// From −2^`bits` to below 2^`bits`, and often at those ends.
fn polynomial(source: &mut Source<'_>, len: usize, bits: usize) -> Vec<BigInt> {
    let (style, bound) = (source.below(8), power_of_two(bits));
    let term = |_| match if style == 0 { 1 + source.below(7) } else { style } {
        1 => -&bound,
        2 => &bound - 1,
        3 => integer(source, bits),
        4 if !source.one_in(20) => BigInt::ZERO,
        5 => BigInt::from(source.below(2) as i64 - 1),
        _ => integer(source, bits + 1) - &bound,
    };
    (0..len).map(term).collect()
}

fn random_case(source: &mut Source<'_>) -> Case {
    let most_limbs = [1, 2, 5, 17, 70, 120][source.below(6)];
    source.longest = 600 / (2 + most_limbs);
    let is_square = source.one_in(4);
    let [(a, a_limbs), (b, b_limbs)] = [0; 2].map(|_| {
        let (len, limbs) = (source.len(), 1 + source.below(most_limbs));
        let bits = if source.one_in(2) { 64 * limbs - 1 } else { source.below(64 * limbs) };
        (polynomial(source, len, bits), limbs)
    });
    let b_limbs = if is_square { a_limbs } else { b_limbs };
    let out_limbs =
        if source.one_in(4) { 1 + source.below(a_limbs + b_limbs + 3) } else { a_limbs + b_limbs + 1 };
    let mut case = Case::whole(a, b, [out_limbs, a_limbs, b_limbs]);
    case.b = case.b.filter(|_| !is_square);
    if source.one_in(2) {
        (case.start, case.len) = (source.below(case.len + 2), source.below(case.len + 2));
    }
    if source.one_in(2) {
        let bits = 2 + source.below(64 * a_limbs - 1);
        let modulus = match source.below(4) {
            0 => power_of_two(bits - 1),
            1 => power_of_two(bits) - 1,
            _ => power_of_two(bits - 1) + integer(source, bits - 1),
        };
        case = case.modulo(&modulus, a_limbs);
    }
    case
}

#[test]
fn random_windows() {
    let mut source = source(0);
    for _ in 0..if cfg!(any(zpx_model, zpx_smallest)) { 100 } else { 1200 } {
        let limit = 1 << (10 + source.below(9));
        random_case(&mut source).check(&[0, 1, limit + source.below(limit)]);
    }
}

/// Under these limits the product is summed in its output, where sums carry out of the limbs or just reach the modulus.
#[test]
fn residues_that_are_summed_in_the_output() {
    let modulus: BigInt = power_of_two(128) - 1;
    let ones = vec![BigInt::from(1); 600];
    let signs = (0..600).map(|degree| if degree < 300 { &modulus - 1 } else { BigInt::from(1) }).collect();
    for a in [vec![&modulus - 1; 600], signs] {
        Case::whole(a, ones.clone(), [2; 3]).modulo(&modulus, 2).check(&[20_000, 35_000, 50_000]);
    }
}

#[test]
fn worked_cases() {
    let least = || vec![-power_of_two(63)];
    let into = |limbs| Case { len: 1, ..Case::whole(least(), least(), [limbs, 1, 1]) }.run(&Options::new());
    assert_eq!((into(2), into(1)), (Ok(vec![0, 1 << 62]), Err(Error::Overflow)));
    let linear = || vec![BigInt::from(-1), BigInt::from(1)];
    let square = Case::whole(linear(), linear(), [2; 3]).modulo(&power_of_two(64), 2);
    assert_eq!(square.run(&Options::new()), Ok(vec![1, 0, u64::MAX - 1, 0, 1, 0, 0, 0]));
}

#[test]
fn extreme_values_in_every_position() {
    for (limbs, len) in [(1, 3), (2, 3), (1, 70), (3, 40), (40, 5)] {
        let bound = power_of_two(64 * limbs - 1);
        for (place, extreme) in (0..len).flat_map(|place| [(place, -&bound), (place, &bound - 1)]) {
            let mut case = Case::dense([len; 2], limbs);
            case.a.iter_mut().for_each(|term| *term >>= 20);
            case.a[place] = extreme;
            case.check(&[0]);
        }
    }
}

/// The bits go through each step in the number of primes, digits and limbs.
#[test]
fn sums_that_just_reach_a_power_of_two() {
    for (bits, len) in (0..130).flat_map(|bits| [(bits, 127), (bits, 128)]) {
        let limbs = bits / 64 + 1;
        let [least, greatest] = [-power_of_two(bits), power_of_two(bits) - 1].map(|term| vec![term; len]);
        for b in [&least, &greatest] {
            Case::whole(least.clone(), b.clone(), [(2 * bits + 7) / 64 + 1, limbs, limbs]).check(&[0]);
        }
    }
    // 2^127 does not fit two limbs, and −2^127 does.
    for (len, sign) in [2, 8, 128].into_iter().flat_map(|len: usize| [(len, 1), (len, -1)]) {
        let term = power_of_two((127 - len.ilog2() as usize) / 2);
        let case = Case::whole(vec![term.clone(); len], vec![term * sign; len], [2; 3]);
        assert_eq!(case.expected().is_ok(), sign < 0);
        case.check(&[0, 1, 9000]);
    }
}

#[test]
fn only_the_total_must_fit() {
    let alternating = (0..400).map(|degree| power_of_two(200) * if degree < 200 { 1 } else { -1 }).collect();
    let case =
        Case { start: 399, len: 200, ..Case::whole(alternating, vec![power_of_two(100); 600], [1, 4, 2]) };
    assert_eq!(case.expected(), Ok(vec![0; 200]));
    case.check(&[0, 1, 12_000, 40_000]);
}

#[test]
fn special_moduli_and_windows_past_the_end() {
    let moduli = [
        BigInt::from(2),
        power_of_two(64),
        power_of_two(127) - 1,
        power_of_two(128) - 2,
        power_of_two(521) - 1,
    ];
    for (modulus, len) in moduli.iter().flat_map(|modulus| [1, 9, 200].map(|len| (modulus, len))) {
        let largest = || vec![BigInt::from(-1); len];
        for (start, spare_limbs) in [(0, 0), (2 * len - 2, 2), (2 * len - 1, 0), (usize::MAX, 1)] {
            let limbs = (modulus.bits() as usize).div_ceil(64) + spare_limbs;
            Case { start, ..Case::whole(largest(), largest(), [1; 3]) }
                .modulo(modulus, limbs)
                .check(&[0, 1, 30_000]);
        }
    }
}

#[test]
fn long_products_agree_with_a_pool_and_under_limits() {
    let shapes = [([40_000, 30_000], 1), ([3000, 2000], 9), ([20_000, 40], 2), ([300, 200], 110)];
    for (index, (terms, limbs)) in shapes.into_iter().enumerate() {
        let signed = Case::dense(terms, limbs);
        for case in [signed.clone().modulo(&(power_of_two(64 * limbs) - 59), limbs), signed] {
            let whole = case.run(&Options::new()).unwrap();
            for start in [0, terms[1] - 2, terms[0] + terms[1] - 3] {
                let expected = Case { start, len: 3, ..case.clone() }.expected().unwrap();
                assert!(whole[start * case.limbs[0]..].starts_with(&expected));
            }
            let pool = Scripted::new(index);
            assert!(case.run(&Options::new().pool(&pool)).unwrap() == whole && pool.was_called());
            assert!(
                case.run(&Options::new().backend(Backend::Portable).scratch_limit(1 << 20)).unwrap() == whole
            );
        }
    }
}

#[test]
fn refusals_leave_the_output_alone() {
    let mut tables = vec![0; IntRing::bytes(20)];
    let ring = IntRing::init(20, &mut tables).unwrap();
    let (out, scratch, ones) = (&mut [DIRT; 21], &mut vec![0; ring.poly_mul_scratch(2, 2, 2, 2)], [1; 21]);
    let mut signed =
        |[out_len, a_len, b_len]: [usize; 3], [out_limbs, a_limbs, b_limbs]: [usize; 3], lacking: usize| {
            let (a, b) = (&ones[..a_len], &ones[..b_len]);
            ring.poly_mul(&mut out[..out_len], a, b, out_limbs, a_limbs, b_limbs, 0, &mut scratch[lacking..])
        };
    for place in 0..3 {
        let with = |others: usize, value: usize| {
            std::array::from_fn(|index| if index == place { value } else { others })
        };
        assert_eq!(signed(with(4, 21), [2; 3], 0), Err(Error::TooLarge));
        assert_eq!(signed(with(4, 3), [2; 3], 0), Err(Error::Length));
        assert_eq!(signed(with(4, 0), with(2, 0), 0), Err(Error::Length));
        assert_eq!(signed([4; 3], with(2, usize::MAX), 0), Err(Error::Length));
    }
    assert_eq!(signed([4, 4, 6], [2; 3], 0), Err(Error::TooLarge));
    assert_eq!(signed([4; 3], [2; 3], 1), Err(Error::Memory));

    let mut modular =
        |a: &[u64], b: &[u64], modulus: &[u64]| ring.poly_mul_mod(&mut out[..4], a, b, modulus, 0, scratch);
    assert_eq!(modular(&[], &[], &[]), Err(Error::Length));
    assert_eq!(modular(&[], &[], &ones), Err(Error::TooLarge));
    assert_eq!(modular(&[0, 0], &[0, 0], &[1, 0]), Err(Error::Modulus));
    assert_eq!(modular(&[], &[], &[0, 0]), Err(Error::Modulus));
    assert_eq!(modular(&[], &[4, 7, 5, 7], &[5, 7]), Err(Error::Unreduced));
    assert_eq!(modular(&[0, 1], &[1, 0], &[5, 0]), Err(Error::Unreduced));
    assert_eq!(out, &[DIRT; 21]);
}

#[test]
fn queries_rise_and_keep_their_bounds() {
    const MAX_LEN: usize = 1 << 18;
    let sizes = [0, 1, 2, 15, 16, 17, 31, 32, 33, 100, 1000, 4097, MAX_LEN, usize::MAX];
    for limit in [0, 1, 5000, 1 << 20] {
        let options = Options::new().scratch_limit(limit);
        let mut tables = vec![0; IntRing::bytes_with_options(MAX_LEN, &options)];
        let ring = IntRing::init_with_options(MAX_LEN, &options, &mut tables).unwrap();
        let query = |[a_terms, b_terms, a_limbs, b_limbs]: [usize; 4]| {
            ring.poly_mul_scratch(a_terms, b_terms, a_limbs, b_limbs)
        };
        for code in 0..sizes.len().pow(4) {
            let arguments = [0, 1, 2, 3].map(|place| sizes[code / sizes.len().pow(place) % sizes.len()]);
            let ([a_terms, b_terms, a_limbs, b_limbs], answer) = (arguments, query(arguments));
            for place in 0..4 {
                let mut larger = arguments;
                larger[place] = larger[place].saturating_add(1);
                assert!(answer <= query(larger), "{arguments:?}");
            }
            if answer == usize::MAX {
                continue;
            }
            assert!(answer <= bounds::int_poly_mul_scratch(a_terms, b_terms, a_limbs, b_limbs));
            assert!(
                limit == 0
                    || answer
                        <= limit.max(bounds::int_poly_mul_least_scratch(a_terms, b_terms, a_limbs, b_limbs))
            );
            if a_limbs.max(b_limbs) <= 16 {
                assert!(answer <= 4096 + 4 * 8 * (a_terms + b_terms) * (a_limbs + b_limbs + 1));
            }
        }
    }
}
