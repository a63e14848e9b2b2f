//! Drives the C interface against the plain oracles. The bytes choose the ring, the check, the lengths and
//! the shapes of the inputs.
#![no_main]

#[path = "../../tests/suite/checks/mod.rs"]
mod checks;
#[path = "../../tests/suite/harness/mod.rs"]
mod harness;

use crate::checks::{CHECKS, max_len};
use crate::harness::call::{Ring, backends};
use crate::harness::source::{COMPOSITES, PRIMES, Source};

fn run(bytes: &[u8]) -> Option<()> {
    let (&[check, kind, shift, flags], rest) = bytes.split_first_chunk()?;
    let (raw, script) = rest.split_first_chunk()?;
    let (raw, index) = (u64::from_le_bytes(*raw), usize::from(shift));
    let modulus = match kind % 5 {
        0 => PRIMES[index % PRIMES.len()],
        1 => COMPOSITES[index % COMPOSITES.len()],
        2 => (raw >> (shift % 64)).max(2),
        3 => zpx::fourier_prime(raw >> (shift % 64), 0).ok()?,
        _ => zpx::fourier_prime(raw >> (shift % 64), u32::from(kind / 16)).ok()?,
    };
    let (_, check, longest) = CHECKS[usize::from(check) % CHECKS.len()];
    let bits = if flags & 1 == 0 && modulus >> 32 == 0 { 32 } else { 64 };
    let backends = backends();
    let backend = backends[usize::from(flags >> 4) % backends.len()];
    // The longest are past every threshold, and slow.
    let longest = if flags & 0xe == 0xe { 4 * longest } else { (longest >> (flags >> 1 & 7)).max(2) };
    let ring = Ring::new(modulus, bits, backend, max_len(longest));
    check(&ring, &mut Source { script, state: raw, naive: ring.naive, longest });
    Some(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    run(bytes);
});
