//! The transform carried through to single values, or to the rows of a matrix, in place on the caller's words.

use super::butterflies::{load_row, store_row};
use super::field::{Element, Field};
use super::prime::{Prime, mirror};
use super::rows::halves;
use super::{MIN_SIZE, layers, with_field};
use crate::base::FOR_SPEED;
use crate::base::plain::cast_mut;
use crate::base::word::{Unsigned, Word};
use crate::kernels::{BACKWARD, FORWARD};
use crate::modular::Modulus;
use crate::modular::roots::UnitGroup;
use crate::simd::{Lanes, MAX_LANES, pattern};

/// The layers inside the leaves go over this many terms at a time, to stay in the cache.
const RUN: usize = 1024;

/// Where the ordinary layers stop if they cannot reach a row. Below it the two sides of a butterfly would share a vector, or the twiddle table
/// would be too short.
const fn leaf_len<F: Field>() -> usize {
    if F::BLOCK > 2 * F::LANES { F::BLOCK } else { 2 * F::LANES }
}

/// A node of the tree of moduli, as a matrix. Its transform stops at single rows.
#[derive(Clone, Copy)]
pub(crate) struct Node {
    pub index: usize,
    pub columns: usize,
}

impl Node {
    pub(super) const CYCLIC: Self = Self { index: 0, columns: 1 };

    /// Whether the ordinary layers cannot stop at a row, so that the last layers are inside the leaves. They can stop at a block,
    /// unless they would leave blocks paired.
    fn ends_inside<F: Field>(self) -> bool {
        self.columns < 2 * F::LANES && (F::PAIRED || self.columns != F::BLOCK)
    }

    /// The length of the parts that one pass splits `values` into, so that each is finished in the cache. `None` if the node is
    /// finished whole.
    fn part_len<F: Field>(self, values: &[Element<F>]) -> Option<usize> {
        let (len, leaf) = (values.len(), self.leaf::<F>());
        let parts = if layers::has_odd_depth(len, leaf) { 2 } else { 4 };
        (FOR_SPEED && !layers::is_cached(values) && len > leaf).then_some(len / parts)
    }

    /// Its descendants, where it is split into this many.
    fn parts(self, count: usize) -> impl Iterator<Item = Self> {
        (self.index * count..).map(move |index| Self { index, ..self })
    }

    /// Where the ordinary layers stop.
    fn leaf<F: Field>(self) -> usize {
        if self.ends_inside::<F>() { leaf_len::<F>() } else { self.columns }
    }
}

/// Whether a node may have this many columns, in any lanes.
pub(crate) fn takes_columns(columns: usize) -> bool {
    columns.is_power_of_two() || columns.is_multiple_of(2 * MAX_LANES)
}

/// `data[k]` becomes a(ω^bitreverse(k)). The length is a power of two that divides p − 1.
pub(crate) fn forward<W: Word>(prime: Prime<'_>, modulus: Modulus<W>, data: &mut [W]) {
    debug_assert!(data.len().is_power_of_two() && data.len().ilog2() <= modulus.two_adicity());
    if data.len() < MIN_SIZE {
        for layer in 0..data.len().ilog2() {
            short_layer(data, layer, &prime.constants.plain_twiddles[0], |x, y, w| {
                let y = modulus.mul(y, w);
                (modulus.add(x, y), modulus.sub(x, y))
            });
        }
        return;
    }
    forward_node(prime, data, Node::CYCLIC);
}

/// From the coefficients of each column to its values. `data` has at least `MIN_SIZE` words, and its rows are a power of two.
#[inline(never)]
pub(crate) fn forward_node<W: Word>(prime: Prime<'_>, data: &mut [W], node: Node) {
    with_field!(W, prime, |field| forward_in(field, prime, data, node));
}

/// Undoes [`forward`].
pub(crate) fn inverse<W: Word>(prime: Prime<'_>, modulus: Modulus<W>, data: &mut [W]) {
    debug_assert!(data.len().is_power_of_two() && data.len().ilog2() <= modulus.two_adicity());
    if data.len() < MIN_SIZE {
        for layer in (0..data.len().ilog2()).rev() {
            short_layer(data, layer, &prime.constants.plain_twiddles[1], |x, y, w| {
                (modulus.halve(modulus.add(x, y)), modulus.halve(modulus.mul(modulus.sub(x, y), w)))
            });
        }
        return;
    }
    inverse_node(prime, data, Node::CYCLIC);
}

/// Undoes [`forward_node`].
#[inline(never)]
pub(crate) fn inverse_node<W: Word>(prime: Prime<'_>, data: &mut [W], node: Node) {
    with_field!(W, prime, |field| inverse_in(field, prime, data, node));
}

fn forward_in<F: Field, W: Word>(field: F, prime: Prime<'_>, data: &mut [W], node: Node) {
    forward_lanes(field, prime, to_lanes(field, data), node);
    if !lanes_are_words::<F, W>() {
        to_words(field, data, None);
    }
}

fn inverse_in<F: Field, W: Word>(field: F, prime: Prime<'_>, data: &mut [W], node: Node) {
    let p = prime.constants.modulus;
    let bits = data.len().trailing_zeros() - node.columns.trailing_zeros();
    inverse_lanes(field, prime, to_lanes(field, data), node);
    to_words(field, data, Some(prime.entry(p - (p >> bits))));
}

/// Loose to canonical.
pub(super) fn forward_lanes<F: Field>(field: F, prime: Prime<'_>, values: &mut [Element<F>], node: Node) {
    if let Some(len) = node.part_len::<F>(values) {
        layers::forward_to(field, prime, values, node.index, len);
        for (node, values) in node.parts(values.len() / len).zip(values.chunks_exact_mut(len)) {
            forward_lanes(field, prime, values, node);
        }
        return;
    }
    layers::forward_to(field, prime, values, node.index, node.leaf::<F>());
    if node.ends_inside::<F>() {
        last_layers::<F, FORWARD>(field, prime, values, node);
        transpose_leaves(field, values, node.columns);
    }
    // The last layers leave a single column canonical.
    if node.columns > 1 {
        kernel!(field.lanes(), {
            for vector in values.chunks_exact_mut(F::LANES) {
                field.store(vector, field.canonical(field.tighten(field.load(vector))));
            }
        });
    }
}

/// Undoes [`forward_lanes`] but for a factor of the number of rows, tight to unsettled.
pub(super) fn inverse_lanes<F: Field>(field: F, prime: Prime<'_>, values: &mut [Element<F>], node: Node) {
    if node.ends_inside::<F>() {
        transpose_leaves(field, values, leaf_len::<F>() / node.columns);
        last_layers::<F, BACKWARD>(field, prime, values, node);
    }
    layers::inverse_from(field, prime, values, node.index, node.leaf::<F>());
}

/// Transposes each leaf, as a matrix of this many `rows`. After the layers inside it, a leaf has a row for each column of the data.
fn transpose_leaves<F: Field>(field: F, data: &mut [Element<F>], rows: usize) {
    let leaf = leaf_len::<F>();
    if rows == 1 || rows == leaf {
        return;
    }
    debug_assert!(leaf == 2 * F::LANES);
    let source =
        |place: usize| ((place & (rows - 1)) * (leaf >> rows.ilog2()) + (place >> rows.ilog2())) as u32;
    let [first, second] =
        [0, F::LANES].map(|offset| core::array::from_fn(|lane| source(offset + lane % F::LANES)));
    kernel!(field.lanes(), {
        for leaf in data.chunks_exact_mut(leaf) {
            let pair = load_row(field, leaf, F::LANES);
            store_row(
                field,
                leaf,
                F::LANES,
                [field.lanes().permute(pair, &first), field.lanes().permute(pair, &second)],
            );
        }
    });
}

fn lanes_are_words<F: Field, W: Word>() -> bool {
    W::BITS == Element::<F>::BITS && lanes_are_integers::<F>()
}

pub(super) fn lanes_are_integers<F: Field>() -> bool {
    F::Lanes::element(1) == Element::<F>::ONE
}

fn short_layer<W: Word>(data: &mut [W], layer: u32, twiddles: &[u64], butterfly: impl Fn(W, W, W) -> (W, W)) {
    for (node, &twiddle) in data.chunks_exact_mut(data.len() >> layer).zip(twiddles) {
        let (low, high) = halves(node);
        for (x, y) in low.iter_mut().zip(high) {
            (*x, *y) = butterfly(*x, *y, W::truncate(twiddle));
        }
    }
}

/// The words' memory as that many lanes. A lane is never larger than a word, so they fit at its start.
fn elements<E: Word, W: Word>(data: &mut [W]) -> &mut [E] {
    let len = data.len();
    &mut cast_mut(data)[..len]
}

fn to_lanes<F: Field, W: Word>(field: F, data: &mut [W]) -> &mut [Element<F>] {
    let words = &mut *data;
    if !lanes_are_words::<F, W>() {
        kernel!(field.lanes(), {
            for offset in (0..words.len()).step_by(F::LANES) {
                let vector = field.lanes().load_words(&words[offset..]);
                field.store(&mut cast_mut(words)[offset..], vector);
            }
        });
    }
    elements(data)
}

/// Turns lanes back into words, in place. They are canonical, or else loose and to be multiplied by the entry `scale`.
fn to_words<F: Field, W: Word>(field: F, data: &mut [W], scale: Option<u64>) {
    kernel!(field.lanes(), {
        let factor = field.twiddle(&scale.unwrap_or(0));
        // Downwards, so that no word overwrites a lane that is still to be read.
        for index in (0..data.len() / F::LANES).rev() {
            let vector = field.load(&cast_mut(data)[index * F::LANES..]);
            let value = if scale.is_some() { field.canonical(field.mul(vector, factor)) } else { vector };
            field.lanes().store_words(&mut data[index * F::LANES..], value);
        }
    });
}

/// The layers inside the leaves, above single rows: loose to loose, or with one column to canonical. The inverse is tight to tight.
fn last_layers<F: Field, const INVERSE: bool>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: Node,
) {
    let first_leaf = node.index * (data.len() / leaf_len::<F>());
    kernel!(field.lanes(), {
        for (number, run) in data.chunks_mut(RUN).enumerate() {
            let first = Node { index: first_leaf + number * (RUN / leaf_len::<F>()), ..node };
            if const { F::LANES == 1 } {
                for step in 0..leaf_len::<F>().ilog2() {
                    run_layer::<F, INVERSE>(field, prime, run, first, step);
                }
            } else {
                // Written out, so that each layer's shuffles are constants.
                run_layer::<F, INVERSE>(field, prime, run, first, 0);
                run_layer::<F, INVERSE>(field, prime, run, first, 1);
                if const { leaf_len::<F>() > 4 } {
                    run_layer::<F, INVERSE>(field, prime, run, first, 2);
                }
                if const { leaf_len::<F>() > 8 } {
                    run_layer::<F, INVERSE>(field, prime, run, first, 3);
                }
                if const { leaf_len::<F>() > 16 } {
                    run_layer::<F, INVERSE>(field, prime, run, first, 4);
                }
            }
        }
    });
}

/// The `step`-th of those layers, in a run whose `first` leaf is that node.
#[inline(always)]
fn run_layer<F: Field, const INVERSE: bool>(
    field: F,
    prime: Prime<'_>,
    run: &mut [Element<F>],
    first: Node,
    step: u32,
) {
    let leaf = const { leaf_len::<F>() };
    let nodes = if INVERSE { leaf >> (step + 1) } else { 1 << step };
    if nodes * first.columns >= leaf {
        return;
    }
    for (data, index) in run.chunks_exact_mut(leaf).zip(first.index..) {
        leaf_layer::<F, INVERSE>(field, prime, data, index, nodes);
    }
}

/// One layer of the `index`-th leaf, at the level where it has `nodes` nodes.
///
/// Those nodes are interleaved term by term. So the leaf's two halves are the two sides of the butterflies, and the
/// twiddles repeat along them. The results are stored with the two halves interleaved, which is the same layout for the
/// next layer. After the last layer it is the natural order.
#[inline(always)]
fn leaf_layer<F: Field, const INVERSE: bool>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    index: usize,
    nodes: usize,
) {
    let lanes = field.lanes();
    let count = const { leaf_len::<F>() / F::LANES / 2 };
    // Past the table's end, a twiddle is a product of two.
    let first = nodes * if INVERSE { mirror(index) } else { index };
    let far = first >> prime.table_len().trailing_zeros();
    let entries = match far {
        0 => prime.run::<INVERSE>(index, nodes),
        _ => &prime.twiddles[first & (prime.table_len() - 1)..][..MAX_LANES],
    };
    let far = (far > 0).then_some(&prime.constants.far_twiddles[far % 4]);
    // The inverse's entries come last to first.
    let cycles = pattern!(5, |level, lane| (if INVERSE { !lane } else { lane }) % (1 << level) % F::LANES);
    let mut old = [Element::<F>::ZERO; 2 * MAX_LANES];
    old[..data.len()].copy_from_slice(data);
    for place in (0..count).map(|place| place * F::LANES) {
        let skipped = if INVERSE { !place } else { place } % nodes / F::LANES * F::LANES;
        let twiddle = field.twiddles(&entries[skipped..], &cycles[nodes.trailing_zeros() as usize]);
        if const { INVERSE } {
            let pair = load_row(field, &old[2 * place..], F::LANES);
            let sides = pattern!(2, |side, lane| 2 * lane + side);
            let (x, mut y) =
                field.inverse(lanes.permute(pair, &sides[0]), lanes.permute(pair, &sides[1]), twiddle);
            if let Some(far) = far {
                y = field.mul(y, field.twiddle(far));
            }
            store_row(field, &mut data[place..], count * F::LANES, [x, y]);
        } else {
            let [x, mut y] = load_row(field, &old[place..], count * F::LANES);
            if let Some(far) = far {
                y = field.mul(y, field.twiddle(far));
            }
            let (mut x, mut y) = field.forward(x, y, twiddle);
            if nodes == count * F::LANES {
                (x, y) = (field.canonical(field.tighten(x)), field.canonical(field.tighten(y)));
            }
            let [first, second] = pattern!(2, |half, lane| (lane + half * F::LANES) / 2
                + (lane + half * F::LANES) % 2 * F::LANES);
            store_row(
                field,
                &mut data[2 * place..],
                F::LANES,
                [lanes.permute([x, y], first), lanes.permute([x, y], second)],
            );
        }
    }
}
