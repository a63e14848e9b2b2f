//! Sets `inv_series`, Newton's iteration with the middle product, beside slower ways to invert a series.

use std::time::Instant;

use zpx::{Result, Ring};

const MODULUS: u32 = 2013265921;
const LENGTHS: [usize; 7] = [1024, 4100, 6600, 10000, 16384, 20000, 32768];
const MAX_LEN: usize = 1 << 16;

struct Inverter<'a> {
    ring: Ring<'a, u32>,
    scratch: Vec<u8>,
}

/// Inverts a series with constant term 1, to its own length.
type Method = fn(&mut Inverter<'_>, &[u32]) -> Result<Vec<u32>>;

const METHODS: [(&str, Method); 6] = [
    ("term by term", |_, a| Ok(term_by_term(a))),
    ("schoolbook", |inverter, a| inverter.newton(a, &|_, a, y| Ok(schoolbook_step(a, y)))),
    ("two products", |inverter, a| inverter.newton(a, &Inverter::two_products_step)),
    ("double length", |inverter, a| inverter.newton(a, &Inverter::double_length_step)),
    ("1, 2, 4, ...", |inverter, a| inverter.doubling(a)),
    ("NewtonMP", |inverter, a| {
        let mut inverse = vec![0; a.len()];
        inverter.ring.inv_series(&mut inverse, a, &mut inverter.scratch).map(|()| inverse)
    }),
];

/// Minus the coefficient of x^`degree` in a·b.
fn negated_term(a: &[u32], b: &[u32], degree: usize) -> u32 {
    let products =
        a.iter().zip(b[..=degree].iter().rev()).map(|(&x, &y)| u128::from(u64::from(x) * u64::from(y)));
    (MODULUS - (products.sum::<u128>() % u128::from(MODULUS)) as u32) % MODULUS
}

fn term_by_term(a: &[u32]) -> Vec<u32> {
    let mut inverse = vec![1];
    for degree in 1..a.len() {
        inverse.push(negated_term(&inverse, a, degree));
    }
    inverse
}

/// Each step returns the terms of y·(1 − y·a) that follow y's own, to the length of `a`.
fn schoolbook_step(a: &[u32], y: &[u32]) -> Vec<u32> {
    let error: Vec<u32> = (y.len()..a.len()).map(|degree| negated_term(y, a, degree)).collect();
    (0..error.len()).map(|degree| (MODULUS - negated_term(y, &error, degree)) % MODULUS).collect()
}

impl<'a> Inverter<'a> {
    /// Through the precisions n, ⌈n/2⌉, ...
    fn newton(
        &mut self,
        a: &[u32],
        step: &impl Fn(&mut Self, &[u32], &[u32]) -> Result<Vec<u32>>,
    ) -> Result<Vec<u32>> {
        if a.len() <= 16 {
            return Ok(term_by_term(a));
        }
        let mut inverse = self.newton(&a[..a.len().div_ceil(2)], step)?;
        inverse.extend(step(self, a, &inverse)?);
        Ok(inverse)
    }

    /// Double-length steps through the powers of two, with only the last cut to n.
    fn doubling(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        let mut inverse = vec![1];
        while inverse.len() < a.len() {
            inverse.extend(self.double_length_step(&a[..a.len().min(2 * inverse.len())], &inverse)?);
        }
        Ok(inverse)
    }

    fn two_products_step(&mut self, a: &[u32], y: &[u32]) -> Result<Vec<u32>> {
        let (mut error, mut correction) = (vec![0; a.len() + y.len()], vec![0; a.len() + y.len()]);
        self.ring.mul(&mut error, a, y, &mut self.scratch)?;
        error[0] = 0;
        self.ring.neg(&mut error)?;
        self.ring.mul(&mut correction, &error[..a.len()], y, &mut self.scratch)?;
        Ok(correction[y.len()..a.len()].to_vec())
    }

    /// One transform long enough for all of y²·a.
    fn double_length_step(&mut self, a: &[u32], y: &[u32]) -> Result<Vec<u32>> {
        let size = (a.len() + 2 * y.len() - 2).next_power_of_two();
        let (mut product, mut factor) = (a.to_vec(), y.to_vec());
        for operand in [&mut product, &mut factor] {
            operand.resize(size, 0);
            self.ring.ntt(operand)?;
        }
        self.ring.mul_pointwise(&mut product, &factor)?;
        self.ring.mul_pointwise(&mut product, &factor)?;
        self.ring.ntt_inverse(&mut product)?;
        let mut new = product[y.len()..a.len()].to_vec();
        self.ring.neg(&mut new).map(|()| new)
    }
}

fn main() -> Result<()> {
    let mut tables = vec![0; Ring::bytes(MODULUS, MAX_LEN)];
    let ring = Ring::init(MODULUS, MAX_LEN, &mut tables)?;
    let mut inverter = Inverter { scratch: vec![0; ring.mul_scratch(MAX_LEN, MAX_LEN)], ring };
    println!("Microseconds modulo {MODULUS}, backend {:?}", inverter.ring.backend());
    println!(
        "{:>6}{}  NewtonMP / double length",
        "n",
        METHODS.map(|(name, _)| format!("{name:>15}")).concat()
    );
    for len in LENGTHS {
        let a: Vec<u32> =
            (0..len as u64).map(|index| ((1 + index.pow(3) * 7919) % u64::from(MODULUS)) as u32).collect();
        let (expected, mut times) = (term_by_term(&a), [f64::INFINITY; METHODS.len()]);
        for round in 0..20 {
            // The quadratic methods run once.
            for ((name, method), best) in METHODS.iter().zip(&mut times).skip(if round == 0 { 0 } else { 2 })
            {
                let start = Instant::now();
                let inverse = method(&mut inverter, &a)?;
                *best = best.min(start.elapsed().as_secs_f64() * 1e6);
                assert!(inverse == expected, "{name} disagrees at {len} terms");
            }
        }
        println!(
            "{len:>6}{}  {:.2}",
            times.map(|time| format!("{time:>15.0}")).concat(),
            times[5] / times[3]
        );
    }
    Ok(())
}
