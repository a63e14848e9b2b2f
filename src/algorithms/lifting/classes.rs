//! The roots of f modulo p^k, as disjoint classes r modulo p^j. There are no more of those than its degree, as Berthomieu,
//! Lecerf and Quintin show in "Polynomial root finding over local rings" (2013). Start with [`Classes::find`].
//!
//! To examine a class, f(r + p^j·x) is divided by the power of p in its content. If nothing is left, the whole class consists
//! of roots. Otherwise each simple root modulo p lifts by Newton's step, and each repeated one is a smaller class to examine.
//! The arithmetic is the ring's, whose modulus p^k divides.

use super::{PrimePower, doublings, reduce_all, reduced_copy};
use crate::algorithms::arrays::{INVERT_ALL, derivative, invert_all};
use crate::algorithms::division::{DIVREM, divrem};
use crate::algorithms::roots::{ROOTS, roots};
use crate::algorithms::tree::points::{evaluate, from_roots};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::modular::Modulus;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// For the polynomial's length, beside what `evaluate` takes for as many points. Only four of its arrays are in use while
/// roots are sought.
pub(super) const CLASSES: Footprint =
    Footprint::words(7).if_scarce(Footprint::words(4)).and(ROOTS.or(INVERT_ALL).or(DIVREM));

/// The integers that are `residue` modulo p^`level`. The residue is below that power.
#[derive(Clone, Copy)]
struct Class {
    residue: u64,
    level: u32,
}

/// The classes of roots fill the arrays from the start, and those still to be examined from the end.
pub(super) struct Classes<'a, W> {
    pub power: PrimePower,
    residues: &'a mut [W],
    levels: &'a mut [u8],
    settled: usize,
    pending: usize,
}

impl<'a, W: Word> Classes<'a, W> {
    /// The most classes that there are at any time, for a polynomial of `len` terms.
    pub fn capacity(power: PrimePower, len: usize) -> usize {
        power.value().min(len as u64) as usize
    }

    /// `f` is trimmed and not zero, and each array has the [`Self::capacity`].
    pub fn find(
        ring: &Ring<'_, W>,
        f: &[W],
        power: PrimePower,
        residues: &'a mut [W],
        levels: &'a mut [u8],
        scratch: &mut Scratch<'_>,
    ) -> Result<Self> {
        let field = &ring.modulo_factor(W::truncate(power.prime));
        let mut classes = Self { power, residues, levels, settled: 0, pending: 0 };
        let work = &mut scratch.nested();
        let g = work.copy(f)?;
        reduce_all(ring, power.modulus(), g)?;
        classes.examine(ring, field, g, Class { residue: 0, level: 0 }, work)?;
        classes.examine_pending(ring, field, f, &mut scratch.nested())?;
        Ok(classes)
    }

    /// The number of roots modulo p^k.
    pub fn count(&self) -> u64 {
        (0..self.settled).map(|index| self.size(self.get(index))).sum()
    }

    /// The roots modulo p^k, in no set order.
    pub fn roots(&self) -> impl Iterator<Item = W> {
        (0..self.settled).map(|index| self.get(index)).flat_map(|class| {
            let spacing = self.power.prime.pow(class.level);
            (0..self.size(class)).map(move |index| W::truncate(class.residue + index * spacing))
        })
    }

    fn size(&self, class: Class) -> u64 {
        self.power.prime.pow(self.power.exponent - class.level)
    }

    fn get(&self, index: usize) -> Class {
        Class { residue: self.residues[index].widen(), level: self.levels[index].into() }
    }

    fn set(&mut self, index: usize, class: Class) {
        self.residues[index] = W::truncate(class.residue);
        self.levels[index] = class.level as u8;
    }

    fn settle(&mut self, class: Class) {
        self.set(self.settled, class);
        self.settled += 1;
    }

    fn postpone(&mut self, class: Class) {
        self.pending += 1;
        self.set(self.residues.len() - self.pending, class);
    }

    /// The part of `class` in which x is `root` modulo p^`precision`.
    fn part(&self, class: Class, root: W, precision: u32) -> Class {
        let prime = self.power.prime;
        let residue = class.residue + prime.pow(class.level) * (root.widen() % prime.pow(precision));
        Class { residue, level: class.level + precision }
    }

    fn examine_pending(
        &mut self,
        ring: &Ring<'_, W>,
        field: &Ring<'_, W>,
        f: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let PrimePower { prime, exponent } = self.power;
        let modulus = self.power.modulus();
        // f(r + p·x) for the last class of level 1. The classes inside that one are all examined before the next.
        let branch = scratch.take(f.len().min(exponent as usize))?;
        while self.pending > 0 {
            let class = self.get(self.residues.len() - self.pending);
            self.pending -= 1;
            let scratch = &mut scratch.nested();
            if class.level == 1 {
                expand_at(ring, branch, f, modulus, [class.residue, prime], &mut scratch.nested())?;
            }
            // p^k divides every later term.
            let g = scratch.take(branch.len().min(exponent.div_ceil(class.level) as usize))?;
            substitute(modulus, g, branch, [class.residue / prime, prime.pow(class.level - 1)]);
            ring.poll(branch.len() * g.len(), scratch)?;
            self.examine(ring, field, g, class, scratch)?;
        }
        Ok(())
    }

    /// `g` is f(r + p^j·x) modulo p^k, for the class of r modulo p^j.
    fn examine(
        &mut self,
        ring: &Ring<'_, W>,
        field: &Ring<'_, W>,
        g: &mut [W],
        class: Class,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let precision = self.divide_by_content(ring, g)?;
        if precision == 0 {
            self.settle(class);
            return Ok(());
        }
        let g = trim(g);
        let points = scratch.take(g.len() - 1)?;
        let work = &mut scratch.nested();
        let count = roots(field, points, trim(reduced_copy(field, g, work)?), work)?;
        let points = &mut points[..count];
        let lifted = if precision == 1 || count == 0 {
            points
        } else {
            let slope = scratch.take(g.len() - 1)?;
            derivative(ring, slope, g)?;
            let (simple, inverses) = self.postpone_repeated(field, class, points, slope, scratch)?;
            invert_all(field, inverses, &mut scratch.nested())?;
            lift_simple(ring, simple, inverses, g, trim(slope), doublings(precision), scratch)?;
            simple
        };
        lifted.iter().for_each(|&root| self.settle(self.part(class, root, precision)));
        Ok(())
    }

    /// Returns the exponent of p to which the quotient must vanish, or 0 if `g` is zero.
    fn divide_by_content(&self, ring: &Ring<'_, W>, g: &mut [W]) -> Result<u32> {
        let mut content = self.power.value();
        let mut precision = 0;
        ring.rows().each_run(g, |run, _| {
            for term in run {
                while content > 1 && !term.widen().is_multiple_of(content) {
                    content /= self.power.prime;
                    precision += 1;
                }
            }
        })?;
        if content > 1 {
            ring.rows()
                .each_run(g, |run, _| run.iter_mut().for_each(|term| *term = *term / W::truncate(content)))?;
        }
        Ok(precision)
    }

    /// Returns the other `points`, at which `slope` is not zero modulo p, with its values there.
    fn postpone_repeated<'p, 's>(
        &mut self,
        field: &Ring<'_, W>,
        class: Class,
        points: &'p mut [W],
        slope: &[W],
        scratch: &mut Scratch<'s>,
    ) -> Result<(&'p mut [W], &'s mut [W])> {
        let values = scratch.take(points.len())?;
        let work = &mut scratch.nested();
        evaluate(field, values, trim(reduced_copy(field, slope, work)?), points, work)?;
        let mut simple = 0;
        for index in 0..points.len() {
            if values[index] == W::ZERO {
                self.postpone(self.part(class, points[index], 1));
            } else {
                points[simple] = points[index];
                values[simple] = values[index];
                simple += 1;
            }
        }
        Ok((&mut points[..simple], &mut values[..simple]))
    }
}

/// [`substitute`] for a long `f` with the ring's coefficients. Only its remainder by a power of x − `shift` matters.
fn expand_at<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    f: &[W],
    modulus: Modulus<W>,
    [shift, scale]: [u64; 2],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let divisor = scratch.take(out.len() + 1)?;
    let remainder = scratch.take(out.len())?;
    out.fill(W::truncate(shift));
    from_roots(ring, divisor, out, &mut scratch.nested())?;
    divrem(ring, None, Some(remainder), f, divisor, scratch)?;
    reduce_all(ring, modulus, remainder)?;
    substitute(modulus, out, remainder, [shift, scale]);
    Ok(())
}

/// The low terms of f(`shift` + `scale`·x), by Horner's rule. Everything is below the modulus.
fn substitute<W: Word>(modulus: Modulus<W>, out: &mut [W], f: &[W], linear: [u64; 2]) {
    let [shift, scale] = linear.map(W::truncate);
    out.fill(W::ZERO);
    for (known, &coefficient) in f.iter().rev().enumerate() {
        let mut carried = coefficient;
        for term in out.iter_mut().take(known + 1) {
            carried = core::mem::replace(term, modulus.add(modulus.mul(*term, shift), carried));
        }
    }
    let mut power = W::ONE;
    for term in out {
        *term = modulus.mul(*term, power);
        power = modulus.mul(power, scale);
    }
}

/// Newton's steps on simple roots of `g`, and on the `inverses` of its derivative `slope` at them.
fn lift_simple<W: Word>(
    ring: &Ring<'_, W>,
    points: &mut [W],
    inverses: &mut [W],
    g: &[W],
    slope: &[W],
    steps: u32,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let values = scratch.take(points.len())?;
    for step in 0..steps {
        if step > 0 {
            evaluate(ring, values, slope, points, &mut scratch.nested())?;
            // The new inverse is 2v − slope·v².
            ring.rows().mul(values, inverses)?;
            ring.rows().mul(values, inverses)?;
            ring.rows().merge_itself(inverses, Mode::Add)?;
            ring.rows().merge(inverses, Mode::Subtract, values)?;
        }
        evaluate(ring, values, g, points, &mut scratch.nested())?;
        ring.rows().mul(values, inverses)?;
        ring.rows().merge(points, Mode::Subtract, values)?;
    }
    Ok(())
}
