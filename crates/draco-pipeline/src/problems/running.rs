//! What the driver has to say about a run.

use dasm_syntax::module::ENTRY;
use dasm_vm::Halt;
use draco_diagnostics::{Diagnostic, Span, Text, text};
use draco_sema::rules::{Rules, Words};

use super::paths::{brief, named_at};
use crate::codes;

/// `rules` are those of the file's language, unless that is DASM.
pub(crate) fn no_entry(name: &str, rules: Option<&Rules>, start: Span) -> Diagnostic {
    let entry = rules.map_or(ENTRY, |rules| rules.entry.name);
    let call = rules.map_or(&Words::SPANISH, |rules| &rules.words).call(entry, "");
    let message = text!(
        "`{name}` cannot be run, because it has no `{entry}` function",
        "`{name}` no se puede ejecutar, porque no tiene la función `{entry}`"
    );
    let help = if rules.is_none_or(|rules| rules.features.has_imports) {
        text!(
            "a program starts at `{call}`: write it, or run the file that imports this one",
            "un programa empieza en `{call}`: escríbela, o ejecuta el archivo que importa este"
        )
    } else {
        text!(
            "a program starts at `{call}`: write it",
            "un programa empieza en `{call}`: escríbela"
        )
    };
    Diagnostic::error(codes::NO_ENTRY, message).at(start, in_this_file()).with_help(help)
}

pub(crate) fn nothing_to_run(name: &str, start: Span) -> Diagnostic {
    let message = text!("`{name}` has nothing to run", "`{name}` no tiene nada que ejecutar");
    Diagnostic::warning(codes::NO_ENTRY, message).at(start, in_this_file()).with_help(text!(
        "write a `Function ${ENTRY}`, or some code outside the functions",
        "escribe una `Function ${ENTRY}`, o algo de código fuera de las funciones"
    ))
}

fn in_this_file() -> Text {
    text!("in this file", "en este archivo")
}

pub(crate) fn broken(name: &str, span: Span) -> Diagnostic {
    let message = text!(
        "the page cannot run `{name}`, which has errors",
        "la página no puede ejecutar `{name}`, que tiene errores"
    );
    named_at(Diagnostic::error(codes::BROKEN_DASM, message), span)
}

/// `changed` is `source` or one of its imports.
pub(crate) fn stale(dasm: &str, source: &str, changed: &str, span: Span) -> Diagnostic {
    let message = text!(
        "`{dasm}` was compiled from another version of `{changed}`",
        "`{dasm}` se compiló a partir de otra versión de `{changed}`"
    );
    Diagnostic::warning(codes::STALE_DASM, message)
        .at(span, text!("this runs the old code", "esto ejecuta el código antiguo"))
        .with_help(text!(
            "compile it again: `draco compile {source} -o {dasm}`",
            "compílalo de nuevo: `draco compile {source} -o {dasm}`"
        ))
}

pub(crate) fn run_by_page(error: Diagnostic, path: &str, span: Span) -> Diagnostic {
    let name = brief(path);
    error.at(span, text!("the page runs `{name}` here", "la página ejecuta `{name}` aquí"))
}

pub(crate) fn halted(halt: Halt, span: Span) -> Diagnostic {
    halt.to_diagnostic().at(span, text!("the page was here", "la página estaba aquí"))
}

/// `error` at the place of `other`, unless it has a place of its own.
pub(crate) fn placed_like(error: Diagnostic, other: &Diagnostic) -> Diagnostic {
    match (error.span(), other.labels().first()) {
        (None, Some(label)) => error.at(label.span(), label.message().clone()),
        _ => error,
    }
}

pub(crate) fn interpreted(reason: &Text) -> Diagnostic {
    let message = text!(
        "the interpreter was used instead of native code: {reason}",
        "se usó el intérprete en lugar de código nativo: {reason}",
        reason
    );
    Diagnostic::warning(codes::INTERPRETED, message)
}

pub(crate) fn built_without_jit() -> Text {
    text!(
        "this copy of Draco was built without the `jit` feature",
        "esta copia de Draco se compiló sin la opción `jit`"
    )
}

/// `similar` is a path that does exist.
pub(crate) fn absent_data(similar: Option<&str>) -> Text {
    match similar {
        Some(similar) => text!(
            "it does not exist; did you mean `{similar}`?",
            "no existe; ¿quisiste decir `{similar}`?"
        ),
        None => text!(
            "it does not exist; a path starts at the program's folder",
            "no existe; las rutas parten de la carpeta del programa"
        ),
    }
}

pub(crate) fn data_outside_project() -> Text {
    text!(
        "it lies outside the project: the program's folder, or the one given with `--root`",
        "está fuera del proyecto: la carpeta del programa, o la indicada con `--root`"
    )
}

pub(crate) fn data_too_large(limit: usize) -> Text {
    let megabytes = limit >> 20;
    text!(
        "it is larger than {megabytes} MB (MAX_DATA_BYTES)",
        "ocupa más de {megabytes} MB (MAX_DATA_BYTES)"
    )
}
