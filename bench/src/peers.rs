//! NTL and tfhe-ntt, where they have the operation and the modulus.

use std::ffi::{CString, c_char};

use crate::problem::{Problem, Solver};

/// The signatures of tfhe-ntt, so that its callers can be checked without it.
#[cfg(not(feature = "peers"))]
mod tfhe_ntt {
    pub use self::{plans as prime32, plans as prime64};

    pub mod plans {
        pub struct Plan<Word>(std::marker::PhantomData<Word>);

        impl<Word> Plan<Word> {
            pub fn try_new(_: usize, _: Word) -> Option<Self> {
                None
            }
            pub fn fwd(&self, _: &mut [Word]) {}
            pub fn inv(&self, _: &mut [Word]) {}
            pub fn normalize(&self, _: &mut [Word]) {}
            pub fn mul_assign_normalize(&self, _: &mut [Word], _: &[Word]) {}
        }
    }
}

unsafe extern "C" {
    fn ntl_prepare(
        name: *const c_char,
        modulus: u64,
        fourier: bool,
        a: *const u64,
        la: usize,
        b: *const u64,
        lb: usize,
        exponent: u64,
    ) -> bool;
    fn ntl_run();
    fn ntl_result(out: *mut u64, len: usize);
}

/// Only the solver made last may be called.
pub fn ntl(problem: &Problem) -> Option<Solver<'_>> {
    let Problem { operation, modulus, a, b, scalar, .. } = problem;
    let (name, fourier) = (CString::new(*operation).ok()?, (modulus - 1).trailing_zeros() >= 22);
    // SAFETY: the glue copies the arrays.
    let known = unsafe {
        ntl_prepare(name.as_ptr(), *modulus, fourier, a.as_ptr(), a.len(), b.as_ptr(), b.len(), *scalar)
    };
    known.then_some(Box::new(|report: bool| {
        let mut out = vec![0; if report { problem.output_lens()[0] } else { 0 }];
        // SAFETY: the problem is prepared, and `out` has the length that is passed.
        unsafe {
            ntl_run();
            ntl_result(out.as_mut_ptr(), out.len());
        }
        if report { vec![out] } else { Vec::new() }
    }))
}

/// A negacyclic product that is long enough not to wrap.
pub fn tfhe(problem: &Problem) -> Option<Solver<'_>> {
    let len = problem.output_lens()[0];
    let size = len.next_power_of_two();
    macro_rules! solver {
        ($module:ident, $word:ty) => {{
            let plan = tfhe_ntt::$module::Plan::try_new(size, problem.modulus as $word)?;
            let inputs = [&problem.a, &problem.b]
                .map(|input| -> Vec<$word> { input.iter().map(|&term| term as $word).collect() });
            let mut buffers = [vec![0; size], vec![0; size]];
            Some(Box::new(move |report: bool| {
                for (buffer, input) in buffers.iter_mut().zip(&inputs) {
                    buffer[..input.len()].copy_from_slice(input);
                    buffer[input.len()..].fill(0);
                    plan.fwd(buffer);
                }
                let [product, factor] = &mut buffers;
                plan.mul_assign_normalize(product, factor);
                plan.inv(product);
                if report {
                    vec![product[..len].iter().copied().map(Into::into).collect()]
                } else {
                    Vec::new()
                }
            }))
        }};
    }
    if problem.modulus >> 32 == 0 { solver!(prime32, u32) } else { solver!(prime64, u64) }
}

/// tfhe-ntt's negacyclic transform, or its inverse with the scaling, over and over on one array.
pub fn tfhe_transform(problem: &Problem) -> Option<Solver<'_>> {
    let inverse = problem.operation == "ntt_inverse";
    macro_rules! solver {
        ($module:ident, $word:ty) => {{
            let plan = tfhe_ntt::$module::Plan::try_new(problem.a.len(), problem.modulus as $word)?;
            let mut data: Vec<$word> = problem.a.iter().map(|&term| term as $word).collect();
            Some(Box::new(move |report| {
                if inverse {
                    plan.inv(&mut data);
                    plan.normalize(&mut data);
                } else {
                    plan.fwd(&mut data);
                }
                if report { vec![data.iter().copied().map(Into::into).collect()] } else { Vec::new() }
            }))
        }};
    }
    if problem.modulus >> 32 == 0 { solver!(prime32, u32) } else { solver!(prime64, u64) }
}
