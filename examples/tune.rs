//! Measures the table in src/thresholds.rs: `make tune`. For each threshold it prints every candidate's time,
//! summed over lengths around the crossover, relative to the best.

#[cfg(zpx_tune)]
fn main() {
    tune::print();
}

#[cfg(not(zpx_tune))]
fn main() {
    eprintln!("Run `make tune`, which builds zpx with adjustable thresholds.");
}

#[cfg(zpx_tune)]
mod tune {
    use std::time::Instant;

    use zpx::{Backend, Result, Ring, Thresholds};

    const MAX_LEN: usize = 1 << 13;
    /// In the order of the table's rows.
    const RINGS: [(u64, Backend); 8] = [
        (998244353, Backend::Auto),
        (1000000007, Backend::Auto),
        (1108307720798209, Backend::Auto),
        (1125899906842597, Backend::Auto),
        (4179340454199820289, Backend::Auto),
        (u64::MAX - 58, Backend::Auto),
        (998244353, Backend::Portable),
        (1000000007, Backend::Portable),
    ];

    struct Knob {
        name: &'static str,
        field: fn(&mut Thresholds) -> &mut usize,
        candidates: &'static [usize],
        lengths: &'static [usize],
        /// Takes the output, two inputs and the scratch.
        operation: Operation,
    }
    type Operation = fn(&Ring<'_, u64>, &mut [u64], &[u64], &[u64], &mut [u8]) -> Result<()>;

    const KNOBS: [Knob; 9] = [
        Knob {
            name: "schoolbook",
            field: |thresholds| &mut thresholds.schoolbook,
            candidates: &[8, 12, 16, 24, 32, 48, 64, 80, 96, 128],
            lengths: &[20, 28, 40, 56, 80, 112, 160, 224, 320],
            operation: |ring, out, a, b, scratch| ring.mul(&mut out[..2 * a.len()], a, b, scratch),
        },
        Knob {
            name: "newton",
            field: |thresholds| &mut thresholds.newton,
            candidates: &[8, 16, 32, 64, 128, 256, 512],
            lengths: &[12, 24, 48, 100, 200, 400],
            operation: |ring, out, a, _, scratch| ring.inv_series(&mut out[..a.len()], a, scratch),
        },
        Knob {
            name: "sqrt",
            field: |thresholds| &mut thresholds.sqrt,
            candidates: &[16, 32, 64, 128, 256, 512, 1024],
            lengths: &[24, 48, 100, 200, 400, 800],
            operation: |ring, out, a, _, scratch| ring.sqrt_series(&mut out[..a.len()], a, scratch),
        },
        Knob {
            name: "long_division",
            field: |thresholds| &mut thresholds.long_division,
            candidates: &[8, 16, 32, 64, 128, 256],
            lengths: &[24, 48, 100, 200, 400],
            operation: |ring, out, a, b, scratch| {
                ring.rem(&mut out[..a.len()], b, &a[..a.len() / 2], scratch)
            },
        },
        Knob {
            name: "exp",
            field: |thresholds| &mut thresholds.exp,
            candidates: &[32, 64, 128, 256, 512, 1024],
            lengths: &[48, 100, 200, 400, 800],
            operation: |ring, out, _, b, scratch| ring.exp_series(&mut out[..b.len()], b, scratch),
        },
        Knob {
            name: "leaf",
            field: |thresholds| &mut thresholds.leaf,
            candidates: &[16, 32],
            lengths: &[500, 1024],
            operation: |ring, out, a, b, scratch| ring.interpolate(&mut out[..a.len()], a, b, scratch),
        },
        Knob {
            name: "horner",
            field: |thresholds| &mut thresholds.horner,
            candidates: &[64, 96, 128, 192, 256, 384, 512, 768, 1024],
            lengths: &[80, 112, 160, 224, 320, 450, 640, 900],
            operation: |ring, out, a, b, scratch| ring.evaluate(&mut out[..a.len()], a, b, scratch),
        },
        Knob {
            name: "half_gcd",
            field: |thresholds| &mut thresholds.half_gcd,
            candidates: &[16, 32, 64, 128, 256],
            lengths: &[3000, 4000],
            operation: |ring, out, a, b, scratch| ring.gcd(&mut out[..a.len()], a, b, scratch),
        },
        Knob {
            name: "gcd",
            field: |thresholds| &mut thresholds.gcd,
            candidates: &[32, 64, 128, 256, 512, 1024, 2048],
            lengths: &[100, 200, 400, 800, 1600],
            operation: |ring, out, a, b, scratch| ring.gcd(&mut out[..a.len()], a, b, scratch),
        },
    ];

    /// The sum over the lengths of each candidate's logarithmic time, the best of interleaved rounds.
    fn costs(ring: &mut Ring<'_, u64>, knob: &Knob) -> Vec<f64> {
        let modulus = u128::from(ring.modulus());
        let scrambled = |index: u64| {
            (u128::from(index.wrapping_mul(index + 0x9E37_79B9_7F4A_7C15).rotate_left(29)) % modulus) as u64
        };
        let mut terms: Vec<u64> = (0..2 * MAX_LEN as u64).map(scrambled).collect();
        terms[MAX_LEN] = 1;
        let (mut out, mut scratch) = (vec![0; MAX_LEN], vec![0; ring.crt_scratch(MAX_LEN)]);
        let mut costs = vec![0.0; knob.candidates.len()];
        for &len in knob.lengths {
            let mut best = vec![f64::INFINITY; costs.len()];
            for _ in 0..25 {
                for (&candidate, best) in knob.candidates.iter().zip(&mut best) {
                    *(knob.field)(ring.thresholds_mut()) = candidate;
                    let start = Instant::now();
                    for _ in 0..1 + 1000 / len {
                        (knob.operation)(
                            ring,
                            &mut out,
                            &terms[MAX_LEN..][..len],
                            &terms[..len],
                            &mut scratch,
                        )
                        .expect("valid input");
                    }
                    *best = best.min(start.elapsed().as_secs_f64());
                }
            }
            costs
                .iter_mut()
                .zip(best)
                .for_each(|(cost, best)| *cost += best.ln() / knob.lengths.len() as f64);
        }
        costs
    }

    pub fn print() {
        for (modulus, backend) in RINGS {
            let mut tables = vec![0; Ring::bytes(modulus, MAX_LEN)];
            let mut ring =
                Ring::init_with_backend(modulus, MAX_LEN, backend, &mut tables).expect("a valid ring");
            println!("{ring:?}");
            for knob in &KNOBS {
                let costs = costs(&mut ring, knob);
                let best = (0..costs.len()).min_by(|&a, &b| costs[a].total_cmp(&costs[b])).unwrap_or(0);
                *(knob.field)(ring.thresholds_mut()) = knob.candidates[best];
                let all = knob
                    .candidates
                    .iter()
                    .zip(&costs)
                    .map(|(value, cost)| format!("{value}: {:.2}", (cost - costs[best]).exp()));
                println!(
                    "  {:<13} {:>4}   {}",
                    knob.name,
                    knob.candidates[best],
                    all.collect::<Vec<_>>().join("  ")
                );
            }
        }
    }
}
