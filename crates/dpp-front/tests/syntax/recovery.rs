//! One mistake gives one error, near its place.

use draco_diagnostics::{Diagnostic, Locale, Report, finalise};
use draco_sema::Input;
use draco_syntax::tree::{ExprKind, Item, StmtKind};

use crate::{codes, in_principal, parse};

const LIBRARY: &str = include_str!("library.dpp");

/// The program with each `;` and each bracket deleted in turn, and the offset of the gap.
fn deletions(program: &str) -> impl Iterator<Item = (usize, String)> {
    let signs = program.match_indices([';', '(', ')', '[', ']', '{', '}']);
    signs.map(|(at, _)| (at, format!("{} {}", &program[..at], &program[at + 1..])))
}

/// Demands one error for each deletion, with a label no more than `reach` lines from the gap.
fn check_deletions(program: &str, reach: usize) {
    assert_eq!(codes(program), [""; 0]);
    let mut failures = String::new();
    for (at, source) in deletions(program) {
        let parsed = parse(&source);
        let line = source[..at].matches('\n').count() + 1;
        // A block that stands alone has no header, so only its `}` can be pointed at.
        let is_bare_block =
            program[..at].trim_end().ends_with('}') && program[at..].starts_with('{');
        // The `;` after a structure is optional.
        let is_optional = program[..=at].ends_with("b; };");
        let is_right = match &parsed.diagnostics[..] {
            [] => is_optional,
            [error] => {
                let mut lines =
                    error.labels().iter().map(|l| parsed.sources.position(l.span()).line);
                error.is_error()
                    && (is_bare_block || lines.any(|shown| shown.abs_diff(line) <= reach))
            }
            _ => false,
        };
        if !is_right {
            let report = Report::new(&parsed.sources, &parsed.diagnostics, Locale::English);
            let sign = &program[at..=at];
            failures +=
                &format!("== without `{sign}` on line {line}\n{}", report.to_terminal(false));
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn deleting_a_semicolon_or_a_bracket_gives_one_error_near_it() {
    check_deletions(LIBRARY, 3);
}

#[test]
fn the_checker_finds_nothing_more_after_a_deletion() {
    for (at, source) in deletions(LIBRARY).chain([(0, LIBRARY.to_owned())]) {
        let parsed = parse(&source);
        let imported = Input { tree: parse("").tree, imports: Vec::new() };
        let files = [Input { tree: parsed.tree, imports: vec![Some(1)] }, imported];
        let mut found = draco_sema::check(&files, &parsed.sources, &dpp_front::RULES).diagnostics;
        finalise(&mut found, false);
        found.retain(Diagnostic::is_error);
        let report = Report::new(&parsed.sources, &found, Locale::English).to_terminal(false);
        assert!(found.is_empty(), "{}\n{report}", &source[..at]);
    }
}

#[test]
fn it_is_still_one_error_without_indentation() {
    let flat: Vec<_> = LIBRARY.lines().map(str::trim_start).collect();
    check_deletions(&flat.join("\n"), usize::MAX);
}

#[test]
fn it_is_still_one_error_on_a_single_line() {
    let code: Vec<_> = LIBRARY.lines().skip(1).map(str::trim_start).collect();
    check_deletions(&code.join(" "), 0);
}

#[test]
fn mistakes_in_different_functions_are_all_found() {
    let source = LIBRARY
        .replace("entero t = v[j];", "entero t = v[j;")
        .replace("        actual = actual.siguiente;\n    }", "        actual = actual.siguiente;")
        .replace("imprimir(\"novela\");", "imprimir(\"novela\")")
        .replace("prestados += 1", "prestados += ");
    assert_eq!(codes(&source), ["D0203", "D0203", "D0202", "D0201"]);
}

#[test]
fn no_truncation_or_shuffle_of_a_program_panics() {
    let foreign = "public class A { static int main(String[] a) { int[] v = new int[2]; \
        do { if (v[0] = 1) ++v[1]; else return 0; } while (true); P p = new P(); \
        System.out.println(); x = (int) 'ab' & “c\\q”; /* end */ } }";
    for program in [LIBRARY, foreign] {
        let words: Vec<_> = program.split_inclusive(|next: char| !next.is_alphanumeric()).collect();
        let solid = (0..words.len()).filter(|&at| !words[at].trim().is_empty());
        for at in solid.step_by(program.len() / 600 + 1) {
            let mut swapped = words.clone();
            swapped.swap(at, at * 7 % words.len());
            for source in [words[..at].concat(), words[at..].concat(), swapped.concat()] {
                let spans = parse(&source).diagnostics.into_iter().filter_map(|d| d.span());
                assert!(
                    spans.into_iter().all(|span| source.get(span.range()).is_some()),
                    "{source}"
                );
            }
        }
    }
}

#[test]
fn a_variable_with_a_broken_value_is_still_declared() {
    let tree = parse("entero a = , b = 2;").tree;
    let [Item::Variables(declaration)] = &tree.items[..] else { panic!("{tree:?}") };
    assert_eq!(declaration.variables[0].value.as_ref().unwrap().kind, ExprKind::Error);
    assert_eq!(declaration.variables[1].name.text, "b");
}

#[test]
fn a_skipped_statement_keeps_its_names_and_damages_its_function() {
    let tree = parse(&(in_principal("ente$ro numero = 15;") + "entero f() { retornar 1 }")).tree;
    let [Item::Function(broken), Item::Function(whole)] = &tree.items[..] else {
        panic!("{tree:?}")
    };
    let StmtKind::Error(skipped) = &broken.body.statements[0].kind else { panic!("{tree:?}") };
    assert_eq!(skipped.names[0].text, "numero");
    assert!(broken.damaged_body && !whole.damaged_body);
}

#[test]
fn broken_parameters_and_members_are_marked() {
    let tree = parse("entero f(entero a entero b) { retornar b; } estructura P { entero; }").tree;
    let [Item::Function(function), Item::Structure(structure)] = &tree.items[..] else {
        panic!("{tree:?}")
    };
    assert!(function.damaged_parameters && structure.damaged);
    assert!(matches!(function.body.statements[0].kind, StmtKind::Error(_)));
}

#[test]
fn an_unclosed_comment_keeps_the_names_that_it_hides() {
    let parsed = parse("vacio principal() { f(); /* nota\n}\nvacio f() { }");
    let Some(Item::Error(lost)) = parsed.tree.items.last() else { panic!("{:?}", parsed.tree) };
    assert!(lost.names.iter().any(|name| name.text == "f"));
    assert_eq!(parsed.diagnostics.len(), 1);
}
