//! The reasons for which a program stays on the interpreter.

use dasm_flow::Unanalysable;
use draco_diagnostics::{Text, text};

#[derive(Debug, Clone)]
pub(crate) enum Fallback {
    Unanalysable(Unanalysable),
    UnsupportedHost,
    NoMemory,
    Cranelift(String),
}

impl From<Unanalysable> for Fallback {
    fn from(reason: Unanalysable) -> Self {
        Self::Unanalysable(reason)
    }
}

impl Fallback {
    pub(crate) fn cranelift(error: impl std::fmt::Debug) -> Self {
        Self::Cranelift(format!("{error:?}"))
    }

    pub(crate) fn reason(&self) -> Text {
        match self {
            Self::Unanalysable(why) => why.reason(),
            Self::UnsupportedHost => crate::unsupported_host(),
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
