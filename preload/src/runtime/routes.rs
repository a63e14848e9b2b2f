//! What each function remembers about its callers: whose host is theirs, and which calls go straight to it.

use std::ffi::CStr;
use std::ptr;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::host::{Definition, Host, Version};
use super::interrupts::{keeping_errno, uncancelled};
use super::list::List;
use super::loader::{self, Found};
use super::modes::{Mode, say, text};
use super::policy::{self, Operation};
use super::product::PRODUCT;
use super::stats::Tally;
use super::unloading::{self, EPOCH};

/// One for each count of leading zeros in a modulus.
const FLOORS: usize = u64::BITS as usize;

/// An exported function. Its stub reads the first two fields.
#[repr(C)]
pub struct Symbol {
    /// Where all callers share one route, to a checked version: its function, which is stored before any of its floors.
    common_function: AtomicUsize,
    common_floors: [AtomicUsize; FLOORS],
    pub(super) routes: List<Route>,
    pub(super) name: &'static CStr,
    host: &'static Host,
    /// `None` for a function that is always passed on.
    pub(super) service: Option<Service>,
    pub(super) tally: Tally,
}

/// How a function's calls are taken over.
pub struct Service {
    pub operation: &'static Operation,
    /// It takes the function's arguments, and then a [`RouteRegister`].
    pub entry: unsafe extern "C-unwind" fn(),
}

/// The way to the host for callers in one range of addresses.
pub struct Route {
    pub(super) start: usize,
    pub(super) len: usize,
    /// The last epoch in which it is known to hold.
    pub(super) epoch: AtomicUsize,
    /// Where a call jumps to: the service's entry, or else the host, which then gets every register as it was.
    pub(super) target: usize,
    /// `None` while no host with this function is loaded.
    pub definition: Option<Definition>,
    /// For each count of leading zeros in the modulus, the size below which a call needs nothing but passing on. It is
    /// 0 where every call is counted or taken.
    floors: [usize; FLOORS],
}

static NO_HOST: Route = Route {
    start: 0,
    len: 0,
    epoch: AtomicUsize::new(unloading::PAST),
    target: 0,
    definition: None,
    floors: [0; _],
};

/// A call's route. It travels as an `f64`, in a register that no entry point uses, so that the other arguments stay
/// where they are.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct RouteRegister(f64);

/// Where a call jumps to, and its route if that is to a service.
#[repr(C)]
pub(super) struct Jump {
    target: usize,
    route: Option<&'static Route>,
}

impl RouteRegister {
    #[inline]
    pub fn route(self) -> &'static Route {
        // SAFETY: only the stubs make one, from a route's address.
        unsafe { &*ptr::with_exposed_provenance(self.0.to_bits() as usize) }
    }
}

impl Route {
    #[inline]
    pub fn passes_on(&self, size: usize, modulus: u64, is_cheap: impl FnOnce() -> bool) -> bool {
        let floor = self.floors[(modulus | 1).leading_zeros() as usize];
        size < floor || floor > 0 && is_cheap()
    }
}

impl Symbol {
    /// `name` ends in a zero byte.
    pub const fn new(name: &'static str, host: &'static Host, service: Option<Service>) -> Self {
        let Ok(name) = CStr::from_bytes_with_nul(name.as_bytes()) else { panic!("not a C string") };
        Self {
            common_function: AtomicUsize::new(0),
            common_floors: [const { AtomicUsize::new(0) }; _],
            routes: List::new(),
            name,
            host,
            service,
            tally: Tally::new(name),
        }
    }

    /// For a call whose stub found no route. A route whose calls are only counted leads to `counter`, the assembly
    /// that calls this, so those come here too.
    pub(super) extern "C-unwind" fn resolve(&'static self, caller: usize, counter: usize) -> Jump {
        let holds = |route: &&Route| {
            caller.wrapping_sub(route.start) < route.len
                && route.epoch.load(Ordering::Relaxed) >= EPOCH.load(Ordering::Relaxed)
        };
        let jump = match self.routes.iter().find(holds) {
            Some(route) => Jump { target: route.target, route: Some(route) },
            None => uncancelled(|| keeping_errno(|| self.discover(caller, counter))),
        };
        match jump.route.and_then(|route| route.definition) {
            Some(definition) if jump.target == counter => {
                self.tally.count(false);
                Jump { target: definition.function.address(), route: None }
            }
            _ => jump,
        }
    }

    #[cold]
    fn discover(&self, caller: usize, counter: usize) -> Jump {
        let Some(found) = loader::find(self.host, self.name, caller) else {
            let service = self.service.as_ref().unwrap_or_else(|| self.missing());
            return Jump { target: service.entry as usize, route: Some(&NO_HOST) };
        };
        // After a `dlclose`, most callers and hosts are where they were.
        let earlier = self.routes.iter().find(|route| {
            (route.start..route.start + route.len) == found.callers
                && route.definition == Some(found.definition)
        });
        match earlier.or_else(|| self.routes.push(self.new_route(&found, counter)).ok()) {
            Some(route) => {
                route.epoch.fetch_max(found.epoch, Ordering::Relaxed);
                Jump { target: route.target, route: Some(route) }
            }
            // Without memory for a route, the next call searches again.
            None => Jump { target: found.definition.function.address(), route: None },
        }
    }

    fn new_route(&self, Found { definition, callers, epoch }: &Found, counter: usize) -> Route {
        let is_open = may_take_over(self.host, definition);
        let (target, floors) = match &self.service {
            Some(service) if is_open && (Mode::Stats.is_on() || Mode::All.is_on()) => {
                (service.entry as usize, [0; _])
            }
            Some(Service { operation, entry }) if is_open => {
                let floor =
                    |leading_zeros| operation.threshold(definition.has_fft_small, u64::MAX >> leading_zeros);
                (*entry as usize, std::array::from_fn(floor))
            }
            Some(_) if Mode::Stats.is_on() => (counter, [0; _]),
            _ => (definition.function.address(), [usize::MAX; _]),
        };
        if *epoch == unloading::FOREVER && definition.is_checked {
            self.common_function.store(definition.function.address(), Ordering::Relaxed);
            for (common, floor) in self.common_floors.iter().zip(floors) {
                common.store(floor, Ordering::Release);
            }
        }
        let epoch = AtomicUsize::new(*epoch);
        Route {
            start: callers.start,
            len: callers.len(),
            epoch,
            target,
            definition: Some(*definition),
            floors,
        }
    }

    /// Ends the process, as the dynamic linker would have for an undefined symbol.
    #[cold]
    pub(super) fn missing(&self) -> ! {
        say(format_args!("this call of {} needs {}, and none is loaded", text(self.name), self.host.name));
        // SAFETY: it takes no pointer, and does not return.
        unsafe { libc::_exit(127) }
    }
}

fn may_take_over(host: &Host, Definition { version, is_checked, .. }: &Definition) -> bool {
    static EXPLAINED: List<(&str, Version)> = List::new();
    let is_trusted = *is_checked || Mode::Force.is_on();
    let copy = (host.name, *version);
    if !is_trusted
        && (Mode::Stats.is_on() || Mode::Check.is_on())
        && EXPLAINED.iter().all(|known| *known != copy)
    {
        let _ = EXPLAINED.push(copy);
        let variable = text(PRODUCT.variable);
        say(format_args!("{} {} is left alone; {variable}=force overrides that", host.name, version.text()));
    }
    is_trusted && !Mode::Off.is_on() && (policy::is_processor_fast() || Mode::All.is_on())
}
