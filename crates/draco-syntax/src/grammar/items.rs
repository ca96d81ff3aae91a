//! What stands at the top level of a file.

use chumsky::prelude::*;

use super::expressions::list;
use super::statements::spare_semicolon;
use super::{Parts, Rule};
use crate::dialect::Lookahead;
use crate::literal;
use crate::lookahead::has_more;
use crate::parsing::{
    Piece, Problem, Wanted, ahead, enclosed, here, semicolon, skip_statement, span_of, token,
    wanted,
};
use crate::problems::statements::statement_outside_function;
use crate::token::{Kind, Token, has_damage};
use crate::tree::{
    Block, Declaration, Function, Import, Item, Name, Parameter, Primitive, Skipped, Stmt,
    StmtKind, Structure, Type, TypeKind, Visibility,
};

/// All of a function that comes before its body.
pub struct Signature {
    pub visibility: Visibility,
    pub result: Type,
    pub name: Name,
    pub parameters: Result<Vec<Parameter>, Skipped>,
}

/// What a structure holds.
pub enum Member {
    Variables(Declaration),
    Method(Function),
    Error,
}

/// Every item of a file. What is no `item` is reported and skipped.
pub fn items<'a>(parts: &Parts<'a>, item: Rule<'a, Item>) -> Rule<'a, Vec<Item>> {
    sequence(item.recover_with(via_parser(parts.skip_unparsed().map(Item::Error)))).boxed()
}

fn sequence<'a, O: 'a>(one: impl Piece<'a, O>) -> impl Piece<'a, Vec<O>> {
    let spare = spare_semicolon().repeated();
    let one = ahead(has_more).ignore_then(one).then_ignore(spare.clone());
    spare.ignore_then(one.repeated().collect())
}

/// `word`, a `path` with whatever goes around it, and `;`.
pub fn import<'a, O: 'a>(word: &'static str, path: impl Piece<'a, O>) -> Rule<'a, Item> {
    // However it is written, a path in it is imported, lest all that the file declares be unknown.
    let rest = path.ignore_then(semicolon());
    let rest = rest.recover_with(via_parser(skip_statement().or_not().ignored()));
    let import = token(word).then(rest).to_slice().map(|tokens: &[Token<'_>]| {
        let span = span_of(tokens);
        let is_path =
            |token: &&Token<'_>| matches!(token.kind, Kind::DoubleQuoted | Kind::SingleQuoted);
        match tokens.iter().find(is_path) {
            Some(&path) => {
                Item::Import(Import { path: literal::path(path), path_span: path.span, span })
            }
            None => Item::Error(Skipped { names: Vec::new(), span }),
        }
    });
    import.boxed()
}

impl<'a> Parts<'a> {
    pub fn structure(
        &self,
        header: Rule<'a, (Visibility, Name)>,
        member: Rule<'a, Member>,
    ) -> Rule<'a, Structure> {
        let member = member.or(wanted(Wanted::Declaration));
        let member = member.recover_with(via_parser(self.skip_unparsed().map(|_| Member::Error)));
        let members = enclosed("{", sequence(member), Wanted::Declaration);
        header
            .then(members.or(wanted(Wanted::Exactly("{"))))
            .map_with(|((visibility, name), found), extra| {
                let mut damaged = found.is_err();
                let (mut members, mut methods) = (Vec::new(), Vec::new());
                for member in found.into_iter().flatten() {
                    match member {
                        Member::Variables(variables) => members.push(variables),
                        Member::Method(method) => methods.push(method),
                        Member::Error => damaged = true,
                    }
                }
                let span = span_of(extra.slice());
                Structure { visibility, name, members, methods, damaged, span }
            })
            .boxed()
    }

    /// A run of statements outside every function, which is one mistake. `entry` is the header of
    /// the function with which a program starts.
    pub fn stray_statements(
        &self,
        is_statement: Lookahead,
        entry: &'static str,
        has_entry: bool,
    ) -> Rule<'a, Skipped> {
        let run = ahead(is_statement).then(self.statement.clone()).repeated().at_least(1);
        let run = run.to_slice().validate(move |tokens: &[Token<'_>], _, emitter| {
            let span = span_of(tokens);
            if !tokens[0].damaged {
                emitter
                    .emit(Problem::Misplaced(statement_outside_function(span, entry, has_entry)));
            }
            Skipped { names: Vec::new(), span }
        });
        run.boxed()
    }

    /// A list of parameters with its brackets.
    pub fn parameters<P: 'a>(&self, parameter: Rule<'a, P>) -> Rule<'a, Result<Vec<P>, Skipped>> {
        let [open, close] = self.dialect.brackets;
        let list = enclosed(open, list(parameter), Wanted::CommaOr(close));
        list.or(wanted(Wanted::Exactly(open))).boxed()
    }

    pub fn function(&self, signature: Rule<'a, Signature>) -> Rule<'a, Function> {
        let no_body =
            here().then_ignore(skip_statement().or_not()).then(self.block.clone().or_not());
        let no_body =
            no_body.map(|(span, body)| Err(body.unwrap_or(Block { statements: vec![], span })));
        let body = self.block.clone().map(Ok).or(wanted(Wanted::Exactly("{")));
        signature
            .validate(|signature, extra, _| {
                extra.state().has_skipped = false;
                extra.state().gives_no_value =
                    signature.result.kind == TypeKind::Primitive(Primitive::Void);
                signature
            })
            .then(body.recover_with(via_parser(no_body)))
            .map_with(|(Signature { visibility, result, name, parameters }, body), extra| {
                // A header without a body may be a prototype, which must not clash with its function.
                let damaged_parameters = parameters.is_err() || body.is_err();
                let damaged_body =
                    body.is_err() || extra.state().has_skipped || has_damage(extra.slice());
                let (Ok(mut body) | Err(mut body)) = body;
                let parameters = parameters.unwrap_or_else(|skipped| {
                    let names = Stmt { span: skipped.span, kind: StmtKind::Error(skipped) };
                    body.statements.insert(0, names);
                    Vec::new()
                });
                let span = span_of(extra.slice());
                Function {
                    visibility,
                    result,
                    name,
                    parameters,
                    body,
                    damaged_parameters,
                    damaged_body,
                    span,
                }
            })
            .boxed()
    }
}

impl Signature {
    /// That of a function in a language where all are public.
    pub fn public(result: Type, name: Name, parameters: Result<Vec<Parameter>, Skipped>) -> Self {
        Self { visibility: Visibility::Public, result, name, parameters }
    }
}

impl From<Result<Declaration, Skipped>> for Member {
    fn from(variables: Result<Declaration, Skipped>) -> Self {
        variables.map_or(Self::Error, Self::Variables)
    }
}

impl From<Stmt> for Item {
    /// A statement at the top level, where a declaration makes globals.
    fn from(statement: Stmt) -> Self {
        match statement.kind {
            StmtKind::Variables(variables) => Self::Variables(variables),
            StmtKind::Error(skipped) => Self::Error(skipped),
            _ => Self::Statement(statement),
        }
    }
}
