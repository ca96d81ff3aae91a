//! The names of functions in DASM, where letter case does not count and there are no overloads.

use std::collections::HashMap;

use dasm_syntax::builtin;
use dasm_syntax::module::ENTRY;
use draco_sema::typed::{FunctionId, Program};

/// A name that is taken gets `.2`, `.3` and so on, which no name in a source can end with. The
/// machine leaves that ending out when it shows a call stack.
pub(crate) fn function_names(program: &Program) -> Vec<String> {
    let reserved = builtin::names().chain([ENTRY, "calc", "ret"]);
    let mut uses: HashMap<String, u32> = reserved.map(|name| (name.to_owned(), 1)).collect();
    let mut names = Vec::with_capacity(program.functions.len());
    for (index, function) in (0..).zip(&program.functions) {
        if program.entry == Some(FunctionId(index)) && renamed_entry(program).is_none() {
            names.push(ENTRY.to_owned());
            continue;
        }
        let name = function.name.replace(|character: char| !character.is_alphanumeric(), "_");
        let uses = uses.entry(name.to_lowercase()).or_default();
        *uses += 1;
        names.push(if *uses == 1 { name } else { format!("{name}.{uses}") });
    }
    names
}

/// The entry, if the source has a name for it that is not DASM's. It keeps that name, for call
/// stacks to show, and the module's own entry calls it.
pub(crate) fn renamed_entry(program: &Program) -> Option<FunctionId> {
    program.entry.filter(|entry| {
        let function = &program.functions[entry.0 as usize];
        !function.is_support && !function.name.eq_ignore_ascii_case(ENTRY)
    })
}
