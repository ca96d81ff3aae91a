//! The intermediate code as a C program in three-address form.
//!
//! The globals lie at the foot of `stack`, and above them a frame for each call: its result, its
//! parameters, its variables, and the temporaries that must outlive another call.

mod builtins;
mod calls;
mod cases;
mod collections;
mod frame;
mod function;
mod literals;
mod numbers;
mod prelude;
mod routines;
mod texts;
mod translator;
mod writer;

use std::fmt::Write;

use draco_diagnostics::{Diagnostic, Locale};
use draco_pipeline::stages::typed::Typed;
use draco_sema::rules::Operation;

use self::calls::Callees;
use self::literals::Literals;
use self::translator::{Context, Translator};
use self::writer::{Atom, Writer, comment};
use crate::excerpt::shortened;
use crate::ir::{Code, Op};
use crate::problems;
use crate::views::CProgram;

/// The cells that a program has for its texts, arrays and objects, beyond its literals.
const MAX_HEAP_CELLS: usize = 1 << 26;

/// The cells that the frames of recursive calls may take.
const MAX_STACK_CELLS: usize = 1 << 24;

/// Enough for the arguments of any routine, such as the sizes of an array.
const ROUTINE_CELLS: usize = draco_sema::MAX_DIMENSIONS as usize + 8;

const TEMPORARIES_PER_LINE: usize = 14;

pub(crate) fn translate(
    code: &Code<'_>,
    typed: &Typed<'_>,
    locale: Locale,
    seed: Option<u64>,
) -> Result<CProgram, Diagnostic> {
    let draws = |op| matches!(op, Op::Builtin(Operation::Draw(_)) | Op::ParseColour);
    if let Some(drawing) = code.instructions().find(|instruction| draws(instruction.op)) {
        return Err(problems::draws(drawing.span));
    }
    if let Some(error) = &typed.no_entry {
        return Err(error.clone());
    }
    let (callees, literals) = (Callees::new(code, typed), Literals::new());
    let mut context = Context { code, typed, callees, literals };
    let mut out = Writer::new(typed, locale);
    let mut frames = typed.program.globals as usize + ROUTINE_CELLS;
    for (id, body) in &code.functions {
        frames += Translator::new(&mut context, &mut out, Some(*id), body).function(*id);
    }
    frames += Translator::new(&mut context, &mut out, None, &code.start).main();
    routines::write_those_called(&mut out);
    context.literals.write(&mut out);

    let recursion = if context.callees.has_recursion() { MAX_STACK_CELLS } else { 0 };
    let sizes = [MAX_HEAP_CELLS + context.literals.end(), frames + recursion];
    let prelude = prelude::of(&out, code, typed, seed);
    Ok(assemble(out, sizes, &prelude, typed))
}

/// Puts the declarations and the prelude ahead of the code, now that it is known what that needs.
fn assemble(out: Writer<'_>, sizes: [usize; 2], prelude: &str, typed: &Typed<'_>) -> CProgram {
    let mut text = declarations(&out, sizes, typed);
    let start = text.lines().count();
    let about = out.locale.pick(
        "Ordinary C, for errors, input and what else three-address code cannot do.",
        "C corriente, para los errores, la entrada y lo demás que no cabe en tres direcciones.",
    );
    let _ = writeln!(text, "/* BEGIN PRELUDE */\n{}", comment(about));
    text += prelude;
    text += "/* END PRELUDE */\n";
    let prelude = start..text.lines().count();
    text.push('\n');
    for name in &out.defined {
        let _ = writeln!(text, "void {name}();");
    }
    let mut origins = vec![None; text.lines().count()];
    origins.extend(out.origins);
    CProgram { text: text + &out.text, origins, prelude }
}

fn declarations(out: &Writer<'_>, [heap, stack]: [usize; 2], typed: &Typed<'_>) -> String {
    let about = |english, spanish| comment(out.locale.pick(english, spanish));
    let title = about(
        "Three-address code. Build it with: cc FILE.c -lm",
        "Código de tres direcciones. Compílalo con: cc ARCHIVO.c -lm",
    );
    let frame = about("the frame of the running call", "el marco de la llamada en curso");
    let free = about("the first free cell of the heap", "la primera celda libre del heap");
    let place = about("where an error is reported", "dónde se informa de un error");
    let name = comment(&shortened(typed.sources[typed.program.files[0]].name()));
    let registers = Vec::from_iter(out.place_registers().iter().map(Atom::to_string)).join(", ");
    let mut text = format!(
        "{name}\n{title}\n#include <stdio.h>\n\n\
         double heap[{heap}]; /* MAX_HEAP_CELLS */\n\
         double stack[{stack}];\n\
         double P; {frame}\n\
         double H; {free}\n\
         double {registers}; {place}\n"
    );
    let temporaries =
        Vec::from_iter((1..=out.temporaries).map(|it| Atom::Temporary(it).to_string()));
    for line in temporaries.chunks(TEMPORARIES_PER_LINE) {
        let _ = writeln!(text, "double {};", line.join(", "));
    }
    text + "\n"
}
