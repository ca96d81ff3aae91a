//! The text of the output, which people read and native code draws its types from.

use dasm_syntax::instruction::{Area, Instruction, Slot};
use dpp_codegen::Options;
use draco_sema::Role;

use crate::support::{check, compile};

const FUNCTIONS: &str = "entero total = 1;
entero suma(entero a, entero b) { retornar a + b; }
decimal suma(decimal a) { retornar -a / 2; }
vacio principal() {
    para (entero i = 0; i < 3 && total <> 0; i++) {
        si (i == 1) { continuar; }
        sino si (i > 1 || total == 5) { retornar; }
        total = suma(total, suma(i, 2)) / 2;
    }
    imprimir(\"es \" + total);
}";

const AGGREGATES: &str = "estructura Par { entero a; Par otro; }
estructura Caja { Par pares[2]; }
vacio principal() {
    Caja caja;
    caja.pares[1].a++;
    punto(1, 2, \"#F00\", 3);
}";

#[test]
fn listings() {
    for (name, source) in [("functions", FUNCTIONS), ("aggregates", AGGREGATES)] {
        insta::assert_snapshot!(name, compile(&[source], Options::default()).to_string());
    }
}

#[test]
fn a_functions_size_is_the_frame_that_its_code_uses() {
    for source in [FUNCTIONS, AGGREGATES] {
        let (mut checked, sources) = check(&[source]);
        dpp_codegen::measure_frames(&checked.program, &sources, &mut checked.symbols);
        let module = compile(&[source], Options::default());
        let symbols = checked.symbols.iter().filter(|symbol| symbol.role == Role::Function);
        for (symbol, function) in symbols.zip(&module.functions()[1..]) {
            let cells = module.code()[function.code.clone()].iter().filter_map(|instruction| {
                match instruction {
                    Instruction::Get(Area::Local, Slot::Cell(cell)) => Some(*cell as usize + 1),
                    _ => None,
                }
            });
            assert_eq!(cells.max(), Some(symbol.size), "{}", symbol.name);
        }
    }
}

#[test]
fn a_program_without_an_entry_compiles() {
    assert!(
        !compile(&["vacio PRINCIPAL() {} vacio principal(entero x) {}"], Options::default())
            .has_entry()
    );
}
