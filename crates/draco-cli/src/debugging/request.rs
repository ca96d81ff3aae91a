//! The debugger's commands: how each is written, and its line of help.

use draco_diagnostics::{Locale, Text, closest};
use draco_driver::debug::Command;

use super::wording;
use crate::arguments::Words;

#[derive(Clone, Copy)]
pub(super) enum Request<'a> {
    Nothing,
    Move(Command),
    Break(Option<Place<'a>>),
    Delete(Option<Place<'a>>),
    Print(&'a str),
    Locals,
    Globals,
    Stack(Option<usize>),
    Heap(usize),
    Where(usize),
    Frame(usize),
    List,
    Dasm,
    Help,
    Quit,
}

/// `LINE` or `FILE:LINE`.
#[derive(Clone, Copy)]
pub(super) struct Place<'a> {
    pub(super) file: Option<&'a str>,
    pub(super) line: usize,
}

struct Verb {
    /// The name, its short form, and what a Spanish speaker or a user of gdb may try.
    names: &'static [&'static str],
    operand: Words,
    help: Words,
    form: Form,
}

enum Form {
    Bare(Request<'static>),
    With(for<'a> fn(&'a str) -> Option<Request<'a>>),
}

const NONE: Words = ["", ""];
const PLACE: Words = ["[[FILE:]LINE]", "[[ARCHIVO:]LÍNEA]"];
const FROM: Words = ["[FROM]", "[DESDE]"];

const fn bare(names: &'static [&'static str], request: Request<'static>, help: Words) -> Verb {
    Verb { names, operand: NONE, help, form: Form::Bare(request) }
}

const VERBS: &[Verb] = &[
    Verb {
        names: &["break", "b"],
        operand: PLACE,
        help: [
            "Stop at a line; alone, list the breakpoints",
            "Se detiene en una línea; solo, lista los puntos de parada",
        ],
        form: Form::With(|operand| optional(operand, place).map(Request::Break)),
    },
    Verb {
        names: &["delete", "d"],
        operand: PLACE,
        help: ["Remove a breakpoint, or all", "Quita un punto de parada, o todos"],
        form: Form::With(|operand| optional(operand, place).map(Request::Delete)),
    },
    bare(
        &["continue", "c", "continuar", "run"],
        Request::Move(Command::Continue),
        ["Run to a breakpoint, or to the end", "Sigue hasta un punto de parada, o hasta el final"],
    ),
    bare(
        &["next", "n", "siguiente"],
        Request::Move(Command::Next),
        ["Run this line, with its calls", "Ejecuta esta línea, con sus llamadas"],
    ),
    bare(
        &["step", "s", "paso"],
        Request::Move(Command::StepInto),
        ["Run this line, or enter its call", "Ejecuta esta línea, o entra en su llamada"],
    ),
    bare(
        &["finish", "f"],
        Request::Move(Command::StepOut),
        ["Run until this call returns", "Sigue hasta que termine esta llamada"],
    ),
    bare(
        &["stepi", "si"],
        Request::Move(Command::Instruction),
        ["Run one DASM instruction", "Ejecuta una instrucción de DASM"],
    ),
    bare(
        &["back", "u", "atrás", "atras"],
        Request::Move(Command::Back),
        ["Go back one line, also from an error", "Retrocede una línea, también desde un error"],
    ),
    bare(
        &["backi", "bi"],
        Request::Move(Command::BackInstruction),
        ["Go back one DASM instruction", "Retrocede una instrucción de DASM"],
    ),
    Verb {
        names: &["print", "p", "imprimir"],
        operand: ["NAME", "NOMBRE"],
        help: [
            "Show a variable, or a part such as a[i].x",
            "Muestra una variable, o una parte como a[i].x",
        ],
        form: Form::With(|operand| (!operand.is_empty()).then_some(Request::Print(operand))),
    },
    bare(
        &["locals"],
        Request::Locals,
        ["Show this call's variables", "Muestra las variables de esta llamada"],
    ),
    bare(
        &["globals"],
        Request::Globals,
        ["Show the global variables", "Muestra las variables globales"],
    ),
    Verb {
        names: &["where", "w", "bt", "backtrace"],
        operand: FROM,
        help: ["Show the calls in progress", "Muestra las llamadas en curso"],
        form: Form::With(|operand| Some(Request::Where(optional(operand, number)?.unwrap_or(0)))),
    },
    Verb {
        names: &["frame"],
        operand: ["N", "N"],
        help: ["Look at call number N of `where`", "Mira la llamada número N de `where`"],
        form: Form::With(|operand| number(operand).map(Request::Frame)),
    },
    Verb {
        names: &["stack"],
        operand: FROM,
        help: [
            "Show the operand stack, the stack and $ret",
            "Muestra la pila de operandos, el stack y $ret",
        ],
        form: Form::With(|operand| optional(operand, number).map(Request::Stack)),
    },
    Verb {
        names: &["heap"],
        operand: FROM,
        help: ["Show the heap's cells in use", "Muestra las celdas en uso del heap"],
        form: Form::With(|operand| Some(Request::Heap(optional(operand, number)?.unwrap_or(0)))),
    },
    bare(
        &["list", "l"],
        Request::List,
        ["Show the source around this line", "Muestra el código que rodea esta línea"],
    ),
    bare(
        &["dasm"],
        Request::Dasm,
        ["Show the DASM around this instruction", "Muestra el DASM que rodea esta instrucción"],
    ),
    bare(&["help", "h", "ayuda", "?"], Request::Help, ["Show this help", "Muestra esta ayuda"]),
    bare(
        &["quit", "q", "salir", "exit"],
        Request::Quit,
        ["Leave the debugger", "Sale del depurador"],
    ),
];

impl<'a> Request<'a> {
    pub(super) fn parse(line: &'a str) -> Result<Self, Text> {
        let line = line.trim();
        if line.is_empty() || line.starts_with('#') {
            return Ok(Self::Nothing);
        }
        let (word, operand) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        let folded = word.to_lowercase();
        let verb =
            VERBS.iter().find(|verb| verb.names.contains(&folded.as_str())).ok_or_else(|| {
                let names = VERBS.iter().flat_map(|verb| verb.names).copied();
                wording::unknown_command(word, closest(word, names))
            })?;
        let request = match verb.form {
            Form::Bare(request) => operand.is_empty().then_some(request),
            Form::With(parse) => parse(operand.trim_start()),
        };
        request.ok_or_else(|| wording::misused(&Text::build(|locale| verb.usage(locale))))
    }
}

impl Verb {
    fn usage(&self, locale: Locale) -> String {
        let [english, spanish] = self.operand;
        format!("{} {}", self.names[0], locale.pick(english, spanish)).trim_end().to_owned()
    }
}

pub(super) fn help(locale: Locale) -> String {
    let line = |verb: &Verb| {
        let (short, [english, spanish]) = (verb.names.get(1).unwrap_or(&""), verb.help);
        format!("  {short:3}{:26}{}\n", verb.usage(locale), locale.pick(english, spanish))
    };
    VERBS.iter().map(line).collect::<String>() + wording::after_help().get(locale)
}

/// `None` if there is an operand, and it cannot be read.
fn optional<'a, T>(operand: &'a str, parse: fn(&'a str) -> Option<T>) -> Option<Option<T>> {
    if operand.is_empty() { Some(None) } else { parse(operand).map(Some) }
}

fn number(operand: &str) -> Option<usize> {
    operand.parse().ok()
}

fn place(operand: &str) -> Option<Place<'_>> {
    let (file, line) =
        operand.rsplit_once(':').map_or((None, operand), |(a, b)| (Some(a.trim()), b));
    Some(Place { file, line: number(line.trim()).filter(|&line| line > 0)? })
}
