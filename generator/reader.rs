//! Reads the public functions of `src/api`.

use std::fs;
use std::path::{Path, PathBuf};

use quote::{ToTokens, format_ident};
use syn::{
    Attribute, Expr, ExprLit, FnArg, GenericArgument, ImplItem, ImplItemFn, Item, ItemImpl, Lit, Meta, Pat,
    PathArguments, PathSegment, ReturnType, Signature, Type, Visibility,
};

use super::api::{Function, Kind, Outcome, Parameter, Topic, Value};
use super::objects::{self, Object};

/// The header starts with these files of `src/api`. Any others follow, by name.
const ORDER: &[&str] = &[
    "ring",
    "arrays",
    "products",
    "matrices",
    "transforms",
    "domains",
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

pub fn topics() -> Vec<Topic> {
    files().iter().map(|path| topic(&parse(path))).filter(|topic| !topic.functions.is_empty()).collect()
}

pub fn parse(path: &Path) -> syn::File {
    let text = fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    syn::parse_file(&text).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// The lines of a doc comment.
pub fn docs(attributes: &[Attribute]) -> Vec<String> {
    let line = |attribute: &Attribute| -> Option<String> {
        let Meta::NameValue(pair) = &attribute.meta else { return None };
        let Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) = &pair.value else { return None };
        pair.path.is_ident("doc").then(|| text.value().trim().to_owned())
    };
    attributes.iter().filter_map(line).collect()
}

fn files() -> Vec<PathBuf> {
    let entries = fs::read_dir("src/api").expect("src/api is readable");
    let paths = entries.map(|entry| entry.expect("src/api is readable").path());
    let mut files: Vec<PathBuf> =
        paths.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect();
    let rank = |path: &Path| -> usize {
        ORDER.iter().position(|name| path.ends_with(format!("{name}.rs"))).unwrap_or(ORDER.len())
    };
    files.sort_by_key(|path| (rank(path), path.clone()));
    files
}

fn topic(file: &syn::File) -> Topic {
    let mut functions = Vec::new();
    for item in &file.items {
        match item {
            Item::Fn(free) if is_public(&free.vis) => functions.push(function(None, &free.attrs, &free.sig)),
            Item::Impl(block) => functions.extend(public_methods(block)),
            _ => {}
        }
    }
    Topic { title: docs(&file.attrs).into_iter().next().unwrap_or_default(), functions }
}

fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

fn public_methods(block: &ItemImpl) -> Vec<Function> {
    let methods: Vec<&ImplItemFn> = block
        .items
        .iter()
        .filter_map(|item| if let ImplItem::Fn(method) = item { Some(method) } else { None })
        .collect();
    let read = |method: &&ImplItemFn| -> Function {
        let owner = objects::named(&segment(&block.self_ty).ident.to_string());
        let owner = owner.unwrap_or_else(|| no_c_form(&block.self_ty));
        let itself = format_ident!("{}_itself", method.sig.ident);
        let on_itself = methods.iter().any(|other| other.sig.ident == itself).then_some(itself);
        Function { on_itself, ..function(Some(owner), &method.attrs, &method.sig) }
    };
    methods.iter().filter(|method| is_public(&method.vis)).map(read).collect()
}

fn function(owner: Option<&'static Object>, attributes: &[Attribute], signature: &Signature) -> Function {
    let ReturnType::Type(_, returned) = &signature.output else {
        panic!("the public function {} needs a result", signature.ident)
    };
    Function {
        owner,
        name: signature.ident.clone(),
        docs: docs(attributes),
        has_receiver: signature.receiver().is_some(),
        parameters: signature.inputs.iter().filter_map(parameter).collect(),
        outcome: outcome(returned, owner),
        on_itself: None,
    }
}

/// None for `self`.
fn parameter(argument: &FnArg) -> Option<Parameter> {
    let FnArg::Typed(typed) = argument else { return None };
    let Pat::Ident(pattern) = &*typed.pat else { no_c_form(argument) };
    Some(Parameter { name: pattern.ident.clone(), kind: kind(&typed.ty) })
}

fn kind(ty: &Type) -> Kind {
    let Type::Reference(reference) = ty else { return Kind::Scalar(value(ty)) };
    let is_mutable = reference.mutability.is_some();
    match &*reference.elem {
        Type::Slice(slice) if is_mutable && segment(&slice.elem).ident == "u8" => Kind::Bytes,
        Type::Slice(slice) if is_mutable => Kind::Output(value(&slice.elem)),
        Type::Slice(slice) => Kind::Input(value(&slice.elem)),
        Type::TraitObject(object) if object.bounds.to_token_stream().to_string() == "Pool" => Kind::Pool,
        target if is_mutable => Kind::Place(value(target)),
        target if segment(target).ident == "Options" => Kind::Options,
        _ => no_c_form(ty),
    }
}

fn outcome(returned: &Type, owner: Option<&'static Object>) -> Outcome {
    let PathSegment { ident, arguments } = segment(returned);
    if ident != "Result" {
        return Outcome::Plain(value(returned));
    }
    let PathArguments::AngleBracketed(arguments) = arguments else { no_c_form(returned) };
    Outcome::Status(match &arguments.args[0] {
        GenericArgument::Type(Type::Tuple(tuple)) if tuple.elems.is_empty() => None,
        GenericArgument::Type(ty) if segment(ty).ident == "Self" => owner.map(Value::Object),
        GenericArgument::Type(ty) => Some(value(ty)),
        _ => no_c_form(returned),
    })
}

fn value(ty: &Type) -> Value {
    let name = &segment(ty).ident;
    match name.to_string().as_str() {
        "W" => Value::Word,
        "usize" => Value::Size,
        "bool" | "u32" | "u64" | "i32" | "i64" => Value::Primitive(name.clone()),
        "Backend" => Value::Backend,
        other => Value::Object(objects::named(other).unwrap_or_else(|| no_c_form(ty))),
    }
}

/// A type's name with its arguments, and without the modules before it.
fn segment(ty: &Type) -> &PathSegment {
    let Type::Path(path) = ty else { no_c_form(ty) };
    path.path.segments.last().expect("a path is not empty")
}

fn no_c_form(syntax: impl ToTokens) -> ! {
    panic!("`{}` has no C form: see generator/api.rs and generator/objects.rs", syntax.to_token_stream())
}
