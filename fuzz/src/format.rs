//! Formats any text. The first byte picks the language.

#[path = "../../crates/draco-format/tests/format/soundness.rs"]
mod soundness;

use draco_diagnostics::Source;
use draco_format::Syntax;

/// The script that makes the seeds numbers them in this order, from `0`.
const SYNTAXES: [Syntax; 7] = [
    Syntax::Dpp,
    Syntax::DracoScript,
    Syntax::Dasm,
    Syntax::Quetzal,
    Syntax::Armus,
    Syntax::Omedetou,
    Syntax::TestDesk,
];

pub fn lay_out(bytes: &[u8]) {
    let Some((first, rest)) = bytes.split_first() else { return };
    let syntax = SYNTAXES[usize::from(first.wrapping_sub(b'0')) % SYNTAXES.len()];
    let source = Source::new("a", String::from_utf8_lossy(rest).into_owned());
    if let Ok(formatted) = soundness::format(source.text(), syntax) {
        soundness::assert_sound(source.text(), &formatted, syntax);
    }
}
