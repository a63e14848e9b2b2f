//! Runs cbindgen on the wrappers, and adds the constants and the size macros.

use std::path::Path;
use std::{env, fs};

use cbindgen::{Builder, Config, DocumentationStyle, FunctionConfig, Language, Layout, Style};
use syn::{Expr, Item, Lit};

use super::api::{docs, parse};
use super::wrappers::shout;

/// A row of the table of bounds: the query's name, its arguments, the length and the coefficients.
type Bound = (&'static str, &'static str, &'static str, [u64; 5]);

macro_rules! bounds {
    ($($name:ident($($argument:ident),*) => $length:expr, $row:expr;)*) => {
        const BOUNDS: &[Bound] = &[$((stringify!($name), stringify!($($argument),*), stringify!($length), $row)),*];
    };
}
include!("../src/api/bounds/table.rs");

/// Writes zpx.h to `out`, and to the file that `ZPX_HEADER_COPY` names, if it is set.
pub fn write(wrappers: &str, out: &Path) {
    println!("cargo::rerun-if-changed=src/base/error.rs\ncargo::rerun-if-changed=src/simd/backend.rs");
    println!("cargo::rerun-if-env-changed=ZPX_HEADER_COPY");
    let source = out.join("header.rs");
    let constants = "/// Success.\npub const ZPX_OK: zpx_status = 0;\n".to_owned()
        + &constants("src/base/error.rs", "ZPX_ERR_", "zpx_status")
        + &constants("src/simd/backend.rs", "ZPX_BACKEND_", "zpx_backend");
    fs::write(&source, constants + wrappers).expect("the output directory is writable");

    let config = Config {
        language: Language::C,
        style: Style::Both,
        documentation_style: DocumentationStyle::Doxy,
        cpp_compat: true,
        usize_is_size_t: true,
        no_includes: true,
        function: FunctionConfig { args: Layout::Horizontal, ..FunctionConfig::default() },
        sys_includes: ["stdbool.h", "stddef.h", "stdint.h"].map(str::to_owned).to_vec(),
        include_guard: Some("ZPX_H".to_owned()),
        header: Some(include_str!("preamble.h").trim_end().to_owned()),
        after_includes: Some(macros()),
        ..Config::default()
    };
    let header =
        Builder::new().with_config(config).with_src(source).generate().expect("cbindgen reads the wrappers");
    let mut bytes = Vec::new();
    header.write(&mut bytes);
    let text: String = String::from_utf8(bytes).expect("the source is UTF-8").lines().map(wrap).collect();
    for path in [out.join("zpx.h")].into_iter().chain(env::var_os("ZPX_HEADER_COPY").map(Into::into)) {
        // An unchanged file keeps its date, so that make rebuilds nothing.
        if fs::read_to_string(&path).ok().as_ref() != Some(&text) {
            fs::write(&path, &text).expect("the header is writable");
        }
    }
}

const COLUMNS: usize = 120;

/// Breaks a long line: a comment between words, a macro after a comma, and a prototype between arguments, with each
/// array next to its length.
fn wrap(line: &str) -> String {
    let (separator, ending, indent) = match line.find('(') {
        _ if line.starts_with(" *") => (" ", "", " *".to_owned()),
        _ if line.starts_with("    ZPX_") && !line.ends_with('\\') => (", ", ", \\", " ".repeat(7)),
        Some(open) if line.ends_with(");") => (", ", ",", " ".repeat(open)),
        _ => return format!("{line}\n"),
    };
    let mut pieces: Vec<String> = Vec::new();
    for piece in line.split(separator) {
        let is_length =
            piece.starts_with("size_t ") && ["_len", "_bytes"].iter().any(|end| piece.contains(end));
        match pieces.last_mut() {
            Some(array)
                if is_length
                    && array.contains('*')
                    && !array.contains(", ")
                    && !array.contains("_ring *ring") =>
            {
                *array += &format!(", {piece}");
            }
            _ => pieces.push(piece.to_owned()),
        }
    }
    let (mut text, mut current) = (String::new(), pieces.remove(0));
    for piece in pieces {
        if format!("{current}{separator}{piece}{ending}").chars().count() > COLUMNS {
            text += &format!("{current}{ending}\n");
            current = format!("{indent} {piece}");
        } else {
            current += &format!("{separator}{piece}");
        }
    }
    text + &current + "\n"
}

/// A constant for each variant of the file's enum.
fn constants(path: &str, prefix: &str, ty: &str) -> String {
    let mut text = String::new();
    for item in parse(path) {
        let Item::Enum(codes) = item else { continue };
        for variant in codes.variants {
            let Some((_, Expr::Lit(syn::ExprLit { lit: Lit::Int(code), .. }))) = variant.discriminant else {
                panic!("{path}: every variant needs its number")
            };
            let (summary, name) =
                (docs(&variant.attrs).concat().replace(" (C only)", ""), shout(&variant.ident.to_string()));
            text += &format!("///{summary}\npub const {prefix}{name}: {ty} = {code};\n");
        }
    }
    text
}

fn macros() -> String {
    let mut text = String::from("\n");
    for part in ["MAJOR", "MINOR", "PATCH"] {
        let number = env::var(format!("CARGO_PKG_VERSION_{part}")).expect("Cargo sets the version");
        text += &format!("#define ZPX_VERSION_{part} {number}\n");
    }
    text += &format!(
        "#define ZPX_VERSION_STRING \"{}\"\n\n{}",
        env!("CARGO_PKG_VERSION"),
        include_str!("bounds.h")
    );
    for (family, word, term) in
        [("ZPX32", 4, 16), ("ZPX32_FOURIER", 4, 4), ("ZPX64", 8, 32), ("ZPX64_FOURIER", 8, 8)]
    {
        text += "\n";
        for (name, arguments, length, [words, spectra, levels, roots, fixed]) in BOUNDS {
            let length = length
                .replace("max(", "ZPX_MAX_(")
                .replace("sum(", "ZPX_SUM_(")
                .replace("product(", "ZPX_PRODUCT_(");
            let over: Vec<String> =
                arguments.split(", ").map(|argument| format!("ZPX_OVER_({argument})")).collect();
            let (per_term, per_level, constant) =
                (words * word + spectra * term, levels * term, fixed * term + 2048);
            let per_term = if *roots == 0 {
                per_term.to_string()
            } else {
                format!("ZPX_ROOT_({length}, {per_term}, {})", roots * term)
            };
            let (name, over) = (name.to_uppercase(), over.join(" || "));
            text += &format!(
                "#define {family}_{name}({arguments}) \\\n    ZPX_BOUND_({over}, {length}, {per_term}, {per_level}, {constant})\n"
            );
        }
    }
    text += "\n/* A bound on the bytes of a ring with this scratch limit, for any modulus and max_len. */";
    for family in ["ZPX32", "ZPX64", "ZPX_INT"] {
        text += &format!("\n#define {family}_LIMITED_RING_BYTES(scratch_limit) ZPX_LIMITED_(scratch_limit)");
    }
    text + "\n\n#define ZPX_INT_RING_BYTES(max_len) ZPX64_RING_BYTES(max_len)\n"
        + "#define ZPX_INT_MUL_SCRATCH(a_len, b_len) ZPX64_MUL_SCRATCH(a_len, b_len)"
}
