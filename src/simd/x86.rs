//! Which vector instructions an x86-64 processor has. With `--cfg zpx_model`, plain Rust stands in for AVX-512.

use super::avx2::{Avx2, F64, U32, U64};
#[cfg(zpx_model)]
pub(crate) use super::model::{Limbs8, U32x16};
#[cfg(not(zpx_model))]
pub(crate) use super::{avx512::U32x16, ifma::Limbs8};

#[derive(Clone, Copy)]
pub(crate) struct Native {
    avx2: Avx2,
    pub avx512: Option<U32x16>,
    pub ifma: Option<Limbs8>,
}

impl Native {
    /// With `extended`, also what the processor has beyond the backend's own instructions.
    pub fn detect(extended: bool) -> Option<Self> {
        let avx2 = Avx2::detect()?;
        let avx512 = U32x16::detect(avx2).filter(|_| extended);
        Some(Self { avx2, avx512, ifma: avx512.and_then(Limbs8::detect) })
    }

    inline_always! {
        pub fn has_limbs(self) -> bool { self.ifma.is_some() }
        pub fn transform_lanes(self, lane_bytes: usize) -> usize {
            (if self.has_limbs() || lane_bytes == 4 && self.avx512.is_some() { 64 } else { 32 }) / lane_bytes
        }
        pub fn u32(self) -> U32 { U32(self.avx2) }
        pub fn u64(self) -> U64 { U64(self.avx2) }
        pub fn f64(self) -> F64 { F64(self.avx2) }
        pub fn run<R>(self, kernel: impl FnOnce() -> R) -> R { self.avx2.run(kernel) }
    }
}
