//! What an entry point computes with: from C's pointers to a ring, scratch and slices.

use std::slice::IterMut;

use zpx::{Divisor, IntRing, MAX_LEN, Ring};

use super::answer::{Arrays, Output};
use super::cache::Cache;
use super::host::Definition;
use super::mapping::{Block, Plain};
use super::memory::{In, Out, array};
use super::policy::Conditions;
use super::refusal::{Refusal, Result, require};
use super::tables::Tables;

/// One call that is being taken over.
pub struct Work<'a> {
    tables: &'a mut Tables,
    scratch: &'a mut Block,
    pub stage: Stage<'a>,
    modulus: u64,
    conditions: Conditions,
    pub definition: Option<&'a Definition>,
}

/// Room for copies of operands, and for results that are not written in place. It lasts until the call ends.
pub struct Stage<'a> {
    unused: IterMut<'a, Block>,
    /// Whether the host will be run afterwards, into the same outputs.
    is_checked: bool,
}

impl<'a> Work<'a> {
    pub(super) fn new(
        cache: &'a mut Cache,
        modulus: u64,
        conditions: Conditions,
        definition: Option<&'a Definition>,
        is_checked: bool,
    ) -> Self {
        let Cache { tables, scratch, staging } = cache;
        Self {
            tables,
            scratch,
            stage: Stage { unused: staging.iter_mut(), is_checked },
            modulus,
            conditions,
            definition,
        }
    }

    /// A ring for arrays of up to `longest` terms, the scratch and the stage.
    pub fn ring(&mut self, longest: usize) -> Result<(&Ring<'_, u64>, &mut Block, &mut Stage<'a>)> {
        Ok((self.tables.ring(self.modulus, longest, self.conditions)?, self.scratch, &mut self.stage))
    }

    /// The same for integers.
    pub fn int_ring(&mut self, longest: usize) -> Result<(&IntRing<'_>, &mut Block, &mut Stage<'a>)> {
        Ok((self.tables.int_ring(longest)?, self.scratch, &mut self.stage))
    }

    /// A residue modulo `f`, which `compute` writes. The divisor stays prepared for later calls.
    pub fn modulo(
        &mut self,
        f: &[u64],
        longest: usize,
        compute: impl FnOnce(&Ring<'_, u64>, &Divisor<'_, u64>, &mut Block, &mut [u64]) -> Result<()>,
    ) -> Result<&'a [u64]> {
        let (ring, divisor) =
            self.tables.divisor((self.modulus, longest, self.conditions), f, self.scratch)?;
        let residue = self.stage.take(f.len() - 1)?;
        compute(ring, divisor, self.scratch, residue)?;
        Ok(residue)
    }

    /// [`Stage::arrays`], with a ring for the longest of them.
    ///
    /// # Safety
    /// That of [`Stage::arrays`], unless a length is past the limit.
    #[inline]
    pub unsafe fn arrays<const O: usize, const I: usize, R>(
        &mut self,
        outputs: [(Out, usize); O],
        inputs: [(In, usize); I],
        compute: impl FnOnce(&Ring<'_, u64>, &mut Block, [&mut [u64]; O], [&[u64]; I]) -> Result<R>,
    ) -> Result<Arrays<'a, O, R>> {
        let longest =
            outputs.iter().map(|output| output.1).chain(inputs.map(|input| input.1)).max().unwrap_or(0);
        require(longest <= MAX_LEN)?;
        let (ring, scratch, stage) = self.ring(longest)?;
        // SAFETY: the caller's promise.
        unsafe {
            stage.arrays(outputs, inputs, |results, operands| compute(ring, scratch, results, operands))
        }
    }
}

impl<'a> Stage<'a> {
    /// `len` words, which hold anything.
    pub fn take<T: Plain>(&mut self, len: usize) -> Result<&'a mut [T]> {
        Ok(self.unused.next().ok_or(Refusal)?.words_and_bytes(len, 0)?.0)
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
        compute: impl FnOnce([&mut [u64]; O], [&[u64]; I]) -> Result<R>,
    ) -> Result<Arrays<'a, O, R>> {
        let all = || outputs.iter().map(|&(start, len)| (start.cast_const(), len)).chain(inputs);
        // SAFETY: the caller's promise, and an output that overlaps an input is not written until these are gone.
        let operands = inputs.map(|(start, len)| unsafe { array(start, len) });
        let mut placed = outputs.map(|(start, len)| Output { start, len, staged: None });
        for output in &mut placed {
            // It meets itself once, unless it is empty.
            let meetings = all().filter(|&other| overlap((output.start, output.len), other)).count();
            if self.is_checked || output.len == 0 || meetings > 1 {
                output.staged = Some(self.take(output.len)?);
            }
        }
        // SAFETY: the caller's promise, and no output that is written in place overlaps another array.
        let results = placed.each_mut().map(|output| unsafe { output.words() });
        let returned = compute(results, operands)?;
        Ok(Arrays { outputs: placed, returned })
    }
}

fn overlap((first, first_len): (In, usize), (second, second_len): (In, usize)) -> bool {
    first < second.wrapping_add(second_len) && second < first.wrapping_add(first_len)
}
