//! The conversation of `draco debug`: reads requests, and answers each.

mod breakpoints;
mod input;
mod request;
mod show;
mod wording;

use std::io::{self, IsTerminal};

use draco_diagnostics::{Diagnostic, Text};
use draco_driver::debug::{Command, Debugger, Event, Reason};
use draco_driver::{Files, Status};

use self::breakpoints::Breakpoints;
pub(crate) use self::input::InputFile;
use self::input::{Keyboard, Typed};
use self::request::Request;
use self::show::Show;
use crate::output::{Output, send};
use crate::problems::Refusal;
use crate::terminal::Terminal;

/// The instructions between two deliveries of the program's output: some milliseconds' worth.
const SLICE: u64 = 1 << 22;

pub(crate) struct Session<'a> {
    debugger: &'a mut Debugger,
    files: &'a dyn Files,
    terminal: Terminal,
    keyboard: Keyboard,
    input: Option<InputFile>,
    breakpoints: Breakpoints,
    /// The frame that `print` and `locals` look at.
    frame: usize,
    is_interactive: bool,
    is_mid_line: bool,
}

/// Why a conversation ends: because it is over, or with a complaint.
type End = Option<Refusal>;

impl<'a> Session<'a> {
    /// From now on, Ctrl-C pauses the program.
    pub(crate) fn open(
        debugger: &'a mut Debugger,
        files: &'a dyn Files,
        input: Option<InputFile>,
        terminal: Terminal,
    ) -> Result<Self, ctrlc::Error> {
        Ok(Self {
            keyboard: Keyboard::open(debugger.pauser())?,
            debugger,
            files,
            terminal,
            input,
            breakpoints: Breakpoints::default(),
            frame: 0,
            is_interactive: io::stdin().is_terminal(),
            is_mid_line: false,
        })
    }

    pub(crate) fn run(mut self) -> Result<(), Refusal> {
        self.answer_all().or_else(|end| end.map_or(Ok(()), Err))
    }

    fn answer_all(&mut self) -> Result<(), End> {
        self.show_events()?;
        if let Some(reason) = self.debugger.reason() {
            self.announce(reason, false)?;
            if reason == Reason::Ended(Status::SourceErrors) {
                return Ok(());
            }
        }
        self.terminal.reassure(&wording::welcome());
        let mut last_move = None;
        loop {
            self.prompt("(draco) ");
            let line = match self.keyboard.line()? {
                Typed::Line(line) => line,
                Typed::End => {
                    self.prompt("\n");
                    return Ok(());
                }
                Typed::Interrupted => {
                    self.prompt("\n");
                    self.complain(&wording::how_to_quit());
                    continue;
                }
            };
            let request = match (Request::parse(&line), last_move.take()) {
                (Ok(Request::Nothing), Some(command)) if self.is_interactive => {
                    Ok(Request::Move(command))
                }
                (request, _) => request,
            };
            match request {
                Ok(Request::Quit) => return Ok(()),
                Ok(Request::Move(command)) => {
                    self.go(command)?;
                    last_move = Some(command);
                }
                other => match other.and_then(|request| self.answer(request)) {
                    Ok(answer) => self.say(&answer)?,
                    Err(problem) => self.complain(&problem),
                },
            }
        }
    }

    fn answer(&mut self, request: Request<'_>) -> Result<String, Text> {
        let locale = self.terminal.locale;
        let show = self.show();
        Ok(match request {
            Request::Nothing | Request::Quit | Request::Move(_) => String::new(),
            Request::Help => request::help(locale),
            Request::Break(None) => self.breakpoints.list(self.debugger).get(locale).to_owned(),
            Request::Break(Some(place)) => {
                self.breakpoints.add(self.debugger, self.files, place)?.get(locale).to_owned()
            }
            Request::Delete(place) => {
                self.breakpoints.delete(self.debugger, self.files, place)?.get(locale).to_owned()
            }
            Request::Print(path) => show.value(path)?,
            Request::Locals => show.locals(),
            Request::Globals => show.globals(),
            Request::Stack(from) => show.stacks(from)?,
            Request::Heap(from) => show.heap(from)?,
            Request::Where(from) => show.calls(from)?,
            Request::List => show.excerpt(false)?,
            Request::Dasm => show.excerpt(true)?,
            Request::Frame(frame) => {
                let place =
                    Show { frame, ..show }.place(false).ok_or_else(|| wording::no_frame(frame))?;
                self.frame = frame;
                place
            }
        })
    }

    fn go(&mut self, command: Command) -> Result<(), End> {
        let goes_back = matches!(command, Command::Back | Command::BackInstruction);
        if !goes_back && matches!(self.debugger.reason(), Some(Reason::Ended(_))) {
            self.complain(&wording::has_ended());
            return Ok(());
        }
        self.debugger.begin(command);
        let reason = loop {
            let reason = self.debugger.resume(self.files, SLICE);
            self.show_events()?;
            match reason {
                Some(Reason::NeedsInput) => self.give_input()?,
                Some(reason) => break reason,
                None => {}
            }
        };
        self.keyboard.forget_interruption();
        if reason == Reason::Paused && !self.is_mid_line {
            // The terminal has echoed `^C`.
            self.prompt("\n");
        }
        self.frame = 0;
        self.announce(reason, matches!(command, Command::Instruction | Command::BackInstruction))
    }

    /// Gives the program its next line. After a Ctrl-C there is none, and resuming pauses.
    fn give_input(&mut self) -> Result<(), Refusal> {
        let typed = match &mut self.input {
            Some(file) => file.line()?,
            None => {
                if !self.is_mid_line {
                    self.prompt(wording::input_prompt().get(self.terminal.locale));
                }
                // The terminal's echo ends the line.
                self.is_mid_line &= !self.is_interactive;
                self.keyboard.line()?
            }
        };
        match typed {
            Typed::Line(line) => self.debugger.give_input(line),
            Typed::End => self.debugger.end_input(),
            Typed::Interrupted => {}
        }
        Ok(())
    }

    /// Passes on what the program has printed, and its warnings.
    fn show_events(&mut self) -> Result<(), End> {
        // Warnings in a row are one report, which shows only so many.
        let mut warnings = Vec::new();
        for event in self.debugger.take_events() {
            match event {
                Event::Printed(text) => {
                    self.report(&std::mem::take(&mut warnings));
                    self.write(&text)?;
                }
                Event::Warned(warning) => warnings.push(warning),
                _ => {}
            }
        }
        self.report(&warnings);
        Ok(())
    }

    fn report(&self, diagnostics: &[Diagnostic]) {
        self.terminal.complain(&self.terminal.render(self.debugger.sources(), diagnostics));
    }

    fn announce(&mut self, reason: Reason, with_dasm: bool) -> Result<(), End> {
        if !self.debugger.errors().is_empty() {
            self.say("")?;
            self.report(self.debugger.errors());
        }
        let headline = wording::headline(reason);
        let place = self.show().place(with_dasm).unwrap_or_default();
        self.say(&(headline.get(self.terminal.locale).to_owned() + &place))
    }

    fn show(&self) -> Show<'_> {
        Show { debugger: self.debugger, frame: self.frame, locale: self.terminal.locale }
    }

    /// Writes whole lines, after ending any that the program has left open.
    fn say(&mut self, lines: &str) -> Result<(), End> {
        if self.is_mid_line {
            self.write("\n")?;
        }
        self.write(lines)
    }

    fn write(&mut self, text: &str) -> Result<(), End> {
        if !text.is_empty() {
            self.is_mid_line = !text.ends_with('\n');
        }
        let sent = send(&mut io::stdout(), text.as_bytes());
        sent.map_err(|error| Output::standard().judge(&error).err())
    }

    fn prompt(&self, prompt: &str) {
        if self.is_interactive {
            self.terminal.complain(prompt);
        }
    }

    fn complain(&self, problem: &Text) {
        self.terminal.complain(&format!("{}\n", problem.get(self.terminal.locale)));
    }
}
