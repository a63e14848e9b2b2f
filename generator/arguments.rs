//! How one parameter or result crosses from C to Rust. The code calls the helpers of `src/capi/arguments.rs`.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::api::{Function, Kind, Parameter, Value, Width};
use super::names;
use super::objects::ON_MATRICES;

/// The pieces of a wrapper that concern one parameter.
#[derive(Default)]
pub struct Argument {
    /// Its one or two parameters in C.
    pub declaration: TokenStream,
    /// Its entry in the list that `check` takes.
    pub check: Option<TokenStream>,
    /// For an array, the statement that makes its address usable if it is empty: C may then pass null.
    pub mend: Option<TokenStream>,
    /// What the Rust function gets. For a result, the code that stores `value`.
    pub value: TokenStream,
}

impl Argument {
    pub fn parameter(
        function: &Function,
        Parameter { name, kind }: &Parameter,
        width: Option<Width>,
    ) -> Self {
        let (len, limit) = (length_of(name, kind), limit(function, kind));
        match kind {
            Kind::Input(item) => {
                let item = names::value(item, width);
                Self {
                    declaration: quote!(mut #name: *const #item, #len: usize),
                    check: Some(quote!(Argument::input(#name, #len, #limit))),
                    mend: Some(quote!(#name = usable(#name.cast_mut(), #len);)),
                    value: quote!(slice(#name, #len)),
                }
            }
            Kind::Output(item) => {
                let item = names::value(item, width);
                Self {
                    declaration: quote!(mut #name: *mut #item, #len: usize),
                    check: Some(quote!(Argument::output(#name, #len, #limit))),
                    mend: Some(quote!(#name = usable(#name, #len);)),
                    value: quote!(slice_mut(#name, #len)),
                }
            }
            Kind::Bytes => Self {
                declaration: quote!(mut #name: *mut c_void, #len: usize),
                check: Some(quote!(Argument::bytes(#name, #len))),
                mend: Some(quote!(#name = usable(#name, #len);)),
                value: quote!(slice_mut(#name.cast(), #len)),
            },
            Kind::Place(value) => {
                let ty = names::value(value, width);
                Self::pointer(name, quote!(#ty), quote!(&mut slice_mut(#name, 1)[0]))
            }
            Kind::Scalar(value) => {
                let ty = names::value(value, width);
                // A size that an object is built for has the same limit as an array's length.
                let is_length = *value == Value::Size && function.builds_object();
                Self {
                    declaration: quote!(#name: #ty),
                    check: is_length.then(|| quote!(Argument::length(#name, #limit))),
                    mend: None,
                    value: match value {
                        Value::Backend => quote!(Backend::try_from(#name)?),
                        _ => quote!(#name),
                    },
                }
            }
            // These two lead to more memory than `check` can see, so `zpx_options` checks them.
            Kind::Pool => Self { declaration: quote!(#name: *const zpx_pool), ..Self::default() },
            Kind::Options => Self {
                declaration: quote!(#name: *const zpx_options),
                value: quote!(&#name.sizes()),
                ..Self::default()
            },
        }
    }

    /// The pointer that takes the value in a `Result`, with its place among the parameters: a count follows the
    /// outputs that it counts, and anything else comes first.
    pub fn result(function: &Function, value: &Value, width: Option<Width>) -> (usize, Self) {
        let ty = names::value(value, width);
        match value {
            Value::Object(object) => {
                let (handle, memory) = (format_ident!("{}", object.handle), function.memory());
                (0, Self::pointer(&handle, quote!(*mut #ty), quote!(publish(#handle, #memory.cast(), value))))
            }
            Value::Size => {
                let is_output =
                    |parameter: &&Parameter| -> bool { matches!(parameter.kind, Kind::Output(_)) };
                let outputs = function.parameters.iter().take_while(is_output).count();
                (outputs, Self::pointer(&format_ident!("count"), quote!(#ty), quote!(count.write(value))))
            }
            _ => (0, Self::pointer(&format_ident!("out"), quote!(#ty), quote!(out.write(value)))),
        }
    }

    /// A pointer to one writable `pointee`.
    fn pointer(name: &Ident, pointee: TokenStream, value: TokenStream) -> Self {
        let check = Some(quote!(Argument::result(#name)));
        Self { declaration: quote!(#name: *mut #pointee), check, mend: None, value }
    }
}

/// The C parameter that holds an array's length.
pub fn length_of(array: &Ident, kind: &Kind) -> Ident {
    if *kind == Kind::Bytes { format_ident!("{array}_bytes") } else { format_ident!("{array}_len") }
}

/// The most items that a parameter of this kind may have.
fn limit(function: &Function, kind: &Kind) -> TokenStream {
    if !function.has_receiver {
        return quote!(crate::MAX_LEN);
    }
    if ON_MATRICES.contains(&names::unprefixed(function).as_str()) {
        return quote!(MOST_WORDS);
    }
    match (kind, function.owner.and_then(|owner| owner.input_limit)) {
        (Kind::Input(_), Some(field)) => {
            let field = format_ident!("{field}");
            quote!(this.#field)
        }
        _ => quote!(this.limit()),
    }
}
