//! One long product on rayon's threads: `cargo run --release --example rayon`.

use std::time::Instant;

use rayon::prelude::*;
use zpx::{Backend, Pool, Result, Ring};

const MODULUS: u64 = u64::MAX - 58;
const LEN: usize = 1 << 19;

struct Rayon;

impl Pool for Rayon {
    fn threads(&self) -> usize {
        rayon::current_num_threads()
    }

    fn run(&self, count: usize, task: &(dyn Fn(usize) + Sync)) {
        (0..count).into_par_iter().for_each(task);
    }
}

fn timed_square(name: &str, ring: &Ring<'_, u64>, a: &[u64]) -> Result<Vec<u64>> {
    let (mut out, mut scratch) = (vec![1; 2 * LEN], vec![1; ring.mul_scratch(LEN, LEN)]);
    let start = Instant::now();
    ring.mul(&mut out, a, a, &mut scratch)?;
    println!("{name}: {:.1?}", start.elapsed());
    Ok(out)
}

fn main() -> Result<()> {
    let a: Vec<u64> = (0..LEN as u64).map(|term| MODULUS - 1 - term * term).collect();
    let mut tables = vec![0; Ring::bytes(MODULUS, 2 * LEN)];
    let alone = timed_square("one thread", &Ring::init(MODULUS, 2 * LEN, &mut tables)?, &a)?;
    let ring = Ring::init_with_pool(MODULUS, 2 * LEN, Backend::Auto, &Rayon, &mut tables)?;
    // Called from inside the pool, this thread takes tasks too, and none has to be woken.
    let shared = rayon::scope(|_| timed_square("on rayon", &ring, &a))?;
    assert!(alone == shared);
    Ok(())
}
