//! Reads a DASM file as the options say.

use dasm_syntax::{Module, lint};
use draco_diagnostics::{Diagnostic, FileId, Sources};

use crate::front::is_compiled;
use crate::options::{Negation, Options};

/// The module is there unless the text has errors.
pub(crate) fn read(
    sources: &Sources,
    file: FileId,
    options: &Options,
) -> (Option<Module>, Vec<Diagnostic>) {
    let (module, mut diagnostics) = dasm_syntax::parse(sources, file);
    let Some(mut module) = module else { return (None, diagnostics) };
    // What the compiler wrote is framed, and its heap cell 0 is a variable like any other.
    if !is_compiled(&module) {
        options.addressing.inspect(|&it| module.set_addressing(it));
        options.heap_start.inspect(|&it| module.set_heap_start(it));
    }
    match options.negation {
        None => diagnostics.extend(lint::bitwise_nots(&module)),
        Some(Negation::Logical) => module.make_not_logical(),
        Some(Negation::Bitwise) => {}
    }
    if options.refuses_builtins {
        diagnostics.extend(lint::unspecified(&module));
    }
    (Some(module), diagnostics)
}
