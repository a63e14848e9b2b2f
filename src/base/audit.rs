//! What a build for tests reports of a call. In any other build these functions are empty.

/// Marks the start of a transform of `size` terms, which `c_tests/polls.c` allows to run without a poll.
#[inline(always)]
pub(crate) fn transform(_size: usize) {
    #[cfg(test)]
    record::TRANSFORMS.set(record::TRANSFORMS.get() + 1);
    #[cfg(zpx_count_work)]
    {
        unsafe extern "C" {
            safe fn zpx_transform_starts(size: usize);
        }
        zpx_transform_starts(_size);
    }
}

/// Marks the place where an operation takes the route that it has chosen. The unit tests see which ones a call took.
pub(crate) trait Taken: core::fmt::Debug + Sized {
    #[inline(always)]
    fn taken(self) -> Self {
        #[cfg(test)]
        record::note(&self);
        self
    }
}

impl<Route: core::fmt::Debug> Taken for Route {}

#[cfg(test)]
pub(crate) mod record {
    extern crate std;

    use core::cell::{Cell, RefCell};
    use std::collections::BTreeMap;
    use std::string::String;
    use std::vec::Vec;

    std::thread_local! {
        pub(super) static TRANSFORMS: Cell<usize> = const { Cell::new(0) };
        static TAKEN: RefCell<BTreeMap<String, Vec<String>>> = const { RefCell::new(BTreeMap::new()) };
    }

    pub(super) fn note<R: core::fmt::Debug>(route: &R) {
        let kind = core::any::type_name::<R>().split('<').next().unwrap_or_default();
        let text = std::format!("{route:?}");
        let variant = text.split(|letter: char| !letter.is_alphanumeric()).next().unwrap_or_default();
        TAKEN.with_borrow_mut(|taken| taken.entry(kind.into()).or_default().push(variant.into()));
    }

    pub(crate) fn transforms_of(call: impl FnOnce()) -> usize {
        TRANSFORMS.set(0);
        call();
        TRANSFORMS.get()
    }

    /// For each type of route, by its full name, the variants that `call` takes, in order.
    pub(crate) fn routes_of(call: impl FnOnce()) -> BTreeMap<String, Vec<String>> {
        TAKEN.take();
        call();
        TAKEN.take()
    }
}
