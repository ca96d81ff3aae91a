//! The functions that a script can call. There are no others.

pub use dasm_syntax::builtin::Drawing as Figure;

/// A function of the language.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Native {
    Print,
    RunDasm,
    Draw(Figure),
}

/// What an argument stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Parameter {
    Value,
    Path,
    /// With its name, which is the same in both human languages.
    Coordinate(&'static str),
    Colour,
    Diameter,
    Width,
    Height,
    Thickness,
    Text,
}

/// Every function, by the name that the reference gives it.
pub const NATIVES: [(&str, Native); 8] = [
    ("Print", Native::Print),
    ("RunMultDasm", Native::RunDasm),
    ("RunDasm", Native::RunDasm),
    ("Point", Native::Draw(Figure::Point)),
    ("Quadrate", Native::Draw(Figure::Quadrate)),
    ("Oval", Native::Draw(Figure::Oval)),
    ("String", Native::Draw(Figure::String)),
    ("Line", Native::Draw(Figure::Line)),
];

impl Native {
    /// The function called `name`, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        NATIVES
            .iter()
            .find(|(known, _)| known.eq_ignore_ascii_case(name))
            .map(|&(_, native)| native)
    }

    /// `RunDasm` takes its one parameter any number of times.
    pub fn parameters(self) -> &'static [Parameter] {
        use Parameter::{
            Colour, Coordinate, Diameter, Height, Path, Text, Thickness, Value, Width,
        };
        const X: Parameter = Coordinate("x");
        const Y: Parameter = Coordinate("y");
        match self {
            Self::Print => &[Value],
            Self::RunDasm => &[Path],
            Self::Draw(Figure::Point) => &[X, Y, Colour, Diameter],
            Self::Draw(Figure::Quadrate | Figure::Oval) => &[X, Y, Colour, Width, Height],
            Self::Draw(Figure::String) => &[X, Y, Colour, Text],
            Self::Draw(Figure::Line) => &[
                Coordinate("x1"),
                Coordinate("y1"),
                Coordinate("x2"),
                Coordinate("y2"),
                Colour,
                Thickness,
            ],
        }
    }

    /// Whether a call may have `count` arguments.
    pub fn takes(self, count: usize) -> bool {
        count == self.parameters().len() || self == Self::RunDasm && count > 1
    }
}
