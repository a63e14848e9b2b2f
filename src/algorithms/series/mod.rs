//! Power series, to the precision of the output's length. Inputs are exact polynomials. Start with `inverse`.

pub(crate) mod compose;
pub(crate) mod exp;
mod graeffe;
pub(crate) mod inverse;
pub(crate) mod power;
pub(crate) mod quotient;
pub(crate) mod revert;
pub(crate) mod sqrt;
mod structured;
pub(crate) mod termwise;
