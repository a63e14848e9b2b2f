//! Each long operation is stopped at its first, a middle and its last poll, and then made again on the same buffers.
//! `c_tests/polls.c` shows that the polls come often enough.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread::{self, ThreadId};

use zpx::{Error, Options};

use crate::checks::fails;
use crate::harness::call::{Call, HostOptions, Ring};
use crate::harness::naive::Naive;
use crate::integers::product_with;
use crate::long_coefficients::Case;
use crate::pools::{Scripted, for_c, random};
use crate::{binary, long_calls};

/// Answers true at one poll, if `stop_at` is not 0.
struct Watcher {
    thread: ThreadId,
    polls: AtomicUsize,
    stop_at: AtomicUsize,
}

impl Watcher {
    fn new() -> Self {
        Self { thread: thread::current().id(), polls: 0.into(), stop_at: 0.into() }
    }

    extern "C" fn ask(&self) -> i32 {
        assert_eq!(thread::current().id(), self.thread);
        i32::from(self.polls.fetch_add(1, Relaxed) + 1 == self.stop_at.load(Relaxed))
    }

    fn options(&self) -> HostOptions {
        let context = std::ptr::from_ref(self).expose_provenance();
        HostOptions { interrupted: Self::ask as *const () as usize, context, ..HostOptions::default() }
    }

    /// The call's result, and how often it asked.
    fn watch<T>(&self, stop_at: usize, call: impl Fn() -> T) -> (T, usize) {
        self.polls.store(0, Relaxed);
        self.stop_at.store(stop_at, Relaxed);
        let result = call();
        self.stop_at.store(0, Relaxed);
        (result, self.polls.load(Relaxed))
    }

    /// Returns the result of a whole call after the interrupted ones, and how often that asked.
    fn interrupt<T: PartialEq>(&self, name: &str, stopped: &T, call: impl Fn() -> T) -> (T, usize) {
        let (_, polls) = self.watch(0, &call);
        for stop_at in [1, polls.div_ceil(2), polls].into_iter().filter(|_| polls > 0) {
            let (result, asked) = self.watch(stop_at, &call);
            assert!(result == *stopped && asked == stop_at, "{name} at poll {stop_at} of {polls}");
        }
        self.watch(0, &call)
    }
}

fn interrupt_each(naive: impl Into<Naive>, n: usize, options: HostOptions) {
    let (naive, watcher) = (naive.into(), Watcher::new());
    let options =
        HostOptions { scratch_limit: options.scratch_limit, pool: options.pool, ..watcher.options() };
    let ring = Ring::with_options(naive, 64, long_calls::max_len(n), options);
    let mut expected = long_calls::expected(naive, n).into_iter();

    long_calls::each(&ring, n, |name, call: Call<'_>| {
        let (result, _) = watcher.interrupt(name, &fails(Error::Interrupted), || call.all());
        assert!(Some(result) == expected.next(), "{name}");
    });
}

#[test]
fn every_long_operation() {
    interrupt_each(998244353, 1 << 14, HostOptions::default());
}

#[test]
fn in_the_least_scratch() {
    interrupt_each(998244353, 2000, HostOptions { scratch_limit: 1, ..HostOptions::default() });
}

#[test]
fn over_fields() {
    interrupt_each(Naive::first_field(2, 32, 0), 1500, HostOptions::default());
    interrupt_each(Naive::first_field(65521, 2, 0), 1500, HostOptions::default());
    interrupt_each(
        Naive::first_field(2, 16, 0),
        500,
        HostOptions { scratch_limit: 1, ..HostOptions::default() },
    );
}

#[test]
fn only_on_the_calling_thread_of_a_pool() {
    let pool = Scripted::new(1);
    let for_c = for_c(&pool);
    interrupt_each(
        u64::MAX - 58,
        4200,
        HostOptions { pool: (&raw const for_c).expose_provenance(), ..HostOptions::default() },
    );
    assert!(pool.was_called());
}

#[test]
fn modulo_two() {
    let watcher = Watcher::new();
    let ring = Ring::with_options(2, 32, 1 << 18, watcher.options());
    let (a, b) = (&binary::bits(1 << 17, 1)[..], &binary::bits(1 << 16, 2)[..]);
    let f = &binary::sparse(&[19937, 881, 0])[..];
    let calls = [
        ring.call("mul").output(1 << 18).inputs(&[a, b]).scratch(&[a.len(), b.len()]),
        ring.call("inv_series").output(a.len()).inputs(&[a]).scratch(&[a.len()]),
        ring.call("rem").output(b.len()).inputs(&[a, b]).scratch(&[a.len(), b.len()]),
        ring.call("gcd").output(b.len()).inputs(&[a, b]).scratch(&[a.len(), b.len()]),
        ring.call("is_irreducible").flag().inputs(&[f]).scratch(&[f.len()]),
    ];
    for call in calls {
        let (result, polls) = watcher.interrupt("modulo 2", &fails(Error::Interrupted), || call.all());
        assert!(result.is_ok() && polls > 0);
    }
}

#[test]
fn logarithms_objects_and_integers() {
    let watcher = Watcher::new();
    let ring = Ring::with_options(1000000007, 32, 1 << 16, watcher.options());
    let logarithm = || ring.run("discrete_log", 1, &[&[ring.naive.pow(5, 400_000_001)]], &[5], &[1]);
    let (result, polls) = watcher.interrupt("discrete_log", &fails(Error::Interrupted), logarithm);
    assert!(result == Ok(vec![400_000_001]) && polls > 0);

    let terms = random(1000000007, 1 << 15, 1);
    for (kind, more) in [("tree", &[][..]), ("divisor", &[]), ("multiplier", &[1 << 15])] {
        let (result, polls) = watcher
            .interrupt(kind, &fails(Error::Interrupted), || ring.prepare(kind, &terms, more).map(drop));
        assert!(result.is_ok() && polls > 0);
    }

    let ask = || watcher.ask() != 0;
    let limbs = random(u64::MAX, 10_000, 1);
    for limit in [0, 1, 100_000] {
        let options = Options::new().scratch_limit(limit).interrupted(&ask);
        let (result, polls) =
            watcher.interrupt("int_mul", &Err(Error::Interrupted), || product_with(&options, &limbs, &limbs));
        assert!(result == product_with(&Options::new(), &limbs, &limbs) && polls > 0);
        for case in [Case::dense([1500, 1000], 2), Case::dense([12, 10], 300)] {
            let (result, polls) =
                watcher.interrupt("int_poly_mul", &Err(Error::Interrupted), || case.run(&options));
            assert!(result == case.run(&Options::new()) && (polls > 0 || limit == 0));
        }
    }
}

#[test]
fn domains() {
    let (watcher, n) = (Watcher::new(), 1 << 17);
    let ring = Ring::with_options(998244353, 32, n, watcher.options());
    let coset = [ring.call("root_of_unity").word().scalars(&[n as u64]).one().unwrap()[0], 3];
    let (built, polls) =
        watcher.interrupt("domain_init", &fails(Error::Interrupted), || ring.domain(n, coset).map(drop));
    assert!(built.is_ok() && polls > 0);
    let (domain, data) = (ring.domain(n, coset).unwrap(), random(998244353, 3 * n, 1));
    for name in ["domain_evaluate", "domain_interpolate"] {
        let call = || ring.call(name).on(&domain).in_place(&data).scratch(&[n, 3]).one();
        let first = call();
        let (result, polls) = watcher.interrupt(name, &fails(Error::Interrupted), call);
        assert!(result.is_ok() && result == first && polls > 3);
    }
}

#[test]
fn long_lists_of_roots_and_of_candidates() {
    let watcher = Watcher::new();
    let ring = Ring::with_options(1 << 32, 64, 1 << 16, watcher.options());
    let listing = ring.call("roots_composite").output(1 << 16).count().inputs(&[&[0, 0, 1]]).scratch(&[3]);
    let (result, polls) = watcher.interrupt("roots_composite", &fails(Error::Interrupted), || listing.all());
    assert!(result.unwrap()[0].iter().copied().eq((0..1 << 16).map(|index| index << 16)) && polls > 0);

    // Every candidate before the last has a root, so none reaches a test.
    let ring = Ring::with_options(257, 32, 258, watcher.options());
    let search = || ring.run("find_irreducible", 258, &[], &[], &[258]);
    let (result, polls) = watcher.interrupt("find_irreducible", &fails(Error::Interrupted), search);
    assert!(result.is_ok() && polls > 10);
}
