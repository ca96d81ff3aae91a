//! The reasons for which a program stays on the interpreter.

use dasm_flow::Unanalysable;
use dasm_syntax::verify::Unverified;
use draco_diagnostics::{Text, text};

#[derive(Debug, Clone)]
pub(crate) enum Fallback {
    Unverified(Unverified),
    UnsupportedHost,
    TooLarge,
    NoMemory,
    Cranelift(String),
}

impl From<Unanalysable> for Fallback {
    fn from(reason: Unanalysable) -> Self {
        match reason {
            Unanalysable::Unverified(why) => Self::Unverified(why),
            Unanalysable::TooLarge => Self::TooLarge,
        }
    }
}

impl Fallback {
    pub(crate) fn cranelift(error: impl std::fmt::Debug) -> Self {
        Self::Cranelift(format!("{error:?}"))
    }

    pub(crate) fn reason(&self) -> Text {
        match self {
            Self::Unverified(Unverified::Flat) => {
                text!("the program uses flat addressing", "el programa usa direccionamiento plano")
            }
            Self::Unverified(_) => text!(
                "the height of the program's operand stack cannot be verified",
                "no se puede verificar la altura de la pila de operandos del programa"
            ),
            Self::UnsupportedHost => text!(
                "there is no native code for this processor",
                "no hay código nativo para este procesador"
            ),
            Self::TooLarge => text!(
                "the program is too large to translate",
                "el programa es demasiado grande para traducirlo"
            ),
            Self::NoMemory => text!(
                "the system has no memory to spare for native code",
                "el sistema no tiene memoria libre para el código nativo"
            ),
            Self::Cranelift(error) => {
                text!("the translation failed: {error}", "la traducción falló: {error}")
            }
        }
    }
}
