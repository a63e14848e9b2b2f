//! Polynomials whose coefficients are in an extension field GF(p^k).

pub mod differential;
pub mod field;
mod inputs;
pub mod peers;
mod rows;
