//! Likely mistakes in a program that is otherwise sound. Beside an error they would only distract,
//! and where source was skipped they could be false.

use std::collections::HashMap;
use std::mem;

use draco_diagnostics::{Diagnostic, FileId, Span};
use draco_syntax::meant::drop_meant;
use draco_syntax::problems::warnings as problems;
use draco_syntax::tree::{Declaration, ExprKind, TypeKind};

use super::checker::Checker;
use super::survey::survey;
use super::{Input, flow};
use crate::codes;
use crate::problems::suspicions::hides_outer;
use crate::symbols::{Referent, Role};
use crate::typed::Program;

/// For each name that is used, by where it is declared, its uses in source order.
type Uses = HashMap<Span, Vec<Span>>;

impl Checker<'_> {
    /// Notes a warning, which is given if the program turns out to be sound.
    pub(super) fn suspect(&mut self, warning: Diagnostic) {
        self.warning_facts.suspicions.push(warning);
    }

    /// The globals of a library may be for other programs to use.
    pub(super) fn warn(&mut self, files: &[Input], program: &Program, is_library: bool) {
        let mut warnings = mem::take(&mut self.warning_facts.urgent);
        self.diagnostics.extend(warnings.extract_if(.., |it| it.is_error()));
        let has_errors = self.diagnostics.iter().any(Diagnostic::is_error);
        if !(has_errors || self.warning_facts.has_gaps || self.import_failed) {
            warnings.append(&mut self.warning_facts.suspicions);
            warnings.extend(self.likely_mistakes(program, is_library));
        }
        for Input { tree, .. } in files {
            drop_meant(&mut warnings, self.sources[tree.span.file()].text(), &tree.comments);
        }
        self.diagnostics.append(&mut warnings);
    }

    fn likely_mistakes(&self, program: &Program, is_library: bool) -> Vec<Diagnostic> {
        let mut uses = Uses::new();
        for name in self.symbols.uses() {
            if let Referent::Symbol(symbol) = name.referent {
                uses.entry(self.symbols[symbol].span).or_default().push(name.span);
            }
        }
        let main = program.files.first().copied().filter(|_| !is_library);
        let mut warnings = self.unused_variables(&uses, main);
        let groups = self.warning_facts.groups.iter();
        warnings.extend(groups.filter_map(|group| self.lone_initial_value(group, &uses)));
        let dead_ends =
            program.functions.iter().flat_map(|function| flow::dead_ends(&function.body));
        warnings.extend(
            dead_ends.map(|end| problems::unreachable(codes::UNREACHABLE, end.next, end.last)),
        );
        warnings.extend(survey(self, program));
        warnings
    }

    /// `program` is the file whose globals no other program can use, if there is one.
    fn unused_variables(&self, uses: &Uses, program: Option<FileId>) -> Vec<Diagnostic> {
        (self.symbols.iter())
            .filter(|symbol| symbol.role == Role::Variable && !uses.contains_key(&symbol.span))
            .filter(|symbol| symbol.owner.is_some() || program == Some(symbol.span.file()))
            .filter(|symbol| !self.warning_facts.printed.contains(&symbol.span))
            .filter(|symbol| !problems::is_meant_unused(&symbol.name))
            .map(|it| {
                let unused = problems::unused_variable(codes::UNUSED_VARIABLE, &it.name, it.span);
                match self.warning_facts.hiding.contains(&it.span) {
                    true => unused.with_help(hides_outer(&it.name)),
                    false => unused,
                }
            })
            .collect()
    }

    /// `entero i, suma = 0;` is no mistake if `i` is assigned before it is read.
    fn lone_initial_value(&self, group: &Declaration, uses: &Uses) -> Option<Diagnostic> {
        let (last, others) = group.variables.split_last()?;
        let value = last.value.as_ref()?;
        let is_plain = matches!(group.ty.kind, TypeKind::Primitive(_))
            && group.ty.dimensions.is_empty()
            && last.dimensions.is_empty();
        if !is_plain || others.iter().any(|other| other.value.is_some()) {
            return None;
        }
        let without: Vec<_> = (others.iter().filter(|other| other.dimensions.is_empty()))
            .map(|other| &other.name)
            .filter(|name| !uses.get(&name.span).is_some_and(|uses| self.is_assigned_first(uses)))
            .collect();
        let literal =
            matches!(value.kind, ExprKind::Literal(_)).then(|| self.sources.slice(value.span));
        (!without.is_empty()).then(|| {
            problems::lone_initial_value(codes::LONE_INITIAL_VALUE, &without, &last.name, literal)
        })
    }

    fn is_assigned_first(&self, uses: &[Span]) -> bool {
        let value = self.warning_facts.assignments.get(&uses[0].after());
        value.is_some_and(|value| uses.get(1).is_none_or(|&next| next >= value.after()))
    }
}
