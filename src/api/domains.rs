//! Domains: the transform with a chosen root, on a coset, over many columns.

use core::fmt;

use crate::algorithms::domain::{self, Coset, Transform};
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::LINE;
use crate::base::word::Word;
use crate::kernels::ntt::coset::CosetTables;
use crate::ring::rows::Direction;
use crate::ring::{Extent, HEADER_BYTES, Ring};

/// The points of a transform, with their tables. See [`Ring::domain_init`].
pub struct Domain<'a, W: Word> {
    pub(crate) ring: &'a Ring<'a, W>,
    n: usize,
    points: Coset<W>,
    inverses: Coset<W>,
    tables: Option<CosetTables<'a>>,
    #[cfg_attr(not(feature = "capi"), expect(dead_code))]
    pub(crate) extent: Extent,
}

impl<W: Word> Ring<'_, W> {
    /// The bytes of memory for [`Self::domain_init`].
    pub fn domain_bytes(&self, n: usize) -> usize {
        if n > self.max_len {
            return usize::MAX;
        }
        HEADER_BYTES + LINE + CosetTables::bytes(n.min(self.rows().longest_coset()))
    }

    /// Prepares, in `memory`, the n points `shift`·`omega`^bitreverse(i), where n is a power of two and `omega` has order n.
    ///
    /// With a `shift` whose square is `omega`, the points are the roots of x^n + 1, as in FIPS 203 and 204. zpx does not run in
    /// constant time, so it is for public data only.
    ///
    /// Cost: O(n).
    ///
    /// Errors: [`Error::Length`] unless n is a power of two; [`Error::NotPrime`]; [`Error::RootOfUnity`];
    /// [`Error::NotInvertible`] if `shift` is 0.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn domain_init<'m>(
        &'m self,
        n: usize,
        omega: W,
        shift: W,
        memory: &'m mut [u8],
    ) -> Result<Domain<'m, W>> {
        ensure(n <= self.max_len, Error::TooLarge)?;
        let (extent, _, mut memory) = Extent::claim(memory, self.domain_bytes(n))?;
        self.check_scalars(&[omega, shift])?;
        ensure(n.is_power_of_two(), Error::Length)?;
        ensure(self.is_field, Error::NotPrime)?;
        let scalars = self.scalars();
        // The test for any order would link the factoring of integers into a firmware.
        let is_root = if n == 1 {
            omega == W::ONE
        } else {
            self.characteristic() != 2 && scalars.pow(omega, n as u64 / 2) == scalars.neg(W::ONE)
        };
        ensure(is_root, Error::RootOfUnity)?;
        let inverses = Coset { omega: scalars.inverse(omega)?, shift: scalars.inverse(shift)? };
        let tables = self.rows().coset_tables(n, omega, shift, &mut memory)?;
        Ok(Domain { ring: self, n, points: Coset { omega, shift }, inverses, tables, extent })
    }

    /// The scratch bytes for [`Domain::evaluate`], on a domain of n points.
    pub fn domain_evaluate_scratch(&self, n: usize, columns: usize) -> usize {
        self.answer(&[n], domain::size(self, n.saturating_mul(columns)))
    }

    /// The scratch bytes for [`Domain::interpolate`].
    pub fn domain_interpolate_scratch(&self, n: usize, columns: usize) -> usize {
        self.domain_evaluate_scratch(n, columns)
    }
}

/// Transforms on a domain of n points. `data` is n rows of one length, row by row, and each column is a polynomial. It may be longer
/// than the ring's `max_len`. Here the points are 2, −2, 8 and −8, modulo 17.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(17, 4)];
/// # let ring = zpx::Ring::<u32>::init(17, 4, &mut tables)?;
/// let mut memory = vec![0; ring.domain_bytes(4)];
/// let domain = ring.domain_init(4, 4, 2, &mut memory)?;
/// let mut data = [1, 2, 3, 4];
/// domain.evaluate(&mut data, &mut vec![0; ring.domain_evaluate_scratch(4, 1)])?;
/// assert_eq!(data, [15, 11, 13, 16]);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Domain<'_, W> {
    /// Replaces row i, which has the coefficients of x^i, by the values at point i, in place. `data` is n rows of one length,
    /// row by row, and may be longer than the ring's `max_len`.
    ///
    /// Cost: O(n log n) for each column.
    ///
    /// Errors: [`Error::Length`] unless n divides the length of `data`.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn evaluate(&self, data: &mut [W], scratch: &mut [u8]) -> Result<()> {
        self.transform(data, self.points, Direction::Forward, scratch)
    }

    /// Undoes [`Self::evaluate`], scaling included, in place, with the same cost and errors.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn interpolate(&self, data: &mut [W], scratch: &mut [u8]) -> Result<()> {
        self.transform(data, self.inverses, Direction::Inverse, scratch)
    }

    /// Swaps each row i with row bitreverse(i), in place, for values that are in the natural order of the points.
    ///
    /// Cost: linear.
    ///
    /// Errors: those of [`Self::evaluate`].
    #[cfg_attr(compiled_once, inline(never))]
    pub fn reorder(&self, data: &mut [W]) -> Result<()> {
        self.check(data)?;
        domain::reorder(self.ring, data, self.n)
    }

    fn check(&self, data: &[W]) -> Result<()> {
        self.ring.check_reduced(&[data])?;
        ensure(data.len() & (self.n - 1) == 0, Error::Length)
    }

    fn transform(
        &self,
        data: &mut [W],
        coset: Coset<W>,
        direction: Direction,
        scratch: &mut [u8],
    ) -> Result<()> {
        let (ring, columns) = (self.ring, data.len() >> self.n.ilog2());
        let scratch =
            &mut ring.limit.scratch(scratch, ring.domain_evaluate_scratch(self.n, columns), &ring.host)?;
        self.check(data)?;
        if columns == 0 {
            return Ok(());
        }
        Transform { ring, tables: self.tables.as_ref(), columns, direction }.apply(data, coset, scratch)
    }
}

impl<W: Word> fmt::Debug for Domain<'_, W> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Coset { omega, shift } = self.points;
        formatter
            .debug_struct("Domain")
            .field("n", &self.n)
            .field("omega", &omega)
            .field("shift", &shift)
            .finish()
    }
}
