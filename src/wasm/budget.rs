//! How much one argument may copy into the wasm. Every list and string is charged before it is copied.

use crate::{Result, limits};
use std::cell::Cell;

/// Several of the longest records.
pub const USUAL: usize = 128 << 20;
/// A history's 30 motions, each of the most samples.
pub const HISTORY: usize = 512 << 20;
/// A candidate's name, event and station, which a selection keeps for every record.
pub const LABELS: usize = 4096;

thread_local! {
    /// Bytes spent, and allowed.
    static ACCOUNT: Cell<(usize, usize)> = const { Cell::new((0, USUAL)) };
}

pub fn open(limit: usize) {
    ACCOUNT.set((0, limit));
}

pub fn charge(bytes: usize) -> Result<()> {
    let (spent, limit) = ACCOUNT.get();
    let spent = spent.saturating_add(bytes);
    ACCOUNT.set((spent, limit));
    limits::total_size(spent, limit)
}
