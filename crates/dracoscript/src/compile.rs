//! Turns a checked tree into bytecode.

mod expressions;

use draco_diagnostics::{Sources, Span};

use crate::bytecode::{Address, Drawing, Instruction, Operation, Program, Register, Site};
use crate::native::{Native, Parameter};
use crate::tree::{BinaryOp, Block, Branch, Expr, ExprKind, Name, Stmt, StmtKind};
use crate::value::Value;
use crate::variables::Variables;

const CHECKED: &str = "only a script without errors is compiled";

/// The target of a jump until [`Compiler::backpatch`] gives it the real one.
const UNPATCHED: Address = Address::MAX;

pub(crate) fn compile(script: &Block, variables: &Variables, sources: &Sources) -> Program {
    let mut compiler = Compiler {
        program: Program {
            code: Vec::new(),
            sites: Vec::new(),
            drawings: Vec::new(),
            registers: variables.iter().map(|_| Value::Null).collect(),
            sources: sources.clone(),
        },
        variables,
        statement: script.span,
        temporaries: Vec::new(),
        temporaries_in_use: 0,
        variables_change: false,
        smashes: Vec::new(),
    };
    compiler.block(script);
    compiler.program
}

struct Compiler<'a> {
    program: Program,
    variables: &'a Variables,
    statement: Span,
    temporaries: Vec<Register>,
    temporaries_in_use: usize,
    /// The statement has a `++` or `--` inside, so a variable is copied as soon as it is read.
    variables_change: bool,
    /// The jumps out of the innermost loop.
    smashes: Vec<Address>,
}

/// Statements.
impl Compiler<'_> {
    fn block(&mut self, block: &Block) {
        block.statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Stmt) {
        let span = statement.span;
        match &statement.kind {
            StmtKind::Variables(declarators) => {
                for declarator in declarators {
                    if let Some(value) = &declarator.value {
                        self.assign(span, &declarator.name, value);
                    }
                }
            }
            StmtKind::Assign { target, value } => self.assign(span, target, value),
            StmtKind::Expr(expr) => self.effect(span, expr),
            StmtKind::Block(block) => self.block(block),
            StmtKind::If { branches, otherwise } => self.choose(branches, otherwise.as_ref()),
            StmtKind::While(branch) => {
                self.repeat(span, Some(&branch.condition), &branch.body, None)
            }
            StmtKind::For(parts) => {
                parts.start.iter().for_each(|start| self.statement(start));
                self.repeat(span, parts.condition.as_ref(), &parts.body, parts.step.as_ref());
            }
            StmtKind::Smash => {
                let jump = self.jump(span);
                self.smashes.push(jump);
            }
            StmtKind::Error(_) => unreachable!("{CHECKED}"),
        }
    }

    /// Starts a statement, or the condition of one, that evaluates `expr`.
    fn begin(&mut self, statement: Span, expr: &Expr) {
        self.statement = statement;
        self.temporaries_in_use = 0;
        self.variables_change = expr.contains(&|part| matches!(part.kind, ExprKind::Step(_)));
    }

    fn assign(&mut self, statement: Span, target: &Name, value: &Expr) {
        self.begin(statement, value);
        let to = self.variable(target);
        if self.variables_change {
            let from = self.operand(value);
            self.emit(Instruction::Move { to, from }, value.span);
        } else if let Some(sums) = self.additions_to(to, value) {
            for (operator, [left, right]) in sums {
                let operation = Operation { to, left: to, right: self.operand(right) };
                self.emit_for(Instruction::Add(operation), operator, [left.span, right.span]);
                self.temporaries_in_use = 0;
            }
        } else {
            self.evaluate(value, to);
        }
    }

    /// The additions of `s + a + b`, in order, if `s` is `variable` and no later term reads it.
    /// Adding each straight to `s` lets a string grow in place instead of being copied.
    fn additions_to<'e>(
        &self,
        variable: Register,
        mut sum: &'e Expr,
    ) -> Option<Vec<(Span, [&'e Expr; 2])>> {
        let is_variable = |expr: &Expr| self.as_variable(expr) == Some(variable);
        let mut additions = Vec::new();
        while let ExprKind::Binary { operator: BinaryOp::Add, operator_span, left, right } =
            &sum.kind
            && !right.contains(&is_variable)
        {
            additions.push((*operator_span, [&**left, &**right]));
            sum = left;
        }
        additions.reverse();
        (is_variable(sum) && !additions.is_empty()).then_some(additions)
    }

    fn effect(&mut self, statement: Span, expr: &Expr) {
        self.begin(statement, expr);
        match &expr.kind {
            ExprKind::Call { callee, arguments } => self.call(callee, arguments),
            ExprKind::Step(step) => {
                // Nothing reads the result, so the old value need not be kept.
                let to = self.as_variable(&step.operand).unwrap_or_else(|| self.temporary());
                self.step(step, to);
            }
            _ => unreachable!("{CHECKED}"),
        }
    }

    fn call(&mut self, callee: &Name, arguments: &[Expr]) {
        let native = Native::named(&callee.text).expect(CHECKED);
        let instruction = match native {
            Native::Print => Instruction::Print,
            Native::RunDasm => Instruction::RunDasm,
            Native::Draw(figure) => {
                let literal_colour = native.parameters().iter().zip(arguments).any(|pair| {
                    matches!(pair, (Parameter::Colour, Expr { kind: ExprKind::Literal(_), .. }))
                });
                let arguments = arguments.iter().map(|it| (self.operand(it), it.span)).collect();
                self.emit(Instruction::Draw(self.program.drawings.len() as u32), callee.span);
                return self.program.drawings.push(Drawing { figure, arguments, literal_colour });
            }
        };
        for argument in arguments {
            let register = self.operand(argument);
            self.emit(instruction(register), argument.span);
        }
    }

    fn choose(&mut self, branches: &[Branch], otherwise: Option<&Block>) {
        let mut ends = Vec::new();
        for (index, Branch { condition, body }) in branches.iter().enumerate() {
            let skips = self.condition(condition, false);
            self.block(body);
            if otherwise.is_some() || index + 1 < branches.len() {
                ends.push(self.jump(self.statement));
            }
            self.land(&skips);
        }
        otherwise.iter().for_each(|block| self.block(block));
        self.land(&ends);
    }

    /// The condition goes after the body, so that a turn of the loop takes one jump and not two.
    fn repeat(&mut self, span: Span, condition: Option<&Expr>, body: &Block, step: Option<&Stmt>) {
        let outer_smashes = std::mem::take(&mut self.smashes);
        let entry = condition.map(|condition| self.jump(condition.span));
        let top = self.next_address();
        self.block(body);
        step.iter().for_each(|step| self.statement(step));
        self.land(entry.as_slice());
        let repeats = match condition {
            Some(condition) => self.condition(condition, true),
            None => vec![self.jump(span)],
        };
        self.backpatch(&repeats, top);
        let smashes = std::mem::replace(&mut self.smashes, outer_smashes);
        self.land(&smashes);
    }

    /// The jumps that are taken when a statement's condition `is` true or false.
    fn condition(&mut self, condition: &Expr, is: bool) -> Vec<Address> {
        self.begin(condition.span, condition);
        let mut jumps = Vec::new();
        self.jump_if(condition, is, &mut jumps);
        jumps
    }
}

/// Registers and instructions.
impl Compiler<'_> {
    fn variable(&self, name: &Name) -> Register {
        Register(self.variables.position(&name.text).expect(CHECKED) as u32)
    }

    fn as_variable(&self, expr: &Expr) -> Option<Register> {
        if let ExprKind::Name(name) = &expr.kind { Some(self.variable(name)) } else { None }
    }

    fn new_register(&mut self, initial: Value) -> Register {
        self.program.registers.push(initial);
        Register(self.program.registers.len() as u32 - 1)
    }

    fn temporary(&mut self) -> Register {
        if self.temporaries_in_use == self.temporaries.len() {
            let register = self.new_register(Value::Null);
            self.temporaries.push(register);
        }
        self.temporaries_in_use += 1;
        self.temporaries[self.temporaries_in_use - 1]
    }

    fn load(&mut self, constant: Value, to: Register, span: Span) {
        let from = self.new_register(constant);
        self.emit(Instruction::Move { to, from }, span);
    }

    fn jump(&mut self, statement: Span) -> Address {
        self.statement = statement;
        self.emit(Instruction::Jump(UNPATCHED), statement)
    }

    fn emit(&mut self, instruction: Instruction, span: Span) -> Address {
        self.emit_for(instruction, span, [span; 2])
    }

    fn emit_for(
        &mut self,
        instruction: Instruction,
        operator: Span,
        operands: [Span; 2],
    ) -> Address {
        let address = self.next_address();
        self.program.code.push(instruction);
        self.program.sites.push(Site { statement: self.statement, operator, operands });
        address
    }

    fn next_address(&self) -> Address {
        self.program.code.len() as Address
    }

    /// Aims `jumps` at whatever is emitted next.
    fn land(&mut self, jumps: &[Address]) {
        self.backpatch(jumps, self.next_address());
    }

    fn backpatch(&mut self, jumps: &[Address], target: Address) {
        for &jump in jumps {
            *self.program.code[jump as usize].target_mut().expect("only jumps are aimed") = target;
        }
    }
}
