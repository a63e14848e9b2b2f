//! Gathers the types and the wrappers that `src/capi` includes.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Item;

use super::api::{Function, Topic, WIDTHS, Width};
use super::objects::OBJECTS;
use super::wrapper::Wrapper;
use super::{docs, names};

/// The whole C interface.
pub fn all(topics: &[Topic]) -> TokenStream {
    let mut items = types();
    items.extend(common_functions());
    for width in WIDTHS {
        items.extend(topics.iter().map(|topic| of_topic(topic, width, topics)));
    }
    items
}

fn common_items() -> impl Iterator<Item = Item> {
    syn::parse_file(include_str!("templates/common.rs"))
        .expect("the template is valid Rust")
        .items
        .into_iter()
}

/// The functions that wrap nothing of `src/api`.
pub fn common_functions() -> TokenStream {
    let functions = common_items().filter(|item| matches!(item, Item::Fn(_)));
    quote!(#(#functions)*)
}

pub fn types() -> TokenStream {
    let common = common_items().filter(|item| !matches!(item, Item::Fn(_)));
    let mut items = quote!(#(#common)*);
    for width in WIDTHS {
        for object in OBJECTS.iter().filter(|object| object.has_width == width.is_some()) {
            let (docs, name) = (docs::comment(object.summary), names::object(object, width));
            items.extend(quote! {
                #docs
                #[allow(non_camel_case_types)]
                pub struct #name { _opaque: () }
            });
        }
    }
    items
}

/// The wrappers of one of `topics` in one width.
pub fn of_topic(topic: &Topic, width: Option<Width>, topics: &[Topic]) -> TokenStream {
    let wrap = |function: &Function| -> TokenStream {
        let (docs, definition) =
            (docs::of_function(function, width, topics), Wrapper { function, width }.definition());
        quote!(#docs #definition)
    };
    topic.functions.iter().filter(|function| function.exists_in(width)).map(wrap).collect()
}
