use draco_driver::{MAX_IMPORTS, Options, Status, check, compile};

use crate::{files, run_first, shown, summary};

const LIBRARY: &str = "entero n = 7; entero siete() { retornar n; }";

fn importing(paths: &[&str]) -> String {
    let imports: String = paths.iter().map(|path| format!("importar(\"{path}\");\n")).collect();
    imports + "vacio principal() { imprimir(siete()); }"
}

#[test]
fn a_file_is_imported_once_however_it_is_spelt() {
    let main =
        importing(&["lib/b.dpp", "./lib/../lib/b.dpp", "/p/lib/b.dpp", r"lib\b.dpp", "a.dpp"]);
    let (output, outcome) =
        run_first(&[("p/a.dpp", &main), ("p/lib/b.dpp", LIBRARY)], &Options::default());
    assert_eq!((output.as_str(), summary(&outcome)), ("7\n", vec![]));
    assert_eq!(outcome.inputs().len(), 2);
}

#[test]
fn the_wrong_letter_case_is_tolerated() {
    let contents = [("a.dpp", &*importing(&["LIB/Año.dpp"])), ("lib/AÑO.dpp", LIBRARY)];
    let (output, outcome) = run_first(&contents, &Options::default());
    assert_eq!(output, "7\n");
    assert_eq!(summary(&outcome), ["warning D0012 a.dpp:1"]);
    assert!(shown(&outcome).contains("`lib/AÑO.dpp`"));

    let (_, outcome) = run_first(&contents, &Options::default().with_strict(true));
    assert_eq!(summary(&outcome), ["error D0012 a.dpp:1"]);
}

#[test]
fn letter_case_is_not_guessed_between_two_files() {
    let contents = [("a.dpp", &*importing(&["ab.dpp"])), ("Ab.dpp", LIBRARY), ("aB.dpp", LIBRARY)];
    assert_eq!(summary(&run_first(&contents, &Options::default()).1), ["error D0010 a.dpp:1"]);
}

#[test]
fn a_bad_import_is_one_error_at_the_import() {
    for (path, code, words) in [
        ("lib/utlies.dpp", "D0010", "did you mean `lib/utiles.dpp`?"),
        ("lib/utiles", "D0010", "did you mean `lib/utiles.dpp`?"),
        ("no.dpp", "D0010", "a relative path starts"),
        ("nada/b.dpp", "D0010", "does not exist"),
        ("lib", "D0002", "it is a folder"),
        ("foto.dpp", "D0003", "binary"),
        ("b.dasm", "D0013", "not a D++ file"),
    ] {
        let main = importing(&[path]);
        let contents = [("a.dpp", &*main), ("lib/utiles.dpp", LIBRARY), ("foto.dpp", "\0\0")];
        let (_, outcome) = run_first(&contents, &Options::default());
        assert_eq!(outcome.status(), Status::SourceErrors);
        assert_eq!(summary(&outcome), [format!("error {code} a.dpp:1")]);
        assert!(shown(&outcome).contains(words), "{}", shown(&outcome));
    }
}

#[test]
fn only_a_root_confines_imports() {
    let contents = [("p/a.dpp", &*importing(&["../b.dpp"])), ("b.dpp", LIBRARY)];
    assert_eq!(run_first(&contents, &Options::default()).0, "7\n");
    let (_, outcome) = run_first(&contents, &Options::default().with_root("p"));
    assert_eq!(summary(&outcome), ["error D0011 p/a.dpp:1"]);
    let (_, outcome) = run_first(&contents, &Options::default().with_root("b.dpp"));
    assert_eq!(
        (outcome.status(), summary(&outcome)),
        (Status::Unreadable, vec!["error D0007".into()])
    );
}

#[test]
fn an_imported_name_is_not_taken_for_a_slip_from_java() {
    let main = "importar(\"b.dpp\"); vacio principal() { String s; imprimir(s.largo); }";
    let contents = [("a.dpp", main), ("b.dpp", "estructura String { entero largo = 4; }")];
    let (output, outcome) = run_first(&contents, &Options::default());
    assert_eq!((output.as_str(), summary(&outcome)), ("4\n", vec![]));
}

#[test]
fn a_long_chain_of_imports_works_up_to_the_limit() {
    let chain = |length: usize| {
        let mut files = files(&[(&format!("{length}.dpp"), LIBRARY)]);
        for index in 0..length {
            files.insert(format!("{index}.dpp"), format!("importar(\"{}.dpp\");", index + 1));
        }
        summary(&check(&files, ["0.dpp"], &Options::default()))
    };
    assert_eq!(chain(MAX_IMPORTS), [""; 0]);
    assert_eq!(chain(MAX_IMPORTS + 1), [format!("error D0014 {MAX_IMPORTS}.dpp:1")]);
}

#[test]
fn compiled_code_names_its_sources_as_they_were_named() {
    let files =
        files(&[("casa/p/a.dpp", &importing(&["../lib/b.dpp"])), ("casa/lib/b.dpp", LIBRARY)]);
    let dasm = compile(&files, "casa/p/a.dpp", &Options::default()).0.unwrap().to_dasm().unwrap();
    let sources = dasm.lines().filter(|line| line.starts_with("// source"));
    let names: Vec<_> = sources.map(|line| line.rsplit(' ').next().unwrap()).collect();
    assert_eq!(names, ["casa/p/a.dpp", "casa/lib/b.dpp"]);
}

#[test]
fn a_running_program_reads_only_inside_its_project() {
    let reader = "publica clase A { publica principal[cadena ruta] {
        Archivo f; f.abrir[ruta];
        mostrar[f.leerLinea[], \"|\", f.leerLinea[], \"|\", f.leerLinea[], \"|\", f.leerLinea[]];
    } }";
    let read = |main: &str, path: &str, options: Options| {
        let page = "RunMultDasm('lib/a.acl');";
        let files = files(&[
            ("p/page.djs", page),
            ("p/lib/a.acl", reader),
            ("p/lib/d.txt", "uno\r\n\r\ntrés"),
            ("p/up.txt", "arriba\n"),
        ]);
        let mut console = draco_driver::Recorder::new();
        let outcome =
            draco_driver::run(&files, main, &options.with_arguments([path]), &mut console);
        let errors = outcome.diagnostics().iter().filter(|it| it.is_error());
        errors.fold(console.output().to_owned(), |text, error| text + error.code().id())
    };
    let free = Options::default;
    assert_eq!(read("p/lib/a.acl", "d.txt", free()), "uno||trés|");
    assert_eq!(read("p/page.djs", "d.txt", free()), "uno||trés|");
    for refused in ["../up.txt", "/p/up.txt", "none.txt", ".", ""] {
        assert_eq!(read("p/lib/a.acl", refused, free()), "D0639", "{refused}");
    }
    assert_eq!(read("p/lib/a.acl", "../up.txt", free().with_root("p")), "arriba|||");
}
