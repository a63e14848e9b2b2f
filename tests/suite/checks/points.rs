use zpx::Error;

use super::fails;
use crate::harness::Poly;
use crate::harness::call::{Ring, Status};
use crate::harness::naive::fit;
use crate::harness::source::Source;

/// 1/Π (point − other), for each point.
fn weights(ring: &Ring, points: &[u64]) -> Result<Poly, Status> {
    let naive = ring.naive;
    let slopes = naive.values(&naive.derivative(&naive.expand_roots(points)), points);
    slopes.into_iter().map(|slope| naive.inv(slope).ok_or(Error::RepeatedPoint as Status)).collect()
}

pub fn evaluation(ring: &Ring, source: &mut Source<'_>) {
    let (naive, f, points) = (ring.naive, source.poly(), source.poly());
    let (len, values) = (points.len(), Ok(naive.values(&f, &points)));
    let product = Ok(fit(&naive.expand_roots(&points), len + 2));
    assert_eq!(ring.run("from_roots", len + 2, &[&points], &[], &[len]), product);
    assert_eq!(ring.run("evaluate", len, &[&f, &points], &[], &[f.len(), len]), values);
    let tree = ring.prepare("tree", &points, &[]).unwrap();
    assert_eq!(ring.call("tree_product").on(&tree).output(len + 2).one(), product);
    assert_eq!(
        ring.call("tree_evaluate").on(&tree).output(len).inputs(&[&f]).scratch(&[len, f.len()]).one(),
        values
    );
}

pub fn interpolation(ring: &Ring, source: &mut Source<'_>) {
    let (naive, points) = (ring.naive, source.points());
    let (len, f, weights) = (points.len(), source.terms(points.len()), weights(ring, &points));
    let (tree, out_len) = (ring.prepare("tree", &points, &[]).unwrap(), len + source.slack());
    assert_eq!(ring.call("tree_weights").on(&tree).output(len).scratch(&[len]).one(), weights);
    let problems = [
        ("interpolate", naive.values(&f, &points)),
        ("solve_transposed_vandermonde", naive.power_sums(&f, &points, len)),
    ];
    for (name, values) in problems {
        let expected = weights.clone().map(|_| fit(&f, out_len));
        assert_eq!(ring.run(name, out_len, &[&values, &points], &[], &[len]), expected);
        if let Ok(weights) = &weights {
            let name = format!("tree_{name}");
            assert_eq!(
                ring.call(&name).on(&tree).output(out_len).inputs(&[&values, weights]).scratch(&[len]).one(),
                expected
            );
        }
    }
}

pub fn geometric(ring: &Ring, source: &mut Source<'_>) {
    let (naive, f, len) = (ring.naive, source.poly(), source.len());
    let (first, ratio) = (source.likely_unit(), source.likely_unit());
    let points = naive.geometric(first, ratio, len);
    let values = ring.run("evaluate_geometric", len, &[&f], &[first, ratio], &[f.len(), len]);
    let allowed = ratio == 0 || naive.inv(ratio).is_some();
    assert_eq!(values, if allowed { Ok(naive.values(&f, &points)) } else { fails(Error::NotInvertible) });
    let f = fit(&f, len);
    let found =
        ring.run("interpolate_geometric", len + 1, &[&naive.values(&f, &points)], &[first, ratio], &[len]);
    assert_eq!(found, weights(ring, &points).map(|_| fit(&f, len + 1)));
}

pub fn dft(ring: &Ring, source: &mut Source<'_>) {
    let (naive, a, group) = (ring.naive, source.poly(), ring.naive.largest);
    let len = (1..=source.len()).rev().find(|&len| group.is_multiple_of(len as u64)).unwrap_or(1);
    for _ in 0..3 {
        let omega = naive.pow(source.unit(), group / len as u64);
        let points = naive.geometric(1, omega, len);
        let principal = naive.pow(omega, len as u64) == 1 && weights(ring, &points).is_ok();
        let expected = |values| if principal { Ok(values) } else { fails(Error::RootOfUnity) };
        assert_eq!(ring.run("dft", len, &[&a], &[omega], &[len]), expected(naive.values(&a, &points)));
        let values = naive.values(&fit(&a, len), &points);
        assert_eq!(ring.run("dft_inverse", len, &[&values], &[omega], &[len]), expected(fit(&a, len)));
    }
}
