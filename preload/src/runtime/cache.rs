//! The memory that one call works in, and what is kept of it for the next.

use super::mapping::Block;
use super::tables::Tables;

/// The most arrays that one call copies or computes aside.
const STAGED_ARRAYS: usize = 3;
/// What a cache keeps of scratch and staged arrays between calls. A call that needs more maps it, and gives it back.
const KEPT_SCRATCH_BYTES: usize = 64 << 20;

#[derive(Default)]
pub struct Cache {
    pub tables: Tables,
    pub scratch: Block,
    pub staging: [Block; STAGED_ARRAYS],
}

impl Cache {
    /// Gives back what is too much to keep.
    pub fn trim(&mut self) {
        self.tables.trim();
        let is_full =
            self.scratch.len() + self.staging.iter().map(Block::len).sum::<usize>() > KEPT_SCRATCH_BYTES;
        let mut room = KEPT_SCRATCH_BYTES;
        for block in [&mut self.scratch].into_iter().chain(&mut self.staging) {
            // What an earlier, longer call has left must not crowd out the blocks that each later call needs.
            let is_left_over = block.was_oversized();
            match room.checked_sub(block.len()) {
                Some(rest) if !(is_full && is_left_over) => room = rest,
                _ => block.release(),
            }
        }
    }

    /// Gives back everything, whatever state a call has left it in.
    pub fn release(&mut self) {
        self.tables.release();
        self.scratch.release();
        self.staging.iter_mut().for_each(Block::release);
    }
}
