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

mod backend;
#[expect(unsafe_code, reason = "frees machine code, and turns its address into a function")]
mod compiler;
#[expect(unsafe_code, reason = "is what machine code calls, through raw pointers")]
mod context;
mod fallback;
#[expect(unsafe_code, reason = "starts machine code")]
mod machine;
#[cfg_attr(target_os = "linux", expect(unsafe_code, reason = "makes a system call"))]
mod pages;
mod passes;
#[expect(unsafe_code, reason = "runs machine code, on a stack of its own")]
mod runner;
mod sites;
mod tiering;
mod translate;

#[doc(hidden)]
pub use machine::NativeMachine;
#[doc(hidden)]
pub use tiering::Compile;
