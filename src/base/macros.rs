//! Shorthands for the inlining that the kernels depend on.

/// Marks each function `#[inline(always)]`.
macro_rules! inline_always {
    ($($function:item)*) => {$(#[inline(always)] $function)*};
}

/// Evaluates `body` with the instructions of `lanes` enabled.
macro_rules! kernel {
    ($lanes:expr, $body:expr) => {
        $lanes.run(
            #[inline(always)]
            move || $body,
        )
    };
}
