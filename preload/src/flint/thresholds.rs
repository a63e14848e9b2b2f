//! The least size at which each operation is taken over. `make tune-flint` writes this file.

use crate::runtime::policy::{NEVER, Sizes};

pub const MUL: Sizes = [[144, 18, 18, 18, 9], [200, 18, 18, 18, 12]];
pub const MUL_LOW: Sizes = [[288, 25, 18, 12, 12], [288, 18, 18, 18, 12]];
pub const MUL_MIDDLE: Sizes = [[144, 18, 12, 12, 12], [200, 18, 12, 12, 12]];
pub const POW: Sizes = [[25, 9, 18, 18, 18], [9, 18, 25, 18, 18]];
pub const COMPOSE: Sizes = [[800, 288, 12, 12, 12], [NEVER, 288, 12, 12, 18]];
pub const DIVREM: Sizes = [[25, 18, 18, 25, 18], [400, 144, 72, 72, 18]];
pub const DIV: Sizes = [[12, 9, 12, 12, 18], [12, 12, 12, 12, 18]];
pub const DIV_EXACT: Sizes = [[18, 12, 12, 25, 12], [12, 12, 12, 36, 6]];
pub const INV_SERIES: Sizes = [[144, 72, 12, 72, 72], [400, 100, 18, 36, 72]];
pub const DIV_SERIES: Sizes = [[9, 9, 12, 72, 72], [9, 9, 9, 72, 72]];
pub const LOG_SERIES: Sizes = [[6, 4, 4, 4, 4], [6, 4, 4, 9, 36]];
pub const EXP_SERIES: Sizes = [[4, 9, 9, 9, 9], [9, 9, 9, 12, 9]];
pub const SQRT_SERIES: Sizes = [[6, 9, 9, 9, 9], [6, 6, 9, 9, 9]];
pub const POW_SERIES: Sizes = [[200, 200, 9, 9, 4], [200, 9, 9, 9, 4]];
pub const COMPOSE_SERIES: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 9, 9]];
pub const REVERT_SERIES: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 9, 9]];
pub const TAYLOR_SHIFT: Sizes = [[25, 25, 25, 25, 25], [36, 25, 36, 400, 576]];
pub const GCD: Sizes = [[200, 50, 36, 18, 9], [800, 50, 36, 18, 9]];
pub const XGCD: Sizes = [[18, 9, 9, 6, 6], [18, 9, 9, 9, 6]];
pub const EVALUATE: Sizes = [[9, 6, 6, 6, 6], [9, 9, 9, 9, 9]];
pub const INTERPOLATE: Sizes = [[6, 6, 6, 6, 6], [6, 6, 6, 6, 6]];
pub const FROM_ROOTS: Sizes = [[9, 9, 9, 9, 9], [9, 9, 9, 9, 12]];
pub const POW_MOD: Sizes = [[36, 6, 18, 6, 6], [288, 18, 18, 18, 6]];
pub const POW_PREPARED: Sizes = [[18, 6, 6, 6, 6], [200, 6, 6, 6, 6]];
pub const COMPOSE_MOD: Sizes = [[12, 9, 9, 9, 6], [12, 9, 9, 9, 9]];
pub const FACTOR: Sizes = [[25, 18, 9, 9, 6], [36, 25, 18, 9, 6]];
pub const IS_IRREDUCIBLE: Sizes = [[400, NEVER, 288, 4, 6], [NEVER, NEVER, 288, 4, 6]];
