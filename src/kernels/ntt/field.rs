//! What the transforms need of vector arithmetic modulo a prime.

use super::prime::{Prime, block_len, mirror};
use crate::base::FOR_SPEED;
use crate::base::word::Word;
use crate::simd::{Lanes, MAX_LANES, Pattern, pattern};

pub(crate) type Element<F> = <<F as Field>::Lanes as Lanes>::Element;
pub(crate) type Vector<F> = <<F as Field>::Lanes as Lanes>::Vector;
pub(crate) type Pair<F> = (Vector<F>, Vector<F>);

/// The ranges that a lazily reduced value can be in, from the smallest. Each field gives them its own limits.
#[derive(Clone, Copy)]
pub(crate) enum Bound {
    /// What sums and differences take, and products give.
    Tight,
    /// What an inverse transform takes and gives: tight, or up to 2p in floating point.
    Unsettled,
    /// What sums and differences give. Every stored value is in it.
    Loose,
}

/// For assertions: whether `data` is a whole number of vectors, all within `bound`.
#[inline(never)]
pub(super) fn all_within<F: Field>(field: F, data: &[Element<F>], bound: Bound) -> bool {
    kernel!(field.lanes(), {
        for vector in data.chunks_exact(F::LANES) {
            if !field.is_within(field.load(vector), bound) {
                return false;
            }
        }
        data.len().is_multiple_of(F::LANES)
    })
}

/// Reduction is lazy: a value is canonical, in [0, p), only at the end, and is tight or loose until then. See [`Bound`].
pub(crate) trait Field: Copy {
    type Lanes: Lanes;
    /// A constant factor for each lane.
    type Twiddle: Copy;
    /// The same field in lanes that can multiply two variables.
    type Products: Products<Lanes: Lanes<Element = Element<Self>>>;
    const LANES: usize = Self::Lanes::LANES;
    /// Whether two butterflies at once fit the registers.
    const INTERLEAVES: bool = Self::LANES > 1;
    /// Whether the transform takes one layer at a time. Two at a time need more registers and code than a small
    /// processor has.
    const PLAIN_LAYERS: bool = !FOR_SPEED && Self::LANES == 1;
    /// Whether a built-in prime can use this field. If not, the prime is the modulus itself, so inputs are canonical.
    const BUILT_IN: bool = true;
    /// Whether [`Products`] takes loose values as they are, so that `operand` changes nothing.
    const LOOSE_OPERANDS: bool = false;
    const BLOCK: usize = block_len(size_of::<Element<Self>>());
    /// Whether a vector holds two blocks, interleaved as [`Pairing`] says. Else it holds one, or part of one.
    const PAIRED: bool = Self::LANES > Self::BLOCK;

    fn lanes(self) -> Self::Lanes;
    /// For assertions: whether every lane is within `bound`.
    fn is_within(self, a: Vector<Self>, bound: Bound) -> bool;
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
        /// Loads words that may exceed the prime, and reduces them to tight. `entry` is the prime's `word_reducer`.
        fn reduce_words<W: Word>(self, from: &[W], entry: &u64) -> Vector<Self> {
            self.mul(self.lanes().load_words(from), self.twiddle(entry))
        }

        /// `mul`, except that it may leave junk in high bits that a later product ignores. Sums and differences pass the
        /// junk on, and `mask` clears it.
        fn unmasked_mul(self, a: Vector<Self>, factor: Self::Twiddle) -> Vector<Self> {
            self.mul(a, factor)
        }

        fn mask(self, a: Vector<Self>) -> Vector<Self> {
            a
        }

        /// `tighten`, at the places where the floating-point field can do without it. Its module has the proof.
        fn tighten_lazily(self, a: Vector<Self>) -> Vector<Self> {
            self.tighten(a)
        }

        /// Unsettled to tight. In integer lanes the two are the same.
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

/// How two blocks share a vector: they alternate, eight bytes at a time. So one load at an offset shifts both blocks, and
/// any 16 bytes have a factor from each. Of four neighbouring blocks, one vector has 0 and 2 and the next has 1 and 3.
pub(super) struct Pairing<F>(F);

impl<F: Field> Pairing<F> {
    const RUN: usize = 8 / size_of::<Element<F>>();

    /// The lane of this term of the first block. A term past the block's end is in one of the following vectors.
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
    /// Whether a sum has room for the products of two blocks. `finish` is told that such a sum is `long`.
    const LONG_SUMS: bool;

    fn empty_sum(self) -> Self::Sum;
    /// Adds `windows[0]` times a factor that is constant in each block. `windows[1]` starts one entry later: lanes that
    /// multiply only their even entries find the odd ones there.
    fn accumulate(self, sum: Self::Sum, windows: [Vector<Self>; 2], factor: Vector<Self>) -> Self::Sum;
    /// The same for a factor that differs from lane to lane.
    #[inline(always)]
    fn accumulate_each(self, sum: Self::Sum, a: Vector<Self>, b: Vector<Self>) -> Self::Sum {
        self.accumulate(sum, [a; 2], b)
    }
    /// Reduces a sum to tight.
    fn finish(self, sum: Self::Sum, long: bool) -> Vector<Self>;

    fn join(self, _: Self::Sum, _: Self::Sum) -> Self::Sum {
        unreachable!("only half sums are joined")
    }
}
