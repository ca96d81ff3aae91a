//! A number with no digits on one side of its point: `.5` and `5.`.

use draco_diagnostics::Diagnostic;

use super::draft::Splices;
use super::phrasebook::Phrasebook;
use super::{ends_value, starts_value};
use crate::token::{Kind, Token, Tokens};

pub(super) fn complete(
    file: &mut Tokens<'_>,
    book: &Phrasebook,
    diagnostics: &mut Vec<Diagnostic>,
) {
    let mut splices = Splices::default();
    let mut taken = 0;
    for (at, [before, first, second, after]) in (1..).zip(file.list.array_windows()) {
        if at < taken || !first.touches(second) {
            continue;
        }
        let span = first.span.to(second.span);
        let written = &file.source[span.range()];
        let ours = match (first.kind, second.kind) {
            (_, Kind::Integer) if first.is(".") && !ends_value(before) => format!("0{written}"),
            (Kind::Integer, _) if second.is(".") && !starts_value(after) => format!("{written}0"),
            _ => continue,
        };
        diagnostics.push((book.misspelt)(span, written, &ours, true));
        splices.replace(
            at..at + 2,
            vec![Token { kind: Kind::Decimal, text: written, span, damaged: false, ..*first }],
        );
        taken = at + 2;
    }
    splices.apply(&mut file.list, diagnostics);
}
