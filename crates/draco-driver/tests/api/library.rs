//! The library of D++: its random numbers, its input, and what the checker makes of its names.

use draco_driver::{Engine, Halt, Options, Recorder, Status, check, run};

use crate::{files, run_first, shown, summary};

const DRAWS: &str = r#"vacio principal() {
    imprimir(aleatorio(1, 1000000) + " " + aleatorio(1, 6) + " " + aleatorio(-2147483648, 2147483647)
        + " " + aleatorio() + " " + aleatorio(-5, -5) + " " + aleatorio(-10, 10));
}"#;

fn printed(source: &str, options: &Options) -> String {
    let (output, outcome) = run_first(&[("a.dpp", source)], options);
    assert_eq!(outcome.status(), Status::Done, "{}", shown(&outcome));
    output
}

/// The codes of what `check` reports.
fn verdict(source: &str, options: &Options) -> String {
    let outcome = check(&files(&[("a.dpp", source)]), ["a.dpp"], options);
    Vec::from_iter(outcome.diagnostics().iter().map(|it| it.code().id())).join(" ")
}

/// Users keep expected outputs that depend on these numbers, so they may never change. They were
/// worked out apart from Draco, by the rule in `docs/dpp.md`.
#[test]
fn a_seed_gives_its_frozen_sequence_on_every_engine() {
    for (seed, expected) in [
        (0, "607536 1 607567 0.9708819781538285 -5 -1\n"),
        (7, "374488 1 984689154 0.5829302930280781 -5 -4\n"),
        (u64::MAX, "443937 4 846365161 0.4262344494451664 -5 9\n"),
    ] {
        for engine in [Engine::Interpreter, Engine::Native] {
            let options = Options::default().with_seed(seed).with_engine(engine);
            assert_eq!(printed(DRAWS, &options), expected);
        }
    }
}

#[test]
fn without_a_seed_each_run_differs() {
    let options = Options::default();
    assert_ne!(printed(DRAWS, &options), printed(DRAWS, &options));
}

#[test]
fn the_files_of_a_page_share_the_numbers_and_the_input() {
    let files = files(&[
        ("a.djs", "for (var i :=: 0; i < 3; i++) { RunMultDasm('b.dasm'); }"),
        (
            "b.dpp",
            r#"principal() { imprimir(leerEntero() + ":" + aleatorio(1, 6)); hayEntrada(); }"#,
        ),
    ]);
    let mut console = Recorder::with_input("10 20\n\n30\n");
    run(&files, "a.djs", &Options::default().with_seed(7), &mut console);
    assert_eq!(console.output(), "10:4\n20:1\n30:1\n");
}

#[test]
fn looking_ahead_holds_only_so_much_white_space() {
    let input = format!("{}\n", " ".repeat(1 << 20)).repeat(17) + "5";
    let ending = |call: &str| {
        let files = files(&[("a.dpp", &format!("principal() {{ imprimir({call}); }}"))]);
        run(&files, "a.dpp", &Options::default(), &mut Recorder::with_input(&input)).status()
    };
    assert_eq!(ending("hayEntrada()"), Status::Halted(Halt::InputLine(16 << 20)));
    assert_eq!(ending("leerEntero()"), Status::Done);
}

#[test]
fn any_name_may_be_the_programs_own() {
    let names = "esNumero subcadena buscar mayusculas minusculas recortar comparar arcotangente \
        logaritmo exponencial PI minimo maximo piso techo redondear cociente formato aleatorio \
        imprimirSinSalto leerCaracter hayEntrada rgb floor round log exp random";
    for name in names.split(' ') {
        let source = format!(
            "estructura {name} {{ entero {name} = 1; }}
             {name} {name};
             entero {name}() {{ retornar 10; }}
             entero {name}(decimal {name}) {{ retornar 100; }}
             entero {name}(decimal a, decimal b) {{ retornar 1000; }}
             principal() {{ imprimir({name}.{name} + {name}() + {name}(1) + {name}(1, 2)); }}"
        );
        assert_eq!(printed(&source, &Options::default()), "1111\n", "{name}");
    }
    let beside = "entero floor(decimal x) { retornar piso(x) + 1; }
        entero maximo(entero a, entero b, entero c) { retornar maximo(a, maximo(b, c)); }
        principal() { imprimir(maximo(1, floor(7.5), 2)); }";
    assert_eq!(printed(beside, &Options::default()), "8\n");
}

#[test]
fn a_wrong_call_is_held_against_the_function_that_was_meant() {
    for (source, signature) in [
        ("vacio buscar(entero n) {} principal() { buscar(1, 2, 3); }", "vacio buscar(entero n)"),
        ("principal() { cadena(1, 2, \"#000\"); }", "vacio cadena(entero x,"),
        ("principal() { imprimir(cadena(2.5, 2)); }", "cadena cadena(value)"),
        ("principal() { entero v[1]; imprimir(cadena(v)); }", "cadena cadena(value)"),
    ] {
        let outcome = check(&files(&[("a.dpp", source)]), ["a.dpp"], &Options::default());
        let (report, name) = (shown(&outcome), &signature[..signature.find('(').unwrap()]);
        let name = name.rsplit(' ').next().unwrap();
        let signatures = ["vacio", "entero", "cadena"].map(|ty| format!("`{ty} {name}("));
        assert!(report.contains(signature), "{report}");
        assert_eq!(signatures.iter().filter(|it| report.contains(*it)).count(), 1, "{report}");
    }
}

#[test]
fn characters_and_constants_are_only_read() {
    for change in ["s[0] = 'a';", "s[0]++;", "s[0] += 1;", "imprimir(s[0]--);", "PI = 3;", "PI++;"]
    {
        let source = format!("principal() {{ cadena s = \"x\";\n{change} imprimir(s); }}");
        let outcome = check(&files(&[("a.dpp", &source)]), ["a.dpp"], &Options::default());
        assert_eq!(summary(&outcome).len(), 1, "{change}");
        assert!(shown(&outcome).contains("cannot be changed"), "{}", shown(&outcome));
    }
}

#[test]
fn the_greater_of_quotients_narrows_as_a_quotient_does() {
    let assigning = |value| format!("principal() {{ entero n = {value}; imprimir(n); }}");
    let options = Options::default();
    let same_verdict =
        |a, b| assert_eq!(verdict(&assigning(a), &options), verdict(&assigning(b), &options));
    same_verdict("maximo(7 / 2, 1)", "7 / 2");
    same_verdict("maximo(3.5, 1)", "3.5");
    assert_eq!(printed(&assigning("maximo(7 / 2, 1)"), &options), "3\n");
}

#[test]
fn strict_mode_refuses_all_of_it() {
    for value in ["PI", "\"a\"[0]", "cadena(1)", "entero(\"1\")", "piso(1)", "aleatorio()"] {
        let source = format!("vacio principal() {{ imprimir({value}); }}");
        assert_eq!(verdict(&source, &Options::default()), "", "{value}");
        assert_eq!(verdict(&source, &Options::default().with_strict(true)), "D0370", "{value}");
    }
}

#[test]
fn the_exercises_print_their_answers() {
    macro_rules! example {
        ($name:literal) => {
            include_str!(concat!("../../../../examples/", $name))
        };
    }
    for (source, input, ending) in [
        (
            example!("palindromo.dpp"),
            " Dábale arroz a la zorra… el abad\nroma\n\n",
            "abad» es un palíndromo\n«roma» no es un palíndromo\n",
        ),
        (
            example!("adivinanza.dpp"),
            "50\n90\n88\n",
            "Es mayor.\nIntento 2: Es menor.\nIntento 3: ¡Acertaste!\n",
        ),
        (
            example!("precio.dpp"),
            "19,9\n19.9\n",
            "Sin IVA: 19.90\nCon IVA: 22.29\nEn 3 cuotas de 7.43\n",
        ),
        (example!("division.dpp"), "17 5\n", "17 = 5 × 3 + 2\n"),
    ] {
        let mut console = Recorder::with_input(input);
        run(&files(&[("a.dpp", source)]), "a.dpp", &Options::default().with_seed(7), &mut console);
        assert!(console.output().ends_with(ending), "{}", console.output());
    }
}
