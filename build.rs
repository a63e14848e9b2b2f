//! Picks the vector backend and the kind of build, and lists the operations that are compiled once. With the `capi` feature it
//! also writes the C wrappers, and with `header`, zpx.h and the tests' lists of functions. It writes only to Cargo's output
//! directory.

#[cfg(feature = "capi")]
mod generator;

use std::path::Path;
use std::{env, fs, io};

const MARKER: &str = "#[cfg_attr(compiled_once, inline(never))]";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-changed=src/api");
    println!("cargo::rustc-check-cfg=cfg(zpx_vector, values(none(), \"avx2\", \"neon\"))");
    println!(
        "cargo::rustc-check-cfg=cfg(zpx_tune, zpx_model, zpx_count_work, zpx_small, zpx_smallest, compiled_once)"
    );
    if is_firmware() || env::var_os("CARGO_CFG_ZPX_SMALLEST").is_some() {
        println!("cargo::rustc-cfg=zpx_small");
    }
    if let Some(backend) = vector_backend() {
        println!("cargo::rustc-cfg=zpx_vector\ncargo::rustc-cfg=zpx_vector=\"{backend}\"");
    }
    // The C libraries have no Rust dependents, and gain by inlining each operation into its wrapper.
    if !cfg!(feature = "c-library") {
        println!("cargo::rustc-cfg=compiled_once");
        write_operations()?;
    }
    #[cfg(feature = "capi")]
    generator::run();
    Ok(())
}

fn target(key: &str) -> String {
    env::var(format!("CARGO_CFG_TARGET_{key}")).unwrap_or_default()
}

/// Whether this is a build for size on bare metal. A hosted program gets the whole library at any level of optimisation.
fn is_firmware() -> bool {
    target("OS") == "none" && env::var("OPT_LEVEL").is_ok_and(|level| level == "s" || level == "z")
}

fn vector_backend() -> Option<&'static str> {
    // Soft-float targets lack the baseline feature, and cannot use vector registers at all.
    let has = |feature: &str| -> bool { target("FEATURE").split(',').any(|name| name == feature) };
    match target("ARCH").as_str() {
        // Without vectors, a count of work is the same on every processor.
        _ if env::var_os("CARGO_CFG_ZPX_COUNT_WORK").is_some() => None,
        "x86_64" if has("sse2") => Some("avx2"),
        "aarch64" if has("neon") && target("ENDIAN") == "little" => Some("neon"),
        _ => None,
    }
}

/// Writes the address of each method that is marked `compiled_once`, in both widths, for `src/instances.rs`. It reads the
/// text as rustfmt lays it out, so that a Rust dependent need not build a parser.
fn write_operations() -> io::Result<()> {
    let mut addresses: Vec<String> = Vec::new();
    for entry in fs::read_dir("src/api")? {
        let path = entry?.path();
        let text: String = if path.is_file() { fs::read_to_string(&path)? } else { continue };
        let mut found: usize = 0;
        for block in text.split("\nimpl<").skip(1) {
            let owner: &str = block.split_once("> ").map_or("", |(_, rest)| name_at(rest));
            for marked in block.split(&format!("{MARKER}\n    pub fn ")).skip(1) {
                let method: &str = name_at(marked);
                addresses.extend(
                    ["u32", "u64"].map(|word| format!("crate::{owner}::<{word}>::{method} as *const (),\n")),
                );
                found += 1;
            }
        }
        if found != text.matches(MARKER).count() {
            let rule: &str = "must come right before a `pub fn` of a generic `impl`";
            return Err(io::Error::other(format!("{}: each {MARKER} {rule}", path.display())));
        }
    }
    addresses.sort();
    let out_dir: String = env::var("OUT_DIR").map_err(io::Error::other)?;
    fs::write(Path::new(&out_dir).join("operations.rs"), format!("[\n{}]\n", addresses.concat()))
}

fn name_at(text: &str) -> &str {
    text.split(|letter: char| !letter.is_alphanumeric() && letter != '_').next().unwrap_or_default()
}
