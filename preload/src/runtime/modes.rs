//! The words of `ZPX_PRELOAD` or `ZPX_FLINT`, and messages to the user.

use std::ffi::CStr;
use std::fmt;
use std::io::{Cursor, Write};
use std::sync::atomic::{AtomicU8, AtomicUsize, Ordering};

use super::interrupts::{keeping_errno, uncancelled};
use super::product::PRODUCT;

#[derive(Clone, Copy)]
pub enum Mode {
    /// Pass every call on.
    Off,
    /// Run the host as well, keep its result, and report a difference.
    Check,
    /// Count calls, and print the counts at exit.
    Stats,
    /// Take over calls of any size.
    All,
    /// Take over from a host of any version.
    Force,
    /// Use no AVX-512.
    Avx2,
}

const WORDS: [(&[u8], Mode); 6] = [
    (b"off", Mode::Off),
    (b"check", Mode::Check),
    (b"stats", Mode::Stats),
    (b"all", Mode::All),
    (b"force", Mode::Force),
    (b"avx2", Mode::Avx2),
];

const UNREAD: u8 = u8::MAX;
/// A bit for each mode.
static CHOSEN: AtomicU8 = AtomicU8::new(UNREAD);
/// It is stored before `CHOSEN`.
static SCRATCH_LIMIT: AtomicUsize = AtomicUsize::new(0);

impl Mode {
    #[inline]
    pub fn is_on(self) -> bool {
        chosen() & self.bit() != 0
    }

    fn bit(self) -> u8 {
        1 << self as u8
    }
}

/// The bytes of scratch that a call should stay within, or 0 for any.
pub fn scratch_limit() -> usize {
    chosen();
    SCRATCH_LIMIT.load(Ordering::Relaxed)
}

#[inline]
fn chosen() -> u8 {
    let chosen = CHOSEN.load(Ordering::Acquire);
    if chosen == UNREAD { uncancelled(read_environment) } else { chosen }
}

#[cold]
fn read_environment() -> u8 {
    // SAFETY: `getenv` gives null or a C string, which is only read before this function returns.
    let setting =
        unsafe { libc::getenv(PRODUCT.variable.as_ptr()).as_ref().map(|start| CStr::from_ptr(start)) };
    let mut chosen = 0;
    let mut scratch_limit = PRODUCT.default_scratch_limit;
    for word in
        setting.unwrap_or_default().to_bytes().split(|&byte| byte == b',').filter(|word| !word.is_empty())
    {
        if let Some((_, mode)) = WORDS.iter().find(|(name, _)| *name == word) {
            chosen |= mode.bit();
        } else if let Some(bytes) = word.strip_prefix(b"scratch=").and_then(parse_bytes) {
            scratch_limit = bytes;
        } else {
            say(format_args!("ignoring `{}` in {}", word.escape_ascii(), text(PRODUCT.variable)));
        }
    }
    SCRATCH_LIMIT.store(scratch_limit, Ordering::Relaxed);
    CHOSEN.store(chosen, Ordering::Release);
    chosen
}

/// A number, with K, M or G after it for a power of 1,024.
fn parse_bytes(size: &[u8]) -> Option<usize> {
    let (digits, unit) = match size {
        [digits @ .., b'K'] => (digits, 1 << 10),
        [digits @ .., b'M'] => (digits, 1 << 20),
        [digits @ .., b'G'] => (digits, 1 << 30),
        digits => (digits, 1),
    };
    str::from_utf8(digits).ok()?.parse::<usize>().ok()?.checked_mul(unit)
}

pub fn text(name: &CStr) -> impl fmt::Display {
    name.to_bytes().escape_ascii()
}

/// Writes one line to standard error, with no lock and no allocation. A very long line is cut.
pub fn say(message: fmt::Arguments<'_>) {
    uncancelled(|| {
        let mut line = [b'\n'; 256];
        let mut cursor = Cursor::new(&mut line[..255]);
        let _ = write!(cursor, "{}: {message}", PRODUCT.name);
        let len = cursor.position() as usize + 1;
        // SAFETY: the line holds `len` bytes. The C library's `write` would be a cancellation point.
        keeping_errno(|| unsafe { libc::syscall(libc::SYS_write, libc::STDERR_FILENO, line.as_ptr(), len) });
    });
}
