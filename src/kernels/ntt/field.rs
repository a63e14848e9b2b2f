//! What the transforms need of vector arithmetic modulo a prime.

use super::prime::{Prime, block_len, mirror};
use crate::base::FOR_SPEED;
use crate::base::word::Word;
use crate::simd::{Lanes, MAX_LANES, Pattern, pattern};

pub(crate) type Element<F> = <<F as Field>::Lanes as Lanes>::Element;
pub(crate) type Vector<F> = <<F as Field>::Lanes as Lanes>::Vector;
pub(crate) type Pair<F> = (Vector<F>, Vector<F>);

/// Reduction is lazy. Each field defines three nested ranges: canonical, [0, p); tight, which sums and
/// inverse butterflies take; and loose, which holds every stored value.
pub(crate) trait Field: Copy {
    type Lanes: Lanes;
    /// A constant factor for each lane.
    type Twiddle: Copy;
    /// The same field in lanes that can multiply two variables.
    type Products: Products<Lanes: Lanes<Element = Element<Self>>>;
    const LANES: usize = Self::Lanes::LANES;
    /// Whether two butterflies at once fit the registers.
    const INTERLEAVES: bool = Self::LANES > 1;
    /// Whether the transform takes one layer at a time: two overflow a small processor's registers, and its memory for code.
    const PLAIN_LAYERS: bool = !FOR_SPEED && Self::LANES == 1;
    /// Whether a built-in prime can have this field. Any other's prime is the modulus, so its inputs are canonical.
    const BUILT_IN: bool = true;
    /// Whether `operand` changes nothing.
    const LOOSE_OPERANDS: bool = false;
    const BLOCK: usize = block_len(size_of::<Element<Self>>());
    /// Whether a vector holds two blocks, interleaved as [`Pairing`] says. Else it holds one, or part of one.
    const PAIRED: bool = Self::LANES > Self::BLOCK;

    fn lanes(self) -> Self::Lanes;
    /// From an entry that [`Encoding::entry`](super::prime::Encoding::entry) made.
    fn twiddle(self, entry: &u64) -> Self::Twiddle;
    /// Lane i takes entry `sources[i]`, which is below `LANES`. That many entries exist.
    fn twiddles(self, entries: &[u64], sources: &Pattern) -> Self::Twiddle;
    /// Loose to tight.
    fn tighten(self, a: Vector<Self>) -> Vector<Self>;
    /// Tight to canonical.
    fn canonical(self, a: Vector<Self>) -> Vector<Self>;
    /// Tight to loose.
    fn add(self, a: Vector<Self>, b: Vector<Self>) -> Vector<Self>;
    /// Tight to loose.
    fn sub(self, a: Vector<Self>, b: Vector<Self>) -> Vector<Self>;
    /// Loose to tight.
    fn mul(self, a: Vector<Self>, factor: Self::Twiddle) -> Vector<Self>;
    fn products(self) -> Self::Products;
    /// Loose to a range that [`Products`] takes.
    fn operand(self, a: Vector<Self>) -> Vector<Self>;
    /// A loose value times `factor`, and the negative of that, as operands.
    fn twist(self, a: Vector<Self>, factor: Self::Twiddle) -> [Vector<Self>; 2];

    inline_always! {
        /// Any words that the prime's set serves, to tight. `entry` is the prime's `word_reducer`.
        fn reduce_words<W: Word>(self, from: &[W], entry: &u64) -> Vector<Self> {
            self.mul(self.lanes().load_words(from), self.twiddle(entry))
        }

        /// `mul`, but for any bits that products ignore. Sums and differences carry those along, and `mask` clears them.
        fn unmasked_mul(self, a: Vector<Self>, factor: Self::Twiddle) -> Vector<Self> {
            self.mul(a, factor)
        }

        fn mask(self, a: Vector<Self>) -> Vector<Self> {
            a
        }

        /// `tighten` where a field with room to spare may skip it: see its own range proof.
        fn tighten_lazily(self, a: Vector<Self>) -> Vector<Self> {
            self.tighten(a)
        }

        /// `tighten` of an inverse transform's value, where that is not tight already.
        fn settle(self, a: Vector<Self>) -> Vector<Self> {
            a
        }

        fn load(self, from: &[Element<Self>]) -> Vector<Self> {
            self.lanes().load(from)
        }

        fn store(self, to: &mut [Element<Self>], vector: Vector<Self>) {
            self.lanes().store(to, vector);
        }

        fn add_sub(self, a: Vector<Self>, b: Vector<Self>) -> Pair<Self> {
            (self.add(a, b), self.sub(a, b))
        }

        /// (x + w·y, x − w·y), loose to loose.
        fn forward(self, x: Vector<Self>, y: Vector<Self>, w: Self::Twiddle) -> Pair<Self> {
            self.add_sub(self.tighten(x), self.mul(y, w))
        }

        /// (x + y, (y − x)·w), where w is −1 over the forward twiddle. Tight to tight.
        fn inverse(self, x: Vector<Self>, y: Vector<Self>, w: Self::Twiddle) -> Pair<Self> {
            (self.tighten(self.add(x, y)), self.mul(self.sub(y, x), w))
        }

        /// One of the first two entries for each block of a vector. An inverse transform takes them in reverse order.
        fn paired_twiddle<const INVERSE: bool>(self, entries: &[u64]) -> Self::Twiddle {
            let mut padded = [0; MAX_LANES];
            padded[..2].copy_from_slice(&entries[..2]);
            self.twiddles(&padded, pattern!(|lane| Pairing::<Self>::block(lane) ^ INVERSE as usize))
        }

        fn forward_twiddle(self, prime: Prime<'_>, node: usize) -> Self::Twiddle {
            self.twiddle(&prime.twiddles[node])
        }

        fn inverse_twiddle(self, prime: Prime<'_>, node: usize) -> Self::Twiddle {
            self.twiddle(if node == 0 { prime.constants.minus_one() } else { &prime.twiddles[mirror(node)] })
        }
    }
}

/// The order of two blocks in a vector: they alternate eight bytes at a time. So a load from further on rotates both,
/// and one of 16 bytes brings a factor for each. Of four blocks, one vector has the even ones and the next the odd ones.
pub(super) struct Pairing<F>(F);

impl<F: Field> Pairing<F> {
    const RUN: usize = 8 / size_of::<Element<F>>();

    /// Where the first block has this term. It goes on into the vectors that follow.
    pub const fn place(term: usize) -> usize {
        term + term / Self::RUN * Self::RUN
    }

    pub const fn lane(block: usize, term: usize) -> usize {
        Self::place(term) + block * Self::RUN
    }

    pub const fn block(lane: usize) -> usize {
        lane / Self::RUN % 2
    }

    pub const fn term(lane: usize) -> usize {
        lane / (2 * Self::RUN) * Self::RUN + lane % Self::RUN
    }
}

/// Products of two variable operands. They come out divided by the prime's `radix`.
pub(crate) trait Products: Field {
    type Sum: Copy;
    /// Whether a sum holds only half of a block's products. Then `join` adds the halves.
    const HALF_SUMS: bool = false;
    /// Whether a sum holds the products of two blocks. It is then `long`.
    const LONG_SUMS: bool;

    fn empty_sum(self) -> Self::Sum;
    /// Adds the first of two windows, which start one entry apart, times a factor that is constant in each block.
    fn accumulate(self, sum: Self::Sum, windows: [Vector<Self>; 2], factor: Vector<Self>) -> Self::Sum;
    /// To tight.
    fn finish(self, sum: Self::Sum, long: bool) -> Vector<Self>;

    fn join(self, _: Self::Sum, _: Self::Sum) -> Self::Sum {
        unreachable!("only half sums are joined")
    }
}
