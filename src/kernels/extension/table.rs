//! The table through which a ring reaches its field's kernels.
//!
//! Only building a field names the table, so a program that builds none links none of them.

use super::Field;
use crate::base::error::Result;
use crate::base::only_for_speed;
use crate::base::plain::{cast, cast_mut};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::residues::{Eliminator, Reach, Row};

/// A field with its table.
#[derive(Clone, Copy)]
pub(crate) struct Extension<'a, W: Word> {
    pub field: Field<'a>,
    table: &'static Table<W>,
}

/// Gives the table an entry for each of these methods of `Field`, and `Extension` a method that calls it. An entry may
/// name a guard to call first, which keeps its method out of a build that never takes it.
macro_rules! table {
    ($($(#[$attribute:meta])* fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)? $(, $guard:ident)?;)*) => {
        struct Table<W> {$(
            $(#[$attribute])*
            $name: fn(&Field<'_>, $($type),*) $(-> $result)?,
        )*}

        impl<'a, W: Word> Extension<'a, W> {
            pub fn new(field: Field<'a>) -> Self {
                let table = const { &Table {$(
                    $(#[$attribute])*
                    $name: |field, $($argument),*| {
                        $($guard();)?
                        field.$name($($argument),*)
                    },
                )*} };
                Self { field, table }
            }
        $(
            $(#[$attribute])*
            #[inline(always)]
            pub fn $name(&self, $($argument: $type),*) $(-> $result)? {
                (self.table.$name)(&self.field, $($argument),*)
            }
        )*}
    };
}

table! {
    fn combine(a: W, mode: Mode, b: W) -> W;
    fn product(a: W, b: W) -> W;
    fn pow(base: W, exponent: u64) -> W;
    fn inverse(a: W) -> Result<W>;

    fn merge(out: &mut [W], mode: Mode, row: Option<&[W]>);
    fn scale(data: &mut [W], factor: W);
    fn mul(data: &mut [W], factors: &[W]);
    #[cfg(feature = "capi")]
    fn square(data: &mut [W]);
    fn add_multiple(out: &mut [W], mode: Mode, row: &[W], factor: W);
    fn add_combination(out: &mut [W], rows: [&[W]; 3], weights: [W; 3]);

    fn schoolbook(out: &mut [W], mode: Mode, a: &[W], b: &[W], start: usize);
    fn reversed_dot(a: &[W], b: &[W]) -> W;
    fn mul_matrix(out: &mut [W], weights: &[W], table: &[W], depth: usize);
    fn recur(data: &mut [W], b: &[W], factor: W, scales: &[W]);
    fn recur_root(root: &mut [W], a: &[W], factor: W);
    fn horner(values: &mut [W], f: &[W], points: &[W]);
    fn value_at(f: &[W], point: W) -> W;
    fn expand_roots(out: &mut [W], points: &[W]);
    fn power_sums(data: &mut [W], points: &[W]);
    fn shift_variable(data: &mut [W], shift: W);
    fn reduce_row(row: &mut [W], len: usize, divisor: &[W], divisor_len: usize, reach: Reach) -> usize;

    fn pack(words: &mut [u64], terms: &[W]), only_for_speed;
    fn unpack(out: &mut [W], mode: Mode, words: &[u64], start: usize), only_for_speed;
    fn spread(slots: &mut [W], terms: &[W]), only_for_speed;
    fn gather(out: &mut [W], mode: Mode, slots: &[W]), only_for_speed;
}

/// Euclid's algorithm is generic in its rows' words `V`. For an extension they are `W`.
impl<W: Word, V: Word> Eliminator<V> for &Extension<'_, W> {
    fn reduce(self, row: &mut Row<'_, V>, divisor: &Row<'_, V>, reach: Reach) {
        let words = cast_mut(row.words);
        row.len = self.reduce_row(words, row.len, cast(divisor.words), divisor.len, reach);
    }
}
