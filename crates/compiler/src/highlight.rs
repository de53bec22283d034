//! What can be told of a source in either language without parsing it.

use std::ops::Range;

use lcdlab_source::SourceFile;

use crate::style::Style;
use crate::{verilog, vhdl};

/// The bytes of a file that are not plain, in order.
pub fn highlight(file: &SourceFile) -> Box<dyn Iterator<Item = (Range<usize>, Style)> + '_> {
    if vhdl::is_vhdl(file) {
        Box::new(vhdl::highlight(&file.text))
    } else {
        Box::new(verilog::highlight(&file.text))
    }
}

/// Each line of each comment, with its number.
pub fn comments(file: &SourceFile) -> Vec<(u32, &str)> {
    if vhdl::is_vhdl(file) {
        vhdl::comments(&file.text).collect()
    } else {
        verilog::comments(&file.text).collect()
    }
}
