//! Which of PARI's calls are worth taking over. `make bench-preload ARGS=pari_sizes` shows where each begins to gain.

use crate::runtime::policy::{Operation, SizeByModulus};

const fn operation(sizes: SizeByModulus, weight: usize) -> Operation {
    Operation::new([sizes; _], weight)
}

pub const MUL: Operation = operation([25, 18, 18, 25, 9], 2);
pub const DIVREM: Operation = operation([18, 18, 18, 50, 6], 8);
pub const GCD: Operation = operation([288, 50, 36, 25, 25], 64);
pub const XGCD: Operation = operation([12, 6, 6, 6, 6], 64);
pub const RESULTANT: Operation = operation([25, 12, 9, 9, 6], 64);
pub const MUL_MOD: Operation = operation([12, 12, 12, 12, 6], 8);
pub const POW_MOD: Operation = operation([6, 6, 6, 6, 6], 32);
pub const COMPOSE_MOD: Operation = operation([9, 9, 9, 9, 6], 64);
pub const IS_IRREDUCIBLE: Operation = operation([6, 6, 6, 12, 6], 256);

/// Below this exponent, PARI's few products, themselves taken over, beat the setting up of a power in zpx.
pub const LEAST_EXPONENT: u64 = 16;
