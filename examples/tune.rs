//! Measures the crossovers and writes them to src/ring/thresholds.rs: `make tune`. Arguments pick some of its kinds.
//! For each threshold it prints every candidate's time, over lengths around the crossover, relative to the best.

#[cfg(zpx_tune)]
fn main() {
    let names: Vec<String> = std::env::args().skip(1).collect();
    let wanted = |name: &str| names.is_empty() || names.iter().any(|wanted| wanted == name);
    tune::polynomials(wanted);
    tune::integers(wanted);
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
    /// Each kind in the table's order, with its backend, and a modulus that transforms over one prime and one that needs three.
    const KINDS: [(&str, Backend, [u64; 2]); 9] = [
        ("PORTABLE", Backend::Portable, [998244353, 1000000007]),
        ("SMALL", PLAIN, [998244353, 1000000007]),
        ("NARROW", PLAIN, [2113929217, 4294967291]),
        ("FLOAT", PLAIN, [1108307720798209, 1125899906842597]),
        ("WIDE", PLAIN, [4179340454199820289, u64::MAX - 58]),
        ("SMALL_512", Backend::Auto, [998244353, 1000000007]),
        ("NARROW_512", Backend::Auto, [2113929217, 4294967291]),
        ("ONE_LIMB_512", Backend::Auto, [1108307720798209, 1125899906842597]),
        ("TWO_LIMBS_512", Backend::Auto, [4179340454199820289, u64::MAX - 58]),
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

    const KNOBS: &[Knob] = knobs! {
        schoolbook: [8, 12, 16, 24, 32, 48, 64, 80, 96, 128], at [40, 56, 64, 80, 112, 128, 160, 224, 256, 320, 450, 640],
            |ring, out, a, b, scratch| ring.mul(out, &a[..a.len() / 2], &b[..a.len() / 2], scratch);
        unbalanced: [4, 6, 8, 12, 16, 24, 32, 64], at [4000, 5500, 7500, 11000, 15000, 22000, 30000],
            |ring, out, a, b, scratch| ring.mul(out, &a[500..], &b[..500], scratch);
        recurrence: [16, 24, 32, 48, 64, 96], at [20, 28, 40, 56, 80, 112],
            |ring, out, _, b, scratch| ring.exp_series(out, b, scratch);
        newton: [16, 24, 32, 64, 128, 256, 512], at [19, 24, 32, 40, 64, 80, 128, 160, 256, 400],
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
        leaf: [16, 32, 64, 128], at [500, 1024],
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

    /// Replaces one number on the line that starts with `row`, unless it is in brackets.
    fn record(row: &str, column: usize, value: usize) {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/src/ring/thresholds.rs");
        let mut text = std::fs::read_to_string(path).expect("the source is readable");
        let mut end = text.find(row).expect("the row exists") + row.len();
        let mut digits = end..end;
        for _ in 0..=column {
            let start = end + text[end..].find(|c: char| c.is_ascii_digit()).expect("the cell exists");
            end = start + text[start..].find(|c: char| !c.is_ascii_digit()).expect("the cell ends");
            digits = start..end;
        }
        if !text[end..].starts_with(')') {
            // The columns stay aligned on the right.
            let start = text[..digits.start].trim_end_matches(' ').len();
            let width = end - start;
            text.replace_range(start..end, &format!("{value:>width$}"));
            std::fs::write(path, text).expect("the source is writable");
        }
    }

    fn has_ifma() -> bool {
        #[cfg(target_arch = "x86_64")]
        return is_x86_feature_detected!("avx512ifma");
        #[cfg(not(target_arch = "x86_64"))]
        false
    }

    pub fn polynomials(wanted: impl Fn(&str) -> bool) {
        for (kind, (name, backend, moduli)) in KINDS.into_iter().enumerate() {
            if wanted(name) && (has_ifma() || !name.ends_with("_512")) {
                tune_column(2 * kind, moduli[0], backend);
                tune_column(2 * kind + 1, moduli[1], backend);
            }
        }
    }

    fn tune_column(column: usize, modulus: u64, backend: Backend) {
        let mut tables = vec![0; Ring::bytes(modulus, MAX_LEN)];
        let mut ring = Ring::init_with_backend(modulus, MAX_LEN, backend, &mut tables).expect("a valid ring");
        let (mut terms, mut out, mut scratch) =
            (scrambled(modulus), vec![0; MAX_LEN], vec![0; ring.crt_scratch(MAX_LEN)]);
        terms[MAX_LEN] = 1;
        println!("Modulo {modulus}, backend {backend:?}");
        for knob in KNOBS {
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
            record(&format!("\n    {}:", knob.name), column, best);
        }
    }

    pub fn integers(wanted: impl Fn(&str) -> bool) {
        let (terms, mut out) = (scrambled(u64::MAX), vec![0; MAX_LEN]);
        let kinds = [("INTEGER_PORTABLE", Backend::Portable), ("INTEGER_VECTOR", PLAIN)];
        for (column, (_, backend)) in kinds.into_iter().enumerate().filter(|(_, (name, _))| wanted(name)) {
            let mut tables = vec![0; IntRing::bytes(MAX_LEN)];
            let mut ring = IntRing::init_with_backend(MAX_LEN, backend, &mut tables).expect("a valid ring");
            let mut scratch = vec![0; ring.mul_scratch(MAX_LEN / 2, MAX_LEN / 2)];
            println!("Integers, backend {backend:?}");
            let (candidates, lengths) =
                ([12, 16, 24, 32, 48, 64, 96, 128, 192], [28, 40, 56, 80, 112, 160, 224, 320]);
            let best = choose("schoolbook", &candidates, &lengths, |candidate, len| {
                ring.set_schoolbook(candidate);
                ring.mul(&mut out[..2 * len], &terms[1..=len], &terms[MAX_LEN..][..len], &mut scratch)
                    .expect("valid input");
            });
            record("INTEGER_SCHOOLBOOK: [usize; 2] =", column, best);
        }
    }
}
