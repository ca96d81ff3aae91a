//! From D++ text to a PNG, through the front end, the code generator, the machine and the canvas.
//!
//! `cargo run -p dpp-codegen --example picture flor.png`

#![allow(clippy::disallowed_methods, reason = "an embedder owns the disk")]

use std::error::Error;
use std::{env, fs};

use dasm_vm::{Machine, Options, Pause, Recorder};
use draco_canvas::Canvas;
use draco_diagnostics::{Diagnostic, Locale, Report, Source, Sources};

const FLOWER: &str = r##"
vacio principal() {
    linea(200, 200, 200, 380, "#2E7D32", 8);
    para (entero i = 0; i < 8; i++) {
        decimal angulo = i * 3.14159 / 4;
        punto(entero(200 + 70 * coseno(angulo)), entero(160 + 70 * seno(angulo)), "#E91E63", 64);
    }
    punto(200, 160, "#FFC107", 100);
}
"##;

/// The most instructions that the program may take.
const FUEL: u64 = 1_000_000;

fn main() -> Result<(), Box<dyn Error>> {
    let path = env::args_os().nth(1).ok_or("name the PNG file to write")?;
    Ok(fs::write(path, paint(FLOWER)?)?)
}

/// The PNG of what a program draws, or else a report of what is wrong with it.
fn paint(text: &str) -> Result<Vec<u8>, String> {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("flor.dpp", text));

    let (program, diagnostics) = dpp_front::check(&sources, file);
    let program = program.ok_or_else(|| report(&sources, &diagnostics))?;
    let module = dpp_codegen::compile(&program);

    let mut machine = Machine::new(module, &Options::default());
    let mut host = Recorder::default();
    match machine.resume(&mut host, FUEL) {
        Pause::Finished => Ok(host.picture().to_png(&Canvas::default())),
        Pause::Failed(failure) => {
            let diagnostic = failure.to_diagnostic(machine.module(), &mut sources);
            Err(report(&sources, &[diagnostic]))
        }
        pause => Err(format!("the program did not finish: {pause:?}")),
    }
}

fn report(sources: &Sources, diagnostics: &[Diagnostic]) -> String {
    Report::new(sources, diagnostics, Locale::English).to_terminal(false)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_flower_has_a_yellow_heart_pink_petals_and_a_green_stem() {
        let picture = image::load_from_memory(&paint(FLOWER).unwrap()).unwrap().into_rgb8();
        let colours = [(200, 160), (270, 160), (200, 350)].map(|at| picture[at].0);
        assert_eq!(colours, [[0xFF, 0xC1, 0x07], [0xE9, 0x1E, 0x63], [0x2E, 0x7D, 0x32]]);
    }

    #[test]
    fn a_mistake_is_reported_at_its_place() {
        for (text, place) in [
            ("vacio principal() { imprimir(nadie); }", "flor.dpp:1:30"),
            ("importar(\"nadie.dpp\");", "flor.dpp:1:10"),
            ("vacio principal() { entero n; imprimir(1 / n); }", "flor.dpp:1:4"),
        ] {
            let report = paint(text).unwrap_err();
            assert!(report.contains(place), "{report}");
        }
    }

    #[test]
    fn the_deepest_program_fits_the_stack_of_a_small_thread() {
        let (open, close, sum) = ("{".repeat(250), "}".repeat(250), "n + ".repeat(750));
        paint(&format!("entero n; vacio principal() {open} n = {sum} 1; {close}")).unwrap();
    }
}
