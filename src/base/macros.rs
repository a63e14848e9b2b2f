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

/// Writes `body` out for each of the numbers that is below the constant `end`, with `index` as its name. The compiler
/// does not unroll nested loops, or loops with several exits, of its own accord.
macro_rules! unrolled {
    ($index:ident < $end:tt in [$($number:literal)*] $body:block) => {$(
        #[allow(unconditional_panic, reason = "the lint does not see that an index past the end is ruled out")]
        if const { $number < $end } {
            const $index: usize = $number;
            $body
        }
    )*};
}
