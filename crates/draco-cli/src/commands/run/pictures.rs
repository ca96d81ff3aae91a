//! The picture files of a run.

use std::cell::Cell;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use clap::{Arg, ArgMatches};
use draco_driver::{Canvas, Diagnostic, Outcome, Picture, Status, Stop};

use crate::arguments::{self, Builder, PICTURE};
use crate::output::Output;
use crate::problems::{self, Refusal};
use crate::terminal::Terminal;

/// How long the painting of a file may go on after a limit or Ctrl-C.
const MAX_LATE_PAINTING: Duration = Duration::from_secs(1);

pub(crate) fn define(builder: Builder) -> [Arg; 4] {
    let [size, background] = builder.canvas_options();
    [
        builder.output("png", ["Save the drawing as PNG", "Guarda el dibujo como PNG"]),
        builder.output("svg", ["Save the drawing as SVG", "Guarda el dibujo como SVG"]),
        size,
        background,
    ]
    .map(|option| option.help_heading(builder.pick(PICTURE)))
}

pub(crate) struct Pictures {
    canvas: Canvas,
    png: Option<Output>,
    svg: Option<Output>,
}

impl Pictures {
    /// Fails now, and not after a long run, if a picture has nowhere to go.
    pub(crate) fn new(matches: &ArgMatches, inputs: &[PathBuf]) -> Result<Self, Refusal> {
        let output = |id| matches.get_one::<PathBuf>(id).map(|path| Output::new(path, inputs));
        let (png, svg) = (output("png").transpose()?, output("svg").transpose()?);
        if let (Some(png), Some(svg)) = (&png, &svg) {
            png.differ_from(svg)?;
        }
        Ok(Self { canvas: arguments::canvas(matches), png, svg })
    }

    /// Gives a diagnostic if a picture had to be left unfinished: because `stop` was raised, or
    /// because the run was cut short, perhaps in a loop that drew for ever.
    pub(crate) fn save(
        &self,
        outcome: &Outcome,
        stop: &Stop,
    ) -> Result<Option<Diagnostic>, Refusal> {
        // A page can compute the names of its files, so only now are all the inputs known.
        for output in self.png.iter().chain(&self.svg) {
            output.spare(outcome.inputs())?;
        }
        let (picture, was_halted) =
            (outcome.picture(), matches!(outcome.status(), Status::Halted(_)));
        let is_unfinished = Cell::new(false);
        // Each file has its own time, of which looking for hidden shapes may take half. The last
        // quarter is for packing and writing the file.
        let late_since = Cell::new(None);
        let has_time = |allowed| {
            if late_since.get().is_none() && (was_halted || stop.check().is_err()) {
                late_since.set(Some(Instant::now()));
            }
            late_since.get().is_none_or(|since| since.elapsed() <= allowed)
        };
        let searches = || has_time(MAX_LATE_PAINTING / 2);
        let paints = || {
            let goes_on = has_time(MAX_LATE_PAINTING * 3 / 4);
            is_unfinished.set(is_unfinished.get() || !goes_on);
            goes_on
        };
        if let Some(png) = &self.png {
            png.write(&picture.to_png_in_stages(&self.canvas, searches, paints))?;
        }
        late_since.set(None);
        if let Some(svg) = &self.svg {
            svg.write(picture.to_svg_in_stages(&self.canvas, searches, paints).as_bytes())?;
        }
        let problem =
            || problems::unfinished_picture(outcome.status(), picture.len(), MAX_LATE_PAINTING);
        Ok(is_unfinished.get().then(problem))
    }

    /// Why the user will not see what `program` drew; empty if they will.
    pub(crate) fn hint(&self, picture: &Picture, program: &Path, terminal: Terminal) -> String {
        let mut hint = String::new();
        if picture.is_invisible_on(self.canvas.background) {
            hint = terminal.render_alone(problems::invisible_drawing(self.canvas.background));
        }
        if !picture.is_empty() && self.png.is_none() && self.svg.is_none() {
            hint += problems::unsaved_drawing(program).get(terminal.locale);
        }
        hint
    }
}
