//! The quadruples and their tables as plain text.

use draco_diagnostics::{Locale, Sources};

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
    let columns = (0..N).filter(|&column| rows.iter().any(|row| !row[column].is_empty()));
    let columns = Some(Vec::from_iter(columns)).filter(|columns| !columns.is_empty())?;
    rows.insert(0, headings.map(|heading| heading.get(locale).to_owned()));
    let widths: [usize; N] = std::array::from_fn(|column| {
        let lengths = rows.iter().map(|row| row[column].chars().count());
        lengths.filter(|&length| length <= WIDEST_COLUMN).max().unwrap_or(0)
    });
    let mut text = format!("{}\n\n", title.get(locale));
    for row in &rows {
        for &column in &columns {
            text += &format!("{:1$}  ", row[column], widths[column]);
        }
        text.truncate(text.trim_end_matches(' ').len());
        text.push('\n');
    }
    Some(text)
}
