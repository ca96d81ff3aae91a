//! The drawing calls, and colours.

use dasm_syntax::builtin::Drawing;
use dasm_syntax::instruction::Pc;
use draco_canvas::{Colour, Shape, Spelling};

use super::{Runtime, texts};
use crate::arithmetic::to_int;
use crate::cell::Cell;
use crate::failure;
use crate::fault::{Fault, Trap, mention, short_colour};
use crate::host::Host;
use crate::number::brief;

impl Runtime {
    pub(crate) fn draw(
        &mut self,
        drawing: Drawing,
        arguments: &[Cell],
        host: &mut dyn Host,
    ) -> Result<(), Trap> {
        if arguments.len() != drawing.arguments() {
            return Err(Fault::StagedArguments { drawing, staged: arguments.len() }.into());
        }
        let int = |index: usize| to_int(arguments[index]);
        let paint = colour_of(arguments[if drawing == Drawing::Line { 4 } else { 2 }])?;
        let (x, y) = (int(0)?, int(1)?);
        let shape = match drawing {
            Drawing::Point => Shape::point(x, y, paint, int(3)?),
            Drawing::Quadrate => Shape::rectangle(x, y, paint, int(3)?, int(4)?),
            Drawing::Oval => Shape::oval(x, y, paint, int(3)?, int(4)?),
            Drawing::Line => Shape::line(x, y, int(2)?, int(3)?, paint, int(5)?),
            Drawing::String => Ok(Shape::text(x, y, paint, self.zero_ended_text(arguments[3])?)),
        };
        Ok(host.draw(shape.map_err(|negative| Fault::BadSize(negative.size().into()))?)?)
    }

    fn zero_ended_text(&mut self, address: Cell) -> Result<String, Trap> {
        // The guard after the last cell ends any text.
        let cells = (self.heap.address(address)?..).map(|at| self.heap.cells()[at]);
        Ok(cells
            .take_while(|cell| !cell.is_zero())
            .map(texts::character)
            .collect::<Result<_, _>>()?)
    }

    pub(super) fn colour(&mut self, text: Cell, pc: Pc, host: &mut dyn Host) -> Result<Cell, Trap> {
        self.scratch.clear();
        texts::decode(texts::codes(&self.heap, text)?, &mut self.scratch)?;
        let written = &self.scratch;
        let (colour, spelling) =
            Colour::parse(written).ok_or_else(|| Fault::BadColour(mention(written)))?;
        if spelling != Spelling::Proper && !std::mem::replace(&mut self.has_warned_of_colour, true)
        {
            let place = failure::place(&self.module, pc, None);
            host.warn(short_colour(written, &colour.to_string(), place))?;
        }
        Ok(Cell::int(colour.rgb() as i32))
    }
}

fn colour_of(value: Cell) -> Result<Colour, Fault> {
    let rgb = value.natural().filter(|&rgb| rgb <= 0xFF_FFFF);
    rgb.map(|rgb| Colour::from_rgb(rgb as u32))
        .ok_or_else(|| Fault::BadColour(brief(value.to_f64()).into()))
}
