//! The values of a linear form at the powers of an element modulo f, by Shoup's baby and giant steps (1994). Start with
//! [`project_powers`].
//!
//! A remainder w gives the form that takes u to the coefficient of 1/x in w·u/f. So a giant step is an ordinary product of
//! w, and the form's values at the powers of x are the terms of ⌊w·x^n/f⌋, from the top.

use crate::algorithms::division::divider::Divider;
use crate::algorithms::modulo::scaler::{SCALER, Scaler};
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::kernels::residues::PANEL;
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, sqrt_ceil};
use crate::ring::room::{Need, Room};

/// This many forms share a pass over the baby steps.
const BATCH: usize = 8;
/// Fewer values do not repay a whole panel of baby steps.
const PANELLED_VALUES: usize = 64;

/// For the divisor's length: a giant step, a dividend and a product, beside the baby steps and the forms.
const BESIDE_TABLES: Footprint = Footprint::words(3).and(SCALER);

/// For the divisor's length, and up to twice as many values.
pub(super) const fn projection_footprint(len: usize) -> Footprint {
    Footprint::words(2 * sqrt_ceil(len) + PANEL + BATCH).if_scarce(Footprint::words(2)).and(BESIDE_TABLES)
}

/// The ways to apply forms to a number of baby steps.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// A matrix product for each panel of them.
    Panels { steps: usize },
    /// A dot product for each.
    Dots { steps: usize },
}

/// For `len` > 0 values.
fn choose<W: Word>(room: Room<'_, W>, degree: usize, len: usize) -> Route {
    // A giant step costs about one and a half baby steps.
    let balanced = (len + len / 2).isqrt();
    let arrays = room.after(Need::Least(BESIDE_TABLES, degree)).count(Need::Words(degree));
    if len >= PANELLED_VALUES && arrays >= PANEL + BATCH {
        Route::Panels { steps: balanced.div_ceil(PANEL).min((arrays - BATCH) / PANEL) * PANEL }
    } else {
        Route::Dots { steps: balanced.min(arrays.saturating_sub(1)).max(1) }
    }
}

/// Writes the form of `weight` at 1, a, a² and so on, and leaves `weight` changed. That has as many terms as the degree of
/// f, and `a` is trimmed and reduced.
pub(super) fn project_powers<W: Word>(
    divider: &Divider<'_, W>,
    values: &mut [W],
    weight: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let degree = divider.degree();
    let scratch = &mut scratch.nested();
    let route = choose(divider.ring.room(scratch), degree, values.len()).taken();
    let (steps, batch) = match route {
        Route::Panels { steps } => (steps, BATCH),
        Route::Dots { steps } => (steps, 1),
    };
    let table = scratch.take(steps * degree)?;
    let giant = scratch.padded(&[W::ONE], degree)?;
    baby_steps(divider, table, route, giant, a, &mut scratch.nested())?;

    let forms = scratch.take(batch * degree)?;
    let dividend = scratch.padded(&[], 2 * degree)?;
    let scaler = Scaler::new(divider, trim(giant), values.len() / steps, scratch)?;
    for (index, values) in values.chunks_mut(batch * steps).enumerate() {
        let forms = &mut forms[..values.len().div_ceil(steps) * degree];
        for (row, form) in forms.chunks_exact_mut(degree).enumerate() {
            if index + row > 0 {
                scaler.scale(weight, scratch)?;
            }
            dividend[degree..].copy_from_slice(weight);
            divider.divrem(Some(form), None, dividend, scratch)?;
        }
        match route {
            Route::Panels { .. } => by_panels(divider.ring, values, forms, table, degree, scratch)?,
            Route::Dots { .. } => by_dots(divider.ring, values, forms, table, scratch)?,
        }
    }
    Ok(())
}

/// Fills `table` with the powers of `a`, as the route reads them. `power` goes from 1 to the next after those.
fn baby_steps<W: Word>(
    divider: &Divider<'_, W>,
    table: &mut [W],
    route: Route,
    power: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let degree = power.len();
    let steps = table.len() / degree;
    let scaler = Scaler::new(divider, a, steps, scratch)?;
    for step in 0..steps {
        match route {
            Route::Panels { .. } => {
                let panel = table[step / PANEL * PANEL * degree..].as_chunks_mut::<PANEL>().0;
                for (row, &term) in panel.iter_mut().zip(power.iter().rev()) {
                    row[step % PANEL] = term;
                }
            }
            Route::Dots { .. } => table[step * degree..][..degree].copy_from_slice(power),
        }
        scaler.scale(power, scratch)?;
    }
    Ok(())
}

fn by_panels<W: Word>(
    ring: &Ring<'_, W>,
    values: &mut [W],
    forms: &[W],
    table: &[W],
    degree: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let steps = table.len() / degree;
    let mut products = [W::ZERO; BATCH * PANEL];
    let products = &mut products[..forms.len() / degree * PANEL];
    for (index, panel) in table.chunks_exact(PANEL * degree).enumerate() {
        ring.rows().mul_matrix(products, forms, panel, degree);
        for (row, products) in values.chunks_mut(steps).zip(products.chunks_exact(PANEL)) {
            row.iter_mut().skip(index * PANEL).zip(products).for_each(|(value, &product)| *value = product);
        }
        ring.poll(PANEL * forms.len(), scratch)?;
    }
    Ok(())
}

fn by_dots<W: Word>(
    ring: &Ring<'_, W>,
    values: &mut [W],
    form: &[W],
    table: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    for (value, power) in values.iter_mut().zip(table.chunks_exact(form.len())) {
        *value = ring.rows().reversed_dot(power, form);
        ring.poll(form.len(), scratch)?;
    }
    Ok(())
}
