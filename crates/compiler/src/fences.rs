//! Code that was pasted from a chat or a README, with its Markdown around it.

use lcdlab_source::{Place, SourceFile, SourceRange};

const FENCE: &str = "```";
const CODE_TAGS: &[&str] = &["", "v", "sv", "verilog", "systemverilog", "vhd", "vhdl"];
const ENDS_OF_UNITS: &[&str] = &["endmodule", "end entity", "end architecture", "end;"];

/// The text of only the code, with every line where it was, if it has any fences.
pub fn without_fences(text: &str) -> Option<String> {
    if !text.contains(FENCE) || !text.lines().any(is_a_fence) {
        return None;
    }
    let (mut code, mut outside) = (Vec::new(), Vec::new());
    let mut tag: Option<String> = None;
    for line in text.split('\n') {
        if is_a_fence(line) {
            tag = tag.xor(Some(line.trim().trim_start_matches('`').trim().to_lowercase()));
            code.push("");
        } else if tag.as_deref().is_some_and(|tag| CODE_TAGS.contains(&tag)) {
            code.push(line);
        } else {
            code.push("");
            outside.push(line);
        }
    }
    // Then the fences are within a comment, or only one of a pair was copied.
    let ends_a_unit =
        |line: &&str| ENDS_OF_UNITS.iter().any(|end| line.trim().to_lowercase().starts_with(end));
    if outside.iter().any(ends_a_unit) || code.iter().all(|line| line.trim().is_empty()) {
        code = text.split('\n').map(|line| if is_a_fence(line) { "" } else { line }).collect();
    }
    Some(code.join("\n"))
}

/// The same for all the files, with where the first fence is.
pub fn files_without_fences(files: &[SourceFile]) -> Option<(Vec<SourceFile>, SourceRange)> {
    let mut cleaned = None;
    for (position, file) in files.iter().enumerate().filter(|(_, file)| file.kind().is_hdl()) {
        let Some(text) = without_fences(&file.text) else { continue };
        let line = file.text.lines().position(is_a_fence).unwrap_or(0) as u32 + 1;
        let fence = SourceRange::of_text(Place { file: position as u32, line, column: 1 }, FENCE);
        let (all, _) = cleaned.get_or_insert_with(|| (files.to_vec(), fence));
        all[position].text = text.into();
    }
    cleaned
}

fn is_a_fence(line: &str) -> bool {
    let tag = line.trim().strip_prefix(FENCE).map(|rest| rest.trim_start_matches('`').trim());
    tag.is_some_and(|tag| tag.chars().all(char::is_alphanumeric))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_code_is_left_and_it_keeps_its_lines() {
        let answer = "Here it is:\n```Verilog\nmodule a;\nendmodule\n```\nAnd its pins:\n```tcl\nset x\n```";
        assert_eq!(without_fences(answer).unwrap(), "\n\nmodule a;\nendmodule\n\n\n\n\n");
        assert_eq!(without_fences("module a;\nendmodule\n```").unwrap(), "module a;\nendmodule\n");
        assert_eq!(without_fences("/*\n```\nuse\n```\n*/\nendmodule").unwrap(), "/*\n\nuse\n\n*/\nendmodule");
        assert_eq!(without_fences("// ```\nmodule a; endmodule"), None);
    }
}
