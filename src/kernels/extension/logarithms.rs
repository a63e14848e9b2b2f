//! Small fields of odd characteristic, by tables of logarithms. A product is a sum of logarithms, and a sum takes Zech's
//! logarithm: g^a + g^b = g^a·(1 + g^(b − a)).

use core::array::from_fn;
use core::hint::select_unpredictable;

use super::Field;
use super::arithmetic::{Arithmetic, first_words, store_words};
use crate::base::word::Word;
use crate::kernels::Mode;

/// Each of the tables has an entry of 16 bits for each element.
pub(crate) const LOGARITHM_TABLES: usize = 3;
/// The tables are filled with this many powers at a time.
const POWERS_AT_ONCE: usize = 64;

impl<'a> Field<'a> {
    /// The same field with tables in `memory`, which has `LOGARITHM_TABLES` entries for each element.
    pub fn with_logarithms<W: Word>(self, generator: W, memory: &'a mut [u16]) -> Self {
        let size = memory.len() / LOGARITHM_TABLES;
        let (powers, rest) = memory.split_at_mut(size);
        let (logs, successors) = rest.split_at_mut(size);
        let mut run = [W::ONE; POWERS_AT_ONCE];
        (1..run.len()).for_each(|index| run[index] = self.product(run[index - 1], generator));
        let step = self.product(run[POWERS_AT_ONCE - 1], generator);
        for powers in powers.chunks_mut(POWERS_AT_ONCE) {
            powers.iter_mut().zip(run).for_each(|(power, word)| *power = word.widen() as u16);
            self.scale(&mut run, step);
        }
        powers[size - 1] = 0;
        powers.iter().enumerate().for_each(|(log, &power)| logs[usize::from(power)] = log as u16);
        let prime = self.constants.prime as u16;
        for (successor, &power) in successors.iter_mut().zip(&*powers) {
            // Adding 1 changes only the lowest digit.
            let next = if (power + 1).is_multiple_of(prime) { power + 1 - prime } else { power + 1 };
            *successor = logs[usize::from(next)];
        }
        Self { logarithms: memory, ..self }
    }
}

/// `L` elements as their logarithms, which are below q − 1. That number itself stands for the element 0.
#[derive(Clone, Copy)]
pub(super) struct Logarithms<'a, const L: usize> {
    powers: &'a [u16],
    logs: &'a [u16],
    /// The logarithm of 1 more than each power.
    successors: &'a [u16],
}

impl<'a, const L: usize> Logarithms<'a, L> {
    inline_always! {
        pub fn new(field: &Field<'a>) -> Self {
            let size = field.logarithms.len() / LOGARITHM_TABLES;
            let table = |index: usize| &field.logarithms[index * size..][..size];
            Self { powers: table(0), logs: table(1), successors: table(2) }
        }

        fn zero(self) -> usize {
            self.powers.len() - 1
        }

        /// Modulo q − 1, of a number below twice that.
        fn wrapped(self, log: usize) -> usize {
            log.min(log.wrapping_sub(self.zero()))
        }

        fn times(self, a: usize, b: usize) -> usize {
            select_unpredictable(a.max(b) == self.zero(), self.zero(), self.wrapped(a + b))
        }

        fn plus(self, a: usize, b: usize) -> usize {
            let (least, greatest) = (a.min(b), a.max(b));
            let sum = self.times(least, self.successors[greatest - least].into());
            select_unpredictable(greatest == self.zero(), least, sum)
        }

        /// Of an element that is not zero.
        pub fn inverse(self, a: u64) -> u64 {
            self.powers[self.wrapped(self.zero() - usize::from(self.logs[a as usize]))].into()
        }
    }
}

impl<const L: usize> Arithmetic for Logarithms<'_, L> {
    const LANES: usize = L;
    type Elements = [usize; L];
    /// It is always reduced.
    type Sum = [usize; L];

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R { kernel() }
        fn splat<W: Word>(self, word: W) -> [usize; L] { [self.logs[word.widen() as usize].into(); L] }
        fn empty_sum(self) -> [usize; L] { [self.zero(); L] }
        fn reduce(self, sum: &mut [usize; L]) -> [usize; L] { *sum }

        fn load<W: Word>(self, words: &[W]) -> [usize; L] {
            let words: [u64; L] = first_words(words);
            from_fn(|lane| self.logs[words[lane] as usize].into())
        }

        fn store<W: Word>(self, words: &mut [W], elements: &[usize; L]) {
            store_words::<W, L>(words, &from_fn(|lane| self.powers[elements[lane]].into()));
        }

        fn merge(self, old: &mut [usize; L], mode: Mode, value: &[usize; L]) {
            // −1 is halfway round.
            let sign = if mode.adds() { 0 } else { self.zero() / 2 };
            self.add_product(old, value, &[sign; L]);
        }

        fn add_product(self, sum: &mut [usize; L], a: &[usize; L], b: &[usize; L]) {
            for lane in 0..L {
                sum[lane] = self.plus(sum[lane], self.times(a[lane], b[lane]));
            }
        }

        fn mul(self, a: &[usize; L], b: &[usize; L]) -> [usize; L] {
            from_fn(|lane| self.times(a[lane], b[lane]))
        }
    }
}
