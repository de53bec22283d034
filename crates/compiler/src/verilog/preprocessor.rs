//! Includes, macros and conditions, on tokens. An error becomes a token too, so that it only counts
//! if it lies in a module that is used.

use std::collections::BTreeSet;
use std::collections::hash_map::Entry;
use std::rc::Rc;

use lcdlab_messages::{Message, message};
use lcdlab_source::{Place, SourceFile, SourceRange, SourceSite, Syntax};
use rustc_hash::FxHashMap;

use super::literal;
use super::token::{Kind, Token, tokens};
use crate::limits;
use crate::namesakes::Sources;
use crate::suggest::suggest;
use crate::tool_projects::ToolProject;

/// Those that only matter to a simulator, with all that follows them on their line.
const IGNORED_LINES: &[&str] =
    &["timescale", "line", "pragma", "begin_keywords", "unconnected_drive", "default_decay_time"];
const IGNORED_WORDS: &[&str] =
    &["resetall", "celldefine", "endcelldefine", "end_keywords", "nounconnected_drive"];
const MAX_ERRORS: usize = 1000;

#[derive(Default)]
struct Macro<'a> {
    /// Each with its default. A macro without brackets has no list.
    parameters: Option<Vec<(&'a str, Vec<Token<'a>>)>>,
    body: Vec<Token<'a>>,
}

type Macros<'a> = FxHashMap<&'a str, Rc<Macro<'a>>>;

/// An `ifdef` that is open.
struct Condition {
    place: SourceRange,
    is_active: bool,
    was_taken: bool,
}

pub struct Preprocessor<'a> {
    files: &'a [SourceFile],
    projects: &'a [ToolProject],
    pub errors: Vec<Message>,
    /// The files that another has included.
    pub included: BTreeSet<usize>,
    /// The macro that is used at each place.
    pub uses: FxHashMap<Place, &'a str>,
    /// Where `ram_init_file` is written.
    pub init_files: BTreeSet<Place>,
    /// The names of macros, where they are defined and used.
    pub sites: Vec<SourceSite>,
    macros: Macros<'a>,
    /// What each file starts with.
    prelude: Macros<'a>,
    /// Tools share macros in the order of compilation, and here files come in any order.
    from_other_files: Macros<'a>,
    has_missed_a_macro: bool,
    conditions: Vec<Condition>,
    /// What is still to be read, last first, each with how deep in includes and macros it is.
    pending: Vec<(Token<'a>, usize)>,
    tokens_read: usize,
}

impl<'a> Preprocessor<'a> {
    pub fn new(Sources { files, projects }: Sources<'a>) -> Self {
        Self {
            files,
            projects,
            errors: Vec::new(),
            included: BTreeSet::new(),
            uses: FxHashMap::default(),
            init_files: BTreeSet::new(),
            sites: Vec::new(),
            macros: Macros::default(),
            prelude: Macros::from_iter([("SYNTHESIS", Rc::default())]),
            from_other_files: Macros::default(),
            has_missed_a_macro: false,
            conditions: Vec::new(),
            pending: Vec::new(),
            tokens_read: 0,
        }
    }

    /// The tokens of each of the files at these positions.
    pub fn run(&mut self, sources: &[usize]) -> Result<Vec<Vec<Token<'a>>>, Message> {
        let (mut outputs, mut headers) = (Vec::new(), Vec::new());
        for &file in sources {
            let output = self.file(&self.files[file].text, file)?;
            if output.is_empty() {
                headers.push((file, self.macros.clone()));
            }
            self.from_other_files.extend(std::mem::take(&mut self.macros));
            outputs.push(output);
        }
        // A file of nothing but definitions, which nothing includes, is meant for all the others.
        headers.retain(|(file, _)| !self.included.contains(file));
        if headers.is_empty() && !self.has_missed_a_macro {
            return Ok(outputs);
        }
        self.prelude.extend(headers.into_iter().flat_map(|(_, macros)| macros));
        (self.errors, self.tokens_read) = (Vec::new(), 0);
        sources.iter().map(|&file| self.file(&self.files[file].text, file)).collect()
    }

    pub fn file(&mut self, text: &'a str, file: usize) -> Result<Vec<Token<'a>>, Message> {
        self.macros = self.prelude.clone();
        for project in self.projects.iter().filter(|project| project.lists(file as u32)) {
            for (name, text) in &project.macros {
                let body = tokens(text, self.files.len() as u32).collect();
                self.macros.insert(name, Rc::new(Macro { parameters: None, body }));
            }
        }
        self.push_file(text, file, 0);
        let mut output = Vec::new();
        while let Some((token, depth)) = self.pending.pop() {
            if self.tokens_read > limits::TOKENS {
                return Err(message!(TooManyTokens, limit = limits::TOKENS).at(token.place));
            }
            if token.kind == Kind::Directive {
                if let Err(error) = self.directive(token, depth, &mut output) {
                    output.push(self.error_token(error));
                }
            } else if self.is_active() {
                output.push(token);
            }
        }
        if let Some(open) = std::mem::take(&mut self.conditions).first() {
            output.push(self.error_token(message!(MissingEndif).at(open.place)));
        }
        Ok(output)
    }

    fn error_token(&mut self, error: Message) -> Token<'a> {
        let place = error.range.unwrap_or_default();
        if self.errors.len() < MAX_ERRORS {
            self.errors.push(error);
        }
        Token::without_text(Kind::Error(self.errors.len() as u32 - 1), place)
    }

    fn is_active(&self) -> bool {
        self.conditions.last().is_none_or(|condition| condition.is_active)
    }

    /// Leaves out comments, and what lies between `translate_off` and `translate_on`, as a synthesiser does.
    fn push_file(&mut self, text: &'a str, file: usize, depth: usize) {
        let (start, mut off_since) = (self.pending.len(), None);
        for token in tokens(text, file as u32) {
            let is_pragma = |word: &str| {
                let mut words = token
                    .text
                    .split(|it: char| it.is_whitespace() || it == '/' || it == '*')
                    .filter(|it| !it.is_empty());
                words.nth(1) == Some(word) && words.next().is_none()
            };
            match token.kind {
                Kind::Comment if is_pragma("translate_off") => off_since = off_since.or(Some(token.place)),
                Kind::Comment if is_pragma("translate_on") => off_since = None,
                Kind::Comment if token.text.contains("ram_init_file") && !token.text.starts_with("//") => {
                    self.init_files.insert(token.place.start());
                }
                Kind::Comment => {}
                _ if off_since.is_none() => self.pending.push((token, depth)),
                _ => {}
            }
        }
        // Leaving out the rest of a file is harmless, unless that cuts a module short.
        if let Some(place) =
            off_since.filter(|_| self.pending[start..].last().is_some_and(|it| !it.0.is("endmodule")))
        {
            let error = self.error_token(message!(MissingTranslateOn).at(place));
            self.pending.push((error, depth));
        }
        self.tokens_read += self.pending.len() - start + text.len() / 16;
        self.pending[start..].reverse();
    }

    fn next_on_line(&mut self) -> Option<Token<'a>> {
        self.pending.pop_if(|(token, _)| !token.starts_line).map(|(token, _)| token)
    }

    fn name_after(&mut self, directive: Token) -> Result<Token<'a>, Message> {
        let name = self.next_on_line().filter(|token| token.kind == Kind::Word);
        name.ok_or_else(|| message!(DirectiveNeedsName, directive = directive.text).at(directive.place))
    }

    fn directive(
        &mut self,
        token: Token<'a>,
        depth: usize,
        output: &mut Vec<Token<'a>>,
    ) -> Result<(), Message> {
        match &token.text[1..] {
            word @ ("ifdef" | "ifndef" | "elsif" | "else" | "endif") => self.condition(word, token)?,
            _ if !self.is_active() => {}
            _ if depth >= limits::EXPANSION_DEPTH => {
                return Err(message!(MacrosTooDeep, limit = limits::EXPANSION_DEPTH).at(token.place));
            }
            "define" => self.define(token)?,
            "undef" => {
                let name = self.name_after(token)?;
                self.macros.remove(name.text);
            }
            "include" => self.include(token, depth)?,
            // The parser needs to know where undeclared names are forbidden.
            "default_nettype" => {
                output.push(Token { kind: Kind::Directive, text: self.name_after(token)?.text, ..token })
            }
            word if IGNORED_LINES.contains(&word) => while self.next_on_line().is_some() {},
            word if IGNORED_WORDS.contains(&word) => {}
            "" => {
                return Err(message!(TokenPasting).at(token.place));
            }
            _ => self.expand(token, depth)?,
        }
        Ok(())
    }

    fn condition(&mut self, word: &str, token: Token) -> Result<(), Message> {
        let mut holds = true;
        if word.contains("if") && word != "endif" {
            let name = self.name_after(token)?;
            holds = self.macros.contains_key(name.text) != (word == "ifndef");
        }
        let was_taken = if word.starts_with("if") {
            !self.is_active()
        } else {
            let open = self.conditions.pop();
            open.ok_or_else(|| message!(MissingIfdef, directive = word).at(token.place))?.was_taken
        };
        if word != "endif" {
            self.conditions.push(Condition {
                place: token.place,
                is_active: holds && !was_taken,
                was_taken: holds || was_taken,
            });
        }
        Ok(())
    }

    fn define(&mut self, directive: Token) -> Result<(), Message> {
        let name = self.name_after(directive)?;
        let mut definition = Macro::default();
        if self.pending.last().is_some_and(|(token, _)| token.is("(") && !token.follows_space) {
            let parameter = |tokens: &Vec<Token<'a>>| {
                Some((tokens.first()?.text, tokens.get(2..).unwrap_or_default().to_vec()))
            };
            let lists =
                self.arguments(directive)?.into_iter().map(|list| list.into_iter().map(|it| it.0).collect());
            definition.parameters = Some(lists.filter_map(|list| parameter(&list)).collect());
        }
        while let Some(token) = self.next_on_line() {
            definition.body.push(token);
        }
        if let (Some(first), Some(last)) = (definition.body.first(), definition.body.last()) {
            self.sites
                .push(SourceSite::new(name.place, Syntax::Constant { value: first.place.to(last.place) }));
        }
        self.macros.insert(name.text, Rc::new(definition));
        Ok(())
    }

    fn include(&mut self, directive: Token, depth: usize) -> Result<(), Message> {
        let path = self.next_on_line().filter(|token| token.kind == Kind::Text);
        let path = path.ok_or_else(|| message!(IncludeNeedsName).at(directive.place))?;
        let file = crate::files::find(self.files, literal::unquoted(path.text), path.place)?;
        self.included.insert(file);
        self.push_file(&self.files[file].text, file, depth + 1);
        Ok(())
    }

    fn expand(&mut self, call: Token<'a>, depth: usize) -> Result<(), Message> {
        let name = &call.text[1..];
        let Some(definition) = self.macros.get(name).or_else(|| self.from_other_files.get(name)).cloned()
        else {
            self.has_missed_a_macro = true;
            let error = message!(MacroUndefined, name).at(call.place);
            let known = self.macros.keys().copied().chain(["define", "include", "timescale"]);
            return Err(if self.errors.len() < MAX_ERRORS { suggest(error, name, known) } else { error });
        };
        if let Entry::Vacant(first_use) = self.uses.entry(call.place.start()) {
            first_use.insert(name);
            self.sites.push(SourceSite::new(call.place, Syntax::Name));
        }
        let arguments = if definition.parameters.is_some() { self.arguments(call)? } else { Vec::new() };
        let parameters = definition.parameters.as_deref().unwrap_or_default();
        let start = self.pending.len();
        let at_call =
            |token: &Token<'a>| (Token { place: call.place, starts_line: false, ..*token }, depth + 1);
        for token in &definition.body {
            match parameters.iter().position(|parameter| token.is(parameter.0)) {
                None => self.pending.push(at_call(token)),
                Some(index) => match arguments.get(index).filter(|argument| !argument.is_empty()) {
                    Some(argument) => self.pending.extend(argument),
                    None => self.pending.extend(parameters[index].1.iter().map(at_call)),
                },
            }
            if self.pending.len() > limits::TOKENS {
                break;
            }
        }
        self.tokens_read += self.pending.len() - start + definition.body.len() * parameters.len() / 16;
        self.pending[start..].reverse();
        Ok(())
    }

    /// What lies between the brackets that come next, cut at the commas.
    fn arguments(&mut self, call: Token) -> Result<Vec<Vec<(Token<'a>, usize)>>, Message> {
        let (mut arguments, mut argument, mut depth) = (Vec::new(), Vec::new(), 0);
        let has_brackets = self.pending.pop_if(|(token, _)| token.is("(")).is_some();
        while let Some((token, expansions)) = self.pending.pop_if(|_| has_brackets) {
            if depth == 0 && (token.is(",") || token.is(")")) {
                arguments.push(std::mem::take(&mut argument));
                if token.is(")") {
                    return Ok(arguments);
                }
                continue;
            }
            depth += i32::from(["(", "[", "{", "'{"].iter().any(|it| token.is(it)));
            depth -= i32::from([")", "]", "}"].iter().any(|it| token.is(it)));
            argument.push((token, expansions));
        }
        Err(message!(MacroNeedsArguments, name = call.text).at(call.place))
    }
}
