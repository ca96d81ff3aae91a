//! What chance is unlikely to try: limits, stops, input, hosts that misbehave, and tiering.

use std::panic::{AssertUnwindSafe, catch_unwind};

use dasm_jit::{Compile, NativeMachine};
use dasm_vm::{Halt, Host, Input, Options, Pause, Recorder, Stop};
use draco_canvas::Shape;
use draco_diagnostics::{Diagnostic, Locale};

use crate::harness::{Program, assert_engines_agree, small};

/// Answers `Pending` before each line, and does `on_write` when the program prints.
struct Fussy<F> {
    on_write: F,
    is_ready: bool,
}

impl<F: FnMut(&str)> Host for Fussy<F> {
    fn write(&mut self, text: &str) -> Result<(), Halt> {
        (self.on_write)(text);
        Ok(())
    }

    fn read_line(&mut self) -> Input {
        self.is_ready = !self.is_ready;
        if self.is_ready { Input::Pending } else { Input::Line("21".into()) }
    }

    fn draw(&mut self, _: Shape) -> Result<(), Halt> {
        Err(Halt::Cancelled)
    }

    fn warn(&mut self, _: Diagnostic) -> Result<(), Halt> {
        Ok(())
    }
}

fn native(source: &str, options: &Options) -> NativeMachine {
    NativeMachine::new(Program::dpp(source).machine(options), Compile::AtOnce)
}

#[test]
fn both_engines_stop_at_the_same_depth_with_the_same_calls() {
    let program = Program::dpp(
        "entero uno(entero n) { retornar 1 + dos(n + 1); }
         entero dos(entero n) { entero a = n, b = 2; retornar a + (b + uno(n)); }
         vacio principal() { uno(0); }",
    );
    let error = assert_engines_agree(&program, 0).error.unwrap();
    assert!(error.contains("call depth") && error.contains(" more"), "{error}");
}

#[test]
fn a_million_calls_fit() {
    let program = Program::dpp(
        "entero hondo(entero n, decimal x, cadena s) { retornar n == 0 ? 0 : 1 + hondo(n - 1, x, s); }
         vacio principal() { imprimir(hondo(1000000, 0.5, \"\")); }",
    );
    let options = Options::default();
    assert_eq!(program.interpret(&options, u64::MAX).output, "1000000\n");
    assert_eq!(program.run_native(&options, Compile::WhenHot, 0).output, "1000000\n");
}

#[test]
fn an_error_names_the_calls_that_were_inlined() {
    let program = Program::dpp(
        "entero c(entero n) { retornar 10 % n; }
         entero b(entero n) { retornar c(n - 1); }
         vacio principal() { para (entero i = 9000; i > 0; i--) { b(i); } }",
    );
    let expected = assert_engines_agree(&program, 0);
    let error = expected.error.as_ref().unwrap();
    assert!(error.contains("c, a.dpp:1:") && error.contains("b, a.dpp:2:"), "{error}");
    assert_eq!(program.run_native(&small(), Compile::WhenHot, 0), expected);
}

#[test]
fn endless_work_of_every_kind_can_be_stopped() {
    let bodies = [
        "mientras (verdadero) { }",
        "mientras (verdadero) { g++; g--; }",
        "entero v[9]; para (entero i = 0; i < 9; i = i + g) { v[i] = 1; }",
        "arbol(200);",
    ];
    for body in bodies {
        let source = format!(
            "entero g; vacio arbol(entero n) {{ si (n > 0) {{ arbol(n - 1); arbol(n - 1); }} }}
             vacio principal() {{ imprimir(1); {body} }}"
        );
        let stop = Stop::new();
        let mut machine = native(&source, &Options::default().with_stop(stop.clone()));
        let stop_soon = |_: &str| {
            let stop = stop.clone();
            std::thread::spawn(move || {
                std::thread::sleep(std::time::Duration::from_millis(20));
                stop.time_out();
            });
        };
        let Pause::Failed(failure) =
            machine.resume(&mut Fussy { on_write: stop_soon, is_ready: false })
        else {
            panic!("{body} ended");
        };
        assert_eq!(failure.halt(), Some(Halt::Timeout));
    }
}

#[test]
fn native_code_pauses_for_input_and_can_be_dropped_there() {
    let source = "vacio principal() { entero t; para (entero i = 0; i < 2; i++) { t += leerEntero(); } imprimir(t); }";
    let mut output = String::new();
    let mut host = Fussy { on_write: |text: &str| output.push_str(text), is_ready: false };
    let mut machine = native(source, &small());
    let pauses = [(); 3].map(|()| machine.resume(&mut host));
    assert_eq!(pauses, [Pause::NeedsInput, Pause::NeedsInput, Pause::Finished]);
    assert_eq!(native(source, &small()).resume(&mut host), Pause::NeedsInput);
    assert_eq!(output, "42\n");
}

#[test]
fn a_panic_in_the_host_reaches_the_embedder() {
    let mut machine = native("vacio principal() { imprimir(1); }", &small());
    let mut host = Fussy { on_write: |_: &str| panic!("the host's own"), is_ready: false };
    let panic = catch_unwind(AssertUnwindSafe(|| machine.resume(&mut host))).unwrap_err();
    assert_eq!(panic.downcast_ref(), Some(&"the host's own"));
}

#[test]
fn garbage_is_reclaimed_and_what_is_kept_is_limited() {
    let making = |keep: &str| {
        Program::dpp(&format!(
            "estructura Nodo {{ Nodo sig; cadena s; }}
             vacio principal() {{
                 Nodo lista;
                 para (entero i = 0; i < 100000; i++) {{ Nodo n; n.s = \"n\" + i; entero v[i % 700]; {keep} }}
                 imprimir(\"fin\");
             }}"
        ))
    };
    for outcome in [
        making("").interpret(&small(), u64::MAX),
        making("").run_native(&small(), Compile::WhenHot, 0),
    ] {
        assert_eq!(outcome.output, "fin\n");
    }
    let error = making("n.sig = lista; lista = n;")
        .run_native(&small(), Compile::WhenHot, 0)
        .error
        .unwrap();
    assert!(error.contains("1 MB of memory"), "{error}");
}

#[test]
fn a_function_too_long_to_compile_does_not_keep_the_others_from_it() {
    let long = "t = uno(t);".repeat(16_000);
    let program = Program::dpp(&format!(
        "entero uno(entero n) {{ retornar n + 1; }} vacio principal() {{ entero t; {long} imprimir(t); }}"
    ));
    assert_eq!(program.run_native(&small(), Compile::AtOnce, 0).output, "16000\n");
}

#[test]
fn code_that_cannot_be_verified_runs_on_the_interpreter() {
    let programs = [
        ("7 Set_local 3 \"%d\" 3 Get_local $calc Print", "flat"),
        ("Function $add Add End \"%d\" 3 4 Call $add Print", "cannot be verified"),
    ];
    for (text, reason) in programs {
        let mut machine =
            NativeMachine::new(Program::dasm(text).machine(&small()), Compile::AtOnce);
        let mut host = Recorder::default();
        assert_eq!((machine.resume(&mut host), host.output()), (Pause::Finished, "7"));
        assert!(machine.fallback().unwrap().get(Locale::English).contains(reason));
    }
}

#[test]
fn a_check_is_not_excused_by_a_range_that_assumes_it() {
    // Were `a` in range, `a * a / 1e20` would be too small to cancel it.
    let program = Program::dasm(
        "Function $principal 0 100000000000000000000 Set_global $calc Call $formula End
         Function $formula
           0 Get_global $calc Call $decimal Set_local 0
           Get_local 0 Get_local 0 Get_local 0 Mult 100000000000000000000 Div Diff
           Call $decimal Set_local 1
         End",
    );
    assert!(assert_engines_agree(&program, 0).error.is_some());
}

#[test]
fn texts_are_equal_by_their_characters() {
    let program = Program::dpp(
        r#"vacio principal() {
            cadena t[8] = {"", nulo, "ab", "a" + "b", "xb", "ax", "abc", "ñ€"};
            para (entero i = 0; i < 8; i++) {
                cadena fila = "";
                para (entero j = 0; j < 8; j++) { fila = fila + (iguales(t[i], t[j]) ? j : 9); }
                imprimir(fila);
            }
        }"#,
    );
    let rows = "09999999 91999999 99239999 99239999 99994999 99999599 99999969 99999997 ";
    assert_eq!(assert_engines_agree(&program, 0).output.replace('\n', " "), rows);
}

#[test]
fn a_store_to_a_header_is_seen_by_the_next_index() {
    let program = Program::dasm(
        r#"Function $principal
            4 1 Call $new_array  Set_local 0
            Get_local 0 3 1 Call $element  7 Set_global $calc
            Get_local 0 2 Add  1 Set_global $calc
            "%d" Get_local 0 3 1 Call $element  Get_global $calc Print
        End"#,
    );
    assert!(assert_engines_agree(&program, 0).error.unwrap().contains("index 3"));
}

#[test]
fn numbers_that_equal_addresses_keep_nothing() {
    // Each node takes the address of the first block for its value, as do a global and a local.
    let program = Program::dpp(
        "estructura Nodo { entero v; Nodo sig; }
         entero saldo = 3145730;
         vacio principal() {
             Nodo cabeza; Nodo cola = cabeza; entero otro = 3145732;
             para (entero i = 0; i < 400000; i++) {
                 Nodo n; n.v = 3145728 + i % 100000; cola.sig = n; cola = n;
                 si (i >= 100) { cabeza = cabeza.sig; }
             }
             imprimir(cabeza.v - otro + saldo);
         }",
    );
    for outcome in [
        program.interpret(&small(), u64::MAX),
        program.interpret(&small().with_growing_heap(), u64::MAX),
        program.run_native(&small(), Compile::WhenHot, 0),
    ] {
        assert_eq!((outcome.output.as_str(), outcome.error), ("3245625\n", None));
    }
}

#[test]
fn a_hoisted_check_fails_on_its_own_turn_however_late() {
    for (body, error) in [("v[i] = i;", "index 200000"), ("v[0] = i + 2147283648;", "2147483648")] {
        let program = Program::dpp(&format!(
            "vacio llenar(entero v[], entero n) {{ para (entero i = 0; i < n; i++) {{ {body} }} }}
             vacio principal() {{ entero v[200000]; llenar(v, 200000); imprimir(1); llenar(v, 900000); }}"
        ));
        let outcome = program.run_native(&Options::default(), Compile::AtOnce, 0);
        assert_eq!(outcome, program.interpret(&Options::default(), u64::MAX));
        assert!(outcome.output == "1\n" && outcome.error.unwrap().contains(error));
    }
}

#[test]
fn large_narrow_arrays_start_as_zeros_in_memory_that_was_used() {
    let program = Program::dpp(
        "vacio principal() {
             entero total;
             para (entero vez = 0; vez < 60; vez++) {
                 booleano t[3000 + vez * 100]; entero v[5000]; decimal d[4000]; cadena s[2000];
                 para (entero i = 0; i < 2000; i++) {
                     total = total + t[i] + v[i] + entero(d[i]) + longitud(s[i]);
                     t[i] = verdadero; v[i] = -i; d[i] = 1.5; s[i] = \"x\";
                 }
             }
             imprimir(total);
         }",
    );
    assert_eq!(program.run_native(&small(), Compile::WhenHot, 0).output, "0\n");
}

#[test]
fn the_address_of_a_cell_keeps_it_when_its_array_or_record_is_gone() {
    let program = Program::dasm(
        r#"Function $principal
            2 3 2 Call $new_array 1 Call $row 2 1 Call $element Set_local 0
            2 Call $new 1 Call $member Set_local 1
            Get_local 0 300 Set_global $calc
            Get_local 1 104 1 Call $text Set_global $calc
            $again
                2 3 2 Call $new_array 9 9 9 9 9 9 6 Call $fill Set_local 3
                7 1 Call $text Set_local 4
                Get_local 2 1 Add Tee_local 2 50 Gte Br_if $again
            "%d" Get_local 0 Get_global $calc Print
            Get_local 1 Get_global $calc Call $print_text
        End"#,
    );
    assert!(program.has_kinds());
    assert_eq!(assert_engines_agree(&program, 0).output, "300h");
}

#[test]
fn an_array_of_texts_that_starts_unset_keeps_them() {
    let program = Program::dasm(
        r#"Function $principal
            2 1 Call $new_ref_array Call $unset Call $unset 2 Call $fill Set_local 0
            Get_local 0 0 1 Call $element  104 1 Call $text  Set_global $calc
            $again
                120 1 Call $text Set_local 1
                Get_local 2 1 Add Tee_local 2 50 Gte Br_if $again
            $show
                Get_local 0 Get_local 3 1 Call $element Get_global $calc Call $int Tee_local 1
                Call $print_text  "%d" Get_local 1 Call $length Print
                Get_local 3 1 Add Set_local 3 Br $show
        End"#,
    );
    let outcome = assert_engines_agree(&program, 0);
    assert!(program.has_kinds() && outcome.output == "h1" && outcome.error.is_some());
}
