//! Finding the real host behind a call.
//!
//! `RTLD_NEXT` does not see a host that came by `dlopen`, a wheel's copy has a name of its own, and a process can
//! hold several. So the search starts from the object that made the call, as the dynamic linker's would have.

use std::ffi::{CStr, c_char, c_void};
use std::iter;
use std::mem::MaybeUninit;
use std::ops::Range;
use std::ptr;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use super::host::{Definition, Host};
use super::mapping::PAGE;
use super::objects::{self, Object};
use super::product::PRODUCT;
use super::unloading;

/// The search among a caller's dependencies ends after so many.
const MAX_DEPENDENCIES: usize = 256;

/// Whether the process's `dlclose` is another than this library's, as where a plugin brought this library.
static IS_UNLOADING_UNSEEN: AtomicBool = AtomicBool::new(false);

pub struct Found {
    pub definition: Definition,
    /// The callers for which it holds, and the last epoch in which it does.
    pub callers: Range<usize>,
    pub epoch: usize,
}

/// Asks the dynamic linker what it would be unsafe to ask during a call.
pub fn note_global_scope() {
    // The program's own scope leaves out whatever came with this library in a later `dlopen`.
    let program = open(ptr::null());
    for host in PRODUCT.hosts {
        let marker = look_up(program, host.marker);
        pin(marker);
        let linked = objects::inspect(|own| own.holder_of(marker).filter(|_| marker != 0).map(ptr::from_ref));
        host.linked.store(linked.unwrap_or_default().cast_mut(), Relaxed);
    }
    objects::FIND_OBJECT.store(look_up(program, c"_dl_find_object"), Relaxed);
    let close = look_up(program, c"dlclose");
    IS_UNLOADING_UNSEEN
        .store(objects::inspect(|own| Some(own.code().contains(&close))) != Some(true), Relaxed);
}

/// The function that a call of `name` from `caller` would have reached.
pub fn find(host: &Host, name: &CStr, caller: usize) -> Option<Found> {
    let search = Search { host, name };
    // SAFETY: a linked host has been pinned.
    let linked = unsafe { host.linked.load(Relaxed).as_ref() };
    if let Some(definition) = linked.and_then(|linked| search.within(linked)) {
        return Some(Found { definition, callers: 0..usize::MAX, epoch: unloading::FOREVER });
    }
    let epoch = unloading::epoch();
    let (definition, callers) = search.without_lock(caller).or_else(|| search.with_lock(caller))?;
    if IS_UNLOADING_UNSEEN.load(Relaxed) {
        pin(caller);
        pin(definition.function.address());
    }
    Some(Found { definition, callers, epoch })
}

struct Search<'a> {
    host: &'a Host,
    name: &'a CStr,
}

impl Search<'_> {
    /// Looks in the caller's object, and in those to which its symbols are bound. It also gives the caller's addresses.
    fn without_lock(&self, caller: usize) -> Option<(Definition, Range<usize>)> {
        // SAFETY: the caller stays loaded during its call, and so does whatever it is bound to.
        let holder = |address| unsafe { objects::holder_without_lock(address) };
        let object = holder(caller)?;
        let bound = object.bindings().filter(|address| !object.code().contains(address)).filter_map(holder);
        Some((iter::once(object).chain(bound).find_map(|object| self.within(object))?, object.code()))
    }

    /// Looks among all the loaded objects, and gives the same.
    fn with_lock(&self, caller: usize) -> Option<(Definition, Range<usize>)> {
        let definition =
            objects::inspect(|own| self.sole(own).or_else(|| self.needed_by(own.holder_of(caller)?)))
                .or_else(|| self.at(look_up(libc::RTLD_NEXT, self.host.marker)))
                .or_else(|| objects::inspect(|own| self.any(own)))?;
        // Code outside any object is remembered by the page.
        let page = caller - caller % PAGE;
        let callers = objects::inspect(|own| own.holder_of(caller).map(Object::code));
        Some((definition, callers.unwrap_or(page..page + PAGE)))
    }

    /// The marker tells a host from this library and from others that stand in front of it.
    fn within(&self, object: &Object) -> Option<Definition> {
        object.symbol(self.host.marker).and_then(|_| self.host.definition(object, self.name))
    }

    /// In the object that holds `address`, which may be 0.
    fn at(&self, address: usize) -> Option<Definition> {
        objects::inspect(|own| self.within(own.holder_of(address).filter(|_| address != 0)?))
    }

    fn sole(&self, own: &Object) -> Option<Definition> {
        let mut loaded = own.all().filter_map(|object| self.within(object));
        loaded.next().filter(|_| loaded.next().is_none())
    }

    /// In `caller` or its dependencies, breadth first.
    fn needed_by(&self, caller: &Object) -> Option<Definition> {
        let mut queue = [caller; MAX_DEPENDENCIES];
        let mut len = 1;
        let mut index = 0;
        while let Some(&object) = queue[..len].get(index) {
            if let Some(definition) = self.within(object) {
                return Some(definition);
            }
            for needed in object.needed() {
                if len < MAX_DEPENDENCIES && !queue[..len].iter().any(|&queued| ptr::eq(queued, needed)) {
                    queue[len] = needed;
                    len += 1;
                }
            }
            index += 1;
        }
        None
    }

    /// A foreign function interface or generated code depends on no host, and a checked one then serves best. The last
    /// resort is an object that holds only a part of a host.
    fn any(&self, own: &Object) -> Option<Definition> {
        (own.all().filter_map(|object| self.within(object)).min_by_key(|definition| !definition.is_checked))
            .or_else(|| own.onwards().skip(1).find_map(|object| self.host.definition(object, self.name)))
    }
}

/// Keeps the object that holds `address`, if any, loaded for good.
fn pin(address: usize) {
    let mut holder = MaybeUninit::uninit();
    // SAFETY: `dladdr` takes any address, and fills `holder` when it succeeds.
    unsafe {
        if libc::dladdr(ptr::without_provenance(address), holder.as_mut_ptr()) != 0 {
            open(holder.assume_init().dli_fname);
        }
    }
}

/// A handle, which is never closed, for a loaded object's path, or for the program if that is null.
fn open(path: *const c_char) -> *mut c_void {
    // SAFETY: with `RTLD_NOLOAD` nothing is loaded, so no code runs.
    without_error(unsafe { libc::dlopen(path, libc::RTLD_LAZY | libc::RTLD_NOLOAD) })
}

fn look_up(scope: *mut c_void, name: &CStr) -> usize {
    // SAFETY: the scope is an open handle or `RTLD_NEXT`.
    without_error(unsafe { libc::dlsym(scope, name.as_ptr()) }).addr()
}

/// Keeps the host from reading a failure here as one of its own.
fn without_error(result: *mut c_void) -> *mut c_void {
    if result.is_null() {
        // SAFETY: it only clears this thread's message.
        unsafe { libc::dlerror() };
    }
    result
}
