//! The number-theoretic transform modulo one prime.
//!
//! The transform walks a binary tree of moduli. Node j of length n is x^n − w_j², and its children 2j and
//! 2j + 1 are x^(n/2) − w_j and x^(n/2) + w_j. So node 0 is cyclic, node 1 is negacyclic, and the twiddles
//! w_j are the roots of unity in bit-reversed order. For products the walk stops at blocks of
//! [`Field::BLOCK`] terms, which are multiplied as small polynomials.

pub(crate) mod blocks;
mod butterflies;
pub(crate) mod complete;
pub(crate) mod doubling;
pub(crate) mod field;
#[cfg(zpx_vector)]
pub(crate) mod float_field;
pub(crate) mod input;
pub(crate) mod int_field;
mod layers;
#[cfg(zpx_vector = "avx2")]
pub(crate) mod one_limb_field;
pub(crate) mod output;
pub(crate) mod prime;
pub(crate) mod truncated;
#[cfg(zpx_vector = "avx2")]
pub(crate) mod two_limb_field;

/// The shortest transform. Truncated lengths are multiples of it.
pub(crate) const MIN_SIZE: usize = 32;

/// Evaluates `body` with `field` bound to the arithmetic of `prime` on the ring's backend.
macro_rules! with_field {
    ($word:ty, $prime:expr, |$field:ident| $body:expr) => {
        with_field!(@dispatch $word, $prime, true, [0 1], $field, $body)
    };
    // Built-in primes have every spare bit, and at most 50 bits.
    ($word:ty, $prime:expr, built_in, |$field:ident| $body:expr) => {
        with_field!(@dispatch $word, $prime, false, [], $field, $body)
    };
    (@dispatch $word:ty, $prime:expr, $own:literal, $tight:tt, $field:ident, $body:expr) => {{
        use $crate::kernels::ntt::int_field::IntField;
        use $crate::kernels::ntt::prime::{Encoding, MAX_SPARE, Prime, has_wide_primes};
        use $crate::simd::Scalar;
        let prime: Prime<'_> = $prime;
        match (prime.encoding, prime.native) {
            #[cfg(zpx_vector)]
            (Encoding::Int32 { spare }, Some(native)) => with_field!(@int IntField, prime, spare, $tight, native.u32(), $field, $body),
            #[cfg(zpx_vector)]
            (Encoding::Float, Some(native)) => {
                let $field = $crate::kernels::ntt::float_field::FloatField::new(native.f64(), prime);
                $body
            }
            #[cfg(zpx_vector = "avx2")]
            (Encoding::OneLimb, Some($crate::simd::Native { ifma: Some(lanes), .. })) => {
                let $field = $crate::kernels::ntt::one_limb_field::OneLimbField::new(lanes, prime);
                $body
            }
            #[cfg(zpx_vector = "avx2")]
            (Encoding::TwoLimbs { spare }, Some($crate::simd::Native { ifma: Some(lanes), .. }))
                if const { size_of::<$word>() == 8 && $own } =>
            {
                use $crate::kernels::ntt::two_limb_field::TwoLimbField;
                with_field!(@int TwoLimbField, prime, spare, $tight, lanes, $field, $body)
            }
            #[cfg(zpx_vector = "avx2")]
            (Encoding::Int64 { spare: 0 }, Some(native))
                if const { size_of::<$word>() == 8 && $own } && prime.constants.modulus as u32 == 1 =>
            {
                let $field = IntField::<_, 0, true>::new(native.u64(), prime);
                $body
            }
            #[cfg(zpx_vector)]
            (Encoding::Int64 { spare }, Some(native)) if const { size_of::<$word>() == 8 && $own } => {
                with_field!(@int IntField, prime, spare, $tight, native.u64(), $field, $body)
            }
            (Encoding::Int64 { spare }, _) if const { size_of::<$word>() == 8 } => {
                with_field!(@int IntField, prime, spare, $tight, Scalar::<u64>::default(), $field, $body)
            }
            (Encoding::Int64 { spare }, _) if const { has_wide_primes::<$word>() } => {
                with_field!(@int IntField, prime, spare, [], Scalar::<u64>::default(), $field, $body)
            }
            (Encoding::Int32 { spare }, _) => with_field!(@int IntField, prime, spare, $tight, Scalar::<u32>::default(), $field, $body),
            _ => unreachable!("a ring holds only primes that its width and backend can use"),
        }
    }};
    (@int $kind:ident, $prime:ident, $spare:ident, [$($tight:literal)*], $lanes:expr, $field:ident, $body:expr) => {
        $(if $spare == $tight {
            let $field = $kind::<_, $tight>::new($lanes, $prime);
            $body
        } else)* {
            debug_assert!(u32::from($spare) == MAX_SPARE);
            let $field = $kind::<_, MAX_SPARE>::new($lanes, $prime);
            $body
        }
    };
}
pub(crate) use with_field;
