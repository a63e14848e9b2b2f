//! Which arithmetic serves a field.

/// Runs `body` as a kernel, with `arithmetic` bound to the one for rows of the field's elements, which are words `W`.
macro_rules! with_arithmetic {
    ($field:expr, |$arithmetic:ident| $body:expr) => {{
        use $crate::kernels::carryless::Carryless;
        use $crate::kernels::extension::dispatch::with_digits;
        use $crate::kernels::extension::{Logarithms, binary, singly};
        let constants = $field.constants;
        match $field.carryless {
            _ if $crate::base::SMALLEST => with_arithmetic!(@ singly::Singly::<W>::new($field), $arithmetic, $body),
            _ if $field.has_logarithms() => with_arithmetic!(@ Logarithms::<4>::new($field), $arithmetic, $body),
            _ if constants.prime != 2 => with_digits!($field, |$arithmetic| $body),
            Carryless::Portable => with_arithmetic!(@portable constants, $arithmetic, $body),
            #[cfg(zpx_vector)]
            Carryless::Bits128(lanes) => with_arithmetic!(@ binary::Barrett::<_, 2>::new(lanes, constants), $arithmetic, $body),
            #[cfg(zpx_vector = "avx2")]
            Carryless::Bits256(lanes) => with_arithmetic!(@ binary::Barrett::<_, 4>::new(lanes, constants), $arithmetic, $body),
            #[cfg(zpx_vector = "avx2")]
            Carryless::Bits512(lanes) => with_arithmetic!(@ binary::Barrett::<_, 8>::new(lanes, constants), $arithmetic, $body),
        }
    }};
    (@portable $constants:ident, $arithmetic:ident, $body:expr) => {
        if $crate::base::FOR_SPEED {
            with_arithmetic!(@ binary::Barrett::<_, 2>::new($crate::simd::PortablePair, $constants), $arithmetic, $body)
        } else {
            with_arithmetic!(@ binary::Bitwise($constants), $arithmetic, $body)
        }
    };
    (@ $value:expr, $arithmetic:ident, $body:expr) => {{
        let $arithmetic = $value;
        kernel!($arithmetic, $body)
    }};
}
pub(super) use with_arithmetic;

/// The same for a field of odd characteristic. The more digits an element has, the fewer lanes fit on the stack.
macro_rules! with_digits {
    ($field:expr, |$arithmetic:ident| $body:expr) => {{
        use $crate::base::FOR_SPEED;
        use $crate::kernels::extension::MAX_DIGITS;
        use $crate::kernels::extension::digit::{BYTE_PRIME, MOST_WIDE_DIGITS};
        use $crate::kernels::extension::digits::Digits;
        match ($field.constants.prime <= BYTE_PRIME, $field.degree()) {
            _ if !FOR_SPEED => with_arithmetic!(@ Digits::<u32, MAX_DIGITS, 1>::new($field), $arithmetic, $body),
            (true, ..=10) => with_arithmetic!(@ Digits::<u8, 10, 16>::new($field), $arithmetic, $body),
            (true, ..=22) => with_arithmetic!(@ Digits::<u8, 22, 16>::new($field), $arithmetic, $body),
            (true, _) => with_arithmetic!(@ Digits::<u8, MAX_DIGITS, 8>::new($field), $arithmetic, $body),
            (false, ..=4) => with_arithmetic!(@ Digits::<u32, 4, 16>::new($field), $arithmetic, $body),
            (false, _) => with_arithmetic!(@ Digits::<u32, MOST_WIDE_DIGITS, 8>::new($field), $arithmetic, $body),
        }
    }};
}
pub(super) use with_digits;

/// The same for single elements, in as few lanes as there are.
macro_rules! with_single {
    ($field:expr, |$arithmetic:ident| $body:expr) => {{
        use $crate::base::FOR_SPEED;
        use $crate::kernels::extension::digits::Digits;
        use $crate::kernels::extension::{Logarithms, MAX_DIGITS, binary};
        let constants = $field.constants;
        match (constants.prime, $field.degree(), $field.carryless.one_pair()) {
            #[cfg(zpx_vector)]
            (2, _, Some(lanes)) => {
                with_arithmetic!(@ binary::Barrett::<_, 2>::new(lanes, constants), $arithmetic, $body)
            }
            (2, _, _) => with_arithmetic!(@portable constants, $arithmetic, $body),
            _ if $field.has_logarithms() => with_arithmetic!(@ Logarithms::<1>::new($field), $arithmetic, $body),
            (_, ..=4, _) if FOR_SPEED => with_arithmetic!(@ Digits::<u32, 4, 1>::new($field), $arithmetic, $body),
            _ => with_arithmetic!(@ Digits::<u32, MAX_DIGITS, 1>::new($field), $arithmetic, $body),
        }
    }};
}
pub(super) use with_single;
