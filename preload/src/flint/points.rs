//! Evaluation and interpolation at many points.

use super::abi::Nmod;
use crate::runtime::memory::{In, Out};

entry! {
    _nmod_poly_evaluate_nmod_vec | _nmod_poly_evaluate_nmod_vec_fast
        (values: Out, f: In, f_len: usize, points: In, count: usize, modulus: Nmod);
    EVALUATE at f_len.min(count), up to "rdx", modulo modulus;
    |work| work.arrays([(values, count)], [(f, f_len), (points, count)], |ring, scratch, [values], [f, points]| {
        Ok(ring.evaluate(values, f, points, scratch.bytes(ring.evaluate_scratch(f_len, count))?)?)
    })
}

entry! {
    _nmod_poly_interpolate_nmod_vec | _nmod_poly_interpolate_nmod_vec_fast
        (out: Out, points: In, values: In, count: usize, modulus: Nmod);
    INTERPOLATE at count, up to "rcx", modulo modulus;
    |work| work.arrays([(out, count)], [(points, count), (values, count)], |ring, scratch, [out], [points, values]| {
        Ok(ring.interpolate(out, values, points, scratch.bytes(ring.interpolate_scratch(count))?)?)
    })
}

entry! {
    _nmod_poly_product_roots_nmod_vec(out: Out, roots: In, count: usize, modulus: Nmod);
    FROM_ROOTS at count, up to "rdx", modulo modulus;
    |work| work.arrays([(out, count.saturating_add(1))], [(roots, count)], |ring, scratch, [out], [roots]| {
        Ok(ring.from_roots(out, roots, scratch.bytes(ring.from_roots_scratch(count))?)?)
    })
}
