//! What sets apart the libraries that are linked from this crate.

use std::ffi::CStr;

use super::host::Host;

pub struct Product {
    /// It starts each message.
    pub name: &'static str,
    /// The environment variable that holds the modes.
    pub variable: &'static CStr,
    pub hosts: &'static [&'static Host],
    /// In bytes, or 0 for none.
    pub default_scratch_limit: usize,
}

#[expect(improper_ctypes, reason = "only Rust reads it")]
// SAFETY: the link gives this name to one of the crate's own products.
unsafe extern "C" {
    #[link_name = "zpx_product"]
    pub safe static PRODUCT: Product;
}
