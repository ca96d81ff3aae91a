//! The options that say how a DASM file is to be read.

use clap::{Arg, ArgMatches};
use draco_diagnostics::text;
use draco_driver::{Addressing, Negation, Options};

use super::values::Expected::{Described, OneOf};
use super::values::Value;
use super::{Builder, apply};

const ADDRESSING: Value<Addressing> = Value {
    name: ["FORM", "FORMA"],
    parse: Addressing::named,
    expected: OneOf(|| vec!["framed", "flat"]),
};

const ADDRESS: Value<u32> = Value {
    name: ["N"; 2],
    parse: |text| text.parse().ok(),
    expected: Described(|| {
        let most = u32::MAX;
        text!("a whole number from 0 to {most}", "un número entero de 0 a {most}")
    }),
};

const NEGATION: Value<Negation> = Value {
    name: ["KIND", "TIPO"],
    parse: Negation::named,
    expected: OneOf(|| vec!["bitwise", "logical"]),
};

/// [`read`] reads them.
pub(crate) fn define(builder: Builder) -> [Arg; 4] {
    let addressing = [
        "How hand-written DASM addresses the stack: framed or flat",
        "Cómo direcciona la pila un DASM escrito a mano: framed o flat",
    ];
    let heap_start = [
        "What heap cell 0 starts as [default: 1 if it points to free cells, or 0]",
        "El valor inicial de la celda 0 del heap [por defecto: 1 si apunta a celdas libres, o 0]",
    ];
    let not = [
        "What Not computes: bitwise or logical [default: bitwise]",
        "Qué calcula Not: bitwise (bit a bit) o logical (lógico) [por defecto: bitwise]",
    ];
    let no_builtins = [
        "Refuse Pot and the built-ins that the specification lacks",
        "Rechaza Pot y las funciones integradas que no están en la especificación",
    ];
    [
        builder.option("addressing", &ADDRESSING, addressing),
        builder.option("heap-start", &ADDRESS, heap_start),
        builder.option("not", &NEGATION, not),
        builder.flag("no-builtins", no_builtins),
    ]
    .map(|option| option.help_heading("DASM"))
}

pub(crate) fn read(options: Options, matches: &ArgMatches) -> Options {
    let options = options.with_builtins(!matches.get_flag("no-builtins"));
    let options = apply(options, matches, "addressing", Options::with_addressing);
    let options = apply(options, matches, "heap-start", Options::with_heap_start);
    apply(options, matches, "not", Options::with_not)
}
