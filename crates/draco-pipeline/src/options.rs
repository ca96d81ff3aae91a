//! The choices that a caller makes.

use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::time::Duration;

use dasm_syntax::Addressing;
use dasm_vm::{Limits, Stop};

use crate::language::Language;

/// What runs DASM. Every engine gives the same output, picture and errors.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Engine {
    /// The interpreter at first, and native code once the program has run long enough to repay it.
    #[default]
    Auto,
    /// The interpreter alone.
    Interpreter,
    /// Native code from the start. Where that cannot be, the interpreter runs, with a warning.
    Native,
}

impl Engine {
    /// The engine that `--engine` calls `name`.
    #[doc(hidden)]
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "auto" => Some(Self::Auto),
            "interp" => Some(Self::Interpreter),
            "jit" => Some(Self::Native),
            _ => None,
        }
    }
}

/// What DASM's `Not` computes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Negation {
    /// It flips 32 bits, as the specification says: 0 gives -1, and 1 gives -2.
    Bitwise,
    /// It gives 1 for 0, and 0 for all else, as on some students' machines.
    Logical,
}

impl Negation {
    /// The meaning that `--not` calls `name`.
    #[doc(hidden)]
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "bitwise" => Some(Self::Bitwise),
            "logical" => Some(Self::Logical),
            _ => None,
        }
    }
}

/// How programs are checked, compiled and run. The defaults are those of the command line.
#[derive(Debug, Clone, Default)]
pub struct Options {
    pub(crate) strict: bool,
    pub(crate) language: Option<Language>,
    pub(crate) root: Option<PathBuf>,
    pub(crate) arguments: Vec<String>,
    #[doc(hidden)]
    pub omits_line_ends: bool,
    pub(crate) addressing: Option<Addressing>,
    pub(crate) heap_start: Option<u32>,
    pub(crate) negation: Option<Negation>,
    pub(crate) refuses_builtins: bool,
    pub(crate) engine: Engine,
    #[doc(hidden)]
    pub seed: Option<u64>,
    /// Where there is no native code, what makes something to run WebAssembly.
    #[doc(hidden)]
    pub web_assembly: Option<fn() -> Box<dyn dasm_wasm::Runtime>>,
    #[doc(hidden)]
    pub limits: Limits,
    pub(crate) max_output: Option<u64>,
    pub(crate) timeout: Option<Duration>,
    #[doc(hidden)]
    pub stop: Option<Stop>,
}

impl Options {
    /// Sets whether tolerated forms and extensions to the specification are errors.
    #[must_use]
    pub fn with_strict(self, strict: bool) -> Self {
        Self { strict, ..self }
    }

    /// Sets the language of the file named, whatever its extension.
    #[must_use]
    pub fn with_language(self, language: Language) -> Self {
        Self { language: Some(language), ..self }
    }

    /// Sets the project's folder, which no import, `RunMultDasm` or file that a program reads may leave.
    ///
    /// Without one, imports are free, and the rest is kept inside the folder of the file named.
    #[must_use]
    pub fn with_root(self, folder: impl Into<PathBuf>) -> Self {
        Self { root: Some(folder.into()), ..self }
    }

    /// Sets the program's arguments, which go to the parameters of its entry.
    #[must_use]
    pub fn with_arguments(self, arguments: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { arguments: arguments.into_iter().map(Into::into).collect(), ..self }
    }

    /// Sets whether `imprimir` and its like end the line, as they do by default.
    #[must_use]
    pub fn with_line_ends(self, ends_lines: bool) -> Self {
        Self { omits_line_ends: !ends_lines, ..self }
    }

    /// Sets the addressing of hand-written DASM, instead of telling it from the code.
    #[must_use]
    pub fn with_addressing(self, addressing: Addressing) -> Self {
        Self { addressing: Some(addressing), ..self }
    }

    /// Sets what heap cell 0 starts as in hand-written DASM, instead of telling it from the code.
    #[must_use]
    pub fn with_heap_start(self, first_free: u32) -> Self {
        Self { heap_start: Some(first_free), ..self }
    }

    /// Sets what `Not` computes. By default it is bitwise, with a warning where it is given a truth.
    #[must_use]
    pub fn with_not(self, negation: Negation) -> Self {
        Self { negation: Some(negation), ..self }
    }

    /// Sets whether a DASM file may use `Pot` and the built-ins that the specification lacks, as it
    /// may by default.
    #[must_use]
    pub fn with_builtins(self, are_allowed: bool) -> Self {
        Self { refuses_builtins: !are_allowed, ..self }
    }

    /// Sets what runs DASM.
    #[must_use]
    pub fn with_engine(self, engine: Engine) -> Self {
        Self { engine, ..self }
    }

    /// Fixes the random numbers. A seed gives the same ones on every engine and system, and in every
    /// release. By default each run has a fresh one.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// For a run whose result is compared with another's: the seed is 0, unless one has been set.
    #[doc(hidden)]
    #[must_use]
    pub fn repeatable(self) -> Self {
        Self { seed: self.seed.or(Some(0)), ..self }
    }

    /// The seed for one more run.
    #[doc(hidden)]
    pub fn draw_seed(&self) -> u64 {
        // The keys of a hash table come from the system, and differ for each table.
        self.seed.unwrap_or_else(|| RandomState::new().hash_one(()))
    }

    /// Sets the most bytes that the heap, the stack and the picture may each take. The default is 2 GB.
    #[must_use]
    pub fn with_max_memory(self, bytes: u64) -> Self {
        Self { limits: self.limits.with_max_memory(bytes), ..self }
    }

    /// Sets the most bytes that a run may print. By default there is no limit.
    #[must_use]
    pub fn with_max_output(self, bytes: u64) -> Self {
        Self { max_output: Some(bytes), ..self }
    }

    /// Sets the longest that a run may take. A sleeping thread keeps the time. By default there is
    /// no limit, and no thread.
    #[cfg(feature = "timer")]
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Self {
        Self { timeout: Some(timeout), ..self }
    }

    /// Sets a flag with which another thread can end a run. A timeout raises this same flag, and
    /// once raised it stays so: give each run its own.
    #[must_use]
    pub fn with_stop(self, stop: Stop) -> Self {
        Self { stop: Some(stop), ..self }
    }
}
