//! What a variable can hold.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use dasm_vm::number::write_plain;

/// It displays as `Print` shows it.
#[derive(Debug, Clone, PartialEq)]
pub enum Value {
    /// The variable has never been assigned.
    Null,
    Boolean(bool),
    /// Always finite.
    Number(f64),
    Character(char),
    /// A `String` and not a `str`, so that its only owner can append to it.
    Text(Arc<String>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Type {
    Null,
    Boolean,
    Number,
    Character,
    Text,
}

impl Value {
    pub fn ty(&self) -> Type {
        match self {
            Self::Null => Type::Null,
            Self::Boolean(_) => Type::Boolean,
            Self::Number(_) => Type::Number,
            Self::Character(_) => Type::Character,
            Self::Text(_) => Type::Text,
        }
    }

    /// What it counts as in arithmetic: a boolean as 0 or 1, a character as its code.
    pub(crate) fn as_number(&self) -> Option<f64> {
        match *self {
            Self::Boolean(truth) => Some(truth.into()),
            Self::Number(number) => Some(number),
            Self::Character(character) => Some(u32::from(character).into()),
            Self::Null | Self::Text(_) => None,
        }
    }

    pub(crate) fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Null => "null".into(),
            Self::Boolean(true) => "true".into(),
            Self::Boolean(false) => "false".into(),
            Self::Number(number) => {
                let mut digits = String::new();
                write_plain(&mut digits, *number);
                digits.into()
            }
            Self::Character(character) => character.to_string().into(),
            Self::Text(text) => text.as_str().into(),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text())
    }
}
