//! Runs verified DASM as native code, through Cranelift.
//!
//! Embedders choose an engine through `draco-driver`; nothing here is a promise to them.
//!
//! A `NativeMachine` starts a program on the interpreter, and compiles a loop or a function when
//! the run enters it. Native code has the interpreter's checks, errors, call stacks and limits. If
//! the code cannot be verified or the host is not supported, the interpreter does all the work.
//!
//! ```
//! use dasm_jit::{Compile, NativeMachine};
//! use dasm_vm::{Machine, Options, Pause, Recorder};
//! use draco_diagnostics::{Source, Sources};
//!
//! let mut sources = Sources::new();
//! let file = sources.add(Source::new("a.dasm", r#"Function $principal "%d" 6 7 Mult Print End"#));
//! let module = dasm_syntax::parse(&sources, file).0.unwrap();
//!
//! let mut machine = NativeMachine::new(Machine::new(module, &Options::default()), Compile::AtOnce);
//! let mut host = Recorder::default();
//! assert_eq!(machine.resume(&mut host), Pause::Finished);
//! assert_eq!(host.output(), "42");
//! ```

use draco_diagnostics::{Text, text};

cfg_if::cfg_if! {
    // The layout of frames and of cells has been worked out for these only, and `corosensei` cannot
    // switch stacks on Windows for ARM.
    if #[cfg(any(
        target_arch = "x86_64",
        all(target_arch = "aarch64", target_endian = "little", not(windows)),
    ))] {
        mod backend;
        #[expect(unsafe_code, reason = "lets memory be run")]
        mod code_space;
        #[expect(unsafe_code, reason = "frees machine code, and turns its address into a function")]
        mod compiler;
        #[expect(unsafe_code, reason = "is what machine code calls, through raw pointers")]
        mod context;
        mod fallback;
        #[expect(unsafe_code, reason = "starts machine code")]
        mod machine;
        mod passes;
        #[expect(unsafe_code, reason = "runs machine code, on a stack of its own")]
        mod runner;
        mod sites;
        mod tiering;
        mod translate;

        #[doc(hidden)]
        pub use machine::NativeMachine;
    } else {
        mod interpreted;

        #[doc(hidden)]
        pub use interpreted::NativeMachine;
    }
}

/// When code is compiled.
#[doc(hidden)]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Compile {
    /// Once it has run often enough to repay the time that compiling takes.
    #[default]
    WhenHot,
    /// The first time that a function is called or a loop turns.
    AtOnce,
}

fn unsupported_host() -> Text {
    text!("there is no native code for this processor", "no hay código nativo para este procesador")
}
