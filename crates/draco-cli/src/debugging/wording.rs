//! What the debugger says. An answer ends its last line; a complaint does not.

use draco_diagnostics::{Text, text};
use draco_driver::Status;
use draco_driver::debug::{Area, Reason};

/// A word that is quoted back is cut at this many characters.
const LONGEST_QUOTE: usize = 40;

pub(super) fn welcome() -> Text {
    text!(
        "Type `next` to run this line, or `help` to see every command.",
        "Escribe `next` para ejecutar esta línea, o `help` para ver todos los comandos."
    )
}

pub(super) fn after_help() -> Text {
    text!(
        "An empty line repeats the last move. Ctrl-C pauses a running program.\n\
         When the program reads, it takes the next line, unless you gave it `--input FILE`.\n\
         A `*` marks a cell that has changed since the previous stop.\n",
        "Una línea vacía repite el último movimiento. Ctrl-C pausa el programa en marcha.\n\
         Cuando el programa lee, toma la siguiente línea, salvo que uses `--input ARCHIVO`.\n\
         Un `*` marca una celda que cambió desde la parada anterior.\n"
    )
}

pub(super) fn input_prompt() -> Text {
    text!("input> ", "entrada> ")
}

pub(super) fn how_to_quit() -> Text {
    text!(
        "the program is not running; to leave, type `quit`",
        "el programa no está en marcha; para salir, escribe `quit`"
    )
}

pub(super) fn unknown_command(word: &str, meant: Option<&str>) -> Text {
    let word: String = word.chars().take(LONGEST_QUOTE).flat_map(char::escape_debug).collect();
    match meant {
        Some(meant) => text!(
            "unknown command `{word}`; did you mean `{meant}`?",
            "no existe el comando `{word}`; ¿quisiste decir `{meant}`?"
        ),
        None => text!(
            "unknown command `{word}`; `help` lists them all",
            "no existe el comando `{word}`; `help` los lista todos"
        ),
    }
}

pub(super) fn misused(usage: &Text) -> Text {
    text!("write it like this: {usage}", "escríbelo así: {usage}", usage)
}

/// What comes before the place where the program has stopped.
pub(super) fn headline(reason: Reason) -> Text {
    match reason {
        Reason::Start => text!("Paused at the start, at ", "En pausa al principio, en "),
        Reason::Breakpoint => text!("Breakpoint at ", "Punto de parada en "),
        Reason::Paused => text!("Paused at ", "En pausa en "),
        Reason::Ended(Status::Done) => {
            text!("The program has finished.\n", "El programa ha terminado.\n")
        }
        Reason::Ended(Status::SourceErrors) => Text::new("", ""),
        Reason::Ended(_) => text!(
            "The program cannot go on. You can look at it, or go `back`.\n",
            "El programa no puede seguir. Puedes examinarlo, o retroceder con `back`.\n"
        ),
        _ => Text::new("", ""),
    }
}

pub(super) fn inside(place: &str, function: &str) -> Text {
    text!("{place}, in {function}", "{place}, en {function}")
}

pub(super) fn has_ended() -> Text {
    text!(
        "the program has ended; `back` returns to its last line, and `quit` leaves",
        "el programa ya terminó; `back` vuelve a su última línea, y `quit` sale"
    )
}

pub(super) fn no_frame(frame: usize) -> Text {
    text!(
        "there is no call number {frame}; `where` lists them",
        "no hay ninguna llamada con el número {frame}; `where` las lista"
    )
}

pub(super) fn no_variables() -> Text {
    text!("No variables.\n", "No hay variables.\n")
}

pub(super) fn no_machine() -> Text {
    text!(
        "no DASM is running: a page has some only inside `RunMultDasm`",
        "no se está ejecutando DASM: una página solo lo tiene dentro de `RunMultDasm`"
    )
}

pub(super) fn area(area: Area, cells: usize) -> Text {
    let name = match area {
        Area::Operands => text!("Operand stack", "Pila de operandos"),
        Area::Stack => text!("Stack", "Stack"),
        Area::Arguments => text!("Arguments for the next call", "Argumentos de la próxima llamada"),
        Area::Heap => text!("Heap", "Heap"),
        _ => return text!("Result:\n", "Resultado:\n"),
    };
    match cells {
        0 => text!("{name}: empty\n", "{name}: sin celdas\n", name),
        1 => text!("{name}, 1 cell:\n", "{name}, 1 celda:\n", name),
        _ => text!("{name}, {cells} cells:\n", "{name}, {cells} celdas:\n", name),
    }
}

pub(super) fn more(left: usize, command: &str) -> Text {
    text!("… {left} more; `{command}` goes on\n", "… y {left} más; sigue con `{command}`\n")
}

pub(super) fn breakpoint_set(file: &str, asked: usize, line: usize) -> Text {
    if asked == line {
        return text!("Will stop at {file}:{line}.\n", "Se detendrá en {file}:{line}.\n");
    }
    text!(
        "Will stop at {file}:{line}, the next line that has code.\n",
        "Se detendrá en {file}:{line}, la siguiente línea que tiene código.\n"
    )
}

pub(super) fn breakpoint_waits(file: &str, line: usize) -> Text {
    text!(
        "Will stop at {file}:{line}, once the page runs that file.\n",
        "Se detendrá en {file}:{line}, cuando la página ejecute ese archivo.\n"
    )
}

pub(super) fn breakpoint_removed(file: &str, line: usize) -> Text {
    text!("Will no longer stop at {file}:{line}.\n", "Ya no se detendrá en {file}:{line}.\n")
}

pub(super) fn no_breakpoints() -> Text {
    text!("No breakpoints.\n", "No hay puntos de parada.\n")
}

pub(super) fn no_breakpoint(file: &str, line: usize) -> Text {
    text!(
        "there is no breakpoint at {file}:{line}; `break` lists them",
        "no hay ningún punto de parada en {file}:{line}; `break` los lista"
    )
}

pub(super) fn no_code(file: &str, line: usize) -> Text {
    text!(
        "`{file}` has no code on line {line}, nor after it",
        "`{file}` no tiene código en la línea {line}, ni después de ella"
    )
}

pub(super) fn no_file(file: &str) -> Text {
    text!("the program has no file `{file}`", "el programa no tiene ningún archivo `{file}`")
}
