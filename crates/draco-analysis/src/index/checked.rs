//! The names that a checker has resolved.

use std::collections::HashMap;

use draco_diagnostics::Span;
use draco_sema::rules::Words;
use draco_sema::{Referent, Role, Symbol, SymbolId, SymbolTable};
use dracoscript::analysis::Variables;

use crate::document::Document;
use crate::names::{Definition, Meaning, Names};
use crate::signature::Signature;
use crate::vocabulary::NameKind;

/// For every compiled language. The documents are in the order of their files.
pub(crate) fn add_symbols(table: &SymbolTable, documents: &mut [Document], names: &mut Names) {
    let mut parameters: HashMap<Option<SymbolId>, Vec<&Symbol>> = HashMap::new();
    for symbol in table.iter().filter(|symbol| symbol.role == Role::Parameter) {
        parameters.entry(symbol.owner()).or_default().push(symbol);
    }
    let mut ids = HashMap::new();
    for symbol in table.iter() {
        let own_parameters = parameters.get(&Some(symbol.id)).map_or(&[][..], Vec::as_slice);
        let owner = symbol.owner().and_then(|owner| ids.get(&owner).copied());
        let document = document_of(documents, symbol.span);
        let own = definition(symbol, own_parameters, document, names.vocabulary.notation);
        let class = owner.filter(|_| symbol.role == Role::Method);
        let extent = class.map(|class| names[class].whole).or(own.extent);
        let extent = extent.filter(|_| owner.is_some() || !names.vocabulary.scoping.is_flat);
        let id = names.add(Definition { owner, extent, ..own });
        ids.insert(symbol.id, id);
        document.mark(symbol.span, Meaning::Declares(id));
        if owner.is_none() {
            document.items.push((symbol.declaration, id));
        } else if symbol.role == Role::Method {
            document.methods.push((symbol.declaration, id));
        }
    }
    for name in table.uses() {
        let meaning = match name.referent {
            Referent::Symbol(symbol) => ids.get(&symbol).copied().map(Meaning::Uses),
            Referent::Builtin(builtin) => names.vocabulary.builtin(builtin).map(Meaning::Word),
        };
        if let Some(meaning) = meaning {
            document_of(documents, name.span).mark(name.span, meaning);
        }
    }
}

pub(crate) fn add_variables(variables: &Variables, document: &mut Document, names: &mut Names) {
    for variable in variables.iter() {
        let (name, first) = (&variable.name, variable.declarations[0]);
        let id = names.add(Definition::new(name, NameKind::Variable, first, format!("var {name}")));
        variable.declarations.iter().for_each(|&span| document.mark(span, Meaning::Declares(id)));
        variable.uses.iter().for_each(|&span| document.mark(span, Meaning::Uses(id)));
    }
}

fn definition(
    symbol: &Symbol,
    parameters: &[&Symbol],
    document: &Document,
    words: &Words,
) -> Definition {
    let kind = match symbol.role {
        Role::Function | Role::Method => NameKind::Function,
        Role::Structure | Role::Class => NameKind::Structure,
        Role::Member | Role::Field => NameKind::Member,
        Role::Parameter => NameKind::Parameter,
        Role::Variable => NameKind::Variable,
    };
    let typed_name = |symbol: &Symbol| {
        let before = document.text_before(document.count_before(symbol.span.start()));
        let star = if before == words.reference[1] { before } else { "" };
        format!("{} {star}{}", symbol.type_name, symbol.name)
    };
    let parameters = parameters.iter().map(|it| (typed_name(it), Some(it.ty)));
    let signature = (kind == NameKind::Function)
        .then(|| Signature::new(words, [&symbol.type_name, &symbol.name], parameters, false));
    let detail = match &signature {
        Some(signature) => signature.label.clone(),
        None if kind == NameKind::Structure => symbol.name.to_string(),
        None => typed_name(symbol),
    };
    Definition {
        whole: symbol.declaration,
        extent: symbol.extent,
        ty: symbol.ty,
        signature,
        is_private: symbol.is_private,
        ..Definition::new(&symbol.name, kind, symbol.span, detail)
    }
}

fn document_of(documents: &mut [Document], span: Span) -> &mut Document {
    &mut documents[documents.partition_point(|document| document.file < span.file())]
}
