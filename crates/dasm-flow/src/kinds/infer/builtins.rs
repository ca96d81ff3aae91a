//! What each built-in requires of its operands, and the class of its result.

use dasm_syntax::bounds::{MAX_DIMENSIONS, UNSET};
use dasm_syntax::builtin::{Builtin, Reason};
use dasm_syntax::instruction::Pc;

use super::Inference;
use crate::kinds::unify::{Cells, Shape, Values, traits};

/// What can be decided only once every way into every block has been seen.
#[derive(Default)]
pub(super) struct Deferred {
    /// Operands that have been taken to be one literal.
    literals: Vec<Values>,
    /// Each array that `$row` is given, and the row.
    rows: Vec<[Values; 2]>,
}

impl Inference<'_> {
    /// `None` if what the built-in does with the heap depends on a computed value.
    pub(super) fn builtin(
        &mut self,
        builtin: Builtin,
        operands: &[Values],
        pc: Pc,
    ) -> Option<Values> {
        use Builtin::*;
        let counted = || &operands[..operands.len() - 1];
        Some(match builtin {
            // Compiled code passes addresses through these.
            Int | Long | Decimal | Finite => operands[0],
            Char | Within | Index | ToInt | Power | IntPower | Sqrt | Sin | Cos | Tan | Log10
            | Atan | Log | Exp | Abs | Random | RandomInt | EndLine | ReadInt | ReadDecimal
            | ReadChar | HasInput => self.number,
            Unset => self.literal(UNSET),
            Fail if self.natural(operands[0])? == Reason::WrongClass as usize => {
                self.of_texts(&counted()[1..])
            }
            Fail => self.number,

            New => {
                let least_size = self.natural(operands[0])?;
                self.classes.with_shape(0, Shape::Record { members: [].into(), least_size })
            }
            Member => {
                let offset = self.natural(operands[1])?;
                let cells = self.member(operands[0], offset, 0);
                self.classes.cells(cells).has_members = true;
                self.address_in(cells, pc)
            }

            NewArray | NewRefArray => {
                let elements = self.classes.new_cells();
                self.accessed[pc] = Some(elements);
                self.array(elements, Some(counted().len()))
            }
            Element => {
                let elements = self.elements(operands[0], Some(counted().len() - 1));
                self.address_in(elements, pc)
            }
            Row => {
                let elements = self.elements(operands[0], None);
                let row = self.array(elements, None);
                self.deferred.rows.push([operands[0], row]);
                row
            }
            Items => {
                let elements = self.elements(operands[0], None);
                self.array(elements, Some(1))
            }
            Length => {
                self.elements(operands[0], None);
                self.number
            }
            Fill | Copy | Clone => {
                let elements = self.elements(operands[0], None);
                self.accessed[pc] = Some(elements);
                let class = self.classes.cells(elements);
                class.is_stored_to |= builtin != Clone;
                let holds = class.holds;
                if builtin == Fill {
                    counted()[1..].iter().for_each(|&value| self.classes.unify(holds, value));
                } else if builtin == Copy {
                    let source = self.elements(operands[1], None);
                    self.classes.unify_cells(elements, source);
                }
                operands[0]
            }

            Text => {
                for &code in counted() {
                    self.natural(code).filter(|&code| code <= char::MAX as usize)?;
                }
                self.text()
            }
            Concat => {
                for &[format, value] in counted().as_chunks().0 {
                    if self.natural(format)? == 0 {
                        self.of_texts(&[value]);
                    }
                }
                self.text()
            }
            TextSum | TextEqual | TextOrder | ParseWhole | ParseDecimal | ParseChar
            | ParseTruth | TextFind | IsDecimal | Colour | PrintText => self.of_texts(operands),
            Substring | TextSlice | TextTrim | UpperCase | LowerCase | ReadFile | Calculate => {
                self.of_texts(&operands[..if builtin == Calculate { 3 } else { 1 }]);
                self.text()
            }
            ReadLine | Argument | DecimalText | ColourText => self.text(),
            Characters => {
                self.of_texts(operands);
                self.classes.with_shape(0, Shape::Characters)
            }
        })
    }

    /// Gives the ranks of rows, and makes sure that each literal has stayed one.
    pub(super) fn resolve_deferred(&mut self) -> Option<()> {
        let Deferred { literals, mut rows } = std::mem::take(&mut self.deferred);
        // A row of a row may come before it, so each round ranks one more level.
        for _ in 0..MAX_DIMENSIONS {
            for [array, row] in std::mem::take(&mut rows) {
                match self.classes.values(array).shape.as_deref() {
                    Some(&Shape::Array { rank: Some(rank), .. }) => {
                        self.elements(row, Some(rank.checked_sub(1)?));
                    }
                    _ => rows.push([array, row]),
                }
            }
        }
        literals.into_iter().all(|it| self.classes.values(it).literal.is_some()).then_some(())
    }

    /// The whole literal that `operand` is.
    fn natural(&mut self, operand: Values) -> Option<usize> {
        self.deferred.literals.push(operand);
        let value = self.classes.values(operand).literal?;
        (f64::from(value as u32) == value).then_some(value as usize)
    }

    fn address_in(&mut self, cells: Cells, pc: Pc) -> Values {
        self.accessed[pc] = Some(cells);
        let shape = Shape::Record { members: [(0, cells)].into(), least_size: 1 };
        self.classes.with_shape(traits::INTERIOR, shape)
    }

    fn array(&mut self, elements: Cells, rank: Option<usize>) -> Values {
        self.classes.with_shape(0, Shape::Array { elements, rank })
    }

    fn elements(&mut self, array: Values, rank: Option<usize>) -> Cells {
        let elements = self.classes.new_cells();
        self.require(array, 0, Shape::Array { elements, rank });
        elements
    }

    fn text(&mut self) -> Values {
        if let Some(text) = self.text {
            return text;
        }
        let characters = self.classes.new_cells();
        let class = self.classes.cells(characters);
        class.is_text = true;
        let holds = class.holds;
        self.classes.unify(holds, self.number);
        let text = self.array(characters, Some(1));
        *self.text.insert(text)
    }

    /// A number that is worked out from `texts`.
    fn of_texts(&mut self, texts: &[Values]) -> Values {
        let text = self.text();
        texts.iter().for_each(|&operand| self.classes.unify(text, operand));
        self.number
    }
}
