//! Cranelift's optimiser, together with a few things that it leaves undone.

mod parameters;
mod repeats;
mod selects;

use cranelift_codegen::isa::TargetIsa;
use cranelift_codegen::{CodegenResult, Context};

pub(crate) fn optimise(context: &mut Context, isa: &dyn TargetIsa) -> CodegenResult<()> {
    context.flowgraph();
    parameters::remove_redundant(&mut context.func, &context.cfg, &context.domtree);
    context.optimize(isa, &mut Default::default())?;
    context.flowgraph();
    repeats::remove(&mut context.func, &context.cfg, &context.domtree);
    context.flowgraph();
    context.eliminate_unreachable_code(isa)?;
    selects::replace_short_branches(&mut context.func, &context.cfg, &context.domtree);
    context.flowgraph();
    Ok(())
}
