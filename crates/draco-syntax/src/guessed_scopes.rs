//! Where a brace was guessed, so was the scope of every name around it. This marks the tree so that
//! the checker blames no name there for being out of reach, or for being declared twice.

use std::collections::HashMap;

use draco_diagnostics::Span;

use crate::parsing::words_in;
use crate::token::Tokens;
use crate::tree::{Declaration, Function, Item, Name, Skipped, Stmt, StmtKind};

pub fn mark(items: &mut Vec<Item>, tokens: &Tokens<'_>) {
    let guessed = &tokens.guessed_blocks;
    let mut stretches: Vec<Vec<&mut Item>> = guessed.iter().map(|_| Vec::new()).collect();
    for item in items.iter_mut() {
        let start = item.span().start();
        let at = guessed.partition_point(|stretch| stretch.end() <= start);
        if guessed.get(at).is_some_and(|stretch| stretch.start() <= start) {
            stretches[at].push(item);
        }
    }
    let gathered = stretches
        .into_iter()
        .zip(guessed)
        .map(|(items, span)| gather_names(items, tokens.source, *span));
    let gathered: Vec<_> = gathered.filter(|skipped| !skipped.names.is_empty()).collect();
    items.extend(gathered.into_iter().map(Item::Error));
}

/// Gives every name that the items declare inside them, since any may have been meant as a global.
fn gather_names(mut items: Vec<&mut Item>, source: &str, span: Span) -> Skipped {
    let mut names = Vec::new();
    for item in &mut items {
        let parameters = functions(item).iter().flat_map(|function| &function.parameters);
        names.extend(parameters.map(|parameter| parameter.name.clone()));
        each_statement(item, &mut |statement| match &statement.kind {
            StmtKind::Variables(declaration) => names.extend(names_of(declaration)),
            StmtKind::ForEach(turns) => names.push(turns.variable.clone()),
            _ => {}
        });
    }

    let mut counts: HashMap<&str, usize> = HashMap::new();
    names.iter().for_each(|name| *counts.entry(&name.text).or_default() += 1);
    for item in &mut items {
        each_statement(item, &mut |statement| {
            if let StmtKind::Variables(declaration) = &statement.kind
                && declaration.variables.iter().any(|it| counts[it.name.text.as_str()] > 1)
            {
                let names = names_of(declaration).collect();
                statement.kind = StmtKind::Error(Skipped { names, span: statement.span });
            }
        });
    }
    for item in items {
        if let Item::Structure(structure) = item {
            // What it has swallowed may not have parsed as a member.
            structure.damaged = true;
            names.extend(words_in(source, structure.span));
        }
    }
    Skipped { names, span: span.after() }
}

fn names_of(declaration: &Declaration) -> impl Iterator<Item = Name> {
    declaration.variables.iter().map(|variable| variable.name.clone())
}

fn functions(item: &mut Item) -> &mut [Function] {
    match item {
        Item::Function(function) => std::slice::from_mut(function),
        Item::Structure(structure) => &mut structure.methods,
        _ => &mut [],
    }
}

fn each_statement(item: &mut Item, visit: &mut dyn FnMut(&mut Stmt)) {
    if let Item::Statement(statement) = item {
        return walk(statement, visit);
    }
    let statements = functions(item).iter_mut().flat_map(|function| &mut function.body.statements);
    statements.for_each(|statement| walk(statement, visit));
}

fn walk(statement: &mut Stmt, visit: &mut dyn FnMut(&mut Stmt)) {
    visit(statement);
    let blocks = match &mut statement.kind {
        StmtKind::Block(body) | StmtKind::Repeat { body, .. } => vec![body],
        StmtKind::If { branches, otherwise } => {
            branches.iter_mut().map(|branch| &mut branch.body).chain(otherwise).collect()
        }
        StmtKind::While(turns) | StmtKind::DoWhile(turns) => vec![&mut turns.body],
        StmtKind::For(turns) => {
            turns.start.iter_mut().for_each(&mut *visit);
            vec![&mut turns.body]
        }
        StmtKind::ForEach(turns) => vec![&mut turns.body],
        StmtKind::Count(turns) => vec![&mut turns.body],
        StmtKind::Switch { cases, .. } => cases.iter_mut().map(|case| &mut case.body).collect(),
        StmtKind::Variables(_) | StmtKind::Assign(_) | StmtKind::Expr(_) | StmtKind::Error(_) => {
            Vec::new()
        }
        StmtKind::Break | StmtKind::Continue | StmtKind::Return(_) => Vec::new(),
    };
    let statements = blocks.into_iter().flat_map(|block| &mut block.statements);
    statements.for_each(|statement| walk(statement, visit));
}
