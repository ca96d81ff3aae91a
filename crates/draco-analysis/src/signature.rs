//! The ways to call a function, as an editor shows them.

use std::ops::Range;

use draco_diagnostics::Locale;
use draco_sema::rules::{Accepts, Builtin, Gives, Words, parameter_name};
use draco_sema::types::{Primitive, Type};

pub(crate) struct Signature {
    pub(crate) label: String,
    /// Each as bytes of the label, and with its type where that is a single one.
    pub(crate) parameters: Vec<(Range<usize>, Option<Type>)>,
    /// Whether the last parameter takes any number of arguments.
    pub(crate) repeats: bool,
}

impl Signature {
    /// As a language with these `words` would declare it. The `result` may be empty.
    pub(crate) fn new(
        words: &Words,
        [result, name]: [&str; 2],
        written: impl IntoIterator<Item = (String, Option<Type>)>,
        repeats: bool,
    ) -> Self {
        let frame = words.signature(result, name, "\0");
        let (head, tail) = frame.split_once('\0').unwrap_or_default();
        let (mut label, mut parameters) = (head.to_owned(), Vec::new());
        for (text, ty) in written {
            label += if parameters.is_empty() { "" } else { ", " };
            parameters.push((label.len()..label.len() + text.len(), ty));
            label += &text;
        }
        label += if repeats { ", …" } else { "" };
        Self { label: label + tail.trim_end(), parameters, repeats }
    }

    pub(crate) fn of_builtin(builtin: &Builtin, words: &Words, locale: Locale) -> Self {
        let parameters = builtin.parameters.iter().map(|&(name, accepts)| {
            let name = parameter_name(name, locale);
            let primitive = match accepts {
                Accepts::Value(primitive) => primitive,
                Accepts::Position => Primitive::Int,
                Accepts::Colour => Primitive::Text,
                Accepts::AnyArray => return (format!("{name}[]"), None),
                Accepts::AnyPrimitive
                | Accepts::Anything
                | Accepts::AnythingButNull
                | Accepts::Item
                | Accepts::Variable => return (name.to_owned(), None),
            };
            (format!("{} {name}", words.primitive(primitive)), Some(Type::of(primitive)))
        });
        let result = match builtin.result {
            Gives::Value(primitive) => words.primitive(primitive),
            Gives::Item => "",
        };
        if let Some(value) = builtin.constant() {
            let label = format!("{result} {} = {value}", builtin.name);
            return Self { label, parameters: Vec::new(), repeats: false };
        }
        Self::new(words, [result, builtin.name], parameters, builtin.repeats_last)
    }
}
