//! Kernels modulo the caller's modulus, whatever it is. Every value here is canonical.
//!
//! Start with the trait in `arithmetic`. `narrow`, `float`, `limbed` and `wide` implement it, `dispatch` picks one of
//! them, and the other modules are the loops.

mod arithmetic;
mod dispatch;
mod dot;
mod elementwise;
mod elimination;
#[cfg(zpx_vector)]
mod float;
mod integers;
#[cfg(zpx_vector = "avx2")]
mod limbed;
mod matrix;
mod narrow;
mod points;
#[cfg(zpx_vector)]
mod recurrence;
mod schoolbook;
#[cfg(zpx_vector)]
mod staged;
#[cfg(zpx_vector = "avx2")]
mod subtree;
mod tiny;
mod wide;

use dispatch::with_residues;
pub(crate) use elimination::{Eliminator, Reach, Row, Starts, Steps};
pub(crate) use matrix::PANEL;
pub(crate) use points::{Ascent, MAX_LEAF};
pub(crate) use tiny::TINY_FACTOR;

use crate::modular::float::{FLOAT_BITS, float_reciprocal};
use crate::simd::Native;

/// The lanes of the kernels that see only short rows, and so keep to 256 bits.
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
    #[cfg_attr(not(zpx_vector = "avx2"), expect(dead_code))]
    Limbed,
}

/// The modulus in the forms that the kernels take.
#[derive(Clone, Copy)]
pub(crate) struct Kernels {
    pub native: Option<Native>,
    wide: wide::Wide,
    limbs: dot::Limbs,
    narrow: Option<narrow::NarrowModulus>,
    /// The bits of 1/m, for a modulus that fits `f64` lanes.
    reciprocal: Option<u64>,
    #[cfg(zpx_vector = "avx2")]
    limbed: Option<limbed::LimbedModulus>,
}

impl Kernels {
    #[cold]
    pub fn new(modulus: u64, native: Option<Native>) -> Self {
        let wide = wide::Wide::new(modulus);
        Self {
            native,
            wide,
            limbs: dot::Limbs::new(wide),
            narrow: u32::try_from(modulus).ok().map(narrow::NarrowModulus::new),
            reciprocal: (cfg!(zpx_vector) && modulus >> FLOAT_BITS == 0).then(|| float_reciprocal(modulus)),
            #[cfg(zpx_vector = "avx2")]
            limbed: native
                .and_then(|native| native.ifma)
                .filter(|_| modulus >> 32 != 0 && wide.is_odd())
                .map(|lanes| limbed::LimbedModulus::new(lanes, wide)),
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

    /// Whether long rows run on 512-bit lanes.
    pub fn has_512_bit_lanes(&self) -> bool {
        #[cfg(zpx_vector = "avx2")]
        if let Some(native) = self.native {
            return self.limbed.is_some() || self.narrow.is_some() && native.avx512.is_some();
        }
        false
    }

    #[cfg(zpx_vector)]
    #[inline]
    fn has_vectors(&self) -> bool {
        !matches!(self.arithmetic(), Arithmetic::Portable | Arithmetic::Wide)
    }
}
