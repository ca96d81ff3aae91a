//! Printing and joining.

use draco_sema::types::Type;

use super::literals::{Literals, quoted};
use super::translator::Translator;
use super::writer::{Atom, ZERO};
use crate::ir::{Operand, Value};

impl Translator<'_, '_> {
    pub(super) fn print(&mut self, operand: Operand) {
        if let Value::Text(text) = operand.value {
            let text = self.context.code.texts[text];
            if text.len() <= 1 {
                return text.bytes().for_each(|byte| self.out.print("c", usize::from(byte).into()));
            }
            self.out.remark(quoted(text));
        }
        let value = self.read(operand);
        match operand.ty {
            Type::CHAR => self.out.run("print_character", &[value]),
            Type::INT | Type::BYTE if self.fits_c_int(operand.ty) => self.out.print("d", value),
            _ => {
                let text = self.as_text(value, operand, 0);
                self.out.run("print_text", &[text]);
            }
        }
    }

    pub(super) fn concat(&mut self, values: &[Atom], operands: &[Operand], extends: bool) -> Atom {
        let sides = [0, 1].map(|side| self.as_text(values[side], operands[side], side));
        self.out.ask(if extends { "text_append" } else { "text_join" }, &sides)
    }

    /// The text that a value shows as. That of a number is good until `buffer` is used again.
    fn as_text(&mut self, value: Atom, operand: Operand, buffer: usize) -> Atom {
        let (program, literals) = (self.context.typed.program, &mut self.context.literals);
        let formatter = match operand.ty {
            Type::INT | Type::BYTE => "format_whole",
            Type::FLOAT => "format_decimal",
            Type::CHAR => "character_text",
            Type::BOOL => {
                let [yes, no] =
                    [program.words.true_, program.words.false_].map(|it| literals.address(it));
                return self.out.choose((value, "!=", ZERO), yes, no);
            }
            _ if program.has_null_texts && !matches!(operand.value, Value::Text(_)) => {
                return self.out.choose(
                    (value, "!=", ZERO),
                    value,
                    literals.address(program.words.null),
                );
            }
            _ => return value,
        };
        self.out.run(formatter, &[value, Literals::buffer(buffer)]);
        Literals::buffer(buffer)
    }
}
