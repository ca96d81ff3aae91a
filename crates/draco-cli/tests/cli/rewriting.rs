//! `fmt` and `check --fix`, which replace the user's files.

use std::fs;
use std::time::SystemTime;

use crate::support::{Project, finish};

const UNTIDY: &str = "principal(){imprimir( \"ñ\" );}";
const TIDY: &str = "principal() {\n    imprimir(\"ñ\");\n}\n";
const JAVA: &str = "principal() {\n    System.out.println(“ñ”)\n}\n";

#[test]
fn fmt_goes_through_folders_and_on_past_a_broken_file() {
    let broken = "principal(){imprimir(1)}";
    let project = Project::new(&[
        ("t/a.dpp", broken),
        ("t/b/c.DPP", UNTIDY),
        ("t/d.djs", "Print( 1 )"),
        ("t/e.dpp", ""),
        ("t/.oculto/f.dpp", UNTIDY),
        ("t/notas.txt", UNTIDY),
    ]);
    let listed = project.draco("fmt --check t").fails(1, "a `;` is missing").out.replace('\\', "/");
    assert_eq!(listed, "t/b/c.DPP\nt/d.djs\n");
    assert_eq!(project.read("t/b/c.DPP"), UNTIDY);

    project.draco("fmt t").fails(1, "a `;` is missing");
    let names = ["a.dpp", "b/c.DPP", "d.djs", "e.dpp", ".oculto/f.dpp", "notas.txt"];
    let contents = names.map(|name| project.read(&format!("t/{name}")));
    assert_eq!(contents, [broken, TIDY, "Print(1)\n", "", UNTIDY, UNTIDY]);
    project.draco("fmt --check t/b t/d.djs t/e.dpp").succeeds_with("");
    project.draco("fmt t/b nada.dpp").fails(2, "nada.dpp");
}

#[test]
fn fmt_filters_standard_input() {
    let project = Project::new(&[]);
    finish(project.command("fmt -"), UNTIDY).succeeds_with(TIDY);
    finish(project.command("fmt -"), TIDY).succeeds_with(TIDY);
    finish(project.command("fmt --language dasm -"), "1 2 Add").succeeds_with("1\n2\nAdd\n");
    assert_eq!(finish(project.command("fmt --check -"), UNTIDY).status, 1);
    assert_eq!(finish(project.command("fmt -"), "entero a").fails(1, "missing").out, "");
}

#[test]
fn fix_says_what_it_did_and_what_remains() {
    let project = Project::new(&[
        ("a.dpp", "importar(\"b.dpp\");\nint a = 1\nint b = nadie;\n"),
        ("b.dpp", "double c;\n"),
    ]);
    let ran = project.draco("check --fix a.dpp");
    assert_eq!((ran.status, &*ran.out), (1, ""));
    insta::assert_snapshot!(ran.err);
    assert_eq!(project.read("a.dpp"), "importar(\"b.dpp\");\nentero a = 1;\nentero b = nadie;\n");
    assert_eq!(project.read("b.dpp"), "double c;\n");

    let report = project.draco("check --fix --json a.dpp b.dpp").json();
    assert_eq!(report["diagnostics"].as_array().unwrap().len(), 1);
    assert_eq!(project.read("b.dpp"), "decimal c;\n");
}

#[test]
fn both_keep_the_encoding_and_the_line_ends() {
    let encodings: [fn(&str) -> Vec<u8>; 4] = [
        |text| text.replace('\n', "\r").into(),
        |text| format!("\u{FEFF}{text}").replace('\n', "\r\n").into(),
        |text| encoding_rs::WINDOWS_1252.encode(&text.replace('\n', "\r\n")).0.into(),
        |text| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    let project = Project::new(&[]);
    for encode in encodings {
        for (command, source) in [("fmt", &*format!("{UNTIDY}\n")), ("check --fix", JAVA)] {
            project.write("a.dpp", encode(source));
            assert_eq!(project.draco(&format!("{command} a.dpp")).status, 0);
            assert_eq!(fs::read(project.path("a.dpp")).unwrap(), encode(TIDY));
        }
    }
    assert_eq!(project.names(), ["a.dpp"]);
}

#[test]
fn neither_touches_a_file_that_needs_no_change() {
    let project = Project::new(&[("a.dpp", TIDY)]);
    let file = fs::File::options().write(true).open(project.path("a.dpp")).unwrap();
    file.set_modified(SystemTime::UNIX_EPOCH).unwrap();
    project.draco("fmt a.dpp").succeeds_with("");
    project.draco("check --fix a.dpp").succeeds_with("");
    let modified = fs::metadata(project.path("a.dpp")).unwrap().modified().unwrap();
    assert_eq!(modified, SystemTime::UNIX_EPOCH);
}

#[cfg(unix)]
#[test]
fn both_keep_links_and_permissions_and_spare_a_read_only_file() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    for (command, source) in [("fmt", UNTIDY), ("check --fix", JAVA)] {
        let project = Project::new(&[("real/a.dpp", source)]);
        let (real, line) = (project.path("real/a.dpp"), format!("{command} enlace.dpp"));
        symlink("real/a.dpp", project.path("enlace.dpp")).unwrap();

        fs::set_permissions(&real, PermissionsExt::from_mode(0o440)).unwrap();
        let refused = project.draco(&line);
        assert!(refused.status == 2 && refused.err.contains("cannot write"), "{refused:?}");
        assert_eq!(project.read("real/a.dpp"), source);

        fs::set_permissions(&real, PermissionsExt::from_mode(0o750)).unwrap();
        assert_eq!(project.draco(&line).status, 0);
        assert_eq!(project.read("real/a.dpp"), TIDY);
        assert!(project.path("enlace.dpp").is_symlink());
        assert_eq!(fs::metadata(&real).unwrap().permissions().mode() & 0o777, 0o750);
    }
}
