//! The least size at which each operation is taken over. `make tune-flint` writes this file.

/// Where each class of moduli ends and the next begins.
pub const MODULUS_LIMITS: [u64; 4] = [1 << 3, 1 << 8, 1 << 21, 1 << 32];

/// For a FLINT without `fft_small` and for one with it, a size for each class of moduli.
pub type Sizes = [[usize; 5]; 2];

const NEVER: usize = usize::MAX;

pub const MUL: Sizes = [[200, 144, 18, 18, 9], [144, 18, 18, 18, 9]];
pub const MUL_LOW: Sizes = [[288, 25, 18, 18, 18], [288, 18, 18, 18, 18]];
pub const MUL_MIDDLE: Sizes = [[200, 18, 12, 12, 12], [200, 18, 12, 12, 12]];
pub const POW: Sizes = [[400, 12, 12, 18, 18], [25, 18, 18, 18, 25]];
pub const COMPOSE: Sizes = [[576, 288, 12, 12, 25], [NEVER, 288, 18, 25, 25]];
pub const DIVREM: Sizes = [[50, 25, 25, 25, 18], [400, 144, 576, 576, 25]];
pub const DIV: Sizes = [[18, 18, 18, 50, 18], [18, 18, 18, 72, 18]];
pub const INV_SERIES: Sizes = [[200, 72, 18, 50, 72], [288, 72, 18, 50, 72]];
pub const DIV_SERIES: Sizes = [[18, 12, 18, 50, 72], [12, 12, 12, 100, 100]];
pub const LOG_SERIES: Sizes = [[9, 9, 9, 9, 72], [9, 9, 9, 25, 72]];
pub const EXP_SERIES: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 9, 9]];
pub const SQRT_SERIES: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 9, 9]];
pub const POW_SERIES: Sizes = [[200, 9, 9, 9, 9], [200, 9, 9, 9, 9]];
pub const COMPOSE_SERIES: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 9, 9]];
pub const REVERT_SERIES: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 9, 9]];
pub const TAYLOR_SHIFT: Sizes = [[100, 100, 100, 72, 144], [576, 800, 576, 400, 800]];
pub const GCD: Sizes = [[200, 50, 50, 18, 12], [800, 50, 72, 72, 12]];
pub const XGCD: Sizes = [[18, 9, 9, 9, 9], [25, 9, 9, 9, 9]];
pub const EVALUATE: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 12, 9]];
pub const INTERPOLATE: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 9, 9]];
pub const FROM_ROOTS: Sizes = [[9, 9, 9, 9, 12], [9, 9, 9, 12, 12]];
pub const POW_MOD: Sizes = [[200, 9, 9, 9, 9], [200, 12, 12, 12, 12]];
pub const COMPOSE_MOD: Sizes = [[12, 9, 9, 9, 9], [12, 9, 9, 9, 9]];
pub const FACTOR: Sizes = [[36, 25, 18, 18, 18], [36, 25, 18, 18, 18]];
pub const IS_IRREDUCIBLE: Sizes = [[9, 400, 9, 9, 9], [9, 9, 200, 9, 9]];
