//! Constant upper bounds on the size queries, for static buffers.
//!
//! Each function here bounds the query of the same name, for every modulus and backend, in this release and
//! all later ones. A bound that does not fit, or that has an argument above 2^31, is `usize::MAX`.
//!
//! `OP_least_scratch` bounds `OP_scratch` on a ring with a scratch limit of 1. Under another limit, a buffer of that limit or
//! of this bound, whichever is larger, serves.
//!
//! For GF(p^k) with k above 1, only those, [`limited_field_bytes`] and the bounds for domains hold, and at a limit of 1 also the bounds on trees, divisors
//! and multipliers, but not their [`fourier`] forms.
//!
//! ```
//! const SCRATCH: usize = zpx::bounds::mul_scratch::<u32>(3, 3);
//! let mut tables = [0; zpx::bounds::ring_bytes::<u32>(5)];
//! let ring = zpx::Ring::<u32>::init(10, 5, &mut tables)?;
//! let mut square = [0; 5];
//! ring.mul(&mut square, &[1, 2, 3], &[1, 2, 3], &mut [0; SCRATCH])?;
//! assert_eq!(square, [1, 4, 0, 2, 9]);
//! # Ok::<(), zpx::Error>(())
//! ```

use crate::base::word::Word;
use crate::ring::limit::TABLE_ALLOWANCE;

const fn max(a: usize, b: usize) -> u64 {
    if a > b { a as u64 } else { b as u64 }
}

const fn sum(a: usize, b: usize) -> u64 {
    (a as u64).saturating_add(b as u64)
}

const fn product(a: usize, b: usize) -> u64 {
    (a as u64).saturating_mul(b as u64)
}

/// Whether an argument or the length is past anything that a ring takes.
const fn is_oversized(mut arguments: &[usize], len: u64) -> bool {
    while let [first, rest @ ..] = arguments {
        if *first as u64 > 1 << 31 {
            return true;
        }
        arguments = rest;
    }
    len > 1 << 31
}

const fn bytes(arguments: &[usize], len: u64, [word, term]: [usize; 2], row: [u64; 5]) -> usize {
    if is_oversized(arguments, len) {
        return usize::MAX;
    }
    let [words, spectra, levels, roots, fixed] = row;
    let unit = if len < 16 { 16 } else { len.next_power_of_two() };
    let term = term as u64;
    let terms = spectra + levels * unit.ilog2() as u64 + (roots << unit.ilog2().div_ceil(2));
    let total = unit * (words * word as u64 + terms * term) + fixed * term + 2048;
    if total > usize::MAX as u64 { usize::MAX } else { total as usize }
}

macro_rules! bounds {
    (@family $term_words:literal $($name:ident($($argument:ident),*) => $length:expr, $row:expr;)*) => {$(
        #[doc = concat!("An upper bound on `", stringify!($name), "`.")]
        pub const fn $name<W: Word>($($argument: usize),*) -> usize {
            bytes(&[$($argument),*], $length, [size_of::<W>(), $term_words * size_of::<W>()], $row)
        }
    )*};
    ($($rows:tt)*) => {
        bounds!(@family 4 $($rows)*);

        /// Tighter bounds, for a prime p where 2N divides p − 1 and N is a power of two that holds both the
        /// ring's `max_len` and 32.
        pub mod fourier {
            pub use super::{domain_bytes, domain_evaluate_scratch, domain_interpolate_scratch, matrix_mul_scratch};
            use super::{Word, bytes, max, product, sum};
            bounds!(@family 1 $($rows)*);
        }
    };
}

include!("table.rs");

const fn least_bytes(mut lengths: &[u64], term_bytes: usize) -> usize {
    let mut longest = 0;
    while let [first, rest @ ..] = lengths {
        if *first > longest {
            longest = *first;
        }
        lengths = rest;
    }
    linear_bytes(longest, term_bytes, 1024)
}

const fn linear_bytes(len: u64, term_bytes: usize, fixed: u64) -> usize {
    if is_oversized(&[], len) {
        return usize::MAX;
    }
    let total = len * term_bytes as u64 + fixed;
    if total > usize::MAX as u64 { usize::MAX } else { total as usize }
}

macro_rules! least_bounds {
    ($($name:ident($($argument:ident),*) => $words:literal $(, $length:expr)?;)*) => {$(
        /// An upper bound on the operation's scratch query, on a ring with a scratch limit of 1.
        pub const fn $name<W: Word>($($argument: usize),*) -> usize {
            least_bytes(&[$($argument as u64,)* $($length)?], $words * size_of::<W>())
        }
    )*};
}

include!("least_table.rs");

least_bounds! {
    domain_evaluate_least_scratch(n, columns) => 0;
    domain_interpolate_least_scratch(n, columns) => 0;
    matrix_mul_least_scratch(a_terms, b_terms, rows, inner, columns) => 0;
}

/// An upper bound on [`Ring::bytes_with_options`](crate::Ring::bytes_with_options) and on the same for an integer ring, for
/// any modulus and `max_len`. No limit has no bound.
pub const fn limited_ring_bytes(scratch_limit: usize) -> usize {
    match scratch_limit {
        0 => usize::MAX,
        1 => TABLE_ALLOWANCE / 2,
        _ => TABLE_ALLOWANCE + scratch_limit / 2,
    }
}

/// An upper bound on [`Ring::field_bytes`](crate::Ring::field_bytes), for any field and `max_len`. No limit has no bound.
pub const fn limited_field_bytes(scratch_limit: usize) -> usize {
    if scratch_limit == 1 { 3 * TABLE_ALLOWANCE / 4 } else { limited_ring_bytes(scratch_limit) }
}

/// An upper bound on [`Ring::domain_bytes`](crate::Ring::domain_bytes), on any ring.
pub const fn domain_bytes<W: Word>(n: usize) -> usize {
    linear_bytes(n as u64, 4 * size_of::<W>(), 2048)
}

/// An upper bound on [`Ring::domain_evaluate_scratch`](crate::Ring::domain_evaluate_scratch), on any ring.
pub const fn domain_evaluate_scratch<W: Word>(n: usize, columns: usize) -> usize {
    let words = if product(n, columns) < 4096 { 4 * product(n, columns) } else { 163_840 };
    if is_oversized(&[n, columns], 0) { usize::MAX } else { linear_bytes(words, size_of::<W>(), 2048) }
}

/// The same for [`Ring::domain_interpolate_scratch`](crate::Ring::domain_interpolate_scratch).
pub const fn domain_interpolate_scratch<W: Word>(n: usize, columns: usize) -> usize {
    domain_evaluate_scratch::<W>(n, columns)
}

/// An upper bound on [`Ring::matrix_mul_scratch`](crate::Ring::matrix_mul_scratch).
pub const fn matrix_mul_scratch<W: Word>(
    a_terms: usize,
    b_terms: usize,
    rows: usize,
    inner: usize,
    columns: usize,
) -> usize {
    let [depth, width] = [if inner < 32 { inner } else { 32 }, if columns < 32 { columns } else { 32 }];
    let len = sum(a_terms, b_terms).saturating_add(32).saturating_mul(product(depth + 8, width + 8));
    let is_over = is_oversized(&[a_terms, b_terms, rows, inner, columns], 0);
    if is_over { usize::MAX } else { linear_bytes(len, 8 * size_of::<W>(), 2048) }
}

/// An upper bound on [`IntRing::bytes`](crate::IntRing::bytes).
pub const fn int_ring_bytes(max_len: usize) -> usize {
    ring_bytes::<u64>(max_len)
}

/// An upper bound on [`IntRing::mul_scratch`](crate::IntRing::mul_scratch).
pub const fn int_mul_scratch(a_len: usize, b_len: usize) -> usize {
    mul_scratch::<u64>(a_len, b_len)
}

/// An upper bound on [`IntRing::mul_scratch`](crate::IntRing::mul_scratch), on a ring with a scratch limit of 1.
pub const fn int_mul_least_scratch(a_len: usize, b_len: usize) -> usize {
    mul_least_scratch::<u64>(a_len, b_len)
}

/// An upper bound on [`IntRing::poly_mul_scratch`](crate::IntRing::poly_mul_scratch).
pub const fn int_poly_mul_scratch(a_terms: usize, b_terms: usize, a_limbs: usize, b_limbs: usize) -> usize {
    let len = sum(a_terms, b_terms).saturating_mul(sum(a_limbs, b_limbs).saturating_add(1));
    bytes(&[a_terms, b_terms, a_limbs, b_limbs], len, [8, 32], [4, 3, 0, 0, 192])
}

/// An upper bound on [`IntRing::poly_mul_scratch`](crate::IntRing::poly_mul_scratch), on a ring with a scratch limit of 1.
pub const fn int_poly_mul_least_scratch(
    a_terms: usize,
    b_terms: usize,
    a_limbs: usize,
    b_limbs: usize,
) -> usize {
    if is_oversized(&[a_terms, b_terms], 0) { usize::MAX } else { least_bytes(&[sum(a_limbs, b_limbs)], 64) }
}

/// An upper bound on [`IntRing::poly_mul_mod_scratch`](crate::IntRing::poly_mul_mod_scratch).
pub const fn int_poly_mul_mod_scratch(a_terms: usize, b_terms: usize, modulus_len: usize) -> usize {
    int_poly_mul_scratch(a_terms, b_terms, modulus_len, modulus_len)
}

/// An upper bound on [`IntRing::poly_mul_mod_scratch`](crate::IntRing::poly_mul_mod_scratch), on a ring with a scratch limit of 1.
pub const fn int_poly_mul_mod_least_scratch(a_terms: usize, b_terms: usize, modulus_len: usize) -> usize {
    int_poly_mul_least_scratch(a_terms, b_terms, modulus_len, modulus_len)
}
