//! What can be wrong with DASM text, and the words for it.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, Text, text};

use crate::codes;
use crate::comments::FORMAT_VERSION;
use crate::instruction::Mnemonic;

/// A quoted piece of the file is cut to this many characters.
pub(crate) const LONGEST_MENTION: usize = 40;

/// The most problems that are worded for one file.
pub(crate) const MAX_ERRORS: usize = 10_000;

#[derive(Debug)]
pub(crate) enum Problem<'a> {
    StrayText,
    UnclosedComment,
    BadFormat,
    BareFormat,
    BadNumber,
    CurlyQuotes { straight: String },
    UnknownInstruction { similar: Option<&'a str> },
    MissingOperand(Mnemonic),
    UnclosedFunction { next: Option<Span> },
    StrayEnd,
    UnknownLabel { similar: Option<&'a str>, is_elsewhere: bool },
    UnknownFunction { similar: Option<&'a str> },
    DuplicateLabel { first: Span },
    DuplicateFunction { first: Span },
    NewerFormat(u32),
    TooManyErrors,
}

/// Whether a list has passed [`MAX_ERRORS`]. Warnings alone never do, since they stop no program.
pub(crate) fn is_flooded(found: &[Diagnostic]) -> bool {
    found.len() > MAX_ERRORS && found[found.len() - 1].is_error()
}

impl Problem<'_> {
    /// Adds its diagnostic to those `found`, unless they are too many.
    pub(crate) fn report(self, source: &str, span: Span, found: &mut Vec<Diagnostic>) {
        if !is_flooded(found) {
            found.push(self.at(source, span));
        }
    }

    /// The diagnostic for this problem at `span` of `source`.
    pub(crate) fn at(self, source: &str, span: Span) -> Diagnostic {
        let word: String = source[span.range()].chars().take(LONGEST_MENTION).collect();
        let error = |code, message, label| Diagnostic::error(code, message).at(span, label);
        let first_here = || text!("the first is here", "la primera está aquí");
        match self {
            Self::TooManyErrors => error(
                codes::TOO_MANY_ERRORS,
                text!(
                    "this file has too many errors to list: the limit is {MAX_ERRORS}",
                    "este archivo tiene demasiados errores para mostrarlos: el límite es de {MAX_ERRORS}"
                ),
                text!("they start here", "empiezan aquí"),
            ),
            Self::StrayText => error(
                codes::STRAY_TEXT,
                text!("`{word}` is not part of DASM", "`{word}` no forma parte de DASM"),
                text!("remove this", "quita esto"),
            ),
            Self::UnclosedComment => error(
                codes::UNCLOSED_COMMENT,
                text!("this comment is never closed", "este comentario nunca se cierra"),
                text!("it starts here", "empieza aquí"),
            )
            .with_help(text!("end it with `*/`", "termínalo con `*/`")),
            Self::BadFormat => error(
                codes::BAD_FORMAT,
                text!("`{word}` is not a format", "`{word}` no es un formato"),
                if word.starts_with('%') {
                    text!("`Print` does not know it", "`Print` no lo conoce")
                } else {
                    text!("DASM has no strings", "DASM no tiene cadenas")
                },
            )
            .with_help(text!(
                "the formats are `\"%c\"`, `\"%d\"` and `\"%f\"`; print a text one character at a time",
                "los formatos son `\"%c\"`, `\"%d\"` y `\"%f\"`; imprime un texto carácter por carácter"
            )),
            Self::BareFormat => {
                let quoted = format!("\"{word}\"");
                Diagnostic::tolerated(
                    codes::BARE_FORMAT,
                    text!("this format has no quotes", "a este formato le faltan las comillas"),
                )
                .at(span, text!("a format goes between quotes", "un formato va entre comillas"))
                .with_fix(Fix::certain(
                    text!("write `{quoted}`", "escribe `{quoted}`"),
                    [Edit::new(span, &quoted)],
                ))
            }
            Self::BadNumber => error(
                codes::BAD_NUMBER,
                text!("`{word}` is not a number", "`{word}` no es un número"),
                text!("cannot be read", "no se puede leer"),
            )
            .with_help(text!(
                "numbers look like `12`, `-3.5` or `#F44000`",
                "los números se escriben como `12`, `-3.5` o `#F44000`"
            )),
            Self::CurlyQuotes { straight } => Diagnostic::tolerated(
                codes::CURLY_QUOTES,
                text!("these are curly quotes", "estas comillas son tipográficas"),
            )
            .at(span, text!("as a word processor writes them", "como las de un procesador de texto"))
            .with_fix(Fix::certain(
                text!("write `{straight}`", "escribe `{straight}`"),
                [Edit::new(span, &straight)],
            )),
            Self::UnknownInstruction { similar } => {
                let unknown = error(
                    codes::UNKNOWN_INSTRUCTION,
                    text!("there is no instruction `{word}`", "no existe la instrucción `{word}`"),
                    text!("unknown instruction", "instrucción desconocida"),
                );
                match similar {
                    Some(_) => suggest(unknown, span, "", similar),
                    None if word.eq_ignore_ascii_case("push") => unknown.with_help(text!(
                        "a number pushes itself: write just the number",
                        "un número se mete solo en la pila: escribe solo el número"
                    )),
                    None => unknown.with_help(text!(
                        "if it is a label, write `${word}` or `{word}:`",
                        "si es una etiqueta, escribe `${word}` o `{word}:`"
                    )),
                }
            }
            Self::MissingOperand(mnemonic) => {
                let (needed, example) = operand_of(mnemonic);
                error(
                    codes::MISSING_OPERAND,
                    text!("`{word}` needs {needed}", "`{word}` necesita {needed}", needed),
                    text!("it goes right after this", "va justo después de esto"),
                )
                .with_help(text!("for example, `{word} {example}`", "por ejemplo, `{word} {example}`"))
            }
            Self::UnclosedFunction { next } => {
                let unclosed = error(
                    codes::UNCLOSED_FUNCTION,
                    text!("this function has no `End`", "a esta función le falta su `End`"),
                    text!("it starts here", "empieza aquí"),
                )
                .with_help(text!(
                    "write `End` after its last instruction",
                    "escribe `End` después de su última instrucción"
                ));
                match next {
                    Some(next) => unclosed
                        .at(next, text!("the next one starts here", "la siguiente empieza aquí")),
                    None => unclosed,
                }
            }
            Self::StrayEnd => error(
                codes::STRAY_END,
                text!("this `End` closes no function", "este `End` no cierra ninguna función"),
                text!("no `Function` is open", "no hay ningún `Function` abierto"),
            )
            .with_help(text!(
                "to leave a function early, jump with `Br` to a label before its one `End`",
                "para salir antes de una función, salta con `Br` a una etiqueta antes de su único `End`"
            )),
            Self::UnknownLabel { similar, is_elsewhere } => {
                let unknown = error(
                    codes::UNKNOWN_LABEL,
                    text!("there is no label `{word}` here", "aquí no existe la etiqueta `{word}`"),
                    text!("nowhere to jump to", "no hay adónde saltar"),
                );
                if is_elsewhere {
                    return unknown.with_help(text!(
                        "that label is in another function, and a jump cannot leave its own",
                        "esa etiqueta está en otra función, y un salto no puede salir de la suya"
                    ));
                }
                suggest(unknown, span, "$", similar)
            }
            Self::UnknownFunction { similar } => {
                let unknown = error(
                    codes::UNKNOWN_FUNCTION,
                    text!("there is no function `{word}`", "no existe la función `{word}`"),
                    text!("not defined in this file", "no está definida en este archivo"),
                );
                suggest(unknown, span, "$", similar)
            }
            Self::DuplicateLabel { first } => error(
                codes::DUPLICATE_LABEL,
                text!("the label `{word}` is repeated", "la etiqueta `{word}` está repetida"),
                text!("give this one another name", "dale otro nombre a esta"),
            )
            .at(first, first_here()),
            Self::DuplicateFunction { first } => error(
                codes::DUPLICATE_FUNCTION,
                text!("the function `{word}` is repeated", "la función `{word}` está repetida"),
                text!("give this one another name", "dale otro nombre a esta"),
            )
            .at(first, first_here())
            .with_note(text!(
                "in DASM, letter case does not tell names apart",
                "en DASM, las mayúsculas no distinguen un nombre de otro"
            )),
            Self::NewerFormat(version) => error(
                codes::NEWER_FORMAT,
                text!("a newer Draco compiled this file", "este archivo lo compiló un Draco más nuevo"),
                text!(
                    "format {version}; this Draco reads up to format {FORMAT_VERSION}",
                    "formato {version}; este Draco lee hasta el formato {FORMAT_VERSION}"
                ),
            )
            .with_help(text!(
                "update Draco, or compile the source again",
                "actualiza Draco, o compila de nuevo el código fuente"
            )),
        }
    }
}

fn suggest(unknown: Diagnostic, span: Span, sign: &str, similar: Option<&str>) -> Diagnostic {
    let Some(similar) = similar else { return unknown };
    let name = format!("{sign}{similar}");
    unknown.with_help(text!("did you mean `{name}`?", "¿quisiste decir `{name}`?")).with_fix(
        Fix::likely(text!("write `{name}`", "escribe `{name}`"), [Edit::new(span, &name)]),
    )
}

fn operand_of(mnemonic: Mnemonic) -> (Text, &'static str) {
    match mnemonic {
        Mnemonic::Br | Mnemonic::BrIf => (text!("a label", "una etiqueta"), "$fin"),
        Mnemonic::Call | Mnemonic::Function => {
            (text!("the name of a function", "el nombre de una función"), "$principal")
        }
        _ => {
            (text!("a cell number, `$calc` or `$ret`", "un número de celda, `$calc` o `$ret`"), "0")
        }
    }
}
