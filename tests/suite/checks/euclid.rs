use zpx::Error;

use super::fails;
use crate::harness::Poly;
use crate::harness::call::{Ring, Status};
use crate::harness::naive::{Row, fit, trim};
use crate::harness::source::Source;

/// The row in outputs of these lengths, which must hold it.
fn written(row: Option<Row>, lens: [usize; 3]) -> Result<Vec<Poly>, Status> {
    let Some(row) = row else { return fails(Error::NotInvertible) };
    assert!(
        row.iter().zip(lens).all(|(poly, len)| trim(poly).len() <= len),
        "the documented lengths are too short"
    );
    Ok(row.iter().zip(lens).map(|(poly, len)| fit(poly, len)).collect())
}

fn monic_gcd(ring: &Ring, a: &[u64], b: &[u64]) -> Option<Row> {
    let [last, _] = ring.naive.euclid(a, b, 0)?;
    let scale = last[0].last().map_or(Some(0), |&leading| ring.naive.inv(leading))?;
    Some(last.map(|poly| ring.naive.scale(&poly, scale)))
}

pub fn gcds(ring: &Ring, source: &mut Source<'_>) {
    let (a, b) = source.euclid_pair();
    gcds_of(ring, &a, &b);
}

pub fn gcds_of(ring: &Ring, a: &[u64], b: &[u64]) {
    let naive = ring.naive;
    let (la, lb, lengths) = (trim(a).len(), trim(b).len(), [a.len(), b.len()]);
    let lens = match (la, lb) {
        (0, _) => [lb, 0, lb.min(1)],
        (_, 0) => [la, 1, 0],
        _ => [la.min(lb), lb - 1, la.max(2) - 1],
    };
    let expected = written(monic_gcd(ring, a, b), lens);
    let xgcd = ring.call("xgcd").output(lens[0]).output(lens[1]).output(lens[2]).inputs(&[a, b]);
    assert_eq!(xgcd.scratch(&lengths).all(), expected);
    assert_eq!(
        ring.run("gcd", lens[0], &[a, b], &[], &lengths),
        expected.clone().map(|mut row| row.remove(0))
    );
    let resultant =
        if la == 0 || lb == 0 { Ok(vec![0]) } else { expected.map(|_| vec![naive.resultant(a, b)]) };
    assert_eq!(ring.call("resultant").word().inputs(&[a, b]).scratch(&lengths).one(), resultant);

    let row =
        naive.divide(a, b).and_then(|(_, reduced)| monic_gcd(ring, &reduced, b)).filter(|row| row[0] == [1]);
    let error = if lb == 0 { Error::DivisionByZero } else { Error::NotInvertible };
    assert_eq!(
        ring.run("inv_mod", lb, &[a, b], &[], &lengths),
        row.map_or(fails(error), |row| Ok(fit(&row[1], lb)))
    );
}

pub fn partial(ring: &Ring, source: &mut Source<'_>) {
    let (a, b) = source.euclid_pair();
    let (la, lb) = (trim(&a).len(), trim(&b).len());
    let bound = source.below(la.max(lb) + 2);
    let (lens, row) = if la <= bound {
        ([la, 1, 0], Some([a.clone(), vec![1], vec![]]))
    } else {
        let lens = if lb <= bound { [lb, 0, 1] } else { [bound, lb - bound, la - bound] };
        (lens, ring.naive.euclid(&a, &b, bound).map(|[_, row]| row))
    };
    let call = ring.call("xgcd_partial").output(lens[0]).output(lens[1]).output(lens[2]).inputs(&[&a, &b]);
    assert_eq!(call.scalars(&[bound as u64]).scratch(&[a.len(), b.len()]).all(), written(row, lens));
}

pub fn recurrences(ring: &Ring, source: &mut Source<'_>) {
    let (naive, order, len) = (ring.naive, source.len() / 2, source.len());
    let (f, mut sequence) = ([source.terms(order), vec![1]].concat(), source.terms(order));
    while sequence.len() <= order + len {
        let sum = f
            .iter()
            .zip(&sequence[sequence.len() - order..])
            .fold(0, |sum, (&x, &y)| naive.mul_add(x, y, sum));
        sequence.push(naive.neg(sum));
    }
    let (index, scaled) = (source.below(sequence.len()), naive.scale(&f, source.unit()));
    let call =
        ring.call("recurrence_term").word().inputs(&[&scaled, &sequence[..order]]).scalars(&[index as u64]);
    assert_eq!(call.scratch(&[f.len()]).one(), Ok(vec![sequence[index]]));

    let len = if source.one_in(2) { sequence.len().min(2 * order + source.below(3)) } else { sequence.len() };
    let found = ring.run("minimal_polynomial", len / 2 + 1, &[&sequence[..len]], &[], &[len]);
    if ring.is_prime() {
        let least = naive.minimal_polynomial(&sequence[..len]);
        assert_eq!(
            found,
            if 2 * (least.len() - 1) <= len { Ok(fit(&least, len / 2 + 1)) } else { fails(Error::Domain) }
        );
    } else if let Ok(found) = found {
        let reversed: Poly = trim(&found).iter().rev().copied().collect();
        assert!(
            reversed[0] == 1 && trim(&naive.low_product(&reversed, &sequence, len)).len() < reversed.len()
        );
    } else {
        assert!(found == fails(Error::NotInvertible) || found == fails(Error::Domain));
    }
}

pub fn roots(ring: &Ring, source: &mut Source<'_>) {
    let (naive, mut points) = (ring.naive, source.poly());
    let find = |f: &[u64]| ring.call("roots").output(f.len()).count().inputs(&[f]).scratch(&[f.len()]).all();
    let sparse = |values: &[u64]| {
        let call = ring.call("sparse_interpolate").output(values.len() / 2).output(values.len() / 2).count();
        call.inputs(&[values]).scratch(&[values.len()]).all()
    };
    if !ring.is_prime() {
        return assert_eq!(
            (find(&[1, 1]), sparse(&[1, 1])),
            (fails(Error::NotPrime), fails(Error::NotPrime))
        );
    }
    let rootless = if naive.modulus == 2 {
        // Some power of t has trace 1.
        (0..naive.degree).map(|bit| vec![1 << bit, 1, 1]).find(|f| naive.is_irreducible(f)).unwrap()
    } else {
        vec![naive.neg(naive.non_square()), 0, 1]
    };
    let f = naive.scale(&naive.product(&naive.expand_roots(&points), &rootless), source.unit());
    points.sort_unstable();
    points.dedup();
    let count = vec![points.len() as u64];
    assert_eq!(find(&f), Ok(vec![fit(&points, f.len()), count.clone()]));

    let (weights, len): (Poly, _) =
        (points.iter().map(|_| source.unit()).collect(), 2 * points.len() + source.slack());
    let values = naive.power_sums(&weights, &points, len);
    assert_eq!(sparse(&values), Ok(vec![fit(&weights, len / 2), fit(&points, len / 2), count]));
    // The sequence 0, 1, 2, ... has a repeated root.
    let counts: Poly = (0..len as u64 + 4).map(|count| naive.integer(count)).collect();
    assert_eq!(
        sparse(&naive.sum(&counts, &naive.power_sums(&weights, &points, len + 4))),
        fails(Error::Domain)
    );
}
