mod check;
mod designs;
mod export;
mod grade;
mod import;
mod link;
mod run;

pub use check::check;
pub use designs::designs;
pub use export::export;
pub use grade::grade;
pub use import::import;
pub use link::link;
pub use run::run;
