mod check;
mod designs;
mod export;
mod import;
mod link;
mod run;

pub use check::check;
pub use designs::designs;
pub use export::export;
pub use import::import;
pub use link::link;
pub use run::run;
