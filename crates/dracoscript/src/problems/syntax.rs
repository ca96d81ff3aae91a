//! Mistakes of form that deserve more than "this was not expected".

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, Text, text};
use draco_syntax::dialect::ArrayDeclaration;
use draco_syntax::problems::warnings::{arrow_at, assign_for_arrow};
use draco_syntax::problems::{fix, write};
use draco_syntax::token::Token;

use crate::codes;
use crate::tree::{BinaryOp, Expr, ExprKind, Name};

/// A statement of other languages that has no counterpart here.
#[derive(Clone, Copy)]
pub(crate) enum Absent {
    Functions,
    Continue,
    Switch,
    DoWhile,
}

pub(crate) fn foreign_word(span: Span, written: &str, meant: &str, certain: bool) -> Diagnostic {
    let message = text!("DracoScript has no `{written}`", "en DracoScript no existe `{written}`");
    Diagnostic::error(codes::FOREIGN_WORD, message)
        .at(span, text!("here it is written `{meant}`", "aquí se escribe `{meant}`"))
        .with_fix(write(certain, span, meant))
}

/// In the middle of a line, `//` might also be Python's division.
pub(crate) fn foreign_line_comment(opener: Span, is_comment: bool) -> Diagnostic {
    foreign_comment(opener).with_fix(write(is_comment, opener, "$$"))
}

pub(crate) fn foreign_block_comment(opener: Span, closer: Option<Span>) -> Diagnostic {
    let title = text!("write it between `$*` and `*$`", "escríbelo entre `$*` y `*$`");
    let edits = [Some(Edit::new(opener, "$*")), closer.map(|closer| Edit::new(closer, "*$"))];
    foreign_comment(opener).with_fix(fix(closer.is_some(), title, edits.into_iter().flatten()))
}

fn foreign_comment(opener: Span) -> Diagnostic {
    let message =
        text!("a comment starts with `$$` or `$*`", "un comentario empieza con `$$` o con `$*`");
    Diagnostic::error(codes::FOREIGN_COMMENT, message).at(
        opener,
        text!("this is another language's comment", "este comentario es de otro lenguaje"),
    )
}

pub(crate) fn absent_feature(span: Span, word: &str, absent: Absent) -> Diagnostic {
    let help = match absent {
        Absent::Functions => text!(
            "write the function in D++, and run that file with `RunMultDasm`",
            "escribe la función en D++ y ejecuta ese archivo con `RunMultDasm`"
        ),
        Absent::Continue => text!(
            "put the rest of the loop's body inside an `if`",
            "pon el resto del cuerpo del ciclo dentro de un `if`"
        ),
        Absent::Switch => text!("use `if`, `elif` and `if not`", "usa `if`, `elif` e `if not`"),
        Absent::DoWhile => text!(
            "use `while (true)`, and leave it with `Smash` at the end of its body",
            "usa `while (true)` y sal con `Smash` al final de su cuerpo"
        ),
    };
    let message = text!(
        "DracoScript has no `{word}` statement",
        "en DracoScript no existe la sentencia `{word}`"
    );
    Diagnostic::error(codes::ABSENT_FEATURE, message)
        .at(span, text!("this belongs to another language", "esto es de otro lenguaje"))
        .with_help(help)
}

pub(crate) fn instead_of_array(_: &ArrayDeclaration<'_>) -> Option<Text> {
    Some(text!(
        "use a variable for each value, or write that part in D++ and run it with `RunMultDasm`",
        "usa una variable para cada valor, o escribe esa parte en D++ y ejecútala con `RunMultDasm`"
    ))
}

pub(crate) fn compound_assignment(target: &Name, sign: Token<'_>, value: &Expr) -> Diagnostic {
    let (name, written, operator) = (&target.text, sign.text, &sign.text[..1]);
    let mut edits = vec![Edit::new(sign.span, format!(":=: {name} {operator}"))];
    if matches!(value.kind, ExprKind::Binary { .. }) {
        edits.extend([Edit::new(value.span.before(), "("), Edit::new(value.span.after(), ")")]);
    }
    let title =
        text!("write `{name} :=: {name} {operator} …`", "escribe `{name} :=: {name} {operator} …`");
    let message = text!("DracoScript has no `{written}`", "en DracoScript no existe `{written}`");
    Diagnostic::error(codes::COMPOUND_ASSIGNMENT, message)
        .at(
            sign.span,
            text!("the operation is written in full", "la operación se escribe completa"),
        )
        .with_fix(Fix::certain(title, edits))
}

pub(crate) fn assignment_in_condition(sign: Span) -> Diagnostic {
    let message = text!("a condition cannot assign", "una condición no puede asignar");
    Diagnostic::error(codes::ASSIGNMENT_IN_CONDITION, message)
        .at(sign, text!("this sign assigns; `==` compares", "este signo asigna; `==` compara"))
        .with_fix(write(false, sign, "=="))
}

pub(crate) fn call_without_semicolon(end: Span) -> Diagnostic {
    let message = text!("this call lacks its `;`", "a esta llamada le falta el `;`");
    Diagnostic::tolerated(codes::CALL_WITHOUT_SEMICOLON, message)
        .at(end, text!("the statement ends here", "la sentencia termina aquí"))
        .with_fix(write(true, end, ";"))
}

pub(crate) fn missing_braces(body: Span, add_braces: Fix) -> Diagnostic {
    let message = text!("the braces are missing", "faltan las llaves");
    Diagnostic::error(codes::MISSING_BRACES, message)
        .at(
            body,
            text!("even a single statement needs them", "hasta una sola sentencia las necesita"),
        )
        .with_fix(add_braces)
}

pub(crate) fn semicolon_for_body(sign: Span) -> Diagnostic {
    let message = text!(
        "this `;` stands where a block should start",
        "este `;` está donde debe empezar un bloque"
    );
    Diagnostic::error(codes::SEMICOLON_FOR_BODY, message)
        .at(sign, text!("`{{` should come here", "aquí debe ir `{{`"))
        .with_fix(Fix::likely(text!("remove the `;`", "quita el `;`"), [Edit::new(sign, "")]))
}

pub(crate) fn branch_without_if(opening: Span) -> Diagnostic {
    let message = text!("this branch belongs to no `if`", "esta rama no pertenece a ningún `if`");
    Diagnostic::error(codes::BRANCH_WITHOUT_IF, message)
        .at(opening, text!("no `if` ends just before it", "ningún `if` termina justo antes"))
        .with_help(text!(
            "`elif` and `if not` go right after the `}}` of an `if` or an `elif`, with no `;` between",
            "`elif` e `if not` van justo después de la `}}` de un `if` o un `elif`, sin `;` en medio"
        ))
}

pub(crate) fn unused_value(source: &str, expr: &Expr) -> Diagnostic {
    let message = text!("this statement does nothing", "esta sentencia no hace nada");
    let unused = Diagnostic::error(codes::UNUSED_VALUE, message)
        .at(expr.span, text!("its result is lost", "su resultado se pierde"));
    match expr.kind {
        ExprKind::Binary { operator: BinaryOp::Equal, operator_span, .. } => {
            unused.with_fix(write(false, operator_span, ":=:"))
        }
        ExprKind::Binary { ref left, operator_span, .. }
            if let (ExprKind::Name(_), Some(arrow)) =
                (&left.kind, arrow_at(source, operator_span)) =>
        {
            unused.with_fix(assign_for_arrow(source, expr.span, arrow, ":=:"))
        }
        _ => unused.with_help(text!(
            "keep it in a variable with `:=:`, or show it with `Print`",
            "guárdalo en una variable con `:=:`, o muéstralo con `Print`"
        )),
    }
}

/// `path` is a function of another language's library, such as `Math.sqrt`.
pub(crate) fn foreign_library(span: Span, path: &str) -> Diagnostic {
    let message = text!("DracoScript has no `{path}`", "en DracoScript no existe `{path}`");
    Diagnostic::error(codes::FOREIGN_WORD, message)
        .at(span, text!("this belongs to another language", "esto es de otro lenguaje"))
        .with_help(super::calculate_by_hand())
}
