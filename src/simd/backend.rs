//! The choice of instruction set.

use super::Native;
use crate::base::error::{Error, Result};

/// The instruction set that a ring's kernels use. All backends give the same results.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[repr(i32)]
pub enum Backend {
    /// The fastest one that this processor has. On x86-64 that is reported as AVX2, and also uses AVX-512 and its IFMA
    /// where they exist.
    #[default]
    Auto = 0,
    /// Integer arithmetic only, for any processor.
    Portable = 1,
    /// x86-64 with AVX2, FMA and BMI2. A ring that asks for it by name uses no AVX-512.
    Avx2 = 2,
    /// aarch64.
    Neon = 3,
}

impl Backend {
    /// The name of this target's vector backend, if it has one.
    const NATIVE: Self = if cfg!(target_arch = "aarch64") { Self::Neon } else { Self::Avx2 };

    /// The proof that the vector instructions may run, or `None` for the portable kernels.
    pub(crate) fn select(self) -> Result<Option<Native>> {
        match (self, Native::detect(self == Self::Auto)) {
            (Self::Portable, _) => Ok(None),
            (Self::Auto, native) => Ok(native),
            (wanted, Some(native)) if wanted == Self::NATIVE => Ok(Some(native)),
            _ => Err(Error::Backend),
        }
    }

    pub(crate) fn of(native: Option<Native>) -> Self {
        native.map_or(Self::Portable, |_| Self::NATIVE)
    }
}

impl TryFrom<i32> for Backend {
    type Error = Error;

    fn try_from(code: i32) -> Result<Self> {
        let known = [Self::Auto, Self::Portable, Self::Avx2, Self::Neon];
        known.into_iter().find(|&backend| backend as i32 == code).ok_or(Error::Backend)
    }
}
