//! Writes the `extern "C"` functions.
//!
//! A slice becomes a pointer and a length, and a `Result` a status. A result's value goes through a pointer:
//! first among the outputs, or after them if it is a count. An output named `data` is in place.

use super::api::{Function, Kind, Outcome, Parameter};

const RING_ITSELF: [&str; 10] = [
    "bytes",
    "bytes_with_options",
    "init",
    "init_with_backend",
    "init_with_pool",
    "init_with_options",
    "backend",
    "modulus",
    "max_len",
    "is_prime",
];

/// Each type's Rust name, its C name after the prefix, and what it is.
const OBJECTS: [(&str, &str, &str); 4] = [
    ("Ring", "ring", "A modulus, a backend and their tables."),
    ("Multiplier", "multiplier", "An operand, transformed once for many products."),
    ("Divisor", "divisor", "A divisor with its inverse and their transforms."),
    ("Tree", "tree", "The subproduct tree of fixed points."),
];

const COMMON: &str = r#"
/// ZPX_OK, or one of the ZPX_ERR_ codes.
#[allow(non_camel_case_types)] pub type zpx_status = i32;
/// One of the ZPX_BACKEND_ values.
#[allow(non_camel_case_types)] pub type zpx_backend = i32;
/// The tables for products of big integers.
#[allow(non_camel_case_types)] pub struct zpx_int_ring { _opaque: () }
/// Threads that a host lends to a ring, which copies this struct. A null pool gives a plain ring. A task never calls
/// `run` and never waits for another task, so a plain loop will do. Threads that share the ring may each be in `run` at
/// once.
#[allow(non_camel_case_types)] #[repr(C)] #[derive(Clone, Copy)] pub struct zpx_pool {
    /// Calls task(data, i) once for each i below count, in any order and on any threads, and returns when all have
    /// ended. It must not throw or jump out. Null is ZPX_ERR_POINTER, unless there are fewer than two threads.
    pub run: Option<unsafe extern "C" fn(context: *mut c_void, count: usize, task: Option<unsafe extern "C" fn(data: *mut c_void, index: usize)>, data: *mut c_void)>,
    /// Passed to `run`. It must last as long as the ring.
    pub context: *mut c_void,
    /// How many tasks can run at once.
    pub threads: usize,
}
/// The choices for a ring, which copies this struct. A null pointer to it, or zeros after `size`, gives a plain ring. A
/// `size` below that of these six fields is ZPX_ERR_LENGTH, and so is a non-zero byte after them.
#[allow(non_camel_case_types)] #[repr(C)] pub struct zpx_options {
    /// sizeof(zpx_options), so that a later release can add fields.
    pub size: usize,
    pub backend: zpx_backend,
    /// Null for none.
    pub pool: *const zpx_pool,
    /// In bytes, or 0 for none. 1 asks for the least of everything.
    pub scratch_limit: usize,
    /// Null for never. A call that runs for longer than about a millisecond asks it from time to time, on the calling
    /// thread only, and soon returns ZPX_ERR_INTERRUPTED if the answer is not 0. It may leave by longjmp, but not throw.
    pub interrupted: Option<unsafe extern "C" fn(context: *mut c_void) -> c_int>,
    /// Passed to `interrupted`. It must last as long as the ring.
    pub context: *mut c_void,
}
/// A static sentence that names the cause, for any integer.
#[unsafe(no_mangle)] pub extern "C" fn zpx_status_message(status: zpx_status) -> *const c_char { status_message(status).as_ptr() }
/// The library's version, as "major.minor.patch".
#[unsafe(no_mangle)] pub extern "C" fn zpx_version() -> *const c_char { version() }
"#;

pub fn source(functions: &[Function]) -> String {
    let mut text = COMMON.to_owned();
    let (generic, plain): (Vec<_>, Vec<_>) =
        functions.iter().partition(|function| object_name(&function.owner).is_some());
    for bits in [32, 64] {
        for (_, name, summary) in OBJECTS {
            text += &format!(
                "/// {summary}\n#[allow(non_camel_case_types)] pub struct zpx{bits}_{name} {{ _opaque: () }}\n"
            );
        }
        text.extend(generic.iter().map(|function| Wrapper { function, bits }.text()));
    }
    text.extend(plain.iter().map(|function| Wrapper { function, bits: 64 }.text()));
    text
}

fn object_name(owner: &str) -> Option<&'static str> {
    OBJECTS.iter().find(|object| object.0 == owner).map(|object| object.1)
}

pub fn c_name(owner: &str, name: &str, bits: u32) -> String {
    let infix = if RING_ITSELF.contains(&name) { "ring_" } else { "" };
    match (owner, object_name(owner)) {
        ("IntRing", _) => format!("zpx_int_{infix}{name}"),
        ("Ring", _) => format!("zpx{bits}_{infix}{name}"),
        (_, Some(object)) => format!("zpx{bits}_{object}_{name}"),
        (_, None) => format!("zpx_{name}"),
    }
}

/// `NotInvertible` as `NOT_INVERTIBLE`.
pub fn shout(name: &str) -> String {
    let separate = |(index, letter): (usize, char)| -> String {
        format!(
            "{}{}",
            if index > 0 && letter.is_uppercase() { "_" } else { "" },
            letter.to_ascii_uppercase()
        )
    };
    name.chars().enumerate().map(separate).collect()
}

/// One Rust argument in C.
struct Argument {
    declaration: String,
    check: Option<String>,
    /// For an array: the statement that mends its address if it is empty.
    mend: Option<String>,
    value: String,
}

struct Wrapper<'a> {
    function: &'a Function,
    bits: u32,
}

impl Wrapper<'_> {
    fn c_type(&self, name: &str) -> String {
        match name {
            "W" => format!("u{}", self.bits),
            "Backend" => "zpx_backend".to_owned(),
            "IntRing" => "zpx_int_ring".to_owned(),
            "Self" => self.c_type(&self.function.owner),
            _ => object_name(name).map_or(name.to_owned(), |object| format!("zpx{}_{object}", self.bits)),
        }
    }

    /// The body of a function that takes a pool or options, whose pointers lead to more than `check` can see.
    fn body_with_options(&self) -> Option<String> {
        let takes = |kind: fn(&Kind) -> bool| -> bool {
            self.function.parameters.iter().any(|parameter| kind(&parameter.kind))
        };
        let options =
            match (takes(|kind| matches!(kind, Kind::Pool)), takes(|kind| matches!(kind, Kind::Options))) {
                (true, _) => "Ok(zpx_options::with_pool(backend, pool))",
                (_, true) => "zpx_options::read(options, others)",
                _ => return None,
            };
        let owner = self.owner_type();
        let sizes = if self.function.owner == "Ring" { "modulus, max_len" } else { "max_len" };
        Some(match self.function.outcome {
            Outcome::Plain(_) => format!(
                "unsafe {{ let others = [Argument::occupied(0..0); 2]; {options} }}
        .map_or(usize::MAX, |options| {owner}::bytes_with_options({sizes}, &options.sizes()))"
            ),
            Outcome::Status(_) => format!(
                "status(|| unsafe {{
        let others = [Argument::result(ring), Argument::bytes(memory, memory_bytes)];
        check([others[0], others[1], Argument::length(max_len, crate::MAX_LEN)])?;
        let tables = usable(memory, memory_bytes).cast();
        {options}?.init((ring, tables), others, |options| {owner}::build({sizes}, options, slice_mut(tables, memory_bytes)), |ring, options| ring.host = options.host())
    }})"
            ),
        })
    }

    fn owner_type(&self) -> String {
        let owner = &self.function.owner;
        if object_name(owner).is_some() { format!("{owner}::<u{}>", self.bits) } else { owner.clone() }
    }

    fn argument(&self, Parameter { name, kind }: &Parameter) -> Argument {
        let limit = match (self.function.owner.as_str(), name.as_str()) {
            ("Multiplier", "a") => "this.max_a_len",
            _ if self.function.has_receiver => "this.limit()",
            _ => "crate::MAX_LEN",
        };
        let (declaration, check, value) = match kind {
            Kind::Output(item) if item == "u8" => (
                format!("{name}: *mut c_void, {name}_bytes: usize"),
                Some(format!("bytes({name}, {name}_bytes)")),
                format!("slice_mut({name}.cast(), {name}_bytes)"),
            ),
            Kind::Output(item) => (
                format!("{name}: *mut {}, {name}_len: usize", self.c_type(item)),
                Some(format!("output({name}, {name}_len, {limit})")),
                format!("slice_mut({name}, {name}_len)"),
            ),
            Kind::Input(item) => (
                format!("{name}: *const {}, {name}_len: usize", self.c_type(item)),
                Some(format!("input({name}, {name}_len, {limit})")),
                format!("slice({name}, {name}_len)"),
            ),
            Kind::Count => (
                format!("{name}: *mut usize"),
                Some(format!("result({name})")),
                format!("&mut slice_mut({name}, 1)[0]"),
            ),
            Kind::Pool => (format!("{name}: *const zpx_pool"), None, String::new()),
            Kind::Options => (format!("{name}: *const zpx_options"), None, String::new()),
            Kind::Scalar(ty) => (
                format!("{name}: {}", self.c_type(ty)),
                name.starts_with("max_").then(|| format!("length({name}, {limit})")),
                if ty == "Backend" { format!("Backend::try_from({name})?") } else { name.clone() },
            ),
        };
        let mend = match kind {
            Kind::Output(item) if item == "u8" => Some(format!("{name} = usable({name}, {name}_bytes);")),
            Kind::Output(_) => Some(format!("{name} = usable({name}, {name}_len);")),
            Kind::Input(_) => Some(format!("{name} = usable({name}.cast_mut(), {name}_len);")),
            Kind::Count | Kind::Pool | Kind::Options | Kind::Scalar(_) => None,
        };
        let is_mended = mend.is_some() && self.body_with_options().is_none();
        let declaration = if is_mended { format!("mut {declaration}") } else { declaration };
        Argument { declaration, check, mend, value }
    }

    /// The pointer that takes a result's value, with its place among the arguments and the store to it.
    fn result(&self, ty: &str) -> Option<(usize, Argument)> {
        let outputs =
            self.function.parameters.iter().take_while(|parameter| matches!(parameter.kind, Kind::Output(_)));
        let (place, name, pointee) = match ty {
            "()" => return None,
            "usize" => (outputs.count(), "count", ty.to_owned()),
            "W" | "u64" | "bool" => (0, "out", self.c_type(ty)),
            _ => (0, object_name(ty).unwrap_or("ring"), format!("*mut {}", self.c_type(ty))),
        };
        let value = if pointee.starts_with('*') {
            format!("publish({name}, memory.cast(), value)")
        } else {
            format!("{name}.write(value)")
        };
        Some((
            place,
            Argument {
                declaration: format!("{name}: *mut {pointee}"),
                check: Some(format!("result({name})")),
                mend: None,
                value,
            },
        ))
    }

    fn checked_call(&self, arguments: &[Argument], call: &str) -> String {
        let objects = ["this.memory()", "this.ring_memory()"].map(str::to_owned);
        let is_ring = self.function.owner.ends_with("Ring");
        let objects =
            objects.into_iter().take(if self.function.has_receiver { 2 - usize::from(is_ring) } else { 0 });
        let checks =
            arguments.iter().filter_map(|argument| Some(format!("Argument::{}", argument.check.as_ref()?)));
        let mends: String = arguments.iter().filter_map(|argument| argument.mend.as_deref()).collect();
        let check = format!("check([{}])?", objects.chain(checks).collect::<Vec<_>>().join(", "));
        if mends.is_empty() {
            format!("{check}; {call}")
        } else {
            format!("if !{check} {{ {mends} }} {call}")
        }
    }

    fn text(&self) -> String {
        let Function { owner, name, has_receiver, parameters, outcome, .. } = self.function;
        let mut arguments: Vec<Argument> =
            parameters.iter().map(|parameter| self.argument(parameter)).collect();
        let values = arguments.iter().map(|argument| argument.value.as_str()).collect::<Vec<_>>().join(", ");
        let call = match (has_receiver, owner.is_empty()) {
            (true, _) => format!("this.{name}({values})"),
            (false, true) => format!("crate::{name}({values})"),
            (false, false) => format!("{}::{name}({values})", self.owner_type()),
        };
        let handle = object_name(owner).unwrap_or("ring");
        let this = format!("object::<{}, _>({handle})", self.owner_type());
        let (returned, body) = match outcome {
            Outcome::Plain(ty) if *has_receiver => {
                let is_size = name.ends_with("_scratch") || name.ends_with("_bytes");
                let (fallback, cast) = (
                    if is_size { "usize::MAX" } else { "Default::default()" },
                    if ty == "Backend" { " as i32" } else { "" },
                );
                (self.c_type(ty), format!("unsafe {{ {this} }}.map_or({fallback}, |this| {call}{cast})"))
            }
            Outcome::Plain(ty) => (self.c_type(ty), call),
            Outcome::Status(ty) => {
                let mut body = if *has_receiver { format!("let this = {this}?; ") } else { String::new() };
                if let [data, Parameter { name: other, kind: Kind::Input(_) }] = &parameters[..]
                    && data.name == "data"
                {
                    let itself = self.checked_call(
                        &arguments[..1],
                        &format!("return this.{name}_itself(slice_mut(data, data_len));"),
                    );
                    body += &format!(
                        "if core::ptr::eq(data, {other}) && data_len == {other}_len {{ {itself} }}\n    "
                    );
                }
                let call = self.result(ty).map_or(call.clone(), |(place, result)| {
                    let call = format!("{call}.map(|value| {})", result.value);
                    arguments.insert(place, result);
                    call
                });
                body += &self.checked_call(&arguments, &call);
                ("zpx_status".to_owned(), format!("status(|| unsafe {{ {body} }})"))
            }
        };
        let body = self.body_with_options().unwrap_or(body);
        let receiver = has_receiver.then(|| format!("{handle}: *const {}", self.c_type(owner)));
        let declarations: Vec<String> =
            receiver.into_iter().chain(arguments.into_iter().map(|argument| argument.declaration)).collect();
        format!(
            "{}#[unsafe(no_mangle)]\npub unsafe extern \"C\" fn {}({}) -> {returned} {{\n    {}\n    {body}\n}}\n",
            self.docs(),
            c_name(owner, name, self.bits),
            declarations.join(", "),
            if body.contains("unsafe") {
                "// SAFETY: the caller passes live objects and arrays, and `check` rules out the rest."
            } else {
                ""
            },
        )
    }

    /// The documentation, with C's names for Rust's.
    fn docs(&self) -> String {
        let convert = |line: &String| -> String {
            let (mut converted, mut rest) = (String::new(), line.as_str());
            while let Some((before, link)) = rest.split_once("[`") {
                let (mut target, mut after) = link.split_once("`]").expect("a link ends on its line");
                if let Some(path) = after.strip_prefix("(crate::") {
                    (target, after) = path.split_once(')').expect("a link ends on its line");
                }
                let name = match target.split_once("::").expect("a link is a path") {
                    ("Error", variant) => format!("ZPX_ERR_{}", shout(variant)),
                    ("Self", name) => c_name(&self.function.owner, name, self.bits),
                    (owner, name) => c_name(owner, name, self.bits),
                };
                (converted, rest) = (converted + before + &name, after);
            }
            format!("///{}\n", (converted + rest).replace(".len()", "_len").replace("usize::MAX", "SIZE_MAX"))
        };
        self.function.docs.iter().map(convert).collect()
    }
}
