use std::thread;

use dasm_syntax::Module;
use dasm_syntax::verify::verify;
use dasm_vm::{Machine, Pause, Recorder};
use dpp_codegen::Options;
use draco_diagnostics::{Diagnostic, Locale, Report, Source, Sources};
use draco_language::definition::{Definition, FrontEnd};
use draco_sema::{Checked, Input};

/// On the deepest programs an unoptimised parser needs more stack than a test's thread has.
const PARSER_STACK: usize = 16 << 20;

#[derive(Clone, Copy)]
pub(crate) struct Language(pub(crate) &'static Definition);

static DPP: Language = Language(&dpp_front::DEFINITION);

#[track_caller]
pub(crate) fn check(files: &[&str]) -> (Checked, Sources) {
    check_in(DPP, files)
}

/// Each file imports the next one.
#[track_caller]
fn check_in(Language(definition): Language, files: &[&str]) -> (Checked, Sources) {
    let FrontEnd::Compiled(compiler) = definition.front_end else { unreachable!() };
    let mut sources = Sources::new();
    let (mut inputs, mut diagnostics) = (Vec::new(), Vec::new());
    for (index, (text, name)) in files.iter().zip('a'..).enumerate() {
        let file = sources.add(Source::new(format!("{name}.dpp"), *text));
        let (tree, found) = thread::scope(|scope| {
            let parser = thread::Builder::new().stack_size(PARSER_STACK);
            parser
                .spawn_scoped(scope, || compiler.parse(&sources, file, &[]))
                .unwrap()
                .join()
                .unwrap()
        });
        inputs.push(Input { tree, imports: vec![Some((index + 1) % files.len())] });
        diagnostics.extend(found);
    }
    let checked = draco_sema::check(&inputs, &sources, compiler.rules);
    diagnostics.extend(checked.diagnostics.iter().cloned());
    diagnostics.retain(Diagnostic::is_error);
    let report = Report::new(&sources, &diagnostics, Locale::English);
    assert!(diagnostics.is_empty(), "{}", report.to_terminal(false));
    (checked, sources)
}

#[track_caller]
pub(crate) fn compile(files: &[&str], options: Options) -> Module {
    compile_in(DPP, files, options)
}

/// The module as it is read back from its own text, so that clashing names come to light.
#[track_caller]
fn compile_in(language: Language, files: &[&str], options: Options) -> Module {
    let (checked, mut sources) = check_in(language, files);
    let built = dpp_codegen::generate(&checked.program, &sources, &options);
    let verified = verify(&built).unwrap_or_else(|why| panic!("{why:?} in\n{built}"));
    assert!(verified.leaves.iter().flatten().all(|&operands| operands == 0), "{built}");

    let file = sources.add(Source::new("a.dasm", built.to_string()));
    let (module, diagnostics) = dasm_syntax::parse(&sources, file);
    assert_eq!(diagnostics, [], "{built}");
    module.unwrap()
}

pub(crate) struct Run {
    pub(crate) host: Recorder,
    /// The source that a run-time error blames.
    pub(crate) blamed: Option<String>,
}

/// Collects at every allocation, so that a value which the code fails to keep alive is lost.
pub(crate) fn execute(module: Module, input: &str) -> Run {
    let mut machine = Machine::new(module, &dasm_vm::Options::default().with_constant_collection());
    let mut host = Recorder::with_input(input);
    let blamed = match machine.resume(&mut host, 10_000_000) {
        Pause::Finished => None,
        Pause::Failed(failure) => {
            let mut sources = Sources::new();
            let span = failure.to_diagnostic(machine.module(), &mut sources).span().unwrap();
            Some(sources.slice(span).to_owned())
        }
        other => panic!("{other:?}"),
    };
    Run { host, blamed }
}

#[track_caller]
pub(crate) fn run(source: &str) -> Run {
    execute(compile(&[source], Options::default()), "")
}

/// `expected` has a space for each line end but the last.
#[track_caller]
pub(crate) fn prints(source: &str, expected: &str) {
    let Run { host, blamed } = run(source);
    assert_eq!(blamed, None, "{source}");
    assert_eq!(host.output().lines().collect::<Vec<_>>().join(" "), expected, "{source}");
}

#[track_caller]
pub(crate) fn body_prints(body: &str, expected: &str) {
    prints(&format!("vacio principal() {{ {body} }}"), expected);
}

#[track_caller]
pub(crate) fn evaluate(cases: &[(&str, &str)]) {
    for (expression, expected) in cases {
        body_prints(&format!("imprimir({expression});"), expected);
    }
}

/// Each body must fail, and the error must point at the part between `«` and `»`.
#[track_caller]
pub(crate) fn fail(bodies: &[&str]) {
    for body in bodies {
        let culprit = body.split(['«', '»']).nth(1);
        let body = body.replace(['«', '»'], "");
        let source = format!("estructura N {{ entero x; N sig; }}\nvacio principal() {{ {body} }}");
        assert_eq!(run(&source).blamed.as_deref(), culprit, "{body}");
    }
}

impl Language {
    /// `expected` has a space for each line end but the last. If the source has a part between `«`
    /// and `»`, the run must end with an error that points at it.
    #[track_caller]
    pub(crate) fn runs(self, source: &str, input: &str, expected: &str) {
        let module = compile_in(self, &[&source.replace(['«', '»'], "")], Options::default());
        let Run { host, blamed } = execute(module, input);
        assert_eq!(blamed.as_deref(), source.split(['«', '»']).nth(1), "{source}");
        assert_eq!(host.output().lines().collect::<Vec<_>>().join(" "), expected, "{source}");
    }
}
