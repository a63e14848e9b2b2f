//! Reaches every route by name. This is a unit test of the library, since `choose` is private.
//!
//! Each case asks `choose`, and then makes the public call on the same input. The result must be that of a ring with another
//! backend and another limit. The suite holds such rings to the oracles.

extern crate std;

use std::collections::BTreeSet;
use std::fmt::Debug;
use std::prelude::rust_2024::*;
use std::{format, fs, println, vec};

use crate::algorithms::{
    chirp, division, euclid, factor, fields, horner, modulo, product, roots, series, substitution, transform,
    tree,
};
use crate::base::scratch::Scratch;
use crate::kernels::Mode;
use crate::{Backend, IntRing, Options, Result, Ring};

const PRIME: u64 = 998_244_353;
const MAX_LEN: usize = 1 << 15;
const SCRATCH_BYTES: usize = 1 << 24;

type Call<'a> = &'a dyn Fn(&Ring<'_, u64>, &mut [u64], &mut [u8]) -> Result<()>;

fn memory(bytes: usize) -> &'static mut [u8] {
    vec![0; bytes].leak()
}

struct Case {
    ring: Ring<'static, u64>,
    other: Ring<'static, u64>,
    scratch: Scratch<'static>,
}

impl Case {
    fn new(modulus: u64, limit: usize) -> Self {
        let build = |options: Options<'static>| {
            let tables = memory(Ring::bytes_with_options(modulus, MAX_LEN, &options));
            Ring::init_with_options(modulus, MAX_LEN, &options, tables).unwrap()
        };
        let ring = build(Options::new().backend(Backend::Portable).scratch_limit(limit));
        let bytes = if limit == 0 { SCRATCH_BYTES } else { limit.max(1024) };
        let scratch = ring.limit.scratch(memory(bytes), bytes, false).unwrap();
        Self { ring, other: build(Options::new().scratch_limit(if limit == 0 { 3000 } else { 0 })), scratch }
    }

    /// The route's name, as `series::inverse::NewtonMp`, once `call` has given `len` right terms.
    fn ran<R: Debug>(&self, route: R, len: usize, call: Call<'_>) -> String {
        let [result, expected] = [&self.ring, &self.other].map(|ring| {
            let mut out = vec![0; len];
            call(ring, &mut out, &mut vec![0; SCRATCH_BYTES]).unwrap();
            out
        });
        let name = name_of(route);
        assert!(result == expected, "{name}");
        name
    }

    /// No term is zero, and the first is 1.
    fn dense(&self, len: usize) -> Vec<u64> {
        let term =
            |index: u64| 1 + index.wrapping_pow(3).wrapping_mul(0x9E37_79B9) % (self.ring.modulus() - 1);
        (0..len as u64).map(term).collect()
    }

    fn product(&self, a: &[u64], b: &[u64]) -> String {
        let len = a.len() + b.len() - 1;
        let route =
            product::choose(&self.ring, &product::Window::new(Mode::Set, a, b, 0, len), &self.scratch);
        self.ran(route, len, &|ring, out, scratch| ring.mul(out, a, b, scratch))
    }

    fn cyclic(&self, len: usize) -> String {
        let a = &self.dense(len);
        let route = product::cyclic::choose(&self.ring, len, [len, len], false, &self.scratch);
        self.ran(route, len, &|ring, out, scratch| ring.mul_cyclic(out, a, a, scratch))
    }

    fn division(&self, len: usize, b: &[u64]) -> String {
        let a = &self.dense(len + b.len() - 1);
        let call: Call<'_> = &|ring, out, scratch| {
            let (quotient, remainder) = out.split_at_mut(len);
            ring.divrem(quotient, remainder, a, b, scratch)
        };
        match division::choose(&self.ring, len, b, None, 0, &self.scratch) {
            route @ division::Route::Blocks(blocks) => {
                format!("{} {}", name_of(route), self.ran(blocks.step, a.len(), call))
            }
            route => self.ran(route, a.len(), call),
        }
    }

    fn inverse(&self, len: usize, a: &[u64]) -> String {
        let route = series::inverse::choose(&self.ring, len, a, &self.scratch);
        let name = self.ran(route, len, &|ring, out, scratch| ring.inv_series(out, a, scratch));
        match route {
            series::inverse::Route::Termwise(termwise) => format!("{name} {}", name_of(termwise)),
            _ => name,
        }
    }

    fn quotient(&self, len: usize, b_len: usize) -> String {
        let a = &self.dense(len + 1);
        let route = series::quotient::choose(&self.ring, len, [len, b_len], &self.scratch);
        self.ran(route, len, &|ring, out, scratch| ring.div_series(out, &a[1..], &a[..b_len], scratch))
    }

    fn exp(&self, len: usize, a: &[u64]) -> String {
        let route = series::exp::choose(&self.ring, len, a, &self.scratch);
        let name = self.ran(route, len, &|ring, out, scratch| ring.exp_series(out, a, scratch));
        match route {
            series::exp::Route::Equation(solver @ series::exp::Solver::Recurrence) => {
                format!("{name} {} {}", name_of(solver), name_of(series::termwise::choose(&self.ring, len)))
            }
            series::exp::Route::Equation(solver) => format!("{name} {}", name_of(solver)),
            _ => name,
        }
    }

    fn sqrt(&self, len: usize, a: &[u64]) -> String {
        let route = series::sqrt::choose(&self.ring, len, a);
        self.ran(route, len, &|ring, out, scratch| ring.sqrt_series(out, a, scratch))
    }

    fn power(&self, len: usize, a: &[u64], exponent: u64) -> String {
        let route = series::power::choose(&self.ring, len, a, exponent);
        self.ran(route, len, &|ring, out, scratch| ring.pow_series(out, a, exponent, scratch))
    }

    fn composition(&self, len: usize, a_len: usize, b: &[u64]) -> String {
        let route = series::compose::choose(&self.ring, len, a_len, b, &self.scratch);
        self.ran(route, len, &|ring, out, scratch| ring.compose_series(out, &self.dense(a_len), b, scratch))
    }

    fn reversion(&self, len: usize, a_len: usize) -> String {
        let a = &shifted(&self.dense(a_len - 1), 1);
        let route = series::revert::choose(&self.ring, len, a_len);
        self.ran(route, len, &|ring, out, scratch| ring.revert_series(out, a, scratch))
    }

    fn shift(&self, len: usize, shift: u64) -> String {
        let route = substitution::choose_shift(&self.ring, len, shift);
        self.ran(route, len, &|ring, out, scratch| ring.taylor_shift(out, &self.dense(len), shift, scratch))
    }

    fn substitution(&self, a_len: usize, b_len: usize) -> String {
        let (a, b) = (&self.dense(a_len), &self.dense(b_len));
        self.ran(substitution::choose(a_len, b), a_len * b_len, &|ring, out, scratch| {
            ring.compose(out, a, b, scratch)
        })
    }

    fn evaluation(&self, f_len: usize, count: usize, has_tree: bool) -> String {
        let (f, points) = (&self.dense(f_len), &self.dense(count));
        let route = tree::points::choose(&self.ring, f_len, points, has_tree, &self.scratch);
        let name = self.ran(route, count, &|ring, out, scratch| match has_tree {
            true => {
                ring.tree_init(points, memory(ring.tree_bytes(count)), scratch)?.evaluate(out, f, scratch)
            }
            false => ring.evaluate(out, f, points, scratch),
        });
        match route {
            tree::points::Route::Horner => {
                format!("{name} {}", name_of(horner::choose(&self.ring, f_len, count)))
            }
            _ => name,
        }
    }

    fn geometric(&self, len: usize, ratio: u64) -> String {
        let route = chirp::choose(&self.ring, len, len, ratio);
        self.ran(route, len, &|ring, out, scratch| {
            ring.evaluate_geometric(out, &self.dense(len), 5, ratio, scratch)
        })
    }

    fn dft(&self, len: usize) -> String {
        let omega = self.ring.root_of_unity(len).unwrap();
        let route = chirp::choose_dft(&self.ring, len, len);
        self.ran(route, len, &|ring, out, scratch| ring.dft(out, &self.dense(len), omega, scratch))
    }

    fn ntt(&self, len: usize) -> String {
        self.ran(transform::choose(&self.ring, len), len, &|ring, out, _| {
            out.copy_from_slice(&self.dense(len));
            ring.ntt(out)
        })
    }

    fn gcd(&self, len: usize) -> String {
        let a = &self.dense(len + 1);
        let route = euclid::choose(&self.ring, [len, len - 1], false, &self.scratch);
        self.ran(route, len, &|ring, out, scratch| ring.gcd(out, &a[..len], &a[2..], scratch))
    }

    fn cofactors(&self, len: usize) -> String {
        let a = &self.dense(2 * len);
        let route = euclid::extended::choose(&self.ring, len, len - 1, &self.scratch);
        self.ran(route, len, &|ring, out, scratch| {
            ring.xgcd(&mut vec![0; len], out, &mut vec![0; len], &a[..len], &a[len + 7..], scratch)
        })
    }

    fn with_divisor<'a, R: Debug>(
        &'a self,
        len: usize,
        choose: impl Fn(&division::divider::Divider<'a, u64>) -> R,
        call: impl Fn(&crate::Divisor<'_, u64>, &mut [u64], &mut [u8]) -> Result<()>,
    ) -> String {
        let f = &self.dense(len);
        let divisor =
            self.ring.divisor_init(f, memory(self.ring.divisor_bytes(len)), memory(SCRATCH_BYTES)).unwrap();
        self.ran(choose(&divisor.divider), len, &|ring, out, scratch| {
            call(&ring.divisor_init(f, memory(ring.divisor_bytes(len)), scratch)?, out, scratch)
        })
    }

    fn power_mod(&self, base_len: usize) -> String {
        self.with_divisor(
            50,
            |divider| modulo::power::choose(divider, base_len, 64, &self.scratch),
            |divisor, out, scratch| divisor.pow_mod(out, &self.dense(base_len), &[u64::MAX], scratch),
        )
    }

    fn composition_mod(&self, a_len: usize, b: &[u64]) -> String {
        self.with_divisor(
            50,
            |divider| modulo::compose::choose(divider, a_len, b, &self.scratch),
            |divisor, out, scratch| divisor.compose_mod(out, &self.dense(a_len), b, scratch),
        )
    }

    fn projection(&self, len: usize) -> String {
        self.with_divisor(
            len,
            |divider| {
                fields::projection::choose::<u64>(divider.degree(), 2 * divider.degree(), &self.scratch)
            },
            |divisor, out, scratch| divisor.minimal_polynomial(out, &self.dense(len / 2), scratch),
        )
    }

    fn factored<R: Debug>(&self, route: R) -> String {
        let f = &self.dense(300);
        self.ran(route, 600, &|ring, out, scratch| {
            ring.factor(out, &mut [0; 300], &mut [0; 300], f, scratch).map(drop)
        })
    }

    fn factoring(&self) -> String {
        self.factored(factor::choose(&self.ring, 299, &self.scratch))
    }

    fn frobenius(&self) -> String {
        let divisor = self.ring.divisor_init(
            &self.dense(300),
            memory(self.ring.divisor_bytes(300)),
            memory(SCRATCH_BYTES),
        );
        self.factored(factor::frobenius::choose(&divisor.unwrap().divider, 1, 12, &self.scratch).0)
    }

    fn roots(&self, len: usize) -> String {
        let route = roots::choose(&self.ring, len);
        self.ran(route, len, &|ring, out, scratch| ring.roots(out, &self.dense(len), scratch).map(drop))
    }
}

fn integer_product(long: usize, short: usize, limit: usize) -> String {
    let options = Options::new().scratch_limit(limit);
    let ring = IntRing::init_with_options(MAX_LEN, &options, memory(IntRing::bytes(MAX_LEN))).unwrap();
    let bytes = ring.mul_scratch(long, short);
    // (β^long − 1)·β^(short − 1), for the base β of the limbs.
    let (a, b) = (vec![u64::MAX; long], shifted(&[1], short - 1));
    let mut out = vec![0; long + short - 1];
    out.push(1);
    ring.mul(&mut out, &a, &b, memory(bytes)).unwrap();
    assert!(out == [shifted(&a, short - 1), vec![0]].concat());
    name_of(ring.choose(long, short, &ring.limit.scratch(memory(bytes), bytes, false).unwrap()))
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

fn name_of<R: Debug>(route: R) -> String {
    let path = std::any::type_name::<R>().strip_prefix("zpx::algorithms::").unwrap().trim_end_matches("<'_>");
    format!("{}::{}", path.strip_suffix("::Route").unwrap_or(path), first_word(&format!("{route:?}")))
}

/// The variants of the enums under `folder` that a `choose` returns, named as by `name_of`.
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
            let prefix = match first_word(declaration) {
                "Route" => module.clone(),
                kind if kind.ends_with("Route") || ["Step", "Solver", "Termwise"].contains(&kind) => {
                    format!("{module}{kind}::")
                }
                _ => continue,
            };
            let lines = declaration.lines().skip(1).take_while(|&line| line != "}");
            let variants = lines.map(|line| first_word(&line[4..])).filter(|name| !name.is_empty());
            names.extend(variants.map(|name| format!("{prefix}{name}")));
        }
    }
}

#[test]
fn every_route_is_reached() {
    let (ample, tight, binary) = (Case::new(PRIME, 0), Case::new(PRIME, 8192), Case::new(2, 0));
    let (a, small_prime) = (&ample.dense(MAX_LEN), Case::new(101, 0));
    let (nilpotent, trinomial) = (&shifted(&a[..3000], 1), &[&[1, 2], &[0; 200][..], &[3]].concat());
    let cases = [
        (ample.product(&a[..3], &a[..3]), "Tiny"),
        (ample.product(&a[..10], &a[..10]), "Schoolbook"),
        (ample.product(&shifted(&a[..200], 100), &a[..200]), "Shifted"),
        (ample.product(&a[..300], trinomial), "Sparse"),
        (ample.product(&a[..30000], &a[..200]), "Blocks"),
        (ample.product(&a[..513], &a[..513]), "Peeled"),
        (ample.product(&a[..1000], &a[..1000]), "Transform"),
        (tight.product(&a[..3500], &a[..3001]), "Karatsuba"),
        (tight.product(&a[..6000], &a[..3000]), "Pieces"),
        (ample.cyclic(1024), "Transform"),
        (ample.cyclic(1000), "Folded"),
        (tight.cyclic(1000), "Windows"),
        (ample.division(100, &[7]), "Scaling"),
        (binary.division(100, &[1, 1, 1]), "Packed"),
        (ample.division(2, &a[..3]), "Tiny"),
        (ample.division(30, &a[..100]), "Termwise"),
        (ample.division(2000, trinomial), "Sparse"),
        (ample.division(2000, &a[..10]), "Schoolbook"),
        (ample.division(2000, &a[..2000]), "Spectra"),
        (tight.division(2000, &a[..2000]), "Windows"),
        (ample.inverse(3, &a[..3]), "Tiny"),
        (ample.inverse(1000, &a[..2]), "Geometric"),
        (ample.inverse(1000, &a[..5]), "Recurrence"),
        (ample.inverse(1000, &spread(&a[..100], 3)), "Deflated"),
        (ample.inverse(2000, &a[..2000]), "NewtonMp"),
        (ample.quotient(100, 1), "Scaling"),
        (ample.quotient(100, 5), "Termwise"),
        (ample.quotient(2000, 2000), "KarpMarkstein"),
        (ample.exp(100, &shifted(&a[..40], 60)), "FirstOrder"),
        (ample.exp(300, &spread(&nilpotent[..100], 3)), "Deflated"),
        (ample.exp(30, &nilpotent[..30]), "Blocks"),
        (tight.exp(3000, &nilpotent[..3000]), "Halves"),
        (ample.exp(3000, &nilpotent[..3000]), "NewtonBlocks"),
        (ample.sqrt(300, &spread(&a[..100], 3)), "Deflated"),
        (ample.sqrt(1000, trinomial), "Sparse"),
        (ample.sqrt(30, &a[..30]), "Termwise"),
        (ample.sqrt(2000, &a[..2000]), "Newton"),
        (ample.power(1, &a[..1], 5), "Constant"),
        (ample.power(300, &spread(&a[..100], 3), 5), "Deflated"),
        (ample.power(1000, trinomial, 1 << 40), "Sparse"),
        (ample.power(1000, &a[..1000], 1 << 40), "Logarithm"),
        (ample.power(1000, &a[..1000], 3), "Squaring"),
        (ample.composition(300, 100, &spread(&nilpotent[..100], 3)), "Deflated"),
        (ample.composition(300, 300, &[0, 5]), "Scaling"),
        (ample.composition(300, 10, &nilpotent[..300]), "BrentKung"),
        (ample.composition(600, 600, &nilpotent[..5]), "Pieces"),
        (ample.composition(600, 600, &nilpotent[..600]), "KinoshitaLi"),
        (ample.reversion(100, 2), "Linear"),
        (ample.reversion(30, 30), "Steps"),
        (ample.reversion(600, 600), "Projection"),
        (small_prime.reversion(200, 200), "Newton"),
        (ample.shift(100, 0), "Copy"),
        (ample.shift(10, 5), "Horner"),
        (ample.shift(1000, 5), "Factorials"),
        (small_prime.shift(1000, 5), "Halves"),
        (ample.substitution(10, 1), "Value"),
        (ample.substitution(10, 2), "Binomial"),
        (ample.substitution(4, 10), "Horner"),
        (ample.substitution(50, 10), "Halves"),
        (ample.evaluation(2, 1, false), "Tiny"),
        (ample.evaluation(5000, 2, false), "EachPoint"),
        (ample.evaluation(20, 100, false), "Together"),
        (ample.evaluation(2000, 2000, false), "Batches"),
        (ample.evaluation(2000, 2000, true), "Kept"),
        (ample.geometric(100, 0), "AtZero"),
        (ample.geometric(10, 3), "Horner"),
        (ample.geometric(1000, 3), "Bluestein"),
        (ample.dft(1024), "Transform"),
        (ample.dft(7 * 17), "Geometric"),
        (ample.ntt(1), "Identity"),
        (ample.ntt(1024), "Tables"),
        (tight.ntt(4096), "Halves"),
        (binary.gcd(30), "Packed"),
        (binary.cofactors(1000), "Packed"),
        (binary.product(&binary.dense(1000), &binary.dense(300)), "Packed"),
        (binary.inverse(1000, &binary.dense(1000)), "Packed"),
        (binary.power_mod(40), "Packed"),
        (binary.composition_mod(40, &binary.dense(40)), "Packed"),
        (binary.factoring(), "Packed"),
        (ample.factoring(), "Frobenius"),
        (ample.gcd(4), "Tiny"),
        (ample.gcd(60), "Classical"),
        (ample.gcd(3000), "Rounds"),
        (ample.cofactors(1000), "HalfGcd"),
        (tight.cofactors(1000), "Rounds"),
        (ample.power_mod(1), "Scalar"),
        (ample.power_mod(40), "Windows"),
        (ample.composition_mod(3, &a[..3]), "Full"),
        (ample.composition_mod(100, &[0, 1]), "Remainder"),
        (ample.composition_mod(40, &a[..40]), "BrentKung"),
        (Case::new(3, 0).frobenius(), "Powers"),
        (ample.frobenius(), "Composition"),
        (ample.projection(100), "Panels"),
        (ample.projection(10), "Dots"),
        (ample.roots(1), "Constant"),
        (ample.roots(2), "Linear"),
        (small_prime.roots(50), "Everywhere"),
        (ample.roots(50), "Characters"),
        (integer_product(10, 10, 0), "Schoolbook"),
        (integer_product(1000, 1000, 0), "Blocks"),
        (integer_product(1000, 1000, 1), "Pieces"),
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
    for (reached, expected) in cases {
        println!("{reached}");
        assert!(reached.ends_with(&format!("::{expected}")), "{reached} instead of {expected}");
        missed.retain(|name| reached.split(' ').all(|reached| reached != name));
    }
    assert!(missed.is_empty(), "no case reaches {missed:?}");
}
