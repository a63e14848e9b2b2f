//! Lays out generated text.

use proc_macro2::TokenStream;

/// The longest line of the header.
pub const COLUMNS: usize = 120;

/// Joins `pieces` with spaces into lines of at most `columns`, where each line after the first starts at `indent`.
pub fn fill<'a>(pieces: impl IntoIterator<Item = &'a str>, indent: usize, columns: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for piece in pieces {
        match lines.last_mut() {
            None => lines.push(piece.to_owned()),
            Some(line) if line.chars().count() + 1 + piece.chars().count() <= columns => {
                line.push(' ');
                line.push_str(piece);
            }
            Some(_) => lines.push(" ".repeat(indent) + piece),
        }
    }
    lines
}

pub fn rust(items: TokenStream) -> String {
    prettyplease::unparse(&syn::parse2(items).expect("the generator writes valid Rust"))
}
