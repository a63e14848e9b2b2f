//! The second door to the coefficients: every loop over an array of them that a kernel does.
//!
//! An operation that takes linear time goes in runs, and the host may stop the call between two. The others are for short
//! arrays, and their callers count the work.

use super::Ring;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::base::{FOR_SPEED, audit};
use crate::kernels::Mode;
use crate::kernels::carryless::Carryless;
use crate::kernels::ntt::complete::{self, Node};
use crate::kernels::ntt::coset::CosetTables;
use crate::kernels::residues::{Ascent, Steps};

/// The entries in a run of residues, and in the shortest run of an extension's elements. A shorter array counts as part of its
/// caller's work.
const RUN: usize = 1 << 16;
const SHORTEST_RUN: usize = 1 << 8;
/// Sorting takes some steps for each entry, so its runs are shorter.
const SORTED_RUN: usize = RUN / 4;
/// A microcontroller's memory holds no array of several runs, so there the code for them is left out.
const HAS_RUNS: bool = usize::BITS == 64 || !cfg!(target_os = "none");

/// Up to this many terms, the value at one point is found before the lanes would be filled.
const FEW_TERMS: usize = 64;

/// The terms of a recurrence over an extension between two products. Each of them is reduced once for every later one.
const FIELD_RECURRENCE: usize = 16;

/// Which way a transform goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Forward,
    Inverse,
}

/// Calls the kernel of this name: the extension's if there is one, else that for residues.
macro_rules! kernel_of {
    ($rows:expr, $name:ident($($argument:expr),*)) => {
        match &$rows.0.extension {
            None => $rows.0.kernels.$name($($argument),*),
            Some(extension) => extension.$name($($argument),*),
        }
    };
}

/// A ring's operations on arrays. No operand is shorter than the output.
#[derive(Clone, Copy)]
pub(crate) struct Rows<'r, W: Word>(&'r Ring<'r, W>);

impl<W: Word> Ring<'_, W> {
    #[inline(always)]
    pub(crate) fn rows(&self) -> Rows<'_, W> {
        Rows(self)
    }
}

impl<W: Word> Rows<'_, W> {
    /// A power of two.
    #[inline(always)]
    pub fn run_len(self) -> usize {
        (RUN >> self.0.cost_log()).max(SHORTEST_RUN)
    }

    /// Calls `pass` on each run of `data` in turn, with the run's place in `data`.
    #[inline(always)]
    pub fn each_run<T>(self, data: &mut [T], mut pass: impl FnMut(&mut [T], usize)) -> Result<()> {
        if HAS_RUNS && data.len() > SHORTEST_RUN && data.len() > self.run_len() {
            return self.each_of_several_runs(data, &mut { pass });
        }
        pass(data, 0);
        Ok(())
    }

    #[cold]
    #[inline(never)]
    fn each_of_several_runs<T>(self, data: &mut [T], pass: &mut dyn FnMut(&mut [T], usize)) -> Result<()> {
        for (index, run) in data.chunks_mut(self.run_len()).enumerate() {
            self.0.host.ask()?;
            pass(run, index * self.run_len());
        }
        Ok(())
    }

    /// For step `index` of a loop that takes `width` entries at a time: asks the host once for each run.
    #[inline(always)]
    pub fn poll_step(self, index: usize, width: usize) -> Result<()> {
        let run_len = self.run_len();
        if HAS_RUNS && ((index * width) & (run_len - 1)) + width >= run_len {
            self.0.host.ask()
        } else {
            Ok(())
        }
    }

    /// In ascending order. A long array is cut at its median first, so that the call can stop between the parts.
    pub fn sort(self, data: &mut [W]) -> Result<()> {
        if !HAS_RUNS || data.len() <= SORTED_RUN {
            data.sort_unstable();
            return Ok(());
        }
        self.0.host.ask()?;
        let (low, _, high) = data.select_nth_unstable(data.len() / 2);
        self.sort(low)?;
        self.sort(high)
    }

    /// Merges `row` into `out`.
    #[inline]
    pub fn merge(self, out: &mut [W], mode: Mode, row: &[W]) -> Result<()> {
        self.each_run(out, move |out, start| kernel_of!(self, merge(out, mode, Some(&row[start..]))))
    }

    /// Merges `data` into itself.
    #[inline]
    pub fn merge_itself(self, data: &mut [W], mode: Mode) -> Result<()> {
        self.each_run(data, move |data, _| kernel_of!(self, merge(data, mode, None)))
    }

    #[inline]
    pub fn negate(self, data: &mut [W]) -> Result<()> {
        self.merge_itself(data, Mode::Negate)
    }

    #[inline]
    pub fn scale(self, data: &mut [W], factor: W) -> Result<()> {
        self.each_run(data, move |data, _| kernel_of!(self, scale(data, factor)))
    }

    /// Entry by entry.
    #[inline]
    pub fn mul(self, data: &mut [W], factors: &[W]) -> Result<()> {
        self.each_run(data, move |data, start| kernel_of!(self, mul(data, &factors[start..])))
    }

    #[cfg(feature = "capi")]
    pub fn square(self, data: &mut [W]) -> Result<()> {
        self.each_run(data, move |data, _| kernel_of!(self, square(data)))
    }

    /// Merges `row` times `factor` into `out`.
    #[cfg_attr(not(zpx_small), inline)]
    #[cfg_attr(zpx_small, inline(never))]
    pub fn add_multiple(self, out: &mut [W], mode: Mode, row: &[W], factor: W) -> Result<()> {
        self.each_run(out, move |out, start| kernel_of!(self, add_multiple(out, mode, &row[start..], factor)))
    }

    /// Adds Σ rows[i]·weights[i] to `out`.
    pub fn add_combination(self, out: &mut [W], rows: [&[W]; 3], weights: [W; 3]) -> Result<()> {
        self.each_run(out, move |out, start| {
            kernel_of!(self, add_combination(out, rows.map(|row| &row[start..]), weights))
        })
    }

    // Integers act through the prime field, whose elements are the same words in an extension.

    /// The images of the integers `first`, `first` + 1 and so on.
    #[inline]
    pub fn count_from(self, out: &mut [W], first: usize) -> Result<()> {
        self.each_run(out, move |out, start| self.0.kernels.count_from(out, first + start))
    }

    /// The images of 1, 3, 5 and so on, which are all below the characteristic.
    pub fn count_odd(self, out: &mut [W]) -> Result<()> {
        self.each_run(out, move |out, start| self.0.kernels.count_odd(out, 2 * start + 1))
    }

    /// Pairs each entry of `first` with half of that of `doubled`. Both hold images of integers.
    pub fn pair_with_halves(self, out: &mut [[W; 2]], first: &[W], doubled: &[W]) -> Result<()> {
        self.each_run(out, move |out, start| {
            self.0.kernels.pair_with_halves(out, &first[start..], &doubled[start..])
        })
    }

    /// Replaces each word by the image of the integer that it is.
    pub fn reduce(self, data: &mut [W]) -> Result<()> {
        self.each_run(data, move |data, _| self.0.kernels.reduce(data))
    }

    /// The images of signed integers.
    pub fn reduce_signed(self, out: &mut [W], integers: &[i64]) -> Result<()> {
        self.each_run(out, move |out, start| self.0.kernels.reduce_signed(out, &integers[start..]))
    }

    pub fn reverse(self, data: &mut [W]) {
        self.0.kernels.vectorised(
            #[inline(always)]
            || data.reverse(),
        );
    }

    /// Whether every word of the `inputs` is an element.
    #[inline(always)]
    pub fn are_elements<const N: usize>(self, inputs: [&[W]; N]) -> bool {
        self.0.kernels.all_up_to(inputs, self.0.largest, self.0.workers())
    }

    /// A long f is first reduced modulo x^k − `point`^k, for the k terms that the lanes hold.
    #[cfg_attr(not(zpx_small), inline(always))]
    pub fn value_at(self, f: &[W], point: W) -> W {
        if let Some(extension) = &self.0.extension {
            return extension.value_at(f, point);
        }
        let modulus = self.0.modulus;
        let mut folded = [W::ZERO; _];
        let mut terms = f;
        if !FOR_SPEED || f.len() > FEW_TERMS {
            let len = self.0.kernels.fold_at(&mut folded, f, |len| modulus.pow(point, len as u64));
            terms = &folded[..len];
        }
        if !FOR_SPEED {
            return terms.iter().rfold(W::ZERO, |value, &term| modulus.add(modulus.mul(value, point), term));
        }
        let mut value = [W::ZERO];
        self.0.kernels.tiny_values(&mut value, terms, &[point]);
        value[0]
    }

    /// Whether the ring's tables serve the bare transform of `len` terms.
    pub fn has_transform(self, len: usize) -> bool {
        len <= self.0.limit.max_size / 2 && self.0.own_prime().is_some()
    }

    /// That transform, in place.
    #[inline(always)]
    pub fn transform(self, data: &mut [W], direction: Direction) {
        audit::transform(data.len());
        match (self.0.own_prime(), direction) {
            (Some(prime), Direction::Forward) => complete::forward(prime, self.0.modulus, data),
            (Some(prime), Direction::Inverse) => complete::inverse(prime, self.0.modulus, data),
            (None, _) => unreachable!("only where `has_transform` holds"),
        }
    }

    /// The most points of a coset that gets tables, or 0.
    pub fn longest_coset(self) -> usize {
        if self.0.own_prime().is_some() { self.0.limit.max_size } else { 0 }
    }

    /// The transform of one node of a coset, in place.
    #[inline(always)]
    pub fn coset_transform(self, tables: &CosetTables<'_>, data: &mut [W], node: Node, direction: Direction) {
        audit::transform(data.len());
        match direction {
            Direction::Forward => complete::forward_node(&tables.forward, data, node),
            Direction::Inverse => complete::inverse_node(&tables.inverse, data, node),
        }
    }

    /// Whether Euclid's steps may run on words of 32 bits.
    pub fn are_narrow(self) -> bool {
        !self.0.is_extension() && self.0.units() < u32::MAX.into()
    }

    /// Runs Euclid's `steps`, whose rows have about `len` words of type `V`. Unless the rows [`Self::are_narrow`], that is `W`.
    #[inline(always)]
    pub fn run_steps<V: Word>(self, steps: &mut impl Steps<V>, len: usize) {
        match &self.0.extension {
            Some(extension) if const { V::BITS == W::BITS } => steps.run(extension),
            _ => self.0.kernels.run_steps(steps, len),
        }
    }

    /// The kernels on packed bits, for a ring of characteristic 2.
    #[inline(always)]
    pub fn carryless(self) -> Carryless {
        Carryless::of(self.0.kernels.native)
    }

    /// In a field of characteristic 2: the bits from one packed term to the next, which leave room for a product of two.
    #[inline(always)]
    pub fn slot_bits(self) -> usize {
        self.0.extension.as_ref().map_or(1, |extension| extension.field.slot_bits())
    }

    /// Packs `terms` into all of `words`.
    #[inline(always)]
    pub fn pack(self, words: &mut [u64], terms: &[W]) {
        match &self.0.extension {
            None => self.carryless().pack(words, terms, 0),
            Some(extension) => extension.pack(words, terms),
        }
    }

    /// Merges the terms of a packed product, from degree `start`, into `out`.
    #[inline(always)]
    pub fn unpack(self, out: &mut [W], mode: Mode, words: &[u64], start: usize) -> Result<()> {
        self.each_run(out, move |out, offset| match &self.0.extension {
            None => self.carryless().unpack(out, mode, words, start + offset),
            Some(extension) => extension.unpack(out, mode, words, start + offset),
        })
    }
}

impl<'r, W: Word> Rows<'r, W> {
    /// The tables for the n points shift·omega^i, if they get any.
    pub fn coset_tables(
        self,
        n: usize,
        omega: W,
        shift: W,
        memory: &mut Scratch<'r>,
    ) -> Result<Option<CosetTables<'r>>> {
        let prime = self.0.own_prime().filter(|_| (2..=self.longest_coset()).contains(&n));
        prime
            .map(|prime| {
                CosetTables::new(prime, n, [omega, shift].map(W::widen), memory, &|| self.0.host.ask())
            })
            .transpose()
    }
}

/// Gives `Rows` each of these kernels, under its own name. The kernel for residues says what it does.
macro_rules! kernels {
    ($(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        impl<W: Word> Rows<'_, W> {$(
            #[cfg_attr(not(zpx_small), inline(always))]
            pub fn $name(self, $($argument: $type),*) $(-> $result)? {
                kernel_of!(self, $name($($argument),*))
            }
        )*}
    };
}

// Quadratic algorithms.
kernels! {
    fn schoolbook(out: &mut [W], mode: Mode, a: &[W], b: &[W], start: usize);
    fn reversed_dot(a: &[W], b: &[W]) -> W;
    fn mul_matrix(out: &mut [W], weights: &[W], table: &[W], depth: usize);
    fn recur(data: &mut [W], b: &[W], factor: W, scales: &[W]);
    fn recur_root(root: &mut [W], a: &[W], factor: W);
    fn horner(values: &mut [W], f: &[W], points: &[W]);
    fn expand_roots(out: &mut [W], points: &[W]);
    fn power_sums(data: &mut [W], points: &[W]);
    fn shift_variable(data: &mut [W], shift: W);
}

/// The same for shortcuts that only residues have. Each has a limit, which says when it may be called, with the value that an
/// extension gives to rule that out.
macro_rules! shortcuts {
    ($(
        fn $limit:ident($($measure:ident: $measure_type:ty)?) -> $limit_type:ty = $otherwise:expr;
        $(for $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*
    )*) => {
        impl<W: Word> Rows<'_, W> {$(
            #[inline(always)]
            pub fn $limit(self, $($measure: $measure_type)?) -> $limit_type {
                if self.0.is_extension() { $otherwise } else { self.0.kernels.$limit($($measure)?) }
            }
            $(
                #[inline(always)]
                pub fn $name(self, $($argument: $type),*) $(-> $result)? {
                    debug_assert!(!self.0.is_extension());
                    self.0.kernels.$name($($argument),*)
                }
            )*
        )*}
    };
}

shortcuts! {
    fn recurrence_block() -> Option<usize> = Some(FIELD_RECURRENCE);
    fn unit_shift_len() -> usize = 0;

    fn subtree_words(points: usize) -> Option<usize> = None;
    for ascend_subtree(data: &mut [W], ascent: Ascent<'_, W>);
    for descend_subtree(data: &mut [W], levels: &[W]);

    fn tiny_len() -> usize = 0;
    for tiny_product(out: &mut [W], a: &[W], b: &[W]);
    for tiny_quotient(out: &mut [W], a: &[W], b: &[W], factor: W);
    for tiny_divrem(quotient: &mut [W], remainder: &mut [W], a: &[W], b: &[W], factor: W);

    fn tiny_steps() -> usize = 0;
    for tiny_values(values: &mut [W], f: &[W], points: &[W]);

    fn tiny_gcd_len() -> usize = 0;
    for tiny_gcd(out: &mut [W], a: &[W], b: &[W]) -> usize;
}
