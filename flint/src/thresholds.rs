//! The least size at which each operation is taken over. `make tune-flint` writes this file.

/// Where each class of moduli ends and the next begins.
pub const MODULUS_LIMITS: [u64; 4] = [1 << 3, 1 << 8, 1 << 21, 1 << 32];

/// For a FLINT without `fft_small` and for one with it, a size for each class of moduli.
pub type Sizes = [[usize; 5]; 2];

pub const NEVER: usize = usize::MAX;

pub const MUL: Sizes = [[128, 16, 16, 16, 8], [16, 16, 16, 16, 8]];
pub const MUL_LOW: Sizes = [[96, 16, 16, 16, 12], [16, 16, 16, 16, 12]];
pub const MUL_MIDDLE: Sizes = [[16, 12, 12, 12, 12], [16, 12, 12, 12, 12]];
pub const POW: Sizes = [[32, 256, 1536, 1536, 1536], [32, 256, NEVER, NEVER, NEVER]];
pub const COMPOSE: Sizes = [[96, 12, 12, 12, 12], [NEVER, 768, 12, 12, 16]];
pub const DIVREM: Sizes = [[48, 16, 16, 16, 16], [256, 48, 768, 768, 256]];
pub const DIV: Sizes = [[16, 16, 16, 16, 16], [16, 16, 96, 16, 16]];
pub const INV_SERIES: Sizes = [[128, 16, 16, 16, 16], [96, 16, 16, 16, 16]];
pub const DIV_SERIES: Sizes = [[16, 16, 16, 32, 12], [12, 12, 12, 32, 16]];
pub const LOG_SERIES: Sizes = [[8, 8, 8, 8, 8], [8, 8, 8, 8, 8]];
pub const EXP_SERIES: Sizes = [[8, 8, 8, 8, 8], [8, 8, 8, 8, 8]];
pub const SQRT_SERIES: Sizes = [[8, 8, 8, 8, 8], [8, 8, 8, 8, 8]];
pub const POW_SERIES: Sizes = [[8, 8, 8, 8, 8], [8, 12, 8, 8, 8]];
pub const COMPOSE_SERIES: Sizes = [[8, 8, 8, 8, 8], [8, 8, 8, 8, 8]];
pub const REVERT_SERIES: Sizes = [[8, 12, 8, 8, 12], [8, 12, 8, 8, 12]];
pub const TAYLOR_SHIFT: Sizes = [[96, 96, 8, 8, 96], [512, 512, 8, 8, 512]];
pub const GCD: Sizes = [[96, 48, 8, 8, 384], [192, 128, 8, 8, 384]];
pub const XGCD: Sizes = [[48, 8, 8, 8, 48], [96, 12, 8, 8, 48]];
pub const EVALUATE: Sizes = [[12, 8, 8, 8, 8], [12, 12, 12, 12, 12]];
pub const INTERPOLATE: Sizes = [[8, 8, 8, 8, 8], [8, 8, 8, 8, 8]];
pub const FROM_ROOTS: Sizes = [[8, 8, 8, 12, 12], [8, 8, 8, 12, 12]];
pub const POW_MOD: Sizes = [[192, 12, 12, 12, 12], [16, 12, 12, 12, 12]];
pub const COMPOSE_MOD: Sizes = [[12, 8, 8, 8, 8], [12, 12, 12, 12, 8]];
pub const FACTOR: Sizes = [[48, 24, 8, 8, 8], [48, 24, 8, 8, 12]];
pub const IS_IRREDUCIBLE: Sizes = [[96, 128, 8, 8, 8], [8, 8, 8, 8, 8]];
