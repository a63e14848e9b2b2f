//! Has cbindgen translate Rust items into C declarations, one section of the header at a time.

use std::path::{Path, PathBuf};

use cbindgen::{
    Builder, Config, DocumentationStyle, ExportConfig, FunctionConfig, ItemType, Language, Layout, Style,
};
use proc_macro2::TokenStream;
use quote::quote;

use crate::generator::text::{COLUMNS, fill};
use crate::generator::{capi, write};

pub struct Translator {
    /// cbindgen reads only files.
    source: PathBuf,
}

impl Translator {
    pub fn new(folder: &Path) -> Self {
        Self { source: folder.join("section.rs") }
    }

    /// The types that the functions among `items` use.
    pub fn types(&self, items: TokenStream) -> String {
        self.translate(items, &[ItemType::OpaqueItems, ItemType::Structs, ItemType::Typedefs])
    }

    pub fn functions(&self, functions: TokenStream) -> String {
        let types = capi::types();
        let text = self.translate(quote!(#types #functions), &[ItemType::Functions]);
        let is_prototype = |line: &str| -> bool { line.ends_with(");") && !line.starts_with(' ') };
        let lines =
            text.lines().map(|line| if is_prototype(line) { break_prototype(line) } else { line.to_owned() });
        lines.collect::<Vec<String>>().join("\n")
    }

    pub fn constants(&self, constants: TokenStream) -> String {
        self.translate(constants, &[ItemType::Constants])
    }

    fn translate(&self, items: TokenStream, wanted: &[ItemType]) -> String {
        write(&self.source, &items.to_string());
        let config = Config {
            language: Language::C,
            style: Style::Both,
            documentation_style: DocumentationStyle::Doxy,
            usize_is_size_t: true,
            no_includes: true,
            function: FunctionConfig { args: Layout::Horizontal, ..FunctionConfig::default() },
            export: ExportConfig { item_types: wanted.to_vec(), ..ExportConfig::default() },
            ..Config::default()
        };
        let builder = Builder::new().with_config(config).with_src(&self.source);
        let mut bytes = Vec::new();
        builder.generate().expect("cbindgen reads the generated Rust").write(&mut bytes);
        String::from_utf8(bytes).expect("the source is UTF-8").trim().to_owned()
    }
}

/// Breaks a prototype between parameters, but never between an array and its length.
fn break_prototype(prototype: &str) -> String {
    let mut groups: Vec<String> = Vec::new();
    for parameter in prototype.split_inclusive(',').map(str::trim) {
        match groups.last_mut() {
            Some(array) if is_length_of(parameter, array) => *array = format!("{array} {parameter}"),
            _ => groups.push(parameter.to_owned()),
        }
    }
    let indent = prototype.find('(').expect("a prototype has parameters") + 1;
    fill(groups.iter().map(String::as_str), indent, COLUMNS).join("\n")
}

/// Whether `parameter` is like `size_t a_len,` after an `array` like `uint32_t *a,`.
fn is_length_of(parameter: &str, array: &str) -> bool {
    let Some((_, name)) = array.trim_end_matches(',').rsplit_once('*') else { return false };
    parameter.starts_with(&format!("size_t {name}_"))
}
