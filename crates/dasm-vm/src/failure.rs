//! A run that ended badly: the cause, and the calls that led to it.

use std::fmt::Write;

use dasm_syntax::Module;
use dasm_syntax::instruction::Pc;
use dasm_syntax::source_map::Origin;
use draco_diagnostics::{Diagnostic, Locale, Position, Sources, Text, text};

use crate::fault::Fault;
use crate::limits::Halt;

/// A long call stack is shown by this many lines from each of its ends.
const CALLS_SHOWN_PER_END: usize = 8;

/// Why and where a run ended before its end.
#[derive(Debug, Clone, PartialEq)]
pub struct Failure {
    cause: Cause,
    /// The instruction at fault and then each call that waits for it, with how many times in a row.
    calls: Vec<(Pc, usize)>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Cause {
    Fault(Fault),
    Halt(Halt),
}

impl Failure {
    pub(crate) fn new(cause: Cause, innermost_first: impl Iterator<Item = Pc>) -> Self {
        let mut calls: Vec<(Pc, usize)> = Vec::new();
        for pc in innermost_first {
            match calls.last_mut() {
                Some((last, times)) if *last == pc => *times += 1,
                _ => calls.push((pc, 1)),
            }
        }
        Self { cause, calls }
    }

    /// What cut the run short, or `None` for a run-time error of the program's own.
    pub fn halt(&self) -> Option<Halt> {
        match self.cause {
            Cause::Halt(halt) => Some(halt),
            Cause::Fault(_) => None,
        }
    }

    /// The failure, with its place and its call stack, for the `module` that was running.
    ///
    /// A compiled module names the source that it came from, and the line that it quotes is added
    /// to `sources`. Any other names its DASM line, so `sources` must hold what it was parsed from.
    pub fn to_diagnostic(&self, module: &Module, sources: &mut Sources) -> Diagnostic {
        let (mut diagnostic, label) = match &self.cause {
            Cause::Fault(fault) => fault.describe(),
            Cause::Halt(halt) => {
                (halt.to_diagnostic(), text!("the program was here", "el programa estaba aquí"))
            }
        };
        let mut calls: Vec<_> =
            self.calls.iter().filter(|&&(pc, _)| !module.is_implied(pc)).collect();
        // Code that the compiler made up has no origin, and the blame goes to its caller.
        let compiled = calls.iter().find_map(|&&(pc, _)| origin(module, pc));
        let span = match compiled {
            Some(origin) => Some(module.source_map().excerpt(origin, sources)),
            None => calls.first().and_then(|&&(pc, _)| module.span(pc)),
        };
        if let Some(span) = span {
            diagnostic = diagnostic.at(span, label);
        }
        // Nor does the call stack show it, since nobody could look for it in the source.
        if compiled.is_some() {
            calls.retain(|&&(pc, _)| origin(module, pc).is_some());
        }
        if calls.iter().all(|&&(pc, _)| module.function_at(pc).index() == 0) {
            return diagnostic;
        }
        diagnostic.with_note(Text::build(|locale| call_stack(&calls, module, sources, locale)))
    }
}

fn call_stack(
    calls: &[&(Pc, usize)],
    module: &Module,
    sources: &Sources,
    locale: Locale,
) -> String {
    let mut text = locale
        .pick("call stack, latest call first:", "pila de llamadas, de la última a la primera:")
        .to_owned();
    let skipped = CALLS_SHOWN_PER_END..calls.len().saturating_sub(CALLS_SHOWN_PER_END);
    for (index, &&(pc, times)) in calls.iter().enumerate() {
        if skipped.contains(&index) {
            if index == skipped.start {
                let count: usize = calls[skipped.clone()].iter().map(|(_, times)| times).sum();
                let _ = write!(text, "\n… {count} {}", locale.pick("more", "más"));
            }
            continue;
        }
        // The compiler tells overloads apart by what follows a point.
        let name = &module.functions()[module.function_at(pc).index()].name;
        let name = match name.split_once('.') {
            _ if name.is_empty() => locale.pick("(top level)", "(nivel superior)"),
            Some((written, _)) if !module.source_map().files.is_empty() => written,
            _ => name,
        };
        let _ = write!(text, "\n{name}");
        if let Some(place) = place(module, pc, Some(sources)) {
            let _ = write!(text, ", {place}");
        }
        if times > 1 {
            let _ = write!(text, " ({times} {})", locale.pick("times", "veces"));
        }
    }
    text
}

fn origin(module: &Module, pc: Pc) -> Option<&Origin> {
    let start = module.functions()[module.function_at(pc).index()].code.start;
    module.source_map().origin(start, pc)
}

/// `file:line:column` of an instruction: in the source if it was compiled, or else in `sources`.
pub(crate) fn place(module: &Module, pc: Pc, sources: Option<&Sources>) -> Option<String> {
    if let Some(origin) = origin(module, pc) {
        let file = module.source_map().file_name(origin);
        return Some(format!("{file}:{}:{}", origin.line, origin.column));
    }
    let (span, sources) =
        module.span(pc).filter(|_| module.source_map().files.is_empty()).zip(sources)?;
    let Position { line, column } = sources.position(span);
    Some(format!("{}:{line}:{column}", sources[span.file()].name()))
}
