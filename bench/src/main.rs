//! Times zpx beside its peers in one process, and checks that the results agree.

mod differential;
mod domains;
mod extensions;
mod fields;
mod flint;
mod inputs;
mod irreducible;
mod long;
mod matrices;
mod memory;
mod peers;
#[cfg(feature = "peers")]
mod plonky3;
mod pools;
mod problem;
mod rows;
mod shapes;
mod sweep;
mod table;
mod threads;
mod timing;
mod zpx;

const USAGE: &str = "arguments: [WORD[,WORD]]... | times OPERATION MODULUS [LENGTH]... | memory OPERATION MODULUS LENGTH | differential CASES [residues | extensions]";

fn number<T: std::str::FromStr>(text: &str) -> T {
    text.parse().unwrap_or_else(|_| panic!("{USAGE}"))
}

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match &arguments[..] {
        [command, cases, rings @ ..] if command == "differential" => match rings {
            [] => {
                differential::run(number(cases));
                extensions::differential::run(number(cases));
            }
            [only] if only == "residues" => differential::run(number(cases)),
            [only] if only == "extensions" => extensions::differential::run(number(cases)),
            _ => panic!("{USAGE}"),
        },
        [command, operation, modulus, lens @ ..] if command == "times" => {
            let lens: Vec<usize> = lens.iter().map(|len| number(len)).collect();
            rows::print_times(operation.clone().leak(), number(modulus), &lens);
        }
        [command, operation, modulus, len] if command == "memory" => {
            memory::print_points(operation.clone().leak(), number(modulus), number(len));
        }
        filters => rows::print(filters),
    }
}
