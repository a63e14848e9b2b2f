//! The C names of functions, types and constants.

use proc_macro2::Ident;
use quote::format_ident;

use super::api::{Function, Value, Width};
use super::objects::Object;

fn prefix(width: Option<Width>) -> String {
    width.map_or("zpx_".to_owned(), |Width(bits)| format!("zpx{bits}_"))
}

pub fn function(function: &Function, width: Option<Width>) -> Ident {
    format_ident!("{}{}", prefix(width), unprefixed(function))
}

/// A function's C name after `zpx_`, `zpx32_` or `zpx64_`.
///
/// A prepared object's functions start with the object, as in `tree_evaluate`. A ring's do so only if they are about
/// the ring and do not say what they build: `ring_modulus` and `ring_init`, but `mul` and `tree_init`.
pub fn unprefixed(function: &Function) -> String {
    let name = function.name.to_string();
    let Some(Object { namespace, handle, is_prepared, .. }) = function.owner else { return name };
    if *is_prepared || function.is_getter() || matches!(name.split('_').next(), Some("init" | "bytes")) {
        format!("{namespace}{handle}_{name}")
    } else {
        format!("{namespace}{name}")
    }
}

pub fn object(object: &Object, width: Option<Width>) -> Ident {
    format_ident!("{}{}{}", prefix(width.filter(|_| object.has_width)), object.namespace, object.handle)
}

/// The type that stands for `value` in a wrapper's signature.
pub fn value(value: &Value, width: Option<Width>) -> Ident {
    match value {
        Value::Word => format_ident!("u{}", width.expect("only a generic type has a `W`").0),
        Value::Size => format_ident!("usize"),
        Value::Primitive(name) => name.clone(),
        Value::Backend => format_ident!("zpx_backend"),
        Value::Object(built) => object(built, width),
    }
}

/// The constant for an enum's variant: `ERR` and `NotPrime` give `ZPX_ERR_NOT_PRIME`.
pub fn constant(group: &str, variant: &str) -> String {
    let mut name = format!("ZPX_{group}");
    for letter in variant.chars() {
        if letter.is_uppercase() {
            name.push('_');
        }
        name.push(letter.to_ascii_uppercase());
    }
    name
}
