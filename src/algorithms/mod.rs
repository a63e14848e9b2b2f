//! The mathematics, in safe Rust, once for every width, modulus and backend. Arguments are already checked.
//!
//! An operation with several methods has a `Route` that names them, and a `choose` that compares its lengths with
//! named limits, and asks its `Room` what fits. The methods only compute. Each algorithm has its `Footprint` next to it.
//!
//! Start with `product`, whose `window` is under nearly everything else, then `series/inverse.rs`.

pub(crate) mod arrays;
pub(crate) mod binary;
pub(crate) mod chirp;
pub(crate) mod discrete_log;
pub(crate) mod division;
pub(crate) mod domain;
pub(crate) mod euclid;
pub(crate) mod factor;
pub(crate) mod fields;
pub(crate) mod horner;
pub(crate) mod integer;
pub(crate) mod lifting;
pub(crate) mod list;
pub(crate) mod long;
pub(crate) mod modulo;
mod natural;
pub(crate) mod product;
pub(crate) mod roots;
pub(crate) mod series;
pub(crate) mod substitution;
pub(crate) mod transform;
pub(crate) mod tree;
