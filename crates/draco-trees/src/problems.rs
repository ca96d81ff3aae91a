//! The wording of this crate's diagnostics.

use draco_diagnostics::{Diagnostic, Span, text};

use crate::codes;

pub(crate) fn no_tree() -> Diagnostic {
    let message = text!(
        "DASM has no syntax tree: it is a flat list of instructions",
        "DASM no tiene árbol sintáctico: es una lista plana de instrucciones"
    );
    Diagnostic::error(codes::NO_TREE, message).with_help(text!(
        "ask for the tree of the program from which it was compiled",
        "pide el árbol del programa del que se compiló"
    ))
}

pub(crate) fn not_an_expression(span: Span) -> Diagnostic {
    let message = text!("this is not one expression", "esto no es una sola expresión");
    Diagnostic::error(codes::NOT_AN_EXPRESSION, message)
        .at(span, text!("expected something like `a + b * c`", "se esperaba algo como `a + b * c`"))
        .with_help(text!(
            "to see the tree of whole statements, write them in a file",
            "para ver el árbol de sentencias completas, escríbelas en un archivo"
        ))
}
