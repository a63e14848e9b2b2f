//! The types that C holds by an opaque pointer. Each also implements `Object` in `src/capi/objects.rs`.

#[derive(PartialEq)]
pub struct Object {
    pub rust_name: &'static str,
    /// What C calls a pointer to it, and the end of its type's name.
    pub handle: &'static str,
    /// What its C names have after `zpx_`, `zpx32_` or `zpx64_`, before anything else.
    pub namespace: &'static str,
    pub summary: &'static str,
    /// Whether it is generic in `W`.
    pub has_width: bool,
    /// Whether it is built on a ring, whose memory its calls then use too.
    pub is_prepared: bool,
    /// The field that limits the length of its inputs, in place of the ring's `max_len`.
    pub input_limit: Option<&'static str>,
}

pub const RING: Object = Object {
    rust_name: "Ring",
    handle: "ring",
    namespace: "",
    summary: "A modulus, a backend and their tables.",
    has_width: true,
    is_prepared: false,
    input_limit: None,
};

pub const OBJECTS: &[Object] = &[
    RING,
    Object {
        rust_name: "IntRing",
        namespace: "int_",
        summary: "The tables for products of big integers.",
        has_width: false,
        ..RING
    },
    Object {
        input_limit: Some("max_a_len"),
        ..prepared("Multiplier", "multiplier", "An operand, transformed once for many products.")
    },
    prepared("Divisor", "divisor", "A divisor with its inverse and their transforms."),
    prepared("Tree", "tree", "The subproduct tree of fixed points."),
    prepared("Domain", "domain", "The points of a transform on a coset, with their tables."),
];

/// The functions whose arrays hold many polynomials. The ring's `max_len` limits each of those, and not the arrays.
pub const ON_MATRICES: &[&str] = &["domain_evaluate", "domain_interpolate", "domain_reorder", "matrix_mul"];

const fn prepared(rust_name: &'static str, handle: &'static str, summary: &'static str) -> Object {
    Object { rust_name, handle, summary, is_prepared: true, ..RING }
}

pub fn named(rust_name: &str) -> Option<&'static Object> {
    OBJECTS.iter().find(|object| object.rust_name == rust_name)
}
