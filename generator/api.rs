//! What the generator knows of the Rust interface.

use proc_macro2::Ident;

use super::objects::Object;

/// One file of `src/api`.
pub struct Topic {
    /// The first line of its documentation.
    #[cfg_attr(not(feature = "header"), expect(dead_code))]
    pub title: String,
    pub functions: Vec<Function>,
}

pub struct Function {
    /// None for a free function.
    pub owner: Option<&'static Object>,
    pub name: Ident,
    pub docs: Vec<String>,
    pub has_receiver: bool,
    pub parameters: Vec<Parameter>,
    pub outcome: Outcome,
    /// The method `NAME_itself`, if there is one. It stands in where C passes the output as the input too, which
    /// Rust's references cannot express.
    pub on_itself: Option<Ident>,
}

pub struct Parameter {
    pub name: Ident,
    pub kind: Kind,
}

/// A parameter's type.
#[derive(PartialEq)]
pub enum Kind {
    /// `&[T]`
    Input(Value),
    /// `&mut [T]`
    Output(Value),
    /// `&mut [u8]`: scratch, or an object's memory.
    Bytes,
    /// `&mut T`: a result that a failure may set too.
    Place(Value),
    /// `T`
    Scalar(Value),
    /// `&dyn Pool`
    Pool,
    /// `&Options`
    Options,
}

/// The type of an item, a scalar or a result.
#[derive(PartialEq)]
pub enum Value {
    /// `W`
    Word,
    /// `usize`
    Size,
    /// `bool`, or an integer of a fixed width.
    Primitive(Ident),
    Backend,
    Object(&'static Object),
}

pub enum Outcome {
    /// `T`
    Plain(Value),
    /// `Result<T>`, with None for `Result<()>`.
    Status(Option<Value>),
}

/// The bits of `W`.
#[derive(Clone, Copy, PartialEq)]
pub struct Width(pub u32);

/// Every width, then None for the functions and types that have no `W`.
pub const WIDTHS: [Option<Width>; 3] = [Some(Width(32)), Some(Width(64)), None];

impl Function {
    pub fn exists_in(&self, width: Option<Width>) -> bool {
        self.owner.is_some_and(|owner| owner.has_width) == width.is_some()
    }

    /// A method that only tells a property of its object, such as `modulus`.
    pub fn is_getter(&self) -> bool {
        self.has_receiver && self.parameters.is_empty() && matches!(self.outcome, Outcome::Plain(_))
    }

    /// A method that answers bytes for lengths, such as `mul_scratch`.
    pub fn is_query(&self) -> bool {
        self.has_receiver && !self.is_getter() && matches!(self.outcome, Outcome::Plain(Value::Size))
    }

    pub fn builds_object(&self) -> bool {
        matches!(self.outcome, Outcome::Status(Some(Value::Object(_))))
    }

    /// The name of its first parameter of this kind.
    pub fn parameter(&self, kind: &Kind) -> Option<&Ident> {
        self.parameters.iter().find(|parameter| parameter.kind == *kind).map(|parameter| &parameter.name)
    }

    /// The parameter in which it builds its object. Scratch comes after it.
    pub fn memory(&self) -> &Ident {
        self.parameter(&Kind::Bytes).unwrap_or_else(|| panic!("{} needs memory for its object", self.name))
    }
}
