//! A run for `draco.js`: what `draco run` does, a slice at a time.

use std::mem;
use std::sync::Arc;

use draco_pipeline::{
    Exit, Halt, Host, MemoryFiles, Outcome, Progress, Recorder, Run, Status, Stop,
};
use serde_json::{Map, Value, json};

use crate::abi::now;
use crate::options::Settings;
use crate::{Response, SLICE, may_paint};

/// The instructions between two looks at the clock.
const FUEL: u64 = 200_000;

/// How long painting may go on after a limit or an abort, in milliseconds.
const MAX_LATE_PAINTING: f64 = 1_000.0;

pub(crate) struct EmbeddedRun {
    files: Arc<MemoryFiles>,
    settings: Settings,
    deadline: f64,
    stop: Stop,
    console: Console,
    /// Or why the program cannot run.
    run: Result<Run, Outcome>,
}

struct Console {
    input: Recorder,
    /// Since the last slice.
    output: String,
}

impl Host for Console {
    fn write(&mut self, text: &str) -> Result<(), Halt> {
        self.output.push_str(text);
        Ok(())
    }

    fn read_line(&mut self) -> Result<Option<String>, Halt> {
        self.input.read_line()
    }
}

/// Gives the `output` of one more slice and, if that was the last, the `result`, with any PNG attached.
pub(crate) fn resume(slot: &mut Option<EmbeddedRun>, is_aborted: bool) -> Response {
    let embedded = slot.as_mut().expect("`draco.ts` starts a run first");
    if is_aborted {
        embedded.stop.interrupt();
    }
    let has_ended = embedded.advance();
    let output = mem::take(&mut embedded.console.output);
    let (result, png) = slot.take_if(|_| has_ended).map(EmbeddedRun::finish).unzip();
    Response {
        bytes: png.unwrap_or_default(),
        ..json!({ "output": output, "result": result }).into()
    }
}

impl EmbeddedRun {
    /// Fails with a message if an option is wrong.
    pub(crate) fn start(
        files: Arc<MemoryFiles>,
        path: &str,
        options: Map<String, Value>,
        input: &str,
    ) -> Result<Self, String> {
        let (settings, stop) = (Settings::read(options)?, Stop::new());
        let deadline = now() + settings.timeout;
        let options = settings.options.clone().with_stop(stop.clone());
        let mut console = Console { input: Recorder::with_input(input), output: String::new() };
        let (program, outcome) = draco_pipeline::compile(&*files, path, &options);
        let run = program.map(|it| Run::start(&it, &*files, &options, &mut console)).ok_or(outcome);
        Ok(Self { files, settings, deadline, stop, console, run })
    }

    /// Gives whether the run has ended.
    fn advance(&mut self) -> bool {
        let Ok(run) = &mut self.run else { return true };
        let slice_end = now() + SLICE;
        loop {
            match now() {
                time if time > self.deadline => self.stop.time_out(),
                time if time > slice_end => return false,
                _ => {}
            }
            if run.resume(&*self.files, &mut self.console, FUEL) == Progress::Ended {
                return true;
            }
        }
    }

    fn finish(self) -> (Value, Vec<u8>) {
        let Settings { locale, canvas, wants_svg, .. } = self.settings;
        let outcome = self.run.map_or_else(|outcome| outcome, Run::finish);
        let (mut status, drawn) = (outcome.status(), outcome.picture());
        let due = if matches!(status, Status::Halted(_)) { now() } else { self.deadline };
        let mut is_whole = true;
        let mut paint = |render: &dyn Fn(&mut dyn FnMut() -> bool) -> Vec<u8>| {
            let (last_moment, mut count) = (due.max(now()) + MAX_LATE_PAINTING, 0);
            render(&mut || {
                count += 1;
                let goes_on = may_paint(count, last_moment);
                is_whole &= goes_on;
                goes_on
            })
        };
        let (mut png, mut picture) = (Vec::new(), Value::Null);
        if !drawn.is_empty() {
            png = paint(&|goes_on| drawn.to_png_while(&canvas, goes_on));
            let svg = wants_svg.then(|| paint(&|it| drawn.to_svg_while(&canvas, it).into_bytes()));
            let (size, svg) = (drawn.size(&canvas), svg.and_then(|it| String::from_utf8(it).ok()));
            picture = json!({
                "width": size.width(), "height": size.height(), "svg": svg, "whole": is_whole,
            });
        }
        if !is_whole && status == Status::Done {
            status = Status::Halted(Halt::Timeout);
        }
        let report = outcome.report(locale);
        let document: Value = serde_json::from_str(&report.to_json("")).unwrap_or_default();
        let result = json!({
            "status": Exit::from(status) as u8,
            "diagnostics": document["diagnostics"],
            "report": report.to_terminal(false),
            "picture": picture,
        });
        (result, png)
    }
}
