//! Writes zpx.h, by filling in the names between `@` signs in `templates/zpx.h`.

mod constants;
mod declarations;
mod size_macros;

use std::path::Path;

use proc_macro2::TokenStream;

use self::declarations::Translator;
use super::api::{Topic, WIDTHS};
use super::capi;

/// The header. It keeps a working file in `folder`.
pub fn text(topics: &[Topic], folder: &Path) -> String {
    let translator = Translator::new(folder);
    let (mut contents, mut functions): (Vec<String>, Vec<String>) = (Vec::new(), Vec::new());
    for (title, wrappers) in sections(topics) {
        contents.push(format!(" *     {title}"));
        functions.push(format!("/* ==== {title} ==== */\n\n{}", translator.functions(wrappers)));
    }
    include_str!("../templates/zpx.h")
        .replace("@CONTENTS@", &contents.join("\n"))
        .replace("@TYPES@", &translator.types(capi::all(topics)))
        .replace("@FUNCTIONS@", &functions.join("\n\n"))
        .replace("@CONSTANTS@", &translator.constants(constants::codes()))
        .replace("@VERSION@", &constants::version())
        .replace("@SIZE_MACROS@", &size_macros::all())
}

/// Each section's title and its functions.
fn sections(topics: &[Topic]) -> impl Iterator<Item = (&str, TokenStream)> {
    let wrapped = topics.iter().map(|topic| {
        let wrappers = WIDTHS.into_iter().map(|width| capi::of_topic(topic, width, topics));
        (topic.title.trim_end_matches('.'), wrappers.collect())
    });
    wrapped.chain([("Messages and the version", capi::common_functions())])
}
