/// How an editor should show a piece of source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the usual classes of token")]
pub enum Style {
    Keyword,
    Number,
    Text,
    Comment,
    /// A macro, a directive or a system task.
    Directive,
}
