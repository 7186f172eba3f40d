//! Keeping recursion within the stack.

/// The most levels of a search under way at once, and the tallest tree. A level takes a few frames, and a browser's
/// stack cannot grow. Unit tests have the browser's limit.
pub(crate) const MOST_DEPTH: u32 = if cfg!(any(test, target_family = "wasm")) { 400 } else { 20_000 };

/// Runs one level of a recursion, on a new piece of stack if the thread's is running out.
#[cfg(not(target_family = "wasm"))]
pub(crate) fn deeper<T>(level: impl FnOnce() -> T) -> T {
    // Enough for the logic crate to walk a formula of the greatest depth, in a debug build too.
    const RESERVE: usize = 512 << 10;
    stacker::maybe_grow(RESERVE, 4 * RESERVE, level)
}

#[cfg(target_family = "wasm")]
pub(crate) fn deeper<T>(level: impl FnOnce() -> T) -> T {
    level()
}
