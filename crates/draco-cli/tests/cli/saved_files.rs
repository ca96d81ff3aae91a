//! However a program, its imports and its input were saved, the result is the same.

use crate::support::{Project, finish};

const FOLDER: &str = "José Peña/año 1";

/// A file's extension, its text and what it prints. The input is [`INPUT`]; a space inside a string
/// would not survive [`WAYS`].
const PROGRAMS: [(&str, &str, &str); 7] = [
    (
        "dpp",
        "importar(\"señal.dpp\");\n// ¿Qué?\nvacio principal() {\n    imprimir(leerCadena() + signo);\n    imprimir(leerEntero() + 1);\n}\n",
        "Ñu¡\n42\n",
    ),
    ("djs", "$$ ¿Qué?\nvar a :=: \"Ñu\";\nPrint(a);\nRunMultDasm('señal.dasm');\n", "Ñu\n¡"),
    ("dasm", "// ¿Qué?\nCall $read_line\nSet_global 0\n\"%d\" Call $read_int\nPrint\n", "41"),
    ("qz", "// ¿Qué?\nString a = \"Ñu\";\nprintln(\"¡$a\");\n// fin\n", "¡Ñu\n"),
    (
        "acl",
        "incluir \"señal.acl\";\npublica clase A {\n    publica principal[] {\n        S s;\n        cadena a;\n        obtenerCadena[a];\n        Archivo f;\n        f.abrir[\"señal.txt\"];\n        mostrar[a, s.signo, f.leerLinea[], f.leerLinea[]];\n    }\n}\n",
        "Ñu¡éí",
    ),
    (
        "ome",
        "Start\n# ¿Qué?\nVoid Main() {\n    Var String a\n    Var int n\n    Read(a)\n    Read(n)\n    Print(a + \"¡\", n)\n}\nFinish\n",
        "Ñu¡\n41\n",
    ),
    (
        "td",
        "// ¿Qué?\ntexto a = leer();\nentero n = leer();\nescribir(a + \"¡\" + n);\n",
        "Ñu¡41\n",
    ),
];

const IMPORTED: [(&str, &str); 4] = [
    ("señal.dpp", "// ¡\ncadena signo = \"¡\";\n"),
    ("señal.dasm", "// ¡\n\"%c\" 161 Print\n"),
    ("señal.acl", "// ¡\npublica clase S {\n    publica cadena signo = \"¡\";\n}\n"),
    ("señal.txt", "é\ní\n"),
];

const INPUT: &str = "Ñu\n 41\n";

type Save = fn(&str) -> Vec<u8>;

const WAYS: [(&str, Save); 11] = [
    ("UTF-8", |text| text.into()),
    ("UTF-8 with a mark", |text| format!("\u{FEFF}{text}").into()),
    ("UTF-16 LE", |text| utf16(&format!("\u{FEFF}{text}").replace('\n', "\r\n"), u16::to_le_bytes)),
    ("UTF-16 BE", |text| utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes)),
    ("UTF-16 LE, unmarked", |text| utf16(text, u16::to_le_bytes)),
    ("UTF-16 BE, unmarked", |text| utf16(text, u16::to_be_bytes)),
    ("Windows-1252", |text| text.chars().map(|it| u8::try_from(it).unwrap()).collect()),
    ("CRLF", |text| text.replace('\n', "\r\n").into()),
    ("CR", |text| text.replace('\n', "\r").into()),
    ("no last line end", |text| text.trim_end().into()),
    ("no-break spaces", |text| text.replace(' ', "\u{A0}").into()),
];

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn every_language_prints_the_same() {
    let project = Project::new(&[]);
    for (way, save) in WAYS {
        for (name, text) in IMPORTED {
            project.write(&format!("{FOLDER}/{name}"), save(text));
        }
        for (extension, text, output) in PROGRAMS {
            let (path, mut run) = (format!("{FOLDER}/tarea 1.{extension}"), project.command("run"));
            project.write(&path, save(text));
            run.arg(path);
            let ran = finish(run, save(INPUT));
            assert_eq!((ran.status, &*ran.out), (0, output), "{extension}, {way}: {}", ran.err);
        }
    }
}

#[test]
fn an_error_is_in_the_same_place() {
    let project = Project::new(&[]);
    for (way, save) in WAYS {
        project.write("a.td", save("// ¿Qué?\n\nescribir(\"ñ\" + nadie);\n"));
        let report = project.draco("check a.td --json").json();
        let mut found = report["diagnostics"].as_array().unwrap().iter();
        let error = found.find(|it| it["severity"] == "error").unwrap();
        assert!(error["line"] == 3 && error["column"] == 16, "{way}: {error}");
    }
}

#[test]
fn a_source_on_standard_input_is_formatted_as_it_was_saved() {
    let project = Project::new(&[]);
    // The formatter itself mends what the last two do to the white space.
    for (way, save) in &WAYS[..WAYS.len() - 2] {
        let mut fmt = assert_cmd::Command::from_std(project.command("fmt -"));
        let output = fmt.write_stdin(save("cadena  a=\"ñ\";\n")).output().unwrap();
        assert_eq!(output.stdout, save("cadena a = \"ñ\";\n"), "{way}");
    }
}

#[test]
fn an_import_finds_a_name_whose_accents_were_stored_apart() {
    let project = Project::new(&[
        ("a.dpp", "importar(\"año/José.dpp\"); vacio principal() { imprimir(n); }"),
        ("an\u{303}o/Jose\u{301}.dpp", "entero n = 1;"),
    ]);
    project.draco("run a.dpp").succeeds_with("1\n");
}
