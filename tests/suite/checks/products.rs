use crate::harness::call::Ring;
use crate::harness::naive::{fit, trim};
use crate::harness::source::Source;

pub fn product_len(a: &[u64], b: &[u64]) -> usize {
    if trim(a).is_empty() || trim(b).is_empty() { 0 } else { trim(a).len() + trim(b).len() - 1 }
}

pub fn plain(ring: &Ring, source: &mut Source<'_>) {
    let (a, other) = (source.poly(), source.poly());
    let b = if source.one_in(5) { &a } else { &other };
    let (product, len) = (ring.naive.product(&a, b), product_len(&a, b) + source.slack());
    assert_eq!(ring.run("mul", len, &[&a, b], &[], &[a.len(), b.len()]), Ok(fit(&product, len)));
    let len = source.len();
    assert_eq!(ring.run("mul_low", len, &[&a, b], &[], &[len]), Ok(fit(&product, len)));
    for start in [source.len(), source.len() + source.len(), b.len().saturating_sub(1), usize::MAX] {
        let (len, tail) = (source.len(), product.get(start..).unwrap_or_default());
        assert_eq!(
            ring.run("mul_middle", len, &[&a, b], &[start as u64], &[len, a.len(), b.len()]),
            Ok(fit(tail, len))
        );
    }
}

pub fn wrapped(ring: &Ring, source: &mut Source<'_>) {
    let (naive, a, other) = (ring.naive, source.poly(), source.poly());
    let b = if source.one_in(5) { &a } else { &other };
    let product = naive.product(&a, b);
    for len in [source.len(), 1 << source.len().max(1).ilog2()] {
        for (name, sign) in [("mul_cyclic", 1), ("mul_negacyclic", ring.modulus() - 1)] {
            let wrapped = product
                .chunks(len.max(1))
                .rev()
                .fold(vec![], |sum, row| naive.sum(&naive.scale(&sum, sign), row));
            assert_eq!(ring.run(name, len, &[&a, b], &[], &[len]), Ok(fit(&wrapped, len)));
        }
    }
}

pub fn multiplier(ring: &Ring, source: &mut Source<'_>) {
    let (b, longest) = (source.poly(), source.len());
    let multiplier = ring.prepare("multiplier", &b, &[longest]).unwrap();
    for a_len in [longest, source.below(longest + 1)] {
        let a = source.terms(a_len);
        let len = product_len(&a, &b) + source.slack();
        let product =
            ring.call("multiplier_mul").on(&multiplier).output(len).inputs(&[&a]).scratch(&[b.len(), a_len]);
        assert_eq!(product.one(), Ok(ring.naive.low_product(&a, &b, len)));
    }
}
