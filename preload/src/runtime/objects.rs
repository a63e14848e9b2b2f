//! The loaded objects and their symbols, read from the dynamic linker's own tables.
//!
//! `dlsym` and `dladdr` wait while any thread runs a library's constructor or destructor, and that thread may be
//! waiting for this one. Nothing here takes their lock.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::iter::successors;
use std::mem::{MaybeUninit, transmute};
use std::num::NonZeroUsize;
use std::ops::Range;
use std::ptr;
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicUsize, Ordering};

use libc::{Elf64_Rela, Elf64_Sym};

use super::memory::array;

const DT_NULL: usize = 0;
const DT_NEEDED: usize = 1;
const DT_PLTRELSZ: usize = 2;
const DT_HASH: usize = 4;
const DT_STRTAB: usize = 5;
const DT_SYMTAB: usize = 6;
const DT_RELA: usize = 7;
const DT_RELASZ: usize = 8;
const DT_SONAME: usize = 14;
const DT_JMPREL: usize = 23;
const DT_GNU_HASH: usize = 0x6fff_fef5;
const SHN_UNDEF: u16 = 0;
const STT_GNU_IFUNC: u8 = 10;
const RTLD_DL_LINKMAP: c_int = 2;
/// The relocations `GLOB_DAT` and `JUMP_SLOT`, which put a symbol's address where only the dynamic linker writes.
const BINDINGS: [u32; 2] = if cfg!(target_arch = "x86_64") { [6, 7] } else { [1025, 1026] };

/// The program or one of its libraries: the public start of `struct link_map`.
#[repr(C)]
pub struct Object {
    base: usize,
    path: *const c_char,
    /// Tags and their values.
    dynamic: *const [usize; 2],
    next: *const Object,
    previous: *const Object,
}

/// The start of a `DT_GNU_HASH` table. The filter's words follow, then the buckets, then a hash for each symbol.
#[repr(C)]
struct HashHeader {
    buckets: u32,
    first_symbol: u32,
    filter_words: u32,
    filter_shift: u32,
}

/// Whether the lock on the list of objects may be held by a thread that `fork` left behind.
static IS_LOCK_UNSAFE: AtomicBool = AtomicBool::new(false);

pub fn stop_locking() {
    IS_LOCK_UNSAFE.store(true, Ordering::Relaxed);
}

/// The address of `_dl_find_object`, or 0. glibc has it from version 2.35.
pub static FIND_OBJECT: AtomicUsize = AtomicUsize::new(0);

/// The object that holds `address`, where glibc can tell that without a lock.
///
/// # Safety
/// That object stays loaded while the result is in use.
pub unsafe fn holder_without_lock<'a>(address: usize) -> Option<&'a Object> {
    /// `struct dl_find_object`.
    #[repr(C)]
    struct Place {
        flags_and_range: [usize; 3],
        object: *const Object,
        rest: [usize; 8],
    }
    type Find = unsafe extern "C" fn(usize, *mut Place) -> c_int;
    let mut place = MaybeUninit::<Place>::zeroed();
    // SAFETY: the function has this signature, and takes any address. Zeros are a `Place`.
    unsafe {
        let find = transmute::<usize, Option<Find>>(FIND_OBJECT.load(Ordering::Relaxed))?;
        (find(address, place.as_mut_ptr()) == 0).then(|| place.assume_init().object.as_ref())?
    }
}

/// Runs `task` on this library's own object, from which it can reach the others. It must not call the dynamic linker.
///
/// A signal handler's jump out of this leaves the list of objects locked against other threads, so it is a last resort.
pub fn inspect<T>(task: impl Fn(&Object) -> Option<T>) -> Option<T> {
    unsafe extern "C" fn visit(_: *mut libc::dl_phdr_info, _: usize, run: *mut c_void) -> c_int {
        // SAFETY: it is the pointer that is passed below.
        unsafe { (*run.cast::<&mut dyn FnMut()>())() };
        1
    }
    let own = own_object()?;
    if IS_LOCK_UNSAFE.load(Ordering::Relaxed) {
        return task(own);
    }
    let mut result = None;
    let mut run: &mut dyn FnMut() = &mut || result = task(own);
    // SAFETY: `visit` gets the type that it expects. No object comes or goes until it returns.
    unsafe { libc::dl_iterate_phdr(Some(visit), (&raw mut run).cast()) };
    result
}

/// Only the first call asks the dynamic linker, and it comes no later than this library's constructor.
fn own_object() -> Option<&'static Object> {
    static OWN: AtomicPtr<c_void> = AtomicPtr::new(ptr::null_mut());
    let mut own = OWN.load(Ordering::Relaxed);
    if own.is_null() {
        let mut unused = MaybeUninit::uninit();
        // SAFETY: it only writes to the two places that it is given.
        unsafe { libc::dladdr1(OWN.as_ptr().cast(), unused.as_mut_ptr(), &raw mut own, RTLD_DL_LINKMAP) };
        OWN.store(own, Ordering::Relaxed);
    }
    // SAFETY: this library is linked so as never to be unloaded.
    unsafe { own.cast::<Object>().as_ref() }
}

impl Object {
    /// Every object, in the order of loading.
    pub fn all(&self) -> impl Iterator<Item = &Self> {
        // SAFETY: the list is stable during `inspect`.
        successors(Some(self), |object| unsafe { object.previous.as_ref() }).last().unwrap_or(self).onwards()
    }

    /// This object and those that were loaded after it.
    pub fn onwards(&self) -> impl Iterator<Item = &Self> {
        // SAFETY: as in `all`.
        successors(Some(self), |object| unsafe { object.next.as_ref() })
    }

    /// The addresses of its code, which linkers place before the dynamic section.
    pub fn code(&self) -> Range<usize> {
        self.base..self.dynamic.addr()
    }

    /// Of all the objects, the one whose code holds `address`.
    pub fn holder_of(&self, address: usize) -> Option<&Self> {
        self.all().filter(|object| object.code().contains(&address)).max_by_key(|object| object.base)
    }

    /// The objects that it names as dependencies.
    pub fn needed(&self) -> impl Iterator<Item = &Self> {
        let names = self.values(DT_NEEDED).filter_map(|offset| self.string(offset));
        names.filter_map(|name| self.all().find(|object| object.is_called(name)))
    }

    /// The addresses to which the dynamic linker has bound its symbols so far. The objects that hold them stay loaded
    /// for as long as this one does.
    pub fn bindings(&self) -> impl Iterator<Item = usize> {
        let relocations =
            [(DT_JMPREL, DT_PLTRELSZ), (DT_RELA, DT_RELASZ)].into_iter().filter_map(|(table, bytes)| {
                let len = self.values(bytes).next()? / size_of::<Elf64_Rela>();
                // SAFETY: the table has the size that the dynamic section gives.
                Some(unsafe { array(self.table::<Elf64_Rela>(table)?, len) })
            });
        relocations.flatten().filter(|relocation| BINDINGS.contains(&(relocation.r_info as u32))).map(
            |binding| {
                let slot = ptr::with_exposed_provenance::<AtomicUsize>(self.base + binding.r_offset as usize);
                // SAFETY: the slot is an aligned word of this object. Another thread may be binding it.
                unsafe { &*slot }.load(Ordering::Relaxed)
            },
        )
    }

    /// The address of a function or variable that it defines and exports.
    pub fn symbol(&self, name: &CStr) -> Option<NonZeroUsize> {
        let symbols = self.table::<Elf64_Sym>(DT_SYMTAB)?;
        // SAFETY: the hash table gives only indices of symbols.
        let mut candidates = self.indices(name)?.map(|index| unsafe { &*symbols.add(index) });
        let symbol = candidates.find(|symbol| {
            symbol.st_shndx != SHN_UNDEF && self.string(symbol.st_name as usize) == Some(name)
        })?;
        let address = self.base.wrapping_add(symbol.st_value as usize);
        if symbol.st_info & 0xf != STT_GNU_IFUNC {
            return NonZeroUsize::new(address);
        }
        // SAFETY: such a symbol is a function that picks the real one from the processor's capabilities.
        unsafe {
            transmute::<usize, extern "C" fn(u64) -> Option<NonZeroUsize>>(address)(libc::getauxval(
                libc::AT_HWCAP,
            ))
        }
    }

    /// The symbols among which `name` must be.
    fn indices(&self, name: &CStr) -> Option<Range<usize>> {
        let Some(table) = self.table::<HashHeader>(DT_GNU_HASH) else {
            // SAFETY: the second entry of the older table is the number of symbols.
            return self.table::<[u32; 2]>(DT_HASH).map(|counts| 0..unsafe { (*counts)[1] } as usize);
        };
        let hash = name
            .to_bytes()
            .iter()
            .fold(5381u32, |hash, &byte| hash.wrapping_mul(33).wrapping_add(byte.into()));
        // SAFETY: the table has the form that `HashHeader` describes, and an odd hash ends each bucket's symbols.
        unsafe {
            let header = &*table;
            let buckets = table.add(1).cast::<u64>().add(header.filter_words as usize).cast::<u32>();
            let hashes = buckets.add(header.buckets as usize);
            let start = *buckets.add(hash.checked_rem(header.buckets)? as usize) as usize;
            if start == 0 {
                return None;
            }
            let last = (start..).find(|index| *hashes.add(index - header.first_symbol as usize) & 1 != 0)?;
            Some(start..last + 1)
        }
    }

    fn is_called(&self, name: &CStr) -> bool {
        // SAFETY: every object has a path, though it may be empty.
        let path = unsafe { CStr::from_ptr(self.path) }.to_bytes();
        let is_file =
            path.strip_suffix(name.to_bytes()).is_some_and(|folder| matches!(folder, [] | [.., b'/']));
        is_file || self.values(DT_SONAME).any(|offset| self.string(offset) == Some(name))
    }

    fn string(&self, offset: usize) -> Option<&CStr> {
        // SAFETY: the offset comes from the object's own tables.
        self.table::<c_char>(DT_STRTAB).map(|strings| unsafe { CStr::from_ptr(strings.add(offset)) })
    }

    fn table<T>(&self, tag: usize) -> Option<*const T> {
        // The dynamic linker has added the base, unless the section is read-only.
        let address = |value: usize| if value < self.base { value + self.base } else { value };
        self.values(tag).next().map(|value| ptr::with_exposed_provenance(address(value)))
    }

    fn values(&self, wanted: usize) -> impl Iterator<Item = usize> {
        // SAFETY: the section, if there is one, is read only as far as its closing entry.
        let entries = (0..).map_while(|index| unsafe { self.dynamic.wrapping_add(index).as_ref() });
        entries
            .take_while(|[tag, _]| *tag != DT_NULL)
            .filter_map(move |&[tag, value]| (tag == wanted).then_some(value))
    }
}
