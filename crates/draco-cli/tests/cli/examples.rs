//! The programs in `examples/`.

use std::fs;

use crate::support::{Project, Ran, finish, repository};

fn run(project: &Project, name: &str, input: &str) -> Ran {
    let mut command = project.command("run --png out.png");
    command.arg(repository("examples").join(name));
    finish(command, input)
}

fn picture_of(name: &str) -> image::RgbImage {
    let project = Project::new(&[]);
    run(&project, name, "").succeeds_with("");
    project.picture("out.png")
}

#[test]
fn none_has_even_a_warning() {
    let project = Project::new(&[]);
    let mut command = project.command("check");
    let paths = fs::read_dir(repository("examples")).unwrap().map(|entry| entry.unwrap().path());
    command.args(paths.filter(|path| draco_driver::Language::of(path).is_some()));
    finish(command, "").succeeds_with("");
}

#[test]
fn the_flower_is_the_one_in_the_docs() {
    let shipped = image::open(repository("docs/images/flor.png")).unwrap().into_rgb8();
    assert!(picture_of("flor.djs") == shipped, "draw docs/images/flor.png again");
}

#[test]
fn the_mandelbrot_set_is_black_in_a_blue_field() {
    let picture = picture_of("mandelbrot.dpp");
    assert_eq!((picture.dimensions(), picture[(540, 300)].0), ((800, 600), [0, 0, 8]));
    let [red, _, blue] = picture[(700, 300)].0;
    assert!(blue > 100 && red < 50);
}

#[test]
fn the_tree_is_in_blossom() {
    let picture = picture_of("arbol.dpp");
    assert_eq!((picture.dimensions(), picture[(400, 480)].0), ((800, 600), [38, 22, 44]));
    let sky = picture.rows().take(300).flatten();
    assert!(sky.filter(|pixel| pixel.0[0] > 230).count() > 10_000);
}

#[test]
fn the_console_programs_print_their_answers() {
    let project = Project::new(&[]);
    run(&project, "hola.dpp", "")
        .succeeds_with("¡Hola, mundo!\n1 al cubo es 1\n2 al cubo es 8\n3 al cubo es 27\n");
    run(&project, "factorial.dasm", "")
        .succeeds_with("1\n2\n6\n24\n120\n720\n5040\n40320\n362880\n3628800\n");
    let ranking = "1. Luis aprueba con 88.5\n2. Ana reprueba con 50.0\nPromedio: 69.25\n";
    assert!(run(&project, "notas.dpp", "2\nAna\n50\nLuis\n88.5\n").out.ends_with(ranking));
}

#[test]
fn so_do_those_of_the_other_languages() {
    let project = Project::new(&[]);
    for (name, input, ending) in [
        ("inventario.qz", "", "No vendemos té.\n######### CAFÉ\n#### CACAO\n"),
        ("pascal.qz", "", " [1,4,6,4,1]\n[1,5,10,10,5,1]\n"),
        ("banco.acl", "", "Ana: 30 [100,-70]\nBeto: 70 [70]\nTransferencias rechazadas: 1\n"),
        ("adivina.acl", "+\n-\n=\n", "¿Es 62?\nLo logré en 3 intentos.\n"),
        ("matrices.ome", "", "190392490709135\n"),
        ("termometro.ome", "2\n20\n25\n", "Promedio:\n22.5\nMáxima:\n25.0\n"),
        ("binario.td", "10\n", "En binario: 1010\n"),
        ("raiz.td", "9\n", "Su raíz es casi 3.0\n"),
    ] {
        let ran = run(&project, name, input);
        assert!(ran.status == 0 && ran.out.ends_with(ending), "{name}: {}{}", ran.out, ran.err);
    }
}
