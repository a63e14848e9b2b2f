//! Writes the lists of names that the tests include.

use super::api::{Function, Topic};
use super::names;
use super::objects::{ON_MATRICES, RING};

const NOTICE: &str = "Generated from the Rust source: run `make header` instead of editing it.";

/// The functions that exist in both widths.
fn generic_functions(topics: &[Topic]) -> impl Iterator<Item = &Function> {
    topics.iter().flat_map(|topic| &topic.functions).filter(|function| !function.exists_in(None))
}

/// c_tests/queries.h.
pub fn queries(topics: &[Topic]) -> String {
    let row = |query: &Function, bound: &str| -> String {
        format!(
            " \\\n    ROW({}, {}, {})",
            names::unprefixed(query),
            bound.to_uppercase(),
            query.parameters.len()
        )
    };
    let is_ring_query =
        |function: &&Function| -> bool { function.is_query() && function.owner == Some(&RING) };
    let (mut rows, mut least_rows) = (String::new(), String::new());
    for query in generic_functions(topics).filter(is_ring_query) {
        let name = names::unprefixed(query);
        if name == "domain_bytes" || ON_MATRICES.iter().any(|function| name.starts_with(function)) {
            continue;
        }
        rows += &row(query, &name);
        if let Some(operation) = name.strip_suffix("_scratch") {
            least_rows += &row(query, &format!("{operation}_least_scratch"));
        }
    }
    let summary = "Every size query on a ring's lengths alone: ROW(query, macro, number of lengths).";
    let least_summary = "The scratch queries again, with their macros for a scratch limit of 1.";
    format!(
        "/* {summary}\n * {NOTICE} */\n#define QUERIES(ROW){rows}\n\n\
         /* {least_summary} */\n#define LEAST_QUERIES(ROW){least_rows}\n"
    )
}

/// tests/suite/harness/symbols.rs.
pub fn symbols(topics: &[Topic]) -> String {
    let rows: String =
        generic_functions(topics).map(|function| format!("    {}\n", names::unprefixed(function))).collect();
    let summary = "Every C function that exists in both widths, without its prefix.";
    format!("// {summary}\n// {NOTICE}\nsymbols! {{\n{rows}}}\n")
}
