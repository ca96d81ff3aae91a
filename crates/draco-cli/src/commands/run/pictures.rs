//! The picture files of a run.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches};
use draco_driver::{Canvas, Colour, Outcome, Picture};

use crate::arguments::{Builder, values};
use crate::output::Output;
use crate::problems::{self, Refusal};
use crate::terminal::Terminal;

pub(crate) fn define(builder: Builder) -> [Arg; 4] {
    let size = [
        "The size of the canvas [default: 500x500, growing to fit]",
        "El tamaño del lienzo [por defecto: 500x500, y crece si hace falta]",
    ];
    let background = [
        "The colour of the canvas [default: #FFFFFF]",
        "El color del lienzo [por defecto: #FFFFFF]",
    ];
    [
        builder.output("png", ["Save the drawing as PNG", "Guarda el dibujo como PNG"]),
        builder.output("svg", ["Save the drawing as SVG", "Guarda el dibujo como SVG"]),
        builder.option("size", &values::SIZE, size),
        builder.option("background", &values::COLOUR, background),
    ]
    .map(|option| option.help_heading(builder.pick(["Picture", "Imagen"])))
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
        let mut canvas = Canvas::default();
        canvas.size = matches.get_one("size").copied();
        canvas.background = matches.get_one("background").copied().unwrap_or(Colour::WHITE);
        Ok(Self { canvas, png, svg })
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
