//! FLINT and NTL over an extension field, with their conversions apart from their work.

use std::ffi::{CString, c_char, c_void};
use std::ptr::NonNull;

use crate::flint;
use crate::problem::{Problem, Solver};

#[repr(C)]
struct Terms {
    terms: *const u64,
    len: usize,
}

#[repr(C)]
struct Task {
    operation: *const c_char,
    prime: u64,
    /// The defining polynomial, a and b.
    polys: [Terms; 3],
    precision: usize,
}

/// Outputs, factors or single roots, each with a multiplicity.
type Received = Vec<(Vec<u64>, u64)>;

#[repr(C)]
pub struct Library {
    prepare: unsafe extern "C" fn(&Task) -> Option<NonNull<c_void>>,
    run: unsafe extern "C" fn(NonNull<c_void>),
    report: unsafe extern "C" fn(NonNull<c_void>, unsafe extern "C" fn(*mut c_void, Terms, u64), *mut c_void),
    release: unsafe extern "C" fn(NonNull<c_void>),
}

unsafe extern "C" {
    #[link_name = "extensions_fq_nmod"]
    pub safe static FQ_NMOD: Library;
    /// It needs a primitive defining polynomial, and builds tables as long as the field.
    #[link_name = "extensions_fq_zech"]
    pub safe static FQ_ZECH: Library;
    /// Only the job made last may be used. Its `roots` needs a monic product of distinct linear factors.
    #[link_name = "extensions_ntl"]
    pub safe static NTL: Library;
}

/// A problem in a library's own types.
pub struct Job<'a> {
    library: &'static Library,
    problem: &'a Problem,
    state: NonNull<c_void>,
}

impl<'a> Job<'a> {
    /// `method` is the operation's name, or `evaluate_by_horner`. There is no job if the library lacks it.
    pub fn new(library: &'static Library, method: &str, problem: &'a Problem) -> Option<Self> {
        let name = CString::new(method).expect("a plain name");
        let polys = [&problem.defining, &problem.a, &problem.b]
            .map(|poly| Terms { terms: poly.as_ptr(), len: poly.len() });
        let task = Task { operation: name.as_ptr(), prime: problem.modulus, polys, precision: problem.len };
        // SAFETY: the task's arrays are alive, and the glue copies them.
        let state = unsafe { (library.prepare)(&task) }?;
        Some(Self { library, problem, state })
    }

    pub fn run(&self) {
        // SAFETY: the state is this library's, and alive until the drop.
        unsafe { (self.library.run)(self.state) }
    }

    /// The outputs of the last run, laid out as zpx's.
    pub fn outputs(&self) -> Vec<Vec<u64>> {
        unsafe extern "C" fn receive(context: *mut c_void, output: Terms, multiplicity: u64) {
            // SAFETY: `context` is the list below, and the glue passes an array that is never null.
            let (list, terms) = unsafe {
                (&mut *context.cast::<Received>(), std::slice::from_raw_parts(output.terms, output.len))
            };
            list.push((terms.to_vec(), multiplicity));
        }
        let mut list = Received::new();
        // SAFETY: the state is as in `run`, and `receive` gets the list that it expects.
        unsafe { (self.library.report)(self.state, receive, (&raw mut list).cast()) };
        let mut outputs = match self.problem.operation {
            "factor" | "factor_squarefree" => return flint::factors_as_outputs(list, self.problem),
            "roots" | "roots_with_multiplicities" => {
                list.sort_unstable();
                let (roots, multiplicities) = list.iter().map(|(root, number)| (root[0], *number)).unzip();
                if self.problem.has_lists() { vec![roots, multiplicities] } else { vec![roots] }
            }
            _ => list.into_iter().map(|(output, _)| output).collect(),
        };
        for (output, len) in outputs.iter_mut().zip(self.problem.output_lens()) {
            output.resize(len.max(output.len()), 0);
        }
        outputs
    }
}

impl Drop for Job<'_> {
    fn drop(&mut self) {
        // SAFETY: the state is this library's, and is not used again.
        unsafe { (self.library.release)(self.state) }
    }
}

/// FLINT's `fq_nmod`, which takes any field.
pub fn fq_nmod(problem: &Problem) -> Solver<'_> {
    let job = Job::new(&FQ_NMOD, problem.operation, problem).expect("an operation that FLINT has");
    Box::new(move |report| {
        job.run();
        if report { job.outputs() } else { Vec::new() }
    })
}
