//! Each route is taken by a public call. This is a unit test of the library, since only that build records routes.
//!
//! The result must be that of a ring with another backend and another limit. The suite holds such rings to the oracles.

extern crate std;

use std::collections::{BTreeMap, BTreeSet};
use std::prelude::rust_2024::*;
use std::{format, fs, vec};

use crate::base::audit::record::routes_of;
use crate::{Backend, Divisor, IntRing, Options, Result, Ring};

const PRIME: u64 = 998_244_353;
const MAX_LEN: usize = 1 << 15;
const SCRATCH_BYTES: usize = 1 << 24;

/// The variants of each type of route that a call took, in order.
type Taken = BTreeMap<String, Vec<String>>;

/// A call takes these on the way, after another variant. Any other route must be the first of its type.
const INNER_ROUTES: &[&str] = &[
    "domain::Route::Identity",
    "product::AssignRoute::Halves",
    "factor::irreducible::TestRoute::Rabin",
    "series::sqrt::SquareRoute::Window",
];

fn memory(bytes: usize) -> &'static mut [u8] {
    vec![0; bytes].leak()
}

struct Case {
    ring: Ring<'static, u64>,
    other: Ring<'static, u64>,
}

impl Case {
    fn new(modulus: u64, limit: usize) -> Self {
        Self::of(limit, |options| {
            let tables = memory(Ring::bytes_with_options(modulus, MAX_LEN, &options));
            Ring::init_with_options(modulus, MAX_LEN, &options, tables).unwrap()
        })
    }

    fn field(p: u64, defining: &[u64]) -> Self {
        Self::of(0, |options| {
            let tables = memory(Ring::field_bytes(p, defining.len(), MAX_LEN, &options));
            Ring::field_init(p, defining, MAX_LEN, &options, tables).unwrap()
        })
    }

    fn of(limit: usize, build: impl Fn(Options<'static>) -> Ring<'static, u64>) -> Self {
        Self {
            ring: build(Options::new().backend(Backend::Portable).scratch_limit(limit)),
            other: build(Options::new().scratch_limit(if limit == 0 { 3000 } else { 0 })),
        }
    }

    /// Makes a call that writes `len` terms.
    fn run(&self, len: usize, call: impl Fn(&Ring<'_, u64>, &mut [u64], &mut [u8]) -> Result<()>) -> Taken {
        let (mut result, mut expected, mut scratch) = (vec![0; len], vec![0; len], vec![0; SCRATCH_BYTES]);
        let taken = routes_of(|| call(&self.ring, &mut result, &mut scratch).unwrap());
        call(&self.other, &mut expected, &mut scratch).unwrap();
        assert!(result == expected);
        taken
    }

    /// No term is zero, and the first is 1.
    fn dense(&self, len: usize) -> Vec<u64> {
        let term = |index: u64| 1 + index.wrapping_pow(3).wrapping_mul(0x9E37_79B9) % self.ring.largest();
        (0..len as u64).map(term).collect()
    }

    fn product(&self, a: &[u64], b: &[u64]) -> Taken {
        self.run(a.len() + b.len() - 1, |ring, out, scratch| ring.mul(out, a, b, scratch))
    }

    fn cyclic(&self, len: usize, a_len: usize) -> Taken {
        let a = &self.dense(a_len);
        self.run(len, |ring, out, scratch| ring.mul_cyclic(out, a, a, scratch))
    }

    fn domain(&self, n: usize, columns: usize) -> Taken {
        self.run(n * columns, |ring, out, scratch| {
            out.copy_from_slice(&self.dense(n * columns));
            ring.domain_init(n, ring.root_of_unity(n)?, 3, memory(ring.domain_bytes(n)))?
                .evaluate(out, scratch)
        })
    }

    fn matrices(&self, terms: usize) -> Taken {
        let a = &self.dense(4 * terms);
        self.run(8 * terms, |ring, out, scratch| ring.matrix_mul(out, a, a, 2, 2, 2, 0, scratch))
    }

    fn multiplier(&self, b_len: usize, a_len: usize) -> Taken {
        self.run(a_len + b_len, |ring, out, scratch| {
            let object = memory(ring.multiplier_bytes(b_len, b_len));
            ring.multiplier_init(&self.dense(b_len), b_len, object, scratch)?.mul(
                out,
                &self.dense(a_len),
                scratch,
            )
        })
    }

    fn division(&self, len: usize, b: &[u64]) -> Taken {
        let a = &self.dense(len + b.len() - 1);
        self.run(a.len(), |ring, out, scratch| {
            let (quotient, remainder) = out.split_at_mut(len);
            ring.divrem(quotient, remainder, a, b, scratch)
        })
    }

    fn remainder(&self, len: usize, b: &[u64]) -> Taken {
        self.run(b.len(), |ring, out, scratch| ring.rem(out, &self.dense(len + b.len() - 1), b, scratch))
    }

    fn inverse(&self, len: usize, a: &[u64]) -> Taken {
        self.run(len, |ring, out, scratch| ring.inv_series(out, a, scratch))
    }

    fn quotient(&self, len: usize, b_len: usize) -> Taken {
        let a = &self.dense(len + 1);
        self.run(len, |ring, out, scratch| ring.div_series(out, &a[1..], &a[..b_len], scratch))
    }

    fn log(&self, len: usize, a: &[u64]) -> Taken {
        self.run(len, |ring, out, scratch| ring.log_series(out, a, scratch))
    }

    fn exp(&self, len: usize, a: &[u64]) -> Taken {
        self.run(len, |ring, out, scratch| ring.exp_series(out, a, scratch))
    }

    fn sqrt(&self, len: usize, a: &[u64]) -> Taken {
        self.run(len, |ring, out, scratch| ring.sqrt_series(out, a, scratch))
    }

    fn inverse_sqrt(&self, len: usize) -> Taken {
        self.run(len, |ring, out, scratch| ring.inv_sqrt_series(out, &self.dense(len), scratch))
    }

    fn exact_sqrt(&self, square: &[u64]) -> Taken {
        self.run(square.len(), |ring, out, scratch| ring.sqrt(out, square, scratch))
    }

    fn power(&self, len: usize, a: &[u64], exponent: u64) -> Taken {
        self.run(len, |ring, out, scratch| ring.pow_series(out, a, exponent, scratch))
    }

    fn composition(&self, len: usize, a_len: usize, b: &[u64]) -> Taken {
        self.run(len, |ring, out, scratch| ring.compose_series(out, &self.dense(a_len), b, scratch))
    }

    fn reversion(&self, len: usize, a_len: usize) -> Taken {
        let a = &shifted(&self.dense(a_len - 1), 1);
        self.run(len, |ring, out, scratch| ring.revert_series(out, a, scratch))
    }

    fn shift(&self, len: usize, shift: u64) -> Taken {
        self.run(len, |ring, out, scratch| ring.taylor_shift(out, &self.dense(len), shift, scratch))
    }

    fn substitution(&self, a_len: usize, b_len: usize) -> Taken {
        self.run(a_len * b_len, |ring, out, scratch| {
            ring.compose(out, &self.dense(a_len), &self.dense(b_len), scratch)
        })
    }

    fn evaluation(&self, f_len: usize, count: usize) -> Taken {
        self.run(count, |ring, out, scratch| {
            ring.evaluate(out, &self.dense(f_len), &self.dense(count), scratch)
        })
    }

    fn tree_evaluation(&self, len: usize) -> Taken {
        let terms = &self.dense(len);
        self.run(len, |ring, out, scratch| {
            ring.tree_init(terms, memory(ring.tree_bytes(len)), scratch)?.evaluate(out, terms, scratch)
        })
    }

    fn interpolation(&self, len: usize) -> Taken {
        let points: &Vec<u64> = &(0..len as u64).collect();
        self.run(len, |ring, out, scratch| ring.interpolate(out, &self.dense(len), points, scratch))
    }

    fn geometric(&self, len: usize, ratio: u64) -> Taken {
        self.run(len, |ring, out, scratch| ring.evaluate_geometric(out, &self.dense(len), 5, ratio, scratch))
    }

    fn dft(&self, len: usize) -> Taken {
        self.run(len, |ring, out, scratch| ring.dft(out, &self.dense(len), ring.root_of_unity(len)?, scratch))
    }

    fn ntt(&self, len: usize) -> Taken {
        self.run(len, |ring, out, _| {
            out.copy_from_slice(&self.dense(len));
            ring.ntt(out)
        })
    }

    fn gcd(&self, len: usize) -> Taken {
        let a = &self.dense(len + 1);
        self.run(len, |ring, out, scratch| ring.gcd(out, &a[..len], &a[2..], scratch))
    }

    /// The first remainder has 100 terms, so the second quotient is long.
    fn gcd_with_short_remainder(&self, len: usize) -> Taken {
        let a = &self.dense(100 + len);
        self.run(len, |ring, out, scratch| ring.gcd(out, a, &a[100..], scratch))
    }

    fn cofactors(&self, len: usize) -> Taken {
        let a = &self.dense(2 * len);
        self.run(len, |ring, out, scratch| {
            ring.xgcd(&mut vec![0; len], out, &mut vec![0; len], &a[..len], &a[len + 7..], scratch)
        })
    }

    fn with_divisor(
        &self,
        len: usize,
        call: impl Fn(&Divisor<'_, u64>, &mut [u64], &mut [u8]) -> Result<()>,
    ) -> Taken {
        self.run(len, |ring, out, scratch| {
            call(
                &ring.divisor_init(&self.dense(len), memory(ring.divisor_bytes(len)), scratch)?,
                out,
                scratch,
            )
        })
    }

    fn product_mod(&self) -> Taken {
        self.with_divisor(50, |divisor, out, scratch| {
            divisor.mul_mod(out, &self.dense(40), &self.dense(30), scratch)
        })
    }

    fn power_mod(&self, base_len: usize) -> Taken {
        self.with_divisor(50, |divisor, out, scratch| {
            divisor.pow_mod(out, &self.dense(base_len), &[u64::MAX], scratch)
        })
    }

    fn composition_mod(&self, a_len: usize, b: &[u64]) -> Taken {
        self.with_divisor(50, |divisor, out, scratch| {
            divisor.compose_mod(out, &self.dense(a_len), b, scratch)
        })
    }

    fn projection(&self, len: usize) -> Taken {
        self.with_divisor(len, |divisor, out, scratch| {
            divisor.minimal_polynomial(out, &self.dense(len / 2), scratch)
        })
    }

    fn factoring(&self, f: &[u64]) -> Taken {
        let lengths = vec![0; f.len()];
        self.run(2 * f.len(), |ring, out, scratch| {
            ring.factor(out, &mut lengths.clone(), &mut lengths.clone(), f, scratch).map(drop)
        })
    }

    /// Of f(x)·f(x + 1), for an irreducible f.
    fn two_factors(&self, degree: usize) -> Taken {
        let (mut f, mut moved, mut both) =
            (vec![0; degree + 1], vec![0; degree + 1], vec![0; 2 * degree + 1]);
        let scratch = memory(SCRATCH_BYTES);
        self.ring.find_irreducible(&mut f, scratch).unwrap();
        self.ring.taylor_shift(&mut moved, &f, 1, scratch).unwrap();
        self.ring.mul(&mut both, &f, &moved, scratch).unwrap();
        self.factoring(&both)
    }

    fn irreducibility(&self, degree: usize) -> Taken {
        let mut f = vec![0; degree + 1];
        self.ring.find_irreducible(&mut f, memory(SCRATCH_BYTES)).unwrap();
        self.run(1, |ring, out, scratch| {
            ring.is_irreducible(&f, scratch).map(|answer| out[0] = answer.into())
        })
    }

    fn roots(&self, len: usize) -> Taken {
        self.run(len, |ring, out, scratch| ring.roots(out, &self.dense(len), scratch).map(drop))
    }

    fn composite_roots(&self, f: &[u64]) -> Taken {
        self.run(f.len() * f.len(), |ring, out, scratch| ring.roots_composite(out, &mut 0, f, scratch))
    }

    /// Of the product of `count` distinct x − root.
    fn all_roots(&self, count: usize) -> Taken {
        self.run(count, |ring, out, scratch| {
            let mut f = vec![0; count + 1];
            ring.from_roots(
                &mut f,
                &(1..=count as u64).map(|root| root * root).collect::<Vec<_>>(),
                scratch,
            )?;
            ring.roots(out, &f, scratch).map(drop)
        })
    }
}

fn integer_product(long: usize, short: usize, limit: usize) -> Taken {
    let options = Options::new().scratch_limit(limit);
    let ring = IntRing::init_with_options(MAX_LEN, &options, memory(IntRing::bytes(MAX_LEN))).unwrap();
    // (β^long − 1)·β^(short − 1), for the base β of the limbs.
    let (a, b) = (vec![u64::MAX; long], shifted(&[1], short - 1));
    let mut out = vec![1; long + short];
    let taken = routes_of(|| ring.mul(&mut out, &a, &b, memory(ring.mul_scratch(long, short))).unwrap());
    assert!(out == [shifted(&a, short - 1), vec![0]].concat());
    taken
}

/// Of two polynomials whose every coefficient is 2^(64·`limbs` − 2), for `len` terms from the middle one.
fn long_product(terms: usize, limbs: usize, limit: usize, len: usize) -> Taken {
    let options = Options::new().backend(Backend::Portable).scratch_limit(limit);
    let ring = IntRing::init_with_options(MAX_LEN, &options, memory(IntRing::bytes(MAX_LEN))).unwrap();
    let a = shifted(&[1 << 62], limbs - 1).repeat(terms);
    let (mut middle, scratch) =
        (vec![1; len * (2 * limbs + 1)], memory(ring.poly_mul_scratch(terms, terms, limbs, limbs)));
    let taken = routes_of(|| {
        ring.poly_mul(&mut middle, &a, &a, 2 * limbs + 1, limbs, limbs, terms - 1, scratch).unwrap()
    });
    assert!(middle.starts_with(&shifted(&[(terms as u64) << 60, terms as u64 >> 4], 2 * limbs - 1)));
    taken
}

#[test]
fn the_whole_scratch_holds_a_whole_block_of_a_matrix() {
    let (case, terms) = (Case::new(PRIME, 0), 512);
    let (a, mut out) = (case.dense(16 * terms), vec![0; 32 * terms]);
    let scratch = memory(case.ring.matrix_mul_scratch(terms, terms, 4, 4, 4));
    let transforms = crate::base::audit::record::transforms_of(|| {
        case.ring.matrix_mul(&mut out, &a, &a, 4, 4, 4, 0, scratch).unwrap()
    });
    assert_eq!(transforms, 3 * 16);
}

fn shifted(poly: &[u64], zeros: usize) -> Vec<u64> {
    [&vec![0; zeros], poly].concat()
}

fn spread(poly: &[u64], step: usize) -> Vec<u64> {
    (0..=(poly.len() - 1) * step)
        .map(|degree| if degree % step == 0 { poly[degree / step] } else { 0 })
        .collect()
}

fn first_word(text: &str) -> &str {
    text.split(|letter: char| !letter.is_alphanumeric()).next().unwrap()
}

/// The variants of the enums under `folder` that a `choose` returns, as `series::inverse::Route::NewtonMp`.
fn declared(folder: &str, module: &str, names: &mut BTreeSet<String>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let stem = path.file_stem().unwrap().to_str().unwrap();
        let module = if stem == "mod" { module.to_owned() } else { format!("{module}{stem}::") };
        if path.is_dir() {
            declared(path.to_str().unwrap(), &module, names);
            continue;
        }
        for declaration in fs::read_to_string(&path).unwrap().split("\npub(crate) enum ").skip(1) {
            let kind = first_word(declaration);
            if !kind.ends_with("Route") && !["Step", "Solver", "Termwise", "Order"].contains(&kind) {
                continue;
            }
            let lines = declaration.lines().skip(1).take_while(|&line| line != "}");
            let variants = lines.map(|line| first_word(&line[4..])).filter(|name| !name.is_empty());
            names.extend(variants.map(|name| format!("{module}{kind}::{name}")));
        }
    }
}

#[test]
fn every_route_is_reached() {
    let (ample, scarce, binary) = (Case::new(PRIME, 0), Case::new(PRIME, 8192), Case::new(2, 0));
    let (a, small_prime) = (&ample.dense(MAX_LEN), Case::new(101, 0));
    let (nilpotent, trinomial) = (&shifted(&a[..3000], 1), &[&[1, 2], &[0; 200][..], &[3]].concat());
    let (least, three) = (Case::new(PRIME, 1), Case::new(3, 0));
    // x^16 + x^5 + x^3 + x + 1
    let extension = Case::field(2, &[1, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
    let (ones, elements) = (&binary.dense(1000), &extension.dense(8000));
    let cases = [
        ("arrays::Route::Remainders", ample.log(30, &a[..30])),
        ("arrays::Route::Parity", ample.log(300, &a[..300])),
        ("binary::product::Route::Square", binary.product(ones, ones)),
        ("binary::product::Route::Schoolbook", binary.product(ones, &ones[..100])),
        ("binary::product::Route::Blocks", binary.product(ones, &ones[..300])),
        ("binary::product::Route::Karatsuba", binary.product(ones, &ones[..900])),
        ("binary::product::Route::Transform", extension.product(&elements[..4000], &elements[4000..])),
        ("chirp::DftRoute::Transform", ample.dft(1024)),
        ("chirp::DftRoute::Geometric", ample.dft(7 * 17)),
        ("chirp::Route::AtZero", ample.geometric(100, 0)),
        ("chirp::Route::Horner", ample.geometric(10, 3)),
        ("chirp::Route::Bluestein", ample.geometric(1000, 3)),
        ("division::Route::Scaling", ample.division(100, &[7])),
        ("division::Route::Packed", binary.division(100, &[1, 1, 1])),
        ("division::Route::Rows", least.remainder(2, &a[..300])),
        ("division::Route::Sums", least.division(100, &a[..300])),
        ("division::InPlaceRoute::Rows", least.gcd(3000)),
        ("division::InPlaceRoute::Product", ample.gcd_with_short_remainder(3000)),
        ("division::Route::Tiny", ample.division(2, &a[..3])),
        ("division::Route::Termwise", ample.division(30, &a[..100])),
        ("division::Route::Blocks", ample.division(2000, &a[..10])),
        ("division::blocks::Step::Sparse", ample.division(2000, trinomial)),
        ("division::blocks::Step::Schoolbook", ample.division(2000, &a[..10])),
        ("division::blocks::Step::Spectra", ample.division(2000, &a[..2000])),
        ("division::blocks::Step::Windows", scarce.division(2000, &a[..2000])),
        ("domain::Route::Whole", ample.domain(64, 2)),
        ("domain::Route::Strips", ample.domain(64, 3)),
        ("domain::Route::Identity", ample.domain(64, 3)),
        ("domain::TableRoute::Tables", ample.domain(64, 3)),
        ("domain::TableRoute::Halves", least.domain(64, 3)),
        ("euclid::Route::Packed", binary.gcd(30)),
        ("euclid::Route::Tiny", ample.gcd(4)),
        ("euclid::Route::Classical", ample.gcd(60)),
        ("euclid::Route::Rounds", ample.gcd(3000)),
        ("euclid::extended::Route::Packed", binary.cofactors(1000)),
        ("euclid::extended::Route::HalfGcd", ample.cofactors(1000)),
        ("euclid::extended::Route::Rounds", scarce.cofactors(1000)),
        ("euclid::extended::StartRoute::Division", ample.cofactors(1000)),
        ("euclid::extended::StartRoute::Direct", ample.cofactors(30)),
        ("euclid::half_gcd::Route::Halves", ample.cofactors(1000)),
        ("euclid::half_gcd::Route::Classical", ample.cofactors(30)),
        ("euclid::remainders::Route::Leap", ample.gcd(3000)),
        ("euclid::remainders::Route::Division", least.cofactors(300)),
        ("factor::Route::Packed", binary.two_factors(100)),
        ("factor::Route::Frobenius", ample.factoring(&a[..300])),
        ("factor::ShapeRoute::Whole", ample.factoring(&a[..30])),
        ("factor::ShapeRoute::Deflated", ample.factoring(&spread(&a[..30], 6))),
        ("factor::equal::TraceRoute::OneByOne", ample.two_factors(4)),
        ("factor::equal::TraceRoute::Doubling", ample.two_factors(128)),
        ("factor::frobenius::PowerRoute::WrittenOut", three.two_factors(40)),
        ("factor::frobenius::PowerRoute::Squaring", ample.two_factors(4)),
        ("factor::frobenius::Route::Powers", three.two_factors(40)),
        ("factor::frobenius::Route::Composition", ample.factoring(&a[..300])),
        ("factor::irreducible::TestRoute::BenOr", ample.irreducibility(8)),
        ("factor::irreducible::TestRoute::Rabin", ample.irreducibility(128)),
        ("fields::projection::Route::Panels", ample.projection(100)),
        ("fields::projection::Route::Dots", ample.projection(10)),
        ("horner::Route::Tiny", ample.evaluation(2, 1)),
        ("horner::Route::EachPoint", ample.evaluation(5000, 2)),
        ("horner::Route::Together", ample.evaluation(20, 100)),
        ("integer::Route::Schoolbook", integer_product(10, 10, 0)),
        ("integer::Route::Transform", integer_product(1000, 1000, 0)),
        ("integer::Route::Blocks", integer_product(10_000, 100, 0)),
        ("integer::Route::Runs", integer_product(12_000, 3000, 340_000)),
        ("integer::Route::Pieces", integer_product(1000, 1000, 1)),
        ("lifting::roots::Route::Field", extension.composite_roots(&[6, 1, 1])),
        ("lifting::roots::Route::PrimePowers", Case::new(45, 0).composite_roots(&[44, 0, 1])),
        ("long::Route::Schoolbook", long_product(3, 2, 0, 3)),
        ("long::Route::Substitution", long_product(10, 500, 0, 10)),
        ("long::Route::Primes", long_product(2000, 2, 0, 2000)),
        ("long::Route::Blocks", long_product(2000, 2, 100_000, 400)),
        ("long::Route::Parts", long_product(2000, 2, 100_000, 2000)),
        ("modulo::Route::Packed", binary.product_mod()),
        ("modulo::Route::Plain", ample.product_mod()),
        ("modulo::compose::Route::Packed", binary.composition_mod(40, &binary.dense(40))),
        ("modulo::compose::Route::Full", ample.composition_mod(3, &a[..3])),
        ("modulo::compose::Route::Remainder", ample.composition_mod(100, &[0, 1])),
        ("modulo::compose::Route::BrentKung", ample.composition_mod(40, &a[..40])),
        ("modulo::power::Route::Packed", binary.power_mod(40)),
        ("modulo::power::Route::Scalar", ample.power_mod(1)),
        ("modulo::power::Route::Sliding", ample.power_mod(40)),
        ("modulo::scaler::Route::Shoup", ample.projection(300)),
        ("modulo::scaler::Route::Plain", ample.projection(10)),
        ("product::AssignRoute::Copy", least.all_roots(300)),
        ("product::AssignRoute::Halves", least.all_roots(300)),
        ("product::Route::Tiny", ample.product(&a[..3], &a[..3])),
        ("product::Route::Schoolbook", ample.product(&a[..10], &a[..10])),
        ("product::Route::Shifted", ample.product(&shifted(&a[..200], 100), &a[..200])),
        ("product::Route::Sparse", ample.product(&a[..300], trinomial)),
        ("product::Route::Blocks", ample.product(&a[..30000], &a[..200])),
        ("product::Route::Peeled", ample.product(&a[..513], &a[..513])),
        ("product::Route::Transform", ample.product(&a[..1000], &a[..1000])),
        ("product::Route::Karatsuba", scarce.product(&a[..3500], &a[..3001])),
        ("product::Route::Pieces", scarce.product(&a[..6000], &a[..3000])),
        ("product::Route::Runs", Case::new(u64::MAX - 58, 340_000).product(&a[..12_000], &a[..3000])),
        ("product::Route::Packed", binary.product(&binary.dense(1000), &binary.dense(300))),
        ("product::cyclic::Route::Transform", ample.cyclic(1024, 1024)),
        ("product::cyclic::Route::Folded", ample.cyclic(1000, 1000)),
        ("product::cyclic::Route::Windows", scarce.cyclic(1000, 1000)),
        ("product::cyclic::FoldRoute::Gathered", ample.cyclic(5, 100)),
        ("product::cyclic::FoldRoute::Rows", ample.cyclic(1000, 1000)),
        ("product::matrices::Route::Windows", ample.matrices(5)),
        ("product::matrices::Route::Spectra", ample.matrices(500)),
        ("product::prepared::Route::Spectrum", ample.multiplier(1000, 1000)),
        ("product::prepared::Route::Plain", least.multiplier(1000, 1000)),
        ("product::prepared::MulRoute::Kept", ample.multiplier(1000, 1000)),
        ("product::prepared::MulRoute::Afresh", ample.multiplier(1000, 10)),
        ("roots::Order::Ascending", small_prime.roots(10)),
        ("roots::Order::Powers", small_prime.roots(200)),
        ("roots::Route::Constant", ample.roots(1)),
        ("roots::Route::Linear", ample.roots(2)),
        ("roots::Route::Everywhere", small_prime.roots(50)),
        ("roots::Route::Characters", ample.roots(50)),
        ("roots::SplitRoute::Graeffe", ample.all_roots(200)),
        ("roots::SplitRoute::Halves", ample.all_roots(10)),
        ("roots::SplitRoute::Formula", ample.all_roots(2)),
        ("roots::character::Route::Quadratic", ample.all_roots(10)),
        ("roots::character::Route::Trace", extension.all_roots(10)),
        ("series::compose::Route::Deflated", ample.composition(300, 100, &spread(&nilpotent[..100], 3))),
        ("series::compose::Route::Scaling", ample.composition(300, 300, &[0, 5])),
        ("series::compose::Route::BrentKung", ample.composition(300, 10, &nilpotent[..300])),
        ("series::compose::Route::Pieces", ample.composition(600, 600, &nilpotent[..5])),
        ("series::compose::Route::KinoshitaLi", ample.composition(600, 600, &nilpotent[..600])),
        ("series::exp::LogRoute::Deflated", ample.log(300, &spread(&a[..100], 3))),
        ("series::exp::LogRoute::Integral", ample.log(300, &a[..300])),
        ("series::exp::Route::FirstOrder", ample.exp(100, &shifted(&a[..40], 60))),
        ("series::exp::Route::Deflated", ample.exp(300, &spread(&nilpotent[..100], 3))),
        ("series::exp::Route::Equation", ample.exp(30, &nilpotent[..30])),
        ("series::exp::Solver::NewtonBlocks", ample.exp(3000, &nilpotent[..3000])),
        ("series::exp::Solver::Recurrence", ample.exp(30, &nilpotent[..30])),
        ("series::inverse::Route::Deflated", ample.inverse(1000, &spread(&a[..100], 3))),
        ("series::inverse::Route::NewtonMp", ample.inverse(2000, &a[..2000])),
        ("series::inverse::Route::Packed", binary.inverse(1000, &binary.dense(1000))),
        ("series::inverse::Route::Termwise", ample.inverse(3, &a[..3])),
        ("series::power::Route::Constant", ample.power(1, &a[..1], 5)),
        ("series::power::Route::Deflated", ample.power(300, &spread(&a[..100], 3), 5)),
        ("series::power::Route::Sparse", ample.power(1000, trinomial, 1 << 40)),
        ("series::power::Route::Logarithm", ample.power(1000, &a[..1000], 1 << 40)),
        ("series::power::Route::Squaring", ample.power(1000, &a[..1000], 3)),
        ("series::quotient::Route::Scaling", ample.quotient(100, 1)),
        ("series::quotient::Route::Termwise", ample.quotient(100, 5)),
        ("series::quotient::Route::KarpMarkstein", ample.quotient(2000, 2000)),
        ("series::revert::Route::Linear", ample.reversion(100, 2)),
        ("series::revert::Route::Steps", ample.reversion(30, 30)),
        ("series::revert::Route::Projection", ample.reversion(600, 600)),
        ("series::revert::Route::Newton", small_prime.reversion(200, 200)),
        ("series::sqrt::ExactRoute::Series", ample.exact_sqrt(&[1, 2, 1])),
        ("series::sqrt::ExactRoute::Frobenius", binary.exact_sqrt(&[1, 0, 1])),
        ("series::sqrt::Route::Deflated", ample.sqrt(300, &spread(&a[..100], 3))),
        ("series::sqrt::Route::Sparse", ample.sqrt(1000, trinomial)),
        ("series::sqrt::Route::Termwise", ample.sqrt(30, &a[..30])),
        ("series::sqrt::Route::Newton", ample.sqrt(2000, &a[..2000])),
        ("series::sqrt::Route::Both", ample.inverse_sqrt(300)),
        ("series::sqrt::SquareRoute::Wrapped", ample.sqrt(1000, &a[..1000])),
        ("series::sqrt::SquareRoute::Window", ample.sqrt(1030, &a[..1030])),
        ("series::termwise::Route::Blocks", ample.exp(30, &nilpotent[..30])),
        ("series::termwise::Route::Halves", scarce.exp(3000, &nilpotent[..3000])),
        ("series::termwise::Termwise::Tiny", ample.inverse(3, &a[..3])),
        ("series::termwise::Termwise::Geometric", ample.inverse(1000, &a[..2])),
        ("series::termwise::Termwise::Recurrence", ample.inverse(1000, &a[..5])),
        ("substitution::Route::Value", ample.substitution(10, 1)),
        ("substitution::Route::Binomial", ample.substitution(10, 2)),
        ("substitution::Route::Horner", ample.substitution(4, 10)),
        ("substitution::Route::Halves", ample.substitution(50, 10)),
        ("substitution::ShiftRoute::Copy", ample.shift(100, 0)),
        ("substitution::ShiftRoute::Horner", ample.shift(10, 5)),
        ("substitution::ShiftRoute::Factorials", ample.shift(1000, 5)),
        ("substitution::ShiftRoute::Halves", small_prime.shift(1000, 5)),
        ("transform::Route::Identity", ample.ntt(1)),
        ("transform::Route::Tables", ample.ntt(1024)),
        ("transform::Route::Halves", scarce.ntt(4096)),
        ("tree::forest::Route::Whole", ample.interpolation(1000)),
        ("tree::forest::Route::Batches", scarce.interpolation(1000)),
        ("tree::points::Route::Batches", ample.evaluation(2000, 2000)),
        ("tree::points::Route::Kept", ample.tree_evaluation(2000)),
        ("tree::points::Route::Horner", ample.evaluation(20, 100)),
        ("tree::stored::Route::Nodes", ample.tree_evaluation(2000)),
        ("tree::stored::Route::Root", scarce.tree_evaluation(2000)),
    ];
    let mut missed = BTreeSet::new();
    declared(concat!(env!("CARGO_MANIFEST_DIR"), "/src/algorithms"), "", &mut missed);
    let manual = include_str!("../../docs/routes.md");
    for name in &missed {
        assert!(
            manual.contains(&format!("`{}`", name.rsplit(':').next().unwrap())),
            "the manual lacks {name}"
        );
    }
    for (expected, taken) in cases {
        let (kind, variant) = expected.rsplit_once("::").unwrap();
        let variants = taken.get(&format!("zpx::algorithms::{kind}")).into_iter().flatten();
        if variants
            .take(if INNER_ROUTES.contains(&expected) { usize::MAX } else { 1 })
            .any(|name| name == variant)
        {
            missed.remove(expected);
        }
    }
    assert!(missed.is_empty(), "no call takes {missed:#?}");
}
