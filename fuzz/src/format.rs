//! Formats any text. The first line names the language.

#[path = "../../crates/draco-format/tests/format/soundness.rs"]
mod soundness;

use draco_diagnostics::Source;
use draco_pipeline::Language;

pub fn lay_out(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let Some((name, text)) = text.split_once('\n') else { return };
    let Some(language) = Language::named(name) else { return };
    let source = Source::new("a", text);
    if let Ok(formatted) = soundness::format(source.text(), language) {
        soundness::assert_sound(source.text(), &formatted, language);
    }
}
