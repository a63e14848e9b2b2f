//! What the kernels need of vector arithmetic modulo any integer.

use crate::kernels::Mode;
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

    inline_always! {
        /// Whether the four methods below may be used, on values that they leave unreduced.
        fn has_lazy_range(self) -> bool {
            false
        }

        /// Takes a sum of its own result and a residue.
        fn scale_lazily(self, a: Vector<Self>, factor: Self::Factor) -> Vector<Self> {
            self.scale(a, factor)
        }

        /// The sum of two residues times factors with equal lanes, in the range of `scale_lazily`.
        fn scale_two_lazily(self, [a, b]: [Vector<Self>; 2], [first, second]: [Self::Factor; 2]) -> Vector<Self> {
            self.add(self.scale(a, first), self.scale(b, second))
        }

        fn add_lazily(self, a: Vector<Self>, b: Vector<Self>) -> Vector<Self> {
            self.add(a, b)
        }

        /// The residue of a sum of two results of `scale_lazily`, or less.
        fn settle(self, a: Vector<Self>) -> Vector<Self> {
            a
        }
    }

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
