//! The design units of all the files. A file with a syntax error only matters if one of its units is used.

use std::collections::BTreeSet;
use std::path::Path;

use lcdlab_lexers::vhdl::{Kind, Piece, scan};
use lcdlab_messages::{Message, message};
use lcdlab_source::{Place, SourceRange};
use vhdl_lang::ast::{AnyDesignUnit, AnyPrimaryUnit, AnySecondaryUnit};
use vhdl_lang::{Position, Source, SrcPos, Token, TokenAccess, TokenId, TokenSpan, VHDLParser, VHDLStandard};

use super::highlight::is_vhdl;
use super::{screening, syntax_errors};
use crate::files::nearness;
use crate::linking::{BenchSigns, Candidate};
use crate::namesakes::Sources;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UnitKind {
    Entity,
    Architecture,
    Package,
    PackageBody,
}

pub struct Unit {
    pub file: u32,
    pub tree: AnyDesignUnit,
    tokens: Vec<Token>,
}

/// A unit as the scanner sees it, which works even if its file does not parse.
pub struct Outline {
    kind: UnitKind,
    /// For an architecture, its entity's.
    pub name: String,
    place: SourceRange,
    words: Vec<String>,
    uses: BTreeSet<String>,
    /// Whether it waits for a time or for ever, or makes a clock with `after`.
    controls_time: bool,
    /// Its position among the units, or its file's error.
    parsed: Result<usize, Message>,
}

pub struct Library<'a> {
    sources: Sources<'a>,
    pub outlines: Vec<Outline>,
    units: Vec<Unit>,
    first_error: Option<Message>,
}

impl Unit {
    pub fn place(&self, token: TokenId) -> SourceRange {
        self.tokens.get_token(token).map_or(SourceRange::default(), |token| place_of(&token.pos, self.file))
    }

    pub fn range(&self, span: TokenSpan) -> SourceRange {
        self.place(span.start_token).to(self.place(span.end_token))
    }

    fn identity(&self) -> Option<(UnitKind, String)> {
        Some(match &self.tree {
            AnyDesignUnit::Primary(AnyPrimaryUnit::Entity(it)) => {
                (UnitKind::Entity, it.ident.tree.item.name_utf8())
            }
            AnyDesignUnit::Primary(AnyPrimaryUnit::Package(it)) => {
                (UnitKind::Package, it.ident.tree.item.name_utf8())
            }
            AnyDesignUnit::Secondary(AnySecondaryUnit::Architecture(it)) => {
                (UnitKind::Architecture, it.entity_name.item.item.name_utf8())
            }
            AnyDesignUnit::Secondary(AnySecondaryUnit::PackageBody(it)) => {
                (UnitKind::PackageBody, it.ident.tree.item.name_utf8())
            }
            AnyDesignUnit::Primary(_) => return None,
        })
    }
}

impl Outline {
    fn has_any(&self, wanted: &[&str]) -> bool {
        self.words.iter().any(|word| wanted.iter().any(|it| word.eq_ignore_ascii_case(it)))
    }

    fn is_a_test_bench(&self, has_inputs: bool) -> bool {
        let signs = BenchSigns {
            has_a_script: self.has_any(&["wait"]),
            controls_time: self.controls_time,
            has_inputs,
        };
        signs.are_enough(&self.name)
    }
}

fn controls_time(pieces: &[Piece]) -> bool {
    pieces.windows(2).any(|pair| pair[0].is("wait") && pair[1].is_any(&["for", ";"]))
        || pieces.windows(3).any(|run| run[0].is("not") && run[2].is("after"))
}

fn place_of(position: &SrcPos, file: u32) -> SourceRange {
    let place = |at: Position| Place { file, line: at.line + 1, column: at.character + 1 };
    SourceRange::new(place(position.start()), place(position.end()))
}

impl<'a> Library<'a> {
    pub fn read(sources: Sources<'a>) -> Self {
        let mut library = Self { sources, outlines: Vec::new(), units: Vec::new(), first_error: None };
        let parsers = [VHDLStandard::VHDL2008, VHDLStandard::VHDL1993].map(VHDLParser::new);
        for (index, file) in (0..).zip(sources.files).filter(|(_, file)| is_vhdl(file)) {
            let text = screening::synthesised(&file.text);
            let pieces: Vec<Piece> = scan(&text, index).filter(|piece| piece.kind != Kind::Comment).collect();
            let first = library.units.len();
            let parsed =
                screening::check_depth(&pieces).and_then(|()| parse(&parsers, &text, index, &pieces));
            let parsed = parsed.map_err(|error| syntax_errors::with_typographic_cause(error, &file.text));
            let error = parsed.map(|units| library.units.extend(units)).err();
            library.add_outlines(&pieces, first, error.as_ref());
            library.first_error = library.first_error.or(error);
        }
        library
    }

    fn add_outlines(&mut self, pieces: &[Piece], mut next_unit: usize, error: Option<&Message>) {
        let heading = |at: usize| match &pieces[at..] {
            [first, name, is, ..] if first.is("entity") && is.is("is") => Some((UnitKind::Entity, *name)),
            [first, name, is, ..] if first.is("package") && is.is("is") => Some((UnitKind::Package, *name)),
            [first, body, name, is, ..] if first.is("package") && body.is("body") && is.is("is") => {
                Some((UnitKind::PackageBody, *name))
            }
            [first, _, of, name, ..] if first.is("architecture") && of.is("of") => {
                Some((UnitKind::Architecture, *name))
            }
            _ => None,
        };
        let starts: Vec<_> = (0..pieces.len()).filter_map(|at| Some((at, heading(at)?))).take(4000).collect();
        for (index, &(start, (kind, name))) in starts.iter().enumerate() {
            let is_it = |unit: &Unit| unit.identity().is_some_and(|it| it.0 == kind && name.is(&it.1));
            let parsed = match (error, self.units[next_unit..].iter().position(is_it)) {
                (Some(error), _) => Err(error.clone()),
                (None, Some(offset)) => Ok(next_unit + offset),
                (None, None) => continue,
            };
            next_unit = parsed.as_ref().map_or(next_unit, |found| found + 1);
            let own = &pieces[start..starts.get(index + 1).map_or(pieces.len(), |next| next.0)];
            let words: BTreeSet<&str> =
                own.iter().filter(|piece| piece.kind == Kind::Word).map(|piece| piece.text).collect();
            let words = words.into_iter().take(2000).map(String::from).collect();
            self.outlines.push(Outline {
                kind,
                name: name.text.into(),
                place: SourceRange::of_text(name.place, name.text),
                words,
                uses: instantiated(own),
                controls_time: controls_time(own),
                parsed,
            });
        }
    }

    fn named(&self, kind: UnitKind, name: &str) -> impl DoubleEndedIterator<Item = &Outline> {
        self.outlines
            .iter()
            .filter(move |outline| outline.kind == kind && outline.name.eq_ignore_ascii_case(name))
    }

    pub fn has_entity(&self, name: &str) -> bool {
        self.named(UnitKind::Entity, name).next().is_some()
    }

    /// Those of a kind with a name, the best last: the one that suits the file that asks, and of equals the latest.
    pub fn find(&self, kind: UnitKind, name: &str, asker: u32) -> Vec<Result<&Unit, Message>> {
        let mut all: Vec<&Outline> = self.named(kind, name).collect();
        all.sort_by_cached_key(|it| self.sources.preference(name, it.place.file, asker));
        all.into_iter().map(|outline| outline.parsed.clone().map(|index| &self.units[index])).collect()
    }

    /// Says so if another file has a different entity of this one's name.
    pub fn rival_of(&self, name: &str, place: SourceRange) -> Option<Message> {
        let text = |file: u32| self.sources.files.get(file as usize).map(|file| &file.text);
        let rival =
            self.named(UnitKind::Entity, name).take(8).find(|it| text(it.place.file) != text(place.file))?;
        let file = &self.sources.files.get(rival.place.file as usize)?.name;
        Some(message!(DuplicateModule, name, file = &**file).at(place))
    }

    pub fn entities(&self) -> impl Iterator<Item = Candidate> {
        let entities = self
            .outlines
            .iter()
            .filter(|it| it.kind == UnitKind::Entity && it.has_any(&["out", "inout", "buffer"]));
        let candidate = |entity: &Outline| {
            let body = self
                .named(UnitKind::Architecture, &entity.name)
                .max_by_key(|it| nearness(self.sources.files, it.place.file, entity.place.file));
            let words: Vec<String> =
                entity.words.iter().chain(body.iter().flat_map(|body| &body.words)).cloned().collect();
            let (name, place, port_names) = (entity.name.clone(), entity.place, entity.words.clone());
            let uses = body.map(|body| body.uses.clone()).unwrap_or_default();
            let is_test_bench = body.is_some_and(|body| body.is_a_test_bench(entity.has_any(&["in"])));
            Candidate { name, place, port_names, uses, is_empty: body.is_none(), is_test_bench, words }
        };
        entities.map(candidate)
    }

    /// The error in a design that uses `name` and has lost its entity or its architecture to a slip.
    pub fn error_in_a_user_of(&self, name: &str) -> Option<Message> {
        let mut users =
            self.outlines.iter().filter(|it| it.uses.contains(name) && !it.is_a_test_bench(false));
        users.find_map(|user| match (user.kind, &user.parsed) {
            (UnitKind::Architecture, _) if self.has_entity(&user.name) => None,
            (_, Err(error)) => Some(error.clone()),
            (_, Ok(_)) => Some(message!(ModuleMissing, name = &user.name).at(user.place)),
        })
    }

    pub fn why_no_top(&self) -> Option<Message> {
        self.first_error.clone().or_else(|| {
            let entity = self.outlines.iter().find(|outline| outline.kind == UnitKind::Entity)?;
            let error = message!(NoOutputs, name = &entity.name).at(entity.place);
            Some(error.with_help(message!(NoTestBenchNeeded)))
        })
    }
}

/// The names before a port map or a generic map, in lower case.
fn instantiated(pieces: &[Piece]) -> BTreeSet<String> {
    let name = |end: usize| match &pieces[..=end] {
        [.., name, open, _, close, _, map]
            if map.is("map") && open.is("(") && close.is(")") && name.is_name() =>
        {
            Some(name)
        }
        [.., name, _, map] if map.is("map") => Some(name),
        _ => None,
    };
    (0..pieces.len()).filter_map(name).map(|name| name.text.to_lowercase()).collect()
}

/// VHDL-93 may use the keywords of VHDL-2008 as names, so both are tried. Later errors mostly follow from the first.
fn parse(parsers: &[VHDLParser], text: &str, file: u32, pieces: &[Piece]) -> Result<Vec<Unit>, Message> {
    let source = Source::inline(Path::new(&file.to_string()), text);
    let mut furthest: Option<Message> = None;
    for parser in parsers {
        let mut diagnostics: Vec<vhdl_lang::Diagnostic> = Vec::new();
        let parsed = parser.parse_design_source(&source, &mut diagnostics);
        match diagnostics.into_iter().min_by_key(|diagnostic| diagnostic.pos.start()) {
            Some(first) => {
                let error = syntax_errors::explained(place_of(&first.pos, file), &first.message, pieces);
                if furthest.as_ref().is_none_or(|known| error.range > known.range) {
                    furthest = Some(error);
                }
            }
            None => {
                return Ok(parsed
                    .design_units
                    .into_iter()
                    .map(|(tokens, tree)| Unit { file, tree, tokens })
                    .collect());
            }
        }
    }
    furthest.map_or(Ok(Vec::new()), Err)
}
