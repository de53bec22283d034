use crate::SourceFile;

/// What a file of a design is for, as far as its name tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SourceKind {
    /// Verilog or SystemVerilog.
    Verilog,
    /// VHDL.
    Vhdl,
    /// What only counts if a source asks for it: an include, or the contents of a memory.
    Data,
    /// Timing constraints, which may give the clock's rate.
    Constraints,
    /// A project of Quartus, Vivado or ISE, which names the top and lists the files.
    ToolProject,
    /// A vendor tool's other settings, such as pin assignments.
    ToolSettings,
    /// Any other name.
    Unknown,
}

impl SourceKind {
    /// The kind of the file at `path`, by its extension in any letter case.
    pub fn of(path: &str) -> Self {
        match SourceFile::extension(path).as_str() {
            "v" | "sv" | "vh" | "svh" | "vlg" | "verilog" => Self::Verilog,
            "vhd" | "vhdl" => Self::Vhdl,
            "inc" | "h" | "svi" | "mem" | "hex" | "txt" | "dat" | "data" | "bin" | "rom" | "list" | "mif"
            | "coe" | "init" | "vmem" => Self::Data,
            "sdc" | "xdc" | "ucf" | "lpf" | "pcf" => Self::Constraints,
            "qsf" | "xpr" | "xise" => Self::ToolProject,
            "cst" => Self::ToolSettings,
            _ => Self::Unknown,
        }
    }

    /// Whether it is source code to run.
    pub const fn is_hdl(self) -> bool {
        matches!(self, Self::Verilog | Self::Vhdl)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_last_extension_counts_in_any_letter_case() {
        let paths = ["rtl\\TOP.VHD", "a.b/font.v.mem", "v", "top.v/readme", "pins.Xdc"];
        let kinds = [
            SourceKind::Vhdl,
            SourceKind::Data,
            SourceKind::Unknown,
            SourceKind::Unknown,
            SourceKind::Constraints,
        ];
        assert_eq!(paths.map(SourceKind::of), kinds);
    }
}
