//! Programs of extreme size.

use draco_sema::{MAX_DIMENSIONS, MAX_OVERLOADS};

use crate::support::{check, check_files};

fn numbered(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|number| line(number) + "\n").collect()
}

fn sized(dimensions: usize, overloads: usize) -> String {
    let overload = |n| format!("estructura S{n} {{ entero x; }} vacio f(S{n} s) {{}}");
    format!("entero v{};\n{}", "[1]".repeat(dimensions), numbered(overloads, overload))
}

pub(crate) fn beyond_the_limits() -> String {
    sized(usize::from(MAX_DIMENSIONS) + 1, MAX_OVERLOADS + 5)
}

#[test]
fn each_limit_is_exact_and_told_once() {
    assert!(check(&sized(MAX_DIMENSIONS.into(), MAX_OVERLOADS)).codes().is_empty());
    assert_eq!(check(&beyond_the_limits()).codes(), ["D0325", "D0308"]);
}

#[test]
fn suggestions_stop_when_there_are_thousands_of_errors() {
    let globals = numbered(3000, |n| format!("entero nombre{n};"));
    let uses = numbered(3000, |n| format!("nombr{n} = 1;"));
    let outcome = check(&format!("{globals} vacio f() {{ {uses} }}"));
    assert_eq!(outcome.codes(), ["D0301"; 3000]);
    assert!(outcome.diagnostics()[0].fix().is_some());
    assert!(outcome.diagnostics()[2999].fix().is_none());
}

#[test]
fn long_chains_of_structures_and_imports_need_no_stack() {
    let chain = numbered(20_000, |n| format!("estructura S{n} {{ S{} sig; }}", n + 1));
    let program = check(&format!("{chain} estructura S20000 {{ entero x; }}")).checked.program;
    assert_eq!(program.functions.len(), 20_000);

    let files: Vec<_> = (0..2000)
        .map(|n| (n.to_string(), format!("importar(\"{}\"); entero g{n} = g{};", n + 1, n + 1)))
        .chain([("2000".into(), "entero g2000;".into())])
        .collect();
    let files: Vec<_> = files.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
    assert!(check_files(&files, false).codes().is_empty());
}
