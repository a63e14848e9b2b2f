//! What the kernels need of vector arithmetic modulo any integer.

use super::Mode;
use crate::simd::Lanes;

pub(super) type Element<R> = <<R as Residues>::Lanes as Lanes>::Element;
pub(super) type Vector<R> = <<R as Residues>::Lanes as Lanes>::Vector;

pub(super) trait Residues: Copy {
    type Lanes: Lanes;
    /// A vector prepared to multiply many others.
    type Factor: Copy;
    const LANES: usize = Self::Lanes::LANES;

    fn lanes(self) -> Self::Lanes;
    /// At least 30, and at least 50 in 64-bit lanes.
    fn small_bits(self) -> u32;
    fn add(self, a: Vector<Self>, b: Vector<Self>) -> Vector<Self>;
    fn sub(self, a: Vector<Self>, b: Vector<Self>) -> Vector<Self>;
    fn mul(self, a: Vector<Self>, b: Vector<Self>) -> Vector<Self>;
    fn factor(self, a: Vector<Self>) -> Self::Factor;
    fn scale(self, a: Vector<Self>, factor: Self::Factor) -> Vector<Self>;
    /// A residue in the form that `weighted_sum` takes.
    fn weight(self, value: u64) -> Vector<Self>;
    /// Of at most four values. They are `small` if they fit `small_bits`.
    fn weighted_sum<const N: usize>(
        self,
        values: [Vector<Self>; N],
        weights: [Vector<Self>; N],
        small: bool,
    ) -> Vector<Self>;

    /// `old` is zero in the modes that do not read it.
    #[inline(always)]
    fn merge(self, mode: Mode, old: Vector<Self>, value: Vector<Self>) -> Vector<Self> {
        match (mode.adds(), mode.reads()) {
            (false, _) => self.sub(old, value),
            (true, true) => self.add(old, value),
            (true, false) => value,
        }
    }
}
