//! How long a class takes to grade.

use std::fs;
use std::path::Path;

use anyhow::Result;

use crate::{cases, cost_of, lcdlab, report};

const SUBMISSIONS: usize = 60;

/// The class is copies of the nine submissions among the acceptance cases, right and wrong.
pub fn measure(scratch: &Path) -> Result<()> {
    let cases = cases("board");
    for (number, original) in (0..SUBMISSIONS).zip(('a'..='i').cycle()) {
        let copy = scratch.join("class").join(number.to_string());
        fs::create_dir_all(&copy)?;
        for file in fs::read_dir(cases.join("class").join(original.to_string()))? {
            let file = file?;
            fs::copy(file.path(), copy.join(file.file_name()))?;
        }
    }
    let cost = cost_of(lcdlab()?.arg("grade").arg(cases.join("counter.test")).arg(scratch.join("class")), 0)?;
    report("Grading 60 submissions of seven checks", &format!("{:.1} s", cost.seconds));
    Ok(())
}
