//! Which vector instructions an x86-64 processor has.

use super::avx2::{Avx2, F64, U32, U64};
use super::ifma::Ifma;

#[derive(Clone, Copy)]
pub(crate) struct Native {
    avx2: Avx2,
    pub ifma: Option<Ifma>,
}

impl Native {
    /// With `extended`, also what the processor has beyond the backend's own instructions.
    pub fn detect(extended: bool) -> Option<Self> {
        Avx2::detect().map(|avx2| Self { avx2, ifma: Ifma::detect(avx2).filter(|_| extended) })
    }

    inline_always! {
        pub fn has_limbs(self) -> bool { self.ifma.is_some() }
        pub fn u32(self) -> U32 { U32(self.avx2) }
        pub fn u64(self) -> U64 { U64(self.avx2) }
        pub fn f64(self) -> F64 { F64(self.avx2) }
        pub fn run<R>(self, kernel: impl FnOnce() -> R) -> R { self.avx2.run(kernel) }
    }
}
