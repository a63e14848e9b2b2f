//! The rows for domains and negacyclic products: zpx beside tfhe-ntt, beside Plonky3, and beside its own cyclic product.

use crate::inputs::{Random, dense};
#[cfg(feature = "peers")]
use crate::plonky3::extenders;
use crate::problem::Solver;
use crate::table::{Table, Target, against_fastest, ours, print_mean, print_row, ratio};
use crate::{flint, peers, zpx};

const BABY_BEAR: u64 = 2013265921;
const GOLDILOCKS: u64 = 18446744069414584321;

/// Of 14, 23, 23, 30, 31, 50, 60 and 64 bits.
const PRIMES: [u64; 8] =
    [12289, 8380417, 7340033, 998244353, BABY_BEAR, 1108307720798209, 1152921092289986561, GOLDILOCKS];
const NEGACYCLIC_MODULI: [u64; 9] =
    [257, 3329, 1 << 16, 998244353, 1000000007, 1 << 32, (1 << 50) - 27, (1 << 62) - 57, u64::MAX - 58];
const COSET_TARGET: f64 = 1.5;

/// Each column's values at the powers of a root of unity, in their natural order, row by row.
pub struct Columns {
    pub modulus: u64,
    pub rows: usize,
    pub values: Vec<u64>,
}

/// The points `shift`·`omega`^bitreverse(i).
#[derive(Clone, Copy)]
pub struct Coset {
    pub omega: u64,
    pub shift: u64,
}

/// The coset that a peer extends columns to, and its named ways of doing so.
pub type Extenders = (Coset, Vec<(&'static str, Solver<'static>)>);

#[cfg(not(feature = "peers"))]
fn extenders(_: &Columns) -> Extenders {
    unimplemented!("Plonky3 needs the feature `peers`")
}

fn powers_of_two(least: u32, most: u32) -> Vec<usize> {
    (least..=most).map(|bits| 1 << bits).collect()
}

/// tfhe-ntt's time over zpx's, for one negacyclic transform.
fn against_tfhe(modulus: u64, len: usize) -> f64 {
    let problem = dense("ntt", modulus, len);
    // The first value of the polynomial x is the first point, which tells the root that tfhe-ntt chose.
    let mut x = problem.clone();
    x.a.fill(0);
    x.a[1] = 1;
    let [mut probe, peer] =
        [&x, &problem].map(|input| peers::tfhe_transform(input).expect("a Fourier prime"));
    let shift = probe(true)[0][0];
    let coset = Coset { omega: flint::glue_power(shift, 2, modulus), shift };
    let solver = if problem.is_narrow() { zpx::narrow::domain_evaluate } else { zpx::wide::domain_evaluate };
    ratio(solver(&problem, coset), peer, true)
}

/// The time of Plonky3's fastest transform over zpx's, for twice as many values on a coset.
fn against_plonky3(name: &str, modulus: u64, rows: usize, columns: usize) -> f64 {
    let values = Random { state: rows as u64, structured: false }.poly(rows * columns, modulus);
    let input = Columns { modulus, rows, values };
    let (coset, peers) = extenders(&input);
    let solver = if modulus >> 32 == 0 { zpx::narrow::extend } else { zpx::wide::extend };
    against_fastest(&format!("{name}, {rows} rows"), solver(&input, coset), peers)
}

/// The negacyclic product's time over the cyclic one's. Each must be FLINT's whole product, wrapped around.
fn against_cyclic(modulus: u64, len: usize) -> f64 {
    let problems = ["mul_cyclic", "mul_negacyclic"].map(|operation| dense(operation, modulus, len));
    let mut whole = flint::compute("mul", modulus, &problems[0].a, &problems[0].b, 0);
    whole.resize(2 * len, 0);
    let [cyclic, negacyclic] = [(&problems[0], 1), (&problems[1], -1)].map(|(problem, sign)| {
        let wrap =
            |i: usize| (i128::from(whole[i]) + sign * i128::from(whole[len + i])).rem_euclid(modulus.into());
        let (mut solver, expected) = (ours(problem), (0..len).map(|i| wrap(i) as u64).collect::<Vec<_>>());
        assert!(
            solver(true) == [expected],
            "{} of {len} terms modulo {modulus} disagrees",
            problem.operation
        );
        solver
    });
    ratio(cyclic, negacyclic, false)
}

impl Table<'_> {
    pub fn domains(&self) {
        for modulus in PRIMES {
            // A transform of n terms needs a root of order 2n.
            let sizes = powers_of_two(8, 15.min((modulus - 1).trailing_zeros() - 1));
            self.row(&format!("domain {modulus}"), Target::Mean(1.1), &sizes, |_, len| {
                against_tfhe(modulus, len)
            });
        }
    }

    pub fn cosets(&self) {
        for modulus in [BABY_BEAR, GOLDILOCKS] {
            let figures = [8, 32, 128].map(|columns| {
                let name = format!("coset {modulus} {columns} columns");
                let measure = |_, rows| against_plonky3(&name, modulus, rows, columns);
                let figures = self.figures(&name, &[1 << 10, 1 << 14, 1 << 18], measure);
                print_row(&name, Target::Mean(COSET_TARGET), &figures);
                figures
            });
            print_mean(&format!("coset {modulus}"), COSET_TARGET, &figures.concat());
        }
    }

    pub fn negacyclic_products(&self) {
        for modulus in NEGACYCLIC_MODULI {
            self.row(
                &format!("negacyclic {modulus}"),
                Target::AtMost(1.25),
                &powers_of_two(6, 16),
                |_, len| against_cyclic(modulus, len),
            );
        }
    }
}
