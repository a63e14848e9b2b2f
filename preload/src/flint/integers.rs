//! FLINT's own long product of integers. It leaves shorter ones to GMP.

use crate::gmp::{MUL, product};
use crate::runtime::memory::{In, Out};
use crate::runtime::policy::NO_MODULUS;

entry_point! {
    super::HOST, flint_mpn_mul_fft_main(out: Out, a: In, a_len: usize, b: In, b_len: usize);
    MUL, size a_len.min(b_len), modulo NO_MODULUS, unless false;
    |work| product(work, out, (a, a_len), (b, b_len), |_| ())
}
