//! Vector kernels modulo the caller's modulus, whatever it is. Every value here is canonical.

mod arithmetic;
mod convolve;
mod dot;
mod elementwise;
mod elimination;
#[cfg(zpx_vector)]
mod float;
#[cfg(zpx_vector = "avx2")]
mod limbed;
mod narrow;
mod points;
#[cfg(zpx_vector)]
mod recurrence;
#[cfg(zpx_vector)]
mod staged;
mod wide;

pub(crate) use elimination::{Elimination, Eliminator, Steps};
pub(crate) use points::MAX_LEAF;

use crate::modular::float::FLOAT_BITS;
use crate::modular::float::float_reciprocal;
use crate::simd::Native;

/// These kernels see short rows, so they keep to 256 bits.
pub(crate) const ROW_LANES: usize = 8;

/// Which lanes serve a modulus.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Arithmetic {
    Portable,
    /// 32-bit lanes whose sums hold a vector's worth of products.
    Small,
    Narrow,
    Float,
    /// Scalar, beside vector transforms.
    Wide,
    #[cfg(zpx_vector = "avx2")]
    Limbed,
}

/// The modulus in the forms that the kernels take.
#[derive(Clone, Copy)]
pub(crate) struct Kernels {
    pub native: Option<Native>,
    /// `Thresholds::few_products`, once a ring has set it.
    pub few_products: usize,
    wide: wide::Wide,
    limbs: dot::Limbs,
    narrow: Option<narrow::NarrowModulus>,
    /// The bits of 1/m, for a modulus that fits `f64` lanes.
    reciprocal: Option<u64>,
    #[cfg(zpx_vector = "avx2")]
    limbed: Option<limbed::Limbed>,
}

impl Kernels {
    pub fn new(modulus: u64, native: Option<Native>) -> Self {
        let wide = wide::Wide::new(modulus);
        Self {
            native,
            few_products: 1,
            wide,
            limbs: dot::Limbs::new(wide),
            narrow: u32::try_from(modulus).ok().map(narrow::NarrowModulus::new),
            reciprocal: (cfg!(zpx_vector) && modulus >> FLOAT_BITS == 0).then(|| float_reciprocal(modulus)),
            #[cfg(zpx_vector = "avx2")]
            limbed: native
                .and_then(|native| native.ifma)
                .filter(|_| modulus >> FLOAT_BITS != 0 && wide.is_odd())
                .map(|lanes| limbed::Limbed::new(lanes.halved(), wide)),
        }
    }

    #[inline]
    pub fn arithmetic(&self) -> Arithmetic {
        match self {
            Self { native: None, .. } => Arithmetic::Portable,
            Self { narrow: Some(modulus), .. } if modulus.room as usize >= ROW_LANES => Arithmetic::Small,
            Self { narrow: Some(_), .. } => Arithmetic::Narrow,
            Self { reciprocal: Some(_), .. } => Arithmetic::Float,
            #[cfg(zpx_vector = "avx2")]
            Self { limbed: Some(_), .. } => Arithmetic::Limbed,
            _ => Arithmetic::Wide,
        }
    }

    #[cfg(zpx_vector)]
    #[inline]
    fn has_vectors(&self) -> bool {
        !matches!(self.arithmetic(), Arithmetic::Portable | Arithmetic::Wide)
    }
}

/// Runs `body` as a kernel, with `residues` bound to the best arithmetic for the modulus and the backend.
/// Where that is scalar it evaluates `scalar` instead, if given.
macro_rules! with_residues {
    ($word:ty, $kernels:expr, |$residues:ident| $body:expr $(, else $scalar:expr)?) => {{
        use $crate::kernels::residues::narrow::Narrow;
        let kernels: &$crate::kernels::residues::Kernels = $kernels;
        match (kernels.narrow, kernels.native) {
            #[cfg(zpx_vector)]
            (Some(modulus), Some(native)) => with_residues!(@run Narrow { lanes: native.u32(), modulus }, $residues, $body),
            (Some(_modulus), _) => {
                with_residues!(@run Narrow { lanes: $crate::simd::Scalar::default(), modulus: _modulus }, $residues, $body $(, $scalar)?)
            }
            _ if const { size_of::<$word>() == 8 } => with_residues!(wide kernels, |$residues| $body $(, else $scalar)?),
            _ => unreachable!("a 32-bit modulus is narrow"),
        }
    }};
    // The same in lanes that hold 50 bits.
    (wide $kernels:expr, |$residues:ident| $body:expr $(, else $scalar:expr)?) => {
        match *$kernels {
            #[cfg(zpx_vector)]
            $crate::kernels::residues::Kernels { native: Some(native), reciprocal: Some(_), .. } => {
                with_residues!(@run $crate::kernels::residues::float::residues(native.f64(), $kernels), $residues, $body)
            }
            #[cfg(zpx_vector = "avx2")]
            $crate::kernels::residues::Kernels { limbed: Some(limbed), .. } => with_residues!(@run limbed, $residues, $body),
            _ => with_residues!(@run $kernels.wide, $residues, $crate::kernels::residues::wide::by_parity!($residues, $body) $(, $scalar)?),
        }
    };
    (@run $value:expr, $residues:ident, $body:expr, $scalar:expr) => {
        $scalar
    };
    (@run $value:expr, $residues:ident, $body:expr) => {{
        let $residues = $value;
        kernel!($crate::kernels::residues::arithmetic::Residues::lanes($residues), $body)
    }};
}
use with_residues;
