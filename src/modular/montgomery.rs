//! Montgomery's products, for callers that can let each product come out divided by a constant: the radix.

use super::{Modulus, word_inverse};
use crate::base::FOR_SPEED;
use crate::base::word::Word;

/// The radix is β = 2^BITS for an odd modulus. For an even one it is 1, and products are ordinary ones.
#[derive(Clone, Copy)]
pub(crate) struct Montgomery<W> {
    pub modulus: Modulus<W>,
    /// 1/m modulo β, or an even number where the radix is 1.
    inverse: W,
}

impl<W: Word> Montgomery<W> {
    inline_always! {
        pub fn new(modulus: Modulus<W>) -> Self {
            Self { modulus, inverse: W::truncate(word_inverse(modulus.value.widen())) }
        }

        /// For setting up. A build for size takes the radix 1, which needs no code of its own.
        pub fn if_for_speed(modulus: Modulus<W>) -> Self {
            if FOR_SPEED { Self::new(modulus) } else { Self { modulus, inverse: W::ZERO } }
        }

        fn has_radix(self) -> bool {
            self.inverse.widen() % 2 == 1
        }

        pub fn times_radix(self, a: W) -> W {
            if self.has_radix() { self.modulus.divide(a, W::ZERO).1 } else { a }
        }

        /// a·b over the radix.
        pub fn mul(self, a: W, b: W) -> W {
            if !self.has_radix() {
                return self.modulus.mul(a, b);
            }
            let product = a.mul_double(b);
            let multiple = W::low(product).wrapping_mul(self.inverse).mul_double(self.modulus.value);
            self.modulus.sub(W::high(product), W::high(multiple))
        }
    }
}
