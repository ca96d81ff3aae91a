//! The statements of three-address C. Nothing outside the prelude is written any other way.

use std::fmt::{self, Display, Write};

use draco_diagnostics::{FileId, Locale, Sources, Span};
use draco_pipeline::stages::typed::Typed;
use indexmap::{IndexMap, IndexSet};

/// An operand of a statement.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Atom {
    Number(f64),
    Temporary(u32),
    Register(&'static str),
}

pub(super) const ZERO: Atom = Atom::Number(0.0);
pub(super) const ONE: Atom = Atom::Number(1.0);
pub(super) const P: Atom = Atom::Register("P");
pub(super) const H: Atom = Atom::Register("H");
const PLACE: [Atom; 2] = [Atom::Register("line"), Atom::Register("file")];

impl From<usize> for Atom {
    fn from(number: usize) -> Self {
        Self::Number(number as f64)
    }
}

impl Display for Atom {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Number(number) if number == f64::from(number as i32) => {
                write!(formatter, "{}", number as i32)
            }
            Self::Number(number) => write!(formatter, "{number:?}"),
            Self::Temporary(number) => write!(formatter, "t{number}"),
            Self::Register(name) => formatter.write_str(name),
        }
    }
}

/// A cell of `heap` or of `stack`.
#[derive(Clone, Copy)]
pub(super) struct Cell(&'static str, Atom);

impl Display for Cell {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self(array, index @ Atom::Number(_)) => write!(formatter, "{array}[{index}]"),
            Self(array, index) => write!(formatter, "{array}[(int){index}]"),
        }
    }
}

/// Two operands and the comparison between them.
pub(super) type Test<'a> = (Atom, &'a str, Atom);

#[derive(Clone, Copy)]
pub(super) struct Label(u32);

pub(super) struct Writer<'a> {
    pub(super) locale: Locale,
    sources: &'a Sources,
    /// The number of each source file.
    files: IndexSet<FileId>,
    pub(super) text: String,
    pub(super) origins: Vec<Option<Span>>,
    pub(super) defined: Vec<String>,
    /// The routines and the functions of the prelude that are called.
    pub(super) called: IndexSet<String>,
    /// How many there are, and how many of them are in use.
    pub(super) temporaries: u32,
    pub(super) busy: u32,
    labels: u32,
    /// The source of what is being written.
    pub(super) origin: Option<Span>,
    /// The cells of the current frame, above which a call builds the next.
    pub(super) frame: usize,
    /// What the place registers are known to hold.
    known_place: [Option<usize>; 2],
    /// The statements that report each error of the current function.
    failures: IndexMap<Vec<String>, (Label, Option<Span>)>,
    /// For the end of the next statement.
    remark: Option<String>,
}

impl<'a> Writer<'a> {
    pub(super) fn new(typed: &Typed<'a>, locale: Locale) -> Self {
        Self {
            locale,
            sources: typed.sources,
            files: typed.program.files.iter().copied().collect(),
            text: String::new(),
            origins: Vec::new(),
            defined: Vec::new(),
            called: IndexSet::new(),
            temporaries: 0,
            busy: 0,
            labels: 0,
            origin: None,
            frame: 0,
            known_place: [None; 2],
            failures: IndexMap::new(),
            remark: None,
        }
    }

    pub(super) fn line(&mut self, line: impl Display) {
        let _ = writeln!(self.text, "{line}");
        self.origins.push(self.origin);
    }

    pub(super) fn statement(&mut self, statement: impl Display) {
        match self.remark.take() {
            Some(remark) => self.line(format_args!("    {statement}; {}", comment(&remark))),
            None => self.line(format_args!("    {statement};")),
        }
    }

    pub(super) fn remark(&mut self, remark: String) {
        self.remark = Some(remark);
    }

    /// Starts a function, under a comment.
    pub(super) fn open(&mut self, name: &str, about: &[String]) {
        self.line("");
        about.iter().for_each(|line| self.line(comment(line)));
        self.line(format_args!("void {name}() {{"));
        self.defined.push(name.to_owned());
    }

    /// Ends a function, after its last return.
    pub(super) fn close(&mut self) {
        self.origin = None;
        if !self.failures.is_empty() {
            let title = self.locale.pick("Run-time errors", "Errores de ejecución");
            self.line(format_args!("    {}", comment(title)));
        }
        for (statements, (label, origin)) in std::mem::take(&mut self.failures) {
            self.origin = origin;
            self.place(label);
            statements.iter().for_each(|statement| self.statement(statement));
        }
        self.origin = None;
        self.line("}");
        self.forget_place();
    }

    pub(super) fn temporary(&mut self) -> Atom {
        self.busy += 1;
        self.temporaries = self.temporaries.max(self.busy);
        Atom::Temporary(self.busy)
    }

    pub(super) fn assign(&mut self, target: impl Display, value: impl Display) {
        self.statement(format_args!("{target} = {value}"));
    }

    /// Gives the value in a new temporary.
    pub(super) fn keep(&mut self, value: impl Display) -> Atom {
        let temporary = self.temporary();
        self.assign(temporary, value);
        temporary
    }

    pub(super) fn operate(&mut self, left: Atom, sign: &str, right: Atom) -> Atom {
        match (left, right) {
            // C would work out two whole literals as `int`, which overflows and drops fractions.
            (Atom::Number(left), Atom::Number(_)) => {
                self.keep(format_args!("{left:?} {sign} {right}"))
            }
            _ => self.keep(format_args!("{left} {sign} {right}")),
        }
    }

    pub(super) fn heap(&mut self, base: Atom, offset: usize) -> Cell {
        Cell("heap", self.displaced(base, offset))
    }

    pub(super) fn stack(&mut self, base: Atom, offset: usize) -> Cell {
        Cell("stack", self.displaced(base, offset))
    }

    pub(super) fn load_heap(&mut self, base: Atom, offset: usize) -> Atom {
        let cell = self.heap(base, offset);
        self.keep(cell)
    }

    pub(super) fn load_frame(&mut self, offset: usize) -> Atom {
        let cell = self.stack(P, offset);
        self.keep(cell)
    }

    pub(super) fn store_frame(&mut self, offset: usize, value: Atom) {
        let (busy, remark) = (self.busy, self.remark.take());
        let cell = self.stack(P, offset);
        self.remark = remark;
        self.assign(cell, value);
        self.busy = busy;
    }

    pub(super) fn displaced(&mut self, base: Atom, offset: usize) -> Atom {
        match base {
            _ if offset == 0 => base,
            Atom::Number(base) => Atom::Number(base + offset as f64),
            _ => self.operate(base, "+", offset.into()),
        }
    }

    pub(super) fn label(&mut self) -> Label {
        self.labels += 1;
        Label(self.labels)
    }

    pub(super) fn place(&mut self, Label(label): Label) {
        self.line(format_args!("L{label}:"));
        self.forget_place();
    }

    pub(super) fn jump(&mut self, Label(label): Label) {
        self.statement(format_args!("goto L{label}"));
    }

    pub(super) fn jump_if(&mut self, (left, sign, right): Test<'_>, Label(label): Label) {
        self.statement(format_args!("if ({left} {sign} {right}) goto L{label}"));
    }

    /// Gives one of two values, as the test says.
    pub(super) fn choose(&mut self, test: Test<'_>, then: Atom, otherwise: Atom) -> Atom {
        let (result, end, known) = (self.keep(then), self.label(), self.known_place);
        self.jump_if(test, end);
        self.assign(result, otherwise);
        self.place(end);
        self.known_place = known;
        result
    }

    /// `format` is `c` or `d`.
    pub(super) fn print(&mut self, format: &str, value: Atom) {
        let cast = if matches!(value, Atom::Number(0.0..)) { "" } else { "(int)" };
        self.statement(format_args!("printf(\"%{format}\", {cast}{value})"));
    }

    pub(super) fn fail_if(&mut self, test: Test<'_>, failure: &str, values: &[Atom]) {
        let label = self.failure(failure, values);
        self.jump_if(test, label);
    }

    pub(super) fn fail(&mut self, failure: &str, values: &[Atom]) {
        let label = self.failure(failure, values);
        self.jump(label);
    }

    /// The program ends there, so the values for the message can overwrite the foot of the stack.
    fn failure(&mut self, failure: &str, values: &[Atom]) -> Label {
        let place = self.place_registers().iter().zip(self.place_of_origin().into_iter().flatten());
        let mut statements =
            Vec::from_iter(place.map(|(register, it)| format!("{register} = {it}")));
        statements.extend((0..).zip(values).map(|(cell, it)| format!("stack[{cell}] = {it}")));
        statements.push(format!("fail_{failure}()"));
        self.called.insert(format!("fail_{failure}"));
        if let Some(&(label, _)) = self.failures.get(&statements) {
            return label;
        }
        let label = self.label();
        self.failures.insert(statements, (label, self.origin));
        label
    }

    /// Calls a routine or a function of the prelude, and gives its result.
    pub(super) fn ask(&mut self, name: &str, arguments: &[Atom]) -> Atom {
        self.run(name, arguments);
        self.load_frame(self.frame)
    }

    /// The same, for one that has no result.
    pub(super) fn run(&mut self, name: &str, arguments: &[Atom]) {
        self.called.insert(name.to_owned());
        self.note_place();
        self.call(name, arguments);
    }

    /// The result is left in the cell just above the current frame.
    pub(super) fn call(&mut self, name: &str, arguments: &[Atom]) {
        let frame = self.frame;
        for (cell, &argument) in (frame + 1..).zip(arguments) {
            self.store_frame(cell, argument);
        }
        if frame > 0 {
            self.statement(format_args!("P = P + {frame}"));
        }
        self.statement(format_args!("{name}()"));
        if frame > 0 {
            self.statement(format_args!("P = P - {frame}"));
        }
    }

    /// `line`, and `file` if there are several.
    pub(super) fn place_registers(&self) -> &'static [Atom] {
        &PLACE[..self.files.len().min(PLACE.len())]
    }

    /// Tells the code about to be called which line to blame.
    pub(super) fn note_place(&mut self) {
        let Some(place) = self.place_of_origin() else { return };
        let remark = self.remark.take();
        for (index, register) in self.place_registers().iter().enumerate() {
            if self.known_place[index].replace(place[index]) != Some(place[index]) {
                self.assign(register, place[index]);
            }
        }
        self.remark = remark;
    }

    pub(super) fn forget_place(&mut self) {
        self.known_place = [None; 2];
    }

    fn place_of_origin(&self) -> Option<[usize; 2]> {
        let span = self.origin?;
        Some([self.sources.position(span).line, self.files.get_index_of(&span.file())?])
    }
}

/// A comment that nothing in `text`, which is one line, can end, nest or turn into a trigraph.
pub(super) fn comment(text: &str) -> String {
    let mut comment = String::from("/* ");
    for character in text.chars() {
        let last = comment.chars().next_back();
        if matches!((last, character), (Some('*'), '/') | (Some('/'), '*') | (Some('?'), '?')) {
            comment.push(' ');
        }
        comment.push(character);
    }
    comment + " */"
}
