use crate::harness::Poly;
use crate::harness::call::Ring;
use crate::harness::naive::{Naive, fit};
use crate::harness::source::Source;

pub fn bit_reversed(index: usize, n: usize) -> usize {
    index.reverse_bits().checked_shr(usize::BITS - n.ilog2()).unwrap_or(0)
}

/// Row `index` of a domain's values, by Horner's rule.
pub fn row_of_values(naive: Naive, data: &[u64], n: usize, [omega, shift]: [u64; 2], index: usize) -> Poly {
    let (columns, point) =
        (data.len() / n, naive.mul(shift, naive.pow(omega, bit_reversed(index, n) as u64)));
    let column = |first: usize| data[first..].iter().step_by(columns).copied().collect::<Poly>();
    (0..columns).map(|first| naive.value(&column(first), point)).collect()
}

pub fn domain(ring: &Ring, source: &mut Source<'_>) {
    if !ring.is_prime() {
        return;
    }
    let (naive, n) = (ring.naive, 1 << source.len().max(1).ilog2().min(ring.naive.largest.trailing_zeros()));
    let root = ring.call("root_of_unity").word().scalars(&[n as u64]).one().unwrap()[0];
    let coset = [naive.pow(root, source.bits() | 1), if source.one_in(4) { 1 } else { source.unit() }];
    let columns = match source.below(4) {
        0 => 1,
        1 => 1 << source.below(7),
        2 => source.below(20),
        _ => [33, 48, 96][source.below(3)],
    };
    let (domain, data) = (ring.domain(n, coset).unwrap(), source.terms(n * columns));
    let transform =
        |name, data: &[u64]| ring.call(name).on(&domain).in_place(data).scratch(&[n, columns]).one().unwrap();
    let values = transform("domain_evaluate", &data);
    for index in [0, n - 1, source.below(n), source.below(n)] {
        assert_eq!(values[index * columns..][..columns], row_of_values(naive, &data, n, coset, index));
    }
    assert_eq!(transform("domain_interpolate", &values), data);
    let reordered =
        (0..n).flat_map(|index| &data[bit_reversed(index, n) * columns..][..columns]).copied().collect();
    assert_eq!(ring.call("domain_reorder").on(&domain).in_place(&data).one(), Ok(reordered));
}

/// Holds `matrix_mul` to sums of products, for entries of these `terms`, of which the output's come from degree `start`.
pub fn check_product(ring: &Ring, [a, b]: [&[u64]; 2], shape: [usize; 3], terms: [usize; 3], start: usize) {
    let (naive, [rows, inner, columns], [out_terms, a_terms, b_terms]) = (ring.naive, shape, terms);
    let entry = |place: usize| {
        let product = |index: usize| {
            let x = &a[(place / columns * inner + index) * a_terms..][..a_terms];
            naive.product(x, &b[(index * columns + place % columns) * b_terms..][..b_terms])
        };
        let sum = (0..inner).fold(vec![], |sum, index| naive.sum(&sum, &product(index)));
        fit(sum.get(start..).unwrap_or_default(), out_terms)
    };
    let scalars = [rows, inner, columns, start].map(|count| count as u64);
    let found = ring.run(
        "matrix_mul",
        rows * columns * out_terms,
        &[a, b],
        &scalars,
        &[a_terms, b_terms, rows, inner, columns],
    );
    assert!(
        found == Ok((0..rows * columns).flat_map(entry).collect()),
        "{shape:?} of {terms:?} from {start} over {naive:?}"
    );
}

pub fn product(ring: &Ring, source: &mut Source<'_>) {
    let shape = [0; 3].map(|_| if source.one_in(12) { 0 } else { 1 + source.below(4) });
    let (a_terms, b_terms) = (source.len(), source.len());
    let (a, b) = (source.terms(shape[0] * shape[1] * a_terms), source.terms(shape[1] * shape[2] * b_terms));
    let (start, len) = if source.one_in(2) { (0, a_terms + b_terms) } else { (source.len(), source.len()) };
    check_product(
        ring,
        [&a, &b],
        shape,
        [len, a_terms, b_terms],
        if source.one_in(20) { usize::MAX } else { start },
    );
}
