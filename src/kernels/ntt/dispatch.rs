//! From a prime to the type that does its arithmetic.
//!
//! Each field is a type of its own, and Rust has no generic closures. So `with_field!(W, prime, |field| body)` is a
//! `match` that repeats `body` in each arm, with `field` bound to another type. The `const` guards rule out the arms
//! that a width or a set of primes never takes, so that no code is generated for them.

/// Evaluates `body` with `field` bound to the arithmetic of `prime`, on the ring's backend, for words `$word`.
/// With `built_in`, only for the built-in primes, which have every spare bit and at most 50 bits.
macro_rules! with_field {
    ($word:ty, $prime:expr, |$field:ident| $body:expr) => {
        with_field!($word, $prime, any_prime: true, |$field| $body)
    };
    ($word:ty, $prime:expr, built_in, |$field:ident| $body:expr) => {
        with_field!($word, $prime, any_prime: false, |$field| $body)
    };
    ($word:ty, $prime:expr, any_prime: $any:literal, |$field:ident| $body:expr) => {{
        use $crate::kernels::ntt::int_field::IntField;
        use $crate::kernels::ntt::prime::{Encoding, Prime, has_50_bit_primes};
        use $crate::kernels::ntt::with_spare;
        #[cfg(zpx_vector = "avx2")]
        use $crate::kernels::ntt::{one_limb_field::OneLimbField, two_limb_field::TwoLimbField};
        #[cfg(zpx_vector = "avx2")]
        use $crate::simd::Native;
        use $crate::simd::Scalar;
        let prime: Prime<'_> = $prime;
        match (prime.encoding, prime.native) {
            #[cfg(zpx_vector = "avx2")]
            (Encoding::Int32 { spare }, Some(Native { avx512: Some(lanes), .. })) => {
                with_spare!(spare if $any, IntField::new(lanes, prime), |$field| $body)
            }
            #[cfg(zpx_vector)]
            (Encoding::Int32 { spare }, Some(native)) => {
                with_spare!(spare if $any, IntField::new(native.u32(), prime), |$field| $body)
            }
            (Encoding::Int32 { spare }, _) => {
                with_spare!(spare if $any, IntField::new(Scalar::<u32>::default(), prime), |$field| $body)
            }
            #[cfg(zpx_vector)]
            (Encoding::Float, Some(native)) => {
                let $field = $crate::kernels::ntt::float_field::FloatField::new(native.f64(), prime);
                $body
            }
            #[cfg(zpx_vector = "avx2")]
            (Encoding::OneLimb, Some(Native { ifma: Some(lanes), .. })) => {
                let $field = OneLimbField::new(lanes, prime);
                $body
            }
            #[cfg(zpx_vector = "avx2")]
            (Encoding::TwoLimbs { spare }, Some(Native { ifma: Some(lanes), .. }))
                if const { size_of::<$word>() == 8 && $any } =>
            {
                with_spare!(spare if $any, TwoLimbField::new(lanes, prime), |$field| $body)
            }
            #[cfg(zpx_vector = "avx2")]
            (Encoding::Int64 { spare: 0 }, Some(native))
                if const { size_of::<$word>() == 8 && $any } && prime.constants.modulus as u32 == 1 =>
            {
                let $field = IntField::<_, 0, true>::new(native.u64(), prime);
                $body
            }
            #[cfg(zpx_vector)]
            (Encoding::Int64 { spare }, Some(native)) if const { size_of::<$word>() == 8 && $any } => {
                with_spare!(spare if $any, IntField::new(native.u64(), prime), |$field| $body)
            }
            (Encoding::Int64 { spare }, _) if const { has_50_bit_primes::<$word>() } => with_spare!(
                spare if size_of::<$word>() == 8 && $any,
                IntField::new(Scalar::<u64>::default(), prime),
                |$field| $body
            ),
            _ => unreachable!("a ring holds only primes that its width and backend can use"),
        }
    }};
}
pub(crate) use with_field;

/// Makes the number of spare bits a constant of the field's type. Unless `$varies`, it is the most there can be.
macro_rules! with_spare {
    ($spare:ident if $varies:expr, $kind:ident::new $arguments:tt, |$field:ident| $body:expr) => {
        if const { $varies } && $spare == 0 {
            let $field = $kind::<_, 0>::new $arguments;
            $body
        } else if const { $varies } && $spare == 1 {
            let $field = $kind::<_, 1>::new $arguments;
            $body
        } else {
            use $crate::kernels::ntt::prime::MAX_SPARE;
            debug_assert!(u32::from($spare) == MAX_SPARE);
            let $field = $kind::<_, MAX_SPARE>::new $arguments;
            $body
        }
    };
}
pub(crate) use with_spare;
