//! The least size at which each operation is taken over. `make tune-flint` writes this file.

/// Where each class of moduli ends and the next begins.
pub const MODULUS_LIMITS: [u64; 4] = [1 << 3, 1 << 8, 1 << 21, 1 << 32];

/// For a FLINT without `fft_small` and for one with it, a size for each class of moduli.
pub type Sizes = [[usize; 5]; 2];

const NEVER: usize = usize::MAX;

pub const MUL: Sizes = [[200, 144, 18, 18, 9], [144, 18, 18, 18, 9]];
pub const MUL_LOW: Sizes = [[288, 25, 18, 18, 18], [288, 12, 18, 18, 12]];
pub const MUL_MIDDLE: Sizes = [[200, 25, 12, 12, 12], [144, 9, 12, 12, 12]];
pub const POW: Sizes = [[400, 72, 18, 18, 18], [9, 9, 12, 18, 18]];
pub const COMPOSE: Sizes = [[800, 288, 12, 12, 12], [NEVER, 288, 12, 12, 12]];
pub const DIVREM: Sizes = [[25, 18, 25, 25, 18], [400, 144, 72, 100, 18]];
pub const DIV: Sizes = [[9, 9, 12, 9, 9], [9, 9, 9, 25, 18]];
pub const INV_SERIES: Sizes = [[400, 100, 12, 50, 72], [1152, 72, 12, 50, 72]];
pub const DIV_SERIES: Sizes = [[9, 9, 9, 50, 72], [9, 9, 9, 50, 72]];
pub const LOG_SERIES: Sizes = [[9, 9, 9, 9, 36], [9, 9, 9, 9, 36]];
pub const EXP_SERIES: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 9, 9]];
pub const SQRT_SERIES: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 9, 9]];
pub const POW_SERIES: Sizes = [[200, 9, 9, 9, 9], [576, 9, 9, 9, 9]];
pub const COMPOSE_SERIES: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 9, 9]];
pub const REVERT_SERIES: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 9, 9]];
pub const TAYLOR_SHIFT: Sizes = [[25, 25, 25, 25, 36], [25, 25, 25, 400, 288]];
pub const GCD: Sizes = [[400, 50, 36, 12, 9], [800, 36, 36, 12, 18]];
pub const XGCD: Sizes = [[18, 9, 9, 9, 9], [18, 9, 9, 9, 9]];
pub const EVALUATE: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 9, 9]];
pub const INTERPOLATE: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 9, 9]];
pub const FROM_ROOTS: Sizes = [[9, 9, 9, 9, 12], [9, 9, 9, 9, 18]];
pub const POW_MOD: Sizes = [[144, 12, 9, 9, 9], [288, 9, 9, 12, 9]];
pub const COMPOSE_MOD: Sizes = [[12, 9, 9, 9, 9], [12, 9, 9, 9, 9]];
pub const FACTOR: Sizes = [[25, 25, 18, 18, 18], [25, 18, 18, 18, 18]];
pub const IS_IRREDUCIBLE: Sizes = [[100, NEVER, 9, 9, 9], [9, 9, 9, 9, 9]];
