//! A list that only grows, and takes no lock: a lock that another thread held at `fork` would never be released.

use std::iter;
use std::ptr;
use std::sync::atomic::{AtomicPtr, Ordering};

use crate::memory::boxed;
use crate::refusal::Result;

pub struct List<T: Sync + 'static>(AtomicPtr<Node<T>>);

struct Node<T> {
    value: T,
    next: *mut Node<T>,
}

impl<T: Sync> List<T> {
    pub const fn new() -> Self {
        Self(AtomicPtr::new(ptr::null_mut()))
    }

    /// The newest comes first.
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = &'static T> {
        let mut next = self.0.load(Ordering::Acquire);
        iter::from_fn(move || {
            // SAFETY: a published node is never changed or freed.
            let node = unsafe { next.as_ref() }?;
            next = node.next;
            Some(&node.value)
        })
    }

    pub fn push(&self, value: T) -> Result<()> {
        let node = Box::into_raw(boxed(Node { value, next: ptr::null_mut() })?).cast::<Node<T>>();
        let mut head = ptr::null_mut();
        while let Err(newer) = self.0.compare_exchange(head, node, Ordering::AcqRel, Ordering::Acquire) {
            head = newer;
            // SAFETY: no other thread has seen the node yet.
            unsafe { (*node).next = head };
        }
        Ok(())
    }
}
