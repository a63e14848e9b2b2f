//! One prime's twiddle table and constants.

use crate::base::error::Result;
use crate::base::plain::Plain;
use crate::base::scratch::{Scratch, array_bytes};
use crate::base::slices::zero_past;
use crate::kernels::MAX_PRIMES;
use crate::modular::float::{FLOAT_BITS, float_bits, float_reciprocal};
use crate::modular::montgomery::Montgomery;
use crate::modular::roots::UnitGroup;
use crate::modular::{Modulus, word_inverse};
use crate::simd::{LIMB_BITS, MAX_LANES, Native};

/// The least length of a table, if the prime has the roots.
pub(crate) const MIN_TABLE_LEN: usize = 32;
/// For this many nodes, [`Constants`] also has the inverse twiddles, and both kinds as plain residues.
pub(crate) const FIRST_NODES: usize = 16;

pub(crate) const BLOCK_BYTES: usize = 32;

pub(crate) const fn block_len(element_bytes: usize) -> usize {
    BLOCK_BYTES / element_bytes
}

/// The node whose twiddle is −1 over that of a non-zero `node`: its mirror image in its level of the tree.
#[inline(always)]
pub(crate) fn mirror(node: usize) -> usize {
    node ^ ((1 << (node | 1).ilog2()) - 1)
}

/// Whether the built-in 50-bit primes can be needed. With 32-bit words and addresses, the 30-bit ones cover every length.
pub(crate) const fn has_50_bit_primes<W>() -> bool {
    size_of::<W>() == 8 || usize::BITS == 64
}

/// On bare metal the kernels for two spare bits are not worth their code.
pub(crate) const MAX_SPARE: u32 = if cfg!(target_os = "none") { 1 } else { 2 };

/// The lanes that a prime's residues live in. `spare` counts the unused high bits, up to `MAX_SPARE`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Encoding {
    Int32 { spare: u8 },
    Int64 { spare: u8 },
    Float,
    OneLimb,
    TwoLimbs { spare: u8 },
}

impl Encoding {
    pub fn of(prime: u64, native: Option<Native>) -> Self {
        let zeros = prime.leading_zeros();
        let limbs = native.is_some_and(Native::has_limbs);
        let spare = (zeros % 32).min(MAX_SPARE) as u8;
        match 64 - zeros {
            0..=32 => Self::Int32 { spare },
            33..=FLOAT_BITS if limbs => Self::OneLimb,
            33..=FLOAT_BITS if native.is_some() => Self::Float,
            _ if limbs => Self::TwoLimbs { spare },
            _ => Self::Int64 { spare },
        }
    }

    /// A product of two variables comes out divided by this power of two.
    fn radix_bits(self) -> u32 {
        match self {
            Self::Float => 0,
            Self::Int32 { .. } => u32::BITS,
            Self::OneLimb => LIMB_BITS,
            Self::Int64 { .. } => u64::BITS,
            Self::TwoLimbs { .. } => 2 * LIMB_BITS,
        }
    }

    /// A non-zero constant factor in the form that this encoding's `Field::twiddle` reads.
    #[cfg_attr(not(zpx_small), inline(always))]
    pub fn entry(self, modulus: Modulus<u64>, inverse: u64, factor: u64) -> u64 {
        match self {
            Self::Int32 { spare: 0 } => {
                let shifted = modulus.divide(0, factor << 32).1;
                shifted | shifted.wrapping_mul(inverse) << 32
            }
            Self::Int32 { .. } => factor | modulus.divide(0, factor << 32).0 << 32,
            Self::Int64 { spare: 0 } => modulus.divide(factor, 0).1,
            Self::Int64 { .. } | Self::OneLimb | Self::TwoLimbs { .. } => modulus.divide(factor, 0).0,
            Self::Float => {
                let is_negative = factor > modulus.value / 2;
                u64::from(is_negative) << 63 | float_bits(factor.min(modulus.value - factor))
            }
        }
    }

    /// Replaces each factor by its entry.
    #[inline(never)]
    fn enter_all(self, modulus: Modulus<u64>, inverse: u64, factors: &mut [u64]) {
        for factor in factors {
            *factor = self.entry(modulus, inverse, *factor);
        }
    }
}

/// Fields described as entries are constant factors: see [`Encoding::entry`].
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Constants {
    pub modulus: u64,
    /// That of the prime's [`Modulus`].
    word_reciprocal: u64,
    /// 1/p: modulo 2^64 for integer lanes, else the bits of the nearest `f64`.
    pub inverse: u64,
    /// ⌊2^84/p⌋, for limbs.
    pub reciprocal: u64,
    /// [`Modulus::two_adic_root`], as a plain residue.
    pub root: u64,
    /// The entry for 1/2.
    pub half: u64,
    /// The inverse twiddles of the first nodes, as entries, last to first. Zeros follow, so a vector loads from any of them.
    first_inverses: [u64; FIRST_NODES + MAX_LANES],
    /// The entry for what a product of two variables is divided by.
    pub radix: u64,
    /// The entry that `Field::reduce_words` takes.
    pub word_reducer: u64,
    /// Garner's weights, as entries. This prime is the j-th of its set, P_i is the product of the set's first i primes,
    /// and entry i is −P_i/P_j.
    pub digit_weights: [u64; MAX_PRIMES - 1],
    /// Entry k is radix/(2^k·P_j): it finishes an inverse transform of 2^k blocks, as far as the table reaches.
    pub scales: [u64; 32],
    /// Entry k is the twiddle at k times the table's length, where that exists.
    pub far_twiddles: [u64; 4],
    /// The first twiddles, then their inverses, as plain residues.
    pub plain_twiddles: [[u64; FIRST_NODES]; 2],
}

impl Constants {
    #[inline(always)]
    pub fn minus_one(&self) -> &u64 {
        &self.first_inverses[FIRST_NODES - 1]
    }
}

// SAFETY: `repr(C)` with only `u64` fields.
unsafe impl Plain for Constants {}

#[derive(Clone, Copy)]
pub(crate) struct Tables<'a> {
    pub constants: &'a Constants,
    /// The entries, whose number is a power of two. Zeros follow, so a vector loads from any of them.
    pub twiddles: &'a [u64],
    pub encoding: Encoding,
    pub native: Option<Native>,
}

pub(crate) type Prime<'a> = &'a Tables<'a>;

impl<'a> Tables<'a> {
    pub const fn bytes(table_len: usize) -> usize {
        array_bytes::<Constants>(1) + array_bytes::<u64>(table_len + MAX_LANES)
    }

    /// [`Encoding::entry`] for this prime.
    pub fn entry(&self, factor: u64) -> u64 {
        let Constants { modulus: value, word_reciprocal: reciprocal, inverse, .. } = *self.constants;
        self.encoding.entry(Modulus { value, shift: value.leading_zeros(), reciprocal }, inverse, factor)
    }

    inline_always! {
        /// The integers below this are tight in the prime's field.
        pub fn tight_bound(&self) -> u64 {
            let is_lazy = matches!(self.encoding, Encoding::Int32 { spare: 2 } | Encoding::Int64 { spare: 2 } | Encoding::OneLimb);
            self.constants.modulus << u32::from(is_lazy)
        }

        pub fn table_len(&self) -> usize {
            self.twiddles.len() - MAX_LANES
        }

        /// The twiddles of the `count` nodes from `index`·`count` on, in a slice as long as a vector. For the inverse they come
        /// last to first. `count` is a power of two, up to `FIRST_NODES`.
        pub fn run<const INVERSE: bool>(&self, index: usize, count: usize) -> &[u64] {
            debug_assert!(count.is_power_of_two() && count <= FIRST_NODES);
            if INVERSE && index == 0 {
                // Node 0 has no mirror image: its inverse twiddle is −1.
                return &self.constants.first_inverses[FIRST_NODES - count..][..MAX_LANES];
            }
            &self.twiddles[count * if INVERSE { mirror(index) } else { index }..][..MAX_LANES]
        }
    }

    /// Builds the tables of the last prime of `set`, which is odd. `table_len` is a power of two that divides (p − 1)/2.
    #[cold]
    pub fn new(
        set: &[u64],
        table_len: usize,
        native: Option<Native>,
        memory: &mut Scratch<'a>,
    ) -> Result<Self> {
        let (earlier, prime) = (&set[..set.len() - 1], set[set.len() - 1]);
        debug_assert!(table_len.is_power_of_two() && (prime - 1).is_multiple_of(2 * table_len as u64));
        let modulus = Modulus::new(prime);
        let encoding = Encoding::of(prime, native);
        let is_float = cfg!(zpx_vector) && encoding == Encoding::Float;
        let inverse = if is_float { float_reciprocal(prime) } else { word_inverse(prime) };
        let root_of_radix = modulus.reduce(1 << (encoding.radix_bits() / 2));
        let radix = modulus.mul(root_of_radix, root_of_radix);
        let entry = |factor| {
            let mut entry = [factor];
            encoding.enter_all(modulus, inverse, &mut entry);
            entry[0]
        };

        let constants = &mut memory.take::<Constants>(1)?[0];
        (constants.modulus, constants.word_reciprocal, constants.inverse) =
            (prime, modulus.reciprocal, inverse);
        constants.reciprocal = modulus.divide(modulus.reduce(1 << 20), 0).0;
        (constants.half, constants.radix) = (entry(prime / 2 + 1), entry(radix));
        constants.word_reducer = if is_float { float_bits(1 << 32) } else { entry(1) };

        let mut weight = 1;
        for (index, &other) in earlier.iter().enumerate().rev() {
            weight = modulus.mul(weight, modulus.inverse(other % prime)?);
            constants.digit_weights[index] = entry(modulus.neg(weight));
        }
        let mut scale = modulus.mul(weight, radix);
        // Each twiddle serves two blocks.
        let scales = zero_past(&mut constants.scales, table_len.ilog2() as usize + 2);
        for slot in &mut *scales {
            (*slot, scale) = (scale, modulus.halve(scale));
        }
        encoding.enter_all(modulus, inverse, scales);

        let twiddles = memory.take::<u64>(table_len + MAX_LANES)?;
        let table = zero_past(twiddles, table_len);
        constants.root = modulus.two_adic_root();
        constants.far_twiddles = fill_twiddles(table, modulus, constants.root).map(entry);
        let first_nodes = FIRST_NODES.min(table_len);
        constants.first_inverses.fill(0);
        for node in 0..first_nodes {
            let undoing = if node == 0 { prime - 1 } else { table[mirror(node)] };
            constants.first_inverses[FIRST_NODES - 1 - node] = undoing;
            (constants.plain_twiddles[0][node], constants.plain_twiddles[1][node]) =
                (table[node], prime - undoing);
        }
        encoding.enter_all(
            modulus,
            inverse,
            &mut constants.first_inverses[FIRST_NODES - first_nodes..FIRST_NODES],
        );
        encoding.enter_all(modulus, inverse, table);
        Ok(Self { constants, twiddles, encoding, native })
    }
}

/// Fills the table with plain residues, and returns the twiddles at 0 to 3 times its length.
fn fill_twiddles(twiddles: &mut [u64], modulus: Modulus<u64>, root: u64) -> [u64; 4] {
    // Twiddle 2^level has order 2^(level + 2), and twiddles at indices with no common bit multiply. Those powers of the root
    // are kept times the radix, so that a product with one is plain.
    let montgomery = Montgomery::if_for_speed(modulus);
    let levels = twiddles.len().ilog2();
    let mut far = [1; 2];
    let mut power = montgomery.times_radix(root);
    for level in (0..modulus.two_adicity() - 1).rev() {
        match level.checked_sub(levels) {
            None => twiddles[1 << level] = power,
            Some(excess @ (0 | 1)) => far[excess as usize] = montgomery.mul(power, 1),
            Some(_) => {}
        }
        power = montgomery.mul(power, power);
    }
    twiddles[0] = 1;
    for level in 0..levels {
        let (known, new) = twiddles.split_at_mut(1 << level);
        let factor = new[0];
        for (twiddle, &lower) in new.iter_mut().zip(known.iter()) {
            *twiddle = montgomery.mul(factor, lower);
        }
    }
    [1, far[0], far[1], modulus.mul(far[0], far[1])]
}
