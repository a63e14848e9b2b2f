//! How a host library is recognised, and what is known about one that is loaded.

use std::ffi::CStr;
use std::fmt;
use std::io::Write;
use std::mem::transmute_copy;
use std::num::NonZeroUsize;
use std::ops::RangeInclusive;
use std::sync::atomic::AtomicPtr;

use super::objects::Object;

const MAX_HELPERS: usize = 7;
const MAX_VERSION_LEN: usize = 24;

/// FLINT, PARI or GMP.
pub struct Host {
    pub name: &'static str,
    /// A function that every version defines, and this library does not.
    pub marker: &'static CStr,
    /// Reads the version, given a way to find the addresses of the host's symbols.
    pub version: fn(Symbols<'_>) -> Option<Version>,
    /// The major and minor versions whose conventions the entry points follow.
    pub checked: &'static [RangeInclusive<(u32, u32)>],
    /// A function that is there only with FLINT's `fft_small`.
    pub fft_small_marker: Option<&'static CStr>,
    /// The host's own functions that the entry points call.
    pub helpers: &'static [&'static CStr],
    /// A copy that the program started with, or null. It is never unloaded, and comes first for every caller.
    pub linked: AtomicPtr<Object>,
}

/// The exported variables of one copy of a host.
#[derive(Clone, Copy)]
pub struct Symbols<'a>(&'a Object);

/// A function whose signature its user knows.
#[repr(transparent)]
#[derive(Clone, Copy, PartialEq)]
pub struct Function(NonZeroUsize);

/// Text, padded with zero bytes.
#[derive(Clone, Copy, PartialEq)]
pub struct Version([u8; MAX_VERSION_LEN]);

/// One function in one loaded copy of a host.
#[derive(Clone, Copy, PartialEq)]
pub struct Definition {
    pub function: Function,
    pub version: Version,
    pub major_version: Option<u32>,
    pub is_checked: bool,
    pub has_fft_small: bool,
    /// In the order of [`Host::helpers`].
    pub helpers: [Option<Function>; MAX_HELPERS],
}

impl Host {
    pub(super) fn definition(&self, object: &Object, name: &CStr) -> Option<Definition> {
        let function = |name: &CStr| object.symbol(name).map(Function);
        let defined = function(name)?;
        let version = (self.version)(Symbols(object)).unwrap_or_else(|| Version::new("of unknown version"));
        Some(Definition {
            function: defined,
            version,
            major_version: version.numbers().map(|(major, _)| major),
            is_checked: version
                .numbers()
                .is_some_and(|numbers| self.checked.iter().any(|range| range.contains(&numbers))),
            has_fft_small: self.fft_small_marker.and_then(function).is_some(),
            helpers: std::array::from_fn(|index| function(self.helpers.get(index)?)),
        })
    }
}

impl Symbols<'_> {
    pub fn get<T>(self, name: &CStr) -> Option<*const T> {
        self.0.symbol(name).map(|address| std::ptr::with_exposed_provenance(address.get()))
    }
}

impl Function {
    pub fn address(self) -> usize {
        self.0.get()
    }

    /// # Safety
    /// `F` is the type of a pointer to the function.
    #[inline]
    pub unsafe fn cast<F: Copy>(self) -> F {
        const { assert!(size_of::<F>() == size_of::<Self>()) };
        // SAFETY: the caller's promise.
        unsafe { transmute_copy(&self) }
    }
}

impl Version {
    /// A very long one is cut.
    pub fn new(text: impl fmt::Display) -> Self {
        let mut bytes = [0; MAX_VERSION_LEN];
        let _ = write!(&mut bytes[..], "{text}");
        Self(bytes)
    }

    pub fn from_c(text: &CStr) -> Self {
        Self::new(text.to_bytes().escape_ascii())
    }

    pub fn text(&self) -> &str {
        str::from_utf8(&self.0).unwrap_or_default().trim_end_matches('\0')
    }

    fn numbers(&self) -> Option<(u32, u32)> {
        let mut numbers = self.text().split('.').map_while(|part| part.parse().ok());
        numbers.next().zip(numbers.next())
    }
}
