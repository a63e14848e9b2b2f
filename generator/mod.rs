//! Derives the C interface from the Rust one.
//!
//! `reader` turns the public functions of `src/api` into the model of `api`. From that, `capi` writes the
//! `extern "C"` functions, each by `wrapper`, `header` writes zpx.h, and `lists` writes the tables of names that the
//! tests include. The parts that are written by hand are in `templates/`.

mod api;
mod arguments;
mod capi;
mod docs;
#[cfg(feature = "header")]
mod header;
#[cfg(feature = "header")]
mod lists;
mod names;
mod objects;
mod reader;
mod text;
mod wrapper;

use std::path::Path;
use std::{env, fs};

pub fn run() {
    println!("cargo::rerun-if-changed=src/api\ncargo::rerun-if-changed=generator");
    let out = env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    let topics = reader::topics();
    write(&Path::new(&out).join("capi.rs"), &text::rust(capi::all(&topics)));

    #[cfg(feature = "header")]
    {
        // `make header` and `make check-header` ask for a copy, since they do not know Cargo's folder.
        println!("cargo::rerun-if-env-changed=ZPX_GENERATED_COPY");
        let files = [
            ("zpx.h", header::text(&topics, Path::new(&out))),
            ("queries.h", lists::queries(&topics)),
            ("symbols.rs", lists::symbols(&topics)),
        ];
        for folder in [out].into_iter().chain(env::var_os("ZPX_GENERATED_COPY")) {
            for (name, text) in &files {
                write(&Path::new(&folder).join(name), text);
            }
        }
    }
}

fn write(path: &Path, text: &str) {
    fs::write(path, text).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
}
