//! The DASM of a program, statement by statement.

use std::path::Path;

use draco_debug::Listing;
use draco_pipeline::{MemoryFiles, Options, compile};

const SOURCE: &str = "entero g = 1;
vacio principal() {
    mientras (verdadero) { imprimir(\"a\");
        si (g > 0) { detener; }
    }
    retornar;
}";

fn listing(name: &str, source: &str) -> Option<Listing> {
    let (files, options) = (MemoryFiles::new().with(name, source), Options::default());
    let program = compile(&files, name, &options).0.unwrap();
    let listing = Listing::of(&program, &files, &options)?;
    assert_eq!(Some(&listing.text), program.to_dasm().as_ref());
    Some(listing)
}

#[test]
fn each_statement_has_the_lines_made_for_it() {
    let listing = listing("a.dpp", SOURCE).unwrap();
    let rows = listing.text.lines().zip(1..).map(|(text, line)| {
        let place = listing.statements.iter().find(|it| it.dasm.contains(&line)).map(|it| {
            assert_eq!(it.path, Path::new("/a.dpp"));
            format!("{}:{}-{}:{}", it.start.line, it.start.column, it.end.line, it.end.column)
        });
        format!("{:10} {text}", place.unwrap_or_default()).trim_end().to_owned() + "\n"
    });
    insta::assert_snapshot!(rows.collect::<String>());
}

#[test]
fn only_compiled_languages_have_one() {
    assert!(listing("a.djs", "Print(1);").is_none() && listing("a.dasm", "1").is_none());
}
