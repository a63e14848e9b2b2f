//! Random problems over a field.

use super::field::Field;
use crate::flint;
use crate::inputs::Random;
use crate::problem::Problem;

/// Inputs of about `len` terms, and `other` for the second where the two are independent. `other` is at most `len`.
pub fn random(
    operation: &'static str,
    field: &Field,
    [len, other]: [usize; 2],
    random: &mut Random,
) -> Problem {
    let largest = field.largest();
    let (mut a, mut b) = (random.poly_up_to(len, largest), random.poly_up_to(other, largest));
    match operation {
        "divrem" => a = random.poly_up_to(len + other - 1, largest),
        "inv_series" => a[0] = a[0].max(1),
        "compose_mod" => b = random.poly_up_to(len + 1, largest),
        "evaluate" if random.structured => b.reverse(),
        "gcd" | "xgcd" | "resultant" if random.structured && random.next().is_multiple_of(2) => {
            let common_len = 1 + random.next() as usize % len;
            let common = random.poly_up_to(common_len, largest);
            [a, b] = [a, b].map(|cofactor| field.product(&[cofactor, common.clone()]));
        }
        "roots" | "roots_with_multiplicities" | "factor" | "factor_squarefree" | "is_irreducible" => {
            b.clear();
            a = match operation {
                _ if random.structured => with_special_factors(field, len, random),
                "roots" => split(field, len, random),
                _ => [a, vec![1]].concat(),
            }
        }
        _ => {}
    }
    field.problem(operation, a, b)
}

/// Dense inputs of one length. A polynomial for `roots` has that many distinct ones, or else every element.
pub fn dense(operation: &'static str, field: &Field, len: usize) -> Problem {
    random(operation, field, [len; 2], &mut Random { state: len as u64, structured: false })
}

/// A monic product of distinct linear factors.
fn split(field: &Field, degree: usize, random: &mut Random) -> Vec<u64> {
    let order = field.largest().saturating_add(1);
    let constants = random.distinct(order.min(degree as u64) as usize, order);
    field.product(&constants.into_iter().map(|constant| vec![constant, 1]).collect::<Vec<_>>())
}

/// A polynomial of about that degree, in one of the shapes that factoring treats apart.
fn with_special_factors(field: &Field, degree: usize, random: &mut Random) -> Vec<u64> {
    let of_degree =
        |degree: usize, random: &mut Random| random.poly_up_to(degree.max(1) + 1, field.largest());
    let power = |exponent: usize, share: usize, random: &mut Random| {
        field.product(&vec![of_degree(share / exponent, random); exponent])
    };
    // Where a p-th power would be too long, a square stands in.
    let prime = if field.prime <= 2 * degree as u64 { field.prime as usize } else { 2 };
    match random.next() % 8 {
        0 => split(field, degree, random),
        1 => power(prime, degree, random),
        2 => {
            let exponents = [1, 2, 3, prime, prime + 1, 2 * prime, prime * prime];
            let mut part = || {
                let exponent = exponents[random.next() as usize % exponents.len()];
                power(if exponent > 2 * degree { 2 } else { exponent }, degree / 3, random)
            };
            field.product(&[part(), part(), part()])
        }
        3 => {
            let linear = split(field, degree.div_ceil(4), random);
            field.product(&[linear.clone(), linear, of_degree(degree / 2, random)])
        }
        // Over the extension, the factors of one over the prime field split into several of one degree.
        4 => random.poly(degree + 1, field.prime),
        5 => longest_factor(field, of_degree(degree, random)),
        _ => of_degree(degree, random),
    }
}

fn longest_factor(field: &Field, f: Vec<u64>) -> Vec<u64> {
    let outputs = flint::solver(&field.problem("factor", f, Vec::new()))(true);
    let lengths = outputs[1].iter().map(|&len| len as usize);
    let (end, longest) = (lengths.clone().sum::<usize>(), lengths.max().unwrap_or(0));
    outputs[0][end - longest..end].to_vec()
}
