//! What a build for tests reports of a call. In any other build these functions are empty.

/// Marks the start of a transform of `size` terms, which `c_tests/polls.c` allows to run without a poll.
#[inline(always)]
pub(crate) fn transform(_size: usize) {
    #[cfg(zpx_count_work)]
    {
        unsafe extern "C" {
            safe fn zpx_transform_starts(size: usize);
        }
        zpx_transform_starts(_size);
    }
}
