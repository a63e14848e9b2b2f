//! Functions that are only passed on.
//!
//! With `--as-needed`, which many compilers pass, the linker drops a library that the program itself does not call.
//! A program need call no underscore function, but every user of `nmod_poly_t` calls one of these.

use std::mem::transmute;

use crate::abi::Poly;
use crate::loader::Function;
use crate::routes::{Caller, Symbol};

macro_rules! anchor {
    ($name:ident($($argument:ident: $type:ty),*)) => {
        const _: () = {
            type Real = unsafe extern "C-unwind" fn($($type),*);
            static SYMBOL: Symbol = Symbol::new(concat!(stringify!($name), "\0"), None);
            export_with_caller!($name, pass_on, ["cmp qword ptr [rip + {symbol}], 0", "je 2f"]);

            unsafe extern "C-unwind" fn pass_on($($argument: $type,)* caller: Caller) {
                let known = SYMBOL.known_route(caller).map(|route| route.target.flint.function);
                let real = known.unwrap_or_else(|| find(&SYMBOL, caller));
                // SAFETY: this is the function's signature, and the host follows its contract.
                unsafe { transmute::<Function, Real>(real)($($argument),*) }
            }
        };
    };
}

anchor!(nmod_poly_init(poly: *mut Poly, modulus: u64));
anchor!(nmod_poly_clear(poly: *mut Poly));

#[cold]
#[inline(never)]
fn find(symbol: &Symbol, caller: Caller) -> Function {
    symbol.target(caller).unwrap_or_else(|| symbol.missing()).flint.function
}
