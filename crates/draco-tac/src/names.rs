//! The names of functions, which both views need to be distinct.

use std::collections::HashMap;

use draco_pipeline::stages::typed::Typed;
use draco_sema::Role;
use draco_sema::typed::FunctionId;

use crate::excerpt::shortened;

/// A method's name comes after that of its class and a point.
pub(crate) fn function_name(typed: &Typed<'_>, id: FunctionId) -> String {
    let function = &typed.program.functions[id.0 as usize];
    let name = shortened(&function.name);
    match function.symbol.map(|symbol| &typed.symbols[symbol]) {
        Some(method) if method.role == Role::Method => {
            format!("{}.{name}", shortened(method.scope()))
        }
        _ => name,
    }
}

/// Tells apart the things that share a name.
#[derive(Default)]
pub(crate) struct UniqueNames(HashMap<String, u32>);

impl UniqueNames {
    /// Notes one more thing called `name`, and gives its number unless it is the first.
    pub(crate) fn add(&mut self, name: &str) -> Option<u32> {
        let count = self.0.entry(name.to_owned()).or_default();
        *count += 1;
        (*count > 1).then_some(*count)
    }

    /// The same, as `name`, `name.2` and so on.
    pub(crate) fn distinct(&mut self, name: &str) -> String {
        self.add(name).map_or_else(|| name.to_owned(), |number| format!("{name}.{number}"))
    }

    pub(crate) fn contains(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }
}
