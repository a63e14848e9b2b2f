//! Kinds of fault that users have met in other libraries. Those of the host process are in c_tests.

use zpx::Error;

use crate::checks::fails;
use crate::harness::Poly;
use crate::harness::call::{Ring, Status};
use crate::harness::naive::{Naive, fit};
use crate::harness::source::{COMPOSITES, PRIMES, Source};
use crate::pools::random;
use crate::{kinds, rings};

fn source(naive: Naive) -> Source<'static> {
    Source { script: &[], state: naive.modulus, naive, longest: 40 }
}

fn mul(ring: &Ring, a: &[u64], b: &[u64]) -> Poly {
    ring.run("mul", (a.len() + b.len()).saturating_sub(1), &[a, b], &[], &[a.len(), b.len()]).unwrap()
}

#[test]
fn a_reduction_is_not_one_subtraction_short() {
    for (ring, len) in
        rings(2145390593, 40).flat_map(|ring| std::iter::repeat(std::rc::Rc::new(ring)).zip(1..20))
    {
        let (a, squares) = (vec![1852004666; len], vec![364272609; len]);
        assert_eq!(ring.call("mul_pointwise").in_place(&a).inputs(&[&a]).one().unwrap(), squares);
        assert_eq!(ring.call("scale").in_place(&a).scalars(&a[..1]).one().unwrap(), squares);
        assert_eq!(mul(&ring, &a, &a[..1]), squares);
    }
}

/// With every coefficient m − 1, each coefficient of the product counts its terms.
pub fn check_largest_coefficients(ring: &Ring, a_len: usize, b_len: usize) {
    let (modulus, len) = (ring.modulus(), a_len + b_len - 1);
    let product = mul(ring, &vec![modulus - 1; a_len], &vec![modulus - 1; b_len]);
    let counts = (0..len).map(|k| (k + 1).min(a_len).min(b_len).min(len - k) as u64 % modulus);
    assert!(counts.eq(product), "{a_len} by {b_len} modulo {modulus}");
}

#[test]
fn delayed_reduction_holds_the_worst_input() {
    for ring in PRIMES.iter().chain(COMPOSITES).flat_map(|&modulus| rings(modulus, 20000)) {
        for len in (1..140).chain([255, 256, 257, 1000, 4096]) {
            check_largest_coefficients(&ring, len, len);
            check_largest_coefficients(&ring, 1500 + len, len);
        }
    }
}

#[test]
fn each_number_of_primes_holds_its_edge() {
    let narrow = [998244353, 897581057].map(f64::from);
    let wide = [0x3fff3u32, 0x3ffed].map(|high| f64::from(high) * 2f64.powi(32) + 1.0);
    for product in [narrow[0], wide[0], narrow[0] * narrow[1], wide[0] * wide[1]] {
        // The primes' product is passed at about 1000 terms.
        let largest = (product / 1000.5).sqrt() as u64 | 1;
        let edge = (product / (largest as f64).powi(2)) as usize;
        for ring in rings(largest + 1, 4 * edge) {
            for len in edge - 2..edge + 3 {
                check_largest_coefficients(&ring, len, len);
            }
        }
    }
}

/// Constant and alternating inputs at the top of the range push the lazy sums of a transform furthest.
#[test]
fn lazy_ranges_hold_extreme_patterns() {
    const LEN: usize = 1 << 13;
    for ring in PRIMES.iter().flat_map(|&modulus| rings(modulus, 2 * LEN)) {
        let (naive, modulus) = (ring.naive, ring.modulus());
        for (high, low, bit) in [
            (modulus - 1, 0, 0),
            (modulus - 1, 1, 3),
            (modulus / 2, modulus - modulus / 2, 7),
            (modulus - 1, modulus / 2, 12),
        ] {
            let a: Poly = (0..LEN - 3 * bit * bit * bit / 2)
                .map(|index| if index >> bit & 1 == 0 { high } else { low })
                .collect();
            let point = source(naive).unit();
            assert_eq!(naive.value(&mul(&ring, &a, &a), point), naive.pow(naive.value(&a, point), 2));
        }
    }
}

#[test]
fn unreduced_input_is_refused_at_any_position() {
    for ring in rings(23, 200) {
        for (len, position) in (1..100).flat_map(|len| (0..len).map(move |position| (len, position))) {
            let a = [vec![1; position], vec![32], vec![0; len - position - 1]].concat();
            assert_eq!(ring.run("mul_low", 1, &[&[1], &a], &[], &[1]), fails(Error::Unreduced));
        }
    }
}

#[test]
fn the_range_check_is_exact_and_unsigned() {
    for ring in PRIMES.iter().chain(COMPOSITES).flat_map(|&modulus| rings(modulus, 20)) {
        let (modulus, top) = (ring.modulus(), u64::MAX >> (64 - ring.bits));
        for (value, len) in [modulus - 1, modulus, top / 2 + 1, top].into_iter().zip([20, 19, 9, 3]) {
            let a = [vec![0; len - 1], vec![value]].concat();
            let expected = if value < modulus { Ok(a.clone()) } else { fails(Error::Unreduced) };
            assert_eq!(ring.run("mul_low", len, &[&[1], &a], &[], &[len]), expected);
        }
    }
}

/// These take the binary method through its longest shifts and its longest runs of subtractions.
#[test]
fn inverses_of_powers_of_two_and_their_neighbours() {
    for ring in PRIMES.iter().chain(COMPOSITES).flat_map(|&modulus| rings(modulus, 1)) {
        let (naive, modulus) = (ring.naive, ring.modulus());
        let near =
            (0..64).flat_map(|bit| [(1 << bit) - 1, 1 << bit, (1 << bit) + 1]).map(|value| value % modulus);
        for value in near.flat_map(|value| [value, naive.neg(value)]) {
            let expected = naive.inv(value).map_or(fails(Error::NotInvertible), |inverse| Ok(vec![inverse]));
            assert_eq!(ring.call("batch_inverse").in_place(&[value]).scratch(&[1]).one(), expected);
        }
    }
}

#[test]
fn composites_are_not_taken_for_fourier_primes() {
    for modulus in [(1 << 32) + 1, (1 << 20) + 1, 12289 * 40961, 998244353 * 469762049] {
        for ring in rings(modulus, 600) {
            let a = source(ring.naive).terms(300);
            assert!(!ring.is_prime());
            assert_eq!(mul(&ring, &a, &a), ring.naive.low_product(&a, &a, 599));
            assert_eq!(ring.call("ntt").in_place(&[1, 2]).one(), fails(Error::NotPrime));
        }
    }
}

#[test]
fn lengths_pass_the_primes_power_of_two() {
    for ring in rings(257, 5000) {
        for len in [255usize, 256, 257, 2047, 2048, 2049, 5000] {
            let a: Poly = (0..len as u64).map(|index| index * index % 257).collect();
            let (a, b) = (&a[..len / 2], &a[len / 2 - 1..]);
            assert_eq!(mul(&ring, a, b), ring.naive.low_product(a, b, len));
        }
    }
}

#[test]
fn the_bare_transform_reaches_its_rings_length() {
    for (ring, len) in
        [257, 65537, 998244353, 1108307720798209, 18446744069414584321].into_iter().flat_map(|modulus| {
            [64, 256, 1 << 15]
                .into_iter()
                .filter(move |&len| len < modulus as usize)
                .flat_map(move |len| rings(modulus, len).map(move |ring| (ring, len)))
        })
    {
        let (naive, omega) =
            (ring.naive, ring.call("root_of_unity").word().scalars(&[len as u64]).one().unwrap()[0]);
        let (a, powers) = (fit(&[5, 1], len), naive.geometric(1, omega, len));
        let values = ring.call("ntt").in_place(&a).one().unwrap();
        assert!(
            (0..len).all(
                |index| values[index] == naive.add(5, powers[index.reverse_bits() >> (64 - len.ilog2())])
            )
        );
        assert_eq!(ring.call("ntt_inverse").in_place(&values).one(), Ok(a));
    }
}

#[test]
fn long_inputs_are_not_cut_to_the_transform() {
    for ring in rings(17, 17) {
        let points = ring.naive.geometric(1, 3, 16);
        let values = Ok(ring.naive.values(&[1; 17], &points));
        assert_eq!(ring.run("dft", 16, &[&[1; 17]], &[3], &[16]), values);
        assert_eq!(ring.run("evaluate", 16, &[&[1; 17], &points], &[], &[17, 16]), values);
    }
}

#[test]
fn non_units_and_repeated_points_get_their_status() {
    for ring in rings(10, 8) {
        assert_eq!(
            ring.run("rem", 2, &[&[1, 2, 3, 4], &[3, 1, 2]], &[], &[4, 3]),
            fails(Error::NotInvertible)
        );
        assert_eq!(ring.run("inv_series", 3, &[&[2, 1]], &[], &[3]), fails(Error::NotInvertible));
    }
    for ring in rings(1 << 16, 8) {
        assert_eq!(
            ring.run("gcd", 2, &[&[10161, 1], &[10681, 1]], &[], &[2, 2]),
            fails(Error::NotInvertible)
        );
    }
    for (modulus, points) in [(17, &[1, 2, 1][..]), (15, &[1, 4])] {
        for ring in rings(modulus, 8) {
            assert_eq!(ring.run("interpolate", 3, &[points, points], &[], &[3]), fails(Error::RepeatedPoint));
        }
    }
}

#[test]
fn lists_of_moduli_are_checked() {
    for ring in rings(10, 8) {
        let cases: [(&[u64], &[u64], _); 8] = [
            (&[1, 1], &[4, 0], Error::DivisionByZero),
            (&[1, 1], &[3], Error::Length),
            (&[1, 1], &[1], Error::Length),
            (&[1, 1], &[u64::MAX, 3], Error::Length),
            (&[1, 1], &[0, 2], Error::DivisionByZero),
            (&[0, 0], &[2], Error::DivisionByZero),
            (&[1, 0], &[2], Error::NotInvertible),
            (&[1, 2], &[2], Error::NotInvertible),
        ];
        for (moduli, lengths, error) in cases {
            assert_eq!(
                ring.call("rem_many").output(4).inputs(&[&[1], moduli]).limbs(lengths).scratch(&[1, 2]).one(),
                fails(error)
            );
        }
        let twice = ring.call("crt").output(2).inputs(&[&[1, 1], &[3, 1, 3, 1]]).limbs(&[2, 2]);
        assert_eq!(twice.scratch(&[4]).one(), fails(Error::NotInvertible));
    }
}

#[test]
fn operands_come_in_any_order_and_with_any_padding() {
    for ring in [998244353, u64::MAX - 58].into_iter().flat_map(|modulus| rings(modulus, 100)) {
        let (naive, mut source) = (ring.naive, source(ring.naive));
        let shapes = (0..=40).map(|len| source.terms(len));
        let polys: Vec<Poly> = shapes.chain([vec![0], vec![1, 2, 0, 0]]).collect();
        for (a, b) in polys.iter().flat_map(|a| polys.iter().map(move |b| (a, b))) {
            assert_eq!(mul(&ring, a, b), naive.low_product(a, b, (a.len() + b.len()).saturating_sub(1)));
            let remainder = naive.divide(a, b).map_or(fails(Error::DivisionByZero), |(_, r)| Ok(fit(&r, 40)));
            assert_eq!(ring.run("rem", 40, &[a, b], &[], &[a.len(), b.len()]), remainder);
        }
        let points: Poly = (0..40).collect();
        for unit in (0..40).map(|index| fit(&[vec![0; index], vec![1]].concat(), 40)) {
            assert_eq!(
                naive.values(&ring.run("interpolate", 40, &[&unit, &points], &[], &[40]).unwrap(), &points),
                unit
            );
        }
    }
}

#[test]
fn one_array_may_be_both_operands_with_different_lengths() {
    let (naive, mut tables) = (Naive::modulo(998244353), vec![0; zpx::Ring::<u64>::bytes(998244353, 600)]);
    let (ring, a) = (zpx::Ring::init(naive.modulus, 600, &mut tables).unwrap(), naive.geometric(1, 3, 300));
    let mut product = vec![0; 499];
    ring.mul(&mut product, &a, &a[..200], &mut vec![0; ring.mul_scratch(300, 200)]).unwrap();
    assert_eq!(product, naive.product(&a, &a[..200]));
}

#[test]
fn binomials_have_abnormal_remainder_sequences() {
    for ring in [2, 3, 998244353].into_iter().flat_map(|modulus| rings(modulus, 2100)) {
        let (naive, binomial) =
            (ring.naive, |degree: usize, constant| [vec![constant], vec![0; degree - 1], vec![1]].concat());
        for (m, n) in [(1024, 1024), (1025, 1025), (2048, 1024), (1597, 987), (2000, 1500), (2049, 1)] {
            let (a, b) = (binomial(m, naive.neg(1)), binomial(n, 1));
            let [last, _] = naive.euclid(&a, &b, 0).unwrap();
            let expected = last
                .each_ref()
                .map(|poly| fit(&naive.scale(poly, naive.inv(*last[0].last().unwrap()).unwrap()), 2100));
            let call = ring.call("xgcd").output(2100).output(2100).output(2100).inputs(&[&a, &b]);
            assert_eq!(call.scratch(&[m + 1, n + 1]).all().unwrap(), expected);
            assert_eq!(ring.run("gcd", 2100, &[&b, &a], &[], &[n + 1, m + 1]).unwrap(), expected[0]);
        }
    }
}

#[test]
fn degenerate_point_sets() {
    for ring in [998244353, 1000000007].into_iter().flat_map(|modulus| rings(modulus, 6000)) {
        for count in [0, 1, 2, 33, 129, 257, 1025] {
            let (naive, points): (_, Poly) = (ring.naive, (0..count as u64).collect());
            for f in [
                vec![],
                vec![7],
                naive.expand_roots(&points),
                naive.geometric(2, 5, 150),
                naive.geometric(2, 5, 6000),
            ] {
                assert_eq!(
                    ring.run("evaluate", count, &[&f, &points], &[], &[f.len(), count]),
                    Ok(naive.values(&f, &points))
                );
            }
        }
    }
}

#[test]
fn geometric_points_at_the_edge_of_the_ratios_order() {
    for ring in rings(17, 8) {
        for ((ratio, distinct), len) in
            [(4, 4), (0, 2), (1, 1), (16, 2)].into_iter().flat_map(|case| (0..6).map(move |len| (case, len)))
        {
            let f = &[3, 1, 4, 1, 5][..len];
            let values = ring.naive.values(f, &ring.naive.geometric(2, ratio, len));
            assert_eq!(ring.run("evaluate_geometric", len, &[f], &[2, ratio], &[len, len]).unwrap(), values);
            let expected = if len <= distinct { Ok(f.to_vec()) } else { fails(Error::RepeatedPoint) };
            assert_eq!(ring.run("interpolate_geometric", len, &[&values], &[2, ratio], &[len]), expected);
        }
    }
}

#[test]
fn every_pair_of_short_polynomials_over_the_tiniest_rings() {
    for (modulus, len) in [(2u64, 6), (3, 4), (4, 3), (5, 2), (6, 2)] {
        let digits =
            |index: u64| -> Poly { (0..len).map(|place| index / modulus.pow(place) % modulus).collect() };
        let (polys, len): (Vec<Poly>, _) = ((0..modulus.pow(len)).map(digits).collect(), len as usize);
        for ring in rings(modulus, 12) {
            for (a, b) in polys.iter().flat_map(|a| polys.iter().map(move |b| (a, b))) {
                let naive = ring.naive;
                assert_eq!(mul(&ring, a, b), naive.low_product(a, b, 2 * len - 1));
                let divided =
                    ring.call("divrem").output(len).output(len).inputs(&[a, b]).scratch(&[len, len]).all();
                assert_eq!(divided.ok(), naive.divide(a, b).map(|(q, r)| vec![fit(&q, len), fit(&r, len)]));
                crate::checks::euclid::gcds_of(&ring, a, b);
            }
            for f in polys.iter().skip(1).filter(|_| ring.is_prime()) {
                let roots: Poly = (0..modulus).filter(|&point| ring.naive.value(f, point) == 0).collect();
                let found = ring.call("roots").output(len).count().inputs(&[f]).scratch(&[len]).all();
                assert_eq!(found, Ok(vec![fit(&roots, len), vec![roots.len() as u64]]));
            }
        }
    }
}

#[test]
fn a_rough_order_is_refused_before_anything_is_written() {
    // (p − 1)/2 is a prime above 2^32.
    let mut tables = vec![0; zpx::Ring::<u64>::bytes(2199023255867, 3)];
    let (ring, mut out) = (zpx::Ring::<u64>::init(2199023255867, 3, &mut tables).unwrap(), [77; 3]);
    let status = ring.discrete_log(&mut out, &[4], 4, &mut vec![0; ring.discrete_log_scratch(1)]);
    assert_eq!((status, out), (Err(Error::TooLarge), [77; 3]));
}

/// The scratch that a query gives must do under every limit, and not only under the round ones.
fn check_under_limits(
    naive: Naive,
    limits: impl Iterator<Item = usize> + Clone,
    call: impl Fn(&Ring) -> Result<Poly, Status>,
) {
    let expected = call(&Ring::new(naive, 64, zpx::Backend::Auto, 5000));
    assert!(expected.is_ok());
    for (bits, backend) in kinds(naive) {
        for limit in limits.clone() {
            let found = call(&Ring::limited(naive, bits, backend, 5000, limit));
            assert!(found == expected, "{:?} in {bits} bits, {backend:?}, {limit}", found.err());
        }
    }
}

#[test]
fn a_long_outer_polynomial_has_room_for_its_weights() {
    let naive = Naive::modulo(2147483647);
    for (len, outer_len) in [(18, 1000), (66, 4096), (81, 5000)] {
        let [f, outer, inner] =
            [(3, len), (5, outer_len), (7, len - 1)].map(|(ratio, len)| naive.geometric(2, ratio, len));
        check_under_limits(naive, (1024..56000).step_by(1024), |ring| {
            let divisor = ring.prepare("divisor", &f, &[])?;
            let call = ring.call("divisor_compose_mod").on(&divisor).output(len).inputs(&[&outer, &inner]);
            call.scratch(&[len, outer_len, len - 1]).one()
        });
    }
}

/// One term past a power of two, arrays are rounded up the most.
#[test]
fn series_and_chirps_take_only_what_is_counted() {
    let naive = Naive::modulo(2147483647);
    for len in [65, 257] {
        let dense = &naive.geometric(1, 7, len)[..];
        let nilpotent = &[&[0], &dense[1..]].concat()[..];
        let even = |series: &[u64]| series.iter().flat_map(|&term| [term, 0]).take(len).collect::<Poly>();
        let check = |name: &str, inputs: &[&[u64]], scalars: &[u64], lengths: &[usize]| {
            let limits = (1..40000).step_by(1777);
            check_under_limits(naive, limits, |ring| ring.run(name, len, inputs, scalars, lengths));
        };
        for inner in [nilpotent, &nilpotent[..3], &nilpotent[..8], &even(nilpotent)] {
            check("compose_series", &[dense, inner], &[], &[len]);
            check("compose_series", &[&dense[..6], inner], &[], &[len]);
            check("exp_series", &[inner], &[], &[len]);
        }
        for series in [nilpotent, &nilpotent[..8]] {
            check("revert_series", &[series], &[], &[len]);
        }
        for series in [dense, &dense[..3], &even(dense)] {
            check("log_series", &[series], &[], &[len]);
            check("pow_series", &[series], &[3], &[len]);
            check("pow_series", &[series], &[1 << 40], &[len]);
        }
        for f in [dense, &dense[..2]] {
            check("evaluate_geometric", &[f], &[2, 7], &[f.len(), len]);
        }
        check("interpolate_geometric", &[dense], &[2, 7], &[len]);
    }
}

/// A packed term of a tiny field is shorter than the word that holds it in a block of the quotient.
#[test]
fn blocks_of_a_division_over_a_tiny_field_fit() {
    for naive in
        [Naive::field(2, &[1, 1, 1]), Naive::field(2, &[1, 1, 0, 1]), Naive::field(2, &[1, 1, 0, 0, 1])]
    {
        let [a, b] = [4001, 2001].map(|len| [random(4, len - 1, len as u64), vec![1]].concat());
        check_under_limits(naive, (2000..30000).step_by(1500), |ring| {
            ring.run("rem", b.len(), &[&a, &b], &[], &[a.len(), b.len()])
        });
    }
}
