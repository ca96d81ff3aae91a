//! Runs one program in every way that there is.

use std::sync::Arc;

use dasm_jit::{Compile, NativeMachine};
use dasm_syntax::Module;
use dasm_vm::{Limits, Machine, Options, Pause, Recorder};
use draco_diagnostics::{Diagnostic, Locale, Report, Source, Sources};

const INPUT: &str = "12\n-3\n2.5\ncanción\n";

pub(crate) struct Program {
    text: String,
    sources: Sources,
    pub(crate) module: Arc<Module>,
}

impl Program {
    pub(crate) fn dasm(text: &str) -> Self {
        let mut sources = Sources::new();
        let file = sources.add(Source::new("a.dasm", text));
        let (module, diagnostics) = dasm_syntax::parse(&sources, file);
        assert_no_errors(&sources, diagnostics, text);
        Self { text: text.into(), sources, module: module.unwrap().into() }
    }

    pub(crate) fn dpp(text: &str) -> Self {
        let mut sources = Sources::new();
        let file = sources.add(Source::new("a.dpp", text));
        let (tree, diagnostics) = dpp_front::parse(&sources, file);
        assert_no_errors(&sources, diagnostics, text);
        let inputs = [draco_sema::Input { tree, imports: Vec::new() }];
        let checked = draco_sema::check(&inputs, &sources, &dpp_front::RULES);
        assert_no_errors(&sources, checked.diagnostics, text);
        let module = dpp_codegen::generate(&checked.program, &sources, &Default::default());
        Self { text: text.into(), sources, module: module.into() }
    }

    pub(crate) fn has_kinds(&self) -> bool {
        dasm_flow::Program::new(Arc::clone(&self.module)).is_ok_and(|it| it.kinds.is_some())
    }

    pub(crate) fn machine(&self, options: &Options) -> Machine {
        Machine::new(Arc::clone(&self.module), options)
    }

    /// Interprets in slices of `fuel`. Slices of 1 use the plain interpreter alone.
    pub(crate) fn interpret(&self, options: &Options, fuel: u64) -> Outcome {
        let (mut machine, mut host) = (self.machine(options), Recorder::with_input(INPUT));
        let ending = std::iter::repeat_with(|| machine.resume(&mut host, fuel))
            .find(|pause| *pause != Pause::OutOfFuel);
        self.outcome(ending.unwrap(), &host)
    }

    /// Interprets `head_start` instructions, and then goes native.
    pub(crate) fn run_native(&self, options: &Options, when: Compile, head_start: u64) -> Outcome {
        let (mut machine, mut host) = (self.machine(options), Recorder::with_input(INPUT));
        let mut ending = machine.resume(&mut host, head_start);
        if ending == Pause::OutOfFuel {
            let mut native = NativeMachine::new(machine, when);
            ending = native.resume(&mut host);
            assert_eq!(native.fallback(), None, "{}", self.text);
        }
        self.outcome(ending, &host)
    }

    fn outcome(&self, ending: Pause, host: &Recorder) -> Outcome {
        let error = match ending {
            Pause::Finished => None,
            Pause::Failed(failure) => {
                let mut sources = self.sources.clone();
                let diagnostic = failure.to_diagnostic(&self.module, &mut sources);
                Some(Report::new(&sources, &[diagnostic], Locale::English).to_terminal(false))
            }
            other => panic!("{other:?}"),
        };
        Outcome {
            output: host.output().into(),
            shapes: format!("{:?}", host.picture().shapes()),
            error,
        }
    }
}

fn assert_no_errors(sources: &Sources, mut diagnostics: Vec<Diagnostic>, text: &str) {
    diagnostics.retain(Diagnostic::is_error);
    let report = Report::new(sources, &diagnostics, Locale::English).to_terminal(false);
    assert!(diagnostics.is_empty(), "{text}\n{report}");
}

#[derive(Debug, PartialEq)]
pub(crate) struct Outcome {
    pub(crate) output: String,
    shapes: String,
    pub(crate) error: Option<String>,
}

/// Little memory, so that endless recursion ends soon.
pub(crate) fn small() -> Options {
    Options::default().with_limits(Limits::default().with_max_memory(1 << 20))
}

pub(crate) fn assert_engines_agree(program: &Program, seed: u64) -> Outcome {
    let expected = program.interpret(&small(), 1);
    // A collection scans the whole stack, so collecting always would make deep recursion quadratic.
    let is_deep = expected.error.as_ref().is_some_and(|error| error.contains("call depth"));
    let collecting = if is_deep { small() } else { small().with_constant_collection() };
    let head_start = fastrand::Rng::with_seed(seed).u64(..600);
    let others = [
        ("superinstructions", program.interpret(&collecting, u64::MAX)),
        ("a growing heap", program.interpret(&small().with_growing_heap(), 5000)),
        ("native", program.run_native(&small(), Compile::AtOnce, 0)),
        (
            "native, late and collecting",
            program.run_native(&collecting, Compile::AtOnce, head_start),
        ),
    ];
    let gradual = program.run_native(&small().with_gradual_heap(), Compile::AtOnce, head_start);
    for (way, outcome) in others.into_iter().chain([("native, on a gradual heap", gradual)]) {
        assert_eq!(outcome, expected, "{way}, seed {seed}:\n{}", program.text);
    }
    expected
}

/// Runs natively, and looks at the cells just past the heap. A store further out would crash.
pub(crate) fn assert_contained(program: &Program, seed: u64) {
    for options in [small(), small().with_constant_collection(), small().with_gradual_heap()] {
        let mut native = NativeMachine::new(program.machine(&options), Compile::AtOnce);
        let ending = native.resume(&mut Recorder::with_input(INPUT));
        assert!(
            matches!(ending, Pause::Finished | Pause::Failed(_)) && native.fallback().is_none()
        );
        let heap = native.heap();
        let guard = &heap.cells()[heap.blocks().end..];
        assert!(guard.iter().all(|cell| cell.to_bits() == 0), "seed {seed}:\n{}", program.text);
    }
}
