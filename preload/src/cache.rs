//! Each thread's rings and scratch.

use std::cell::Cell;
use std::ptr;

use zpx::{Backend, MAX_LEN, Ring};

use crate::memory::{Block, boxed};
use crate::modes::Mode;
use crate::policy::Conditions;
use crate::refusal::{Refusal, Result, require};

const RINGS: usize = 8;
/// What a thread keeps between calls. A call that needs more maps it, and gives it back.
const KEPT_TABLE_BYTES: usize = 32 << 20;
const KEPT_SCRATCH_BYTES: usize = 64 << 20;
/// Shorter rings cost hardly less to build.
const LEAST_RING_LEN: usize = 256;
const ACCOUNTS: usize = 32;

#[derive(Default)]
pub struct Cache {
    /// The most recently used comes first.
    slots: [Slot; RINGS],
    /// Indexed by a hash of the modulus.
    accounts: [Account; ACCOUNTS],
    scratch: Block,
}

#[derive(Default)]
struct Slot {
    /// It borrows `tables`, so it is removed before they change.
    ring: Option<Box<[Ring<'static, u64>; 1]>>,
    tables: Block,
}

/// What the calls that were passed on for want of a ring have paid towards it.
#[derive(Clone, Copy, Default)]
struct Account {
    modulus: u64,
    shares: usize,
}

thread_local!(static CACHE: Cell<Option<Box<[Cache; 1]>>> = const { Cell::new(None) });

/// Runs `task` with this thread's cache.
///
/// The cache is taken out meanwhile. If a signal handler jumps out of the task, as Sage's does on an interrupt, that
/// cache is lost and the next call starts a sound one.
#[inline]
pub fn with<T>(task: impl FnOnce(&mut Cache) -> Result<T>) -> Result<T> {
    let run = |home: &Cell<Option<Box<[Cache; 1]>>>| {
        let mut cache = home.take().map_or_else(|| boxed(Cache::default()), Ok)?;
        let result = task(&mut cache[0]);
        cache[0].trim();
        home.set(Some(cache));
        result
    };
    CACHE.try_with(run).map_err(|_| Refusal)?
}

impl Cache {
    /// A ring for arrays of `len` terms, and the scratch. One is built only once it is paid for.
    pub fn ring(
        &mut self,
        modulus: u64,
        len: usize,
        conditions: Conditions,
    ) -> Result<(&Ring<'_, u64>, &mut Block)> {
        require(modulus > 1 && len <= MAX_LEN)?;
        let held =
            self.slots.iter().position(|slot| slot.ring().is_some_and(|ring| ring.modulus() == modulus));
        let index = held.unwrap_or(RINGS - 1);
        if held.is_none() || self.slots[index].ring().is_some_and(|ring| ring.max_len() < len) {
            self.pay(modulus, conditions.shares(len))?;
            self.slots[index].build(modulus, len.max(LEAST_RING_LEN).next_power_of_two())?;
        }
        self.slots[..=index].rotate_right(1);
        Ok((self.slots[0].ring().ok_or(Refusal)?, &mut self.scratch))
    }

    fn pay(&mut self, modulus: u64, shares: usize) -> Result<()> {
        let hash = modulus.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - ACCOUNTS.ilog2());
        let account = &mut self.accounts[hash as usize];
        let paid = shares + if account.modulus == modulus { account.shares } else { 0 };
        *account = Account { modulus, shares: if paid < Conditions::FULL { paid } else { 0 } };
        require(paid >= Conditions::FULL)
    }

    fn trim(&mut self) {
        if self.scratch.len() > KEPT_SCRATCH_BYTES {
            self.scratch = Block::default();
        }
        let mut room = KEPT_TABLE_BYTES;
        for slot in &mut self.slots {
            match room.checked_sub(slot.tables.len()) {
                Some(rest) => room = rest,
                None => *slot = Slot::default(),
            }
        }
    }
}

impl Slot {
    fn ring(&self) -> Option<&Ring<'_, u64>> {
        self.ring.as_ref().map(|ring| &ring[0])
    }

    fn build(&mut self, modulus: u64, max_len: usize) -> Result<()> {
        self.ring = None;
        let tables = ptr::from_mut(self.tables.bytes(Ring::<u64>::bytes(modulus, max_len))?);
        let backend = if Mode::Avx2.is_on() { Backend::Avx2 } else { Backend::Auto };
        // SAFETY: the mapping does not move with its block, and nothing else uses it until the ring is removed.
        self.ring =
            Some(boxed(Ring::init_with_backend(modulus, max_len, backend, unsafe { &mut *tables })?)?);
        Ok(())
    }
}
