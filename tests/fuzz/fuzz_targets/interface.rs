//! Drives the C interface against the plain oracles. The bytes choose the ring, its scratch limit, the check, the lengths and
//! the shapes of the inputs.
#![no_main]

#[path = "../../suite/checks/mod.rs"]
mod checks;
#[path = "../../suite/harness/mod.rs"]
#[expect(dead_code, reason = "the suite also builds rings with pools")]
mod harness;

use std::sync::LazyLock;

use crate::checks::{CHECKS, max_len};
use crate::harness::call::{Ring, backends, least_bits};
use crate::harness::naive::Naive;
use crate::harness::source::{COMPOSITES, FIELDS, PRIMES, Source, least_fields};

static LEAST_FIELDS: LazyLock<Vec<Naive>> = LazyLock::new(|| least_fields(FIELDS));

/// A product of integers against schoolbook. Limbs are random, or all ones for the longest carries.
fn integers(lens: [usize; 2], mut state: u64, options: &zpx::Options<'_>) {
    let [a, b] = lens.map(|len| {
        let limb = |_| {
            state = state.wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(29).wrapping_add(state & 1);
            if state == 0 { u64::MAX } else { state }
        };
        (0..len).map(limb).collect::<Vec<u64>>()
    });
    let mut expected = vec![0; a.len() + b.len()];
    for (row, &x) in a.iter().enumerate() {
        let mut carry = 0;
        for (slot, &y) in expected[row..].iter_mut().zip(&b) {
            let sum = u128::from(x) * u128::from(y) + u128::from(*slot) + carry;
            (*slot, carry) = (sum as u64, sum >> 64);
        }
        expected[row + b.len()] = carry as u64;
    }
    let mut tables = vec![0; zpx::IntRing::bytes_with_options(expected.len(), options)];
    let ring = zpx::IntRing::init_with_options(expected.len(), options, &mut tables).unwrap();
    let (mut found, mut scratch) = (vec![1; expected.len()], vec![1; ring.mul_scratch(a.len(), b.len())]);
    ring.mul(&mut found, &a, &b, &mut scratch).unwrap();
    assert_eq!(found, expected);
}

fn run(bytes: &[u8]) -> Option<()> {
    let (&[check, kind, shift, flags], rest) = bytes.split_first_chunk()?;
    let (raw, script) = rest.split_first_chunk()?;
    let (raw, index) = (u64::from_le_bytes(*raw), usize::from(shift));
    let backends = backends();
    let backend = backends[usize::from(flags >> 4 & 7) % backends.len()];
    if check >= 248 {
        let limit = if flags >= 128 { 3usize.pow(u32::from(flags & 15)) } else { 0 };
        let options = zpx::Options::new().backend(backend).scratch_limit(limit);
        integers([kind, shift].map(|byte| 1 + usize::from(byte).pow(2) / 16), raw, &options);
        return Some(());
    }
    let mut source = Source { script, state: raw, naive: Naive::modulo(2), longest: 0 };
    let naive = match kind % 7 {
        0 => PRIMES[index % PRIMES.len()].into(),
        1 => COMPOSITES[index % COMPOSITES.len()].into(),
        2 => (raw >> (shift % 64)).max(2).into(),
        3 => zpx::fourier_prime(raw >> (shift % 64), 0).ok()?.into(),
        4 => zpx::fourier_prime(raw >> (shift % 64), u32::from(kind / 16)).ok()?.into(),
        5 => LEAST_FIELDS[index % LEAST_FIELDS.len()],
        _ => source.field(),
    };
    let (_, check, longest) = CHECKS[usize::from(check) % CHECKS.len()];
    let longest = longest.div_ceil(naive.slowness());
    let bits = if flags & 1 == 0 { least_bits(naive) } else { 64 };
    // The longest are past every threshold, and slow.
    let longest = if flags & 0xe == 0xe { 4 * longest } else { (longest >> (flags >> 1 & 7)).max(2) };
    let source = &mut Source { naive, longest, ..source };
    let limit = if flags >= 128 { source.scratch_limit() } else { 0 };
    check(&Ring::limited(naive, bits, backend, max_len(longest), limit), source);
    Some(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    run(bytes);
});
