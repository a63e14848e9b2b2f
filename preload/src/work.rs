//! What an entry point computes with: from C's pointers to a ring, scratch and slices.

use zpx::{MAX_LEN, Ring};

use crate::abi::{In, Out, Poly, array};
use crate::answer::{Arrays, Output, Polynomial};
use crate::cache::Cache;
use crate::loader::Helpers;
use crate::memory::{Block, zeros};
use crate::policy::Conditions;
use crate::refusal::{Refusal, Result, require};

/// One call that is being taken over.
pub struct Work<'a> {
    pub cache: &'a mut Cache,
    pub modulus: u64,
    pub conditions: Conditions,
    /// Whether FLINT will be run afterwards, into the same outputs.
    pub is_checked: bool,
    pub helpers: Option<&'a Helpers>,
}

impl Work<'_> {
    pub fn helpers(&self) -> Result<Helpers> {
        self.helpers.copied().ok_or(Refusal)
    }

    /// A ring for arrays of up to `longest` terms, and the scratch.
    pub fn ring(&mut self, longest: usize) -> Result<(&Ring<'_, u64>, &mut Block)> {
        self.cache.ring(self.modulus, longest, self.conditions)
    }

    /// Runs `compute` on `len` zeros, which become the new value of `out`.
    pub fn polynomial(
        &mut self,
        (out, len): (*mut Poly, usize),
        operands: &[&[u64]],
        compute: impl FnOnce(&Ring<'_, u64>, &mut Block, &mut [u64]) -> Result<()>,
    ) -> Result<Polynomial> {
        let helpers = self.helpers()?;
        let (ring, scratch) =
            self.ring(operands.iter().map(|operand| operand.len()).fold(len, usize::max))?;
        let mut terms = zeros(len)?;
        compute(ring, scratch, &mut terms)?;
        Ok(Polynomial { out, terms, helpers })
    }

    /// Runs `compute` on the caller's arrays. An output that overlaps another array is computed aside, so any
    /// aliasing works and a refusal leaves the inputs as they were.
    ///
    /// # Safety
    /// Each array holds its length, and no other thread uses an output or writes an input.
    #[inline]
    pub unsafe fn arrays<const O: usize, const I: usize, R>(
        &mut self,
        outputs: [(Out, usize); O],
        inputs: [(In, usize); I],
        compute: impl FnOnce(&Ring<'_, u64>, &mut Block, [&mut [u64]; O], [&[u64]; I]) -> Result<R>,
    ) -> Result<Arrays<O, R>> {
        let all = || outputs.iter().map(|&(start, len)| (start.cast_const(), len)).chain(inputs);
        let (longest, is_checked) = (all().map(|(_, len)| len).max().unwrap_or(0), self.is_checked);
        require(longest <= MAX_LEN)?;
        // SAFETY: the caller's promise, and an output that overlaps an input is not written until these are gone.
        let operands = inputs.map(|(start, len)| unsafe { array(start, len) });
        let (ring, scratch) = self.ring(longest)?;
        let mut placed = outputs.map(|(start, len)| Output { start, len, staged: None });
        for output in &mut placed {
            // It meets itself once, unless it is empty.
            let meetings = all().filter(|&other| overlap((output.start, output.len), other)).count();
            if is_checked || output.len == 0 || meetings > 1 {
                output.staged = Some(zeros(output.len)?);
            }
        }
        // SAFETY: the caller's promise, and no output that is written in place overlaps another array.
        let results = placed.each_mut().map(|output| unsafe { output.words() });
        let returned = compute(ring, scratch, results, operands)?;
        Ok(Arrays { outputs: placed, returned })
    }
}

fn overlap((first, first_len): (In, usize), (second, second_len): (In, usize)) -> bool {
    first < second.wrapping_add(second_len) && second < first.wrapping_add(first_len)
}
