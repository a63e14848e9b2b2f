//! One call of every operation that takes scratch, on inputs too long for the oracles. Rings with options must give what a
//! plain ring gives.

use crate::harness::Poly;
use crate::harness::call::{Call, Ring, Status};
use crate::harness::naive::Naive;
use crate::pools::random;

/// A name, the output's length, the inputs, the scalars, and what the query takes.
type Plain<'a> = (&'a str, usize, &'a [&'a [u64]], &'a [u64], &'a [usize]);

/// The `max_len` that [`each`] needs.
pub fn max_len(n: usize) -> usize {
    2 * n + 2
}

/// Hands `visit` each call, with operands of about n terms, or a fraction of that where the cost is quadratic. The
/// ring is a field of more than n elements.
pub fn each(ring: &Ring, n: usize, mut visit: impl FnMut(&str, Call<'_>)) {
    let naive = ring.naive;
    let (a, b) = (&[vec![1], random(naive, n - 1, 1)].concat()[..], &random(naive, n, 2)[..]);
    let (long, nilpotent) = (&[a, b].concat()[..], &[&[0], &b[1..]].concat()[..]);
    let points = &(1..=n as u64).collect::<Poly>()[..];
    let (few, half) = (n / 8, n / 2);
    let run =
        |name, len, inputs: &[&[u64]], lengths: &[usize]| ring.run(name, len, inputs, &[], lengths).unwrap();
    let split = &run("from_roots", few + 1, &[&b[..few]], &[few])[..];
    let square = &run("mul", n, &[&a[..half], &a[..half]], &[half, half])[..];
    let moduli = &points[..half].iter().flat_map(|&point| [point, 1]).collect::<Poly>()[..];
    let sums = &naive.power_sums(&a[..few / 2], &points[..few / 2], few)[..];
    let generator = ring.call("root_of_unity").word().scalars(&[naive.largest]).one().unwrap()[0];
    let primitive_len = (1u128 << 64).ilog(u128::from(naive.largest) + 1) as usize + 1;

    let plain: &[Plain<'_>] = &[
        ("mul", 2 * n, &[a, b], &[], &[n, n]),
        ("mul", n + 20, &[a, &b[..20]], &[], &[n, 20]),
        ("mul_low", n, &[a, b], &[], &[n]),
        ("mul_middle", n, &[long, b], &[n as u64], &[n, 2 * n, n]),
        ("mul_cyclic", n, &[a, b], &[], &[n]),
        ("mul_negacyclic", n, &[a, long], &[], &[n]),
        ("matrix_mul", 6 * half, &[&long[..6 * few], &b[..4 * few]], &[3, 2, 2, 0], &[few, few, 3, 2, 2]),
        ("pow", n, &[&a[..few]], &[7], &[n]),
        ("compose", n, &[&a[..half], &b[..3]], &[], &[half, 3]),
        ("inv_series", n, &[a], &[], &[n]),
        ("div_series", n, &[b, a], &[], &[n]),
        ("log_series", n, &[a], &[], &[n]),
        ("exp_series", n, &[nilpotent], &[], &[n]),
        ("sqrt_series", n, &[a], &[], &[n]),
        ("inv_sqrt_series", n, &[a], &[], &[n]),
        ("pow_series", n, &[a], &[1000003], &[n]),
        ("compose_series", half, &[a, nilpotent], &[], &[half]),
        ("revert_series", half, &[nilpotent], &[], &[half]),
        ("taylor_shift", n, &[a], &[5], &[n]),
        ("sqrt", half, &[square], &[], &[n]),
        ("div", n + 1, &[long, b], &[], &[2 * n, n]),
        ("rem", n, &[long, b], &[], &[2 * n, n]),
        ("rem", 40, &[long, &b[..40]], &[], &[2 * n, 40]),
        ("from_roots", n + 1, &[points], &[], &[n]),
        ("evaluate", n, &[a, b], &[], &[n, n]),
        ("interpolate", n, &[a, points], &[], &[n]),
        ("solve_transposed_vandermonde", n, &[a, points], &[], &[n]),
        ("evaluate_geometric", n, &[a], &[2, generator], &[n, n]),
        ("interpolate_geometric", n, &[a], &[2, generator], &[n]),
        ("gcd", n, &[a, b], &[], &[n, n]),
        ("inv_mod", n, &[a, b], &[], &[n, n]),
        ("minimal_polynomial", half + 1, &[&a[..2 * half]], &[], &[2 * half]),
        ("shortest_recurrence", n, &[&a[..2 * half - 1]], &[], &[2 * half - 1]),
        ("find_irreducible", 61, &[], &[], &[61]),
        ("find_primitive", primitive_len, &[], &[], &[primitive_len]),
    ];
    for &(name, len, inputs, scalars, lengths) in plain {
        visit(name, ring.call(name).output(len).inputs(inputs).scalars(scalars).scratch(lengths));
    }
    let (divisor, tree) =
        (ring.prepare("divisor", b, &[]).unwrap(), ring.prepare("tree", points, &[]).unwrap());
    let (short_divisor, multiplier) =
        (ring.prepare("divisor", &b[..9], &[]).unwrap(), ring.prepare("multiplier", b, &[n]).unwrap());
    let quotient_ring = ring.prepare("divisor", &b[..few], &[]).unwrap();
    let linear = &moduli[..2 * few];
    let product = &ring
        .call("mul_many")
        .output(few + 1)
        .inputs(&[linear])
        .limbs(&vec![2; few])
        .scratch(&[2 * few])
        .one()
        .unwrap()[..];
    let mut visit = |name, fill: &dyn Fn(Call<'_>) -> Call<'_>| visit(name, fill(ring.call(name)));
    visit("divrem", &|call| call.output(n + 1).output(n).inputs(&[long, b]).scratch(&[2 * n, n]));
    visit("xgcd", &|call| call.output(n).output(n).output(n).inputs(&[a, b]).scratch(&[n, n]));
    visit("xgcd_partial", &|call| {
        call.output(n).output(n).output(n).inputs(&[a, b]).scalars(&[half as u64]).scratch(&[n, n])
    });
    visit("resultant", &|call| call.word().inputs(&[a, b]).scratch(&[n, n]));
    visit("discriminant", &|call| call.word().inputs(&[a]).scratch(&[n]));
    visit("recurrence_term", &|call| {
        call.word().inputs(&[&b[..few], a]).scalars(&[u64::MAX]).scratch(&[few])
    });
    visit("mul_many", &|call| call.output(n).inputs(&[moduli]).limbs(&vec![2; half]).scratch(&[2 * half]));
    visit("rem_many", &|call| {
        call.output(half).inputs(&[a, moduli]).limbs(&vec![2; half]).scratch(&[n, 2 * half])
    });
    visit("crt", &|call| {
        call.output(half).inputs(&[&a[..half], moduli]).limbs(&vec![2; half]).scratch(&[2 * half])
    });
    visit("roots", &|call| call.output(few).count().inputs(&[split]).scratch(&[few + 1]));
    visit("roots_with_multiplicities", &|call| {
        call.output(few).sizes(few).count().inputs(&[split]).scratch(&[few + 1])
    });
    visit("sparse_interpolate", &|call| call.output(few).output(few).count().inputs(&[sums]).scratch(&[few]));
    for (name, f) in
        [("factor", &b[..few / 2]), ("factor_distinct_degree", &b[..few / 2]), ("factor_squarefree", square)]
    {
        let len = f.len();
        visit(name, &|call| call.output(2 * len).sizes(len).sizes(len).count().inputs(&[f]).scratch(&[len]));
    }
    visit("is_irreducible", &|call| call.flag().inputs(&[square]).scratch(&[n]));
    visit("is_primitive", &|call| call.flag().inputs(&[&b[..primitive_len]]).scratch(&[primitive_len]));
    // An order of many limbs is taken on trust as its own only prime.
    let largest = ring.query("ring_largest", &[]) as u64 & u64::MAX >> (64 - ring.bits);
    let order = ((num_bigint::BigUint::from(largest) + 1u32).pow(66) - 1u32).to_u64_digits();
    let irreducible = &ring.call("find_irreducible").output(67).scratch(&[67]).one().unwrap()[..];
    visit("find_primitive_factored", &|call| {
        call.output(67).limbs(&order).limbs(&[order.len() as u64]).scratch(&[67])
    });
    visit("is_primitive_factored", &|call| {
        call.flag().inputs(&[irreducible]).limbs(&order).limbs(&[order.len() as u64]).scratch(&[67])
    });
    visit("divisor_minimal_polynomial", &|call| {
        call.on(&quotient_ring).output(few).inputs(&[&a[..few]]).scratch(&[few, few])
    });
    visit("hensel_lift", &|call| {
        call.output(2 * few).inputs(&[product, linear]).limbs(&vec![2; few]).scratch(&[few + 1])
    });
    visit("roots_composite", &|call| call.output(few).count().inputs(&[split]).scratch(&[few + 1]));
    visit("multiplier_mul", &|call| call.on(&multiplier).output(2 * n).inputs(&[a]).scratch(&[n, n]));
    visit("divisor_divrem", &|call| {
        call.on(&divisor).output(n + 1).output(n).inputs(&[long]).scratch(&[n, 2 * n])
    });
    visit("divisor_mul_mod", &|call| call.on(&divisor).output(n).inputs(&[a, long]).scratch(&[n, n, 2 * n]));
    visit("divisor_pow_mod", &|call| {
        call.on(&divisor).output(n).inputs(&[a]).limbs(&[5]).scratch(&[n, n, 1])
    });
    visit("divisor_pow_mod", &|call| {
        call.on(&short_divisor).output(8).inputs(&[a]).limbs(&b[..few]).scratch(&[9, n, few])
    });
    visit("divisor_compose_mod", &|call| {
        call.on(&divisor).output(n).inputs(&[&b[..9], a]).scratch(&[n, 9, n])
    });
    visit("divisor_inv_mod", &|call| call.on(&divisor).output(n).inputs(&[a]).scratch(&[n, n]));
    visit("tree_evaluate", &|call| call.on(&tree).output(n).inputs(&[long]).scratch(&[n, 2 * n]));
    visit("tree_weights", &|call| call.on(&tree).output(n).scratch(&[n]));
    visit("tree_interpolate", &|call| call.on(&tree).output(n).inputs(&[a, b]).scratch(&[n]));
    visit("tree_solve_transposed_vandermonde", &|call| {
        call.on(&tree).output(n).inputs(&[a, b]).scratch(&[n])
    });
}

/// The results of all those calls, on a plain ring.
pub fn expected(naive: Naive, n: usize) -> Vec<Result<Vec<Poly>, Status>> {
    let mut results = vec![];
    each(&Ring::new(naive, 64, zpx::Backend::Auto, max_len(n)), n, |name, call| {
        let is_refused = match name {
            "log_series" | "exp_series" => !naive.counts_are_units(n - 1),
            "sqrt_series" | "inv_sqrt_series" => naive.modulus == 2,
            "hensel_lift" => naive.is_extension(),
            _ => false,
        };
        let result = call.all();
        assert_eq!(result.is_err(), is_refused, "{name} over {naive:?}");
        results.push(result);
    });
    results
}
