//! From a modulus to the type that does its arithmetic. As with `with_field!`, each macro is a `match` that repeats
//! `body` in every arm, with `residues` bound to another type.

/// Runs `body` as a kernel, with `residues` bound to the best arithmetic for the modulus and the backend, for words
/// `$word`. Where that is scalar it evaluates the `else` instead, if there is one.
macro_rules! with_residues {
    ($word:ty, $kernels:expr, |$residues:ident| $body:expr $(, else $scalar:expr)?) => {{
        use $crate::kernels::residues::dispatch::{run, with_residues64};
        use $crate::kernels::residues::narrow::Narrow;
        match ($kernels.narrow, $kernels.native) {
            #[cfg(zpx_vector)]
            (Some(modulus), Some(native)) => run!(Narrow { lanes: native.u32(), modulus }, |$residues| $body),
            (Some(_modulus), _) => {
                run!(Narrow { lanes: $crate::simd::Scalar::default(), modulus: _modulus }, |$residues| $body $(, else $scalar)?)
            }
            _ if const { size_of::<$word>() == 8 } => with_residues64!($word, $kernels, |$residues| $body $(, else $scalar)?),
            _ => unreachable!("a 32-bit modulus is narrow"),
        }
    }};
}
pub(super) use with_residues;

/// The same in lanes that hold at least 50 bits, whatever the modulus.
macro_rules! with_residues64 {
    ($word:ty, $kernels:expr, |$residues:ident| $body:expr $(, else $scalar:expr)?) => {{
        use $crate::kernels::residues::dispatch::run;
        match *$kernels {
            #[cfg(zpx_vector)]
            Kernels { native: Some(native), reciprocal: Some(_), .. } => {
                run!($crate::kernels::residues::float::residues(native.f64(), $kernels), |$residues| $body)
            }
            #[cfg(zpx_vector = "avx2")]
            Kernels { limbed: Some(limbed), wide, .. } if const { size_of::<$word>() == 8 } => {
                run!(limbed.residues::<_, 2>(limbed.lanes.halved(), wide), |$residues| $body)
            }
            _ => run!($kernels.wide, |$residues| $crate::kernels::residues::wide::by_parity!($residues, $body) $(, else $scalar)?),
        }
    }};
}
pub(super) use with_residues64;

/// If `$long` is true and the processor has 512-bit lanes for this modulus, runs `body` on them and returns its value from
/// the enclosing function. Otherwise it does nothing. `$narrow` and `$limbed` are constants that allow 32-bit lanes and
/// lanes of limbs: no code is generated for a kind that is not allowed.
macro_rules! try_512_bit_lanes {
    ($kernels:expr, if $long:expr, narrow: $narrow:expr, limbed: $limbed:expr, |$residues:ident| $body:expr) => {
        #[cfg(zpx_vector = "avx2")]
        {
            use $crate::kernels::residues::dispatch::run;
            use $crate::kernels::residues::narrow::Narrow;
            match *$kernels {
                _ if !$long => {}
                Kernels {
                    narrow: Some(modulus),
                    native: Some($crate::simd::Native { avx512: Some(lanes), .. }),
                    ..
                } if const { $narrow } => {
                    return run!(Narrow { lanes, modulus }, |$residues| $body);
                }
                Kernels { limbed: Some(limbed), reciprocal: Some(_), wide, .. } if const { $limbed } => {
                    return run!(limbed.residues::<_, 1>(limbed.lanes, wide), |$residues| $body);
                }
                Kernels { limbed: Some(limbed), wide, .. } if const { $limbed } => {
                    return run!(limbed.residues::<_, 2>(limbed.lanes, wide), |$residues| $body);
                }
                _ => {}
            }
        }
    };
}
pub(super) use try_512_bit_lanes;

/// One arm: enters the lanes of `$arithmetic`, unless an `else` takes the arm's place.
macro_rules! run {
    ($arithmetic:expr, |$residues:ident| $body:expr, else $instead:expr) => {
        $instead
    };
    ($arithmetic:expr, |$residues:ident| $body:expr) => {{
        let $residues = $arithmetic;
        kernel!($crate::kernels::residues::arithmetic::Residues::lanes($residues), $body)
    }};
}
pub(super) use run;
