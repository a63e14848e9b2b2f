//! The complex transform on a target with no vector backend: it serves no size, and no value of it exists.

use core::marker::PhantomData;

use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::kernels::{Mode, Wrap};
use crate::simd::Native;

pub(crate) const LARGEST_SIZE: usize = 0;

pub(crate) fn max_summands(_: u64, _: usize) -> usize {
    0
}

#[derive(Clone, Copy)]
pub(crate) struct Complex<'a>(Native, PhantomData<&'a ()>);

impl<'a> Complex<'a> {
    pub const fn bytes(_: usize) -> usize {
        0
    }

    pub fn new(native: Native, _: usize, _: &mut Scratch<'a>) -> Result<Self> {
        match native {}
    }

    pub fn size(&self) -> usize {
        match self.0 {}
    }

    pub fn forward<W>(&self, _: &mut [u64], _: &[W], _: u64, _: Wrap) {
        match self.0 {}
    }

    pub fn inverse(&self, _: &mut [u64], _: Wrap) {
        match self.0 {}
    }

    pub fn write<W>(&self, _: &mut [W], _: Mode, _: &[u64], _: usize, _: u64) {
        match self.0 {}
    }

    pub fn multiply(&self, _: &mut [u64], _: [Option<&[u64]>; 2], _: bool, _: Wrap) {
        match self.0 {}
    }

    pub fn multiply_matrix(&self, _: [&mut [u64]; 2], _: [&[u64]; 4]) {
        match self.0 {}
    }
}
