//! The variables of a program in order of declaration, and the cell of each.

use std::collections::HashMap;

use draco_diagnostics::Sources;
use draco_sema::{Checked, Role, Symbol, SymbolId};

use super::Declared;

/// A variable is known by its index here.
#[derive(Debug, Default)]
pub(super) struct Variables {
    pub(super) symbols: Vec<Symbol>,
    /// The variables of each function or class, and under `None` the globals.
    owned: HashMap<Option<SymbolId>, Vec<usize>>,
    by_cell: HashMap<(Option<SymbolId>, usize), usize>,
}

impl Variables {
    pub(super) fn of(checked: &Checked) -> Self {
        let mut variables = Self::default();
        for symbol in checked.symbols.iter() {
            let is_variable = matches!(symbol.role, Role::Variable | Role::Parameter | Role::Field);
            if let Some(cell) = symbol.position.filter(|_| is_variable) {
                variables.owned.entry(symbol.owner()).or_default().push(variables.symbols.len());
                variables.by_cell.insert((symbol.owner(), cell), variables.symbols.len());
                variables.symbols.push(symbol.clone());
            }
        }
        variables
    }

    pub(super) fn at(&self, owner: Option<SymbolId>, cell: usize) -> Option<usize> {
        self.by_cell.get(&(owner, cell)).copied()
    }

    pub(super) fn owned_by(&self, owner: Option<SymbolId>) -> impl Iterator<Item = usize> {
        self.owned.get(&owner).into_iter().flatten().copied()
    }

    pub(super) fn declared(&self, sources: &Sources) -> Vec<Declared> {
        let declared = |symbol: &Symbol| Declared {
            name: symbol.name.to_string(),
            type_name: symbol.type_name.to_owned(),
            owner: symbol.owner().map(|_| symbol.scope().to_owned()),
            line: sources.position(symbol.span).line,
            is_local: symbol.owner().is_some() && symbol.role != Role::Field,
        };
        self.symbols.iter().map(declared).collect()
    }
}
