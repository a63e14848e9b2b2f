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

/// A loop of at most eight turns in which the index is a constant. Without vectors nothing depends on that, and it
/// stays a loop.
macro_rules! unrolled {
    ($index:ident in 0..$count:expr => $body:block) => {
        if const { cfg!(zpx_vector) } {
            unrolled!([0 1 2 3 4 5 6 7] $index $count => $body);
        } else {
            for $index in 0..$count $body
        }
    };
    ([$($value:literal)*] $index:ident $count:expr => $body:block) => {$(
        if const { $value < $count } {
            let $index: usize = $value;
            $body
        }
    )*};
}
