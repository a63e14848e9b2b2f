//! The header's constants: statuses, backends and the version.

use std::path::Path;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::Item;

use crate::generator::{docs, names, reader};

/// The statuses and the backends, as Rust constants.
pub fn codes() -> TokenStream {
    let errors = variants("src/base/error.rs", "ERR");
    let backends = variants("src/simd/backend.rs", "BACKEND");
    quote! {
        /// Success.
        pub const ZPX_OK: i32 = 0;
        #errors
        #backends
    }
}

/// A constant of this `group` for each variant of the file's enum.
fn variants(path: &str, group: &str) -> TokenStream {
    println!("cargo::rerun-if-changed={path}");
    let mut constants = TokenStream::new();
    for item in reader::parse(Path::new(path)).items {
        let Item::Enum(codes) = item else { continue };
        for variant in codes.variants {
            let (_, code) = variant.discriminant.unwrap_or_else(|| panic!("{path}: a variant has no number"));
            let docs = docs::comment(&reader::docs(&variant.attrs).join(" ").replace(" (C only)", ""));
            let name = format_ident!("{}", names::constant(group, &variant.ident.to_string()));
            constants.extend(quote!(#docs pub const #name: i32 = #code;));
        }
    }
    constants
}

pub fn version() -> String {
    [
        concat!("#define ZPX_VERSION_MAJOR ", env!("CARGO_PKG_VERSION_MAJOR")),
        concat!("#define ZPX_VERSION_MINOR ", env!("CARGO_PKG_VERSION_MINOR")),
        concat!("#define ZPX_VERSION_PATCH ", env!("CARGO_PKG_VERSION_PATCH")),
        concat!("#define ZPX_VERSION_STRING \"", env!("CARGO_PKG_VERSION"), "\""),
    ]
    .join("\n")
}
