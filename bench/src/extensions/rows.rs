//! The rows for extension fields: zpx beside the fastest of FLINT's and NTL's types.

use std::cell::{LazyCell, RefCell};

use super::field::Field;
use super::inputs::dense;
use super::peers::{FQ_NMOD, FQ_ZECH, Job, Library, NTL};
use crate::problem::{Problem, largest_element};
use crate::table::{Table, Target, ours, print_mean, print_row};
use crate::timing::{print_details, race_briefly};

/// Each one's characteristic and degree.
const FIELDS: [(u64, usize); 8] =
    [(2, 8), (2, 16), (2, 32), (2, 64), (3, 10), (7, 22), (65521, 4), (4294967291, 2)];

/// Each one's lengths, and the target for its mean over all fields.
const OPERATIONS: [(&str, [usize; 4], f64); 7] = [
    ("mul", [64, 400, 2500, 16384], 2.0),
    ("inv_series", [64, 320, 1600, 8192], 3.0),
    ("divrem", [64, 320, 1600, 8192], 3.0),
    ("gcd", [64, 256, 1024, 4096], 4.0),
    ("evaluate", [64, 256, 1024, 4096], 4.0),
    ("roots", [100, 170, 300, 500], 3.0),
    ("factor", [100, 170, 300, 500], 3.0),
];

/// The target for a field's mean over all operations.
const FIELD_TARGET: f64 = 1.5;

/// Up to this many elements, a field has Conway's polynomial, and `fq_zech` takes part.
const MOST_TABULATED: u64 = 1 << 20;

/// A peer leaves a row once it takes this long, and this many times the fastest peer's time.
const SLOW_SECONDS: f64 = 0.03;
const FAR_BEHIND: f64 = 3.0;

struct Peer {
    name: &'static str,
    library: &'static Library,
    method: &'static str,
}

fn peers(operation: &'static str, is_tabulated: bool) -> Vec<Peer> {
    let libraries = [("fq_nmod", &FQ_NMOD), ("NTL", &NTL)].into_iter();
    let methods = [Some(operation), (operation == "evaluate").then_some("evaluate_by_horner")];
    libraries
        .chain(is_tabulated.then_some(("fq_zech", &FQ_ZECH)))
        .flat_map(|(name, library)| {
            methods.into_iter().flatten().map(move |method| Peer { name, library, method })
        })
        .collect()
}

/// The fastest peer's time over zpx's. It removes the peers that are not worth trying at a greater length.
fn against_fastest(problem: &Problem, peers: &mut Vec<Peer>) -> f64 {
    let mut jobs = Vec::new();
    peers.retain(|peer| Job::new(peer.library, peer.method, problem).map(|job| jobs.push(job)).is_some());
    let mut zpx = ours(problem);
    let found = zpx(true);
    let times = race_briefly(1 + jobs.len(), |index| match index {
        0 => drop(zpx(false)),
        _ => jobs[index - 1].run(),
    });
    let (own_time, peer_times) = (times[0], &times[1..]);
    let Problem { operation, modulus, defining, a, .. } = problem;
    let cell = format!("{modulus}^{} {operation} of {} terms", defining.len() - 1, a.len());
    let mut details = format!("{cell}, in µs: zpx {:.1}", own_time * 1e6);
    for ((peer, job), time) in peers.iter().zip(&jobs).zip(peer_times) {
        assert!(job.outputs() == found, "{cell}: zpx and {}'s {} disagree", peer.name, peer.method);
        details += &format!(", {} {} {:.1}", peer.name, peer.method, time * 1e6);
    }
    print_details(&details);
    let fastest = peer_times.iter().copied().fold(f64::INFINITY, f64::min);
    let mut stays = peer_times.iter().map(|&time| time < SLOW_SECONDS || time < FAR_BEHIND * fastest);
    peers.retain(|_| stays.next() == Some(true));
    fastest / own_time
}

impl Table<'_> {
    /// A row for each field and operation, and then the means of the rows that the filters chose.
    pub fn extensions(&self) {
        let mut by_operation = OPERATIONS.map(|_| Vec::new());
        let mut by_field = FIELDS.map(|_| Vec::new());
        for ((prime, degree), of_field) in FIELDS.into_iter().zip(&mut by_field) {
            let is_tabulated = largest_element(prime, degree) < MOST_TABULATED;
            let field = LazyCell::new(|| {
                if is_tabulated { Field::conway(prime, degree) } else { Field::sparsest(prime, degree) }
            });
            for ((operation, sizes, _), of_operation) in OPERATIONS.into_iter().zip(&mut by_operation) {
                let name = format!("extensions {prime}^{degree} {operation}");
                let peers = RefCell::new(peers(operation, is_tabulated));
                let figures = self.figures(&name, &sizes, |_, len| {
                    against_fastest(&dense(operation, &field, len), &mut peers.borrow_mut())
                });
                print_row(&name, Target::None, &figures);
                of_field.extend_from_slice(&figures);
                of_operation.extend_from_slice(&figures);
            }
        }
        for ((operation, _, target), figures) in OPERATIONS.into_iter().zip(by_operation) {
            print_mean(&format!("extensions {operation}"), target, &figures);
        }
        for ((prime, degree), figures) in FIELDS.into_iter().zip(by_field) {
            print_mean(&format!("extensions {prime}^{degree}"), FIELD_TARGET, &figures);
        }
    }
}
