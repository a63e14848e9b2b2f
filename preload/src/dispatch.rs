//! What happens to a call: it is passed on, taken over, or both and compared.

use std::cell::Cell;
use std::mem::offset_of;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::abi::{Nmod, Poly};
use crate::answer::Answer;
use crate::cache;
use crate::loader::Function;
use crate::modes::{Mode, say};
use crate::policy::Conditions;
use crate::refusal::Result;
use crate::routes::{Caller, Symbol, Target};
use crate::work::Work;

/// Exports `$name`, which enters `$target` with the same arguments and then a [`Caller`].
///
/// On x86-64 it first jumps straight to FLINT unless `$guard` leaves for label 2. FLINT's own algorithms make short
/// calls by the hundred, and a jump from Rust would copy the arguments on the stack. The second form passes on a call
/// whose operand `$bound`, which is no less than its size, is below the floor in `SYMBOL` for the modulus whose leading
/// zeros are at `$base` + `$zeros`. `$lowering` is assembly that may tighten the bound in r10, and spoil rax.
macro_rules! export_with_caller {
    ($name:ident, $target:ident $(, [$($guard:expr),+] $(, $zeros:expr)?)?) => {
        #[unsafe(naked)]
        #[unsafe(no_mangle)]
        unsafe extern "C-unwind" fn $name() {
            #[cfg(target_arch = "x86_64")]
            std::arch::naked_asm!(
                $($($guard,)+ "jmp qword ptr [rip + {symbol}]", "2:",)?
                "movq xmm0, qword ptr [rsp]",
                "jmp {target} /* {symbol} */",
                // This aligns the function's own section, and so puts it in one cache line.
                ".p2align 6",
                $($(zeros = const $zeros,)?)?
                symbol = sym SYMBOL,
                target = sym $target,
            );
            #[cfg(target_arch = "aarch64")]
            std::arch::naked_asm!("fmov d0, x30", "b {}", sym $target);
        }
    };
    ($name:ident, $target:ident, $bound:expr, $([$lowering:expr],)? $base:literal + $zeros:expr) => {
        export_with_caller!($name, $target, [
            concat!("mov r10, ", $bound),
            $($lowering,)?
            concat!("mov eax, dword ptr [", $base, " + {zeros}]"),
            "lea r11, [rip + {symbol} + 8]",
            "and eax, 63",
            "cmp r10, qword ptr [r11 + 8 * rax]",
            "jae 2f"
        ], $zeros);
    };
}

/// Where the modulus's leading zeros are on an x86-64 stack, if it is the last of this many arguments. The return
/// address comes first, and then the arguments that six registers do not hold.
pub const fn zeros_on_stack(arguments: usize) -> usize {
    8 + 8 * (arguments - 1).saturating_sub(6) + offset_of!(Nmod, leading_zeros)
}

pub const ZEROS_IN_POLY: usize = offset_of!(Poly, modulus.leading_zeros);
const _: () = assert!(offset_of!(Poly, len) == 16, "the stubs read a length there");

/// Defines entry points: their names and C signature, the operation and size that the policy goes by, the modulus, any
/// operands whose zeros FLINT skips, and how zpx gets the answer. The expressions may rely on what FLINT documents
/// about the arguments.
///
/// For the stub, `up to` names an x86-64 register that bounds the size, where the last argument is the modulus; and
/// `within` one that points to a polynomial whose length does. `then` gives the stub a lowering.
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
        #[allow(unused_unsafe, reason = "only some entry points read through a pointer to find their size")]
        const _: () = {
            use std::mem::transmute;
            use $crate::dispatch::{Call, serve};
            use $crate::loader::Function;
            use $crate::policy::all_sparse;
            use $crate::routes::{Caller, Symbol};
            type Real = unsafe extern "C-unwind" fn($($type),*) $(-> $returned)?;
            static SYMBOL: Symbol = Symbol::new(concat!(stringify!($name), "\0"), Some($crate::policy::$operation));
            #[allow(dead_code, reason = "only a stub with a bound reads it")]
            const ZEROS: usize = $crate::dispatch::zeros_on_stack([$(stringify!($argument)),*].len());
            export_with_caller!(
                $name,
                sift
                $(, $bound, $([$lowering],)? "rsp" + ZEROS)?
                $(, concat!("qword ptr [", $poly, " + 16]"), $poly + $crate::dispatch::ZEROS_IN_POLY)?
            );

            /// Short calls are most calls, so this does little.
            unsafe extern "C-unwind" fn sift($($argument: $type,)* caller: Caller) $(-> $returned)? {
                // SAFETY: the host follows FLINT's contract for this function, whose signature is `Real`.
                unsafe {
                    match SYMBOL.known_route(caller) {
                        Some(route) if route.passes_on($size, &$modulus, || all_sparse([$($($operand),+)?])) => {
                            transmute::<Function, Real>(route.target.flint.function)($($argument),*)
                        }
                        _ => consider($($argument,)* caller),
                    }
                }
            }

            #[inline(never)]
            unsafe extern "C-unwind" fn consider($($argument: $type,)* caller: Caller) $(-> $returned)? {
                // SAFETY: as in `sift`.
                unsafe {
                    serve(
                        Call { symbol: &SYMBOL, caller, size: $size, modulus: $modulus.value },
                        || all_sparse([$($($operand),+)?]),
                        |real| transmute::<Function, Real>(real)($($argument),*),
                        |$work| $answer,
                    )
                }
            }
        };
    };
}

#[derive(Clone, Copy)]
pub struct Call {
    pub symbol: &'static Symbol,
    pub caller: Caller,
    pub size: usize,
    pub modulus: u64,
}

thread_local! {
    /// While FLINT computes the reference for a check, the address of that call's frame: zpx has no part in deeper ones.
    /// A flag would stay set for good after a jump out of FLINT.
    static CHECKING_FRAME: Cell<usize> = const { Cell::new(0) };
}

/// Serves a call with `compute` or with `pass_on`.
///
/// FLINT's error handler may throw or leave by `longjmp`, so a call that is only passed on holds nothing to drop.
///
/// # Safety
/// The arguments behind both closures are valid for FLINT's function.
#[inline]
pub unsafe fn serve<A: Answer>(
    call: Call,
    is_sparse: impl FnOnce() -> bool,
    pass_on: impl FnOnce(Function) -> A::Return,
    compute: impl FnOnce(&mut Work<'_>) -> Result<A>,
) -> A::Return {
    let target = call.symbol.target(call.caller);
    let real = target.as_ref().map(|target| target.flint.function);
    let frame = (&raw const target).addr();
    if Mode::Check.is_on() && frame < CHECKING_FRAME.get() {
        return pass_on(real.unwrap_or_else(|| call.symbol.missing()));
    }
    let reference = real.filter(|_| Mode::Check.is_on());
    let answer = call.conditions(target.as_ref(), is_sparse).and_then(|conditions| {
        let helpers = target.as_ref().and_then(|target| target.flint.helpers.as_ref());
        let (modulus, is_checked) = (call.modulus, reference.is_some());
        let attempt =
            || cache::with(|cache| compute(&mut Work { cache, modulus, conditions, is_checked, helpers }));
        // A panic drops the cache, and has changed no input.
        catch_unwind(AssertUnwindSafe(attempt)).ok()?.ok()
    });
    call.symbol.tally.count(answer.is_some());
    match (answer, reference) {
        (None, _) => pass_on(real.unwrap_or_else(|| call.symbol.missing())),
        // SAFETY: the caller's promise.
        (Some(answer), None) => unsafe { answer.deliver() },
        (Some(answer), Some(real)) => {
            CHECKING_FRAME.set(frame);
            let returned = pass_on(real);
            CHECKING_FRAME.set(0);
            // SAFETY: FLINT has just served the call.
            if !catch_unwind(AssertUnwindSafe(|| unsafe { answer.agrees(&returned) })).unwrap_or(false) {
                call.report_difference();
            }
            returned
        }
    }
}

impl Call {
    /// `None` if the call is not wanted. With no FLINT, every call is.
    #[inline]
    fn conditions(self, target: Option<&Target>, is_sparse: impl FnOnce() -> bool) -> Option<Conditions> {
        let operation = self.symbol.operation?;
        match target {
            Some(target) if !target.is_open => None,
            Some(Target { flint, .. }) if !Mode::All.is_on() => {
                let is_long = self.size >= operation.threshold(flint.has_fft_small, self.modulus);
                (is_long && !is_sparse()).then(|| operation.conditions(flint.has_fft_small, self.modulus))
            }
            _ => Some(Conditions::NONE),
        }
    }

    #[cold]
    fn report_difference(self) {
        let Self { symbol, size, modulus, .. } = self;
        let name = symbol.name.to_bytes().escape_ascii();
        say(format_args!("DIFFERENCE in {name} at size {size} modulo {modulus}"));
    }
}
