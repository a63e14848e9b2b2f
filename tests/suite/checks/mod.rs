//! One random case of each operation against its oracle, through the C interface.

mod algebra;
pub mod arrays;
mod division;
pub mod euclid;
pub mod factor;
pub mod matrices;
mod points;
mod products;
mod series;

use zpx::Error;

use crate::harness::call::{Ring, Status};
use crate::harness::source::Source;

pub type Check = fn(&Ring, &mut Source<'_>);

/// Each check, with a length at which its oracle takes about as long as the others'.
pub const CHECKS: &[(&str, Check, usize)] = &[
    ("elements", arrays::elements, 10),
    ("arrays", arrays::elementwise, 300),
    ("calculus", arrays::calculus, 300),
    ("ntt", arrays::ntt, 600),
    ("discrete_log", arrays::discrete_log, 6),
    ("mul", products::plain, 700),
    ("mul_wrapped", products::wrapped, 530),
    ("multiplier", products::multiplier, 530),
    ("quotients", series::quotients, 700),
    ("log_exp", series::log_exp, 700),
    ("sqrt", series::square_roots, 530),
    ("pow", series::power, 140),
    ("compose", series::composition, 80),
    ("taylor_shift", series::taylor_shift, 300),
    ("divrem", division::plain, 1100),
    ("divisor", division::prepared, 270),
    ("crt", division::many, 300),
    ("evaluate", points::evaluation, 700),
    ("interpolate", points::interpolation, 400),
    ("geometric", points::geometric, 300),
    ("dft", points::dft, 300),
    ("gcd", euclid::gcds, 560),
    ("xgcd_partial", euclid::partial, 400),
    ("recurrences", euclid::recurrences, 300),
    ("roots", euclid::roots, 140),
    ("mul_many", algebra::products, 300),
    ("pow_compose", algebra::powers, 300),
    ("compose_mod", algebra::composition_mod, 130),
    ("divisor_inv_mod", algebra::inverse_mod, 100),
    ("discriminant", algebra::discriminant, 30),
    ("shortest_recurrence", algebra::recurrence, 300),
    ("exact_sqrt", algebra::square_root, 200),
    ("factor", factor::known_factors, 150),
    ("domain", matrices::domain, 140),
    ("matrix_mul", matrices::product, 100),
];

/// The `max_len` that the checks need.
pub fn max_len(longest: usize) -> usize {
    2 * longest + 64
}

pub fn fails<T>(error: Error) -> Result<T, Status> {
    Err(error as Status)
}
