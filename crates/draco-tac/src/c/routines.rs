//! Writes the routines of `routines.tac` that a program calls. That file describes its notation.

use std::collections::HashMap;

use indexmap::IndexMap;

use super::frame::{self, RESULT};
use super::writer::{Atom, Cell, H, Label, P, Writer};

const SOURCE: &str = include_str!("routines.tac");

pub(super) fn write_those_called(out: &mut Writer<'_>) {
    let routines: HashMap<_, _> = (SOURCE.split("\nroutine ").skip(1))
        .filter_map(|text| Some((text.split_whitespace().next()?, text)))
        .collect();
    // Writing a routine adds those that it calls in turn.
    let mut next = 0;
    while let Some(name) = out.called.get_index(next) {
        if let Some(text) = routines.get(name.as_str()) {
            Routine { out, variables: IndexMap::new(), labels: HashMap::new() }.write(text);
        }
        next += 1;
    }
}

struct Routine<'a, 'b> {
    out: &'b mut Writer<'a>,
    variables: IndexMap<&'static str, Atom>,
    labels: HashMap<&'static str, Label>,
}

impl Routine<'_, '_> {
    /// No routine calls itself or a function of the program. So each keeps its variables in
    /// temporaries of its own, and needs no frame once it has read its parameters.
    fn write(mut self, text: &'static str) {
        let lines = Vec::from_iter(text.lines().map(str::trim).filter(|line| !line.is_empty()));
        let [header, english, spanish, body @ ..] = &lines[..] else { return };
        let header = Vec::from_iter(header.split(' '));
        let body = Vec::from_iter(body.iter().map(|line| Vec::from_iter(line.split(' '))));
        (self.out.frame, self.out.busy) = (0, self.out.temporaries);

        let assigned = body.iter().filter(|words| words.get(1) == Some(&"=")).map(|words| words[0]);
        for name in header[1..].iter().copied().chain(assigned) {
            if name != "H" && !name.contains('[') {
                self.variables.entry(name).or_insert_with(|| self.out.temporary());
            }
        }
        let legend = self.variables.iter().map(|(name, temporary)| format!("{temporary} {name}"));
        let about = self.out.locale.pick(english, spanish).trim_start_matches("# ").to_owned();
        self.out.open(header[0], &[about, Vec::from_iter(legend).join(", ")]);

        let busy = self.out.busy;
        for (cell, name) in (0..).zip(&header[1..]) {
            let argument = self.out.stack(P, frame::local(cell));
            self.out.assign(self.variables[name], argument);
            self.out.busy = busy;
        }
        for words in &body {
            self.statement(words);
            self.out.busy = busy;
        }
        self.out.close();
    }

    fn statement(&mut self, words: &[&'static str]) {
        match *words {
            ["goto", label] => {
                let label = self.label(label);
                self.out.jump(label);
            }
            ["if", left, sign, right, "goto", label] => {
                let (test, label) =
                    ((self.value(left), sign, self.value(right)), self.label(label));
                self.out.jump_if(test, label);
            }
            ["if", left, sign, right, "fail", failure, ref values @ ..] => {
                let (test, values) =
                    ((self.value(left), sign, self.value(right)), self.values(values));
                self.out.fail_if(test, failure, &values);
            }
            ["return", ref result @ ..] => {
                self.values(result).into_iter().for_each(|it| self.out.store_frame(RESULT, it));
                self.out.statement("return");
            }
            ["print", byte] => {
                let byte = self.value(byte);
                self.out.print("c", byte);
            }
            ["call", name, ref arguments @ ..] => {
                let arguments = self.values(arguments);
                self.out.run(name, &arguments);
            }
            [target, "=", ref source @ ..] => self.assignment(target, source),
            _ => {
                let label = self.label(words[0].trim_end_matches(':'));
                self.out.place(label);
            }
        }
    }

    fn assignment(&mut self, target: &'static str, source: &[&'static str]) {
        if let Some(cell) = self.cell(target) {
            let value = self.value(source[0]);
            return self.out.assign(cell, value);
        }
        let source = match *source {
            ["call", ..] => {
                self.statement(source);
                self.out.stack(P, RESULT).to_string()
            }
            ["(int)", value] => format!("(int){}", self.value(value)),
            [left, "%", right] => format!("(int){} % (int){}", self.value(left), self.value(right)),
            [left, sign, right] => format!("{} {sign} {}", self.value(left), self.value(right)),
            _ => self
                .cell(source[0])
                .map_or_else(|| self.value(source[0]).to_string(), |cell| cell.to_string()),
        };
        let target = self.value(target);
        self.out.assign(target, source);
    }

    fn values(&mut self, words: &[&'static str]) -> Vec<Atom> {
        words.iter().map(|word| self.value(word)).collect()
    }

    fn value(&mut self, word: &'static str) -> Atom {
        match (word, self.cell(word)) {
            (_, Some(cell)) => self.out.keep(cell),
            ("P", _) => P,
            ("H", _) => H,
            ("heap_cells", _) => {
                self.out.called.insert(word.to_owned());
                Atom::Register(word)
            }
            _ => word.parse().map_or_else(|_| self.variables[word], Atom::Number),
        }
    }

    fn cell(&mut self, word: &'static str) -> Option<Cell> {
        let (array, index) = word.strip_suffix(']')?.split_once('[')?;
        let address = match index.split_once('+') {
            Some((base, offset)) => {
                let (base, offset) = (self.value(base), self.value(offset));
                self.out.operate(base, "+", offset)
            }
            None => self.value(index),
        };
        Some(if array == "heap" { self.out.heap(address, 0) } else { self.out.stack(address, 0) })
    }

    fn label(&mut self, name: &'static str) -> Label {
        *self.labels.entry(name).or_insert_with(|| self.out.label())
    }
}
