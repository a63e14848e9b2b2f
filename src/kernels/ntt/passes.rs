//! The passes that truncated transforms are made of, behind one trait object. So the recursions of `truncated` are
//! compiled once for each width of lanes, and not once for each field.

use super::field::{Element, Field};
use super::prime::Prime;
use super::{layers, rows};

/// The functions of `rows`.
#[derive(Clone, Copy)]
pub(super) enum RowStep {
    Forward,
    Inverse,
    Unwrap,
    FoldLeft,
    SolveLow,
    UnfoldLeft,
    SolveLeft { need_high: bool },
}

pub(super) trait Passes<E> {
    /// `layers::forward_to`.
    fn forward(&self, data: &mut [E], node: usize);
    /// `layers::inverse_from`.
    fn inverse(&self, data: &mut [E], node: usize);
    fn rows(&self, step: RowStep, low: &mut [E], high: &mut [E], node: usize);
}

/// A field's passes between a node and its descendants of `leaf` terms.
pub(super) struct DownTo<'a, F> {
    pub field: F,
    pub prime: Prime<'a>,
    pub leaf: usize,
}

impl<'a, F: Field> DownTo<'a, F> {
    #[inline(always)]
    pub fn blocks(field: F, prime: Prime<'a>) -> Self {
        Self { field, prime, leaf: F::BLOCK }
    }
}

impl<F: Field> Passes<Element<F>> for DownTo<'_, F> {
    fn forward(&self, data: &mut [Element<F>], node: usize) {
        layers::forward_to(self.field, self.prime, data, node, self.leaf);
    }

    fn inverse(&self, data: &mut [Element<F>], node: usize) {
        layers::inverse_from(self.field, self.prime, data, node, self.leaf);
    }

    fn rows(&self, step: RowStep, low: &mut [Element<F>], high: &mut [Element<F>], node: usize) {
        let (field, prime, rows) = (self.field, self.prime, (low, high, node));
        match step {
            RowStep::Forward => rows::forward(field, prime, rows),
            RowStep::Inverse => rows::inverse(field, prime, rows),
            RowStep::Unwrap => rows::unwrap(field, rows.0, rows.1),
            RowStep::FoldLeft => rows::fold_left(field, prime, rows),
            RowStep::SolveLow => rows::solve_low(field, prime, rows),
            RowStep::UnfoldLeft => rows::unfold_left(field, prime, rows),
            RowStep::SolveLeft { need_high } => rows::solve_left(field, prime, rows, need_high),
        }
    }
}
