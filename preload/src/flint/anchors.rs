//! Functions that are only passed on.
//!
//! With `--as-needed`, which many compilers pass, the linker drops a library that the program itself does not call.
//! A program need call no underscore function, but every user of `nmod_poly_t` calls one of these.

use crate::runtime::routes::Symbol;

macro_rules! anchor {
    ($name:ident) => {
        const _: () = {
            static SYMBOL: Symbol = Symbol::new(concat!(stringify!($name), "\0"), &super::HOST, None);
            export!($name, ["xor r10d, r10d", "xor eax, eax"]);
        };
    };
}

anchor!(nmod_poly_init);
anchor!(nmod_poly_clear);
