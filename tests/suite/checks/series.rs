use zpx::Error;

use super::fails;
use crate::harness::Poly;
use crate::harness::call::{Ring, Status};
use crate::harness::naive::{fit, term, trim};
use crate::harness::source::Source;

fn unary(ring: &Ring, name: &str, a: &[u64], len: usize) -> Result<Poly, Status> {
    ring.run(name, len, &[a], &[], &[len])
}

pub fn quotients(ring: &Ring, source: &mut Source<'_>) {
    let (naive, constant) = (ring.naive, source.unit());
    let (a, b, len) = (source.poly(), source.series(constant), source.len());
    let times_b = |result: Result<Poly, Status>| result.map(|out| naive.low_product(&out, &b, len));
    let expected = |a| {
        if len > 0 && naive.inv(term(&b, 0)).is_none() {
            fails(Error::NotInvertible)
        } else {
            Ok(fit(a, len))
        }
    };
    assert_eq!(times_b(unary(ring, "inv_series", &b, len)), expected(&[1]));
    let quotient = times_b(ring.run("div_series", len, &[&a, &b], &[], &[len]));
    assert_eq!(quotient, if trim(&b).is_empty() { fails(Error::DivisionByZero) } else { expected(&a) });
}

pub fn log_exp(ring: &Ring, source: &mut Source<'_>) {
    let (naive, len) = (ring.naive, source.len().max(1));
    let len = if source.one_in(2) {
        len
    } else {
        (1..=len).take_while(|&len| len < 3 || !ring.modulus().is_multiple_of(len as u64 - 1)).count()
    };
    for (name, constant) in [("log_series", 1), ("exp_series", 0)] {
        let a = source.series(constant);
        let result = unary(ring, name, &a, len);
        if term(&a, 0) != constant {
            assert_eq!(result, fails(Error::Domain));
        } else if !naive.counts_are_units(len - 1) {
            assert_eq!(result, fails(Error::NotInvertible));
        } else {
            // f = exp g exactly when f′ = g′·f, f(0) = 1 and g(0) = 0.
            let (f, g) = if constant == 1 { (a, result.unwrap()) } else { (result.unwrap(), a) };
            assert_eq!((f[0], term(&g, 0)), (1, 0));
            assert_eq!(
                fit(&naive.derivative(&f), len - 1),
                naive.low_product(&naive.derivative(&g), &f, len - 1)
            );
        }
    }
}

pub fn square_roots(ring: &Ring, source: &mut Source<'_>) {
    let (naive, modulus, len) = (ring.naive, ring.modulus(), source.len().max(1));
    let (constant, valuation) = if ring.is_prime() { (source.unit(), source.slack() / 2) } else { (1, 0) };
    let root = [vec![0; valuation], vec![constant.min(naive.neg(constant))], source.poly()].concat();
    let square = naive.product(&root, &root);
    if modulus % 2 == 0 {
        assert_eq!(unary(ring, "inv_sqrt_series", &square, len), fails(Error::NotInvertible));
        return assert_eq!(unary(ring, "sqrt_series", &square, len), fails(Error::NotInvertible));
    }
    assert_eq!(unary(ring, "sqrt_series", &square, len), Ok(fit(&root, len)));
    let inverse = unary(ring, "inv_sqrt_series", &square, len).map(|out| naive.low_product(&out, &root, len));
    assert_eq!(inverse, if valuation == 0 { Ok(fit(&[1], len)) } else { fails(Error::NotInvertible) });

    let a = [vec![1], source.poly()].concat();
    assert_eq!(
        unary(ring, "sqrt_series", &a, len).map(|out| naive.low_product(&out, &out, len)),
        Ok(fit(&a, len))
    );
    assert_eq!(unary(ring, "sqrt_series", &[&[0], &a[..]].concat(), len), fails(Error::Domain));
    assert_eq!(unary(ring, "sqrt_series", &naive.scale(&a, naive.non_square()), len), fails(Error::Domain));
}

pub fn power(ring: &Ring, source: &mut Source<'_>) {
    let (naive, a, len) = (ring.naive, source.poly(), source.len());
    let exponent =
        [source.below(5) as u64, source.below(200) as u64, source.bits(), u64::MAX][source.below(4)];
    let expected = (0..64 - exponent.leading_zeros()).rev().fold(fit(&[1], len), |power, bit| {
        let square = naive.low_product(&power, &power, len);
        if exponent >> bit & 1 == 1 { naive.low_product(&square, &a, len) } else { square }
    });
    assert_eq!(ring.run("pow_series", len, &[&a], &[exponent], &[len]), Ok(expected));
}

pub fn composition(ring: &Ring, source: &mut Source<'_>) {
    let (naive, a, mut b, len) = (ring.naive, source.poly(), source.series(0), source.len().max(1));
    let composed = ring.run("compose_series", len, &[&a, &b], &[], &[len]);
    assert_eq!(
        composed,
        if term(&b, 0) == 0 { Ok(naive.compose(&a, &b, len)) } else { fails(Error::Domain) }
    );
    if b.len() > 1 {
        b[1] = source.likely_unit();
    }
    let identity = unary(ring, "revert_series", &b, len).map(|out| (out[0], naive.compose(&b, &out, len)));
    match (term(&b, 0), naive.inv(term(&b, 1))) {
        (0, Some(_)) => assert_eq!(identity, Ok((0, fit(&[0, 1], len)))),
        (0, None) => assert_eq!(identity, fails(Error::NotInvertible)),
        _ => assert_eq!(identity, fails(Error::Domain)),
    }
}

pub fn taylor_shift(ring: &Ring, source: &mut Source<'_>) {
    let (f, shift) = (source.poly(), source.residue());
    let len = trim(&f).len() + source.slack();
    assert_eq!(
        ring.run("taylor_shift", len, &[&f], &[shift], &[f.len()]),
        Ok(ring.naive.compose(&f, &[shift, 1], len))
    );
}
