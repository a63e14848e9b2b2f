//! The least size at which each operation is taken over. `make tune-flint` writes this file.

/// Where each class of moduli ends and the next begins.
pub const MODULUS_LIMITS: [u64; 4] = [1 << 3, 1 << 8, 1 << 21, 1 << 32];

/// For a FLINT without `fft_small` and for one with it, a size for each class of moduli.
pub type Sizes = [[usize; 5]; 2];

pub const NEVER: usize = usize::MAX;

pub const MUL: Sizes = [[288, 144, 18, 18, 9], [288, 288, 18, 18, 288]];
pub const MUL_LOW: Sizes = [[288, 25, 18, 18, 12], [288, 18, 18, 18, 18]];
pub const MUL_MIDDLE: Sizes = [[200, 18, 12, 12, 12], [200, 18, 12, 12, 12]];
pub const POW: Sizes = [[400, 25, 72, 36, 25], [288, 72, 36, 36, 25]];
pub const COMPOSE: Sizes = [[NEVER, 288, 12, 25, 25], [NEVER, 288, 25, 25, 25]];
pub const DIVREM: Sizes = [[144, 25, 72, 72, 18], [400, 144, 576, 576, 25]];
pub const DIV: Sizes = [[18, 18, 18, 25, 18], [400, 18, 18, 50, 18]];
pub const INV_SERIES: Sizes = [[576, 144, 18, 50, 72], [NEVER, 144, 18, 144, 50]];
pub const DIV_SERIES: Sizes = [[288, 18, 12, 50, 72], [9, 9, 9, 50, 72]];
pub const LOG_SERIES: Sizes = [[9, 9, 9, 9, 36], [9, 9, 9, 9, 72]];
pub const EXP_SERIES: Sizes = [[9, 9, 9, 9, 12], [9, 9, 12, 9, 12]];
pub const SQRT_SERIES: Sizes = [[9, 9, 9, 9, 12], [9, 9, 9, 9, 9]];
pub const POW_SERIES: Sizes = [[200, 200, 18, 9, 9], [200, 200, 12, 12, 9]];
pub const COMPOSE_SERIES: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 9, 9]];
pub const REVERT_SERIES: Sizes = [[9, 9, 9, 9, 9], [9, 18, 12, 18, 9]];
pub const TAYLOR_SHIFT: Sizes = [[NEVER, 144, 100, 100, 200], [NEVER, 576, 576, 400, 800]];
pub const GCD: Sizes = [[576, 36, 25, 12, 9], [800, 50, 72, 72, 9]];
pub const XGCD: Sizes = [[18, 9, 9, 9, 9], [18, 9, 9, 9, 9]];
pub const EVALUATE: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 12, 12]];
pub const INTERPOLATE: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 9, 9]];
pub const FROM_ROOTS: Sizes = [[12, 9, 9, 12, 18], [9, 9, 9, 12, 25]];
pub const POW_MOD: Sizes = [[288, 12, 12, 12, 9], [288, 12, 12, 12, 9]];
pub const COMPOSE_MOD: Sizes = [[12, 9, 9, 9, 9], [12, 9, 9, 9, 9]];
pub const FACTOR: Sizes = [[36, 25, 18, 18, 18], [36, 25, 18, 18, 18]];
pub const IS_IRREDUCIBLE: Sizes = [[NEVER, NEVER, 288, 9, 9], [NEVER, NEVER, 288, 9, 9]];
