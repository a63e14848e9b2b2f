//! The mathematics, in safe Rust, once for every width, modulus and backend. Arguments are already checked.
//!
//! Start with `product`, whose `window` is under nearly everything else, then `series/inverse.rs`. Each algorithm has
//! its scratch's footprint next to it.

pub(crate) mod arrays;
pub(crate) mod chirp;
pub(crate) mod discrete_log;
pub(crate) mod division;
pub(crate) mod euclid;
pub(crate) mod factor;
pub(crate) mod integer;
pub(crate) mod modulo;
pub(crate) mod product;
pub(crate) mod roots;
pub(crate) mod series;
pub(crate) mod substitution;
pub(crate) mod tree;
