//! zpx through its C interface, with the ring, the objects and the memory ready before the timing.

use std::cell::Cell;
use std::ffi::c_void;

use crate::domains::{Columns, Coset};
use crate::flint::glue_power;
use crate::inputs::Random;
use crate::long::Product;
use crate::matrices::Matrices;
use crate::pools::{self, Pool};
use crate::problem::{Problem, Solver};

type Handle = *const c_void;

pub const PORTABLE: i32 = 1;

thread_local! {
    /// What [`limited`] sets.
    static SCRATCH_LIMIT: Cell<usize> = const { Cell::new(0) };
}

/// Gives a scratch limit to the rings that `build` makes.
pub fn limited<T>(bytes: usize, build: impl FnOnce() -> T) -> T {
    SCRATCH_LIMIT.set(bytes);
    let built = build();
    SCRATCH_LIMIT.set(0);
    built
}

/// `zpx_options`.
#[repr(C)]
struct Options<'a> {
    size: usize,
    backend: i32,
    pool: Option<&'a Pool>,
    scratch_limit: usize,
    callback: [usize; 2],
}

impl<'a> Options<'a> {
    fn new(backend: i32, pool: Option<&'a Pool>) -> Self {
        Self { size: size_of::<Self>(), backend, pool, scratch_limit: SCRATCH_LIMIT.get(), callback: [0; 2] }
    }
}

/// Calls a C function, declared on the spot by its arguments' types.
macro_rules! c {
    ($prefix:literal, $name:literal, $result:ty; $($value:expr => $ty:ty),*) => {{
        #[allow(clashing_extern_declarations)]
        unsafe extern "C" {
            #[link_name = concat!($prefix, $name)]
            fn function($(_: $ty),*) -> $result;
        }
        // SAFETY: the types are the header's, and the arrays outlive the call.
        unsafe { function($($value),*) }
    }};
}

macro_rules! width {
    ($module:ident, $word:ty, $prefix:literal) => {
        pub mod $module {
            use super::*;

            pub fn ring_bytes(modulus: u64, max_len: usize) -> usize {
                c!($prefix, "ring_bytes_with_options", usize; modulus as $word => $word, max_len => usize,
                    &Options::new(0, None) => &Options<'_>)
            }

            pub fn ring_init(modulus: u64, max_len: usize, backend: i32, memory: &mut [u8]) -> Handle {
                let mut ring: Handle = std::ptr::null();
                let status = c!($prefix, "ring_init_with_options", i32; &mut ring => *mut Handle, modulus as $word => $word,
                    max_len => usize, &Options::new(backend, pools::lent().as_ref()) => &Options<'_>,
                    memory.as_mut_ptr() => *mut u8, memory.len() => usize);
                assert_eq!(status, 0);
                ring
            }

            fn words(terms: &[u64]) -> Vec<$word> {
                terms.iter().map(|&term| term as $word).collect()
            }

            /// A solver's one output, if it is asked for.
            fn reported(report: bool, out: &[$word]) -> Vec<Vec<u64>> {
                if report { vec![out.iter().copied().map(Into::into).collect()] } else { Vec::new() }
            }

            /// The problem's ring of residues or its field, and the memory that holds it.
            fn ring_for(problem: &Problem, max_len: usize, backend: i32) -> (Handle, Vec<u8>) {
                if problem.defining.is_empty() {
                    let mut memory = vec![0; ring_bytes(problem.modulus, max_len)];
                    return (ring_init(problem.modulus, max_len, backend, &mut memory), memory);
                }
                let defining: Vec<$word> = problem.defining.iter().map(|&term| term as $word).collect();
                let (prime, pool, mut ring) = (problem.modulus as $word, pools::lent(), std::ptr::null());
                let options = Options::new(backend, pool.as_ref());
                let mut memory = vec![0; c!($prefix, "field_bytes", usize; prime => $word, defining.len() => usize,
                    max_len => usize, &options => &Options<'_>)];
                let status = c!($prefix, "field_init", i32; &mut ring => *mut Handle, prime => $word,
                    defining.as_ptr() => *const $word, defining.len() => usize, max_len => usize, &options => &Options<'_>,
                    memory.as_mut_ptr() => *mut u8, memory.len() => usize);
                assert_eq!(status, 0, "field_init modulo {prime} with {defining:?}");
                (ring, memory)
            }

            /// The bare transform or its inverse, over and over on one array.
            pub fn transform(problem: &Problem, backend: i32) -> Solver<'_> {
                let mut data = words(&problem.a);
                let (mut tables, inverse) = (vec![0; ring_bytes(problem.modulus, data.len())], problem.operation == "ntt_inverse");
                let ring = ring_init(problem.modulus, data.len(), backend, &mut tables);
                Box::new(move |_| {
                    let (_memory, pointer, len) = (&tables, data.as_mut_ptr(), data.len());
                    let status = if inverse {
                        c!($prefix, "ntt_inverse", i32; ring => Handle, pointer => *mut $word, len => usize)
                    } else {
                        c!($prefix, "ntt", i32; ring => Handle, pointer => *mut $word, len => usize)
                    };
                    assert_eq!(status, 0);
                    Vec::new()
                })
            }

            /// A domain, the memory of its ring and its own, and scratch for either direction.
            struct Domain {
                handle: Handle,
                _memory: [Vec<u8>; 2],
                scratch: Vec<u8>,
            }

            impl Domain {
                fn new(modulus: u64, n: usize, columns: usize, Coset { omega, shift }: Coset) -> Self {
                    let mut tables = vec![0; ring_bytes(modulus, n)];
                    let (ring, mut handle) = (ring_init(modulus, n, chosen_backend(), &mut tables), std::ptr::null());
                    let mut memory = vec![0; c!($prefix, "domain_bytes", usize; ring => Handle, n => usize)];
                    let status = c!($prefix, "domain_init", i32; ring => Handle, &mut handle => *mut Handle, n => usize,
                        omega as $word => $word, shift as $word => $word, memory.as_mut_ptr() => *mut u8, memory.len() => usize);
                    assert_eq!(status, 0);
                    let forward = c!($prefix, "domain_evaluate_scratch", usize; ring => Handle, n => usize, columns => usize);
                    let inverse = c!($prefix, "domain_interpolate_scratch", usize; ring => Handle, n => usize, columns => usize);
                    Self { handle, _memory: [tables, memory], scratch: vec![0; forward.max(inverse)] }
                }

                fn evaluate(&mut self, data: &mut [$word]) {
                    let status = c!($prefix, "domain_evaluate", i32; self.handle => Handle, data.as_mut_ptr() => *mut $word,
                        data.len() => usize, self.scratch.as_mut_ptr() => *mut u8, self.scratch.len() => usize);
                    assert_eq!(status, 0);
                }

                fn interpolate(&mut self, data: &mut [$word]) {
                    let status = c!($prefix, "domain_interpolate", i32; self.handle => Handle, data.as_mut_ptr() => *mut $word,
                        data.len() => usize, self.scratch.as_mut_ptr() => *mut u8, self.scratch.len() => usize);
                    assert_eq!(status, 0);
                }

                fn reorder(&self, data: &mut [$word]) {
                    let status = c!($prefix, "domain_reorder", i32; self.handle => Handle, data.as_mut_ptr() => *mut $word,
                        data.len() => usize);
                    assert_eq!(status, 0);
                }
            }

            /// The transform of one column on a coset, over and over on one array.
            pub fn domain_evaluate(problem: &Problem, coset: Coset) -> Solver<'static> {
                let (mut domain, mut data) = (Domain::new(problem.modulus, problem.a.len(), 1, coset), words(&problem.a));
                Box::new(move |report| {
                    domain.evaluate(&mut data);
                    reported(report, &data)
                })
            }

            /// From a copy of the columns to their values on a coset of twice as many points.
            pub fn extend(&Columns { modulus, rows, ref values }: &Columns, coset: Coset) -> Solver<'static> {
                let (input, columns) = (words(values), values.len() / rows);
                let subgroup = Coset { omega: glue_power(coset.omega, 2, modulus), shift: 1 };
                let (mut from, mut to) = (Domain::new(modulus, rows, columns, subgroup), Domain::new(modulus, 2 * rows, columns, coset));
                let mut data = vec![0; 2 * input.len()];
                Box::new(move |report| {
                    let (low, high) = data.split_at_mut(input.len());
                    low.copy_from_slice(&input);
                    from.reorder(low);
                    from.interpolate(low);
                    high.fill(0);
                    to.evaluate(&mut data);
                    reported(report, &data)
                })
            }

            /// With its scratch bytes.
            pub fn matrix_mul(matrices: &Matrices) -> (Solver<'_>, usize) {
                let &Matrices { modulus, order, terms, .. } = matrices;
                let (a, b, mut out) = (words(&matrices.a), words(&matrices.b), vec![0; matrices.product_len()]);
                let mut tables = vec![0; ring_bytes(modulus, matrices.product_terms())];
                let ring = ring_init(modulus, matrices.product_terms(), chosen_backend(), &mut tables);
                let mut scratch = vec![0; c!($prefix, "matrix_mul_scratch", usize; ring => Handle, terms => usize, terms => usize,
                    order => usize, order => usize, order => usize)];
                let bytes = scratch.len();
                let solver = Box::new(move |report| {
                    let _memory = &tables;
                    let status = c!($prefix, "matrix_mul", i32; ring => Handle, out.as_mut_ptr() => *mut $word, out.len() => usize,
                        a.as_ptr() => *const $word, a.len() => usize, b.as_ptr() => *const $word, b.len() => usize, order => usize,
                        order => usize, order => usize, 0 => usize, scratch.as_mut_ptr() => *mut u8, scratch.len() => usize);
                    assert_eq!(status, 0);
                    reported(report, &out)
                });
                (solver, bytes)
            }

            /// The solver and its scratch bytes. A failed call has no outputs.
            pub fn solver(problem: &Problem, backend: i32) -> (Solver<'_>, usize) {
                let (a, b, n) = (words(&problem.a), words(&problem.b), problem.len);
                let mut outs: Vec<Vec<$word>> = problem.output_lens().into_iter().map(|len| vec![0; len]).collect();
                let max_len = outs.iter().chain([&a, &b]).map(Vec::len).max().unwrap_or(0) + 1;
                let (ring, tables) = ring_for(problem, max_len, backend);
                let (mut divisor, mut memory) = (ring, Vec::<u8>::new());
                if problem.operation.ends_with("_mod") && problem.operation != "inv_mod" {
                    memory.resize(c!($prefix, "divisor_bytes", usize; ring => Handle, b.len() => usize), 0);
                    let mut scratch = vec![0; c!($prefix, "divisor_init_scratch", usize; ring => Handle, b.len() => usize)];
                    c!($prefix, "divisor_init", i32; ring => Handle, &mut divisor => *mut Handle, b.as_ptr() => *const $word,
                        b.len() => usize, memory.as_mut_ptr() => *mut u8, memory.len() => usize,
                        scratch.as_mut_ptr() => *mut u8, scratch.len() => usize);
                }
                let (la, lb, scalar, exponent) = (a.len(), b.len(), problem.scalar, vec![problem.scalar]);
                let other: Vec<$word> = a.iter().rev().copied().collect();
                let lengths: Vec<usize> = match problem.operation {
                    "rem_many" | "crt" => vec![n; lb / n],
                    _ => problem.b.iter().map(|&len| len as usize).collect(),
                };
                let mut lists = [vec![0usize; la], vec![0; la]];
                let (first, second, result) = (lists[0].as_mut_ptr(), lists[1].as_mut_ptr(), outs[0].len());
                operations!($word, $prefix, problem, ring, outs, lists, (&tables, &memory);
                    "mul" "mul"(ring)[0][a, b]() for (la, lb);
                    "inv_series" "inv_series"(ring)[0][a]() for (n);
                    "log_series" "log_series"(ring)[0][a]() for (n);
                    "exp_series" "exp_series"(ring)[0][a]() for (n);
                    "sqrt_series" "sqrt_series"(ring)[0][a]() for (n);
                    "inv_sqrt_series" "inv_sqrt_series"(ring)[0][a]() for (n);
                    "revert_series" "revert_series"(ring)[0][a]() for (n);
                    "compose_series" "compose_series"(ring)[0][a, b]() for (n);
                    "pow_series" "pow_series"(ring)[0][a](scalar => u64) for (n);
                    "taylor_shift" "taylor_shift"(ring)[0][a](scalar as $word => $word) for (la);
                    "divrem" "divrem"(ring)[0, 1][a, b]() for (la, lb);
                    "evaluate" "evaluate"(ring)[0][a, b]() for (la, lb);
                    "interpolate" "interpolate"(ring)[0][a, b]() for (lb);
                    "gcd" "gcd"(ring)[0][a, b]() for (la, lb);
                    "xgcd" "xgcd"(ring)[0, 1, 2][a, b]() for (la, lb);
                    "resultant" "resultant"(ring)[][](outs[0].as_mut_ptr() => *mut $word, a.as_ptr() => *const $word, la => usize,
                        b.as_ptr() => *const $word, lb => usize) for (la, lb);
                    "roots" "roots"(ring)[0][](&mut 0 => &mut usize, a.as_ptr() => *const $word, la => usize) for (la);
                    "roots_with_multiplicities" "roots_with_multiplicities"(ring)[0][](first => *mut usize, la => usize,
                        &mut 0 => &mut usize, a.as_ptr() => *const $word, la => usize) for (la);
                    "factor" "factor"(ring)[0][](first => *mut usize, la => usize, second => *mut usize, la => usize,
                        &mut 0 => &mut usize, a.as_ptr() => *const $word, la => usize) for (la);
                    "factor_squarefree" "factor_squarefree"(ring)[0][](first => *mut usize, la => usize, second => *mut usize,
                        la => usize, &mut 0 => &mut usize, a.as_ptr() => *const $word, la => usize) for (la);
                    "factor_distinct_degree" "factor_distinct_degree"(ring)[0][](first => *mut usize, la => usize,
                        second => *mut usize, la => usize, &mut 0 => &mut usize, a.as_ptr() => *const $word, la => usize) for (la);
                    "is_irreducible" "is_irreducible"(ring)[][](outs[0].as_mut_ptr() => *mut $word, a.as_ptr() => *const $word,
                        la => usize) for (la);
                    "discriminant" "discriminant"(ring)[][](outs[0].as_mut_ptr() => *mut $word, a.as_ptr() => *const $word,
                        la => usize) for (la);
                    "mul_middle" "mul_middle"(ring)[0][a, b](lb - 1 => usize) for (result, la, lb);
                    "div" "div"(ring)[0][a, b]() for (la, lb);
                    "rem" "rem"(ring)[0][a, b]() for (la, lb);
                    "from_roots" "from_roots"(ring)[0][a]() for (la);
                    "evaluate_geometric" "evaluate_geometric"(ring)[0][a](1 => $word, scalar as $word => $word) for (la, n);
                    "interpolate_geometric" "interpolate_geometric"(ring)[0][a](1 => $word, scalar as $word => $word) for (la);
                    "solve_transposed_vandermonde" "solve_transposed_vandermonde"(ring)[0][a, b]() for (lb);
                    "rem_many" "rem_many"(ring)[0][a, b](lengths.as_ptr() => *const usize, lb / n => usize) for (la, lb);
                    "crt" "crt"(ring)[0][a, b](lengths.as_ptr() => *const usize, lb / n => usize) for (lb);
                    "xgcd_partial" "xgcd_partial"(ring)[0, 1, 2][a, b](la / 2 => usize) for (la, lb);
                    "minimal_polynomial" "minimal_polynomial"(ring)[0][a]() for (la);
                    "recurrence_term" "recurrence_term"(ring)[][](outs[0].as_mut_ptr() => *mut $word, a.as_ptr() => *const $word,
                        la => usize, b.as_ptr() => *const $word, lb => usize, u32::MAX.into() => u64) for (la);
                    "mul_cyclic" "mul_cyclic"(ring)[0][a, b]() for (n);
                    "mul_negacyclic" "mul_negacyclic"(ring)[0][a, b]() for (n);
                    "mul_low" "mul_low"(ring)[0][a, b]() for (n);
                    "div_series" "div_series"(ring)[0][a, b]() for (n);
                    "inv_mod" "inv_mod"(ring)[0][a, b]() for (la, lb);
                    "mul_many" "mul_many"(ring)[0][a](lengths.as_ptr() => *const usize, lb => usize) for (la);
                    "pow" "pow"(ring)[0][a](scalar => u64) for (result);
                    "compose" "compose"(ring)[0][a, b]() for (la, lb);
                    "sqrt" "sqrt"(ring)[0][a]() for (la);
                    "shortest_recurrence" "shortest_recurrence"(ring)[0][a]() for (la);
                    "dft" "dft"(ring)[0][a](scalar as $word => $word) for (n);
                    "compose_mod" "divisor_compose_mod"(divisor)[0][a, other]() for (lb, la, la);
                    "divisor_inv_mod" "divisor_inv_mod"(divisor)[0][a]() for (lb, la);
                    "find_irreducible" "find_irreducible"(ring)[0][]() for (n);
                    "minimal_polynomial_mod" "divisor_minimal_polynomial"(divisor)[0][a]() for (lb, la);
                    "hensel_lift" "hensel_lift"(ring)[0][](a.as_ptr() => *const $word, n => usize, a[n..].as_ptr() => *const $word,
                        la - n => usize, lengths.as_ptr() => *const usize, lb => usize) for (n);
                    "roots_composite" "roots_composite"(ring)[0][](&mut 0 => &mut usize, a.as_ptr() => *const $word, la => usize) for (la);
                    "mul_mod" "divisor_mul_mod"(divisor)[0][a, other]() for (lb, la, la);
                    "pow_mod" "divisor_pow_mod"(divisor)[0][a](exponent.as_ptr() => *const u64, 1 => usize) for (lb, la, 1);
                )
            }
        }
    };
}

/// Each row: the operation, the C name, its object, outputs, inputs, other arguments, and the query's lengths.
macro_rules! operations {
    ($word:ty, $prefix:literal, $problem:ident, $ring:ident, $outs:ident, $lists:ident, $kept:expr;
        $($operation:literal $name:literal($object:ident)[$($out:literal),*][$($input:ident),*]($($value:expr => $ty:ty),*) for ($($len:expr),*);)*
    ) => {
        match $problem.operation {
            $($operation => {
                #[allow(clashing_extern_declarations)]
                unsafe extern "C" {
                    #[link_name = concat!($prefix, $name, "_scratch")]
                    fn query(ring: Handle $(, _: length!($len))*) -> usize;
                }
                // SAFETY: the ring is live.
                let bytes = unsafe { query($ring $(, $len)*) };
                let mut scratch = vec![0u8; bytes];
                let solver = move |report: bool| -> Vec<Vec<u64>> {
                    let _memory = $kept;
                    let status = c!($prefix, $name, i32; $object => Handle,
                        $($outs[$out].as_mut_ptr() => *mut $word, $outs[$out].len() => usize,)*
                        $($input.as_ptr() => *const $word, $input.len() => usize,)* $($value => $ty,)*
                        scratch.as_mut_ptr() => *mut u8, bytes => usize);
                    if report && $problem.has_lists() {
                        for (out, list) in $outs[1..].iter_mut().zip(&$lists) {
                            out.iter_mut().zip(list).for_each(|(slot, &number)| *slot = number as $word);
                        }
                    }
                    let widen = |out: &Vec<$word>| -> Vec<u64> { out.iter().copied().map(Into::into).collect() };
                    if report && status == 0 { $outs.iter().map(widen).collect() } else { Vec::new() }
                };
                (Box::new(solver) as Solver<'_>, bytes)
            })*
            other => panic!("no operation is named {other}"),
        }
    };
}

macro_rules! length {
    ($len:expr) => {
        usize
    };
}

width!(narrow, u32, "zpx32_");
width!(wide, u64, "zpx64_");

/// In the narrowest interface that holds the modulus or the field.
pub fn solver(problem: &Problem, backend: i32) -> (Solver<'_>, usize) {
    match problem.operation {
        "int_mul" => integer(problem),
        "ntt" | "ntt_inverse" if problem.is_narrow() => (narrow::transform(problem, backend), 0),
        "ntt" | "ntt_inverse" => (wide::transform(problem, backend), 0),
        _ if problem.is_narrow() => narrow::solver(problem, backend),
        _ => wide::solver(problem, backend),
    }
}

/// An integer ring, and the memory that holds it.
fn int_ring(max_len: usize) -> (Handle, Vec<u8>) {
    let (pool, mut ring) = (pools::lent(), std::ptr::null());
    let options = Options::new(chosen_backend(), pool.as_ref());
    let mut tables = vec![0u8; c!("zpx_int_", "ring_bytes", usize; max_len => usize)];
    let status = c!("zpx_int_", "ring_init_with_options", i32; &mut ring => *mut Handle, max_len => usize, &options => &Options<'_>,
        tables.as_mut_ptr() => *mut u8, tables.len() => usize);
    assert_eq!(status, 0);
    (ring, tables)
}

/// With its scratch bytes.
pub fn long_product(product: &Product) -> (Solver<'_>, usize) {
    let ([a, b], modulus, mut out) = (product.operands(), &product.modulus, product.output());
    let (ring, tables) = int_ring((a.terms() + b.terms()) * (a.stride + b.stride + 1));
    let bytes = if modulus.is_empty() {
        c!("zpx_int_", "poly_mul_scratch", usize; ring => Handle, a.terms() => usize, b.terms() => usize,
            a.stride => usize, b.stride => usize)
    } else {
        c!("zpx_int_", "poly_mul_mod_scratch", usize; ring => Handle, a.terms() => usize, b.terms() => usize,
            modulus.len() => usize)
    };
    let mut scratch = vec![0u8; bytes];
    let solver = Box::new(move |report| {
        let (_memory, target, len, scratch) =
            (&tables, out.limbs.as_mut_ptr(), out.limbs.len(), scratch.as_mut_ptr());
        let status = if modulus.is_empty() {
            c!("zpx_int_", "poly_mul", i32; ring => Handle, target => *mut u64, len => usize, a.limbs.as_ptr() => *const u64,
                a.limbs.len() => usize, b.limbs.as_ptr() => *const u64, b.limbs.len() => usize, out.stride => usize,
                a.stride => usize, b.stride => usize, 0 => usize, scratch => *mut u8, bytes => usize)
        } else {
            c!("zpx_int_", "poly_mul_mod", i32; ring => Handle, target => *mut u64, len => usize, a.limbs.as_ptr() => *const u64,
                a.limbs.len() => usize, b.limbs.as_ptr() => *const u64, b.limbs.len() => usize, modulus.as_ptr() => *const u64,
                modulus.len() => usize, 0 => usize, scratch => *mut u8, bytes => usize)
        };
        assert_eq!(status, 0);
        if report { vec![out.limbs.clone()] } else { Vec::new() }
    });
    (solver, bytes)
}

fn integer(Problem { a, b, .. }: &Problem) -> (Solver<'_>, usize) {
    let len = a.len() + b.len();
    let (ring, tables) = int_ring(len);
    let bytes = c!("zpx_int_", "mul_scratch", usize; ring => Handle, a.len() => usize, b.len() => usize);
    let (mut out, mut scratch) = (vec![0; len], vec![0u8; bytes]);
    let solver = move |report: bool| -> Vec<Vec<u64>> {
        let _memory = &tables;
        c!("zpx_int_", "mul", i32; ring => Handle, out.as_mut_ptr() => *mut u64, len => usize, a.as_ptr() => *const u64,
            a.len() => usize, b.as_ptr() => *const u64, b.len() => usize, scratch.as_mut_ptr() => *mut u8, bytes => usize);
        if report { vec![out.clone()] } else { Vec::new() }
    };
    (Box::new(solver), bytes)
}

/// The fastest backend, the portable one, or on x86-64 AVX2.
pub fn random_backend(random: &mut Random) -> i32 {
    (random.next() % if cfg!(target_arch = "x86_64") { 3 } else { 2 }) as i32
}

/// The `zpx_backend` in the variable `ZPX_BACKEND`, else the fastest.
pub fn chosen_backend() -> i32 {
    std::env::var("ZPX_BACKEND").map_or(0, |code| code.parse().expect("ZPX_BACKEND is a number"))
}
