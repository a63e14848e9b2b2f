//! The rows for polynomials with long coefficients: zpx beside the fastest of FLINT's and NTL's types.

use std::ffi::c_void;
use std::ptr::NonNull;

use crate::inputs::Random;
use crate::table::{Table, Target, print_mean, print_row};
use crate::timing::{print_details, race_briefly};
use crate::zpx;

const LONG: [usize; 5] = [1000, 2300, 5500, 13000, 30000];
const SHORT: [usize; 6] = [16, 32, 64, 125, 250, 500];
/// The short operands that multiply one of `LONG_OPERAND` terms.
const LOPSIDED: [usize; 4] = [4, 16, 64, 250];
const LONG_OPERAND: usize = 10_000;

const SIGNED_BITS: [usize; 4] = [64, 256, 1024, 4096];
const UNEQUAL_BITS: [[usize; 2]; 2] = [[20, 1024], [64, 4096]];
/// Each prime is 2^bits less this.
const PRIMES: [(usize, u64); 4] = [(127, 1), (255, 19), (381, 313), (521, 1)];

/// The targets for the means over `LONG`, with AVX2 alone. No other figure should be below `LEAST`.
const SIGNED_TARGET: f64 = 2.0;
const MODULAR_TARGET: f64 = 2.5;
const LEAST: f64 = 0.8;

/// Coefficients of `stride` limbs.
pub struct Operand {
    pub limbs: Vec<u64>,
    pub stride: usize,
}

impl Operand {
    pub fn terms(&self) -> usize {
        self.limbs.len() / self.stride
    }
}

pub struct Product {
    pub a: Operand,
    /// None for a square. It is no longer than `a`.
    pub b: Option<Operand>,
    /// Empty over the integers.
    pub modulus: Vec<u64>,
}

impl Product {
    pub fn operands(&self) -> [&Operand; 2] {
        [&self.a, self.b.as_ref().unwrap_or(&self.a)]
    }

    /// Zeros for the whole product.
    pub fn output(&self) -> Operand {
        let [a, b] = self.operands();
        let stride = if self.modulus.is_empty() { a.stride + b.stride + 1 } else { a.stride };
        Operand { limbs: vec![0; (a.terms() + b.terms() - 1) * stride], stride }
    }
}

#[derive(Clone, Copy)]
pub enum Coefficients {
    /// The bits of each operand's, with the sign.
    Signed([usize; 2]),
    Modulo((usize, u64)),
}

impl Coefficients {
    pub fn name(self) -> String {
        match self {
            Self::Signed([a, b]) if a == b => format!("signed {a}"),
            Self::Signed([a, b]) => format!("signed {a} by {b}"),
            Self::Modulo((bits, _)) => format!("modular {bits}"),
        }
    }

    pub fn product(self, a_terms: usize, b_terms: Option<usize>) -> Product {
        let mut random = Random { state: a_terms as u64, structured: false };
        let (bits, modulus) = match self {
            Self::Signed(bits) => (bits, Vec::new()),
            Self::Modulo((bits, lacking)) => {
                let mut modulus = vec![u64::MAX; bits.div_ceil(64)];
                modulus[bits / 64] >>= 64 - bits % 64;
                modulus[0] -= lacking - 1;
                ([bits; 2], modulus)
            }
        };
        let mut operand = |terms: usize, bits: usize| {
            let stride = bits.div_ceil(64);
            let mut limbs: Vec<u64> = (0..terms * stride).map(|_| random.next()).collect();
            for top in limbs[stride - 1..].iter_mut().step_by(stride) {
                let unused = 64 * stride - bits;
                *top = if modulus.is_empty() { (*top as i64 >> unused) as u64 } else { *top >> unused };
            }
            Operand { limbs, stride }
        };
        let (a, b) = (operand(a_terms, bits[0]), b_terms.map(|terms| operand(terms, bits[1])));
        Product { a, b, modulus }
    }
}

#[repr(C)]
struct Terms {
    limbs: *const u64,
    terms: usize,
    stride: usize,
}

/// The two operands and the modulus.
#[repr(C)]
struct Task([Terms; 3]);

#[repr(C)]
struct Library {
    prepare: unsafe extern "C" fn(&Task) -> Option<NonNull<c_void>>,
    run: unsafe extern "C" fn(NonNull<c_void>),
    report: unsafe extern "C" fn(NonNull<c_void>, *mut u64, usize),
    release: unsafe extern "C" fn(NonNull<c_void>),
}

unsafe extern "C" {
    #[link_name = "long_fmpz"]
    safe static FMPZ: Library;
    #[link_name = "long_mpn_mod"]
    safe static MPN_MOD: Library;
    #[link_name = "long_ntl"]
    safe static NTL: Library;
}

/// The fastest peer's time over zpx's.
fn against_fastest(name: &str, product: &Product) -> f64 {
    let [a, b] = product.operands().map(|operand| Terms {
        limbs: operand.limbs.as_ptr(),
        terms: operand.terms(),
        stride: operand.stride,
    });
    let stride = product.modulus.len();
    let task = Task([a, b, Terms { limbs: product.modulus.as_ptr(), terms: stride.min(1), stride }]);
    let peers = [("fmpz", &FMPZ), ("mpn_mod", &MPN_MOD), ("NTL", &NTL)];
    // SAFETY: the task's arrays are alive, and the glue copies them.
    let prepared = |(name, library): (&'static str, &'static Library)| {
        Some((name, library, unsafe { (library.prepare)(&task) }?))
    };
    let jobs: Vec<_> = peers.into_iter().filter_map(prepared).collect();
    let mut ours = zpx::long_product(product).0;
    let found = ours(true);
    let times = race_briefly(1 + jobs.len(), |index| match index.checked_sub(1) {
        None => drop(ours(false)),
        // SAFETY: the job is this library's, and is not yet released.
        Some(peer) => unsafe { (jobs[peer].1.run)(jobs[peer].2) },
    });
    let [a_terms, b_terms] = product.operands().map(Operand::terms);
    let mut details = format!("{name}, {a_terms} by {b_terms} terms, in µs: zpx {:.1}", times[0] * 1e6);
    for ((peer, library, job), time) in jobs.into_iter().zip(&times[1..]) {
        let mut out = product.output();
        // SAFETY: the output holds the whole product, and the job is not used again.
        unsafe {
            (library.report)(job, out.limbs.as_mut_ptr(), out.stride);
            (library.release)(job);
        }
        assert!(out.limbs == found[0], "{details}: {peer} disagrees");
        details += &format!(", {peer} {:.1}", time * 1e6);
    }
    print_details(&details);
    times[1..].iter().copied().fold(f64::INFINITY, f64::min) / times[0]
}

impl Table<'_> {
    pub fn long_coefficients(&self) {
        let row =
            |kind: Coefficients, shape: &str, sizes: &[usize], terms: fn(usize) -> (usize, Option<usize>)| {
                let name = format!("long {} {shape}", kind.name());
                let figures = self.figures(&name, sizes, |_, len| {
                    against_fastest(&name, &kind.product(terms(len).0, terms(len).1))
                });
                print_row(&name, Target::Each(LEAST), &figures);
                figures
            };
        let families = [
            ("signed", SIGNED_BITS.map(|bits| Coefficients::Signed([bits; 2])), SIGNED_TARGET),
            ("modular", PRIMES.map(Coefficients::Modulo), MODULAR_TARGET),
        ];
        for (family, kinds, target) in families {
            let figures = kinds.map(|kind| row(kind, "mul", &LONG, |len| (len, Some(len))));
            print_mean(&format!("long {family} mul"), target, &figures.concat());
            for kind in kinds {
                row(kind, "square", &LONG, |len| (len, None));
                row(kind, "short", &SHORT, |len| (len, Some(len)));
                row(kind, "short_square", &SHORT, |len| (len, None));
                row(kind, "lopsided", &LOPSIDED, |len| (LONG_OPERAND, Some(len)));
            }
        }
        for bits in UNEQUAL_BITS {
            row(Coefficients::Signed(bits), "unequal", &[16, 125, 1000, 5500, 30000], |len| (len, Some(len)));
        }
    }
}
