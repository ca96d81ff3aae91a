//! Calls, and the choice among the functions of one name.

use draco_canvas::{Colour, Spelling};
use draco_diagnostics::{Diagnostic, Span};
use draco_syntax::tree::{self, Name};

use super::checker::Checker;
use super::conversions::Fit;
use super::names::suggest;
use super::scopes::Binding;
use crate::problems::names::Hint;
use crate::problems::types::Site;
use crate::problems::{self, calls::MAX_CANDIDATES_SHOWN};
use crate::rules::{Accepts, Builtin, Standing};
use crate::symbols::Referent;
use crate::typed::{Expr, ExprKind, FunctionId};
use crate::types::Type;

/// A function that a call may mean.
#[derive(Clone, Copy)]
enum Candidate {
    Own(FunctionId),
    Builtin(&'static Builtin),
}

/// What a parameter takes.
#[derive(Clone, Copy)]
enum Wanted {
    Value(Type),
    Position,
    Colour,
    AnyArray,
    AnyPrimitive,
}

impl Wanted {
    /// The type that an argument of type `found` is converted to.
    fn ty(self, found: Type) -> Option<Type> {
        match self {
            Self::Value(ty) => Some(ty),
            Self::Position => Some(Type::INT),
            Self::Colour => Some(Type::TEXT),
            Self::AnyArray | Self::AnyPrimitive if found.is_error() => Some(found),
            Self::AnyArray => found.is_array().then_some(found),
            Self::AnyPrimitive if found == Type::NULL => Some(Type::TEXT),
            Self::AnyPrimitive => found.primitive().map(Type::of),
        }
    }

    fn is_position(self) -> bool {
        matches!(self, Self::Position)
    }
}

impl<'a> Checker<'a> {
    pub(super) fn call(&mut self, callee: &Name, arguments: &'a [tree::Expr], span: Span) -> Expr {
        let mut values = Vec::with_capacity(arguments.len());
        for argument in arguments {
            values.push(self.value(argument));
        }
        match self.choose(callee, &values, span) {
            Some(candidate) => self.apply(candidate, callee, values, span),
            None => Expr::error(span),
        }
    }

    /// The function that suits the arguments best. If there is none, says why.
    fn choose(&mut self, callee: &Name, arguments: &[Expr], span: Span) -> Option<Candidate> {
        let name = callee.text.as_str();
        let own = self.overloads.get(name).map_or(&[][..], Vec::as_slice);
        let is_doubtful = self.unreadable.contains(name)
            || own.iter().any(|&id| self.signature(id).tree.damaged_parameters);
        let own = own.iter().map(|&id| Candidate::Own(id));
        let builtins = self.rules.builtins.iter().filter(|builtin| builtin.name == name);
        let builtins = builtins.map(Candidate::Builtin);

        let mut fitting = self.fitting(own.clone(), arguments);
        if fitting.is_empty() {
            fitting = self.fitting(builtins.clone(), arguments);
        }
        let best = best(&fitting);
        if let Some(best) = best.filter(|_| !is_doubtful) {
            return Some(best);
        }

        let candidates: Vec<_> = own.chain(builtins).collect();
        match candidates[..] {
            [] => self.unknown_function(callee),
            [only] => self.symbols.add_use(callee.span, self.referent(only)),
            _ => {}
        }
        if candidates.is_empty() || is_doubtful {
            return None;
        }
        if fitting.is_empty() {
            self.report(self.no_fit(callee, &candidates, arguments, span));
        } else if !self.has_errors(&fitting, arguments) {
            let tied: Vec<_> = fitting.iter().map(|&(candidate, _)| candidate).collect();
            let (types, shown) = (self.argument_types(arguments), self.signatures_of(&tied));
            self.report(problems::calls::ambiguous(name, span, &types, &shown, tied.len()));
        }
        None
    }

    /// The candidates that can take the arguments, each with how well every argument suits it.
    fn fitting(
        &self,
        candidates: impl Iterator<Item = Candidate>,
        arguments: &[Expr],
    ) -> Vec<(Candidate, Vec<Fit>)> {
        let fits = |candidate| {
            let fit =
                |(index, argument)| self.argument_fit(argument, self.parameter(candidate, index).1);
            Some((candidate, arguments.iter().enumerate().map(fit).collect::<Option<_>>()?))
        };
        candidates
            .filter(|&candidate| self.arity(candidate) == arguments.len())
            .filter_map(fits)
            .collect()
    }

    fn argument_fit(&self, argument: &Expr, wanted: Wanted) -> Option<Fit> {
        self.fit(argument, wanted.ty(argument.ty)?, wanted.is_position())
    }

    /// Whether a tie may be due to an argument or a parameter that has an error already.
    fn has_errors(&self, fitting: &[(Candidate, Vec<Fit>)], arguments: &[Expr]) -> bool {
        arguments.iter().any(|argument| argument.ty.is_error())
            || fitting.iter().any(|(candidate, _)| match *candidate {
                Candidate::Own(id) => self.signature(id).parameters.contains(&Type::ERROR),
                Candidate::Builtin(_) => false,
            })
    }

    fn apply(
        &mut self,
        candidate: Candidate,
        callee: &Name,
        arguments: Vec<Expr>,
        span: Span,
    ) -> Expr {
        self.symbols.add_use(callee.span, self.referent(candidate));
        let convert = |(index, argument): (usize, Expr)| {
            let wanted = self.parameter(candidate, index).1;
            let ty = wanted.ty(argument.ty).unwrap_or(Type::ERROR);
            let argument = self.convert(argument, ty, wanted.is_position());
            if matches!(wanted, Wanted::Colour) { self.colour(argument) } else { argument }
        };
        let arguments = arguments.into_iter().enumerate().map(convert).collect();
        let builtin = match candidate {
            Candidate::Own(id) => {
                return Expr::new(ExprKind::Call(id, arguments), self.signature(id).result, span);
            }
            Candidate::Builtin(builtin) => builtin,
        };
        match builtin.standing {
            Standing::Specified => {}
            Standing::ToleratedFor(proper) => {
                self.report(problems::calls::builtin_spelling(callee, proper))
            }
            Standing::Extension => self.report(problems::calls::library_function(callee)),
        }
        Expr::new(ExprKind::Builtin(builtin.operation, arguments), Type::of(builtin.result), span)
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
        } else if self.frame.scopes.find(name).is_some() || self.globals.names.contains_key(name) {
            Hint::IsVariable
        } else {
            let builtins = self.rules.builtins.iter();
            let builtins = builtins.filter(|it| !matches!(it.standing, Standing::ToleratedFor(_)));
            let candidates = self.overloads.keys().copied().chain(builtins.map(|it| it.name));
            suggest(name, candidates, &mut self.names_compared)
        };
        self.report(problems::names::unknown_function(callee, hint));
    }

    fn no_fit(
        &self,
        callee: &Name,
        candidates: &[Candidate],
        arguments: &[Expr],
        span: Span,
    ) -> Diagnostic {
        let (name, shown) = (callee.text.as_str(), self.signatures_of(candidates));
        let [only] = *candidates else {
            let types = self.argument_types(arguments);
            return problems::calls::no_overload(name, span, &types, &shown, candidates.len());
        };
        let arity = self.arity(only);
        let parameters = (0..arity).map(|index| self.parameter(only, index));
        let misfit = parameters.zip(arguments).find(|&((_, wanted), argument)| {
            arity == arguments.len() && self.argument_fit(argument, wanted).is_none()
        });
        let problem = match misfit {
            None => problems::calls::wrong_count(name, span, arguments.len(), arity),
            Some(((parameter, wanted), argument)) => match wanted.ty(argument.ty) {
                Some(ty) => {
                    self.wrong_type(argument, ty, Site::Argument { function: name, parameter })
                }
                None => problems::calls::unsuitable_argument(name, self.found(argument)),
            },
        };
        problems::calls::with_signature(problem, &shown[0])
    }

    fn argument_types(&self, arguments: &[Expr]) -> String {
        arguments.iter().map(|argument| self.type_name(argument.ty)).collect::<Vec<_>>().join(", ")
    }

    /// The first few candidates, as they would be declared.
    fn signatures_of(&self, candidates: &[Candidate]) -> Vec<String> {
        let show = |&candidate: &Candidate| {
            let (name, result) = match candidate {
                Candidate::Own(id) => {
                    (self.signature(id).tree.name.text.as_str(), self.signature(id).result)
                }
                Candidate::Builtin(builtin) => (builtin.name, Type::of(builtin.result)),
            };
            let parameter = |index| {
                let (name, wanted) = self.parameter(candidate, index);
                match wanted.ty(Type::VOID).filter(|&ty| ty != Type::VOID) {
                    Some(ty) => format!("{} {name}", self.type_name(ty)),
                    None => name.to_owned(),
                }
            };
            let parameters: Vec<_> = (0..self.arity(candidate)).map(parameter).collect();
            format!("{} {name}({})", self.type_name(result), parameters.join(", "))
        };
        candidates.iter().take(MAX_CANDIDATES_SHOWN).map(show).collect()
    }

    fn arity(&self, candidate: Candidate) -> usize {
        match candidate {
            Candidate::Own(id) => self.signature(id).parameters.len(),
            Candidate::Builtin(builtin) => builtin.parameters.len(),
        }
    }

    fn parameter(&self, candidate: Candidate, index: usize) -> (&'a str, Wanted) {
        match candidate {
            Candidate::Own(id) => {
                let signature = self.signature(id);
                (
                    &signature.tree.parameters[index].name.text,
                    Wanted::Value(signature.parameters[index]),
                )
            }
            Candidate::Builtin(builtin) => {
                let (name, accepts) = builtin.parameters[index];
                let wanted = match accepts {
                    Accepts::Value(primitive) => Wanted::Value(Type::of(primitive)),
                    Accepts::Position => Wanted::Position,
                    Accepts::Colour => Wanted::Colour,
                    Accepts::AnyArray => Wanted::AnyArray,
                    Accepts::AnyPrimitive => Wanted::AnyPrimitive,
                };
                (name, wanted)
            }
        }
    }

    fn referent(&self, candidate: Candidate) -> Referent {
        match candidate {
            Candidate::Own(id) => Referent::Symbol(self.signature(id).symbol),
            Candidate::Builtin(builtin) => Referent::Builtin(builtin),
        }
    }
}

/// The candidate that beats every other: it suits no argument worse, and some argument better.
fn best(fitting: &[(Candidate, Vec<Fit>)]) -> Option<Candidate> {
    let beats = |ours: &[Fit], theirs: &[Fit]| {
        ours != theirs && ours.iter().zip(theirs).all(|(ours, theirs)| ours <= theirs)
    };
    let winner = fitting
        .iter()
        .reduce(|leader, next| if beats(&next.1, &leader.1) { next } else { leader })?;
    let beaten = fitting.iter().filter(|other| beats(&winner.1, &other.1)).count();
    (beaten == fitting.len() - 1).then_some(winner.0)
}
