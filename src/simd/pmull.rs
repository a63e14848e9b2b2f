//! The carry-less product of AArch64: PMULL, on one pair of words.

use core::arch::aarch64::*;
use core::mem::transmute_copy;

use super::Native;
use super::carryless::{CarrylessLanes, GROUP, PortablePair, load_pair, store_pair};
use crate::base::word::Word;

/// Proves PMULL, which Rust counts among the `aes` instructions.
#[derive(Clone, Copy)]
pub(crate) struct OnePair(());

impl OnePair {
    pub fn detect(_: Native) -> Option<Self> {
        (cfg!(target_feature = "aes") || system_reports_pmull()).then_some(Self(()))
    }
}

/// The reference to `getauxval` is weak, so that a program with no C library still links.
#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
fn system_reports_pmull() -> bool {
    const AT_HWCAP: u64 = 16;
    const AES_AND_PMULL: u64 = 0b11 << 3;
    let address: *const ();
    // SAFETY: this reads the function's entry in the global offset table, which is its address or null.
    let getauxval: Option<extern "C" fn(u64) -> u64> = unsafe {
        core::arch::asm!(
            ".weak getauxval",
            "adrp {0}, :got:getauxval",
            "ldr {0}, [{0}, :got_lo12:getauxval]",
            out(reg) address,
            options(pure, nomem, nostack, preserves_flags),
        );
        transmute_copy(&address)
    };
    getauxval.is_some_and(|getauxval| getauxval(AT_HWCAP) & AES_AND_PMULL == AES_AND_PMULL)
}

#[cfg(not(all(target_os = "linux", target_pointer_width = "64")))]
fn system_reports_pmull() -> bool {
    false
}

impl CarrylessLanes for OnePair {
    type Vector = poly64x2_t;
    const WORDS: usize = 2;

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R { run_with!("aes", kernel) }
        fn load(self, words: &[u64], start: isize) -> poly64x2_t { self.splat(load_pair(words, start)) }
        fn raise_pair(self, before: poly64x2_t, _: poly64x2_t) -> poly64x2_t { before }
        fn squares(self, a: poly64x2_t) -> [poly64x2_t; 2] { [self.mul_first(a, a), self.mul_second(a, a)] }
        fn pack<W: Word>(self, terms: &[W; GROUP]) -> u16 { PortablePair.pack(terms) }
        fn unpack<W: Word>(self, bits: u16) -> [W; GROUP] { PortablePair.unpack(bits) }

        fn store(self, words: &mut [u64], vector: poly64x2_t) {
            // SAFETY: both are 16 plain bytes.
            store_pair(words, unsafe { transmute_copy(&vector) });
        }
    }

    registers! {
        fn splat(self, pair: [u64; 2]) -> poly64x2_t { transmute_copy(&pair) }
        fn add(self, a: poly64x2_t, b: poly64x2_t) -> poly64x2_t { vaddq_p64(a, b) }
        fn fold(self, a: poly64x2_t) -> poly64x2_t { vaddq_p64(a, vextq_p64::<1>(a, a)) }
        fn mul_second(self, a: poly64x2_t, b: poly64x2_t) -> poly64x2_t { vreinterpretq_p64_p128(vmull_high_p64(a, b)) }
        fn raise_word(self, before: poly64x2_t, vector: poly64x2_t) -> poly64x2_t { vextq_p64::<1>(before, vector) }
        fn firsts(self, a: poly64x2_t, b: poly64x2_t) -> poly64x2_t { vzip1q_p64(a, b) }
        fn seconds(self, a: poly64x2_t, b: poly64x2_t) -> poly64x2_t { vzip2q_p64(a, b) }

        fn shift_left(self, a: poly64x2_t, bits: u64) -> poly64x2_t {
            vreinterpretq_p64_u64(vshlq_u64(vreinterpretq_u64_p64(a), vdupq_n_s64(bits as i64)))
        }

        fn shift_right(self, a: poly64x2_t, bits: u64) -> poly64x2_t {
            vreinterpretq_p64_u64(vshlq_u64(vreinterpretq_u64_p64(a), vdupq_n_s64(-(bits as i64))))
        }

        fn mul_first(self, a: poly64x2_t, b: poly64x2_t) -> poly64x2_t {
            vreinterpretq_p64_p128(vmull_p64(vgetq_lane_p64::<0>(a), vgetq_lane_p64::<0>(b)))
        }
    }
}
