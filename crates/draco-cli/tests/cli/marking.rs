//! `draco test`, with the answers beside the programs.

use std::fs;

use image::{Rgb, Rgba, RgbaImage};

use crate::support::{DRAWS, FLOOD, HELLO, Project, Ran, WRONG};

pub(crate) const SUM: &str = "principal() { imprimir(leerEntero() + leerEntero()); }";

/// Each test's name, with its status or, if it failed, the reason.
pub(crate) fn verdicts(ran: &Ran) -> Vec<String> {
    let verdict = |test: &serde_json::Value| {
        let outcome = test["reason"].as_str().or(test["status"].as_str());
        format!("{} {}", test["name"].as_str().unwrap(), outcome.unwrap())
    };
    ran.json()["tests"].as_array().unwrap().iter().map(verdict).collect()
}

fn mixed_results() -> Project {
    Project::new(&[
        ("t/suma.dpp", SUM),
        ("t/suma.in", "2\r\n3\r\n"),
        ("t/suma.out", "\u{FEFF}5\r\n"),
        ("t/tema 2/v1.2.DJS", "for (var i = 1; i < 9; i++) { Print(i * i); }"),
        ("t/tema 2/v1.2.out", "1\n4\n9\n15\n25\n36\n49\n"),
        ("t/espacio.djs", "Print(\"hola \");"),
        ("t/espacio.out", "hola\n"),
        ("t/final.dpp", HELLO),
        ("t/final.out", "hola"),
        ("t/mal.dpp", WRONG),
        ("t/mal.out", ""),
        ("t/cero.dpp", "principal() { imprimir(1); imprimir(1 / 0); }"),
        ("t/cero.out", "1\n"),
        ("t/solo.out", "hola\n"),
        ("t/lib.dpp", "entero n;"),
    ])
}

#[test]
fn report_for_a_person() {
    let project = mixed_results();
    for locale in ["en", "es"] {
        let ran = project.draco(&format!("test t --locale {locale}"));
        assert_eq!((ran.status, &*ran.err), (1, ""));
        assert_eq!(project.draco(&format!("test t --locale {locale} --jobs 9")).out, ran.out);
        insta::assert_snapshot!(format!("report_{locale}"), ran.out);
    }
}

#[test]
fn report_as_json() {
    let ran = mixed_results().draco("test t --json");
    let expected = [
        "cero.dpp runtime_error",
        "espacio.djs wrong_output",
        "final.dpp wrong_output",
        "mal.dpp source_errors",
        "solo.out skipped",
        "suma.dpp passed",
        "tema 2/v1.2.DJS wrong_output",
    ];
    assert_eq!(verdicts(&ran), expected);
    let summary = serde_json::json!({"passed": 1, "failed": 5, "blessed": 0, "skipped": 1});
    assert_eq!((ran.status, &ran.json()["summary"]), (1, &summary));
    assert_eq!(ran.json()["generated_at"], "2023-11-14T22:13:20Z");
}

#[test]
fn junit_is_valid_whatever_was_printed() {
    let project = mixed_results();
    project.write("t/a&b's.djs", r#"Print("]]></failure>&\0\u001B[2J\uFFFF\"");"#);
    project.write("t/a&b's.out", "");
    let xml = project.draco("test t --junit").out;
    let document = roxmltree::Document::parse(&xml).unwrap();
    let all = |tag| document.descendants().filter(move |node| node.has_tag_name(tag));
    assert_eq!(["testcase", "failure", "skipped"].map(|tag| all(tag).count()), [8, 6, 1]);
    assert_eq!(document.root_element().attribute("failures"), Some("6"));
    assert_eq!(all("testcase").next().unwrap().attribute("name"), Some("a&b's.djs"));
    assert!(all("failure").next().unwrap().text().unwrap().contains("]]></failure>&␀␛[2J"));
}

#[test]
fn a_folder_with_nothing_to_test_is_no_success() {
    let project = Project::new(&[("t/a.dpp", HELLO), ("t/b.out", ""), ("u/lib.dpp", "entero n;")]);
    project.draco("test t").fails(1, "no program in `t` has a NAME.out");
    project.draco("test u --bless").fails(1, "there is no program to run in `u`");
    project.draco("test nada").fails(2, "cannot read the folder `nada`");
    project.draco("test").fails(2, "the name of the folder is missing");
    project.draco("test t --jobs 0").fails(2, "`--jobs` cannot be `0`");
    project.draco("test t --bless --expected u").fails(2, "`--bless` and `--expected` cannot");
}

#[test]
fn pictures_are_compared_by_their_pixels() {
    let project = Project::new(&[("a.djs", DRAWS)]);
    let red_on_clear = |x, y| if x < 9 && y < 9 { Rgba([255, 0, 0, 255]) } else { Rgba([0; 4]) };
    RgbaImage::from_fn(20, 20, red_on_clear).save(project.path("a.png")).unwrap();
    project.draco("test . --size 20x20").succeeds_with("ok      a.djs\n\n1 passed, 0 failed\n");

    project.write("a.djs", "Quadrate(0, 0, \"#FF0000\", 9, 10);");
    let ran = project.draco("test . --size 20x20");
    assert!(ran.out.contains("differs in 9 pixels") && ran.status == 1, "{ran:?}");
    assert!(ran.out.contains("see draco-diffs/a.djs.diff.png"), "{ran:?}");
    let sheet = project.picture("draco-diffs/a.djs.diff.png");
    let (red, white) = (Rgb([255, 0, 0]), Rgb([255; 3]));
    assert_eq!([0, 1, 2].map(|panel| sheet[(8 + 28 * panel, 8 + 9)]), [white, red, red]);
    assert_ne!(sheet[(8 + 28 * 2, 8)], red);

    assert!(project.draco("test . --size 30x10").out.contains("is 30x10, and should be 20x20"));
    assert_eq!(project.picture("draco-diffs/a.djs.diff.png").dimensions(), (3 * 38 + 8, 36));

    project.write("a.djs", DRAWS);
    assert_eq!(project.draco("test . --size 20x20").status, 0);
    assert_eq!(project.names(), ["a.djs", "a.png"]);

    project.write("a.png", "no");
    assert!(project.draco("test .").out.contains("`a.png` is not a PNG picture"));
}

#[test]
fn blessing_writes_the_answers_of_programs_that_end_well() {
    let project = Project::new(&[
        ("bien.dpp", HELLO),
        ("bien.out", "hola\r\n"),
        ("dibujo.djs", DRAWS),
        ("falla.djs", "Print(1); Print(1 / 0);"),
        ("falla.out", "antes"),
        ("lib.dpp", "entero n;"),
        ("mal.dpp", WRONG),
        ("suma.dpp", SUM),
        ("suma.dasm", "\"%d\" 6 Print"),
        ("suma.in", "2\n3"),
        ("viejo.dpp", HELLO),
        ("viejo.out", "adiós\n"),
    ]);
    let ran = project.draco("test . --bless --json");
    let expected = [
        "bien.dpp passed",
        "dibujo.djs blessed",
        "falla.djs runtime_error",
        "lib.dpp skipped",
        "mal.dpp source_errors",
        "suma.dasm wrong_output",
        "suma.dpp blessed",
        "viejo.dpp blessed",
    ];
    assert_eq!((verdicts(&ran), ran.status), (expected.map(String::from).to_vec(), 1));
    let outputs = ["bien.out", "falla.out", "suma.out", "viejo.out"].map(|it| project.read(it));
    assert_eq!(outputs, ["hola\r\n", "antes", "5\n", "hola\n"]);
    assert_eq!(project.picture("dibujo.png")[(0, 0)], Rgb([255, 0, 0]));
    assert_eq!(project.names().len(), 12 + 2);

    ["falla.djs", "suma.dasm"].iter().for_each(|it| fs::remove_file(project.path(it)).unwrap());
    assert_eq!(project.draco("test .").status, 0);
}

#[test]
fn a_runaway_affects_no_other() {
    let programs = [
        ("a.dpp", "principal() { mientras (verdadero) {} }"),
        ("b.djs", FLOOD),
        ("c.djs", "var s = \"x\"; while (true) { s = s + s; }"),
        ("d.dpp", "vacio f() { f(); } principal() { f(); }"),
        ("e.dpp", SUM),
        ("f.dpp", HELLO),
    ];
    let project = Project::new(&programs);
    programs.iter().for_each(|(name, _)| project.write(&format!("{}.out", &name[..1]), "hola\n"));
    let ran = project.draco("test . --json --timeout 3 --max-memory 8 --max-output 1000");
    let expected = [
        "a.dpp timeout",
        "b.djs limit",
        "c.djs limit",
        "d.dpp limit",
        "e.dpp runtime_error",
        "f.dpp passed",
    ];
    assert_eq!(verdicts(&ran), expected);
}

#[test]
fn a_picture_that_takes_for_ever_to_paint_is_killed() {
    let ovals = "for (var i = 0; i < 30000; i++) { Oval(2000, 2000, \"#123\", 3000 + i % 999, 3000 - i / 999); }";
    let project =
        Project::new(&[("a.djs", ovals), ("a.png", ""), ("b.dpp", HELLO), ("b.out", "hola\n")]);
    let ran = project.draco("test . --json --timeout 2");
    assert_eq!(verdicts(&ran), ["a.djs timeout", "b.dpp passed"]);
    assert!(ran.out.contains("painting took longer than the limit of 2 s"), "{ran:?}");
}

#[test]
fn memory_that_the_machine_does_not_count_is_limited_too() {
    let project = Project::new(&[("a.dpp", HELLO), ("a.out", "hola\n")]);
    fs::File::create(project.path("a.in")).unwrap().set_len(1 << 30).unwrap();
    let ran = project.draco("test . --max-memory 1 --timeout 100");
    assert!(ran.out.contains("more than the limit of 514 MB"), "{ran:?}");
}

#[test]
fn a_report_stays_short_whatever_the_errors() {
    let name = "x".repeat(100_000);
    let uses: String = (0..9).map(|n| format!("imprimir({name}{n});\n")).collect();
    let program = format!("principal() {{ {uses} }}");
    let report = Project::new(&[("a.dpp", &program), ("a.out", "")]).draco("test .").out;
    assert!(report.contains("has 9 errors") && report.len() < 3000, "{}", report.len());
}

#[test]
fn options_reach_the_programs() {
    let project = Project::new(&[("a.dpp", "principal() { imprimir(7 % 4); }"), ("a.out", "3")]);
    assert_eq!(project.draco("test --no-newline -- .").status, 0);
    assert_eq!(
        verdicts(&project.draco("test . --no-newline --strict --json")),
        ["a.dpp source_errors"]
    );
}

#[test]
fn a_program_cannot_read_outside_the_folder() {
    let project = Project::new(&[
        ("fuera.dpp", "SECRETO @"),
        ("fuera.dasm", "SECRETO"),
        ("t/lib.dpp", "cadena saludo = \"hola\";"),
        ("t/x/dentro.dpp", "importar(\"../lib.dpp\"); principal() { imprimir(saludo); }"),
        ("t/sube.dpp", "importar(\"x/../../fuera.dpp\"); principal() {}"),
        ("t/pagina.djs", "RunMultDasm('..' + '/fuera.dasm');"),
        ("t/indirecta.djs", "RunMultDasm('sube.dasm');"),
    ]);
    let absolute = project.path("fuera.dpp").display().to_string().replace('\\', "/");
    project.write("t/absoluta.dpp", format!("importar(\"{absolute}\"); principal() {{}}"));
    for name in ["x/dentro", "sube", "pagina", "indirecta", "absoluta"] {
        project.write(&format!("t/{name}.out"), "hola\n");
    }
    let ran = project.draco("test t");
    assert!(ran.out.ends_with("ok      x/dentro.dpp\n\n1 passed, 4 failed\n"), "{ran:?}");
    assert_eq!(ran.out.matches("error[D0011]").count(), 4, "{ran:?}");
    assert!(!ran.out.contains("SECRETO") && !ran.out.contains("--root"), "{ran:?}");
}

#[cfg(unix)]
#[test]
fn links_lead_nowhere_outside_the_folder() {
    let project = Project::new(&[
        ("fuera/secreto.dpp", "SECRETO @"),
        ("t/importa.dpp", "importar(\"carpeta/secreto.dpp\"); principal() {}"),
        ("t/importa.out", ""),
        ("t/programa.out", ""),
        ("t/entrada.dpp", "principal() { imprimir(leerCadena()); }"),
        ("t/entrada.out", ""),
        ("t/salida.dpp", HELLO),
        ("t/rota.dpp", HELLO),
        ("t/dibujo.djs", DRAWS),
    ]);
    RgbaImage::new(1, 1).save(project.path("t/dibujo.png")).unwrap();
    let link = |to, name| std::os::unix::fs::symlink(to, project.path("t").join(name)).unwrap();
    for name in ["programa.dpp", "entrada.in", "salida.out"] {
        link("../fuera/secreto.dpp", name);
    }
    link("../fuera", "carpeta");
    link("../fuera", "draco-diffs");
    link("../fuera/nuevo", "rota.out");
    for (line, totals) in
        [("test t", "0 passed, 6 failed"), ("test t --bless", "5 failed, 1 blessed")]
    {
        let ran = project.draco(line);
        assert!(ran.out.contains(totals) && !ran.out.contains("SECRETO"), "{ran:?}");
    }
    assert_eq!(project.read("fuera/secreto.dpp"), "SECRETO @");
    assert_eq!(fs::read_dir(project.path("fuera")).unwrap().count(), 1);
}

#[cfg(target_os = "linux")]
#[test]
fn a_name_need_not_be_utf8_nor_a_file_ordinary() {
    use std::os::unix::ffi::OsStrExt;

    let project = Project::new(&[("tubo.out", "")]);
    let path = |name| project.path("").join(std::ffi::OsStr::from_bytes(name));
    fs::write(path(b"a\xF1o\x1B.dpp"), HELLO).unwrap();
    fs::write(path(b"a\xF1o\x1B.out"), "hola\n").unwrap();
    std::process::Command::new("mkfifo").arg(project.path("tubo.dpp")).status().unwrap();
    let ran = project.draco("test . --json");
    assert_eq!(verdicts(&ran), ["a\u{FFFD}o␛.dpp passed", "tubo.dpp file_error"]);
}
