//! The short form in which FLINT's entry points are stated.

use std::mem::offset_of;

use super::abi::{Nmod, Poly};

/// Where the modulus's leading zeros are on an x86-64 stack, if it is the last of this many arguments. The return
/// address comes first, and then the arguments that six registers do not hold.
#[allow(dead_code, reason = "only x86-64 stubs have guards")]
pub const fn zeros_on_stack(arguments: usize) -> usize {
    8 + 8 * (arguments - 1).saturating_sub(6) + offset_of!(Nmod, leading_zeros)
}

const _: () = assert!(offset_of!(Poly, len) == 16, "the stubs read a length there");

/// `entry_point!` for one or more names, with any operands whose zeros FLINT skips.
///
/// For the stub, `up to` names an x86-64 register that bounds the size, where the last argument is the modulus; and
/// `within` one that points to a polynomial whose length does. `then` is assembly that may tighten the bound in r10,
/// and spoil rax.
macro_rules! entry {
    ($first:ident | $($name:ident)|+ ($($arguments:tt)*) $($rest:tt)*) => {
        entry!($first($($arguments)*) $($rest)*);
        entry!($($name)|+ ($($arguments)*) $($rest)*);
    };
    (
        $name:ident($($argument:ident: $type:ty),*) $(-> $returned:ty)?;
        $operation:ident at $size:expr, $(up to $bound:literal $(then $lowering:expr)?,)? $(within $poly:literal,)?
            modulo $modulus:expr $(, unless sparse [$($operand:expr),+])?;
        |$work:ident| $answer:expr
    ) => {
        const _: () = {
            #[allow(dead_code, reason = "only a stub with a bound reads it")]
            const ZEROS: usize = super::entry::zeros_on_stack([$(stringify!($argument)),*].len());
            entry_point! {
                super::HOST, $name($($argument: $type),*) $(-> $returned)?;
                super::policy::$operation, size $size, modulo $modulus.value,
                    unless super::policy::all_sparse([$($($operand),+)?])
                    $(, guard [concat!("mov r10, ", $bound), $($lowering,)? "mov eax, [rsp + {offset}]"; ZEROS])?
                    $(, guard [
                        concat!("mov r10, [", $poly, " + 16]"),
                        concat!("mov eax, [", $poly, " + {offset}]");
                        std::mem::offset_of!(super::abi::Poly, modulus.leading_zeros)
                    ])?;
                |$work| $answer
            }
        };
    };
}
