//! The picture files of a run.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches};
use draco_driver::{Canvas, Outcome, Picture};

use crate::arguments::{self, Builder, PICTURE};
use crate::output::Output;
use crate::problems::{self, Refusal};
use crate::terminal::Terminal;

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

    pub(crate) fn save(&self, outcome: &Outcome) -> Result<(), Refusal> {
        // A page can compute the names of its files, so only now are all the inputs known.
        for output in self.png.iter().chain(&self.svg) {
            output.spare(outcome.inputs())?;
        }
        if let Some(png) = &self.png {
            png.write(&outcome.picture().to_png(&self.canvas))?;
        }
        if let Some(svg) = &self.svg {
            svg.write(outcome.picture().to_svg(&self.canvas).as_bytes())?;
        }
        Ok(())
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
