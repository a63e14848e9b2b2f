//! An exponent of many limbs, read from the top in sliding windows.

use crate::base::slices::trim;

/// The odd values of the widest window.
pub(crate) const ODD_POWERS: usize = 8;

/// The bits that are still to be taken.
#[derive(Clone, Copy)]
pub(crate) struct Exponent<'a> {
    /// The least significant first, trimmed.
    pub limbs: &'a [u64],
    left: u64,
}

impl<'a> Exponent<'a> {
    pub fn new(limbs: &'a [u64]) -> Self {
        let limbs = trim(limbs);
        Self {
            limbs,
            left: limbs.last().map_or(0, |top| 64 * limbs.len() as u64 - u64::from(top.leading_zeros())),
        }
    }

    pub fn bits(&self) -> u64 {
        self.left
    }

    fn bit(&self, index: u64) -> usize {
        (self.limbs[(index / 64) as usize] >> (index % 64) & 1) as usize
    }

    /// Takes one zero, or up to `width` bits that start and end with a one. Returns their value and their number.
    pub fn next_window(&mut self, width: u64) -> (usize, u64) {
        let top = self.left - 1;
        let lowest =
            (self.left.saturating_sub(width)..top).find(|&index| self.bit(index) & self.bit(top) == 1);
        self.left = lowest.unwrap_or(top);
        ((self.left..=top).rev().fold(0, |digit, index| 2 * digit + self.bit(index)), top + 1 - self.left)
    }
}
