//! The codes of problems with the command line and its outputs.

draco_diagnostics::codes! {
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
}
