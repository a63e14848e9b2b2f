//! Picks the vector backend, and notes a build for size. With the `capi` feature it also writes the C wrappers, and
//! with `header`, zpx.h and the tests' lists of functions. It writes only to Cargo's output directory.

#[cfg(feature = "capi")]
mod generator;

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(zpx_vector, values(none(), \"avx2\", \"neon\"))");
    println!("cargo::rustc-check-cfg=cfg(zpx_tune, zpx_model, zpx_count_work, zpx_small)");
    if env::var("OPT_LEVEL").is_ok_and(|level| level == "s" || level == "z") {
        println!("cargo::rustc-cfg=zpx_small");
    }
    let target = |key: &str| -> String { env::var(format!("CARGO_CFG_TARGET_{key}")).unwrap_or_default() };
    let has = |feature: &str| -> bool { target("FEATURE").split(',').any(|name| name == feature) };
    // Soft-float targets lack the baseline feature, and cannot use vector registers at all.
    let backend = match target("ARCH").as_str() {
        // Without vectors, a count of work is the same on every processor.
        _ if env::var_os("CARGO_CFG_ZPX_COUNT_WORK").is_some() => None,
        "x86_64" if has("sse2") => Some("avx2"),
        "aarch64" if has("neon") && target("ENDIAN") == "little" => Some("neon"),
        _ => None,
    };
    if let Some(backend) = backend {
        println!("cargo::rustc-cfg=zpx_vector\ncargo::rustc-cfg=zpx_vector=\"{backend}\"");
    }
    #[cfg(feature = "capi")]
    generator::run();
}
