//! A module as the text of a `.dasm` file.

use std::fmt::{self, Display, Formatter, Write};

use crate::comments;
use crate::instruction::{Callee, Instruction, LabelId, Literal, Mnemonic, Pc, Slot};
use crate::module::{Label, Module};
use crate::source_map::Origin;

/// The column at which the comment after an instruction starts.
pub const COMMENT_COLUMN: usize = 28;

impl Display for Module {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let map = &self.source_map;
        comments::write_header(out, &map.files)?;
        let mut labels: Vec<&Label> = self.labels.iter().collect();
        labels.sort_by_key(|label| label.target);
        let mut labels = labels.into_iter().peekable();
        let mut statements = map.statements.iter().peekable();
        let mut expressions = map.expressions.iter().peekable();
        let mut statement: Option<&Origin> = None;
        let mut line = String::new();

        for function in &self.functions {
            let is_top_level = function.name.is_empty();
            let indent = if is_top_level { "" } else { "    " };
            if !is_top_level {
                writeln!(out, "\nFunction ${}", function.name)?;
            } else if self.is_written(0) {
                writeln!(out)?;
            }
            for pc in function.code.clone() {
                while let Some(label) = labels.next_if(|label| label.target == pc) {
                    writeln!(out, "${}", label.name)?;
                }
                while let Some((_, origin)) = statements.next_if(|&&(at, _)| at == pc) {
                    out.write_str(indent)?;
                    comments::write_statement(out, map.file_name(origin), origin, statement)?;
                    writeln!(out)?;
                    statement = Some(origin);
                }
                if !self.is_written(pc) {
                    continue;
                }
                line.clear();
                line.push_str(if self.code[pc] == Instruction::End { "" } else { indent });
                self.write_instruction(&mut line, pc)?;
                if let Some((_, origin)) = expressions.next_if(|&&(at, _)| at == pc) {
                    write!(out, "{line:0$} ", COMMENT_COLUMN - 1)?;
                    comments::write_expression(out, map.file_name(origin), origin, statement)?;
                    writeln!(out)?;
                } else {
                    writeln!(out, "{line}")?;
                }
            }
        }
        Ok(())
    }
}

impl Module {
    /// The top-level code has no `End` in the text, nor a call that is only implied.
    fn is_written(&self, pc: Pc) -> bool {
        !self.is_implied(pc) && pc + 1 != self.functions[0].code.end
    }

    /// Writes the instruction at `pc` as it appears in a file.
    fn write_instruction(&self, out: &mut impl Write, pc: Pc) -> fmt::Result {
        let label = |label: LabelId| self.labels[label.0 as usize].name.as_str();
        let (mnemonic, name) = match self.code[pc] {
            Instruction::Push(literal) => return write!(out, "{literal}"),
            Instruction::Operate(operation) => return out.write_str(operation.name()),
            Instruction::End => return out.write_str(Mnemonic::End.name()),
            Instruction::Get(area, slot) => return write_access(out, Mnemonic::Get(area), slot),
            Instruction::Set(area, slot) => return write_access(out, Mnemonic::Set(area), slot),
            Instruction::Tee(area, slot) => return write_access(out, Mnemonic::Tee(area), slot),
            Instruction::Br(target) => (Mnemonic::Br, label(target)),
            Instruction::BrIf(target) => (Mnemonic::BrIf, label(target)),
            Instruction::Call(Callee::Builtin(builtin)) => (Mnemonic::Call, builtin.name()),
            Instruction::Call(Callee::Drawing(drawing)) => (Mnemonic::Call, drawing.name()),
            Instruction::Call(Callee::Function(function)) => {
                (Mnemonic::Call, self.functions[function.index()].name.as_str())
            }
        };
        write!(out, "{} ${name}", mnemonic.name())
    }
}

fn write_access(out: &mut impl Write, mnemonic: Mnemonic, slot: Slot) -> fmt::Result {
    let mnemonic = mnemonic.name();
    match slot {
        Slot::Cell(cell) => write!(out, "{mnemonic} {cell}"),
        Slot::Wild(number) => write!(out, "{mnemonic} {number}"),
        Slot::Calc => write!(out, "{mnemonic} $calc"),
        Slot::Ret => write!(out, "{mnemonic} $ret"),
    }
}

impl Display for Literal {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Number(number) => write!(out, "{number}"),
            Self::Colour(rgb) => write!(out, "#{rgb:06X}"),
            Self::Format(format) => write!(out, "\"%{}\"", format as u8 as char),
        }
    }
}
