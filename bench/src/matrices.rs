//! The rows for matrices of polynomials: zpx beside the fastest of FLINT's products.

use std::ffi::c_void;

use crate::inputs::Random;
use crate::problem::Solver;
use crate::table::{Table, Target, against_fastest};
use crate::zpx;

const MODULI: [u64; 3] = [998244353, 1000000007, (1 << 62) - 57];
/// The order of the matrices, the terms of an entry, and the target.
const SHAPES: [(usize, usize, f64); 2] = [(16, 1000, 15.0), (4, 30_000, 6.0)];

/// Two square matrices, laid out as zpx's.
pub struct Matrices {
    pub modulus: u64,
    pub order: usize,
    pub terms: usize,
    pub a: Vec<u64>,
    pub b: Vec<u64>,
}

impl Matrices {
    /// The terms of an entry of the product.
    pub fn product_terms(&self) -> usize {
        2 * self.terms - 1
    }

    pub fn product_len(&self) -> usize {
        self.order * self.order * self.product_terms()
    }
}

/// FLINT's product of its last two arguments.
type Multiply = unsafe extern "C" fn(*mut c_void, *const c_void, *const c_void);

unsafe extern "C" {
    fn nmod_poly_mat_mul(product: *mut c_void, a: *const c_void, b: *const c_void);
    fn nmod_poly_mat_mul_classical(product: *mut c_void, a: *const c_void, b: *const c_void);
    fn nmod_poly_mat_mul_KS(product: *mut c_void, a: *const c_void, b: *const c_void);
    fn nmod_poly_mat_mul_interpolate(product: *mut c_void, a: *const c_void, b: *const c_void);
    fn glue_matrix_new(modulus: u64, order: usize, entries: *const u64, terms: usize) -> *mut c_void;
    fn glue_matrix_read(matrix: *const c_void, out: *mut u64, terms: usize);
    fn glue_matrix_free(matrix: *mut c_void);
}

/// An `nmod_poly_mat`.
struct FlintMatrix(*mut c_void);

impl FlintMatrix {
    fn new(&Matrices { modulus, order, .. }: &Matrices, entries: &[u64]) -> Self {
        // SAFETY: the glue copies the entries, and reads no more than there are.
        Self(unsafe { glue_matrix_new(modulus, order, entries.as_ptr(), entries.len() / (order * order)) })
    }
}

impl Drop for FlintMatrix {
    fn drop(&mut self) {
        // SAFETY: the matrix is the glue's, and is not used again.
        unsafe { glue_matrix_free(self.0) }
    }
}

fn flint(matrices: &Matrices, multiply: Multiply) -> Solver<'_> {
    let held = [&[][..], &matrices.a, &matrices.b].map(|entries| FlintMatrix::new(matrices, entries));
    Box::new(move |report| {
        let [product, a, b] = &held;
        // SAFETY: the three matrices are alive, and have one order and one modulus.
        unsafe { multiply(product.0, a.0, b.0) };
        if !report {
            return Vec::new();
        }
        let mut out = vec![0; matrices.product_len()];
        // SAFETY: the output has that many terms for each entry.
        unsafe { glue_matrix_read(product.0, out.as_mut_ptr(), matrices.product_terms()) };
        vec![out]
    })
}

fn against_flint(name: &str, matrices: &Matrices) -> f64 {
    let mut products: Vec<(&str, Multiply)> = vec![
        ("mul", nmod_poly_mat_mul),
        ("classical", nmod_poly_mat_mul_classical),
        ("KS", nmod_poly_mat_mul_KS),
    ];
    // On 4 × 4 matrices of 30,000 terms it takes about 50 times as long as the classical product.
    if matrices.order > 4 {
        products.push(("interpolate", nmod_poly_mat_mul_interpolate));
    }
    let peers = products.into_iter().map(|(peer, multiply)| (peer, flint(matrices, multiply)));
    let solver = if matrices.modulus >> 32 == 0 { zpx::narrow::matrix_mul } else { zpx::wide::matrix_mul };
    against_fastest(name, solver(matrices).0, peers.collect())
}

impl Table<'_> {
    pub fn matrices(&self) {
        for (order, terms, target) in SHAPES {
            for modulus in MODULI {
                let name = format!("matrix {order}x{order} {modulus}");
                self.row(&name, Target::Each(target), &[terms], |_, terms| {
                    let mut random = Random { state: terms as u64, structured: false };
                    let [a, b] = [(); 2].map(|()| random.poly(order * order * terms, modulus));
                    against_flint(&name, &Matrices { modulus, order, terms, a, b })
                });
            }
        }
    }
}
