//! The intermediate code as numbered quadruples.

mod addresses;
mod directory;
mod listing;
mod operands;
mod operators;

use draco_diagnostics::{Diagnostic, Span};
use draco_pipeline::stages::typed::Typed;
use draco_sema::rules::Operation;
use draco_sema::typed::FunctionId;

use self::operands::Namer;
use self::operators::operator;
use crate::ir::{Body, Code, Instruction, Label, Op};
use crate::views::{Operands, Quad, Quads, Scope};

pub(crate) fn tabulate(
    code: &Code<'_>,
    typed: &Typed<'_>,
    operands: Operands,
) -> Result<Quads, Diagnostic> {
    let namer = Namer::new(code, typed, operands);
    let mut table = Table { namer, rows: Vec::new(), jumps: Vec::new(), calls: Vec::new() };
    if !code.functions.is_empty() {
        table.push("GOTO", Default::default(), None);
    }
    let (mut functions, mut starts) = (Vec::new(), vec![0; typed.program.functions.len()]);
    for &(id, ref body) in &code.functions {
        let function = &typed.program.functions[id.0 as usize];
        starts[id.0 as usize] = table.next_number();
        functions.push(table.body(Some(id), body));
        table.push(
            "ENDFUNC",
            Default::default(),
            (!function.is_support).then(|| function.span.after()),
        );
    }
    functions.insert(0, table.body(None, &code.start));
    table.push("END", Default::default(), None);

    let Table { namer, mut rows, calls, .. } = table;
    if !code.functions.is_empty() {
        backpatch(&mut rows[0], functions[0].start);
    }
    for (row, function) in calls {
        backpatch(&mut rows[row], starts[function.0 as usize]);
    }
    Ok(Quads { rows, functions, constants: namer.finish()? })
}

struct Table<'a> {
    namer: Namer<'a>,
    rows: Vec<Quad>,
    /// The rows whose target is yet to be filled in.
    jumps: Vec<(usize, Label)>,
    calls: Vec<(usize, FunctionId)>,
}

impl Table<'_> {
    fn body(&mut self, function: Option<FunctionId>, body: &Body) -> Scope {
        let start = self.next_number();
        self.namer.enter(function, body);
        let mut labels = vec![0; body.labels as usize];
        let mut is_reading = false;
        for (at, instruction) in body.instructions.iter().enumerate() {
            if feeds_input(instruction, body.instructions.get(at + 1)) {
                is_reading = true;
            } else if std::mem::take(&mut is_reading) {
                let result = self.namer.result(instruction);
                self.push("READ", [String::new(), String::new(), result], instruction.span);
            } else if let Op::Label(label) = instruction.op {
                labels[label.0 as usize] = self.next_number();
            } else if let Some(operator) = operator(instruction.op) {
                self.instruction(operator, instruction);
            }
        }
        for (row, label) in self.jumps.drain(..) {
            backpatch(&mut self.rows[row], labels[label.0 as usize]);
        }
        self.namer.leave(function, body, start)
    }

    fn instruction(&mut self, operator: &'static str, instruction: &Instruction) {
        let (span, none) = (instruction.span, String::new);
        let mut fields = self.namer.operands(instruction);
        let result = self.namer.result(instruction);
        match instruction.op {
            Op::Call(function) => {
                let name = self.namer.function(function).to_owned();
                self.push("ERA", [name.clone(), none(), none()], span);
                self.pass(fields, span);
                self.calls.push((self.rows.len(), function));
                self.push(operator, [name.clone(), none(), none()], span);
                if instruction.result.is_some() {
                    self.push("RESULT", [name, none(), result], span);
                }
                return;
            }
            Op::Jump(label) | Op::JumpIf(_, label) => self.jumps.push((self.rows.len(), label)),
            Op::Verify => {}
            _ if fields.len() > 2 => self.pass(std::mem::take(&mut fields), span),
            _ => {}
        }
        let mut fields = fields.into_iter();
        let [left, right, third] = [(); 3].map(|()| fields.next());
        self.push(
            operator,
            [left.unwrap_or_default(), right.unwrap_or_default(), third.unwrap_or(result)],
            span,
        );
    }

    fn pass(&mut self, arguments: Vec<String>, span: Option<Span>) {
        for (number, argument) in (1..).zip(arguments) {
            self.push("PARAM", [argument, String::new(), format!("#{number}")], span);
        }
    }

    fn push(&mut self, operator: &'static str, fields: [String; 3], span: Option<Span>) {
        let (number, [left, right, result]) = (self.next_number(), fields);
        self.rows.push(Quad { number, operator, left, right, result, target: None, span });
    }

    fn next_number(&self) -> usize {
        self.rows.len() + 1
    }
}

fn backpatch(row: &mut Quad, target: usize) {
    (row.target, row.result) = (Some(target), target.to_string());
}

/// Reading a line and converting it are several instructions, and one quadruple.
fn feeds_input(instruction: &Instruction, next: Option<&Instruction>) -> bool {
    use Operation::{Calculate, Parse, ReadLine};
    matches!(instruction.op, Op::Builtin(ReadLine | Calculate))
        && next.is_some_and(|next| {
            matches!(next.op, Op::Builtin(Calculate | Parse))
                && next.operands.first() == instruction.result.as_ref()
        })
}
