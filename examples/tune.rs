//! Measures the table in src/ring/thresholds.rs: `make tune`. For each threshold it prints every candidate's time,
//! summed over lengths around the crossover, relative to the best. Then it prints the row.

#[cfg(zpx_tune)]
fn main() {
    tune::polynomials();
    tune::integers();
}

#[cfg(not(zpx_tune))]
fn main() {
    eprintln!("Run `make tune`, which builds zpx with adjustable thresholds.");
}

#[cfg(zpx_tune)]
mod tune {
    use std::time::Instant;

    use zpx::{Backend, IntRing, Result, Ring, Thresholds};

    const MAX_LEN: usize = 1 << 15;
    const ROUNDS: usize = 41;
    /// In the order of the table's rows. The last two need a processor with AVX-512 IFMA.
    const RINGS: [(u64, Backend); 12] = [
        (998244353, Backend::Portable),
        (1000000007, Backend::Portable),
        (998244353, Backend::Auto),
        (1000000007, Backend::Auto),
        (2113929217, Backend::Auto),
        (4294967291, Backend::Auto),
        (1108307720798209, Backend::Auto),
        (1125899906842597, Backend::Auto),
        (4179340454199820289, PLAIN),
        (u64::MAX - 58, PLAIN),
        (4179340454199820289, Backend::Auto),
        (u64::MAX - 58, Backend::Auto),
    ];
    const PLAIN: Backend = if cfg!(target_arch = "x86_64") { Backend::Avx2 } else { Backend::Auto };

    struct Knob {
        name: &'static str,
        field: fn(&mut Thresholds) -> &mut usize,
        candidates: &'static [usize],
        lengths: &'static [usize],
        operation: Operation,
    }
    /// Takes the output, inputs that start with 1 and with 0, and the scratch. The arrays have one length.
    type Operation = fn(&Ring<'_, u64>, &mut [u64], &[u64], &[u64], &mut [u8]) -> Result<()>;

    macro_rules! knobs {
        ($($field:ident: $candidates:expr, at $lengths:expr, $operation:expr;)*) => {
            &[$(Knob {
                name: stringify!($field),
                field: |thresholds| &mut thresholds.$field,
                candidates: &$candidates,
                lengths: &$lengths,
                operation: $operation,
            }),*]
        };
    }

    /// In the order of the table's columns.
    const KNOBS: &[Knob] = knobs! {
        few_products: [1, 12, 24, 48, 96, 192], at [3, 5, 7, 9, 11, 15],
            |ring, out, a, b, scratch| ring.mul(out, &a[..a.len() / 2 + 1], &b[..a.len() / 2 + 1], scratch);
        schoolbook: [8, 12, 16, 24, 32, 48, 64, 80, 96, 128], at [40, 56, 64, 80, 112, 128, 160, 224, 256, 320, 450, 640],
            |ring, out, a, b, scratch| ring.mul(out, &a[..a.len() / 2], &b[..a.len() / 2], scratch);
        unbalanced: [4, 6, 8, 12, 16, 24, 32, 64], at [4000, 5500, 7500, 11000, 15000, 22000, 30000],
            |ring, out, a, b, scratch| ring.mul(out, &a[500..], &b[..500], scratch);
        recurrence: [16, 24, 32, 48, 64, 96], at [20, 28, 40, 56, 80, 112],
            |ring, out, _, b, scratch| ring.exp_series(out, b, scratch);
        newton: [16, 32, 64, 128, 256, 512], at [19, 24, 32, 40, 64, 80, 128, 160, 256, 400],
            |ring, out, a, _, scratch| ring.inv_series(out, a, scratch);
        sqrt: [32, 48, 64, 96, 128, 192, 256, 512, 1024], at [40, 64, 72, 100, 140, 200, 280, 400, 560, 800],
            |ring, out, a, _, scratch| ring.sqrt_series(out, a, scratch);
        long_division: [16, 32, 64, 96, 128, 192, 256, 512], at [48, 100, 160, 220, 320, 450, 800],
            |ring, out, a, b, scratch| ring.rem(out, b, &a[..a.len() / 2], scratch);
        exp: [32, 64, 128, 256, 512, 1024, 2048], at [48, 100, 200, 400, 800, 1600],
            |ring, out, _, b, scratch| ring.exp_series(out, b, scratch);
        composition: [4, 8, 12, 16, 24, 32], at [40, 64, 100, 160, 256],
            |ring, out, a, b, scratch| ring.compose_series(out, a, b, scratch);
        reversion: [32, 64, 96, 128, 192, 256], at [48, 80, 112, 160, 224],
            |ring, out, _, b, scratch| ring.revert_series(out, b, scratch);
        shift: [8, 16, 32], at [10, 14, 20, 28],
            |ring, out, a, _, scratch| ring.taylor_shift(out, a, 5, scratch);
        leaf: [16, 32], at [500, 1024],
            |ring, out, a, b, scratch| ring.interpolate(out, a, b, scratch);
        node: [8, 12, 16, 32, 64], at [500, 1024],
            |ring, out, a, b, scratch| ring.interpolate(out, a, b, scratch);
        horner: [64, 96, 128, 192, 256, 384, 512, 768, 1024], at [80, 112, 160, 224, 320, 450, 640, 900],
            |ring, out, a, b, scratch| ring.evaluate(out, a, b, scratch);
        half_gcd: [16, 32, 64, 128, 256], at [3000, 4000],
            |ring, out, a, b, scratch| ring.gcd(out, a, b, scratch);
        gcd: [64, 128, 256, 512, 1024, 2048], at [100, 200, 400, 800, 1600],
            |ring, out, a, b, scratch| ring.gcd(out, a, b, scratch);
    };

    /// Prints the cost of each candidate and returns the best. `run` takes a candidate and a length.
    /// The machine's speed drifts, so a cost is the median over rounds of a time relative to its round.
    fn choose(
        name: &str,
        candidates: &[usize],
        lengths: &[usize],
        mut run: impl FnMut(usize, usize),
    ) -> usize {
        let mut costs = vec![0.0; candidates.len()];
        for &len in lengths {
            let mut samples = vec![Vec::new(); candidates.len()];
            for _ in 0..ROUNDS {
                let time = |&candidate: &usize| {
                    run(candidate, len);
                    let start = Instant::now();
                    (0..=500 / len).for_each(|_| run(candidate, len));
                    start.elapsed().as_secs_f64().ln()
                };
                let times: Vec<f64> = candidates.iter().map(time).collect();
                let mean = times.iter().sum::<f64>() / times.len() as f64;
                samples.iter_mut().zip(times).for_each(|(samples, time)| samples.push(time - mean));
            }
            for (cost, mut samples) in costs.iter_mut().zip(samples) {
                samples.sort_by(f64::total_cmp);
                *cost += samples[ROUNDS / 2] / lengths.len() as f64;
            }
        }
        let best = (0..costs.len()).min_by(|&a, &b| costs[a].total_cmp(&costs[b])).unwrap_or(0);
        print!("  {name:<13} {:>4} ", candidates[best]);
        for (value, cost) in candidates.iter().zip(&costs) {
            print!("  {value}: {:.2}", (cost - costs[best]).exp());
        }
        println!();
        candidates[best]
    }

    fn scrambled(modulus: u64) -> Vec<u64> {
        let term = |index: u64| index.wrapping_mul(index + 0x9E37_79B9_7F4A_7C15).rotate_left(29) % modulus;
        (0..2 * MAX_LEN as u64).map(term).collect()
    }

    pub fn polynomials() {
        for (modulus, backend) in RINGS {
            let mut tables = vec![0; Ring::bytes(modulus, MAX_LEN)];
            let mut ring =
                Ring::init_with_backend(modulus, MAX_LEN, backend, &mut tables).expect("a valid ring");
            let (mut terms, mut out, mut scratch) =
                (scrambled(modulus), vec![0; MAX_LEN], vec![0; ring.crt_scratch(MAX_LEN)]);
            terms[MAX_LEN] = 1;
            println!("Modulo {modulus}, backend {backend:?}");
            let tune = |knob: &Knob| {
                let best = choose(knob.name, knob.candidates, knob.lengths, |candidate, len| {
                    ring.adjust(|thresholds| *(knob.field)(thresholds) = candidate);
                    (knob.operation)(
                        &ring,
                        &mut out[..len],
                        &terms[MAX_LEN..][..len],
                        &terms[..len],
                        &mut scratch,
                    )
                    .expect("valid input");
                });
                ring.adjust(|thresholds| *(knob.field)(thresholds) = best);
                best
            };
            println!("    {:?},", KNOBS.iter().map(tune).collect::<Vec<usize>>());
        }
    }

    pub fn integers() {
        let (terms, mut out) = (scrambled(u64::MAX), vec![0; MAX_LEN]);
        for backend in [Backend::Portable, Backend::Auto] {
            let mut tables = vec![0; IntRing::bytes(MAX_LEN)];
            let mut ring = IntRing::init_with_backend(MAX_LEN, backend, &mut tables).expect("a valid ring");
            let mut scratch = vec![0; ring.mul_scratch(MAX_LEN / 2, MAX_LEN / 2)];
            println!("Integers, backend {backend:?}");
            let (candidates, lengths) =
                ([12, 16, 24, 32, 48, 64, 96, 128, 192], [28, 40, 56, 80, 112, 160, 224, 320]);
            choose("schoolbook", &candidates, &lengths, |candidate, len| {
                ring.set_schoolbook(candidate);
                ring.mul(&mut out[..2 * len], &terms[1..=len], &terms[MAX_LEN..][..len], &mut scratch)
                    .expect("valid input");
            });
        }
    }
}
