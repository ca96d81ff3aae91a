//! The limits of a run, and the ways in which one is cut short.

use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering};

use draco_canvas::MAX_SHAPES;
use draco_diagnostics::{Diagnostic, text};

use crate::codes;

/// The most cells that the calls in progress may take. Each takes its frame, the operands that
/// wait for it, and 8 more; so a million calls fit while those come to 25 cells or fewer.
pub const MAX_STACK_CELLS: usize = 1 << 25;

/// The most dimensions that an array may have.
pub const MAX_DIMENSIONS: usize = dasm_syntax::bounds::MAX_DIMENSIONS;

const MEGABYTE: u64 = 1 << 20;

/// How much a run may use.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Limits {
    max_memory: u64,
}

impl Default for Limits {
    fn default() -> Self {
        Self { max_memory: 2048 * MEGABYTE }
    }
}

impl Limits {
    /// Sets the most bytes that the heap may take, and likewise the stack. The default is 2 GB.
    #[must_use]
    pub fn with_max_memory(self, bytes: u64) -> Self {
        Self { max_memory: bytes }
    }

    /// The most bytes that the heap may take, and likewise the stack.
    pub fn max_memory(self) -> u64 {
        self.max_memory
    }

    pub(crate) fn max_cells(self) -> usize {
        usize::try_from(self.max_memory / 8).unwrap_or(usize::MAX)
    }
}

/// Asks a run to end, from any thread. Clones share their state.
///
/// Running code looks at it on every turn of a loop and at calls.
#[derive(Debug, Clone, Default)]
pub struct Stop(Arc<AtomicI64>);

impl Stop {
    // Both exceed any room that the stack can have left. Native code compares that room with this
    // flag where it would have compared it with 0, and so polls for a stop at no cost.
    const TIMED_OUT: i64 = i64::MAX;
    const INTERRUPTED: i64 = i64::MAX - 1;

    /// A flag that is not raised.
    pub fn new() -> Self {
        Self::default()
    }

    /// Ends the run with [`Halt::Timeout`].
    pub fn time_out(&self) {
        self.raise(Self::TIMED_OUT);
    }

    /// Ends the run with [`Halt::Interrupted`].
    pub fn interrupt(&self) {
        self.raise(Self::INTERRUPTED);
    }

    fn raise(&self, reason: i64) {
        let _ = self.0.compare_exchange(0, reason, Ordering::Relaxed, Ordering::Relaxed);
    }

    /// Fails with the first reason that was given, if any was.
    #[inline]
    pub fn check(&self) -> Result<(), Halt> {
        match self.0.load(Ordering::Relaxed) {
            0 => Ok(()),
            Self::TIMED_OUT => Err(Halt::Timeout),
            _ => Err(Halt::Interrupted),
        }
    }

    /// The flag itself: 0, or once raised a number near `i64::MAX`.
    #[doc(hidden)]
    pub fn flag(&self) -> &AtomicI64 {
        &self.0
    }
}

/// Why a run was cut short, when the program itself did nothing illegal.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Halt {
    /// Its time ran out.
    Timeout,
    /// The user stopped it.
    Interrupted,
    /// The host ended it for a reason of its own, such as a closed console.
    Cancelled,
    /// It needed more than this many bytes of memory.
    Memory(u64),
    /// It printed more than this many bytes.
    Output(u64),
    /// A line of its input was longer than this many bytes.
    InputLine(u64),
    /// It drew more shapes than a picture holds.
    Shapes,
    /// Its calls went too deep.
    CallDepth,
    /// Its operand stack, or the stack of a flat program, outgrew [`MAX_STACK_CELLS`].
    Stack,
    /// It was within its limit of memory, but the system gave no more than about this many bytes.
    MemoryRefused(u64),
}

impl Halt {
    /// The diagnostic that names the limit. It has no place in the source yet.
    pub fn to_diagnostic(self) -> Diagnostic {
        let (code, message, help) = match self {
            Self::Timeout => (
                codes::TIMEOUT,
                text!("the program ran out of time", "al programa se le acabó el tiempo"),
                text!(
                    "look for a loop that never ends, or raise the limit with `--timeout`",
                    "busca un ciclo que nunca termina, o sube el límite con `--timeout`"
                ),
            ),
            Self::Interrupted | Self::Cancelled => {
                let message = text!("the program was stopped", "se detuvo el programa");
                return Diagnostic::error(codes::INTERRUPTED, message);
            }
            Self::Memory(bytes) => {
                let megabytes = bytes.div_ceil(MEGABYTE);
                (
                    codes::MEMORY,
                    text!(
                        "the program needs more than its {megabytes} MB of memory",
                        "el programa necesita más que sus {megabytes} MB de memoria"
                    ),
                    text!(
                        "look for something that is too big or grows without end, or raise the limit with `--max-memory`",
                        "busca algo demasiado grande o que crece sin fin, o sube el límite con `--max-memory`"
                    ),
                )
            }
            Self::MemoryRefused(bytes) => {
                let megabytes = bytes.div_ceil(MEGABYTE);
                (
                    codes::MEMORY,
                    text!(
                        "the system will not give the program more than its {megabytes} MB of memory",
                        "el sistema no le da al programa más que sus {megabytes} MB de memoria"
                    ),
                    text!(
                        "look for something that is too big or grows without end, or close other programs; a higher limit will not help",
                        "busca algo demasiado grande o que crece sin fin, o cierra otros programas; subir el límite no ayudará"
                    ),
                )
            }
            Self::Output(bytes) => (
                codes::OUTPUT,
                text!(
                    "the program printed more than {bytes} bytes",
                    "el programa imprimió más de {bytes} bytes"
                ),
                text!(
                    "look for a loop that prints without end, or raise the limit with `--max-output`",
                    "busca un ciclo que imprime sin fin, o sube el límite con `--max-output`"
                ),
            ),
            Self::InputLine(bytes) => (
                codes::INPUT_LINE,
                text!(
                    "a line of input is longer than the limit of {bytes} bytes",
                    "una línea de la entrada supera el límite de {bytes} bytes"
                ),
                text!(
                    "check that the input is text, with one value on each line",
                    "comprueba que la entrada sea texto, con un valor en cada línea"
                ),
            ),
            Self::Shapes => (
                codes::SHAPES,
                text!(
                    "the program drew more than the limit of {MAX_SHAPES} shapes",
                    "el programa dibujó más que el límite de {MAX_SHAPES} figuras"
                ),
                text!(
                    "look for a loop that draws without end",
                    "busca un ciclo que dibuja sin fin"
                ),
            ),
            Self::CallDepth => (
                codes::CALL_DEPTH,
                text!(
                    "the program reached the limit of call depth",
                    "el programa llegó al límite de profundidad de llamadas"
                ),
                text!(
                    "a function that calls itself needs a case in which it does not, and must get there",
                    "una función que se llama a sí misma necesita un caso en que no lo haga, y debe llegar a él"
                ),
            ),
            Self::Stack => (
                codes::STACK,
                text!(
                    "the program reached the limit of the stack's size",
                    "el programa llegó al límite de tamaño de la pila"
                ),
                text!(
                    "the stack holds {MAX_STACK_CELLS} cells at most; look for a loop that pushes more than it pops",
                    "en la pila caben como mucho {MAX_STACK_CELLS} celdas; busca un ciclo que mete más de lo que saca"
                ),
            ),
        };
        Diagnostic::error(code, message).with_help(help)
    }
}
