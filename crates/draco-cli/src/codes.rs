//! The codes of problems with the command line and its outputs.

use draco_diagnostics::explanation::Catalogue;

draco_diagnostics::codes! {
    explained_in ["usage.md", "tools.md"];

    /// The arguments make no sense.
    pub(crate) USAGE = "D0050", Semantic;
    /// `SOURCE_DATE_EPOCH` is not a date.
    pub(crate) BAD_EPOCH = "D0051", Semantic;
    /// A page was given to `compile`.
    pub(crate) NOT_COMPILED = "D0052", Semantic;
    /// The system refused something other than a file, such as a thread.
    pub(crate) SYSTEM = "D0053", Runtime;
    /// The IDE cannot be served.
    pub(crate) NO_IDE = "D0054", Runtime;

    /// An output cannot be written.
    pub(crate) UNWRITABLE = "D0060", Runtime;
    /// An output would replace a source file.
    pub(crate) OUTPUT_OVER_SOURCE = "D0061", Semantic;
    /// Two outputs are the same file.
    pub(crate) SAME_OUTPUT = "D0062", Semantic;
    /// Standard input, or the file that stands in for it, cannot be read.
    pub(crate) UNREADABLE_INPUT = "D0063", Runtime;

    /// All that was drawn has the background's colour.
    pub(crate) INVISIBLE_DRAWING = "D0070", Runtime;
    /// A limit or Ctrl-C left no time to paint all that was drawn.
    pub(crate) UNFINISHED_PICTURE = "D0071", Runtime;

    /// `explain` was given a code that does not exist.
    pub(crate) UNKNOWN_CODE = "D0090", Semantic;
    /// What `test` was given is not a folder that can be read.
    pub(crate) BAD_FOLDER = "D0091", Semantic;
    /// `test` found no program with an answer.
    pub(crate) NOTHING_TO_TEST = "D0092", Semantic;
    /// The folder of the answers is the folder of the submissions.
    pub(crate) ANSWERS_AMONG_SUBMISSIONS = "D0093", Semantic;
}

/// The codes of every crate, with their explanations.
pub fn catalogues() -> impl Iterator<Item = Catalogue> {
    let tools = [draco_tac::CATALOGUE, draco_trees::CATALOGUE, draco_trace::CATALOGUE, CATALOGUE];
    draco_driver::catalogues().chain(tools)
}
