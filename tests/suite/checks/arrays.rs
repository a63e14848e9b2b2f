use zpx::Error;

use super::fails;
use crate::harness::Poly;
use crate::harness::call::Ring;
use crate::harness::naive::{fit, trim};
use crate::harness::source::Source;

pub fn elements(ring: &Ring, source: &mut Source<'_>) {
    for _ in 0..source.longest {
        let exponent = [source.below(4) as u64, ring.naive.largest, source.bits()][source.below(3)];
        elements_of(ring, source.residue(), source.residue(), exponent);
    }
}

pub fn elements_of(ring: &Ring, a: u64, b: u64, exponent: u64) {
    let naive = ring.naive;
    let call = |name, scalars: &[u64]| ring.call(name).word().scalars(scalars).one().map(|out| out[0]);
    assert_eq!(call("element_add", &[a, b]), Ok(naive.add(a, b)));
    assert_eq!(call("element_sub", &[a, b]), Ok(naive.add(a, naive.neg(b))));
    assert_eq!(call("element_mul", &[a, b]), Ok(naive.mul(a, b)));
    assert_eq!(call("element_inv", &[a]), naive.inv(a).map_or(fails(Error::NotInvertible), Ok));
    assert_eq!(call("element_pow", &[a, exponent]), Ok(naive.pow(a, exponent)));
}

pub fn elementwise(ring: &Ring, source: &mut Source<'_>) {
    let (naive, a, b, c) = (ring.naive, source.poly(), source.poly(), source.residue());
    let on_a = |name| ring.call(name).in_place(&a);
    let fitted =
        |poly: Poly| if trim(&b).len() > a.len() { fails(Error::Length) } else { Ok(fit(&poly, a.len())) };
    assert_eq!(on_a("add").inputs(&[&b]).one(), fitted(naive.sum(&a, &b)));
    assert_eq!(on_a("sub").inputs(&[&b]).one(), fitted(naive.difference(&a, &b)));
    assert_eq!(on_a("add").again().one(), Ok(naive.sum(&a, &a)));
    assert_eq!(on_a("sub").again().one(), Ok(vec![0; a.len()]));
    assert_eq!(on_a("neg").one(), Ok(naive.difference(&[], &a)));
    assert_eq!(on_a("scale").scalars(&[c]).one(), Ok(naive.scale(&a, c)));
    assert_eq!(on_a("reverse").one(), Ok(a.iter().rev().copied().collect()));
    let pointwise = |b: &[u64]| Ok(a.iter().zip(b).map(|(&x, &y)| naive.mul(x, y)).collect());
    let factors = source.terms(a.len());
    assert_eq!(on_a("mul_pointwise").inputs(&[&factors]).one(), pointwise(&factors));
    assert_eq!(on_a("mul_pointwise").again().one(), pointwise(&a));
    let monic = naive.inv(trim(&a).last().copied().unwrap_or(1)).map(|inverse| Ok(naive.scale(&a, inverse)));
    assert_eq!(on_a("make_monic").one(), monic.unwrap_or(fails(Error::NotInvertible)));
    assert_eq!(ring.call("trimmed_len").count().inputs(&[&a]).one(), Ok(vec![trim(&a).len() as u64]));
    assert_eq!(
        ring.call("evaluate_at").word().inputs(&[&a]).scalars(&[c]).one(),
        Ok(vec![naive.value(&a, c)])
    );

    let edges = [u64::MAX, 1 << 63, (1 << 63) - 1, ring.modulus()];
    let raw: Poly = edges.into_iter().chain(a.iter().map(|_| source.bits())).collect();
    let words: Poly = raw.iter().map(|bits| bits >> (64 - ring.bits)).collect();
    let reduced = if naive.is_extension() { fails(Error::Domain) } else { Ok(naive.scale(&words, 1)) };
    assert_eq!(ring.call("reduce").in_place(&words).one(), reduced);
    let signed: Poly =
        raw.iter().map(|&bits| i128::from(bits as i64).rem_euclid(ring.modulus().into()) as u64).collect();
    assert_eq!(
        ring.call("reduce_signed").output(raw.len() + 1).limbs(&raw).one(),
        Ok(fit(&signed, raw.len() + 1))
    );
}

pub fn calculus(ring: &Ring, source: &mut Source<'_>) {
    let (naive, a) = (ring.naive, source.poly());
    let len = trim(&a).len() + 1 + source.slack();
    assert_eq!(ring.call("derivative").output(len).inputs(&[&a]).one(), Ok(fit(&naive.derivative(&a), len)));
    let integral =
        ring.run("integral", len, &[&a], &[], &[a.len()]).map(|out| (out[0], naive.derivative(&out)));
    let exists = naive.counts_are_units(trim(&a).len());
    assert_eq!(integral, if exists { Ok((0, fit(&a, len - 1))) } else { fails(Error::NotInvertible) });

    let units: Poly = if source.one_in(4) { a } else { a.iter().map(|_| source.unit()).collect() };
    let inverses = units.iter().map(|&unit| naive.inv(unit).ok_or(Error::NotInvertible as i32)).collect();
    assert_eq!(ring.call("batch_inverse").in_place(&units).scratch(&[units.len()]).one(), inverses);
}

pub fn ntt(ring: &Ring, source: &mut Source<'_>) {
    let (naive, bits) = (ring.naive, source.len().max(1).ilog2());
    let (len, a) = (1u64 << bits, source.terms(1 << bits));
    let (values, root) =
        (ring.call("ntt").in_place(&a).one(), ring.call("root_of_unity").word().scalars(&[len]).one());
    if !ring.is_prime() || !naive.largest.is_multiple_of(len) {
        let error = if ring.is_prime() { Error::RootOfUnity } else { Error::NotPrime };
        return assert_eq!((values, root), (fails(error), fails(error)));
    }
    let mut roots = naive.candidates().map(|generator| naive.pow(generator, naive.largest / len));
    let omega = roots.find(|&root| len == 1 || naive.pow(root, len / 2) != 1).unwrap();
    assert_eq!(root, Ok(vec![omega]));
    let points: Poly =
        (0..len).map(|index| naive.pow(omega, index.reverse_bits().unbounded_shr(64 - bits))).collect();
    assert_eq!(values, Ok(naive.values(&a, &points)));
    assert_eq!(ring.call("ntt_inverse").in_place(&values.unwrap()).one(), Ok(a));
}

pub fn discrete_log(ring: &Ring, source: &mut Source<'_>) {
    let (naive, base) = (ring.naive, source.unit());
    let rough = (2..1 << 14).fold(naive.largest, |mut rest, divisor| {
        while rest % divisor == 0 {
            rest /= divisor;
        }
        rest
    });
    let base = naive.pow(base, rough);
    let exponents: Poly = (0..source.len()).map(|_| source.residue()).collect();
    let values: Poly = exponents.iter().map(|&exponent| naive.pow(base, exponent)).collect();
    let logarithms = ring.run("discrete_log", values.len(), &[&values], &[base], &[values.len()]);
    if !ring.is_prime() {
        return assert_eq!(logarithms, fails(Error::NotPrime));
    }
    for ((logarithm, exponent), value) in logarithms.unwrap().into_iter().zip(exponents).zip(values) {
        assert!(logarithm <= exponent && naive.pow(base, logarithm) == value);
    }
    let outside = if naive.modulus == 2 { 0 } else { naive.non_square() };
    assert_eq!(
        ring.run("discrete_log", 1, &[&[outside]], &[naive.mul(base, base)], &[1]),
        fails(Error::Domain)
    );
}
