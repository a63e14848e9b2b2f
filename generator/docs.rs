//! Turns Rust's documentation into C's.

use proc_macro2::TokenStream;
use quote::quote;

use super::api::{Function, Topic, Width};
use super::objects::Object;
use super::text::{COLUMNS, fill};
use super::{names, objects};

/// A doc comment whose paragraphs are filled anew, since C's names are not as long as Rust's.
pub fn comment(text: &str) -> TokenStream {
    let mut lines: Vec<String> = Vec::new();
    for paragraph in text.split("\n\n") {
        if !lines.is_empty() {
            lines.push(String::new());
        }
        let filled = fill(paragraph.split_whitespace(), 0, COLUMNS - " * ".len());
        lines.extend(filled.iter().map(|line| format!(" {line}")));
    }
    quote!(#(#[doc = #lines])*)
}

/// A function's documentation, with C's names for Rust's. Its links may lead to any of `topics`.
pub fn of_function(function: &Function, width: Option<Width>, topics: &[Topic]) -> TokenStream {
    let text = function.docs.join("\n").replace(".len()", "_len").replace("usize::MAX", "SIZE_MAX");
    let (mut converted, mut rest) = (String::new(), text.as_str());
    while let Some((before, path, after)) = split_at_link(rest) {
        let name = c_name(path, function.owner, width, topics);
        converted += before;
        converted += &name.unwrap_or_else(|| panic!("{}: the link to {path} has no C form", function.name));
        rest = after;
    }
    comment(&(converted + rest))
}

/// The text before the first link, its path, and the text after it. A link is ``[`path`]`` or ``[`text`](crate::path)``.
fn split_at_link(text: &str) -> Option<(&str, &str, &str)> {
    let (before, link) = text.split_once("[`")?;
    let (label, after) = link.split_once("`]")?;
    let (path, after) = match after.strip_prefix("(crate::") {
        Some(target) => target.split_once(')')?,
        None => (label, after),
    };
    Some((before, path, after))
}

/// What C calls the error or the function at `path`, in a comment on a function of `this` in `width`.
fn c_name(path: &str, this: Option<&Object>, width: Option<Width>, topics: &[Topic]) -> Option<String> {
    let (owner, name) = match path.split_once("::") {
        Some(("Error", variant)) => return Some(names::constant("ERR", variant)),
        Some(("Self", name)) => (this, name),
        Some((owner, name)) => (Some(objects::named(owner)?), name),
        None => (None, path),
    };
    let mut functions = topics.iter().flat_map(|topic| &topic.functions);
    let target = functions.find(|function| function.owner == owner && function.name == name)?;
    let width = [width, None, Some(Width(64))].into_iter().find(|&width| target.exists_in(width))?;
    Some(names::function(target, width).to_string())
}
