//! Runs a conversion over many tiles: on the host's threads if it has any, and with a poll between rounds.

use crate::base::error::Result;
use crate::base::pool::MAX_TASKS;
use crate::base::scratch::{Scratch, array_bytes};
use crate::ring::plan::Host;

/// A task takes about this many products of words, which repays a call to a pool.
const TASK_WORK: usize = 1 << 18;

/// What one tile of a conversion takes.
pub(super) struct TileNeeds {
    /// Of the output.
    pub items: usize,
    /// Working memory, which serves one tile after another.
    pub words: usize,
    pub work: usize,
}

/// Converts the tiles from the given one on into its part of the output, with its own working memory.
type Conversion<'c> = dyn Fn(usize, &mut [u64], &mut [u64]) -> Result<()> + Sync + 'c;

struct Task<'a> {
    first_tile: usize,
    out: &'a mut [u64],
    words: &'a mut [u64],
    result: Result<()>,
}

/// It takes as many threads as the scratch has working memory for.
pub(super) fn convert_tiles(
    host: &Host<'_, u64>,
    out: &mut [u64],
    needs: TileNeeds,
    convert: &Conversion<'_>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scratch = &mut scratch.nested();
    let workers = host.threads().map(|threads| threads.workers);
    let task_bytes = array_bytes::<u64>(needs.words);
    let threads = workers.map_or(1, |workers| workers.threads).min(scratch.bytes_left() / task_bytes).max(1);
    let task_words = task_bytes / size_of::<u64>();
    let words = scratch.take_lines(threads * task_words)?;
    let task_tiles = TASK_WORK.div_ceil(needs.work);
    let task_items = task_tiles.saturating_mul(needs.items);

    let mut parts = out.chunks_mut(task_items).enumerate().peekable();
    while parts.peek().is_some() {
        let mut round = words.chunks_exact_mut(task_words).zip(&mut parts);
        let mut tasks: [Option<Task<'_>>; MAX_TASKS] = core::array::from_fn(|_| {
            let (words, (index, out)) = round.next()?;
            Some(Task { first_tile: index * task_tiles, out, words, result: Ok(()) })
        });
        let run = |_: usize, task: &mut Option<Task<'_>>| {
            if let Some(task) = task {
                task.result = convert(task.first_tile, task.out, task.words);
            }
        };
        match workers.filter(|_| tasks[1].is_some()) {
            Some(workers) => workers.each(&mut tasks[..threads], run),
            None => run(0, &mut tasks[0]),
        }
        tasks.iter().flatten().try_for_each(|task| task.result)?;
        host.poll(threads * TASK_WORK, scratch)?;
    }
    Ok(())
}
