//! The wording of this crate: its diagnostics here, and those of the C that it writes in `failures`.

pub(crate) mod failures;

use std::ops::RangeInclusive;

use draco_diagnostics::{Diagnostic, Span, text};
use draco_pipeline::Language;

use crate::codes;

pub(crate) fn not_compiled(name: &str) -> Diagnostic {
    let message = text!(
        "`{name}` has no three-address code, because it is not in a compiled language",
        "`{name}` no tiene código de tres direcciones, porque no está en un lenguaje compilado"
    );
    let any = Language::any_compiled();
    Diagnostic::error(codes::NOT_COMPILED, message).with_help(text!(
        "name a program in {any}",
        "indica un programa en {any}",
        any
    ))
}

pub(crate) fn draws(call: Option<Span>) -> Diagnostic {
    let message = text!(
        "this program draws, and three-address C has no canvas",
        "este programa dibuja, y el C de tres direcciones no tiene lienzo"
    );
    let error = Diagnostic::error(codes::DRAWS, message).with_help(text!(
        "take out the drawing, or see the program as quadruples with `--emit quads`",
        "quita el dibujo, o mira el programa como cuádruplos con `--emit quads`"
    ));
    call.into_iter()
        .fold(error, |error, span| error.at(span, text!("it draws here", "aquí dibuja")))
}

/// `range` is called `name`, and `span` is what found no room in it.
pub(crate) fn range_full(name: &str, range: RangeInclusive<u32>, span: Option<Span>) -> Diagnostic {
    let (first, last) = range.into_inner();
    let size = last - first + 1;
    let message = text!(
        "the range `{name}`, from {first} to {last}, is full: it holds {size} addresses (MAX_RANGE_SIZE)",
        "el rango `{name}`, de {first} a {last}, está lleno: tiene {size} direcciones (MAX_RANGE_SIZE)"
    );
    let error = Diagnostic::error(codes::RANGE_FULL, message).with_help(text!(
        "leave out `--addresses` to see names, which have no limit",
        "quita `--addresses` para ver los nombres, que no tienen límite"
    ));
    let label = || text!("this needs one more", "esto necesita una más");
    span.into_iter().fold(error, |error, span| error.at(span, label()))
}

/// The error for `--addresses` beside an `--emit` of anything but quadruples.
pub fn addresses_without_quads(emitted: &str) -> Diagnostic {
    let message = text!(
        "`--addresses` is for quadruples, and does not go with `--emit {emitted}`",
        "`--addresses` es para los cuádruplos, y no se puede usar con `--emit {emitted}`"
    );
    Diagnostic::error(codes::NO_ADDRESSES, message).with_help(text!(
        "leave it out, or write `--emit quads`",
        "quítalo, o escribe `--emit quads`"
    ))
}

/// The error for `--seed` beside an `--emit` of anything but C.
pub fn seed_without_c(emitted: &str) -> Diagnostic {
    let message = text!(
        "`--seed` is built only into C, and does not go with `--emit {emitted}`",
        "`--seed` solo se incorpora al C, y no se puede usar con `--emit {emitted}`"
    );
    Diagnostic::error(codes::NO_SEED, message).with_help(text!(
        "give the seed to `draco run` instead, or write `--emit c`",
        "pásale la semilla a `draco run`, o escribe `--emit c`"
    ))
}
