//! Single elements.

use crate::base::error::Result;
use crate::base::word::Word;
use crate::ring::Ring;

/// Single elements, of any ring. Here are two that are inverses in the field of AES.
///
/// ```
/// use zpx::{Options, Ring};
///
/// let defining = [1, 1, 0, 1, 1, 0, 0, 0, 1];
/// let mut tables = vec![0; Ring::<u32>::field_bytes(2, defining.len(), 16, &Options::new())];
/// let ring = Ring::<u32>::field_init(2, &defining, 16, &Options::new(), &mut tables)?;
/// assert_eq!(ring.element_mul(0x53, 0xCA)?, 1);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Ring<'_, W> {
    /// The sum of two elements.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn element_add(&self, a: W, b: W) -> Result<W> {
        self.check_scalars(&[a, b]).map(|()| self.scalars().add(a, b))
    }

    /// The difference of two elements.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn element_sub(&self, a: W, b: W) -> Result<W> {
        self.check_scalars(&[a, b]).map(|()| self.scalars().sub(a, b))
    }

    /// The product of two elements.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn element_mul(&self, a: W, b: W) -> Result<W> {
        self.check_scalars(&[a, b]).map(|()| self.scalars().mul(a, b))
    }

    /// The inverse of an element.
    ///
    /// Errors: [`NotInvertible`](crate::Error::NotInvertible).
    #[cfg_attr(compiled_once, inline(never))]
    pub fn element_inv(&self, a: W) -> Result<W> {
        self.check_scalars(&[a])?;
        self.scalars().inverse(a)
    }

    /// A power of an element. 0^0 is 1.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn element_pow(&self, a: W, exponent: u64) -> Result<W> {
        self.check_scalars(&[a]).map(|()| self.scalars().pow(a, exponent))
    }
}
