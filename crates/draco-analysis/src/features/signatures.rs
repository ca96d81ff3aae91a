//! The parameters of the call around the cursor.

use std::ops::Range;
use std::path::Path;

use draco_syntax::token::Kind;

use crate::lines::Point;
use crate::names::Meaning;
use crate::scope::{Scope, best_fit};
use crate::signature::Signature;
use crate::vocabulary::NameKind;
use crate::workspace::Workspace;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SignatureHelp {
    /// The program's own functions, and then the built-in ones of that name.
    pub overloads: Vec<Overload>,
    /// The overload that suits the arguments best.
    pub active: usize,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Overload {
    pub label: String,
    /// Bytes of the label.
    pub parameters: Vec<Range<usize>>,
    /// The parameter being typed. It is past the last if there are too many arguments.
    pub active: usize,
    /// Markdown, for a built-in function.
    pub reference: &'static str,
}

impl Workspace {
    pub fn signature_help(&self, path: &Path, point: Point) -> Option<SignatureHelp> {
        let (view, offset) = self.cursor(path, point)?;
        let (scope, document) = (view.scope(), view.document);
        let count = document.count_before(offset);
        let open = open_call(scope, count).filter(|_| !document.is_in_comment(offset))?;
        let (name, vocabulary) = (document.text(open - 1), &scope.names.vocabulary);

        let own = scope.own_overloads(open - 1);
        let given = match document.tokens[open - 1].meaning {
            Some(Meaning::Word(id)) => Some(&vocabulary[id]),
            _ if document.text_before(open - 1) == "." => None,
            _ => vocabulary.function(name).map(|id| &vocabulary[id]).filter(|it| it.stands_alone()),
        };
        let given = given
            .into_iter()
            .flat_map(|word| word.signatures.iter().map(|it| (it, word.reference)));
        let signatures: Vec<_> = own.iter().map(|&(_, it)| (it, "")).chain(given).collect();

        let typed = scope.argument_types(open, count);
        let arguments =
            document.tokens[open].partner.map(|close| scope.argument_types(open, close));
        let all = signatures.iter().map(|&(signature, _)| signature);
        let active = best_fit(all, arguments.as_ref().unwrap_or(&typed), false);
        let argument = typed.len().saturating_sub(1);
        let overloads = signatures.iter().map(|&(it, reference)| overload(it, argument, reference));
        Some(SignatureHelp { overloads: overloads.collect(), active })
    }
}

/// The bracket of the innermost call that is still open after `count` tokens.
fn open_call(scope: Scope<'_>, count: usize) -> Option<usize> {
    let (document, mut at) = (scope.document, count);
    loop {
        at = at.checked_sub(1)?;
        match document.text(at) {
            ";" | "{" | "}" => return None,
            open if at > 0
                && scope.names.vocabulary.opens_call(open)
                && scope.kind(at - 1) == Some(NameKind::Function) =>
            {
                return (!document.tokens[at - 1].declares()).then_some(at);
            }
            _ if document.tokens[at].kind == Kind::Close => at = document.tokens[at].partner?,
            _ => {}
        }
    }
}

fn overload(signature: &Signature, argument: usize, reference: &'static str) -> Overload {
    let parameters: Vec<_> = signature.parameters.iter().map(|(range, _)| range.clone()).collect();
    let active = if signature.repeats { argument.min(parameters.len() - 1) } else { argument };
    Overload { label: signature.label.clone(), parameters, active, reference }
}
