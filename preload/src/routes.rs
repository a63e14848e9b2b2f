//! What each function remembers about its callers: whose FLINT is theirs, and which calls go straight to it.

use std::ffi::CStr;
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicUsize, Ordering};

use crate::abi::Nmod;
use crate::list::List;
use crate::loader::{self, Flint};
use crate::modes::{Mode, say};
use crate::policy::{self, Operation};
use crate::stats::Tally;

/// A call's return address. It travels as an `f64`, in a register that no `nmod_poly` function uses, so that the
/// other arguments stay where they are.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct Caller(f64);

/// An exported function. Its assembly reads the first two fields.
#[repr(C)]
pub struct Symbol {
    /// Where all callers share one route: its function, which is stored before any of its floors.
    common_function: AtomicPtr<()>,
    common_floors: [AtomicUsize; 64],
    pub name: &'static CStr,
    /// `None` for one that is always passed on.
    pub operation: Option<Operation>,
    pub tally: Tally,
    routes: List<Route>,
}

/// The way to FLINT for callers in one range of addresses.
pub struct Route {
    start: usize,
    len: usize,
    pub target: Target,
    /// For each count of leading zeros in the modulus, the size below which a call needs nothing but passing on. It is
    /// 0 where every call is counted or taken.
    floors: [usize; 64],
}

#[derive(Clone, Copy)]
pub struct Target {
    pub flint: Flint,
    /// Whether any call may be taken over from it.
    pub is_open: bool,
}

impl Route {
    #[inline]
    pub fn passes_on(&self, size: usize, modulus: &Nmod, is_sparse: impl FnOnce() -> bool) -> bool {
        let floor = self.floors[modulus.leading_zeros as usize % 64];
        size < floor || floor > 0 && is_sparse()
    }
}

impl Caller {
    #[inline]
    fn address(self) -> usize {
        self.0.to_bits() as usize
    }
}

impl Symbol {
    /// `name` ends in a zero byte.
    pub const fn new(name: &'static str, operation: Option<Operation>) -> Self {
        let Ok(name) = CStr::from_bytes_with_nul(name.as_bytes()) else { panic!("not a C string") };
        Self {
            name,
            operation,
            tally: Tally::new(name),
            routes: List::new(),
            common_floors: [const { AtomicUsize::new(0) }; 64],
            common_function: AtomicPtr::new(std::ptr::null_mut()),
        }
    }

    #[inline]
    pub fn known_route(&self, caller: Caller) -> Option<&'static Route> {
        self.routes.iter().find(|route| caller.address().wrapping_sub(route.start) < route.len)
    }

    /// `None` while no FLINT with this function is loaded.
    #[inline]
    pub fn target(&self, caller: Caller) -> Option<Target> {
        self.known_route(caller).map(|route| route.target).or_else(|| self.discover(caller))
    }

    #[cold]
    fn discover(&self, caller: Caller) -> Option<Target> {
        let (flint, callers) = loader::find(self.name, caller.address())?;
        let is_open = may_take_over(&flint);
        let floors: [usize; 64] = std::array::from_fn(|leading_zeros| match self.operation {
            Some(_) if Mode::Stats.is_on() || (is_open && Mode::All.is_on()) => 0,
            Some(operation) if is_open => operation.threshold(flint.has_fft_small, u64::MAX >> leading_zeros),
            _ => usize::MAX,
        });
        let target = Target { flint, is_open };
        if callers.len() == usize::MAX {
            self.common_function.store(flint.function as *mut (), Ordering::Relaxed);
            for (common, floor) in self.common_floors.iter().zip(floors) {
                common.store(floor, Ordering::Release);
            }
        }
        // Without memory for it, the next call searches again.
        let _ = self.routes.push(Route { start: callers.start, len: callers.len(), target, floors });
        Some(target)
    }

    /// Ends the process, as the dynamic linker would have for an undefined symbol.
    #[cold]
    pub fn missing(&self) -> ! {
        say(format_args!(
            "this call of {} needs FLINT, and none is loaded",
            self.name.to_bytes().escape_ascii()
        ));
        // SAFETY: it takes no pointer, and does not return.
        unsafe { libc::_exit(127) }
    }
}

fn may_take_over(flint: &Flint) -> bool {
    static HAS_EXPLAINED: AtomicBool = AtomicBool::new(false);
    let is_trusted = flint.is_checked() || Mode::Force.is_on();
    if !is_trusted
        && (Mode::Stats.is_on() || Mode::Check.is_on())
        && !HAS_EXPLAINED.swap(true, Ordering::Relaxed)
    {
        let version = flint.version.to_bytes().escape_ascii();
        say(format_args!("FLINT {version} is left alone; ZPX_FLINT=force overrides that"));
    }
    is_trusted && !Mode::Off.is_on() && (policy::is_processor_fast() || Mode::All.is_on())
}
