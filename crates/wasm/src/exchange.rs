//! The module's imports and exports. A call is JSON with some bytes beside it, and so is its answer. Each of the four
//! lies in a buffer that this side owns, so no pointer is ever followed here.
#![allow(unsafe_code)]

use std::cell::{Cell, RefCell};

use ndp::Problem;
use serde_json::json;

use crate::json::{Answer, encode};

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    /// In milliseconds.
    pub safe fn now() -> f64;
    /// Hears how much of a job is done, in hundredths.
    pub safe fn progress(share: usize);
    /// The text's width in pixels, or less than 0 if no font of the device has it.
    pub safe fn measure_text(text: *const u8, length: usize, pixels_per_em: f32) -> f32;
    /// Paints the text that was last measured, from this place on its baseline.
    pub safe fn paint_text(x: usize, y: usize, pixels: *mut [u8; 4], width: usize, height: usize);
    safe fn panicked(message: *const u8, length: usize);
}

type Answering = fn(&[u8], Vec<u8>) -> Result<Answer, Problem>;

thread_local! {
    static ANSWER: Cell<Option<Answering>> = const { Cell::new(None) };
    /// The JSON, then the bytes.
    static BUFFERS: RefCell<[Vec<u8>; 2]> = RefCell::default();
}

/// Has every later call answered so.
pub fn serve(answer: Answering) {
    ANSWER.set(Some(answer));
    // Without this, a panic says only "unreachable".
    std::panic::set_hook(Box::new(|panic| {
        let message = panic.to_string();
        panicked(message.as_ptr(), message.len());
    }));
}

#[unsafe(no_mangle)]
extern "C" fn resize(buffer: usize, length: usize) {
    BUFFERS.with_borrow_mut(|buffers| buffers[buffer] = vec![0; length]);
}

#[unsafe(no_mangle)]
extern "C" fn address(buffer: usize) -> *mut u8 {
    BUFFERS.with_borrow_mut(|buffers| buffers[buffer].as_mut_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn length(buffer: usize) -> usize {
    BUFFERS.with_borrow(|buffers| buffers[buffer].len())
}

/// Puts the answer in place of the call.
#[unsafe(no_mangle)]
extern "C" fn call() {
    let [json, bytes] = BUFFERS.take();
    BUFFERS.set(match ANSWER.get().expect("`main` is called first")(&json, bytes) {
        Ok((value, bytes)) => [[br#"{"value":"#, &*value, b"}"].concat(), bytes],
        Err(problem) => [encode(&json!({ "error": problem.to_string() })), Vec::new()],
    });
}
