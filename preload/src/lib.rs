//! Entry points of FLINT, PARI and GMP over zpx, for `LD_PRELOAD`. The manual is docs/preload.md.
//!
//! Start with `flint::products` for what an entry point states, then `runtime::dispatch` for what happens to a call.
//! This archive is linked once for each product below, with that product's list from `exports/`.

#[cfg(not(all(
    target_os = "linux",
    target_env = "gnu",
    any(target_arch = "x86_64", target_arch = "aarch64")
)))]
compile_error!("the drop-in needs Linux with glibc, on x86-64 or aarch64");

#[macro_use]
mod runtime;

mod flint;
mod gmp;
mod pari;

use runtime::product::Product;

#[unsafe(export_name = "zpx_preload_product")]
static PRELOAD: Product = Product {
    name: "zpx-preload",
    variable: c"ZPX_PRELOAD",
    hosts: &[&flint::HOST, &pari::HOST, &gmp::HOST],
    default_scratch_limit: 1 << 30,
};

#[unsafe(export_name = "zpx_flint_product")]
static FLINT_ALONE: Product =
    Product { name: "zpx-flint", variable: c"ZPX_FLINT", hosts: &[&flint::HOST], default_scratch_limit: 0 };
