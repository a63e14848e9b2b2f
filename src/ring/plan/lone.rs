//! Plans for a lone product, which is one whose spectra are not kept. Its memory follows its length instead of doubling with the size.
//!
//! On one thread the primes take turns. Each needs the whole size only during its turn, and then keeps just the terms that are
//! wanted. The short operand is its own residue at every node that holds it, so it is transformed for one such node at a time.

use super::{Kind, Other, Plan};
use crate::base::FOR_SPEED;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::kernels::ntt::MIN_SIZE;

/// Shorter nodes save too little memory to repay their calls.
const LEAST_NODE: usize = 4096;

/// The lengths that decide the memory of a lone product.
#[derive(Clone, Copy)]
pub(crate) struct Lone {
    /// The transform's size is the least power of two that holds this.
    pub least_size: usize,
    /// No term from this degree on is wanted.
    pub end: usize,
    /// The terms of the short operand.
    pub short: usize,
}

impl Lone {
    pub fn size(self) -> usize {
        self.least_size.max(MIN_SIZE).next_power_of_two()
    }

    /// Given the bytes of a term of a spectrum, and whether the primes are sure to take turns.
    pub fn bytes(self, term_bytes: usize, takes_turns: bool) -> usize {
        let size = self.size();
        if !(FOR_SPEED && takes_turns) {
            return size.saturating_mul(2 * term_bytes);
        }
        // Narrower lanes take less than is counted here.
        let lane_bytes = term_bytes.min(size_of::<u64>());
        let kept = self.end.next_multiple_of(MIN_SIZE) * (term_bytes - lane_bytes);
        kept + (size + node_size(size, self.short)) * lane_bytes
    }
}

/// The size of the nodes at which a short operand is transformed.
fn node_size(size: usize, short: usize) -> usize {
    short.max(LEAST_NODE).next_power_of_two().min(size)
}

impl<W: Word> Plan<'_, W> {
    fn takes_turns(&self) -> bool {
        FOR_SPEED && matches!(self.kind, Kind::Serial)
    }

    /// The plan for one [`Self::convolve`] by terms or by the operand itself, of which only degrees below `end` are merged.
    #[inline(always)]
    pub fn lone(self, end: usize) -> Self {
        if !self.takes_turns() {
            return self;
        }
        let stride = self.words(end.next_multiple_of(MIN_SIZE));
        Self { stride, spectrum_len: (self.count - 1) * stride + self.part_len(), ..self }
    }

    /// A second factor, with the memory to transform it in.
    #[inline(always)]
    pub fn terms<'o, 's: 'o>(&self, short: &'o [W], scratch: &mut Scratch<'s>) -> Result<Other<'o, W>> {
        let len = if self.takes_turns() {
            self.words(node_size(self.size, short.len()))
        } else {
            self.spectrum_len
        };
        Ok(Other::Terms(short, scratch.take_lines(len)?))
    }

    /// Visits the index and the plan of each node at which a `short` operand is transformed, as far as values are computed.
    #[inline(always)]
    pub(super) fn for_each_node(&self, short: usize, mut visit: impl FnMut(usize, &Self)) {
        if !FOR_SPEED {
            return visit(0, self);
        }
        let size = node_size(self.size, short);
        let first = self.node << (self.size.trailing_zeros() - size.trailing_zeros());
        for index in 0..self.len.div_ceil(size) {
            visit(
                index,
                &Self { node: first + index, size, len: (self.len - index * size).min(size), ..*self },
            );
        }
    }
}
