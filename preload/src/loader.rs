//! Finding the real FLINT behind a call.
//!
//! `RTLD_NEXT` does not see a FLINT that came by `dlopen`, a wheel's copy has a name of its own, and a process can
//! hold several. So the search starts from the object that made the call, as the dynamic linker's would have.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::mem::{MaybeUninit, transmute};
use std::ops::{Range, RangeInclusive};
use std::ptr::{self, NonNull};
use std::sync::atomic::{AtomicPtr, Ordering};

use crate::abi::{Factors, Fmpz, Out, Poly, array};

/// The major and minor versions whose conventions the entry points follow.
const CHECKED_VERSIONS: RangeInclusive<(u32, u32)> = (2, 9)..=(3, 6);
/// Every FLINT defines it, and this library does not.
const MARKER: &CStr = c"nmod_poly_fit_length";
/// Only a FLINT with `fft_small` defines it.
const FFT_SMALL_MARKER: &CStr = c"sd_fft_ctx_clear";

/// A function whose signature its user knows.
pub type Function = unsafe extern "C" fn();

/// One loaded FLINT, which stays loaded from then on.
#[derive(Clone, Copy)]
pub struct Flint {
    /// Its definition of the function that was looked for.
    pub function: Function,
    pub version: &'static CStr,
    pub has_fft_small: bool,
    pub helpers: Option<Helpers>,
}

/// FLINT's own ways to reach memory that it owns.
#[derive(Clone, Copy)]
pub struct Helpers {
    pub fit_length: unsafe extern "C-unwind" fn(*mut Poly, usize),
    pub insert_factor: unsafe extern "C-unwind" fn(*mut Factors, *const Poly, usize),
    pub integer_sign: unsafe extern "C" fn(*const Fmpz) -> c_int,
    pub integer_len: unsafe extern "C" fn(*const Fmpz) -> usize,
    pub integer_limbs: unsafe extern "C" fn(Out, usize, *const Fmpz),
}

/// The FLINT that calls of `name` from `caller` would have reached, and the addresses for which that holds.
pub fn find(name: &CStr, caller: usize) -> Option<(Flint, Range<usize>)> {
    if let Some(flint) = Flint::at(LINKED.load(Ordering::Relaxed), name) {
        return Some((flint, 0..usize::MAX));
    }
    let objects = || (0..).map_while(Object::numbered);
    let home = objects().find(|object| object.addresses.contains(&caller));
    // A foreign function interface or generated code depends on no FLINT. A checked one then serves best.
    let loaded = || objects().filter_map(|object| object.flint(name));
    let flint = (home.as_ref().and_then(|home| home.flint(name)))
        .or_else(|| Flint::at(look_up(libc::RTLD_NEXT, MARKER), name))
        .or_else(|| loaded().find(Flint::is_checked))
        .or_else(|| loaded().next())?;
    Some((flint, home.map_or(caller & !0xfff..(caller | 0xfff) + 1, |home| home.addresses)))
}

/// An address in the FLINT that the program started with, if any. That one comes first for every caller.
static LINKED: AtomicPtr<c_void> = AtomicPtr::new(ptr::null_mut());

#[used]
#[unsafe(link_section = ".init_array")]
static AT_LOAD: extern "C" fn() = note_linked_flint;

extern "C" fn note_linked_flint() {
    // The program's own scope leaves out a FLINT that came with this library in a later `dlopen`.
    if let Some(program) = Handle::open(c"") {
        LINKED.store(program.look_up(MARKER), Ordering::Relaxed);
    }
}

impl Flint {
    /// The object that holds `address`, if it defines `name` and is not this library.
    fn at(address: *mut c_void, name: &CStr) -> Option<Self> {
        let holder = holder_of(address)?;
        if holder.dli_fbase == holder_of(LINKED.as_ptr().cast())?.dli_fbase {
            return None;
        }
        // SAFETY: `dladdr` gave the C string of a loaded object.
        let handle = Handle::open(unsafe { CStr::from_ptr(holder.dli_fname) })?;
        let function = handle.function(name)?;
        if holder_of(function as *mut c_void)?.dli_fbase != holder.dli_fbase {
            return None;
        }
        let version = NonNull::new(handle.look_up(c"flint_version").cast::<c_char>());
        let flint = Self {
            function,
            // SAFETY: `flint_version` is a C string, and its library is never closed.
            version: version.map_or(c"of unknown version", |start| unsafe { CStr::from_ptr(start.as_ptr()) }),
            has_fft_small: handle.function(FFT_SMALL_MARKER).is_some(),
            helpers: Helpers::of(&handle),
        };
        // The addresses just taken must stay good, even if the host closes FLINT.
        std::mem::forget(handle);
        Some(flint)
    }

    pub fn is_checked(&self) -> bool {
        let mut numbers =
            self.version.to_str().unwrap_or_default().split('.').map_while(|part| part.parse().ok());
        numbers.next().zip(numbers.next()).is_some_and(|version| CHECKED_VERSIONS.contains(&version))
    }
}

impl Helpers {
    #[expect(clippy::missing_transmute_annotations, reason = "the fields name the types")]
    fn of(flint: &Handle) -> Option<Self> {
        // SAFETY: these are the functions' signatures in FLINT's headers.
        unsafe {
            Some(Self {
                fit_length: transmute(flint.function(c"nmod_poly_fit_length")?),
                insert_factor: transmute(flint.function(c"nmod_poly_factor_insert")?),
                integer_sign: transmute(flint.function(c"fmpz_sgn")?),
                integer_len: transmute(flint.function(c"fmpz_size")?),
                integer_limbs: transmute(flint.function(c"fmpz_get_ui_array")?),
            })
        }
    }
}

/// The program or one of its libraries.
struct Object {
    /// A C string. It is a copy, since another thread may unload the object.
    path: [u8; libc::PATH_MAX as usize],
    addresses: Range<usize>,
}

impl Object {
    /// One walk for each object, since `dlopen` must not be called under the lock that a walk holds.
    fn numbered(number: usize) -> Option<Self> {
        type Walk = (usize, Option<Object>);
        unsafe extern "C" fn visit(info: *mut libc::dl_phdr_info, _: usize, walk: *mut c_void) -> c_int {
            // SAFETY: the loader passes a valid description, and the pointer that it was given.
            let (info, (to_skip, found)) = unsafe { (&*info, &mut *walk.cast::<Walk>()) };
            match to_skip.checked_sub(1) {
                Some(fewer) => *to_skip = fewer,
                // SAFETY: as above.
                None => *found = Some(unsafe { Object::described_by(info) }),
            }
            found.is_some().into()
        }
        let mut walk: Walk = (number, None);
        // SAFETY: `visit` gets the type that it expects.
        unsafe { libc::dl_iterate_phdr(Some(visit), (&raw mut walk).cast()) };
        walk.1
    }

    /// # Safety
    /// `info` comes from `dl_iterate_phdr`, which has not returned.
    unsafe fn described_by(info: &libc::dl_phdr_info) -> Self {
        // SAFETY: the caller's promise.
        let (name, headers) =
            unsafe { (CStr::from_ptr(info.dlpi_name), array(info.dlpi_phdr, info.dlpi_phnum.into())) };
        let segments = || headers.iter().filter(|header| header.p_type == libc::PT_LOAD);
        let start = segments().map(|header| header.p_vaddr).min().unwrap_or(0);
        let end = segments().map(|header| header.p_vaddr + header.p_memsz).max().unwrap_or(0);
        let mut path = [0; libc::PATH_MAX as usize];
        path.iter_mut().zip(name.to_bytes()).for_each(|(copy, &byte)| *copy = byte);
        let address = |offset: u64| info.dlpi_addr.wrapping_add(offset) as usize;
        Self { path, addresses: address(start)..address(end) }
    }

    /// The FLINT that this object is, or depends on.
    fn flint(&self, name: &CStr) -> Option<Flint> {
        let handle = Handle::open(CStr::from_bytes_until_nul(&self.path).ok()?)?;
        // The name alone finds this library where it is linked ahead of FLINT.
        [name, MARKER].into_iter().find_map(|symbol| Flint::at(handle.look_up(symbol), name))
    }
}

/// A loaded object and its dependencies, held open.
struct Handle(NonNull<c_void>);

impl Handle {
    /// The empty path is the program.
    fn open(path: &CStr) -> Option<Self> {
        let path = if path.is_empty() { ptr::null() } else { path.as_ptr() };
        // SAFETY: with `RTLD_NOLOAD` nothing is loaded, so no code runs.
        let handle = unsafe { libc::dlopen(path, libc::RTLD_LAZY | libc::RTLD_NOLOAD) };
        NonNull::new(without_error(handle)).map(Self)
    }

    fn look_up(&self, name: &CStr) -> *mut c_void {
        look_up(self.0.as_ptr(), name)
    }

    fn function(&self, name: &CStr) -> Option<Function> {
        // SAFETY: a null address is `None`, and calling any other is unsafe by its type.
        unsafe { transmute::<*mut c_void, Option<Function>>(self.look_up(name)) }
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        // SAFETY: `open` took this reference.
        unsafe { libc::dlclose(self.0.as_ptr()) };
    }
}

fn look_up(scope: *mut c_void, name: &CStr) -> *mut c_void {
    // SAFETY: the scope is an open handle or `RTLD_NEXT`.
    without_error(unsafe { libc::dlsym(scope, name.as_ptr()) })
}

/// Keeps the host from reading a failure here as one of its own.
fn without_error(result: *mut c_void) -> *mut c_void {
    if result.is_null() {
        // SAFETY: it only clears this thread's message.
        unsafe { libc::dlerror() };
    }
    result
}

fn holder_of(address: *mut c_void) -> Option<libc::Dl_info> {
    let mut info = MaybeUninit::uninit();
    // SAFETY: `dladdr` takes any address, and fills `info` when it succeeds.
    unsafe { (libc::dladdr(address, info.as_mut_ptr()) != 0).then(|| info.assume_init()) }
}
