//! The words of `ZPX_FLINT`, and messages to the user.

use std::fmt;
use std::io::{Cursor, Write};
use std::sync::atomic::{AtomicU8, Ordering};

use std::ffi::CStr;

#[derive(Clone, Copy)]
pub enum Mode {
    /// Pass every call on.
    Off,
    /// Run FLINT as well, keep its result, and report a difference.
    Check,
    /// Count calls, and print the counts at exit.
    Stats,
    /// Take over calls of any size.
    All,
    /// Take over from a FLINT of any version.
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

impl Mode {
    #[inline]
    pub fn is_on(self) -> bool {
        let chosen = CHOSEN.load(Ordering::Relaxed);
        (if chosen == UNREAD { read_environment() } else { chosen }) & self.bit() != 0
    }

    fn bit(self) -> u8 {
        1 << self as u8
    }
}

#[cold]
fn read_environment() -> u8 {
    // SAFETY: `getenv` gives null or a C string, which is only read before this function returns.
    let setting = unsafe { libc::getenv(c"ZPX_FLINT".as_ptr()).as_ref().map(|start| CStr::from_ptr(start)) };
    let mut chosen = 0;
    for word in
        setting.unwrap_or_default().to_bytes().split(|&byte| byte == b',').filter(|word| !word.is_empty())
    {
        match WORDS.iter().find(|(name, _)| *name == word) {
            Some((_, mode)) => chosen |= mode.bit(),
            None => say(format_args!("ignoring `{}` in ZPX_FLINT", word.escape_ascii())),
        }
    }
    CHOSEN.store(chosen, Ordering::Relaxed);
    chosen
}

/// Writes one line to standard error, with no lock and no allocation. A very long line is cut.
pub fn say(message: fmt::Arguments<'_>) {
    let mut line = [b'\n'; 256];
    let mut cursor = Cursor::new(&mut line[..255]);
    let _ = write!(cursor, "zpx-flint: {message}");
    let len = cursor.position() as usize + 1;
    // SAFETY: the line holds `len` bytes.
    unsafe { libc::write(libc::STDERR_FILENO, line.as_ptr().cast(), len) };
}
