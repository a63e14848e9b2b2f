//! What the tests and the fuzz target share: calls through the C interface, plain oracles, and inputs.

pub mod call;
mod elements;
pub mod naive;
pub mod source;

pub type Poly = Vec<u64>;
