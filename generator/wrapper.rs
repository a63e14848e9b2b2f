//! Writes the `extern "C"` function for one Rust function in one width.
//!
//! A slice becomes a pointer and a length, and a `Result` a status. A wrapper checks its pointers, makes slices of
//! them, and calls the Rust function. The types in that function's signature decide the rest.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::api::{Function, Kind, Outcome, Parameter, Value, Width};
use super::arguments::{Argument, length_of};
use super::names;
use super::objects::Object;

pub struct Wrapper<'a> {
    pub function: &'a Function,
    pub width: Option<Width>,
}

impl Wrapper<'_> {
    pub fn definition(&self) -> TokenStream {
        let function = self.function;
        let takes_options = function.parameter(&Kind::Options).or(function.parameter(&Kind::Pool)).is_some();
        let body = match &function.outcome {
            Outcome::Plain(_) if takes_options => self.ring_size(),
            Outcome::Plain(value) => self.answer(value),
            Outcome::Status(_) if takes_options => self.ring_constructor(),
            Outcome::Status(_) => self.operation(),
        };
        let returned = match &function.outcome {
            Outcome::Plain(value) => names::value(value, self.width),
            Outcome::Status(_) => format_ident!("zpx_status"),
        };
        let receiver = self.receiver().map(|object| {
            let (handle, ty) = (format_ident!("{}", object.handle), names::object(object, self.width));
            quote!(#handle: *const #ty)
        });
        let arguments = self.c_arguments().into_iter().map(|argument| argument.declaration);
        let declarations = receiver.into_iter().chain(arguments);
        let name = names::function(function, self.width);
        // A ring's constructor mends its memory under another name.
        let unmended = (takes_options && function.builds_object()).then(|| quote!(#[allow(unused_mut)]));
        // Tokens hold no comments, so the attribute says why the blocks are sound.
        quote! {
            #[allow(
                clippy::undocumented_unsafe_blocks,
                reason = "the caller passes live objects and arrays, and `check` rules out the rest"
            )]
            #unmended
            #[unsafe(no_mangle)]
            pub unsafe extern "C" fn #name(#(#declarations),*) -> #returned { #body }
        }
    }

    /// The body of a function that cannot fail. A null object gets `usize::MAX` from a query, and otherwise zero.
    fn answer(&self, value: &Value) -> TokenStream {
        let call = self.call();
        let call = if *value == Value::Backend { quote!(#call as i32) } else { call };
        let Some(this) = self.this() else { return call };
        let fallback = if self.function.is_query() { quote!(usize::MAX) } else { quote!(Default::default()) };
        quote!(unsafe { #this }.map_or(#fallback, |this| #call))
    }

    /// The body of a function that returns a status.
    fn operation(&self) -> TokenStream {
        let this = self.this().map(|this| quote!(let this = #this?;));
        let on_itself = self.function.on_itself.as_ref().map(|method| self.call_on_itself(method));
        let (check, call) = (self.check(&self.c_arguments()), self.call());
        let store = self.result().map(|(_, Argument { value, .. })| quote!(.map(|value| #value)));
        quote! {
            status(|| unsafe {
                #this
                #on_itself
                #check
                #call #store
            })
        }
    }

    /// The statement that returns through `method` if the output and the input are the same array.
    fn call_on_itself(&self, method: &Ident) -> TokenStream {
        let [
            output @ Parameter { kind: Kind::Output(_), .. },
            input @ Parameter { kind: Kind::Input(_), .. },
        ] = &self.function.parameters[..]
        else {
            panic!("{method} must stand in for a function of one output and one input")
        };
        let (data, data_len) = (&output.name, length_of(&output.name, &output.kind));
        let (other, other_len) = (&input.name, length_of(&input.name, &input.kind));
        let arguments = [self.argument(output)];
        let (check, value) = (self.check(&arguments), &arguments[0].value);
        quote! {
            if core::ptr::eq(#data, #other) && #data_len == #other_len {
                #check
                return this.#method(#value);
            }
        }
    }

    /// The body of a ring's size query that takes options. It has no outputs for them to overlap.
    fn ring_size(&self) -> TokenStream {
        let name = self.function.parameter(&Kind::Options).expect("no size depends on a pool");
        let (options, call) = (self.options(), self.call());
        quote! {
            unsafe {
                let others = [Argument::occupied(0..0); 2];
                #options
            }
            .map_or(usize::MAX, |#name| #call)
        }
    }

    /// The body of a ring's constructor that takes options or a pool.
    ///
    /// The ring must get its own copies of the host's pool and callback, which `zpx_options::init` makes once it is
    /// built. So this calls the constructor's private half, which leaves those two out: `build` for `init_with_options`,
    /// and `NAME_build` for `NAME_init`. That takes the other parameters, then the options, the memory and its place.
    fn ring_constructor(&self) -> TokenStream {
        let function = self.function;
        let name = function.name.to_string();
        let (Some((subject, _)), Outcome::Status(Some(Value::Object(ring)))) =
            (name.split_once("init"), &function.outcome)
        else {
            panic!("{name} takes options, which only a ring's `init` and its size query may")
        };
        let (owner, build) = (self.rust_type(ring), format_ident!("{subject}build"));
        let (handle, memory) = (format_ident!("{}", ring.handle), function.memory());
        let memory_bytes = length_of(memory, &Kind::Bytes);

        let is_passed_on = |parameter: &&Parameter| -> bool {
            !matches!(parameter.kind, Kind::Bytes | Kind::Options | Kind::Pool | Kind::Scalar(Value::Backend))
        };
        let passed: Vec<Argument> = function
            .parameters
            .iter()
            .filter(is_passed_on)
            .map(|parameter| self.argument(parameter))
            .collect();
        let checks = passed.iter().filter_map(|argument| argument.check.as_ref());
        let mends = passed.iter().filter_map(|argument| argument.mend.as_ref());
        let values = passed.iter().map(|argument| &argument.value);
        let options = self.options();
        quote! {
            status(|| unsafe {
                let others = [Argument::result(#handle), Argument::bytes(#memory, #memory_bytes)];
                check([others[0], others[1], #(#checks),*])?;
                #(#mends)*
                let tables = usable(#memory, #memory_bytes).cast();
                #options?.init(
                    #handle,
                    tables,
                    others,
                    |options| #owner::#build(#(#values,)* options, slice_mut(tables, #memory_bytes), place_in),
                    |ring, options| ring.host = options.host(),
                )
            })
        }
    }

    /// A `Result` of the caller's `zpx_options`, or of those that its backend and pool stand for.
    fn options(&self) -> TokenStream {
        let [options, backend, pool] = [Kind::Options, Kind::Scalar(Value::Backend), Kind::Pool]
            .map(|kind| self.function.parameter(&kind));
        match options {
            Some(options) => quote!(zpx_options::read(#options, others)),
            None => quote!(Ok(zpx_options::with_pool(#backend, #pool))),
        }
    }

    /// The statement that checks `arguments` against each other and the receiver, and mends the empty arrays.
    fn check(&self, arguments: &[Argument]) -> TokenStream {
        let mut checks: Vec<TokenStream> = Vec::new();
        if let Some(object) = self.receiver() {
            checks.push(quote!(this.memory()));
            checks.extend(object.is_prepared.then(|| quote!(this.ring_memory())));
        }
        checks.extend(arguments.iter().filter_map(|argument| argument.check.clone()));
        let check = quote!(check([#(#checks),*])?);
        let mends: TokenStream = arguments.iter().filter_map(|argument| argument.mend.clone()).collect();
        if mends.is_empty() { quote!(#check;) } else { quote!(if !#check { #mends }) }
    }

    /// The call of the Rust function.
    fn call(&self) -> TokenStream {
        let Function { name, owner, has_receiver, parameters, .. } = self.function;
        let values = parameters.iter().map(|parameter| self.argument(parameter).value);
        match owner.map(|owner| self.rust_type(owner)) {
            Some(_) if *has_receiver => quote!(this.#name(#(#values),*)),
            Some(owner) => quote!(#owner::#name(#(#values),*)),
            None => quote!(crate::#name(#(#values),*)),
        }
    }

    /// What C passes after the receiver: the parameters, and a pointer for any result.
    fn c_arguments(&self) -> Vec<Argument> {
        let mut arguments: Vec<Argument> =
            self.function.parameters.iter().map(|parameter| self.argument(parameter)).collect();
        if let Some((place, result)) = self.result() {
            arguments.insert(place, result);
        }
        arguments
    }

    fn argument(&self, parameter: &Parameter) -> Argument {
        Argument::parameter(self.function, parameter, self.width)
    }

    fn result(&self) -> Option<(usize, Argument)> {
        let Outcome::Status(Some(value)) = &self.function.outcome else { return None };
        Some(Argument::result(self.function, value, self.width))
    }

    fn receiver(&self) -> Option<&Object> {
        self.function.owner.filter(|_| self.function.has_receiver)
    }

    /// A `Result` of the receiver behind its handle.
    fn this(&self) -> Option<TokenStream> {
        let object = self.receiver()?;
        let (ty, handle) = (self.rust_type(object), format_ident!("{}", object.handle));
        Some(quote!(object::<#ty, _>(#handle)))
    }

    fn rust_type(&self, object: &Object) -> TokenStream {
        let name = format_ident!("{}", object.rust_name);
        let word = object.has_width.then(|| names::value(&Value::Word, self.width));
        word.map_or(quote!(#name), |word| quote!(#name::<#word>))
    }
}
