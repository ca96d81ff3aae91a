//! The columns of a table, and what each takes from a step.

use std::collections::HashMap;

use draco_diagnostics::Locale;
use draco_diagnostics::spelling::visible;

use crate::sheet::{Heading, Kind};
use crate::steps::{Change, Declared, Effect, Step};
use crate::wording;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Column {
    pub(crate) kind: Kind,
    /// Of a variable. The others take theirs from the locale.
    pub(crate) title: String,
    /// A student may give one column to all the variables of one name.
    pub(crate) variables: Vec<usize>,
    /// A student may give a column to one part of a variable, such as `[2]`.
    pub(crate) path: String,
}

impl Column {
    pub(crate) fn fixed(kind: Kind) -> Self {
        Self { kind, title: String::new(), variables: Vec::new(), path: String::new() }
    }

    pub(crate) fn of_variables(title: &str, variables: Vec<usize>) -> Self {
        Self { title: title.to_owned(), variables, ..Self::fixed(Kind::Variable) }
    }

    pub(crate) fn heading(&self, locale: Locale) -> Heading {
        let titles = wording::titles(self.kind);
        let title = match self.kind {
            Kind::Variable => &self.title,
            _ => locale.pick(titles[0], titles[1]),
        };
        Heading { kind: self.kind, title: visible(title) }
    }

    pub(crate) fn changes<'a>(&self, step: &'a Step) -> impl Iterator<Item = &'a Change> {
        step.changes.iter().filter(|change| self.variables.contains(&change.variable))
    }

    /// Its cell for the step with this number in a table of the file `main`, unless that is empty.
    pub(crate) fn text(
        &self,
        number: usize,
        step: &Step,
        main: &str,
        locale: Locale,
    ) -> Option<String> {
        match self.kind {
            Kind::Step => Some(number.to_string()),
            Kind::Line if *step.file == *main => Some(step.line.to_string()),
            Kind::Line => Some(format!("{}:{}", step.file, step.line)),
            Kind::Statement => Some(step.statement.clone()),
            Kind::Depth => Some(step.depth.to_string()),
            Kind::Call => step.call.clone(),
            Kind::Operands => step.effect.as_ref().map(Effect::stack),
            Kind::Written => {
                let store = step.effect.as_ref()?.written.as_ref()?;
                Some(format!("{} = {}", store.cell, store.value))
            }
            Kind::Variable => Some(self.changes(step).map(stored).collect::<Vec<_>>().join(", ")),
            Kind::Condition => step.condition.clone(),
            Kind::Returned => step.returned.clone(),
            Kind::Input => step.input.as_deref().map(console_text),
            Kind::Output => {
                step.output.as_deref().map(|it| console_text(it.strip_suffix('\n').unwrap_or(it)))
            }
            Kind::Error => {
                step.error.as_ref().map(|it| format!("{}: {}", it.code(), it.message().get(locale)))
            }
        }
    }
}

fn stored(change: &Change) -> String {
    match change.path.as_str() {
        "" => change.value.clone(),
        path => format!("{path} = {}", change.value),
    }
}

/// What would look like an empty cell goes between quotes.
fn console_text(text: &str) -> String {
    if text.trim().is_empty() { format!("\"{text}\"") } else { text.to_owned() }
}

/// A title for each variable, as short as tells it from the others: `i`, `suma.i`, `i:12`.
pub(crate) fn titles(variables: &[Declared]) -> Vec<String> {
    let mut titles: Vec<_> = variables.iter().map(|it| it.name.clone()).collect();
    let refinements: [fn(&str, &Declared, usize) -> String; 3] = [
        |title, it, _| it.owner.as_ref().map_or(title.into(), |owner| format!("{owner}.{title}")),
        |title, it, _| format!("{title}:{}", it.line),
        |title, _, nth| format!("{title}#{nth}"),
    ];
    for refine in refinements {
        let mut sharers = HashMap::<String, Vec<usize>>::new();
        for (variable, title) in titles.iter().enumerate() {
            sharers.entry(title.clone()).or_default().push(variable);
        }
        for (title, sharers) in sharers.iter().filter(|(_, sharers)| sharers.len() > 1) {
            let refined = (1..).zip(sharers).map(|(nth, &it)| refine(title, &variables[it], nth));
            let refined: Vec<_> = refined.collect();
            if refined.iter().any(|it| *it != refined[0]) {
                sharers.iter().zip(refined).for_each(|(&it, title)| titles[it] = title);
            }
        }
    }
    titles
}
