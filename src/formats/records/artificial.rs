//! The marks by which a motion that was made, or matched to a spectrum, is told from a real record.

use super::scan::clipped;
use super::spelling::{ends_with_latin, past, short_of, skip, skip_back, starts_with_digit, starts_with_latin};

const WORDS: [&str; 12] = [
    "artificial",
    "synthetic",
    "synthesi",
    "simulated",
    "matched",
    "simqke",
    "rspmatch",
    "人工",
    "人造",
    "合成波",
    "合成地震",
    "拟合波",
];
const DIGITS: &str = "0123456789";

/// Whether a line of a header marks the motion as artificial.
pub(super) fn is_marked(line: &str) -> bool {
    let line = clipped(line, 400).to_lowercase();
    let affirms = |(at, word): (usize, &str)| {
        let (lead, rest) = (&line[..at], skip(&line[at + word.len()..], " :=_-波"));
        let denied = short_of(skip_back(lead, " -_"), &["not", "non", "un", "mis", "非", "不是"])
            .is_some_and(|before| !ends_with_latin(before))
            || past(rest, &["false", "no", "否"]).is_some_and(|rest| rest.trim().is_empty());
        // Made ground, and work by hand, are no made motion.
        let of_something_else = past(rest, &["fill", "island", "填", "岛", "数字化", "校", "处理"]).is_some();
        !denied && !of_something_else
    };
    // The exports of version 0.1 have no mark but their titles.
    let own_title = line.split_once("zhenpu ").is_some_and(|(_, title)| is_own_name(title));
    own_title
        || library_names(&line).any(|end| end.starts_with("tg"))
        || WORDS.iter().flat_map(|word| line.match_indices(word)).any(affirms)
}

/// Whether the name of a file or a column marks the motion as artificial.
pub(super) fn is_named_so(name: &str) -> bool {
    let lower = clipped(name, 400).to_lowercase();
    is_marked(name) || is_own_name(&lower) || library_names(&lower).any(|end| !starts_with_latin(end))
}

/// `AW42`, perhaps after its place in a selected set: `3-AW42`.
fn is_own_name(name: &str) -> bool {
    skip(name, "0123456789-").strip_prefix("aw").is_some_and(starts_with_digit)
}

/// What follows each `RH` and its number. In programs' libraries `RH1TG035` is artificial, and `TH1TG035` natural.
fn library_names(text: &str) -> impl Iterator<Item = &str> {
    text.match_indices("rh").filter_map(|(at, prefix)| {
        let rest = &text[at + prefix.len()..];
        let end = skip(rest, DIGITS);
        ((1..=3).contains(&(rest.len() - end.len())) && !ends_with_latin(&text[..at])).then_some(end)
    })
}
