//! PARI's entry points: its polynomials modulo a word, the type `Flx`.
//!
//! A name that ends in `_pre` also takes an inverse of the modulus, and the form without that calls it. Factoring and
//! root finding stay PARI's and gain through their parts, so they draw the same random numbers as before.

use std::sync::atomic::AtomicPtr;

use crate::runtime::host::{Host, Symbols, Version};

/// `entry_point!` for PARI. For the stub, `within` names an x86-64 register that points to a polynomial whose length
/// bounds the size, and `in` the one that holds the modulus.
macro_rules! entry {
    (
        $name:ident $arguments:tt -> $returned:ty;
        $operation:ident at $size:expr, modulo $modulus:expr $(, within $poly:literal in $register:literal)?;
        $($answer:tt)+
    ) => {
        entry_point! {
            super::HOST, $name $arguments -> $returned;
            super::policy::$operation, size $size, modulo $modulus, unless false
                // Without `lzcnt` a processor counts otherwise, but then it has no AVX2, and all floors are the same.
                $(, guard [concat!("mov r10d, [", $poly, "]"), "sub r10d, 2", concat!("lzcnt rax, ", $register)])?;
            $($answer)+
        }
    };
}

mod abi;
mod policy;
mod results;

mod composition;
mod division;
mod euclid;
mod factoring;
mod products;
mod quotient_ring;

pub static HOST: Host = Host {
    name: "PARI",
    marker: c"Flx_add",
    version,
    // An even minor version is one under development.
    checked: &[(2, 15)..=(2, 15), (2, 17)..=(2, 17)],
    fft_small_marker: None,
    helpers: abi::Stack::NAMES,
    linked: AtomicPtr::new(std::ptr::null_mut()),
};

fn version(symbols: Symbols<'_>) -> Option<Version> {
    // SAFETY: the variable is a `long`, with a byte for each part of the version.
    let [.., major, minor, patch] = unsafe { *symbols.get::<u64>(c"paricfg_version_code")? }.to_be_bytes();
    Some(Version::new(format_args!("{major}.{minor}.{patch}")))
}
