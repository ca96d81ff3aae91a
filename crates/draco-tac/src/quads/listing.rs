//! The quadruples and their tables as plain text.

use draco_diagnostics::{Locale, Sources, columns};

use crate::excerpt;
use crate::problems::headings::*;
use crate::views::Quads;

/// A longer cell pushes on the rest of its own row, and does not widen its column.
const WIDEST_COLUMN: usize = 24;

impl Quads {
    /// The whole listing. `sources` are those of the outcome that came with it.
    pub fn to_text(&self, sources: &Sources, locale: Locale) -> String {
        let tables = [
            table(
                QUADRUPLES,
                [NUMBER, OPERATOR, LEFT, RIGHT, RESULT, LINE, SOURCE],
                self.quadruples(sources),
                locale,
            ),
            table(
                DIRECTORY,
                [FUNCTION, TYPE, START, PARAMETERS, LOCALS, TEMPORARIES],
                self.directory(),
                locale,
            ),
            table(VARIABLES, [FUNCTION, NAME, TYPE, ADDRESS], self.variables(), locale),
            table(CONSTANTS, [VALUE, TYPE, ADDRESS], self.constants(), locale),
        ];
        Vec::from_iter(tables.into_iter().flatten()).join("\n")
    }

    /// A source line is quoted beside the first of the rows that it gives.
    fn quadruples(&self, sources: &Sources) -> Vec<[String; 7]> {
        let mut last_place = String::new();
        let rows = self.rows.iter().map(|quad| {
            let place = quad.span.map(|span| excerpt::place(sources, span)).unwrap_or_default();
            let is_new = std::mem::replace(&mut last_place, place.clone()) != place;
            let source = quad.span.filter(|_| is_new).map(|span| excerpt::line(sources, span));
            let [left, right, result, place] = [&quad.left, &quad.right, &quad.result, &place]
                .map(|field| if field.is_empty() { "_" } else { field }.to_owned());
            let (number, operator) = (quad.number.to_string(), quad.operator.to_owned());
            [number, operator, left, right, result, place, source.unwrap_or_default()]
        });
        rows.collect()
    }

    fn directory(&self) -> Vec<[String; 6]> {
        let rows = self.functions.iter().map(|scope| {
            let locals = scope.variables.len() - scope.parameters;
            let [start, parameters, locals, temporaries] =
                [scope.start, scope.parameters, locals, scope.temporaries].map(|it| it.to_string());
            [scope.name.clone(), scope.type_name.clone(), start, parameters, locals, temporaries]
        });
        rows.collect()
    }

    fn variables(&self) -> Vec<[String; 4]> {
        let rows = self.functions.iter().flat_map(|scope| {
            scope.variables.iter().map(|it| {
                [scope.name.clone(), it.name.clone(), it.type_name.clone(), shown(it.address)]
            })
        });
        rows.collect()
    }

    fn constants(&self) -> Vec<[String; 3]> {
        let rows = self.constants.iter();
        rows.map(|it| [it.value.clone(), it.type_name.clone(), shown(it.address)]).collect()
    }
}

fn shown(address: Option<u32>) -> String {
    address.map(|address| address.to_string()).unwrap_or_default()
}

/// A column without any value is left out, and so is a table without any row.
fn table<const N: usize>(
    title: Words,
    headings: [Words; N],
    mut rows: Vec<[String; N]>,
    locale: Locale,
) -> Option<String> {
    let used = (0..N).filter(|&column| rows.iter().any(|row| !row[column].is_empty()));
    let used = Some(Vec::from_iter(used)).filter(|used| !used.is_empty())?;
    rows.insert(0, headings.map(|heading| heading.get(locale).to_owned()));
    let keep = |mut row: [String; N]| used.iter().map(|&it| std::mem::take(&mut row[it])).collect();
    let rows: Vec<Vec<String>> = rows.into_iter().map(keep).collect();
    let text = columns::aligned(&rows, &columns::widths(&rows, WIDEST_COLUMN));
    Some(format!("{}\n\n{text}", title.get(locale)))
}
