//! From the arguments of a drawing call to a shape.

use draco_canvas::{Colour, Shape, Spelling};
use draco_diagnostics::Diagnostic;

use super::registers::Registers;
use crate::bytecode::Drawing;
use crate::fault::Fault;
use crate::native::{Figure, Native, Parameter};
use crate::problems::runtime;
use crate::value::Value;

/// The shape and, if `warns`, the warning for a computed colour that is short of digits.
pub(super) fn shape(
    drawing: &Drawing,
    registers: &Registers,
    warns: bool,
) -> Result<(Shape, Option<Diagnostic>), Fault> {
    let (mut numbers, mut count) = ([0; 5], 0);
    let (mut colour, mut text, mut warning) = (Colour::WHITE, String::new(), None);
    let parameters = Native::Draw(drawing.figure).parameters();
    for (&parameter, &(register, span)) in parameters.iter().zip(&drawing.arguments) {
        let value = registers.get(register);
        let unfit = || Fault::Argument { parameter, value: value.clone(), span };
        match (parameter, &value) {
            (Parameter::Text, _) => text = value.to_string(),
            (Parameter::Colour, Value::Text(written)) => {
                let spelling;
                (colour, spelling) = Colour::parse(written).ok_or_else(unfit)?;
                if spelling == Spelling::Tolerated && warns && !drawing.literal_colour {
                    warning = Some(runtime::short_colour(span, written, colour));
                }
            }
            (Parameter::Colour, _) => return Err(unfit()),
            (_, &Value::Number(number)) => {
                let whole = i32::try_from(number as i64).ok();
                let is_size = !matches!(parameter, Parameter::Coordinate(_));
                numbers[count] = whole.filter(|&whole| whole >= 0 || !is_size).ok_or_else(unfit)?;
                count += 1;
            }
            _ => return Err(unfit()),
        }
    }
    let [x, y, third, fourth, fifth] = numbers;
    let shape = match drawing.figure {
        Figure::Point => Shape::point(x, y, colour, third),
        Figure::Quadrate => Shape::rectangle(x, y, colour, third, fourth),
        Figure::Oval => Shape::oval(x, y, colour, third, fourth),
        Figure::String => Ok(Shape::text(x, y, colour, text)),
        Figure::Line => Shape::line(x, y, third, fourth, colour, fifth),
    };
    Ok((shape.expect("negative sizes were refused above"), warning))
}
