use std::thread;
use std::time::Duration;

use draco_driver::{
    Halt, Host, MAX_SOURCE_BYTES, Options, Recorder, Shape, Status, Stop, check, compile, run,
    symbols,
};

use crate::{files, run_first, shown, summary};

#[test]
fn output_is_cut_at_its_limit_between_characters() {
    let contents = [("a.djs", "Print(\"añ\"); RunDasm('x.dasm');"), ("x.dasm", "\"%c\" 241 Print")];
    for (limit, printed) in [(0, ""), (2, "a"), (3, "añ"), (5, "añ\n")] {
        let (output, outcome) = run_first(&contents, &Options::default().with_max_output(limit));
        assert_eq!((&*output, outcome.status()), (printed, Status::Halted(Halt::Output(limit))));
    }
    let (output, outcome) = run_first(&contents, &Options::default().with_max_output(6));
    assert_eq!((&*output, outcome.status()), ("añ\nñ", Status::Done));
}

#[test]
fn the_picture_counts_as_memory() {
    let page = [("a.djs", "while (true) { Point(1, 1, \"#000\", 1); }")];
    let (_, outcome) = run_first(&page, &Options::default().with_max_memory(1 << 20));
    assert_eq!(outcome.status(), Status::Halted(Halt::Memory(1 << 20)));
    assert!(((1 << 20)..(1 << 20) + 100).contains(&outcome.picture().bytes()));
}

#[test]
fn one_timeout_does_not_spoil_the_next_run() {
    let options = Options::default().with_timeout(Duration::from_millis(300));
    let (_, outcome) = run_first(&[("a.djs", "while (true) { }")], &options);
    assert_eq!(outcome.status(), Status::Halted(Halt::Timeout));
    assert_eq!(run_first(&[("a.djs", "Print(1);")], &options).1.status(), Status::Done);
}

/// Stops the run at the first shape.
struct Impatient(Stop, String);

impl Host for Impatient {
    fn write(&mut self, text: &str) -> Result<(), Halt> {
        self.1.push_str(text);
        Ok(())
    }

    fn draw(&mut self, shape: &Shape) -> Result<(), Halt> {
        self.0.interrupt();
        self.write(&shape.colour().to_string())
    }
}

#[test]
fn a_host_hears_of_the_run_as_it_happens_and_can_stop_it() {
    let source = "principal() { imprimir(1); punto(1, 1, \"#F00\", 1); mientras (verdadero) { } }";
    let mut host = Impatient(Stop::new(), String::new());
    let options = Options::default().with_stop(host.0.clone());
    let outcome = run(&files(&[("a.dpp", source)]), "a.dpp", &options, &mut host);
    assert_eq!(outcome.status(), Status::Halted(Halt::Interrupted));
    assert_eq!((host.1.as_str(), outcome.picture().len()), ("1\n#FF0000", 1));
}

#[test]
fn a_program_runs_on_many_threads_at_once() {
    let files =
        files(&[("a.dpp", "entero n = 1; principal() { n += leerEntero(); imprimir(n); }")]);
    let program = compile(&files, "a.dpp", &Options::default()).0.unwrap();
    thread::scope(|scope| {
        for input in 0..4 {
            let (program, files) = (&program, &files);
            scope.spawn(move || {
                let mut console = Recorder::with_input(&input.to_string());
                program.run(files, &Options::default(), &mut console);
                assert_eq!(console.output(), format!("{}\n", input + 1));
            });
        }
    });
}

#[test]
fn the_deepest_source_fits_a_small_thread() {
    let value = format!("{}1{}{}", "(".repeat(120), " + 1".repeat(800), ")".repeat(120));
    let nest = |open: &str, inner: String| open.repeat(120) + &inner + &"}".repeat(120);
    let dpp = format!("principal() {{ {} }}", nest("si (1 < 2) {", format!("imprimir({value});")));
    let page = nest("if (1 < 2) {", format!("Print({value});")) + "RunDasm('b.dasm');";
    let work = move || {
        let contents = [("a.djs", &*page), ("b.dpp", &*dpp)];
        let (output, outcome) = run_first(&contents, &Options::default());
        assert_eq!(output, "801\n801\n", "{}", shown(&outcome));
        let (files, options) = (files(&contents), Options::default());
        assert_eq!(check(&files, ["a.djs", "b.dpp"], &options).status(), Status::Done);
        assert_eq!(symbols(&files, "b.dpp", &options).0.iter().len(), 1);
    };
    thread::Builder::new().stack_size(512 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn a_file_past_the_size_limit_is_refused() {
    let (_, outcome) =
        run_first(&[("a.dpp", &" ".repeat(MAX_SOURCE_BYTES + 1))], &Options::default());
    assert_eq!(outcome.status(), Status::Unreadable);
    assert_eq!(summary(&outcome), ["error D0004"]);
    assert!(shown(&outcome).contains("16 MB"));
}

#[test]
fn imports_stop_at_the_size_of_a_program() {
    let large = format!("//{}", "x".repeat(MAX_SOURCE_BYTES - 2));
    let main =
        "importar(\"b.dpp\"); importar(\"c.dpp\");\nimportar(\"d.dpp\"); importar(\"e.dpp\");";
    let contents = [("a.dpp", main), ("b.dpp", &large), ("c.dpp", &large), ("d.dpp", "entero n;")];
    let outcome = check(&files(&contents), ["a.dpp"], &Options::default());
    assert!(matches!(&summary(&outcome)[..], [only] if only.ends_with("a.dpp:2")));
    assert!(shown(&outcome).contains("32 MB (MAX_PROGRAM_BYTES)"));
}

#[test]
fn listing_every_variable_again_and_again_has_an_end() {
    let globals: String = (0..250).map(|n| format!("int v{n};")).collect();
    let source = format!(
        "{globals} void nunca() {{ {} }} void main() {{ graficar_ts(); }}",
        "graficar_ts();".repeat(200)
    );
    let (output, _) = run_first(&[("a.qz", &source)], &Options::default());
    assert_eq!(output, "... (MAX_VARIABLES_LISTED = 50000)\n");
}
