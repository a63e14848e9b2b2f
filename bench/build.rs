//! Links zpx's ordinary release archive, and compiles the glue for the peers that Rust cannot call directly.

use std::env;

fn main() {
    if cfg!(not(feature = "peers")) {
        return;
    }
    println!("cargo::rerun-if-changed=glue\ncargo::rerun-if-changed=../build/libzpx.a");
    let flint = env::var("DEP_FLINT_INCLUDE_DIR").expect("flint3-sys names its headers");
    cc::Build::new()
        .files(["glue/flint.c", "glue/fields.c", "glue/defining.c", "glue/long_flint.c", "glue/matrices.c"])
        .include(&flint)
        .warnings(false)
        .compile("flint_glue");
    for field in ["fq_nmod", "fq_zech"] {
        cc::Build::new()
            .file("glue/extensions_flint.c")
            .define("FIELD", field)
            .include(&flint)
            .warnings(false)
            .compile(&format!("{field}_glue"));
    }
    cc::Build::new().file("glue/openmp.c").flag("-fopenmp").compile("openmp_glue");
    cc::Build::new()
        .cpp(true)
        .files(["glue/ntl.cpp", "glue/fields.cpp", "glue/extensions_ntl.cpp", "glue/long_ntl.cpp"])
        .include("target/ntl/include")
        .flag("-march=native")
        .warnings(false)
        .compile("ntl_glue");
    println!("cargo::rustc-link-search=native={}/target/ntl/lib", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rustc-link-search=native={}/../build", env!("CARGO_MANIFEST_DIR"));
    println!(
        "cargo::rustc-link-lib=static=zpx\ncargo::rustc-link-lib=static=ntl\ncargo::rustc-link-lib=gmp\ncargo::rustc-link-lib=gomp"
    );
}
