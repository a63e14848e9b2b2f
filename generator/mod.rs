//! Derives the C interface from the Rust one.

mod api;
#[cfg(feature = "header")]
mod header;
mod wrappers;

use std::path::PathBuf;
use std::{env, fs};

pub fn run() {
    println!("cargo::rerun-if-changed=src/api\ncargo::rerun-if-changed=generator");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    let source = wrappers::source(&api::read());
    fs::write(out.join("capi.rs"), &source).expect("the output directory is writable");
    #[cfg(feature = "header")]
    header::write(&source, &out);
}
