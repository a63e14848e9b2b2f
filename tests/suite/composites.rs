//! Every function that takes a composite modulus, against its definition: each call gives the right value or a refusal
//! that the header documents. A peer may share a fault, so none is asked here.

use num_bigint::BigInt;
use zpx::Error;

use crate::checks::euclid::gcds_of;
use crate::checks::fails;
use crate::harness::Poly;
use crate::harness::call::{Ring, Status};
use crate::harness::naive::{Naive, fit, term, trim};
use crate::harness::source::Source;
use crate::rings;

const MAX_LEN: usize = 160;

/// Over the integers, by Bareiss's elimination.
fn determinant(mut rows: Vec<Vec<BigInt>>) -> BigInt {
    let (mut pivot, mut sign) = (BigInt::from(1), 1);
    for step in 0..rows.len() {
        let Some(found) = (step..rows.len()).find(|&row| rows[row][step] != BigInt::ZERO) else {
            return BigInt::ZERO;
        };
        if found != step {
            rows.swap(found, step);
            sign = -sign;
        }
        let top = rows[step].clone();
        for row in &mut rows[step + 1..] {
            *row = row.iter().zip(&top).map(|(x, y)| (x * &top[step] - y * &row[step]) / &pivot).collect();
        }
        pivot = top[step].clone();
    }
    pivot * sign
}

/// The determinant of Sylvester's matrix. Neither is empty.
fn resultant(a: &[BigInt], b: &[BigInt]) -> BigInt {
    let size = a.len() + b.len() - 2;
    let shifts = |poly: &[BigInt]| -> Vec<Vec<BigInt>> {
        let row = |shift| {
            let mut row = vec![BigInt::ZERO; size];
            row[shift..].iter_mut().zip(poly.iter().rev()).for_each(|(slot, term)| *slot = term.clone());
            row
        };
        (0..size + 1 - poly.len()).map(row).collect()
    };
    determinant([shifts(a), shifts(b)].concat())
}

fn integers(poly: &[u64]) -> Vec<BigInt> {
    trim(poly).iter().map(|&term| term.into()).collect()
}

fn residue(value: BigInt, modulus: u64) -> u64 {
    ((value % modulus + modulus) % modulus).try_into().unwrap()
}

fn discriminant(f: &[u64], modulus: u64) -> u64 {
    let f = integers(f);
    let Some(degree @ 1..) = f.len().checked_sub(1) else { return 0 };
    let slope: Vec<BigInt> = (1..=degree).map(|index| &f[index] * index).collect();
    residue(resultant(&f, &slope) / &f[degree] * if degree % 4 < 2 { 1 } else { -1 }, modulus)
}

/// Whether Euclid's algorithm meets only units, the last remainder's leading coefficient included.
fn euclid_succeeds(naive: Naive, a: &[u64], b: &[u64]) -> bool {
    naive
        .euclid(a, b, 0)
        .is_some_and(|[[last, ..], _]| last.last().is_none_or(|&top| naive.inv(top).is_some()))
}

/// All the polynomials of this many terms.
fn all(modulus: u64, len: usize) -> impl Iterator<Item = Poly> + Clone {
    (0..modulus.pow(len as u32))
        .map(move |index| (0..len as u32).map(|place| index / modulus.pow(place) % modulus).collect())
}

fn annihilates(naive: Naive, f: &[u64], sequence: &[u64]) -> bool {
    let sum = |run: &[u64]| run.iter().zip(f).fold(0, |sum, (&x, &y)| naive.mul_add(x, y, sum));
    sequence.windows(f.len()).all(|run| sum(run) == 0)
}

/// The call fails with the first of `refusals` whose condition holds. With none, its result satisfies `definition`.
#[track_caller]
fn holds(result: Result<Poly, Status>, refusals: &[(bool, Error)], definition: impl FnOnce(&[u64]) -> bool) {
    match refusals.iter().find(|refusal| refusal.0) {
        Some(&(_, error)) => assert_eq!(result, fails(error)),
        None => assert!(definition(&result.unwrap())),
    }
}

fn check_discriminant(ring: &Ring, f: &[u64]) {
    let (naive, f) = (ring.naive, trim(f));
    let found = ring.call("discriminant").word().inputs(&[f]).scratch(&[f.len()]).one();
    let slope = naive.derivative(f);
    let may_refuse =
        f.len() > 2 && (naive.inv(f[f.len() - 1]).is_none() || !euclid_succeeds(naive, f, &slope));
    assert!(
        found == Ok(vec![discriminant(f, naive.modulus)])
            || may_refuse && found == fails(Error::NotInvertible),
        "{f:?} modulo {}: {found:?}",
        naive.modulus
    );
}

fn check_recurrences(ring: &Ring, sequence: &[u64]) {
    let (naive, len) = (ring.naive, sequence.len());
    let reversed: Poly = sequence.iter().rev().copied().collect();
    let may_refuse = !euclid_succeeds(naive, &[vec![0; len], vec![1]].concat(), &reversed);
    // A search is possible only on the tiny rings.
    let none_below = |terms: usize| {
        naive.modulus > 12
            || terms == 0
            || all(naive.modulus, terms - 1).all(|f| !annihilates(naive, &[f, vec![1]].concat(), sequence))
    };
    for (name, room) in [("minimal_polynomial", len / 2 + 1), ("shortest_recurrence", len + 1)] {
        match ring.run(name, room, &[sequence], &[], &[len]) {
            Ok(f) => {
                let f = trim(&f);
                assert!(f.last() == Some(&1) && annihilates(naive, f, sequence) && none_below(f.len() - 1));
            }
            Err(status) if status == Error::Domain as Status => assert!(room <= len && none_below(room)),
            refused => assert!(may_refuse && refused == fails(Error::NotInvertible)),
        }
    }
}

fn check_series(ring: &Ring, a: &[u64], len: usize) {
    let naive = ring.naive;
    let run = |name| ring.run(name, len, &[a], &[], &[len]);
    let times = |a: &[u64], b: &[u64]| naive.low_product(a, b, len);
    let not_unit = |degree| (naive.inv(term(a, degree)).is_none(), Error::NotInvertible);
    let not_constant = |constant| (term(a, 0) != constant, Error::Domain);
    let not_counts = (!naive.counts_are_units(len - 1), Error::NotInvertible);
    let is_exp = |f: &[u64], g: &[u64]| {
        (f[0], g[0]) == (1, 0)
            && fit(&naive.derivative(f), len - 1) == naive.low_product(&naive.derivative(g), f, len - 1)
    };
    let even = (naive.modulus.is_multiple_of(2), Error::NotInvertible);
    holds(run("inv_series"), &[not_unit(0)], |out| times(out, a) == fit(&[1], len));
    holds(run("log_series"), &[not_constant(1), not_counts], |out| is_exp(a, out));
    holds(run("exp_series"), &[not_constant(0), not_counts], |out| is_exp(out, a));
    holds(run("sqrt_series"), &[even, not_constant(1)], |out| out[0] == 1 && times(out, out) == fit(a, len));
    holds(run("inv_sqrt_series"), &[even, not_unit(0), not_constant(1)], |out| {
        out[0] == 1 && times(&times(out, out), a) == fit(&[1], len)
    });
    holds(run("revert_series"), &[not_constant(0), not_unit(1)], |out| {
        out[0] == 0 && naive.compose(a, out, len) == fit(&[0, 1], len)
    });
    for exponent in [0, 2, 3, 37] {
        let power = (0..exponent).fold(fit(&[1], len), |power, _| times(a, &power));
        assert_eq!(ring.run("pow_series", len, &[a], &[exponent], &[len]), Ok(power));
    }
}

/// The functions of one array.
fn check_one(ring: &Ring, a: &[u64]) {
    let (naive, len) = (ring.naive, a.len());
    check_discriminant(ring, a);
    check_recurrences(ring, a);
    [2, 3, len + 2].into_iter().for_each(|precision| check_series(ring, a, precision));
    assert_eq!(ring.run("pow", 3 * len, &[a], &[3], &[3 * len]), Ok(fit(&naive.power(a, 3), 3 * len)));
    assert_eq!(ring.run("from_roots", len + 1, &[a], &[], &[len]), Ok(naive.expand_roots(a)));
    assert_eq!(ring.call("derivative").output(len).inputs(&[a]).one(), Ok(fit(&naive.derivative(a), len)));
    let not_counts = (!naive.counts_are_units(trim(a).len()), Error::NotInvertible);
    holds(ring.run("integral", len + 1, &[a], &[], &[len]), &[not_counts], |out| naive.derivative(out) == a);
    let inverses: Option<Poly> = a.iter().map(|&term| naive.inv(term)).collect();
    assert_eq!(ring.call("batch_inverse").in_place(a).scratch(&[len]).one().ok(), inverses);
    let scale = trim(a).last().map_or(Some(0), |&leading| naive.inv(leading));
    assert_eq!(ring.call("make_monic").in_place(a).one().ok(), scale.map(|scale| naive.scale(a, scale)));
}

fn check_euclid(ring: &Ring, a: &[u64], b: &[u64]) {
    let (naive, len) = (ring.naive, a.len().max(b.len()));
    gcds_of(ring, a, b);
    let with_cofactors = |name| ring.call(name).output(len).output(len).output(len).inputs(&[a, b]);
    let combine =
        |row: &[Poly]| fit(&naive.sum(&naive.product(&row[1], a), &naive.product(&row[2], b)), 2 * len);
    if let Ok(row) = with_cofactors("xgcd").scratch(&[a.len(), b.len()]).all() {
        assert_eq!(combine(&row), fit(&row[0], 2 * len));
        assert!([a, b].iter().all(|poly| trim(poly).is_empty() || naive.rem(poly, &row[0]).is_empty()));
    }
    for bound in 0..len {
        match with_cofactors("xgcd_partial").scalars(&[bound as u64]).scratch(&[a.len(), b.len()]).all() {
            Ok(row) => assert!(combine(&row) == fit(&row[0], 2 * len) && trim(&row[0]).len() <= bound),
            refused => assert!(refused == fails(Error::NotInvertible) && naive.euclid(a, b, bound).is_none()),
        }
    }
    if let Ok(found) = ring.call("resultant").word().inputs(&[a, b]).scratch(&[a.len(), b.len()]).one()
        && !trim(a).is_empty()
        && !trim(b).is_empty()
    {
        assert_eq!(found, [residue(resultant(&integers(a), &integers(b)), naive.modulus)]);
    }
}

fn check_division(ring: &Ring, a: &[u64], f: &[u64]) {
    let (naive, len) = (ring.naive, a.len().max(f.len()));
    let divided =
        ring.call("divrem").output(len).output(len).inputs(&[a, f]).scratch(&[a.len(), f.len()]).all();
    let Some(divisor) = ring.prepare("divisor", f, &[]).ok() else {
        return assert!(divided.is_err() && naive.divide(a, f).is_none());
    };
    let [quotient, remainder] = &divided.unwrap()[..] else { unreachable!() };
    assert!(trim(&naive.sum(&naive.product(quotient, f), remainder)) == trim(a));
    assert!(trim(remainder).len() < trim(f).len());

    let call = |name| ring.call(name).on(&divisor).output(len);
    let lengths = [f.len(), a.len(), a.len()];
    let is = |expected: Poly| Ok(fit(&naive.rem(&expected, f), len));
    assert_eq!(call("divisor_rem").inputs(&[a]).scratch(&lengths[..2]).one(), is(a.to_vec()));
    assert_eq!(call("divisor_mul_mod").inputs(&[a, a]).scratch(&lengths).one(), is(naive.power(a, 2)));
    assert_eq!(
        call("divisor_pow_mod").inputs(&[a]).limbs(&[5]).scratch(&lengths).one(),
        is(naive.power(a, 5))
    );
    assert_eq!(
        call("divisor_compose_mod").inputs(&[a, a]).scratch(&lengths).one(),
        is(naive.compose(a, a, len * len))
    );
    // Multiplying by a is a linear map, which has an inverse exactly when its determinant does.
    let is_unit = trim(f).len() == 1
        || !trim(a).is_empty()
            && naive.inv(residue(resultant(&integers(a), &integers(f)), naive.modulus)).is_some();
    let inverse = call("divisor_inv_mod").inputs(&[a]).scratch(&lengths[..2]).one();
    holds(inverse, &[(!is_unit, Error::NotInvertible)], |out| is(naive.product(out, a)) == is(vec![1]));

    let (f, order) = (trim(f), trim(f).len() - 1);
    let initial = fit(a, order);
    let term_at = |index| {
        ring.call("recurrence_term").word().inputs(&[f, &initial]).scalars(&[index]).scratch(&[f.len()]).one()
    };
    let sequence: Poly = (0..order as u64 + 3).map(|index| term_at(index).unwrap()[0]).collect();
    assert!(sequence.starts_with(&initial) && annihilates(naive, f, &sequence));

    // Beside x + 1, f is a coprime modulus when f(−1) is a unit.
    let (moduli, sizes) = ([f, &[1, 1]].concat(), [f.len() as u64, 2]);
    let listed =
        |name, input: &[u64]| ring.call(name).output(f.len()).inputs(&[input, &moduli]).limbs(&sizes);
    let residues =
        |poly: &[u64]| [fit(&naive.rem(poly, f), order), vec![naive.value(poly, naive.modulus - 1)]].concat();
    assert_eq!(listed("rem_many", a).scratch(&[a.len(), moduli.len()]).one(), Ok(residues(a)));
    match listed("crt", &residues(a)).scratch(&[moduli.len()]).one() {
        Ok(out) => {
            assert!(residues(&out) == residues(a) && naive.inv(naive.value(f, naive.modulus - 1)).is_some())
        }
        refused => assert!(
            refused == fails(Error::NotInvertible) && naive.inv(naive.value(f, naive.modulus - 1)).is_none()
        ),
    }
}

/// Whether some two of the points differ by a non-unit.
fn repeats(naive: Naive, points: &[u64]) -> bool {
    let differs = |(index, &x): (usize, &u64)| {
        points[..index].iter().all(|&y| naive.inv(naive.add(x, naive.neg(y))).is_some())
    };
    !points.iter().enumerate().all(differs)
}

fn check_points(ring: &Ring, a: &[u64], points: &[u64]) {
    let (naive, len) = (ring.naive, points.len());
    let values = fit(a, len);
    let repeated = |points: &[u64]| [(repeats(naive, points), Error::RepeatedPoint)];
    assert_eq!(ring.run("evaluate", len, &[a, points], &[], &[a.len(), len]), Ok(naive.values(a, points)));
    let solve = |name| ring.run(name, len, &[&values, points], &[], &[len]);
    holds(solve("interpolate"), &repeated(points), |out| naive.values(out, points) == values);
    holds(solve("solve_transposed_vandermonde"), &repeated(points), |out| {
        naive.power_sums(out, points, len) == values
    });

    let (first, ratio, len) = (term(points, 0), term(points, 1), a.len());
    let geometric = naive.geometric(first, ratio, len);
    let bad_ratio = (ratio != 0 && naive.inv(ratio).is_none(), Error::NotInvertible);
    holds(ring.run("evaluate_geometric", len, &[a], &[first, ratio], &[len, len]), &[bad_ratio], |out| {
        out == naive.values(a, &geometric)
    });
    holds(
        ring.run("interpolate_geometric", len, &[a], &[first, ratio], &[len]),
        &repeated(&geometric),
        |out| naive.values(out, &geometric) == a,
    );
    let powers = naive.geometric(1, ratio, len);
    let no_root = [(naive.pow(ratio, len as u64) != 1 || repeats(naive, &powers), Error::RootOfUnity)];
    holds(ring.run("dft", len, &[a], &[ratio], &[len]), &no_root, |out| out == naive.values(a, &powers));
    holds(ring.run("dft_inverse", len, &[a], &[ratio], &[len]), &no_root, |out| {
        naive.values(out, &powers) == a
    });
    assert_eq!(ring.run("taylor_shift", len, &[a], &[first], &[len]), Ok(naive.compose(a, &[first, 1], len)));
}

/// The functions of two arrays.
fn check_two(ring: &Ring, a: &[u64], b: &[u64]) {
    let (naive, len, lengths) = (ring.naive, a.len() * b.len(), [a.len(), b.len()]);
    check_euclid(ring, a, b);
    check_division(ring, a, b);
    check_points(ring, a, b);
    let product = naive.low_product(a, b, len + 2);
    assert_eq!(ring.run("mul", len + 2, &[a, b], &[], &lengths).as_ref(), Ok(&product));
    let flat = [a, b].concat();
    let many = ring.call("mul_many").output(len + 2).inputs(&[&flat]).limbs(&lengths.map(|len| len as u64));
    assert_eq!(many.scratch(&[flat.len()]).one().as_ref(), Ok(&product));
    for (name, constant) in [("mul_cyclic", naive.modulus - 1), ("mul_negacyclic", 1)] {
        assert_eq!(
            ring.run(name, 2, &[a, b], &[], &[2]),
            Ok(fit(&naive.rem(&product, &[constant, 0, 1]), 2))
        );
    }
    assert_eq!(ring.run("compose", len, &[a, b], &[], &lengths), Ok(naive.compose(a, b, len)));
    let series = |name| ring.run(name, len, &[a, b], &[], &[len]);
    holds(series("compose_series"), &[(b[0] != 0, Error::Domain)], |out| out == naive.compose(a, b, len));
    let refusals =
        [(trim(b).is_empty(), Error::DivisionByZero), (naive.inv(b[0]).is_none(), Error::NotInvertible)];
    holds(series("div_series"), &refusals, |out| naive.low_product(out, b, len) == fit(a, len));
}

/// Every array of `alone` terms, and every pair with these lengths.
fn sweep(modulus: u64, alone: usize, [first, second]: [usize; 2]) {
    let ring = rings(modulus, MAX_LEN).next().unwrap();
    all(modulus, alone).for_each(|a| check_one(&ring, &a));
    all(modulus, first).for_each(|a| all(modulus, second).for_each(|b| check_two(&ring, &a, &b)));
}

/// Terms are often multiples of a factor of the modulus, as random residues would never be.
fn sample(rounds: usize) {
    let (p, q) = (4294967291, 4294967279);
    let moduli = [
        (1 << 31, 2),
        (1 << 63, 2),
        (3u64.pow(20), 3),
        (3u64.pow(40), 3),
        (p * p, p),
        (p * q, q),
        (30u64.pow(13), 6),
    ];
    for (modulus, factor) in moduli {
        let naive = Naive::modulo(modulus);
        let source = &mut Source { script: &[], state: modulus, naive, longest: 0 };
        let poly = |source: &mut Source<'_>| -> Poly {
            let term = |source: &mut Source<'_>| match source.below(5) {
                0 => naive.mul(source.unit(), modulus / factor),
                1 => naive.mul(source.unit(), factor),
                _ => source.residue(),
            };
            (0..=source.below(10)).map(|_| term(source)).collect()
        };
        for ring in rings(modulus, MAX_LEN) {
            for _ in 0..rounds {
                let (a, b) = (poly(source), poly(source));
                check_one(&ring, &a);
                check_two(&ring, &a, &b);
            }
        }
    }
}

#[test]
fn discriminants_where_the_degree_kills_the_leading_coefficient() {
    for (modulus, f, expected) in [(4, &[1, 1, 2][..], 1), (9, &[0, 1, 1, 3], 7), (256, &[1, 1, 128], 1)] {
        for ring in rings(modulus, 8) {
            assert_eq!(
                ring.call("discriminant").word().inputs(&[f]).scratch(&[f.len()]).one(),
                Ok(vec![expected])
            );
        }
    }
    // With two primes the derivative can lose several degrees.
    let ring = rings(6, 8).next().unwrap();
    all(6, 5).for_each(|f| check_discriminant(&ring, &f));
}

#[test]
fn short_inputs_and_a_sample() {
    for (modulus, alone, pair) in
        [(4, 4, [3, 3]), (6, 3, [2, 2]), (8, 3, [1, 2]), (9, 3, [2, 1]), (12, 2, [1, 2])]
    {
        sweep(modulus, alone, pair);
    }
    sample(12);
}

#[test]
#[ignore = "takes minutes"]
fn the_whole_sweep() {
    for (modulus, alone, pair) in
        [(4, 6, [4, 4]), (6, 5, [4, 3]), (8, 4, [3, 3]), (9, 4, [3, 3]), (12, 4, [3, 2])]
    {
        sweep(modulus, alone, pair);
    }
    for (modulus, len) in [(4, 9), (6, 7), (8, 6), (9, 6), (12, 5)] {
        let ring = rings(modulus, MAX_LEN).next().unwrap();
        all(modulus, len).for_each(|f| check_discriminant(&ring, &f));
    }
    sample(500);
}
