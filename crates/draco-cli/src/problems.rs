//! The wording of the command line's own diagnostics.

use std::ffi::OsStr;
use std::io::{self, ErrorKind};
use std::path::Path;
use std::time::Duration;

use draco_diagnostics::explanation::Explanation;
use draco_diagnostics::{Code, Diagnostic, Locale, Text, text};
use draco_driver::{Colour, Halt, Status, io_reason};

use crate::codes;

/// A reason why a command cannot do its job. It ends the process with the status of wrong usage.
#[derive(Debug, thiserror::Error)]
#[error("{}", .0.message().get(Locale::English))]
pub(crate) struct Refusal(pub(crate) Diagnostic);

pub(crate) fn system_failure(error: &anyhow::Error) -> Refusal {
    let message = text!(
        "the system could not provide what Draco needs: {error:#}",
        "el sistema no pudo dar lo que Draco necesita: {error:#}"
    );
    Refusal(Diagnostic::error(codes::SYSTEM, message))
}

pub(crate) fn no_match(pattern: &OsStr) -> Refusal {
    let pattern = pattern.display();
    let message = text!("no file matches `{pattern}`", "ningún archivo coincide con `{pattern}`");
    Refusal(Diagnostic::error(codes::USAGE, message))
}

pub(crate) fn one_output_for_many() -> Refusal {
    let message = text!(
        "`-o` can hold the formatted text of one file only",
        "`-o` solo puede guardar el texto con formato de un archivo"
    );
    Refusal(Diagnostic::error(codes::USAGE, message).with_help(text!(
        "name one file, or leave `-o` out to rewrite each of them",
        "nombra un solo archivo, o quita `-o` para reescribir cada uno"
    )))
}

pub(crate) fn bad_epoch(value: &str) -> Refusal {
    let message = text!(
        "SOURCE_DATE_EPOCH is `{value}`, which is not a date",
        "SOURCE_DATE_EPOCH vale `{value}`, que no es una fecha"
    );
    Refusal(Diagnostic::error(codes::BAD_EPOCH, message).with_help(text!(
        "set it to the seconds since 1970, or unset it",
        "dale como valor los segundos desde 1970, o quítala"
    )))
}

pub(crate) fn not_compiled(page: &Path) -> Refusal {
    let page = page.display();
    let message = text!(
        "`{page}` is a DracoScript page, and pages are not compiled",
        "`{page}` es una página de DracoScript, y las páginas no se compilan"
    );
    let help = text!("run it: `draco run {page}`", "ejecútala: `draco run {page}`");
    Refusal(Diagnostic::error(codes::NOT_COMPILED, message).with_help(help))
}

pub(crate) fn no_ide(reason: Text) -> Refusal {
    Refusal(Diagnostic::error(codes::NO_IDE, reason))
}

pub(crate) fn ide_address(address: &str) -> Text {
    text!("The IDE is at {address}\n", "El IDE está en {address}\n")
}

pub(crate) fn how_to_close_ide() -> Text {
    text!(
        "To close it, choose Exit in the page or press Ctrl-C here.",
        "Para cerrarlo, elige Salir en la página o pulsa Ctrl-C aquí."
    )
}

pub(crate) fn unwritable(path: &Path, error: &io::Error) -> Refusal {
    let path = path.display();
    let reason = match error.kind() {
        ErrorKind::NotFound => text!("its folder does not exist", "su carpeta no existe"),
        _ => io_reason(error),
    };
    let message =
        text!("cannot write `{path}`: {reason}", "no se puede escribir `{path}`: {reason}", reason);
    Refusal(Diagnostic::error(codes::UNWRITABLE, message))
}

pub(crate) fn unwritable_standard_output(error: &io::Error) -> Refusal {
    let reason = io_reason(error);
    let message = text!(
        "cannot write to standard output: {reason}",
        "no se puede escribir en la salida estándar: {reason}",
        reason
    );
    Refusal(Diagnostic::error(codes::UNWRITABLE, message))
}

pub(crate) fn unreadable_input_file(path: &Path, error: &io::Error) -> Refusal {
    let (path, reason) = (path.display(), io_reason(error));
    let message = text!(
        "cannot read the input `{path}`: {reason}",
        "no se puede leer la entrada `{path}`: {reason}",
        reason
    );
    Refusal(Diagnostic::error(codes::UNREADABLE_INPUT, message))
}

pub(crate) fn unreadable_input(error: &io::Error) -> Refusal {
    let reason = io_reason(error);
    let message = text!(
        "cannot read standard input: {reason}",
        "no se puede leer la entrada estándar: {reason}",
        reason
    );
    Refusal(Diagnostic::error(codes::UNREADABLE_INPUT, message))
}

pub(crate) fn unreadable_folder(folder: &Path, error: &io::Error) -> Refusal {
    Refusal(draco_driver::unreadable(&folder.to_string_lossy(), error))
}

pub(crate) fn output_over_source(path: &Path) -> Refusal {
    let path = path.display();
    let message = text!(
        "writing `{path}` would destroy a source file",
        "escribir `{path}` destruiría un archivo fuente"
    );
    Refusal(Diagnostic::error(codes::OUTPUT_OVER_SOURCE, message).with_help(another_name()))
}

pub(crate) fn same_output(path: &Path) -> Refusal {
    let path = path.display();
    let message = text!(
        "two outputs would both be written to `{path}`",
        "dos salidas se escribirían a la vez en `{path}`"
    );
    Refusal(Diagnostic::error(codes::SAME_OUTPUT, message).with_help(another_name()))
}

fn another_name() -> Text {
    text!("choose another name for the output", "elige otro nombre para la salida")
}

pub(crate) fn invisible_drawing(background: Colour) -> Diagnostic {
    let other = if background == Colour::WHITE { "#000000" } else { "#FFFFFF" };
    let message = text!(
        "the picture looks empty: all that was drawn has the background's colour, {background}",
        "la imagen parece vacía: todo lo dibujado tiene el color del fondo, {background}"
    );
    Diagnostic::warning(codes::INVISIBLE_DRAWING, message).with_help(text!(
        "choose another background, as in `--background \"{other}\"`",
        "elige otro fondo, por ejemplo con `--background \"{other}\"`"
    ))
}

/// It is the error that ends a run, unless that has had another.
pub(crate) fn unfinished_picture(run: Status, shapes: usize, limit: Duration) -> Diagnostic {
    let seconds = limit.as_secs();
    let message = text!(
        "the picture is unfinished: there was no time to paint its {shapes} shapes",
        "la imagen quedó incompleta: no hubo tiempo de pintar sus {shapes} figuras"
    );
    let level = if run == Status::Done { Diagnostic::error } else { Diagnostic::warning };
    level(codes::UNFINISHED_PICTURE, message)
        .with_help(text!(
            "draw fewer shapes, or smaller ones; if the program does end, give it a longer `--timeout`",
            "dibuja menos figuras, o más pequeñas; si el programa sí termina, dale un `--timeout` mayor"
        ))
        .with_note(text!(
            "after a limit or Ctrl-C, painting goes on for {seconds} s at most (MAX_LATE_PAINTING)",
            "tras un límite o Ctrl-C, se sigue pintando {seconds} s como mucho (MAX_LATE_PAINTING)"
        ))
}

pub(crate) fn compiling_timed_out() -> Diagnostic {
    Halt::Timeout.to_diagnostic().with_help(text!(
        "it was still being read and compiled; raise the limit with `--timeout`",
        "todavía se estaba leyendo y compilando; sube el límite con `--timeout`"
    ))
}

pub(crate) fn unsaved_drawing(program: &Path) -> Text {
    let name = Path::new(program.file_name().unwrap_or_default()).with_extension("png");
    let name = name.display();
    text!(
        "note: the program drew a picture; to save it, add `--png {name}`\n",
        "nota: el programa hizo un dibujo; para guardarlo, añade `--png {name}`\n"
    )
}

pub(crate) fn how_to_learn_more(code: Code) -> Text {
    text!(
        "For an explanation with examples, try `draco explain {code}`.\n",
        "Para ver una explicación con ejemplos, prueba `draco explain {code}`.\n"
    )
}

pub(crate) fn unknown_code(asked: &str, near: &[&Explanation]) -> Refusal {
    let message = text!("there is no code `{asked}`", "no existe el código `{asked}`");
    let problem = Diagnostic::error(codes::UNKNOWN_CODE, message).with_help(text!(
        "a code looks like `D0301`; `draco explain` lists them all",
        "un código se escribe como `D0301`; `draco explain` los lista todos"
    ));
    if near.is_empty() {
        return Refusal(problem);
    }
    Refusal(problem.with_note(Text::build(|locale| {
        let lines = near.iter().map(|it| format!("\n{}  {}", it.code, it.title.get(locale)));
        locale.pick("the nearest are:", "los más cercanos son:").to_owned()
            + &lines.collect::<String>()
    })))
}

pub(crate) fn bad_folder(path: &Path, error: &io::Error) -> Refusal {
    let (path, reason) = (path.display(), io_reason(error));
    let message = text!(
        "cannot read the folder `{path}`: {reason}",
        "no se puede leer la carpeta `{path}`: {reason}",
        reason
    );
    Refusal(Diagnostic::error(codes::BAD_FOLDER, message))
}

pub(crate) fn answers_among_submissions(folder: &Path) -> Refusal {
    let folder = folder.display();
    let message = text!(
        "`{folder}` cannot hold both the submissions and the answers",
        "`{folder}` no puede contener a la vez las entregas y las respuestas"
    );
    Refusal(Diagnostic::error(codes::ANSWERS_AMONG_SUBMISSIONS, message).with_help(text!(
        "move the answers to a folder of their own, or leave `--expected` out",
        "pasa las respuestas a una carpeta aparte, o no uses `--expected`"
    )))
}

pub(crate) fn nothing_to_test(folder: &Path, blesses: bool) -> Diagnostic {
    let folder = folder.display();
    if blesses {
        let message = text!(
            "there is no program to run in `{folder}`",
            "no hay ningún programa que ejecutar en `{folder}`"
        );
        return Diagnostic::error(codes::NOTHING_TO_TEST, message);
    }
    let message = text!(
        "no program in `{folder}` has a NAME.out or a NAME.png beside it",
        "ningún programa de `{folder}` tiene al lado un NOMBRE.out o un NOMBRE.png"
    );
    Diagnostic::error(codes::NOTHING_TO_TEST, message).with_help(text!(
        "write them with `--bless`, or name the folder that has them with `--expected`",
        "escríbelos con `--bless`, o indica con `--expected` la carpeta que los tiene"
    ))
}

pub(crate) fn no_answers(folder: &Path) -> Diagnostic {
    let folder = folder.display();
    let message = text!(
        "there is no NAME.out or NAME.png in `{folder}`",
        "no hay ningún NOMBRE.out ni NOMBRE.png en `{folder}`"
    );
    Diagnostic::error(codes::NOTHING_TO_TEST, message).with_help(text!(
        "put your solutions there, and run `draco test --bless {folder}`",
        "pon ahí tus soluciones y ejecuta `draco test --bless {folder}`"
    ))
}

pub(crate) fn no_submissions(folder: &Path) -> Diagnostic {
    let folder = folder.display();
    let message =
        text!("there is no submission in `{folder}`", "no hay ninguna entrega en `{folder}`");
    Diagnostic::error(codes::NOTHING_TO_TEST, message).with_help(text!(
        "give each student a folder there, or name each program STUDENT_NAME.dpp",
        "dale ahí una carpeta a cada estudiante, o llama a cada programa ESTUDIANTE_NOMBRE.dpp"
    ))
}
