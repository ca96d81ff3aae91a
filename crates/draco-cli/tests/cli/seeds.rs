//! `--seed`, and the commands whose seed is fixed.

use crate::support::{Project, finish};

const DIE: &str = "principal() { imprimir(aleatorio(1, 1000000)); }";

#[test]
fn a_seed_reaches_the_run_the_debugger_and_the_c() {
    let project = Project::new(&[("a.dpp", DIE)]);
    let ran = |command, input| finish(project.command(command), input);
    ran("run a.dpp --seed 7", "").succeeds_with("374488\n");
    assert!(ran("debug a.dpp --seed 7", "continue\n").out.contains("374488\n"));
    assert!(ran("compile a.dpp --emit c --seed 7 -o -", "").out.contains("#define SEED 7ULL\n"));
    for wrong in ["run a.dpp --seed -1", "run a.dpp --seed 1.5", "compile a.dpp --seed 7"] {
        assert_eq!(ran(wrong, "").status, 2, "{wrong}");
    }
}

#[test]
fn marking_and_the_desk_check_use_seed_0() {
    let project = Project::new(&[("t/a.dpp", DIE), ("t/a.out", "607536\n")]);
    assert_eq!(finish(project.command("test t"), "").status, 0);
    assert!(finish(project.command("trace t/a.dpp"), "").out.contains("607536"));
}
