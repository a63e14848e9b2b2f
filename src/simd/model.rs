//! The AVX-512 lanes in plain Rust, so that their kernels can be tested on any processor. `model_tests` holds the
//! real lanes to it. The operations stay out of line, which keeps that build quick.

use core::array::from_fn;
use core::marker::PhantomData;

use super::avx2::Avx2;
use super::{DoubleLanes, HighLanes, IntLanes, LIMB_BITS, Lanes, LimbLanes, Pattern};
use crate::base::word::Word;

#[derive(Clone, Copy, Default)]
pub(crate) struct Model<E, const N: usize>(PhantomData<E>);

pub(crate) type U32x16 = Model<u32, 16>;
pub(crate) type Limbs8 = Model<u64, 8>;
pub(crate) type Limbs4 = Model<u64, 4>;

impl U32x16 {
    pub(super) fn detect(_: Avx2) -> Option<Self> {
        Some(Self::default())
    }
}

impl Limbs8 {
    pub(super) fn detect(_: U32x16) -> Option<Self> {
        Some(Self::default())
    }

    pub fn halved(self) -> Limbs4 {
        Model::default()
    }
}

/// Defines methods by their value in lane `i`.
macro_rules! by_lane {
    ($i:ident: $(fn $name:ident($($parameters:tt)*) -> $result:ty { $value:expr })*) => {$(
        #[inline(never)]
        fn $name($($parameters)*) -> $result {
            from_fn(|$i| $value)
        }
    )*};
}

impl<E: Word, const N: usize> Lanes for Model<E, N> {
    type Element = E;
    type Vector = [E; N];
    const LANES: usize = N;

    by_lane! { i:
        fn load(self, from: &[E]) -> [E; N] { from[i] }
        fn permute(self, pair: [[E; N]; 2], sources: &Pattern) -> [E; N] { pair.as_flattened()[sources[i] as usize] }
    }

    #[inline(never)]
    fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
        kernel()
    }

    fn splat(self, element: E) -> [E; N] {
        [element; N]
    }

    fn store(self, to: &mut [E], vector: [E; N]) {
        to[..N].copy_from_slice(&vector);
    }

    fn element(value: u64) -> E {
        E::truncate(value)
    }

    #[inline(never)]
    fn load_words<W: Word>(self, from: &[W]) -> [E; N] {
        from_fn(|i| E::truncate(from[i].widen()))
    }

    #[inline(never)]
    fn store_words<W: Word>(self, to: &mut [W], vector: [E; N]) {
        to[..N].copy_from_slice(&vector.map(|lane| W::truncate(lane.widen())));
    }
}

impl<E: Word, const N: usize> IntLanes for Model<E, N> {
    #[inline(never)]
    fn all_at_most(self, a: [E; N], largest: E) -> bool {
        a.iter().all(|&lane| lane <= largest)
    }

    by_lane! { i:
        fn add(self, a: [E; N], b: [E; N]) -> [E; N] { a[i].wrapping_add(b[i]) }
        fn sub(self, a: [E; N], b: [E; N]) -> [E; N] { a[i].wrapping_sub(b[i]) }
        fn mul_low(self, a: [E; N], b: [E; N]) -> [E; N] { a[i].wrapping_mul(b[i]) }
        fn reduce_once(self, a: [E; N], bound: [E; N]) -> [E; N] { if a[i] < bound[i] { a[i] } else { a[i] - bound[i] } }
        fn where_less(self, a: [E; N], b: [E; N], value: [E; N]) -> [E; N] { if a[i] < b[i] { value[i] } else { E::ZERO } }
    }
}

type Words = [u32; 16];
type Sums = [u64; 16];

fn product(a: u32, b: u32) -> u64 {
    u64::from(a) * u64::from(b)
}

/// Like the processor, this reads only the even lanes of `next` and of a `splat`. So a kernel that passes the wrong
/// ones fails on the model too.
impl HighLanes for U32x16 {
    type Products = Self;

    by_lane! { i:
        fn mul_high(self, a: Words, b_and_next: [Words; 2]) -> Words { (product(a[i], b_and_next[i % 2][i & !1]) >> 32) as u32 }
    }

    fn products(self) -> Self {
        self
    }
}

impl DoubleLanes for U32x16 {
    type Double = Sums;

    by_lane! { i:
        fn mul_double(self, a: Words, b: Words) -> Sums { product(a[i], b[i]) }
        fn mul_double_splat(self, a: Words, splat: Words) -> Sums { product(a[i], splat[i & !1]) }
        fn mul_double_window(self, windows: [Words; 2], splat: Words) -> Sums { product(windows[i % 2][i & !1], splat[i & !1]) }
        fn add_double(self, a: Sums, b: Sums) -> Sums { a[i].wrapping_add(b[i]) }
        fn sub_double(self, a: Sums, b: Sums) -> Sums { a[i].wrapping_sub(b[i]) }
        fn add_double_folding(self, a: Sums, b: Sums, splat: Words) -> Sums {
            a[i].checked_add(b[i]).unwrap_or(a[i].wrapping_add(b[i]).wrapping_sub(u64::from(splat[i & !1]) << 32))
        }
        fn shift_left_double(self, a: Sums, bits: u32) -> Sums { a[i] << bits }
        fn shift_right(self, a: Words, bits: u32) -> Words { a[i] >> bits }
        fn high(self, a: Sums) -> Words { (a[i] >> 32) as u32 }
        fn low(self, a: Sums) -> Words { a[i] as u32 }
    }

    fn zero_double(self) -> Sums {
        [0; 16]
    }
}

const LIMB: u64 = (1 << LIMB_BITS) - 1;

/// The low and the high limb.
fn limb_product(a: u64, b: u64) -> [u64; 2] {
    let product = u128::from(a & LIMB) * u128::from(b & LIMB);
    [product as u64 & LIMB, (product >> LIMB_BITS) as u64]
}

impl<const N: usize> LimbLanes for Model<u64, N> {
    by_lane! { i:
        fn shift_left(self, a: [u64; N], bits: u32) -> [u64; N] { a[i] << bits }
        fn shift_right(self, a: [u64; N], bits: u32) -> [u64; N] { a[i] >> bits }
        fn low_limb(self, a: [u64; N]) -> [u64; N] { a[i] & LIMB }
        fn add_low_limb(self, sum: [u64; N], a: [u64; N], b: [u64; N]) -> [u64; N] { sum[i].wrapping_add(limb_product(a[i], b[i])[0]) }
        fn add_high_limb(self, sum: [u64; N], a: [u64; N], b: [u64; N]) -> [u64; N] { sum[i].wrapping_add(limb_product(a[i], b[i])[1]) }
        fn add_where_negative(self, a: [u64; N], value: [u64; N], flags: [u64; N], veto: [u64; N]) -> [u64; N] {
            if a[i] >> 63 == 1 && flags[i] & veto[i] == 0 { a[i].wrapping_add(value[i]) } else { a[i] }
        }
    }
}
