use zpx::Error;

use super::fails;
use super::products::product_len;
use crate::harness::Poly;
use crate::harness::call::{Ring, Status};
use crate::harness::naive::{fit, trim};
use crate::harness::source::Source;

fn any_divisor(source: &mut Source<'_>) -> Poly {
    let len = source.len().max(1);
    let divisor = source.divisor(len);
    if source.one_in(8) { source.poly() } else { source.padded(divisor) }
}

/// The quotient and the remainder in outputs that are just long enough, or a little longer.
fn expected(
    ring: &Ring,
    source: &mut Source<'_>,
    a: &[u64],
    b: &[u64],
) -> ([usize; 2], Result<Vec<Poly>, Status>) {
    let (a_len, b_len) = (trim(a).len(), trim(b).len());
    let lens = [(a_len + 1).saturating_sub(b_len), a_len.min(b_len.saturating_sub(1))]
        .map(|len| len + source.slack() / 2);
    let error = if b_len == 0 { Error::DivisionByZero } else { Error::NotInvertible };
    (
        lens,
        ring.naive.divide(a, b).map_or(fails(error), |(q, r)| Ok(vec![fit(&q, lens[0]), fit(&r, lens[1])])),
    )
}

pub fn plain(ring: &Ring, source: &mut Source<'_>) {
    let b = any_divisor(source);
    let a = if source.one_in(2) { source.poly() } else { [source.poly(), source.terms(b.len())].concat() };
    let (([q_len, r_len], results), lengths) = (expected(ring, source, &a, &b), [a.len(), b.len()]);
    assert_eq!(
        ring.call("divrem").output(q_len).output(r_len).inputs(&[&a, &b]).scratch(&lengths).all(),
        results
    );
    assert_eq!(
        ring.run("div", q_len, &[&a, &b], &[], &lengths),
        results.clone().map(|mut both| both.remove(0))
    );
    assert_eq!(ring.run("rem", r_len, &[&a, &b], &[], &lengths), results.map(|mut both| both.remove(1)));
}

pub fn prepared(ring: &Ring, source: &mut Source<'_>) {
    let (naive, f, a, b) =
        (ring.naive, any_divisor(source), [source.poly(), source.poly()].concat(), source.poly());
    let ([q_len, r_len], results) = expected(ring, source, &a, &f);
    let divisor = match ring.prepare("divisor", &f, &[]) {
        Ok(divisor) => divisor,
        Err(status) => return assert_eq!(results, Err(status)),
    };
    let (call, lengths) = (|name, len| ring.call(name).on(&divisor).output(len), [f.len(), a.len()]);
    assert_eq!(call("divisor_divrem", q_len).output(r_len).inputs(&[&a]).scratch(&lengths).all(), results);
    assert_eq!(
        call("divisor_rem", r_len).inputs(&[&a]).scratch(&lengths).one(),
        results.map(|mut both| both.remove(1))
    );

    let mul_mod = |a: &[u64], b: &[u64]| naive.divide(&naive.product(a, b), &f).unwrap().1;
    let (degree, len) = (trim(&f).len() - 1, product_len(&a, &b).min(trim(&f).len() - 1));
    let product = call("divisor_mul_mod", len).inputs(&[&a, &b]).scratch(&[f.len(), a.len(), b.len()]);
    assert_eq!(product.one(), Ok(fit(&mul_mod(&a, &b), len)));

    let is_cheap = degree * naive.slowness() < 50;
    let limbs = if is_cheap { source.below(4) } else { 1 };
    let exponent: Poly =
        (0..limbs).map(|_| source.bits() >> if is_cheap { source.below(64) } else { 50 }).collect();
    let bits = exponent.iter().rev().flat_map(|limb| (0..64).rev().map(move |bit| limb >> bit & 1 == 1));
    let power = bits.fold(mul_mod(&[1], &[1]), |power, bit| {
        mul_mod(&mul_mod(&power, &power), if bit { &b } else { &[1] })
    });
    let result = call("divisor_pow_mod", degree + 1).inputs(&[&b]).limbs(&exponent).scratch(&[
        f.len(),
        b.len(),
        limbs,
    ]);
    assert_eq!(result.one(), Ok(fit(&power, degree + 1)));
}

pub fn many(ring: &Ring, source: &mut Source<'_>) {
    let (naive, mut room, longest) = (ring.naive, source.len(), 2 << source.below(8));
    let mut moduli = vec![];
    while room > 0 {
        let len = 1 + if source.one_in(20) { source.below(room) } else { source.below(room.min(longest)) };
        let terms: Poly = (1..len).map(|_| source.uniform()).collect();
        moduli.push([terms, vec![source.unit()]].concat());
        room -= len;
    }
    let (flat, lengths): (_, Poly) =
        (moduli.concat(), moduli.iter().map(|modulus| modulus.len() as u64).collect());
    let residues = |f: &[u64]| -> Poly {
        moduli
            .iter()
            .flat_map(|modulus| fit(&naive.divide(f, modulus).unwrap().1, modulus.len() - 1))
            .collect()
    };
    let (degree, f, slack) = (flat.len() - moduli.len(), source.poly(), source.slack());
    let call =
        |name, input: &[u64]| ring.call(name).output(degree + slack).inputs(&[input, &flat]).limbs(&lengths);
    assert_eq!(
        call("rem_many", &f).scratch(&[f.len(), flat.len()]).one(),
        Ok(fit(&residues(&f), degree + slack))
    );

    let (f, product) = (
        source.terms(degree),
        moduli.iter().fold(vec![1], |product, modulus| naive.product(modulus, &product)),
    );
    let coprime = moduli.iter().all(|modulus| {
        let cofactor = naive.divide(&naive.divide(&product, modulus).unwrap().0, modulus).unwrap().1;
        naive.euclid(&cofactor, modulus, 0).is_some_and(|[last, _]| last[0].len() == 1)
    });
    let combined = call("crt", &residues(&f)).scratch(&[flat.len()]).one();
    assert_eq!(combined, if coprime { Ok(fit(&f, degree + slack)) } else { fails(Error::NotInvertible) });
}
