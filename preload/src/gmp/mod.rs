//! GMP's entry points: the products of natural numbers, of which its divisions, roots and conversions are made.

use std::ffi::{CStr, c_char};
use std::sync::atomic::AtomicPtr;

use crate::runtime::host::{Host, Symbols, Version};

/// `entry_point!` for a call on integers. For the stub, `up to` names an x86-64 register that bounds the size.
macro_rules! entry {
    (
        $name:ident $arguments:tt $(-> $returned:ty)?;
        $operation:ident at $size:expr, up to $bound:literal;
        |$work:ident| $answer:expr
    ) => {
        entry_point! {
            super::HOST, $name $arguments $(-> $returned)?;
            $operation, size $size, modulo crate::runtime::policy::NO_MODULUS, unless false,
                guard [concat!("mov r10, ", $bound), "xor eax, eax"];
            |$work| $answer
        }
    };
}

mod products;
mod wrapped;

pub use products::{MUL, product};

pub static HOST: Host = Host {
    name: "GMP",
    marker: c"__gmpn_add_n",
    version,
    checked: &[(6, 0)..=(6, 3)],
    fft_small_marker: None,
    helpers: &[],
    linked: AtomicPtr::new(std::ptr::null_mut()),
};

fn version(symbols: Symbols<'_>) -> Option<Version> {
    // MPIR claims one of GMP's versions, but its inner functions are its own.
    if symbols.get::<()>(c"__mpir_version").is_some() {
        return Some(Version::new("in the form of MPIR"));
    }
    // SAFETY: the variable points to a C string, or is null while another thread is still loading the library.
    unsafe {
        (*symbols.get::<*const c_char>(c"__gmp_version")?)
            .as_ref()
            .map(|start| Version::from_c(CStr::from_ptr(start)))
    }
}
