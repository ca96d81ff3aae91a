//! Nothing outside the project is read or written.

use std::fs;

use serde_json::json;

use crate::support::Ide;

/// Tries every way of reading and writing a path that leads outside.
fn assert_confined(ide: &Ide, path: &str) {
    ide.write("propio.dpp", "");
    let before = ide.text("../secreto.dpp");
    let attempts = [
        ("read", json!({ "path": path })),
        ("save", json!({ "path": path, "text": "x", "base": "", "overwrite": true })),
        ("create", json!({ "path": path, "folder": false })),
        ("create", json!({ "path": path, "folder": true })),
        ("rename", json!({ "from": path, "to": "robado.dpp" })),
        ("rename", json!({ "from": "propio.dpp", "to": path })),
        ("check", json!({ "path": path })),
    ];
    for (route, question) in attempts {
        let refusal = ide.ask(route, question).expect_err(route);
        assert!(refusal["message"].as_str().unwrap().contains("outside"), "{route}: {refusal}");
    }
    assert!(ide.ask("listing", json!({ "path": path })).unwrap().is_null());
    assert!(ide.ask("compile", json!({ "path": path })).unwrap()["written"].is_null());
    let seen = ide.ask("look", json!({ "folders": [path], "files": [path] })).unwrap();
    assert_eq!(seen, json!({ "folders": [null], "stamps": [null] }));
    for mode in ["run", "debug"] {
        assert_eq!(ide.start(mode, path).until("ended")["ending"]["status"], "refused");
    }
    assert_eq!(ide.text("../secreto.dpp"), before);
    assert_eq!(fs::read_dir(ide.path("..")).unwrap().count(), 2);
}

/// A program that names `secreto.dpp` by `path` can neither import it nor run it.
fn assert_unreachable(ide: &Ide, path: &str) {
    let import = format!("importar(\"{path}.dpp\");\nvacio principal() {{}}");
    let page = format!("Var p :=: \"{path}\";\nRunMultDasm(p + \".dasm\");");
    for (name, text) in [("a.dpp", &import), ("a.djs", &page)] {
        ide.write(name, text);
        let mut session = ide.start("run", name);
        let ending = &session.until("ended")["ending"];
        assert_eq!(ending["problems"][0]["code"], "D0011", "{name}: {ending}");
        assert_eq!(session.console, "");
    }
    let typed = ide.ask("check", json!({ "path": "a.dpp", "unsaved": { "a.dpp": import } }));
    assert_eq!(typed.unwrap()[0]["code"], "D0011");
}

#[test]
fn dots_and_absolute_paths_do_not_lead_out() {
    let ide = Ide::with(&[("sub/a.dpp", "")]);
    let absolute = ide.path("../secreto.dpp").canonicalize().unwrap();
    for path in
        ["../secreto.dpp", "sub/../../secreto.dpp", "../nuevo", "..", absolute.to_str().unwrap()]
    {
        assert_confined(&ide, path);
    }
    assert_unreachable(&ide, "../secreto");
}

#[test]
fn a_page_in_a_subfolder_may_run_what_is_above_it() {
    let page = "RunMultDasm('../a.dasm');";
    let ide = Ide::with(&[("sub/p.djs", page), ("a.dpp", "vacio principal() { imprimir(1); }")]);
    let typed = ide.ask("check", json!({ "path": "sub/p.djs", "unsaved": { "sub/p.djs": page } }));
    assert_eq!(typed.unwrap(), json!([]));
    assert_eq!(ide.start("run", "sub/p.djs").until("ended")["ending"]["status"], "done");
}

#[cfg(unix)]
mod links {
    use std::os::unix::fs::symlink;

    use super::*;

    #[test]
    fn do_not_lead_out() {
        let ide = Ide::with(&[]);
        symlink("../secreto.dpp", ide.path("enlace.dpp")).unwrap();
        symlink("..", ide.path("fuera")).unwrap();
        symlink("../futuro.dpp", ide.path("roto.dpp")).unwrap();
        let seen = ide.ask("look", json!({ "folders": [""], "files": [] })).unwrap();
        assert_eq!(seen["folders"][0]["entries"], json!([]));
        for path in ["enlace.dpp", "fuera/secreto.dpp", "fuera/nuevo/a.dpp", "roto.dpp"] {
            assert_confined(&ide, path);
        }
        assert_unreachable(&ide, "enlace");
        assert_unreachable(&ide, "fuera/secreto");
    }

    #[test]
    fn do_not_carry_out_the_compiler_s_output_or_a_draft() {
        let ide = Ide::with(&[("a.dpp", "vacio principal() {}")]);
        symlink("../a.dasm", ide.path("a.dasm")).unwrap();
        symlink("..", ide.path(".draco")).unwrap();
        ide.ask("compile", json!({ "path": "a.dpp", "overwrite": true })).unwrap_err();
        ide.ask("draft", json!({ "path": "a.dpp", "base": "", "time": 1, "text": "" }))
            .unwrap_err();
        assert_eq!(fs::read_dir(ide.path("..")).unwrap().count(), 2);
    }

    #[test]
    fn that_stay_inside_are_followed_by_a_save_and_not_by_a_rename() {
        let ide = Ide::with(&[("real.dpp", "uno")]);
        symlink("real.dpp", ide.path("enlace.dpp")).unwrap();
        ide.edit("enlace.dpp", "dos").unwrap();
        ide.ask("rename", json!({ "from": "enlace.dpp", "to": "otro.dpp" })).unwrap();
        assert_eq!(ide.text("real.dpp"), "dos");
        assert!(ide.path("otro.dpp").is_symlink());
    }
}
