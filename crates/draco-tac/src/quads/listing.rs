//! The quadruples and their tables as plain text.

use draco_diagnostics::{Locale, Sources, columns};

use crate::excerpt;
use crate::views::Quads;

/// A longer cell pushes on the rest of its own row, and does not widen its column.
const WIDEST_COLUMN: usize = 24;

impl Quads {
    /// The whole listing. `sources` are those of the outcome that came with it.
    pub fn to_text(&self, sources: &Sources, locale: Locale) -> String {
        let quadruples = locale.pick(
            ("Quadruples", ["#", "operator", "left", "right", "result", "line", "source"]),
            (
                "Cuádruplos",
                ["#", "operador", "izquierdo", "derecho", "resultado", "línea", "código"],
            ),
        );
        let directory = locale.pick(
            (
                "Function directory",
                ["function", "type", "start", "parameters", "variables", "temporaries"],
            ),
            (
                "Directorio de funciones",
                ["función", "tipo", "inicio", "parámetros", "variables", "temporales"],
            ),
        );
        let variables = locale.pick(
            ("Variables", ["function", "name", "type", "address"]),
            ("Variables", ["función", "nombre", "tipo", "dirección"]),
        );
        let constants = locale.pick(
            ("Constants", ["value", "type", "address"]),
            ("Constantes", ["valor", "tipo", "dirección"]),
        );
        let tables = [
            table(quadruples, self.quadruples(sources)),
            table(directory, self.directory()),
            table(variables, self.variables()),
            table(constants, self.constants()),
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
    (title, headings): (&str, [&str; N]),
    mut rows: Vec<[String; N]>,
) -> Option<String> {
    let used = (0..N).filter(|&column| rows.iter().any(|row| !row[column].is_empty()));
    let used = Some(Vec::from_iter(used)).filter(|used| !used.is_empty())?;
    rows.insert(0, headings.map(str::to_owned));
    let keep = |mut row: [String; N]| used.iter().map(|&it| std::mem::take(&mut row[it])).collect();
    let rows: Vec<Vec<String>> = rows.into_iter().map(keep).collect();
    let text = columns::aligned(&rows, &columns::widths(&rows, WIDEST_COLUMN));
    Some(format!("{title}\n\n{text}"))
}
