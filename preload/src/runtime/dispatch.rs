//! What happens to a call: it is passed on, taken over, or both and compared.

use std::mem::needs_drop;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::answer::Answer;
use super::host::{Definition, Function};
use super::interrupts::uncancelled;
use super::leases::{Lease, Mark};
use super::modes::{Mode, say, text};
use super::policy::{Conditions, NO_MODULUS};
use super::refusal::Result;
use super::routes::Symbol;
use super::work::Work;

/// Defines an entry point. Each host has a shorter form of its own.
///
/// It is given the host and the C signature; the operation, size and modulus that the policy goes by; a test for calls
/// that are long and yet cheap for the host, which may be `given` the host's definition; a guard for the stub; and how
/// zpx gets the answer. The expressions may rely on what the host documents about the arguments. The answer must not
/// call a function of the host that can fail: `first` may, before anything is held. The mode `all` ignores the size and
/// the test, so a call that must stay the host's has to be refused by the answer.
macro_rules! entry_point {
    (
        $host:path, $name:ident($($argument:ident: $type:ty),*) $(-> $returned:ty)?;
        $operation:path, size $size:expr, modulo $modulus:expr,
            $(given $known:ident,)? unless $is_cheap:expr $(, guard $guard:tt)?;
        $(first |$definition:ident| let $learnt:ident = $question:expr;)?
        |$work:ident| $answer:expr
    ) => {
        #[allow(unused_unsafe, reason = "only some entry points read through a pointer to find their size")]
        const _: () = {
            use std::mem::transmute;
            use $crate::runtime::dispatch::{Call, serve};
            use $crate::runtime::routes::{RouteRegister, Service, Symbol};
            type Real = unsafe extern "C-unwind" fn($($type),*) $(-> $returned)?;
            static SYMBOL: Symbol = Symbol::new(
                concat!(stringify!($name), "\0"),
                &$host,
                Some(Service {
                    operation: &$operation,
                    // SAFETY: only the stubs use it, with the arguments that it takes.
                    entry: unsafe { transmute::<*const (), unsafe extern "C-unwind" fn()>(sift as *const ()) },
                }),
            );
            export!($name $(, $guard)?);

            /// Short calls are most calls, so this does little.
            unsafe extern "C-unwind" fn sift($($argument: $type,)* register: RouteRegister) $(-> $returned)? {
                let route = register.route();
                // SAFETY: the caller follows the host's contract for this function, whose signature is `Real`.
                unsafe {
                    match &route.definition {
                        Some(definition) if route.passes_on($size, $modulus, || {
                            $(let $known = definition;)?
                            $is_cheap
                        }) => {
                            definition.function.cast::<Real>()($($argument),*)
                        }
                        _ => consider($($argument,)* register),
                    }
                }
            }

            #[inline(never)]
            unsafe extern "C-unwind" fn consider($($argument: $type,)* register: RouteRegister) $(-> $returned)? {
                let definition = register.route().definition.as_ref();
                // SAFETY: as in `sift`.
                unsafe {
                    serve(
                        Call { symbol: &SYMBOL, definition, size: $size, modulus: $modulus },
                        |_definition| {
                            $(let $known = _definition;)?
                            $is_cheap
                        },
                        |real| real.cast::<Real>()($($argument),*),
                        || {
                            $(let $learnt = definition.and_then(|$definition| $question);)?
                            move |$work: &mut $crate::runtime::work::Work<'static>| $answer
                        },
                    )
                }
            }
        };
    };
}

#[derive(Clone, Copy)]
pub struct Call {
    pub symbol: &'static Symbol,
    pub definition: Option<&'static Definition>,
    pub size: usize,
    pub modulus: u64,
}

/// Serves a call with the function that `plan` gives, or with `pass_on`.
///
/// The host may throw, jump, or end the thread, so it is called only where there is nothing to drop or catch.
///
/// # Safety
/// The arguments behind the closures are valid for the host's function. What the computation borrows from its work
/// goes only into its answer.
#[inline]
pub unsafe fn serve<A: Answer, C: FnOnce(&mut Work<'static>) -> Result<A>>(
    call: Call,
    is_cheap: impl FnOnce(&Definition) -> bool,
    pass_on: impl FnOnce(Function) -> A::Return,
    plan: impl FnOnce() -> C,
) -> A::Return {
    const { assert!(!needs_drop::<A>()) };
    let real = || call.definition.unwrap_or_else(|| call.symbol.missing()).function;
    let is_checked = call.definition.is_some() && Mode::Check.is_on();
    let mark = Mark::default();
    // zpx has no part in the host's own result for a check.
    if is_checked && Lease::is_any_held(&mark) {
        return pass_on(real());
    }
    // It is written in place, since moving it out of `guarded` would slow a short call.
    let mut answer = None;
    let lease = call.conditions(is_cheap).and_then(|conditions| {
        let compute = plan();
        let lease = Lease::take(&mark).ok()?;
        // SAFETY: the lease has just been taken, and the answer is not used once it is given back.
        let cache = unsafe { &mut *std::ptr::from_mut(lease.cache()) };
        let attempt = || {
            answer =
                compute(&mut Work::new(cache, call.modulus, conditions, call.definition, is_checked)).ok();
        };
        if guarded(attempt).is_none() {
            // SAFETY: the work is over, and left no answer. A panic has changed no input.
            unsafe { lease.cache() }.tables.forget();
        }
        Some(lease)
    });
    // SAFETY: it is called once, after the last use of the answer.
    let give_back = || lease.inspect(|lease| unsafe { lease.give_back() });
    call.symbol.tally.count(answer.is_some());
    let Some(answer) = &answer else {
        give_back();
        return pass_on(real());
    };
    let returned = if is_checked {
        let returned = pass_on(real());
        // SAFETY: the host has just served the call.
        if guarded(|| unsafe { answer.agrees(&returned) }) != Some(true) {
            call.report_difference();
        }
        returned
    } else {
        // SAFETY: the caller's promise.
        unsafe { answer.deliver() }
    };
    give_back();
    returned
}

/// `None` if `task` panics.
#[inline]
fn guarded<T>(task: impl FnOnce() -> T) -> Option<T> {
    uncancelled(|| catch_unwind(AssertUnwindSafe(task)).ok())
}

impl Call {
    /// `None` if the call is not wanted. With no host, every call is.
    #[inline]
    fn conditions(self, is_cheap: impl FnOnce(&Definition) -> bool) -> Option<Conditions> {
        let operation = self.symbol.service.as_ref()?.operation;
        match self.definition {
            Some(definition @ &Definition { has_fft_small, .. }) if !Mode::All.is_on() => {
                let is_long = self.size >= operation.threshold(has_fft_small, self.modulus);
                (is_long && !is_cheap(definition)).then(|| operation.conditions(has_fft_small, self.modulus))
            }
            _ => Some(Conditions::NONE),
        }
    }

    #[cold]
    fn report_difference(self) {
        let Self { symbol, size, modulus, .. } = self;
        let name = text(symbol.name);
        if modulus == NO_MODULUS {
            say(format_args!("DIFFERENCE in {name} at size {size}"));
        } else {
            say(format_args!("DIFFERENCE in {name} at size {size} modulo {modulus}"));
        }
    }
}
