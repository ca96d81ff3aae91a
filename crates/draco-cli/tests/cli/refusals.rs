//! A source past a limit is refused by name, and `docs/limits.md` tells the truth about each.

use std::fs;

use serde_json::json;

use crate::lsp::frame;
use crate::support::{Project, finish, repository};

/// A program that runs `@` and prints `x`; an assignment; the header of a conditional; its `else`.
const LANGUAGES: [(&str, [&str; 4]); 6] = [
    (
        "dpp",
        ["vacio principal() { entero x = 1; @ imprimir(x); }", "x = @;", "si (x == 0)", "sino "],
    ),
    ("qz", ["int x = 1; @ print(x);", "x = @;", "if (x == 0)", "else "]),
    (
        "acl",
        [
            "publica clase A { publica principal[] { entero x = 1; @ mostrar[x]; } }",
            "x = @;",
            "si[x == 0]",
            "sino ",
        ],
    ),
    (
        "ome",
        [
            "Start\nVoid Main() {\nVar int x = 1\n@\nPrint(x)\n}\nFinish",
            "x = @\n",
            "If (x == 0)",
            "Else ",
        ],
    ),
    ("td", ["entero x = 1; @ escribir(x);", "x = @;", "si (x == 0)", "sino "]),
    ("djs", ["var x :=: 1; @ Print(x);", "x :=: @;", "if (x == 0)", "el"]),
];

fn sum([_, assignment, ..]: [&str; 4], terms: usize) -> String {
    assignment.replace('@', &vec!["x"; terms].join("+"))
}

fn chain([_, _, header, otherwise]: [&str; 4], branches: usize) -> String {
    vec![format!("{header} {{ }} "); branches].join(otherwise)
}

/// Each program, with the words that name its limit.
fn excesses(language @ [program, assignment, header, _]: [&str; 4]) -> [(String, &str); 5] {
    let brackets =
        |open, closed| assignment.replace('@', &("(".repeat(open) + "1" + &")".repeat(closed)));
    [
        (brackets(20_000, 20_000), "256 levels"),
        (brackets(5_000, 0), "256 levels"),
        (format!("{header} {{\n").repeat(2_000), "256 levels"),
        (sum(language, 20_000), "1024 chained operators"),
        (chain(language, 1_100), "1024 branches"),
    ]
    .map(|(body, limit)| (program.replace('@', &body), limit))
}

#[test]
fn chains_of_500_links_work_in_every_language() {
    for (extension, language) in LANGUAGES {
        let (name, body) = (format!("a.{extension}"), sum(language, 501) + &chain(language, 501));
        let project = Project::new(&[(&name, &language[0].replace('@', &body))]);
        assert_eq!(project.draco(&format!("run {name}")).out.trim_end(), "501", "{name}");
    }
}

#[test]
fn every_language_names_the_limit() {
    for (extension, language) in LANGUAGES {
        for (text, limit) in excesses(language) {
            let name = format!("a.{extension}");
            Project::new(&[(&name, &text)]).draco(&format!("check {name}")).fails(1, limit);
        }
    }
}

#[test]
fn every_command_and_the_language_server_name_the_limit() {
    let [(nested, limit), ..] = excesses(LANGUAGES[0].1);
    let project = Project::new(&[("a.dpp", &nested), ("a.out", "")]);
    let file = json!({ "uri": "untitled:a", "languageId": "dpp", "version": 1, "text": nested });
    let session = [
        json!({ "id": 1, "method": "initialize", "params": {} }),
        json!({ "method": "textDocument/didOpen", "params": { "textDocument": file } }),
        json!({ "id": 2, "method": "shutdown" }),
    ];
    let served = finish(project.command("lsp"), session.map(|it| frame(&it)).concat());
    assert!(served.out.contains(limit), "{served:?}");

    let commands = [
        "run",
        "debug",
        "compile",
        "symbols",
        "fmt",
        "check --fix",
        "check --json",
        "check --html",
    ];
    for line in commands.map(|it| format!("{it} a.dpp")).into_iter().chain(["test .".to_owned()]) {
        let ran = project.draco(&line);
        assert!(ran.status == 1 && (ran.out + &ran.err).contains(limit), "{line}");
    }
}

#[test]
fn a_run_and_the_debugger_show_only_so_many_warnings() {
    let unused: String = (0..150).map(|n| format!("var v{n};\n")).collect();
    let project = Project::new(&[("a.djs", &unused)]);
    for line in ["run a.djs", "debug a.djs"] {
        let shown = project.draco(line).err;
        assert!(shown.matches("warning[").count() == 100 && shown.contains("50 more"), "{line}");
    }
}

/// A row of the page is ``| ... [`NAME`](../FILE) | VALUE ...``.
#[test]
fn the_page_of_limits_has_the_values_of_the_constants() {
    let page = fs::read_to_string(repository("docs/limits.md")).unwrap();
    let rows: Vec<_> = page.split("[`MAX_").skip(1).collect();
    assert!(rows.len() > 20);
    for row in rows {
        let (name, rest) = row.split_once("`](../").unwrap();
        let (file, rest) = rest.split_once(") | ").unwrap();
        let stated = rest.split_once(" |").unwrap().0;
        let source = fs::read_to_string(repository(file)).unwrap();
        let (_, declaration) = source.split_once(&format!("const MAX_{name}:")).expect(name);
        let written = declaration.split(['=', ';']).nth(1).unwrap();
        let unit = if stated.ends_with(" MB") { 1 << 20 } else { 1 };
        let (value, shift) = written.split_once("<<").unwrap_or((written, "0"));
        assert_eq!(digits(stated) * unit, digits(value) << digits(shift), "MAX_{name}");
    }
}

fn digits(text: &str) -> u64 {
    text.matches(|it: char| it.is_ascii_digit()).collect::<String>().parse().unwrap()
}
