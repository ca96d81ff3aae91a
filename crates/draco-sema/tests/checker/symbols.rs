//! The symbol table, and the record of uses.

use std::fmt::Write;

use draco_diagnostics::Span;
use draco_sema::Referent;

use crate::support::{Outcome, check};

const SOURCE: &str = "estructura Nodo {
    entero valor, pesos[2][valor];
    Nodo sig;
}
cadena nombres[] = {\"a\", \"b\"};
entero total;
entero[] mismo(entero v[], Nodo n) { retornar v; }
vacio mismo(decimal d) {}
vacio principal() {
    Nodo n;
    para (entero total = 0; total < 2; total++) {
        decimal d = este.total + n.sig.valor;
        mismo(d);
    }
    imprimir(mismo(n.pesos[0], n)[total]);
}";

fn at(outcome: &Outcome, span: Span) -> String {
    let position = outcome.sources.position(span);
    format!("{}:{}", position.line, position.column)
}

#[test]
fn declarations_and_uses() {
    insta::assert_snapshot!(table(SOURCE, &check(SOURCE)));
}

/// The source, its symbols and its uses.
pub(crate) fn table(source: &str, outcome: &Outcome) -> String {
    assert_eq!(outcome.diagnostics(), []);
    let symbols = &outcome.checked.symbols;
    let mut text = format!("{source}\n\n");
    for symbol in symbols.iter() {
        let extent = symbol.extent.map_or(String::new(), |extent| {
            format!(", seen {} to {}", at(outcome, extent), at(outcome, extent.after()))
        });
        let (place, role) = (at(outcome, symbol.span), symbol.role.key());
        let (name, ty, scope) = (&symbol.name, &symbol.type_name, symbol.scope());
        let (position, size) = (symbol.position, symbol.size);
        let extent = if symbol.is_indirect { extent + ", indirect" } else { extent };
        let extent = if symbol.is_private { extent + ", private" } else { extent };
        writeln!(
            text,
            "{place} {role} {ty} {name} in {scope}, cell {position:?}, size {size}{extent}"
        )
        .unwrap();
    }
    for name in symbols.uses() {
        let referent = match name.referent {
            Referent::Symbol(symbol) => at(outcome, symbols[symbol].span),
            Referent::Builtin(builtin) => format!("built-in {}", builtin.name),
        };
        let (place, name) = (at(outcome, name.span), outcome.sources.slice(name.span));
        write!(text, "\n{place} {name} -> {referent}").unwrap();
    }
    text
}

#[test]
fn broken_source_keeps_its_symbols() {
    let outcome = check("entero g = ; vacio f(Nadie n) { entero x = g +; }");
    let symbols = outcome.checked.symbols.iter();
    let found: Vec<_> = symbols.map(|symbol| (&*symbol.name, &*symbol.type_name)).collect();
    assert_eq!(found, [("g", "entero"), ("f", "vacio"), ("n", "?"), ("x", "entero")]);
}
