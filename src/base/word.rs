//! The two coefficient types, and what generic code needs of them.

use core::fmt::Debug;
use core::ops::{Add, BitOr, Div, Rem, Shl, Shr, Sub};

use crate::base::plain::Plain;

/// A coefficient type: `u32` or `u64`. The trait is sealed.
#[allow(private_bounds)]
pub trait Word:
    Copy + Ord + Default + Debug + Send + Sync + Into<u64> + From<u32> + 'static + Unsigned
{
}

impl Word for u32 {}
impl Word for u64 {}

pub(crate) trait Unsigned:
    Plain
    + Add<Output = Self>
    + Sub<Output = Self>
    + Div<Output = Self>
    + Rem<Output = Self>
    + BitOr<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    /// Twice as wide.
    type Double: Copy + Shl<u32, Output = Self::Double>;
    const BITS: u32;
    const ZERO: Self;
    const ONE: Self;

    /// The low bits of `value`.
    fn truncate(value: u64) -> Self;
    fn widen(self) -> u64;
    fn wrapping_add(self, other: Self) -> Self;
    fn wrapping_sub(self, other: Self) -> Self;
    fn wrapping_mul(self, other: Self) -> Self;
    fn mul_double(self, other: Self) -> Self::Double;
    /// The wrapped sum and its carry.
    fn add_double(a: Self::Double, b: Self::Double) -> (Self::Double, bool);
    fn sub_double(a: Self::Double, b: Self::Double) -> Self::Double;
    fn join(high: Self, low: Self) -> Self::Double;
    fn high(double: Self::Double) -> Self;
    fn low(double: Self::Double) -> Self;
}

macro_rules! unsigned {
    ($word:ty, $double:ty) => {
        impl Unsigned for $word {
            type Double = $double;
            const BITS: u32 = <$word>::BITS;
            const ZERO: Self = 0;
            const ONE: Self = 1;

            inline_always! {
                fn truncate(value: u64) -> Self { value as Self }
                fn widen(self) -> u64 { self.into() }
                fn wrapping_add(self, other: Self) -> Self { <$word>::wrapping_add(self, other) }
                fn wrapping_sub(self, other: Self) -> Self { <$word>::wrapping_sub(self, other) }
                fn wrapping_mul(self, other: Self) -> Self { <$word>::wrapping_mul(self, other) }
                fn mul_double(self, other: Self) -> $double { self as $double * other as $double }
                fn add_double(a: $double, b: $double) -> ($double, bool) { a.overflowing_add(b) }
                fn sub_double(a: $double, b: $double) -> $double { a.wrapping_sub(b) }
                fn join(high: Self, low: Self) -> $double { (high as $double) << Self::BITS | low as $double }
                fn high(double: $double) -> Self { (double >> Self::BITS) as Self }
                fn low(double: $double) -> Self { double as Self }
            }
        }
    };
}

unsigned!(u32, u64);
unsigned!(u64, u128);
