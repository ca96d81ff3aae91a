//! Calls, to the program's functions and to the language's own.

use dasm_syntax::builtin::{Builtin, Drawing, Reason};
use dasm_syntax::instruction::{Area, Callee, Instruction, Slot};
use draco_diagnostics::Span;
use draco_sema::rules::{Failure, Figure, Operation};
use draco_sema::typed::{Expr, ExprKind, FunctionId};
use draco_sema::types::Type;

use crate::generator::Generator;

const STAGE: Instruction = Instruction::Set(Area::Local, Slot::Calc);

impl<'a> Generator<'a> {
    /// Leaves any result in `$ret`.
    pub(crate) fn call(&mut self, function: FunctionId, arguments: &'a [Expr], span: Span) {
        if !arguments.is_empty() {
            self.stage_all_but_last(arguments);
            self.emit(STAGE);
        }
        let callee = Callee::Function(self.function_ids[function.0 as usize]);
        self.emit_at(Instruction::Call(callee), span);
    }

    /// Evaluates the arguments in order, and leaves the last on the operand stack.
    ///
    /// A call takes every staged value, so none is staged until the last call among the arguments
    /// is over.
    fn stage_all_but_last(&mut self, arguments: &'a [Expr]) {
        let last_call = arguments.iter().skip(1).rposition(Expr::calls_function);
        let (early, rest) = arguments.split_at(last_call.map_or(0, |index| index + 1));
        let mut waiting = Vec::with_capacity(early.len());
        for argument in early {
            waiting.push((!is_literal(argument)).then(|| {
                self.value(argument);
                self.set_aside(argument.ty)
            }));
        }
        let Some((first, later)) = rest.split_first() else { return };
        // This one stays on the operand stack while the early ones go ahead of it.
        self.value(first);
        for (argument, temporary) in early.iter().zip(waiting) {
            match temporary {
                Some(temporary) => self.take_back(temporary),
                None => self.value(argument),
            }
            self.emit(STAGE);
        }
        for argument in later {
            self.emit(STAGE);
            self.value(argument);
        }
    }

    pub(crate) fn builtin(&mut self, operation: Operation, arguments: &'a [Expr], whole: &Expr) {
        let (span, check) = (whole.span, self.range_check(whole.ty));
        let builtins: &[Builtin] = match operation {
            Operation::Print => return self.print(&arguments[0], span),
            Operation::PrintLine => return self.print_line(&arguments[0], span),
            Operation::Draw(figure) => return self.draw(figure, arguments, span),
            Operation::Fail(failure) => return self.fail(failure, arguments, span),
            Operation::Convert => match (arguments[0].ty, whole.ty) {
                (Type::FLOAT, Type::INT) => &[Builtin::ToInt],
                (Type::FLOAT, Type::CHAR) => &[Builtin::ToInt, Builtin::Char],
                (Type::INT, Type::CHAR) => &[Builtin::Char],
                _ => &[],
            },
            Operation::Length => &[Builtin::Length],
            Operation::TextEqual => &[Builtin::TextEqual],
            Operation::TextOrder => &[Builtin::TextOrder],
            Operation::Substring => &[Builtin::Substring],
            Operation::Slice => &[Builtin::TextSlice],
            Operation::Find => &[Builtin::TextFind],
            Operation::Trim => &[Builtin::TextTrim],
            Operation::UpperCase => &[Builtin::UpperCase],
            Operation::LowerCase => &[Builtin::LowerCase],
            Operation::Parse => match whole.ty {
                Type::FLOAT => &[Builtin::ParseDecimal, check],
                Type::CHAR => &[Builtin::ParseChar],
                Type::BOOL => &[Builtin::ParseTruth],
                _ => &[Builtin::ParseWhole, check],
            },
            Operation::IsDecimal => &[Builtin::IsDecimal],
            Operation::Fixed => &[Builtin::DecimalText],
            Operation::ColourText => &[Builtin::ColourText],
            Operation::Calculate => &[Builtin::Calculate],
            Operation::SquareRoot => &[Builtin::Sqrt, check],
            Operation::Sine => &[Builtin::Sin],
            Operation::Cosine => &[Builtin::Cos],
            Operation::Tangent => &[Builtin::Tan, check],
            Operation::Arctangent => &[Builtin::Atan],
            Operation::Log => &[Builtin::Log, check],
            Operation::Log10 => &[Builtin::Log10, check],
            Operation::Exp => &[Builtin::Exp, check],
            Operation::Absolute if whole.ty == Type::INT => &[Builtin::Abs, check],
            Operation::Absolute => &[Builtin::Abs],
            Operation::Random => &[Builtin::Random],
            Operation::RandomBetween => &[Builtin::RandomInt],
            Operation::ReadInt => &[Builtin::ReadInt],
            Operation::ReadFloat => &[Builtin::ReadDecimal],
            Operation::ReadChar => &[Builtin::ReadChar, Builtin::Char],
            Operation::ReadLine => &[Builtin::ReadLine],
            Operation::HasInput => &[Builtin::HasInput],
            Operation::ReadFile => &[Builtin::ReadFile],
            Operation::Argument => &[Builtin::Argument],
            Operation::Unset => &[Builtin::Unset],
        };
        self.values(arguments);
        for &builtin in builtins {
            self.call_builtin(builtin, span);
        }
        if whole.ty == Type::BYTE {
            self.push(*self.program.ranges.byte.start());
            self.push(*self.program.ranges.byte.end());
            self.call_builtin(Builtin::Within, span);
        }
    }

    fn fail(&mut self, failure: Failure, operands: &'a [Expr], span: Span) {
        let reason = match failure {
            Failure::EmptyList => Reason::EmptyList,
            Failure::BadSlice => Reason::BadSlice,
            Failure::UnequalLengths => Reason::UnequalLengths,
            Failure::NegativeCount => Reason::NegativeCount,
            Failure::BadStep => Reason::BadStep,
            Failure::WrongClass => Reason::WrongClass,
            Failure::ClosedFile => Reason::ClosedFile,
        };
        self.push(reason as i32);
        self.values(operands);
        self.call_counted(Builtin::Fail, operands.len(), span);
    }

    fn draw(&mut self, figure: Figure, arguments: &'a [Expr], span: Span) {
        let drawing = match figure {
            Figure::Point => Drawing::Point,
            Figure::Rectangle => Drawing::Quadrate,
            Figure::Oval => Drawing::Oval,
            Figure::Text => Drawing::String,
            Figure::Line => Drawing::Line,
        };
        self.stage_all_but_last(arguments);
        // The specification's `$string` takes the address of bare characters.
        if let (Figure::Text, Some(text)) = (figure, arguments.last()) {
            self.call_builtin(Builtin::Characters, text.span);
        }
        self.emit(STAGE);
        self.emit_at(Instruction::Call(Callee::Drawing(drawing)), span);
    }
}

fn is_literal(argument: &Expr) -> bool {
    argument.as_number().is_some()
        || matches!(argument.kind, ExprKind::Text(_) | ExprKind::Colour(_))
}
