//! The panic handler that a `no_std` library must have. Only a fault in zpx itself can reach it.

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    #[cfg(any(unix, windows))]
    use libc::abort;
    #[cfg(not(any(unix, windows)))]
    unsafe extern "C" {
        fn abort() -> !;
    }
    // SAFETY: `abort` has no preconditions.
    unsafe { abort() }
}
