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
    let message =
        text!("this is not one whole expression", "esto no es una sola expresión completa");
    let label = if span.range().is_empty() {
        text!("something is missing here", "aquí falta algo")
    } else {
        text!("this does not fit", "esto no encaja")
    };
    Diagnostic::error(codes::NOT_AN_EXPRESSION, message).at(span, label).with_help(text!(
        "write something like `a + b * c`; statements go in a file",
        "escribe algo como `a + b * c`; las sentencias van en un archivo"
    ))
}
