/// One generated file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct File {
    /// A relative path, with `/` between its parts. It never holds a user's text.
    pub name: String,
    /// The contents.
    pub text: String,
}
