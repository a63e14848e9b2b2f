//! A list that only grows, and takes no lock: one that was held at a `fork` or a jump would never be released.

use std::iter;
use std::mem::offset_of;
use std::ptr;
use std::sync::atomic::{AtomicPtr, Ordering};

use super::mapping::lasting;
use super::refusal::Result;

#[repr(transparent)]
pub struct List<T: Sync + 'static>(AtomicPtr<Node<T>>);

#[repr(C)]
struct Node<T> {
    value: T,
    next: *mut Node<T>,
}

impl<T: Sync> List<T> {
    /// For assembly: the distance from a value to the pointer to the next one.
    pub const NEXT: usize = offset_of!(Node<T>, next);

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

    pub fn push(&self, value: T) -> Result<&'static T> {
        let node = lasting(Node { value, next: ptr::null_mut() })?;
        let mut head = ptr::null_mut();
        while let Err(newer) = self.0.compare_exchange(head, node, Ordering::AcqRel, Ordering::Acquire) {
            head = newer;
            // SAFETY: no other thread has seen the node yet.
            unsafe { (*node).next = head };
        }
        // SAFETY: as in `iter`.
        Ok(unsafe { &(*node).value })
    }
}
