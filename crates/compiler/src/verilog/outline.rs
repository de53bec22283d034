//! What can be told of a unit from its tokens, even if it does not parse.

use std::collections::BTreeSet;

use super::keywords;
use super::library::{Unit, UnitKind};
use super::token::{Kind, Token};
use crate::linking::{BenchSigns, Candidate};

const SIMULATION_CONTROLS: &[&str] = &["forever", "$finish", "$stop", "$dumpvars", "$monitor"];

impl<'a> Unit<'a> {
    pub fn as_candidate(&self) -> Option<Candidate> {
        let owned = |words: Vec<&str>| words.into_iter().map(String::from).collect();
        let port_names = self.port_names();
        if port_names.is_empty() || self.kind != UnitKind::Module {
            return None;
        }
        Some(Candidate {
            port_names: owned(port_names),
            name: self.name.into(),
            place: self.place,
            words: owned(self.words()),
            uses: self.uses(),
            is_empty: self.is_empty(),
            is_test_bench: self.is_test_bench(),
        })
    }

    /// Whether it has ports, and seems to use the module `name`, in lower case.
    pub fn is_a_design_that_uses(&self, name: &str) -> bool {
        self.tokens.iter().any(|token| token.text.eq_ignore_ascii_case(name))
            && (self.has_inputs() || self.has("output"))
            && !self.is_test_bench()
            && self.uses().contains(name)
    }

    /// Whether a comment that never ends has swallowed a module that mentions `name`.
    pub fn hides_a_use_of(&self, name: &str) -> bool {
        let unfinished = self.tokens.iter().filter(|token| token.kind == Kind::Unfinished);
        unfinished
            .map(|token| token.text.to_lowercase())
            .any(|text| text.contains("output") && text.contains(name))
    }

    /// The modules that it seems to use, in lower case.
    fn uses(&self) -> BTreeSet<String> {
        let begins_item = |token: &Token| {
            [";", "end", "begin", ")", "else", "generate", "endgenerate", "endcase", "endfunction", "endtask"]
                .iter()
                .any(|it| token.is(it))
        };
        let uses = self.tokens.windows(3).skip(1).filter(|run| {
            let is_followed = run[2].is("#")
                || run[2].is("(")
                || run[2].kind == Kind::Word && !keywords::is_reserved(run[2].text);
            (begins_item(&run[0]) || run[1].starts_line) && is_followed
        });
        uses.map(|run| run[1].text.to_lowercase()).collect()
    }

    /// The names in its header, which are mostly its ports, if it has outputs.
    pub fn port_names(&self) -> Vec<&'a str> {
        let has_outputs = self.has("output") || self.has("inout");
        let ports = self.tokens.iter().skip_while(|token| !token.is("("));
        let words =
            ports.take_while(|token| !token.is(";")).filter(|token| token.kind == Kind::Word && has_outputs);
        words.map(|token| token.text).filter(|word| !keywords::is_reserved(word)).collect()
    }

    /// Whether it only declares its ports.
    pub fn is_empty(&self) -> bool {
        let mut body = self.tokens.iter().skip_while(|token| !token.is(";"));
        !body.any(|token| token.is("=") || token.is("<=") || token.is("("))
    }

    fn is_test_bench(&self) -> bool {
        let makes_a_clock =
            |run: &[Token]| run[0].is("always") && (run[1].is("#") || run[1].is("begin") && run[2].is("#"));
        let controls_time = self.tokens.iter().any(|token| SIMULATION_CONTROLS.contains(&token.text))
            || self.tokens.windows(3).any(makes_a_clock);
        BenchSigns { has_a_script: self.has("initial"), controls_time, has_inputs: self.has_inputs() }
            .are_enough(self.name)
    }

    fn has_inputs(&self) -> bool {
        self.tokens
            .iter()
            .take_while(|token| !token.is("task") && !token.is("function"))
            .any(|token| token.is("input"))
    }

    fn has(&self, keyword: &str) -> bool {
        self.tokens.iter().any(|token| token.is(keyword))
    }

    /// The words in it, once each.
    fn words(&self) -> Vec<&'a str> {
        let words = self.tokens.iter().filter(|token| token.kind == Kind::Word).map(|token| token.text);
        words.collect::<BTreeSet<_>>().into_iter().take(2000).collect()
    }
}
