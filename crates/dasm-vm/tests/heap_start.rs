//! Heap cell 0, where it does not start as 0.

use std::sync::Arc;

use dasm_vm::{Options, Probe, Recorder};
use draco_diagnostics::{Source, Sources};

#[test]
fn a_snapshot_restores_the_cell_whatever_it_held() {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("a.dasm", "0 0 Set_global $calc 1"));
    let mut module = dasm_syntax::parse(&sources, file).0.unwrap();
    module.set_heap_start(6);
    let module = Arc::new(module);
    let fresh = || Probe::new(Arc::clone(&module), &Options::default(), true);
    let restored = |probe: &Probe| fresh().restored(&probe.snapshot()).heap().cells()[0].to_f64();

    let mut probe = fresh();
    assert_eq!(restored(&probe), 6.0);
    probe.run(&mut Recorder::default(), &mut 3, &|| false);
    assert_eq!(restored(&probe), 0.0);
}
