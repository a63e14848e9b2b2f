//! Plonky3's extensions to a coset. Only this module needs its crates, and `make lint` leaves it out.

use std::cell::RefCell;
use std::rc::Rc;

use p3_baby_bear::BabyBear;
use p3_dft::{Radix2Bowers, Radix2DFTSmallBatch, Radix2Dit, Radix2DitParallel, TwoAdicSubgroupDft};
use p3_field::{PrimeField64, TwoAdicField};
use p3_goldilocks::Goldilocks;
use p3_matrix::Matrix;
use p3_matrix::bitrev::{BitReversedMatrixView, BitReversibleMatrix};
use p3_matrix::dense::RowMajorMatrix;
use p3_monty_31::dft::RecursiveDft;

use crate::domains::{Columns, Coset, Extenders};
use crate::problem::Solver;

/// A result's storage, with no row moved.
trait Stored<F> {
    const IS_REVERSED: bool;
    fn storage(self) -> RowMajorMatrix<F>;
}

impl<F> Stored<F> for RowMajorMatrix<F> {
    const IS_REVERSED: bool = false;
    fn storage(self) -> Self {
        self
    }
}

impl<F> Stored<F> for BitReversedMatrixView<RowMajorMatrix<F>> {
    const IS_REVERSED: bool = true;
    fn storage(self) -> RowMajorMatrix<F> {
        self.inner
    }
}

struct Job<F> {
    input: Vec<F>,
    width: usize,
    /// A call consumes its input, so it gets a copy in the last result's memory, which has room for the next result.
    spare: RefCell<Vec<F>>,
}

impl<F: TwoAdicField + PrimeField64> Job<F> {
    /// The first call builds the tables. Only a reported result is put in bit-reversed order.
    fn solver<D: TwoAdicSubgroupDft<F, Evaluations: Stored<F>> + 'static>(
        self: &Rc<Self>,
    ) -> Solver<'static> {
        let (job, transform) = (Rc::clone(self), D::default());
        Box::new(move |report| {
            let mut copy = job.spare.take();
            copy.clear();
            copy.extend_from_slice(&job.input);
            let mut result =
                transform.coset_lde_batch(RowMajorMatrix::new(copy, job.width), 1, F::GENERATOR).storage();
            if report && !D::Evaluations::IS_REVERSED {
                result = result.bit_reverse_rows().to_row_major_matrix();
            }
            let outputs = if report {
                vec![result.values.iter().map(F::as_canonical_u64).collect()]
            } else {
                Vec::new()
            };
            job.spare.replace(result.values);
            outputs
        })
    }
}

/// The transforms that every field has.
fn general<F: TwoAdicField + PrimeField64>(input: &Columns) -> (Rc<Job<F>>, Extenders) {
    assert_eq!(input.modulus, F::ORDER_U64);
    let job = Rc::new(Job {
        input: input.values.iter().map(|&value| F::from_u64(value)).collect(),
        width: input.values.len() / input.rows,
        spare: RefCell::default(),
    });
    let omega = F::two_adic_generator(input.rows.ilog2() as usize + 1);
    let coset = Coset { omega: omega.as_canonical_u64(), shift: F::GENERATOR.as_canonical_u64() };
    let solvers = vec![
        ("Radix2DitParallel", job.solver::<Radix2DitParallel<F>>()),
        ("Radix2DFTSmallBatch", job.solver::<Radix2DFTSmallBatch<F>>()),
        ("Radix2Bowers", job.solver::<Radix2Bowers>()),
        ("Radix2Dit", job.solver::<Radix2Dit<F>>()),
    ];
    (job, (coset, solvers))
}

/// The coset that Plonky3 extends to, and each of its transforms but the quadratic `NaiveDft`.
pub fn extenders(input: &Columns) -> Extenders {
    if input.modulus == Goldilocks::ORDER_U64 {
        return general::<Goldilocks>(input).1;
    }
    let (job, (coset, mut solvers)) = general::<BabyBear>(input);
    solvers.push(("RecursiveDft", job.solver::<RecursiveDft<BabyBear>>()));
    (coset, solvers)
}
