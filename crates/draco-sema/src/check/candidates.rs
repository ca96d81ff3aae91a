//! The functions that a call may mean, and how well its arguments suit each.

use draco_diagnostics::{Locale, Text};

use super::checker::Checker;
use super::conversions::Fit;
use crate::problems::calls::MAX_CANDIDATES_SHOWN;
use crate::rules::{Accepts, Builtin, Gives, Standing, parameter_name};
use crate::symbols::Referent;
use crate::typed::{Expr, ExprKind, FunctionId};
use crate::types::{Base, StructureId, Type};

/// A function that a call may mean.
#[derive(Clone, Copy)]
pub(super) enum Candidate {
    Own(FunctionId),
    /// With the type of the items, if it is a method of a list.
    Builtin(&'static Builtin, Type),
    Constructor(StructureId),
}

/// What a parameter takes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wanted {
    Value(Type),
    Reference(Type),
    Special(Accepts),
}

impl Wanted {
    /// The type that an argument of type `found` is converted to.
    pub(super) fn ty(self, found: Type) -> Option<Type> {
        let accepts = match self {
            Self::Value(ty) | Self::Reference(ty) => return Some(ty),
            Self::Special(accepts) => accepts,
        };
        match accepts {
            Accepts::Value(primitive) => Some(Type::of(primitive)),
            Accepts::Position => Some(Type::INT),
            Accepts::Colour => Some(Type::TEXT),
            _ if found.is_error() => Some(found),
            Accepts::AnyArray => found.is_array().then_some(found),
            Accepts::AnyPrimitive if found == Type::NULL => Some(Type::TEXT),
            Accepts::AnyPrimitive | Accepts::Variable => found.primitive().map(Type::of),
            Accepts::AnythingButNull if found == Type::NULL => None,
            Accepts::Anything | Accepts::AnythingButNull | Accepts::Item => Some(found),
        }
    }

    pub(super) fn is_position(self) -> bool {
        self == Self::Special(Accepts::Position)
    }
}

pub(super) type Fitting = Vec<(Candidate, Vec<Fit>)>;

impl<'a> Checker<'a> {
    /// The candidates that can take the arguments, each with how well every argument suits it.
    pub(super) fn fitting(&self, candidates: &[Candidate], arguments: &[Expr]) -> Fitting {
        let fits = |&candidate: &Candidate| {
            let fit =
                |(index, argument)| self.argument_fit(argument, self.parameter(candidate, index).1);
            Some((candidate, arguments.iter().enumerate().map(fit).collect::<Option<_>>()?))
        };
        candidates.iter().filter(|&&it| self.takes(it, arguments.len())).filter_map(fits).collect()
    }

    pub(super) fn argument_fit(&self, argument: &Expr, wanted: Wanted) -> Option<Fit> {
        let ty = wanted.ty(argument.ty)?;
        let is_passed_right = match (wanted, &argument.kind) {
            _ if argument.ty.is_error() || ty.is_error() => true,
            (Wanted::Reference(_), kind) => {
                matches!(kind, ExprKind::Address(_)) && argument.ty == ty
            }
            (Wanted::Special(Accepts::Variable), kind) => {
                matches!(kind, ExprKind::Read(_) | ExprKind::Address(_))
            }
            (_, kind) => !matches!(kind, ExprKind::Address(_)),
        };
        self.fit(argument, ty, wanted.is_position()).filter(|_| is_passed_right)
    }

    /// Whether a tie may be due to an argument or a parameter that has an error already.
    pub(super) fn has_errors(&self, fitting: &Fitting, arguments: &[Expr]) -> bool {
        arguments.iter().any(|argument| argument.ty.is_error())
            || fitting.iter().any(|(candidate, _)| match *candidate {
                Candidate::Own(id) => self.signature(id).parameters.contains(&Type::ERROR),
                Candidate::Builtin(..) | Candidate::Constructor(_) => false,
            })
    }

    /// The candidates that a call with so many `arguments`, which fits none, was likely meant for.
    /// One who declares or draws with a name does not think of the library's function of that name.
    pub(super) fn likely(&self, candidates: Vec<Candidate>, arguments: usize) -> Vec<Candidate> {
        let (library, others): (Vec<_>, Vec<_>) =
            candidates.into_iter().partition(|it| it.is_of_library());
        let are_built_in = others.iter().all(|it| matches!(it, Candidate::Builtin(..)));
        let distance = |group: &[Candidate]| {
            group.iter().map(|&it| self.arity(it).abs_diff(arguments)).min().unwrap_or(usize::MAX)
        };
        let suits_library = are_built_in && distance(&library) < distance(&others);
        if others.is_empty() || suits_library { library } else { others }
    }

    pub(super) fn takes(&self, candidate: Candidate, arguments: usize) -> bool {
        let arity = self.arity(candidate);
        arguments == arity || arguments > arity && candidate.repeats_last()
    }

    pub(super) fn arity(&self, candidate: Candidate) -> usize {
        match candidate {
            Candidate::Own(id) => self.signature(id).parameters.len(),
            Candidate::Builtin(builtin, _) => builtin.parameters.len(),
            Candidate::Constructor(id) => self.structure(id).members.variables.len(),
        }
    }

    pub(super) fn parameter(&self, candidate: Candidate, index: usize) -> (&'a str, Wanted) {
        match candidate {
            Candidate::Own(id) => {
                let signature = self.signature(id);
                let (tree, ty) = (&signature.tree.parameters[index], signature.parameters[index]);
                let wanted = if tree.by_reference { Wanted::Reference } else { Wanted::Value };
                (&tree.name.text, wanted(ty))
            }
            Candidate::Builtin(builtin, item) => {
                match builtin.parameters[index.min(builtin.parameters.len() - 1)] {
                    (name, Accepts::Item) => (name, Wanted::Value(item)),
                    (name, accepts) => (name, Wanted::Special(accepts)),
                }
            }
            Candidate::Constructor(id) => {
                let member = self.structure(id).members.declarators[index];
                (&member.variable.name.text, Wanted::Value(member.ty))
            }
        }
    }

    pub(super) fn result_of(&self, candidate: Candidate) -> Type {
        match candidate {
            Candidate::Own(id) => self.signature(id).result,
            Candidate::Builtin(builtin, item) => match builtin.result {
                Gives::Value(primitive) => Type::of(primitive),
                Gives::Item => item,
            },
            Candidate::Constructor(id) => Type::plain(Base::Structure(id)),
        }
    }

    pub(super) fn referent(&self, candidate: Candidate) -> Referent {
        match candidate {
            Candidate::Own(id) => Referent::Symbol(self.signature(id).symbol),
            Candidate::Builtin(builtin, _) => Referent::Builtin(builtin),
            Candidate::Constructor(id) => Referent::Symbol(self.structure(id).symbol),
        }
    }

    /// The first few of the candidates that are called `name`, as they would be declared.
    pub(super) fn signatures_of(&self, name: &str, candidates: &[Candidate]) -> Vec<Text> {
        let words = &self.rules.words;
        let show = |candidate: Candidate, locale| {
            let parameter = |index| {
                let (name, wanted) = self.parameter(candidate, index);
                let name = candidate.translate(name, locale);
                let mark =
                    if matches!(wanted, Wanted::Reference(_)) { words.reference[1] } else { "" };
                match wanted.ty(Type::VOID).filter(|&ty| ty != Type::VOID) {
                    Some(ty) => format!("{} {mark}{name}", self.type_name(ty)),
                    None => name.to_owned(),
                }
            };
            let mut parameters: Vec<_> = (0..self.arity(candidate)).map(parameter).collect();
            parameters.extend(candidate.repeats_last().then(|| "…".to_owned()));
            words.signature(
                &self.type_name(self.result_of(candidate)),
                name,
                &parameters.join(", "),
            )
        };
        candidates
            .iter()
            .take(MAX_CANDIDATES_SHOWN)
            .map(|&it| Text::build(|locale| show(it, locale)))
            .collect()
    }
}

impl Candidate {
    /// The name of one of its parameters. Those that the program wrote stay as they are.
    pub(super) fn translate(self, name: &str, locale: Locale) -> &str {
        if matches!(self, Self::Builtin(..)) { parameter_name(name, locale) } else { name }
    }

    fn is_of_library(self) -> bool {
        matches!(self, Self::Builtin(builtin, _) if builtin.standing == Standing::Extension)
    }

    pub(super) fn repeats_last(self) -> bool {
        matches!(self, Self::Builtin(builtin, _) if builtin.repeats_last)
    }
}

/// Drops the overloads that would lose a fraction, if any would not. The greater of `7 / 2` and `1`
/// would otherwise be a tie between two whole numbers and two with fractions.
pub(super) fn keep_fractions(fitting: &mut Fitting) {
    let is_lossless = |(_, fits): &(Candidate, Vec<Fit>)| !fits.contains(&Fit::Tolerated);
    if fitting.iter().any(is_lossless) {
        fitting.retain(is_lossless);
    }
}

/// The candidate that beats every other: it suits no argument worse, and some argument better.
pub(super) fn best(fitting: &Fitting) -> Option<Candidate> {
    let beats = |ours: &[Fit], theirs: &[Fit]| {
        ours != theirs && ours.iter().zip(theirs).all(|(ours, theirs)| ours <= theirs)
    };
    let winner = fitting
        .iter()
        .reduce(|leader, next| if beats(&next.1, &leader.1) { next } else { leader })?;
    let beaten = fitting.iter().filter(|other| beats(&winner.1, &other.1)).count();
    (beaten == fitting.len() - 1).then_some(winner.0)
}
