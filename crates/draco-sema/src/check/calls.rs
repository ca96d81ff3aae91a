//! Calls, and the choice among the functions of one name.

use draco_canvas::{Colour, Spelling};
use draco_diagnostics::{Diagnostic, Span, Text};
use draco_syntax::tree::{self, Name};

use super::candidates::{Candidate, Wanted, best, keep_fractions};
use super::checker::Checker;
use super::names::{own_object, suggest};
use super::scopes::Binding;
use crate::problems::names::Hint;
use crate::problems::types::Site;
use crate::problems::{self, objects};
use crate::rules::{Accepts, Action, Builtin, Operation, Receiver, Routine, Standing, Structures};
use crate::typed::{Expr, ExprKind, FunctionId, Indirect, Place};
use crate::types::Type;

/// All that the name in a call may mean.
#[derive(Default)]
pub(super) struct Callee {
    /// The second group is tried if nothing in the first fits.
    pub(super) groups: [Vec<Candidate>; 2],
    /// Some of them may be missing.
    pub(super) is_incomplete: bool,
}

impl Callee {
    pub(super) fn is_unknown(&self) -> bool {
        self.groups.iter().all(Vec::is_empty)
    }
}

impl<'a> Checker<'a> {
    pub(super) fn call(&mut self, name: &Name, arguments: &'a [tree::Expr], span: Span) -> Expr {
        let check = if self.only_shows(name) { Self::values_to_show } else { Self::arguments };
        let arguments = check(self, arguments);
        self.call_with(name, arguments, span)
    }

    pub(super) fn call_with(&mut self, name: &Name, arguments: Vec<Expr>, span: Span) -> Expr {
        let callee = self.functions_named(name);
        self.call_among(callee, name, None, arguments, span)
    }

    /// The program's own functions, and then the built-in ones. If there are none, says so.
    pub(super) fn functions_named(&mut self, name: &Name) -> Callee {
        let (text, class) = (name.text.as_str(), self.frame.structure.map(|id| self.structure(id)));
        let own = class.and_then(|class| class.methods.get(text)).or(self.overloads.get(text));
        let mut own = own_candidates(own);
        let mut is_incomplete = self.unreadable.contains(text);
        if self.rules.features.structures == Structures::Called
            && let Some(&id) = self.structure_names.get(text)
        {
            own.push(Candidate::Constructor(id));
            is_incomplete |= self.structure(id).is_incomplete;
        }
        let builtins = self.builtins_named(text, None, Type::ERROR);
        let callee = Callee { groups: [own, builtins], is_incomplete };
        if callee.is_unknown() && !class.is_some_and(|class| class.is_incomplete) {
            self.unknown_function(name);
        }
        callee
    }

    /// `item` is the type of the receiver's items, if it has any.
    pub(super) fn builtins_named(
        &self,
        name: &str,
        receiver: Option<Receiver>,
        item: Type,
    ) -> Vec<Candidate> {
        let named = self.builtins_of(receiver).filter(|builtin| builtin.name == name);
        named.map(|builtin| Candidate::Builtin(builtin, item)).collect()
    }

    pub(super) fn builtins_of(
        &self,
        receiver: Option<Receiver>,
    ) -> impl Iterator<Item = &'static Builtin> + use<> {
        let functions = self.rules.builtins.iter().filter(|builtin| builtin.constant().is_none());
        functions.filter(move |builtin| builtin.receiver == receiver)
    }

    /// What the language calls the built-in function for an operation, if it has one.
    pub(super) fn builtin_name(&self, operation: Operation) -> Option<&'static str> {
        let builtin = self.builtins_of(None).find(|it| it.action == Action::Operation(operation));
        builtin.map(|builtin| builtin.name)
    }

    pub(super) fn arguments(&mut self, arguments: &'a [tree::Expr]) -> Vec<Expr> {
        let mut values = Vec::with_capacity(arguments.len());
        for argument in arguments {
            values.push(match &argument.kind {
                tree::ExprKind::Reference(variable) => self.reference(variable, argument.span),
                _ => self.value(argument),
            });
        }
        values
    }

    fn reference(&mut self, variable: &'a tree::Expr, span: Span) -> Expr {
        let variable = self.value(variable);
        self.warning_facts.assignments.insert(variable.span.after(), span);
        match variable.kind {
            ExprKind::Read(place @ (Place::Local(_) | Place::Member { .. })) => {
                if let Place::Local(cell) = place {
                    self.make_indirect(cell, Indirect::Lent);
                }
                return Expr::new(ExprKind::Address(place), variable.ty, span);
            }
            _ if variable.ty.is_error() => {}
            _ => self.report(objects::not_a_variable(variable.span)),
        }
        Expr::error(span)
    }

    /// Without an `object`, a method is called on that of the method being checked.
    pub(super) fn call_among(
        &mut self,
        callee: Callee,
        name: &Name,
        object: Option<Expr>,
        arguments: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let Some(candidate) = self.choose(callee, name, &arguments, span) else {
            return Expr::error(span);
        };
        self.symbols.add_use(name.span, self.referent(candidate));
        let mut operands = Vec::from_iter(object);
        if let Candidate::Own(id) = candidate
            && let Some(class) = self.signature(id).class
        {
            let method = self.signature(id).tree;
            self.check_access(name, class, method.visibility, method.name.span);
            if operands.is_empty() {
                operands.push(own_object(class, span));
            }
        }
        for (index, argument) in arguments.into_iter().enumerate() {
            operands.push(self.passed(argument, self.parameter(candidate, index).1));
        }
        let ty = self.result_of(candidate);
        match candidate {
            Candidate::Own(id) => Expr::new(ExprKind::Call(id, operands), ty, span),
            Candidate::Constructor(_) => self.routine(Routine::Construct, operands, ty, span),
            Candidate::Builtin(builtin, _) => self.call_builtin(builtin, name, operands, ty, span),
        }
    }

    /// The function that suits the arguments best. If there is none, says why.
    fn choose(
        &mut self,
        callee: Callee,
        name: &Name,
        arguments: &[Expr],
        span: Span,
    ) -> Option<Candidate> {
        let candidates = callee.groups.concat();
        let is_damaged = |candidate: &Candidate| matches!(*candidate, Candidate::Own(id) if self.signature(id).tree.damaged_parameters);
        let is_incomplete = callee.is_incomplete || candidates.iter().any(is_damaged);
        let mut fitting = self.fitting(&callee.groups[0], arguments);
        if fitting.is_empty() {
            fitting = self.fitting(&callee.groups[1], arguments);
            keep_fractions(&mut fitting);
        }
        if let Some(best) = best(&fitting).filter(|_| !is_incomplete) {
            return Some(best);
        }

        let candidates = self.likely(candidates, arguments.len());
        if let [only] = candidates[..] {
            self.symbols.add_use(name.span, self.referent(only));
        }
        if candidates.is_empty() || is_incomplete {
            return None;
        }
        let name = name.text.as_str();
        if fitting.is_empty() {
            let problem = self.no_fit(name, &candidates, arguments, span);
            self.report(match candidates[0] {
                Candidate::Builtin(builtin, _) => self.advise(problem, builtin, arguments, span),
                _ => self.blame_untyped(problem, &candidates, arguments),
            });
        } else if !self.has_errors(&fitting, arguments) {
            let tied: Vec<_> = fitting.iter().map(|&(candidate, _)| candidate).collect();
            let (call, shown) = (self.call_shape(name, arguments), self.signatures_of(name, &tied));
            self.report(problems::calls::ambiguous(name, span, &call, &shown, tied.len()));
        }
        None
    }

    fn passed(&mut self, argument: Expr, wanted: Wanted) -> Expr {
        let ty = wanted.ty(argument.ty).unwrap_or(Type::ERROR);
        let argument = self.convert(argument, ty, wanted.is_position());
        if wanted == Wanted::Special(Accepts::Colour) { self.colour(argument) } else { argument }
    }

    fn call_builtin(
        &mut self,
        builtin: &Builtin,
        name: &Name,
        operands: Vec<Expr>,
        ty: Type,
        span: Span,
    ) -> Expr {
        match builtin.standing {
            Standing::Specified => {}
            Standing::ToleratedFor(proper) => {
                self.report(problems::calls::builtin_spelling(name, proper))
            }
            Standing::Extension => self.report(problems::calls::library_function(name)),
        }
        if operands.iter().any(|operand| operand.ty.is_error()) {
            return Expr::new(ExprKind::Error, ty, span);
        }
        self.act(builtin.action, operands, ty, span)
    }

    fn colour(&mut self, text: Expr) -> Expr {
        let ExprKind::Text(literal) = &text.kind else {
            return text.wrap(Type::INT, ExprKind::ParseColour);
        };
        let Some((colour, spelling)) = Colour::parse(literal) else {
            self.report(problems::calls::invalid_colour(text.span));
            return Expr::error(text.span);
        };
        if spelling == Spelling::Tolerated {
            self.report(problems::calls::short_colour(text.span, colour));
        }
        Expr::new(ExprKind::Colour(colour.rgb()), Type::INT, text.span)
    }

    fn unknown_function(&mut self, callee: &Name) {
        let name = callee.text.as_str();
        // A function that was wrongly put inside this one has been reported already.
        let is_nested = matches!(self.frame.scopes.find(name), Some(Binding::Unreadable));
        if is_nested || self.may_be_missing(name) {
            return;
        }
        let hint = if self.structure_names.contains_key(name) {
            Hint::IsStructure
        } else if let Some(binding) = self.binding(name) {
            Hint::IsVariable(self.bound(binding).map_or(Type::ERROR, |variable| variable.ty))
        } else if self.constants().any(|it| it.name == name) {
            Hint::IsVariable(Type::FLOAT)
        } else {
            let builtins = self.builtins_of(None);
            let builtins = builtins.filter(|it| !matches!(it.standing, Standing::ToleratedFor(_)));
            let class = self.frame.structure.map(|id| &self.structures[id.0 as usize]);
            let candidates = (class.into_iter().flat_map(|class| class.methods.keys()))
                .chain(self.overloads.keys())
                .copied()
                .chain(builtins.map(|it| it.name));
            suggest(name, candidates, &mut self.names_compared)
        };
        self.report(problems::names::unknown_function(callee, hint, self.rules));
    }

    fn no_fit(
        &self,
        name: &str,
        candidates: &[Candidate],
        arguments: &[Expr],
        span: Span,
    ) -> Diagnostic {
        let shown = self.signatures_of(name, candidates);
        let [only] = *candidates else {
            let call = self.call_shape(name, arguments);
            return problems::calls::no_overload(name, span, &call, &shown, candidates.len());
        };
        let checked = if self.takes(only, arguments.len()) { arguments } else { &[] };
        let misfit = checked.iter().enumerate().find_map(|(index, argument)| {
            let (parameter, wanted) = self.parameter(only, index);
            let fits = self.argument_fit(argument, wanted).is_some();
            let parameter = || Text::build(|locale| only.translate(parameter, locale).to_owned());
            (!fits).then(|| self.argument_mismatch(argument, wanted, name, &parameter()))
        });
        let problem = misfit.unwrap_or_else(|| {
            let (found, wanted) = (arguments.len(), self.arity(only));
            problems::calls::wrong_count(name, span, found, wanted, only.repeats_last())
        });
        problems::calls::with_signature(problem, &shown[0])
    }

    fn argument_mismatch(
        &self,
        argument: &Expr,
        wanted: Wanted,
        function: &str,
        parameter: &Text,
    ) -> Diagnostic {
        let (span, words) = (argument.span, &self.rules.words);
        let is_reference = matches!(argument.kind, ExprKind::Address(_));
        let is_variable = matches!(argument.kind, ExprKind::Read(_));
        match (wanted, wanted.ty(argument.ty)) {
            (_, None) => problems::calls::unsuitable_argument(function, self.found(argument)),
            (Wanted::Special(Accepts::Variable), _) => objects::not_a_variable(span),
            (Wanted::Reference(_), _) if !is_reference => {
                objects::missing_reference(span, parameter, is_variable, words)
            }
            (Wanted::Value(_) | Wanted::Special(_), _) if is_reference => {
                objects::unexpected_reference(span, words)
            }
            (_, Some(ty)) => self.wrong_type(argument, ty, Site::Argument { function, parameter }),
        }
    }

    /// The call with the type of each argument in its place.
    fn call_shape(&self, name: &str, arguments: &[Expr]) -> String {
        let words = &self.rules.words;
        let shape = |argument: &Expr| {
            let is_reference = matches!(argument.kind, ExprKind::Address(_));
            let mark = if is_reference { words.reference[0] } else { "" };
            format!("{mark}{}", self.type_name(argument.ty))
        };
        words.call(name, &arguments.iter().map(shape).collect::<Vec<_>>().join(", "))
    }
}

pub(super) fn own_candidates(functions: Option<&Vec<FunctionId>>) -> Vec<Candidate> {
    functions.into_iter().flatten().copied().map(Candidate::Own).collect()
}
