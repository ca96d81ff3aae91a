//! Runs a program at full speed, with no limit on its time.

use std::slice;

use draco_driver::{Diagnostic, Halt, Host, Shape, Sources};

use super::messages::{Event, Order};
use super::work::Work;

pub(super) fn run(work: &Work, path: &str) {
    let Some((program, files)) = work.compile(path) else { return };
    let options = files.options().with_arguments(&work.arguments).with_stop(work.stop.clone());
    let mut console = Console { work, input_is_over: false, warnings: 0 };
    let outcome = program.run(&files, &options, &mut console);
    let errors: Vec<_> = outcome.diagnostics().iter().filter(|it| it.is_error()).cloned().collect();
    work.end(outcome.status(), outcome.sources(), &errors);
}

struct Console<'a> {
    work: &'a Work,
    input_is_over: bool,
    warnings: usize,
}

impl Host for Console<'_> {
    fn write(&mut self, text: &str) -> Result<(), Halt> {
        self.work.screen.write(|transcript| transcript.print(text));
        Ok(())
    }

    fn read_line(&mut self) -> Result<Option<String>, Halt> {
        while !self.input_is_over {
            // Lines that were typed ahead are taken without troubling the page.
            let order = self.work.inbox.try_recv().or_else(|_| {
                self.work.screen.tell(Event::Reading);
                self.work.inbox.recv()
            });
            match order {
                Ok(Order::Input { line: Some(line) }) => {
                    self.work.screen.write(|transcript| transcript.echo(&line));
                    return Ok(Some(line));
                }
                Ok(Order::Input { line: None }) => self.input_is_over = true,
                Ok(Order::Stop) | Err(_) => return Err(Halt::Interrupted),
                Ok(_) => {}
            }
        }
        Ok(None)
    }

    fn draw(&mut self, shape: &Shape) -> Result<(), Halt> {
        self.work.screen.draw(slice::from_ref(shape));
        Ok(())
    }

    fn warn(&mut self, sources: &Sources, warnings: &[Diagnostic]) {
        self.work.warn(&mut self.warnings, sources, warnings);
    }
}
