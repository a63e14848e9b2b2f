//! The passes that truncated transforms are made of, behind one trait object. So the recursions of `truncated` are
//! compiled once for each width of lanes, and not once for each field.

use super::field::{Element, Field};
use super::prime::Prime;
use super::rows::{Halves, Tail};
use super::{layers, rows};

pub(super) trait Passes<E> {
    /// `layers::forward_to`.
    fn forward(&self, data: &mut [E], node: usize);
    /// `layers::inverse_from`.
    fn inverse(&self, data: &mut [E], node: usize);
    // The rest are the functions of `rows`.
    fn forward_rows(&self, low: &mut [E], high: &mut [E], node: usize);
    fn inverse_rows(&self, low: &mut [E], high: &mut [E], node: usize);
    fn unwrap(&self, low: &mut [E], high: &mut [E]);
    fn fold_left(&self, low: &mut [E], high: &mut [E], node: usize);
    fn solve_low(&self, low: &mut [E], high: &mut [E], node: usize);
    fn unfold_left(&self, low: &mut [E], high: &mut [E], node: usize);
    fn solve_left(&self, low: &mut [E], high: &mut [E], node: usize, tail: Tail);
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

    fn forward_rows(&self, low: &mut [Element<F>], high: &mut [Element<F>], node: usize) {
        rows::forward(self.field, self.prime, Halves { low, high, node });
    }

    fn inverse_rows(&self, low: &mut [Element<F>], high: &mut [Element<F>], node: usize) {
        rows::inverse(self.field, self.prime, Halves { low, high, node });
    }

    fn unwrap(&self, low: &mut [Element<F>], high: &mut [Element<F>]) {
        rows::unwrap(self.field, low, high);
    }

    fn fold_left(&self, low: &mut [Element<F>], high: &mut [Element<F>], node: usize) {
        rows::fold_left(self.field, self.prime, Halves { low, high, node });
    }

    fn solve_low(&self, low: &mut [Element<F>], high: &mut [Element<F>], node: usize) {
        rows::solve_low(self.field, self.prime, Halves { low, high, node });
    }

    fn unfold_left(&self, low: &mut [Element<F>], high: &mut [Element<F>], node: usize) {
        rows::unfold_left(self.field, self.prime, Halves { low, high, node });
    }

    fn solve_left(&self, low: &mut [Element<F>], high: &mut [Element<F>], node: usize, tail: Tail) {
        rows::solve_left(self.field, self.prime, Halves { low, high, node }, tail);
    }
}
