//! Reads the public functions of `src/api`.

use std::fs;
use std::path::PathBuf;

use syn::{
    Attribute, Expr, FnArg, GenericArgument, ImplItem, Item, Lit, Meta, Pat, PathArguments, ReturnType,
};
use syn::{Signature, Type, Visibility};

/// The header starts with these files of `src/api`. Any others follow, by name.
const ORDER: [&str; 14] = [
    "ring",
    "arrays",
    "products",
    "transforms",
    "series",
    "division",
    "points",
    "euclid",
    "roots",
    "factor",
    "fields",
    "lifting",
    "integer",
    "primes",
];

pub enum Kind {
    Input(String),
    Output(String),
    /// One `usize`, which a failure may set too.
    Count,
    Scalar(String),
    Pool,
    Options,
}

pub struct Parameter {
    pub name: String,
    pub kind: Kind,
}

pub enum Outcome {
    Plain(String),
    /// `Result` of this type.
    Status(String),
}

pub struct Function {
    /// The type that it belongs to, or an empty string.
    pub owner: String,
    pub name: String,
    pub docs: Vec<String>,
    pub has_receiver: bool,
    pub parameters: Vec<Parameter>,
    pub outcome: Outcome,
}

pub fn parse(path: &str) -> Vec<Item> {
    let text = fs::read_to_string(path).unwrap_or_else(|error| panic!("{path}: {error}"));
    syn::parse_file(&text).unwrap_or_else(|error| panic!("{path}: {error}")).items
}

fn files() -> Vec<PathBuf> {
    let entries = fs::read_dir("src/api").expect("src/api is readable");
    let paths = entries.map(|entry| entry.expect("src/api is readable").path());
    let mut files: Vec<PathBuf> =
        paths.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect();
    let rank = |path: &PathBuf| -> usize {
        ORDER.iter().take_while(|&&name| path.file_stem().is_some_and(|stem| stem != name)).count()
    };
    files.sort_by_key(|path| (rank(path), path.clone()));
    files
}

pub fn read() -> Vec<Function> {
    let mut functions = Vec::new();
    for item in files().iter().flat_map(|path| parse(&path.to_string_lossy())) {
        match item {
            Item::Fn(free) => functions.extend(function("", &free.vis, &free.attrs, &free.sig)),
            Item::Impl(block) => functions.extend(block.items.iter().filter_map(|item| match item {
                ImplItem::Fn(method) => {
                    function(&name_of(&block.self_ty), &method.vis, &method.attrs, &method.sig)
                }
                _ => None,
            })),
            _ => {}
        }
    }
    functions
}

pub fn docs(attributes: &[Attribute]) -> Vec<String> {
    let line = |attribute: &Attribute| -> Option<String> {
        let Meta::NameValue(pair) = &attribute.meta else { return None };
        let Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) = &pair.value else { return None };
        pair.path.is_ident("doc").then(|| text.value())
    };
    attributes.iter().filter_map(line).collect()
}

fn function(
    owner: &str,
    visibility: &Visibility,
    attributes: &[Attribute],
    signature: &Signature,
) -> Option<Function> {
    matches!(visibility, Visibility::Public(_)).then(|| Function {
        owner: owner.to_owned(),
        name: signature.ident.to_string(),
        docs: docs(attributes),
        has_receiver: signature.receiver().is_some(),
        parameters: signature.inputs.iter().filter_map(parameter).collect(),
        outcome: outcome(&signature.output),
    })
}

fn parameter(argument: &FnArg) -> Option<Parameter> {
    let FnArg::Typed(typed) = argument else { return None };
    let Pat::Ident(pattern) = &*typed.pat else { panic!("a public parameter needs a name") };
    let kind = match &*typed.ty {
        Type::Reference(pool) if matches!(*pool.elem, Type::TraitObject(_)) => Kind::Pool,
        Type::Reference(options) if name_of(&options.elem) == "Options" => Kind::Options,
        Type::Reference(count) if matches!(*count.elem, Type::Path(_)) => Kind::Count,
        Type::Reference(array) if array.mutability.is_some() => Kind::Output(name_of(&array.elem)),
        Type::Reference(array) => Kind::Input(name_of(&array.elem)),
        scalar => Kind::Scalar(name_of(scalar)),
    };
    Some(Parameter { name: pattern.ident.to_string(), kind })
}

fn outcome(output: &ReturnType) -> Outcome {
    let ReturnType::Type(_, returned) = output else { panic!("a public function needs a result") };
    if let Type::Path(path) = &**returned
        && let PathArguments::AngleBracketed(arguments) = &path.path.segments[0].arguments
        && let GenericArgument::Type(value) = &arguments.args[0]
    {
        return Outcome::Status(name_of(value));
    }
    Outcome::Plain(name_of(returned))
}

/// A type's name without its arguments; for a slice, its item's.
fn name_of(ty: &Type) -> String {
    match ty {
        Type::Path(path) => path.path.segments[0].ident.to_string(),
        Type::Slice(slice) => name_of(&slice.elem),
        Type::Tuple(_) => "()".to_owned(),
        _ => panic!("this type has no C form"),
    }
}
