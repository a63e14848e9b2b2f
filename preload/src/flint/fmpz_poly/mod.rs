//! The entry points of `fmpz_poly` and `fmpz_mod_poly`, which are products. Operands may end in zeros.
//!
//! FLINT's modular product calls its product over the integers and then reduces. So a modular call that is passed on
//! comes here once more.

mod coefficients;
mod integer;
mod operand;
mod policy;
mod product;
mod window;

use self::integer::Integer;
use self::policy::{MODULAR, OVER_INTEGERS};
use self::window::Window;
use super::abi::Fmpz;
use crate::runtime::host::Definition;
use crate::runtime::refusal::Refusal;

type Terms = *const Fmpz;
/// A modulus in FLINT 2.9. From 3.0 it is a context, which starts with the modulus.
type Modulus = *const Fmpz;

macro_rules! modulus_at {
    () => {
        None
    };
    ($place:expr) => {
        Some(Integer::of(&*$place))
    };
}

/// `entry_point!` for a window of a product, where `None` stands for arguments that are left to FLINT. For the stub,
/// `up to` names an x86-64 register that bounds the size.
macro_rules! entry {
    (
        $name:ident($out:ident: $out_type:ty, $($arguments:tt)*);
        $operation:ident at $size:expr, up to $bound:literal;
        |$host:ident| $window:expr $(, modulo $modulus:expr)?
    ) => {
        entry_point! {
            super::HOST, $name($out: $out_type, $($arguments)*);
            $operation, size $size, modulo crate::runtime::policy::NO_MODULUS,
                given $host, unless $window.is_none_or(|window| {
                    !policy::gains(&window, modulus_at!($($modulus)?), $host.has_fft_small)
                }),
                guard [concat!("mov r10, ", $bound), "xor eax, eax"];
            |work| {
                let $host = work.definition.ok_or(Refusal)?;
                let window = $window.ok_or(Refusal)?;
                product::multiply(work, $out, &window, modulus_at!($($modulus)?))
            }
        }
    };
}

entry! {
    _fmpz_poly_mul(out: *mut Fmpz, a: Terms, a_len: usize, b: Terms, b_len: usize);
    OVER_INTEGERS at a_len.min(b_len), up to "r8";
    |_host| Window::whole((a, a_len), (b, b_len))
}

entry! {
    _fmpz_poly_sqr(out: *mut Fmpz, a: Terms, a_len: usize);
    OVER_INTEGERS at a_len, up to "rdx";
    |_host| Window::whole((a, a_len), (a, a_len))
}

entry! {
    _fmpz_poly_mullow(out: *mut Fmpz, a: Terms, a_len: usize, b: Terms, b_len: usize, len: usize);
    OVER_INTEGERS at a_len.min(b_len), up to "r8";
    |_host| Window::new((a, a_len), (b, b_len), 0..len)
}

entry! {
    _fmpz_poly_sqrlow(out: *mut Fmpz, a: Terms, a_len: usize, len: usize);
    OVER_INTEGERS at a_len, up to "rdx";
    |_host| Window::new((a, a_len), (a, a_len), 0..len)
}

entry! {
    _fmpz_poly_mulmid(out: *mut Fmpz, a: Terms, a_len: usize, b: Terms, b_len: usize, start: usize, end: usize);
    OVER_INTEGERS at a_len.min(b_len), up to "r8";
    |_host| Window::new((a, a_len), (b, b_len), start..end)
}

entry! {
    _fmpz_mod_poly_mul(out: *mut Fmpz, a: Terms, a_len: usize, b: Terms, b_len: usize, modulus: Modulus);
    MODULAR at a_len.min(b_len), up to "r8";
    |_host| Window::whole((a, a_len), (b, b_len)), modulo modulus
}

entry! {
    _fmpz_mod_poly_sqr(out: *mut Fmpz, a: Terms, a_len: usize, modulus: Modulus);
    MODULAR at a_len, up to "rdx";
    |_host| Window::whole((a, a_len), (a, a_len)), modulo modulus
}

entry! {
    _fmpz_mod_poly_mullow(
        out: *mut Fmpz, a: Terms, a_len: usize, b: Terms, b_len: usize, sixth: Modulus, last: Modulus
    );
    MODULAR at a_len.min(b_len), up to "r8";
    |host| has_modulus_last(host).and_then(|is_last| {
        Window::new((a, a_len), (b, b_len), 0..if is_last { sixth } else { last }.addr())
    }),
    modulo if has_modulus_last(host) == Some(true) { last } else { sixth }
}

entry! {
    _fmpz_mod_poly_mulmid(
        out: *mut Fmpz, a: Terms, a_len: usize, b: Terms, b_len: usize, start: usize, end: usize, modulus: Modulus
    );
    MODULAR at a_len.min(b_len), up to "r8";
    |_host| Window::new((a, a_len), (b, b_len), start..end), modulo modulus
}

/// FLINT 2.9's low product takes the modulus and then the length, and later ones take them the other way round.
#[inline]
fn has_modulus_last(host: &Definition) -> Option<bool> {
    host.major_version.map(|major| major >= 3)
}
