//! Has the browser run the WebAssembly that is made from DASM. `web/src/core/generated.ts` in
//! `draco-ide` is the other side.

#![allow(unsafe_code)]

use std::cell::Cell;
use std::ptr::NonNull;

use dasm_wasm::Runtime;

type Perform<'a> = &'a mut dyn FnMut(u32, u32) -> bool;

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    /// Gives a number for the instance, or 0 if the browser refuses the module.
    safe fn load(module: *const u8, length: usize) -> u32;
    safe fn unload(instance: u32);
    safe fn stack_bytes() -> usize;
    fn enter(instance: u32, fuel: u32, room: u32, entry: u32, exchange: u32);
}

thread_local! {
    /// The closure of the [`Browser::enter`] in progress.
    static PERFORM: Cell<Option<NonNull<Perform<'static>>>> = const { Cell::new(None) };
}

/// What generated code imports.
#[unsafe(no_mangle)]
extern "C" fn perform(pc: u32, operands: u32) -> u32 {
    // SAFETY: the pointer is there only while `enter` waits, and does not use its closure. The
    // closure never enters generated code, so no other call to it is in progress.
    PERFORM.get().is_some_and(|mut closure| unsafe { closure.as_mut() }(pc, operands)).into()
}

struct Browser {
    instance: u32,
}

pub(crate) fn browser() -> Box<dyn Runtime> {
    Box::new(Browser { instance: 0 })
}

impl Runtime for Browser {
    fn load(&mut self, module: &[u8]) -> Result<(), String> {
        unload(self.instance);
        self.instance = load(module.as_ptr(), module.len());
        if self.instance == 0 { Err("WebAssembly.Module".to_owned()) } else { Ok(()) }
    }

    fn stack_bytes(&self) -> usize {
        stack_bytes()
    }

    fn enter(&mut self, [fuel, room, entry, exchange]: [u32; 4], mut closure: Perform<'_>) {
        PERFORM.set(Some(NonNull::from(&mut closure).cast()));
        // SAFETY: only a `WasmMachine` is given this runtime. Its code writes to its exchange, and to
        // its machine's heap at addresses that are checked, or that the analysis has proved.
        unsafe { enter(self.instance, fuel, room, entry, exchange) };
        PERFORM.set(None);
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        unload(self.instance);
    }
}
