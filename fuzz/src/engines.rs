//! Runs any DASM on the plain interpreter, with its superinstructions, and as native code.

mod referee;

use std::sync::Arc;
use std::sync::mpsc::channel;
use std::thread;
use std::time::Duration;

use dasm_jit::{Compile, NativeMachine};
use dasm_syntax::Module;
use dasm_vm::{Limits, Machine, Options, Pause, Probe, Recorder, Stop};
use draco_diagnostics::{Diagnostic, Source, Sources};

use referee::Referee;

const INPUT: &str = "12\n-3\n2.5\ncanción\n";

/// A run of more instructions than this counts as endless.
const FUEL: u64 = 20_000;

/// Little, so that recursion and allocation reach their limits within the fuel.
const MEMORY_BYTES: u64 = 1 << 18;

/// How long native code gets when nothing says that it will end.
const PATIENCE: Duration = Duration::from_millis(20);

pub fn compare(bytes: &[u8]) {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("a.dasm", String::from_utf8_lossy(bytes).into_owned()));
    let Some(module) = dasm_syntax::parse(&sources, file).0 else { return };
    let program = Program { sources, module: module.into() };
    let options = Options::default().with_limits(Limits::default().with_max_memory(MEMORY_BYTES));

    let Some((expected, steps)) = program.run_refereed(&options) else {
        return program.run_contained(options);
    };
    let head_start = bytes.len() as u64 % steps;
    let others = [
        ("superinstructions", program.interpret(&options)),
        ("native", program.run_native(&options, 0)),
        ("native, late", program.run_native(&options, head_start)),
    ];
    for (way, outcome) in others {
        // Collecting changes the addresses, which exposes a program that depends on them.
        let is_excused = || {
            way != "superinstructions"
                && program.interpret(&options.clone().with_constant_collection()) != expected
        };
        assert!(outcome == expected || is_excused(), "{way}: {outcome:#?}\nnot {expected:#?}");
    }
}

struct Program {
    sources: Sources,
    module: Arc<Module>,
}

#[derive(Debug, PartialEq)]
struct Outcome {
    output: String,
    shapes: String,
    warnings: Vec<Diagnostic>,
    ending: Result<Pause, Diagnostic>,
}

impl Program {
    /// The outcome on the plain interpreter, and how many instructions it took. `None` if the
    /// program is endless, or breaks a rule and so has no outcome that engines must share.
    fn run_refereed(&self, options: &Options) -> Option<(Outcome, u64)> {
        let mut probe = Probe::new(Arc::clone(&self.module), options, false);
        let (mut referee, mut host) = (Referee::new(&probe), Recorder::with_input(INPUT));
        for step in 1..=FUEL {
            let instruction = self.module.code()[probe.pc()];
            if !referee.allows(instruction, &probe) {
                return None;
            }
            match probe.run(&mut host, &mut 1, &|| false) {
                Pause::OutOfFuel => referee.note_result(instruction, &probe),
                ending => return Some((self.outcome(ending, &host), step)),
            }
        }
        None
    }

    fn interpret(&self, options: &Options) -> Outcome {
        let mut host = Recorder::with_input(INPUT);
        let ending = self.machine(options).resume(&mut host, FUEL);
        self.outcome(ending, &host)
    }

    /// Interprets `head_start` instructions, and then goes native.
    fn run_native(&self, options: &Options, head_start: u64) -> Outcome {
        let (mut machine, mut host) = (self.machine(options), Recorder::with_input(INPUT));
        assert_eq!(machine.resume(&mut host, head_start), Pause::OutOfFuel);
        let mut native = NativeMachine::new(machine, Compile::AtOnce);
        let ending = native.resume(&mut host);
        self.outcome(ending, &host)
    }

    /// Whatever a program does, native code must heed the stop flag and stay inside the heap.
    fn run_contained(&self, options: Options) {
        let stop = Stop::new();
        let machine = self.machine(&options.with_stop(stop.clone()));
        let mut native = NativeMachine::new(machine, Compile::AtOnce);
        let (running, ended) = channel::<()>();
        let timer = thread::spawn(move || {
            _ = ended.recv_timeout(PATIENCE);
            stop.time_out();
        });
        native.resume(&mut Recorder::with_input(INPUT));
        drop(running);
        timer.join().unwrap();

        let heap = native.heap();
        let guard = &heap.cells()[heap.blocks().end..];
        assert!(guard.iter().all(|cell| cell.to_bits() == 0), "a store past the heap");
    }

    fn machine(&self, options: &Options) -> Machine {
        Machine::new(Arc::clone(&self.module), options)
    }

    fn outcome(&self, ending: Pause, host: &Recorder) -> Outcome {
        Outcome {
            output: host.output().into(),
            shapes: format!("{:?}", host.picture().shapes()),
            warnings: host.warnings().into(),
            ending: match ending {
                Pause::Failed(it) => Err(it.to_diagnostic(&self.module, &mut self.sources.clone())),
                other => Ok(other),
            },
        }
    }
}
