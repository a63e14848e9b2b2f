//! Writes a macro for each row of the two tables in `src/api/bounds`, in each family or width. The helper macros that they
//! call, and the size macros that have no row, are in `templates/zpx.h`.

use crate::generator::text::{COLUMNS, fill};

/// A row of `table.rs`, whose comment gives the formula.
struct Bound {
    query: &'static str,
    arguments: &'static [&'static str],
    /// A call of `max`, `sum` or `product`.
    length: &'static str,
    coefficients: [u64; 5],
}

macro_rules! bounds {
    ($($query:ident($($argument:ident),*) => $length:expr, $coefficients:expr;)*) => {
        const BOUNDS: &[Bound] = &[$(Bound {
            query: stringify!($query),
            arguments: &[$(stringify!($argument)),*],
            length: stringify!($length),
            coefficients: $coefficients,
        }),*];
    };
}
include!("../../src/api/bounds/table.rs");

/// A row of `least_table.rs`, whose comment gives the formula.
struct LeastBound {
    name: &'static str,
    arguments: &'static [&'static str],
    words: u64,
    /// At most one call, as in [`Bound::length`].
    further_lengths: &'static [&'static str],
}

macro_rules! least_bounds {
    ($($name:ident($($argument:ident),*) => $words:literal $(, $length:expr)?;)*) => {
        const LEAST_BOUNDS: &[LeastBound] = &[$(LeastBound {
            name: stringify!($name),
            arguments: &[$(stringify!($argument)),*],
            words: $words,
            further_lengths: &[$(stringify!($length))?],
        }),*];
    };
}
include!("../../src/api/bounds/least_table.rs");

/// The macros for one width and one kind of modulus.
struct Family {
    prefix: &'static str,
    word_bytes: u64,
    /// The bytes of a transformed term.
    term_bytes: u64,
}

const FAMILIES: &[Family] = &[
    Family { prefix: "ZPX32", word_bytes: 4, term_bytes: 16 },
    Family { prefix: "ZPX32_FOURIER", word_bytes: 4, term_bytes: 4 },
    Family { prefix: "ZPX64", word_bytes: 8, term_bytes: 32 },
    Family { prefix: "ZPX64_FOURIER", word_bytes: 8, term_bytes: 8 },
];

/// What the table's formula adds to every bound.
const BASE_BYTES: u64 = 2048;

pub fn all() -> String {
    let macros = |family: &Family| -> String {
        BOUNDS.iter().map(|bound| family.size_macro(bound)).collect::<Vec<String>>().join("\n")
    };
    let least_macros = |bits: u64| -> String {
        LEAST_BOUNDS.iter().map(|bound| least_macro(bound, bits)).collect::<Vec<String>>().join("\n")
    };
    FAMILIES.iter().map(macros).chain([32, 64].map(least_macros)).collect::<Vec<String>>().join("\n\n")
}

impl Family {
    fn size_macro(&self, bound: &Bound) -> String {
        let [words, spectra, levels, roots, fixed] = bound.coefficients;
        let length = length_in_c(bound.length);

        let mut per_term = (words * self.word_bytes + spectra * self.term_bytes).to_string();
        if roots != 0 {
            per_term = format!("ZPX_ROOT_({length}, {per_term}, {})", roots * self.term_bytes);
        }
        let (per_level, fixed) = (levels * self.term_bytes, fixed * self.term_bytes + BASE_BYTES);
        define(
            &format!("{}_{}", self.prefix, bound.query.to_uppercase()),
            bound.arguments,
            &format!(
                "ZPX_BOUND_({}, {length}, {per_term}, {per_level}, {fixed})",
                any_oversized(bound.arguments)
            ),
        )
    }
}

fn least_macro(bound: &LeastBound, bits: u64) -> String {
    let arguments = bound.arguments.iter().map(|name| name.to_string());
    let longest = arguments
        .chain(bound.further_lengths.iter().map(|length| length_in_c(length)))
        .reduce(|longest, length| format!("ZPX_MAX_({longest}, {length})"))
        .expect("a query takes a length");
    define(
        &format!("ZPX{bits}_{}", bound.name.to_uppercase()),
        bound.arguments,
        &format!("ZPX_LEAST_({}, {longest}, {})", any_oversized(bound.arguments), bound.words * bits / 8),
    )
}

fn length_in_c(call: &str) -> String {
    let (function, operands) = call.split_once('(').expect("a length is a call");
    format!("ZPX_{}_({operands}", function.to_uppercase())
}

fn any_oversized(arguments: &[&str]) -> String {
    arguments.iter().map(|name| format!("ZPX_OVER_({name})")).collect::<Vec<String>>().join(" || ")
}

/// A macro whose body starts on its second line, and breaks after commas.
fn define(name: &str, arguments: &[&str], body: &str) -> String {
    const BREAK: &str = " \\\n    ";
    let lines = fill(body.split_inclusive(',').map(str::trim), 4, COLUMNS - "     \\".len());
    format!("#define {name}({}){BREAK}{}", arguments.join(", "), lines.join(BREAK))
}
