//! The module's exports and imports.
//!
//! They are written out, where wasm-bindgen could make them, because its glue holds one instance for
//! good. WebAssembly never gives memory back, so each run needs an instance of its own.

// Naming a symbol is all that is unsafe here: no pointer from JavaScript is ever followed.
#![allow(unsafe_code)]

use std::cell::RefCell;

use crate::{Core, Response};

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    /// Milliseconds since some moment.
    pub(crate) safe fn now() -> f64;
    /// From 0 up to 1.
    pub(crate) safe fn random() -> f64;
}

#[derive(Default)]
struct Instance {
    core: Core,
    request: Vec<u8>,
    /// Kept until the next call, for JavaScript to copy.
    response: Option<Response>,
    /// The address and length of its JSON, and of its bytes.
    extent: [usize; 4],
}

thread_local! {
    static INSTANCE: RefCell<Instance> = RefCell::default();
}

/// Gives the address at which to write a request of `length` bytes.
#[unsafe(no_mangle)]
extern "C" fn reserve(length: usize) -> *mut u8 {
    INSTANCE.with_borrow_mut(|instance| {
        instance.response = None;
        instance.request = vec![0; length];
        instance.request.as_mut_ptr()
    })
}

/// Answers the request, whose first `json_length` bytes are its JSON. Gives the address of the
/// response's extent.
#[unsafe(no_mangle)]
extern "C" fn call(json_length: usize) -> *const usize {
    INSTANCE.with_borrow_mut(|Instance { core, request, response, extent }| {
        let (json, attached) = request.split_at(json_length);
        let Response { json, bytes } = response.insert(core.call(json, attached));
        *extent = [json.as_ptr() as usize, json.len(), bytes.as_ptr() as usize, bytes.len()];
        extent.as_ptr()
    })
}
