//! The rings and prepared divisors that a thread keeps between calls.

use std::ptr;

use zpx::{Backend, Divisor, IntRing, MAX_LEN, Options, Ring};

use super::mapping::{Block, PAGE};
use super::modes::{Mode, scratch_limit};
use super::policy::Conditions;
use super::refusal::{Result, require};

const SLOTS: usize = 12;
/// A call that needs more maps it, and gives it back.
const KEPT_BYTES: usize = 32 << 20;
/// Shorter rings cost hardly less to build.
const LEAST_RING_LEN: usize = 256;
const ACCOUNTS: usize = 32;

#[derive(Default)]
pub struct Tables {
    slots: [Slot; SLOTS],
    /// The number of uses so far.
    clock: u64,
    /// Indexed by a hash of the modulus.
    accounts: [Account; ACCOUNTS],
}

#[derive(Default)]
struct Slot {
    /// It lies in `memory`, so it is removed before that changes.
    table: Option<Table>,
    memory: Block,
    last_use: u64,
}

#[derive(Clone, Copy)]
enum Table {
    Ring {
        modulus: u64,
        ring: &'static Ring<'static, u64>,
    },
    Integers(&'static IntRing<'static>),
    /// It borrows its ring, so it is removed with that.
    Divisor {
        modulus: u64,
        terms: &'static [u64],
        divisor: &'static Divisor<'static, u64>,
    },
}

/// What the calls that were passed on for want of a ring have paid towards it.
#[derive(Clone, Copy, Default)]
struct Account {
    modulus: u64,
    shares: usize,
}

impl Tables {
    /// A ring for arrays of `len` terms. One is built only once it is paid for.
    pub fn ring(&mut self, modulus: u64, len: usize, conditions: Conditions) -> Result<&Ring<'_, u64>> {
        self.unbound_ring(modulus, len, conditions)
    }

    pub fn int_ring(&mut self, len: usize) -> Result<&IntRing<'_>> {
        require(len <= MAX_LEN)?;
        let held = self.find(|table| if let Table::Integers(ring) = table { Some(ring) } else { None });
        if let Some((_, ring)) = held.filter(|(_, ring)| ring.max_len() >= len) {
            return Ok(ring);
        }
        let max_len = ring_len(len);
        let options = options();
        let slot = self.vacate(held.map(|(index, _)| index));
        let ring = slot.build(0, IntRing::bytes_with_options(max_len, &options), |_, memory| {
            Ok(IntRing::init_with_options(max_len, &options, memory)?)
        })?;
        slot.table = Some(Table::Integers(ring));
        Ok(ring)
    }

    /// [`Self::ring`], and `f` prepared on it.
    pub fn divisor(
        &mut self,
        (modulus, len, conditions): (u64, usize, Conditions),
        f: &[u64],
        scratch: &mut Block,
    ) -> Result<(&Ring<'_, u64>, &Divisor<'_, u64>)> {
        let ring = self.unbound_ring(modulus, len.max(f.len()), conditions)?;
        let held = self.find(|table| match table {
            Table::Divisor { modulus: its, terms, divisor } if its == modulus && terms == f => Some(divisor),
            _ => None,
        });
        if let Some((_, divisor)) = held {
            return Ok((ring, divisor));
        }
        let scratch = scratch.bytes(ring.divisor_init_scratch(f.len()))?;
        // The ring has just been used, so its slot is not the one that is taken.
        let slot = self.vacate(None);
        let (terms, divisor) = slot.build(f.len(), ring.divisor_bytes(f.len()), |terms, memory| {
            terms.copy_from_slice(f);
            Ok((&*terms, ring.divisor_init(f, memory, scratch)?))
        })?;
        slot.table = Some(Table::Divisor { modulus, terms, divisor });
        Ok((ring, divisor))
    }

    /// Gives back what is too much to keep: first any table that is so alone, then the least recently used.
    pub fn trim(&mut self) {
        while self.slots.iter().map(|slot| slot.memory.len()).sum::<usize>() > KEPT_BYTES {
            let mapped = (0..SLOTS).filter(|&index| self.slots[index].memory.len() > 0);
            let worth =
                |&index: &usize| (self.slots[index].memory.len() <= KEPT_BYTES, self.slots[index].last_use);
            let least = mapped.min_by_key(worth);
            self.vacate(least).memory.release();
        }
    }

    /// Drops every table unread, since an abandoned call may have left one half written. The memory stays, and new
    /// tables take the slots from the first again, so that they reuse it.
    pub fn forget(&mut self) {
        for slot in &mut self.slots {
            slot.table = None;
            slot.last_use = 0;
        }
    }

    /// Gives back all the memory, and forgets what has been paid.
    pub fn release(&mut self) {
        self.slots.iter_mut().for_each(|slot| slot.memory.release());
        *self = Self::default();
    }

    /// The ring lasts until its slot is vacated.
    fn unbound_ring(
        &mut self,
        modulus: u64,
        len: usize,
        conditions: Conditions,
    ) -> Result<&'static Ring<'static, u64>> {
        require(modulus > 1 && len <= MAX_LEN)?;
        let held = self.find(|table| match table {
            Table::Ring { modulus: its, ring } if its == modulus => Some(ring),
            _ => None,
        });
        if let Some((_, ring)) = held.filter(|(_, ring)| ring.max_len() >= len) {
            return Ok(ring);
        }
        self.pay(modulus, conditions.shares(len))?;
        let max_len = ring_len(len);
        let options = options();
        let slot = self.vacate(held.map(|(index, _)| index));
        let ring =
            slot.build(0, Ring::<u64>::bytes_with_options(modulus, max_len, &options), |_, memory| {
                Ok(Ring::init_with_options(modulus, max_len, &options, memory)?)
            })?;
        slot.table = Some(Table::Ring { modulus, ring });
        Ok(ring)
    }

    /// The first slot from whose table `select` takes something. That counts as a use.
    #[inline]
    fn find<T>(&mut self, select: impl Fn(Table) -> Option<T>) -> Option<(usize, T)> {
        let (index, found) =
            self.slots.iter().enumerate().find_map(|(index, slot)| Some((index, select(slot.table?)?)))?;
        self.touch(index);
        Some((index, found))
    }

    /// Empties a slot for a new use: the one that is given, or else the least recently used.
    fn vacate(&mut self, index: Option<usize>) -> &mut Slot {
        let index = index.or_else(|| (0..SLOTS).min_by_key(|&index| self.slots[index].last_use)).unwrap_or(0);
        if let Some(Table::Ring { modulus, .. }) = self.slots[index].table.take() {
            for slot in &mut self.slots {
                slot.table
                    .take_if(|table| matches!(table, Table::Divisor { modulus: its, .. } if *its == modulus));
            }
        }
        self.touch(index);
        &mut self.slots[index]
    }

    fn touch(&mut self, index: usize) {
        self.clock += 1;
        self.slots[index].last_use = self.clock;
    }

    fn pay(&mut self, modulus: u64, shares: usize) -> Result<()> {
        let hash = modulus.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - ACCOUNTS.ilog2());
        let account = &mut self.accounts[hash as usize];
        let paid = shares + if account.modulus == modulus { account.shares } else { 0 };
        *account = Account { modulus, shares: if paid < Conditions::FULL { paid } else { 0 } };
        require(paid >= Conditions::FULL)
    }
}

impl Slot {
    /// In an empty slot's memory, makes a value that may borrow `len` words and `bytes` bytes beside it.
    fn build<T>(
        &mut self,
        len: usize,
        bytes: usize,
        make: impl FnOnce(&'static mut [u64], &'static mut [u8]) -> Result<T>,
    ) -> Result<&'static T> {
        const { assert!(align_of::<T>() <= PAGE) };
        let own_len = size_of::<T>().div_ceil(size_of::<u64>());
        // SAFETY: the mapping does not move with its block, and nothing else uses it until the slot is vacated.
        let (words, memory) =
            unsafe { &mut *ptr::from_mut(&mut self.memory) }.words_and_bytes::<u64>(own_len + len, bytes)?;
        let (own, words) = words.split_at_mut(own_len);
        let place = own.as_mut_ptr().cast::<T>();
        let value = make(words, memory)?;
        // SAFETY: the place has room for a `T`, and starts a mapping, so it is aligned.
        unsafe {
            place.write(value);
            Ok(&*place)
        }
    }
}

fn ring_len(len: usize) -> usize {
    len.max(LEAST_RING_LEN).next_power_of_two()
}

fn options() -> Options<'static> {
    let backend = if Mode::Avx2.is_on() { Backend::Avx2 } else { Backend::Auto };
    Options::new().backend(backend).scratch_limit(scratch_limit())
}
