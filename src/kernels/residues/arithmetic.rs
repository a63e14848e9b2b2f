//! What the kernels need of vector arithmetic modulo any integer.

use crate::kernels::Mode;
use crate::simd::Lanes;

pub(super) type Element<R> = <<R as Residues>::Lanes as Lanes>::Element;
pub(super) type Vector<R> = <<R as Residues>::Lanes as Lanes>::Vector;

/// The values of the parameter `small` of [`Residues::weighted_sum`].
pub(super) const SMALL_VALUES: bool = true;
pub(super) const FULL_VALUES: bool = false;

pub(super) trait Residues: Copy {
    type Lanes: Lanes;
    /// A vector prepared to multiply many others.
    type Scale: Copy;
    /// One residue prepared for `weighted_sum`.
    type Weight: Copy;
    const LANES: usize = Self::Lanes::LANES;

    fn lanes(self) -> Self::Lanes;
    /// The bits of a value that `weighted_sum` counts as small: at least 30, and at least 50 in 64-bit lanes.
    fn small_bits(self) -> u32;
    fn add(self, a: Vector<Self>, b: Vector<Self>) -> Vector<Self>;
    fn sub(self, a: Vector<Self>, b: Vector<Self>) -> Vector<Self>;
    fn mul(self, a: Vector<Self>, b: Vector<Self>) -> Vector<Self>;
    fn factor(self, a: Vector<Self>) -> Self::Scale;
    fn scale(self, a: Vector<Self>, factor: Self::Scale) -> Vector<Self>;
    fn weight(self, value: u64) -> Self::Weight;
    /// A cheaper `weight`. A sum with such weights comes out multiplied by a constant unit.
    fn raw_weight(self, value: u64) -> Self::Weight;
    /// The residue of Σ values[i]·weights[i], for at most four values. With `small`, they are any integers that fit
    /// `small_bits`. Otherwise they are residues.
    fn weighted_sum<const N: usize>(
        self,
        values: [Vector<Self>; N],
        weights: [Self::Weight; N],
        small: bool,
    ) -> Vector<Self>;

    /// Whether `step_sum` serves this modulus.
    #[inline(always)]
    fn has_step_sum(self) -> bool {
        false
    }

    /// A faster `weighted_sum` of residues, where the third vector starts one entry after the second.
    fn step_sum(self, _values: [Vector<Self>; 3], _weights: [Self::Weight; 3], _small: bool) -> Vector<Self> {
        unreachable!("only where `has_step_sum` holds")
    }

    #[inline(always)]
    fn scale_two(self, [a, b]: [Vector<Self>; 2], [first, second]: [Self::Scale; 2]) -> Vector<Self> {
        self.add(self.scale(a, first), self.scale(b, second))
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

/// How far a chain of products by factors is reduced between its steps. Only `settle` must give a residue.
pub(super) trait Range<R: Residues>: Copy {
    /// a·factor. `a` may be as large as an earlier result of `scale` plus a residue.
    fn scale(self, residues: R, a: Vector<R>, factor: R::Scale) -> Vector<R>;
    /// The sum of two residues times factors with equal lanes, in the range of `scale`.
    fn scale_two(self, residues: R, pair: [Vector<R>; 2], factors: [R::Scale; 2]) -> Vector<R>;
    fn add(self, residues: R, a: Vector<R>, b: Vector<R>) -> Vector<R>;
    /// The residue of `a`, which may be as large as a sum of two results of `scale`.
    fn settle(self, residues: R, a: Vector<R>) -> Vector<R>;
}

/// Every value is a residue.
#[derive(Clone, Copy)]
pub(super) struct Reduced;

impl<R: Residues> Range<R> for Reduced {
    inline_always! {
        fn scale(self, residues: R, a: Vector<R>, factor: R::Scale) -> Vector<R> { residues.scale(a, factor) }
        fn add(self, residues: R, a: Vector<R>, b: Vector<R>) -> Vector<R> { residues.add(a, b) }
        fn settle(self, _: R, a: Vector<R>) -> Vector<R> { a }

        fn scale_two(self, residues: R, pair: [Vector<R>; 2], factors: [R::Scale; 2]) -> Vector<R> {
            residues.scale_two(pair, factors)
        }
    }
}
