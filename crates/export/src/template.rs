//! Fills in the files in `templates/`. `@NAME@` is replaced, and a comment line that ends in `@if flag`,
//! `@else` or `@end` keeps or drops the lines between.

pub(crate) fn fill(template: &str, flags: &[(&str, bool)], values: &[(&str, String)]) -> String {
    let (mut text, mut keeping) = (String::new(), Vec::new());
    for line in template.lines() {
        match line.rsplit_once(" @").map(|(_, directive)| directive.split(' ').collect::<Vec<_>>()).as_deref()
        {
            Some(["if", flag]) => keeping.push(flags.contains(&(flag, true))),
            Some(["else"]) if let Some(kept) = keeping.last_mut() => *kept = !*kept,
            Some(["end"]) => _ = keeping.pop(),
            _ if keeping.contains(&false) => {}
            // One pass over the template alone, so that a user's text is never taken for a placeholder.
            _ => {
                let mut rest = line;
                while let Some((start, end, value)) = next_placeholder(rest, values) {
                    text.extend([&rest[..start], value]);
                    rest = &rest[end..];
                }
                text.extend([rest, "\n"]);
            }
        }
    }
    text
}

fn next_placeholder<'a>(line: &str, values: &'a [(&str, String)]) -> Option<(usize, usize, &'a str)> {
    let found = |(name, value): &'a (&str, String)| {
        line.find(&format!("@{name}@")).map(|at| (at, at + name.len() + 2, value.as_str()))
    };
    values.iter().filter_map(found).min()
}
