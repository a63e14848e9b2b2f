//! Rings with the host's threads give what plain rings give, which the other tests hold against oracles.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use zpx::{Backend, Error, IntRing, Pool};

use crate::harness::Poly;
use crate::harness::call::{HostPool, Ring, Status, backends, least_bits};
use crate::harness::naive::Naive;
use crate::harness::source::{Source, least_fields};
use crate::integers::product;

/// How a pool goes through its tasks. The last two break the contract.
#[derive(Clone, Copy, Debug)]
enum Manner {
    InOrder,
    Backwards,
    AllAtOnce,
    Twice,
    Never,
}

pub struct Scripted {
    manner: Manner,
    threads: usize,
    calls: AtomicUsize,
    most_tasks: AtomicUsize,
    running: AtomicUsize,
}

impl Scripted {
    pub fn new(case: usize) -> Self {
        use Manner::*;
        let (manner, threads) =
            ([Backwards, AllAtOnce, InOrder, Twice, Never][case % 5], [2, 16, 3, 1000][case % 4]);
        Self { manner, threads, calls: 0.into(), most_tasks: 0.into(), running: 0.into() }
    }

    pub fn was_called(&self) -> bool {
        self.calls.load(Relaxed) > 0
    }
}

impl Pool for Scripted {
    fn threads(&self) -> usize {
        self.threads
    }

    fn run(&self, count: usize, task: &(dyn Fn(usize) + Sync)) {
        assert_eq!(self.running.fetch_add(1, Relaxed), 0, "a task called the pool");
        self.calls.fetch_add(1, Relaxed);
        self.most_tasks.fetch_max(count, Relaxed);
        match self.manner {
            Manner::InOrder => (0..count).for_each(task),
            Manner::Backwards => (0..count).rev().for_each(task),
            Manner::AllAtOnce => std::thread::scope(|scope| {
                for first in 0..5 {
                    scope.spawn(move || (first..count).step_by(5).for_each(task));
                }
            }),
            Manner::Twice => (0..count + 40).chain(0..count).for_each(task),
            Manner::Never => {}
        }
        self.running.fetch_sub(1, Relaxed);
    }
}

pub fn for_c(pool: &Scripted) -> HostPool {
    extern "C" fn run(pool: &Scripted, count: usize, task: extern "C" fn(usize, usize), data: usize) {
        pool.run(count, &|index| task(data, index));
    }
    HostPool([run as *const () as usize, std::ptr::from_ref(pool).expose_provenance(), pool.threads()])
}

/// No term is zero.
pub fn random(naive: impl Into<Naive>, len: usize, seed: u64) -> Poly {
    let mut source = Source { script: &[], state: seed, naive: naive.into(), longest: 0 };
    (0..len).map(|_| 1 + source.bits() % source.naive.largest).collect()
}

/// One call through each shared place: whole, middle, cyclic and kept products, and the three walks of a tree.
fn answers(ring: &Ring, n: usize) -> Vec<Result<Vec<Poly>, Status>> {
    let (mut a, b) = (random(ring.naive, n, 1), random(ring.naive, n, 2));
    a[0] = 1;
    let (points, short): (Poly, _) = ((0..n as u64).collect(), &b[..n / 9]);
    let call = |name, len, inputs: &[&[u64]], lengths: &[usize]| {
        ring.call(name).output(len).inputs(inputs).scratch(lengths).all()
    };
    let (divisor, tree) =
        (ring.prepare("divisor", &b, &[]).unwrap(), ring.prepare("tree", &points, &[]).unwrap());
    vec![
        call("mul", 2 * n, &[&a, &b], &[n, n]),
        call("mul", 2 * n, &[&a, &a], &[n, n]),
        call("mul", 2 * n, &[&a, short], &[n, short.len()]),
        call("mul_negacyclic", n, &[&a, &b], &[n]),
        call("inv_series", n, &[&a], &[n]),
        call("sqrt_series", n, &[&a], &[n]),
        call("rem", n, &[&[&a[..], &a].concat(), &b], &[2 * n, n]),
        call("from_roots", n + 1, &[&points], &[n]),
        ring.call("divisor_mul_mod").on(&divisor).output(n).inputs(&[&a, short]).scratch(&[n, n, n]).all(),
        ring.call("tree_evaluate").on(&tree).output(n).inputs(&[&a]).scratch(&[n, n]).all(),
        ring.call("tree_interpolate").on(&tree).output(n).inputs(&[&a, &b]).scratch(&[n]).all(),
    ]
}

/// Runs `calls` on a plain ring and on one with a pool, and says how the pool was used.
fn compare<T: PartialEq>(
    case: usize,
    (naive, backend): (impl Into<Naive>, Backend),
    max_len: usize,
    calls: impl Fn(&Ring) -> T,
) -> Scripted {
    let (naive, pool) = (naive.into(), Scripted::new(case));
    let bits = if case.is_multiple_of(3) { 64 } else { least_bits(naive) };
    let pooled = Ring::with_pool(naive, bits, backend, max_len, Some(for_c(&pool)));
    let same = calls(&pooled) == calls(&Ring::new(naive, bits, backend, max_len));
    assert!(same, "over {naive:?} up to {max_len} terms on {backend:?}, {:?}", pool.manner);
    pool
}

#[test]
fn long_calls_share_their_work() {
    let cases = [
        (998244353, 1 << 17),
        (2013265921, 73000),
        (1000000007, 21000),
        (4293918721, 1 << 16),
        (1108307720798209, 1 << 16),
        (4179340454199820289, 45000),
        (18446744069414584321, 32769),
        (u64::MAX - 58, 13000),
        (u64::MAX, 8192),
    ];
    for (case, (modulus, len)) in cases.into_iter().enumerate() {
        // A slow backend takes every third case.
        for (index, backend) in
            backends().into_iter().enumerate().filter(|&(index, _)| index == 0 || case % 3 == index)
        {
            let pool = compare(case + index, (modulus, backend), 2 * len, |ring| {
                let answers = answers(ring, len);
                assert!(modulus == u64::MAX || answers.iter().all(Result::is_ok));
                answers
            });
            assert!(pool.most_tasks.into_inner() >= 16);
        }
    }
}

#[test]
fn over_fields() {
    let fields = least_fields(&[(2, 16), (65521, 2), (2, 64), (3, 10), (4294967291, 2)]);
    for (case, (field, len)) in fields.into_iter().zip([9000, 8193, 4096, 4200, 5000]).enumerate() {
        let pool = compare(case, (field, Backend::Auto), 2 * len, |ring| {
            let answers = answers(ring, len);
            // Characteristic 2 refuses the square root.
            assert_eq!(
                answers.iter().filter(|answer| answer.is_err()).count(),
                usize::from(field.modulus == 2)
            );
            answers
        });
        assert!(pool.was_called(), "{field:?}");
    }
}

#[test]
fn trees_of_any_size_and_factoring() {
    for (case, len) in [4096, 4097, 4200, 5000, 6144, 7681, 8191, 8193].into_iter().enumerate() {
        let modulus = [998244353, 65521, u64::MAX - 58][case % 3];
        assert!(
            compare(case, (modulus, Backend::Auto), 2 * len, |ring| answers(ring, len)).calls.into_inner()
                > 0
        );
    }
    for (case, modulus) in [998244353, u64::MAX - 58].into_iter().enumerate() {
        let f = random(modulus, 1100, 3);
        let factored = compare(case, (modulus, Backend::Auto), 2200, |ring| {
            crate::checks::factor::list(ring, "factor", &f).unwrap()
        });
        assert!(factored.calls.into_inner() > 0);
    }
}

#[test]
fn the_half_gcd_shares_its_matrix_products() {
    for (case, (modulus, len)) in
        [(u64::MAX - 58, 20_000), (1108307720798209, 40_000)].into_iter().enumerate()
    {
        let (a, b) = (random(modulus, len, 1), random(modulus, len - 1, 2));
        let pool = compare(case, (modulus, Backend::Auto), 2 * len, |ring| {
            let call = ring.call("xgcd").output(len).output(len).output(len);
            call.inputs(&[&a, &b]).scratch(&[len, len]).all().unwrap()
        });
        assert!(pool.calls.into_inner() > 0);
    }
}

#[test]
fn short_calls_stay_on_their_thread() {
    assert_eq!(
        compare(1, (u64::MAX - 58, Backend::Auto), 2000, |ring| answers(ring, 1000)).calls.into_inner(),
        0
    );
}

#[test]
fn an_unreduced_term_is_found_in_any_task() {
    let len = 150_001;
    for place in [0, len / 16, len / 16 + 1, len / 2, len - 1] {
        let mut a = vec![1; len];
        a[place] = u64::MAX;
        compare(0, (u64::MAX - 58, Backend::Auto), len, |ring| {
            assert_eq!(ring.run("inv_series", len, &[&a], &[], &[len]), Err(Error::Unreduced as Status));
        });
    }
}

#[test]
fn carries_cross_the_tasks() {
    let shapes = [(8192, 8192), (9000, 5000), (60000, 1500), (4100, 4097), (8192, 8193)];
    for (case, (a_len, b_len)) in shapes.into_iter().enumerate() {
        for (a, b) in [
            (vec![u64::MAX; a_len], vec![u64::MAX; b_len]),
            (random(u64::MAX, a_len, 4), random(u64::MAX, b_len, 5)),
        ] {
            let (pool, len) = (Scripted::new(case), a_len + b_len);
            let (mut tables, mut out) = (vec![0; IntRing::bytes(len)], vec![7; len]);
            let ring = IntRing::init_with_pool(len, Backend::Auto, &pool, &mut tables).unwrap();
            ring.mul(&mut out, &a, &b, &mut vec![0xFB; ring.mul_scratch(a_len, b_len)]).unwrap();
            assert!(
                out == product(Backend::Auto, &a, &b) && pool.calls.load(Relaxed) > 0,
                "{a_len} by {b_len} limbs"
            );
        }
    }
}

#[test]
fn rings_keep_their_auto_traits() {
    fn shared<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe>() {}
    let _ = [shared::<zpx::Ring<'_, u32>>, shared::<IntRing<'_>>, shared::<zpx::Tree<'_, u64>>];
    let (pool, mut tables) =
        (Scripted { threads: 1, ..Scripted::new(0) }, vec![0; zpx::Ring::bytes(7u32, 1 << 16)]);
    let with_one_thread =
        zpx::Ring::init_with_pool(7u32, 1 << 16, Backend::Auto, &pool, &mut tables).unwrap();
    assert!(
        with_one_thread.from_roots_scratch(1 << 15)
            == Ring::new(7, 32, Backend::Auto, 1 << 16).query("from_roots_scratch", &[1 << 15])
    );
}
