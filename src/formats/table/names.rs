//! The words of a heading, which is handed over in lower case.

/// The runs of Latin letters in a heading: `shear (kn)` has `shear` and `kn`.
pub(crate) fn words(heading: &str) -> impl Iterator<Item = &str> {
    heading.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| !word.is_empty())
}

/// Whether a heading holds one of the names. Latin names must be whole words, and those of one or two letters, which
/// could be units, must come first.
pub(crate) fn is_named(heading: &str, names: &[&str]) -> bool {
    names.iter().any(|name| holds(heading, name))
}

/// Like [`is_named`], for names parted by `|`.
pub(crate) fn says(heading: &str, names: &str) -> bool {
    names.split('|').any(|name| holds(heading, name))
}

/// Whether a word is one of the names, which are parted by `|`.
pub(crate) fn is_one_of(word: &str, names: &str) -> bool {
    names.split('|').any(|name| name == word)
}

fn holds(heading: &str, name: &str) -> bool {
    match name.len() {
        _ if !name.bytes().all(|byte| byte.is_ascii_alphabetic()) => heading.contains(name),
        1 | 2 => heading.starts_with(name) && words(heading).next() == Some(name),
        _ => words(heading).any(|word| word == name),
    }
}

/// A total over this row and others, which must never pass for the row's own value.
pub(crate) fn is_running_total(heading: &str) -> bool {
    // YJK's `%(sum)` heads a mode's own ratio, with the sum in brackets after it.
    says(heading, "累|σ|∑|以上|上部|上方|之和|总和|above|cumulative|cumulated|accumulated|cum|cumul|running|supported")
        || words(&heading.replace("%(sum)", "").replace("%)(sum)", "")).any(|word| word.starts_with("sum"))
}

/// A figure that is worked out from a quantity and named after it, such as 刚度比 or `Mass centre`.
pub(crate) fn is_derived(heading: &str) -> bool {
    let name = heading.split('(').next().unwrap_or("");
    says(
        name,
        "比|率|系数|位移|面积|质心|中心|惯|ratio|coefficient|factor|drift|displacement|area|center|centre|inertia",
    )
}
