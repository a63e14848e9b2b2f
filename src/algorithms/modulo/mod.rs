//! Arithmetic modulo a polynomial, beyond the products and powers of a `Divider`. Start with `compose`.

pub(crate) mod compose;
pub(crate) mod inverse;
pub(crate) mod scaler;
