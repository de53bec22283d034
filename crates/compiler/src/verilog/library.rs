//! The modules and packages of all the files. Each is parsed only when it is used, so a test bench or
//! an abandoned draft in the same folder does no harm.

use std::collections::BTreeSet;

use lcdlab_messages::{Message, message};
use lcdlab_source::{Place, SourceFile, SourceKind, SourceRange, SourceSite};
use rustc_hash::FxHashMap;

use super::preprocessor::Preprocessor;
use super::syntax::{Module, Name};
use super::token::{Kind, Token};
use super::{parser, primitives};
use crate::namesakes::Sources;
use crate::vhdl::is_vhdl;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UnitKind {
    Module,
    Package,
    /// Whatever a file has outside its modules and packages.
    Loose,
}

pub struct Unit<'a> {
    /// Its position in the library.
    pub index: usize,
    pub kind: UnitKind,
    pub name: &'a str,
    pub place: SourceRange,
    /// The file that was compiled, which may have included the one with the text.
    pub file: usize,
    pub allows_implicit_nets: bool,
    pub is_primitive: bool,
    pub(super) tokens: Vec<Token<'a>>,
}

pub struct Library<'a> {
    pub sources: Sources<'a>,
    pub units: Vec<Unit<'a>>,
    by_name: FxHashMap<&'a str, Vec<usize>>,
    errors: Vec<Message>,
    macro_uses: FxHashMap<Place, &'a str>,
    pub macro_sites: Vec<SourceSite>,
    init_files: BTreeSet<Place>,
}

impl<'a> Library<'a> {
    pub fn read(sources: Sources<'a>) -> Result<Self, Message> {
        let files = sources.files;
        let is_source = |file: &SourceFile| {
            let is_data = !file.kind().is_hdl() && file.kind() != SourceKind::Unknown;
            (!is_data || file.text.contains("endmodule")) && !is_vhdl(file)
        };
        let positions: Vec<usize> = (0..files.len()).filter(|&index| is_source(&files[index])).collect();
        let mut preprocessor = Preprocessor::new(sources);
        let outputs = preprocessor.run(&positions)?;
        let mut primitives = Vec::new();
        for text in primitives::needed_by(files) {
            primitives.extend(preprocessor.file(text, files.len())?);
        }

        let mut library = Self {
            sources,
            units: Vec::new(),
            by_name: FxHashMap::default(),
            errors: preprocessor.errors,
            macro_uses: preprocessor.uses,
            macro_sites: preprocessor.sites,
            init_files: preprocessor.init_files,
        };
        for (file, tokens) in positions.into_iter().zip(outputs) {
            library.add_file(file, tokens, preprocessor.included.contains(&file));
        }
        library.add_file(files.len(), primitives, false);
        Ok(library)
    }

    fn add_file(&mut self, file: usize, tokens: Vec<Token<'a>>, is_included: bool) {
        let (mut loose, mut open, mut allows_implicit_nets) = (Vec::new(), Vec::<Token>::new(), true);
        let mut tokens = tokens.into_iter().peekable();
        while let Some(token) = tokens.next() {
            let is_named = tokens.peek().is_some_and(|next| matches!(next.kind, Kind::Word | Kind::Escaped));
            let opens = token.is("module") || token.is("macromodule");
            let opens_outside =
                is_named && ["package", "interface", "primitive"].iter().any(|it| token.is(it));
            if token.kind == Kind::Directive {
                allows_implicit_nets = token.text != "none" || !open.is_empty() && allows_implicit_nets;
                continue;
            } else if opens && !open.is_empty() {
                self.add_unit(file, std::mem::take(&mut open), allows_implicit_nets);
            } else if open.is_empty() && !opens && !opens_outside {
                loose.push(token);
                continue;
            }
            open.push(token);
            if ["endmodule", "endpackage", "endinterface", "endprimitive"].iter().any(|it| token.is(it)) {
                if tokens.next_if(|it| it.is(":")).is_some() {
                    tokens.next();
                }
                self.add_unit(file, std::mem::take(&mut open), allows_implicit_nets);
            }
        }
        self.add_unit(file, open, allows_implicit_nets);
        if !is_included {
            self.add_unit(file, loose, allows_implicit_nets);
        }
    }

    fn add_unit(&mut self, file: usize, tokens: Vec<Token<'a>>, allows_implicit_nets: bool) {
        let Some(first) = tokens.first() else { return };
        let kind = match first.text {
            "module" | "macromodule" | "interface" | "primitive" => UnitKind::Module,
            "package" => UnitKind::Package,
            _ => UnitKind::Loose,
        };
        let named =
            tokens.iter().skip(1).find(|token| !token.is("automatic")).filter(|_| kind != UnitKind::Loose);
        let (name, place) =
            named.map_or(("", first.place), |it| (it.text.trim_start_matches('\\'), it.place));
        let same_name = self.by_name.entry(name).or_default();
        // A file that is both given and included is met twice.
        if kind == UnitKind::Loose || same_name.iter().take(64).all(|&other| self.units[other].place != place)
        {
            same_name.push(self.units.len());
            let is_primitive = file == self.sources.files.len();
            self.units.push(Unit {
                index: self.units.len(),
                kind,
                name,
                place,
                file,
                allows_implicit_nets,
                is_primitive,
                tokens,
            });
        }
    }

    /// The user's own. Of several with one name, the one that suits the file that asks, but not the black box that Quartus adds.
    pub fn find(&self, kind: UnitKind, name: &str, asker: u32) -> Option<&Unit<'a>> {
        let named = self.by_name.get(name)?.iter().take(64).map(|&index| &self.units[index]);
        let rank = |unit: &&Unit| (!unit.is_empty(), self.sources.preference(name, unit.place.file, asker));
        named.filter(|unit| unit.kind == kind && !unit.is_primitive).rev().max_by_key(rank)
    }

    /// A maker's primitive, in any letter case, for an instance that connects `ports`. Those by position have no name.
    pub fn primitive(&self, name: &str, ports: &[&str]) -> Option<&Unit<'a>> {
        let mut primitives = self.units.iter().rev().take_while(|unit| unit.is_primitive);
        let unit = primitives.find(|unit| unit.name.eq_ignore_ascii_case(name))?;
        let own = unit.port_names();
        let fits = |port: &&str| match *port {
            "" => ports.len() == own.len(),
            name => own.iter().any(|known| known.eq_ignore_ascii_case(name)),
        };
        (!primitives::has_a_common_name(unit.name) || ports.iter().all(fits)).then_some(unit)
    }

    /// Says so if another file has a different module of the same name.
    pub fn rival_of(&self, unit: &Unit) -> Option<Message> {
        let namesakes = self.by_name.get(unit.name)?.iter().take(64).map(|&index| &self.units[index]);
        let differs =
            |other: &&Unit| !other.tokens.iter().map(|it| it.text).eq(unit.tokens.iter().map(|it| it.text));
        let rival = namesakes
            .filter(|other| other.index != unit.index && !other.is_primitive && !other.is_empty())
            .find(differs)?;
        let file = &self.sources.files.get(rival.place.file as usize)?.name;
        Some(message!(DuplicateModule, name = unit.name, file = &**file).at(unit.place))
    }

    /// Whether a declaration at `place` has Quartus's attribute for filling a memory from a file.
    pub fn has_init_file(&self, place: SourceRange) -> bool {
        let start = place.start();
        let line_before = Place { line: start.line.saturating_sub(1), column: 0, ..start };
        let near = line_before..Place { column: u32::MAX, ..start };
        self.init_files.range(near).next().is_some()
    }

    /// What a file has outside its modules.
    pub fn loose_in(&self, file: usize) -> Option<&Unit<'a>> {
        self.by_name.get("")?.iter().map(|&index| &self.units[index]).find(|unit| unit.file == file)
    }

    /// Whether a name is written more than once in its file.
    pub fn is_repeated(&self, name: &Name) -> bool {
        let of_its_file = self.units.iter().filter(|unit| unit.place.file == name.place.file);
        of_its_file.flat_map(|unit| &unit.tokens).filter(|token| token.text == name.text).nth(1).is_some()
    }

    /// The name of the macro that is used at `place`.
    pub fn macro_at(&self, place: SourceRange) -> Option<&'a str> {
        self.macro_uses.get(&place.start()).copied()
    }

    pub fn names_of(&self, kind: UnitKind) -> impl Iterator<Item = &'a str> {
        self.units.iter().filter(move |unit| unit.kind == kind && !unit.is_primitive).map(|unit| unit.name)
    }

    pub fn parse(&self, unit: &Unit<'a>) -> Result<Module<'a>, Message> {
        parser::module(&unit.tokens, &self.errors)
    }

    /// For when no module has outputs: the first error in the files, or else just that.
    pub fn why_no_top(&self) -> Option<Message> {
        let own = || self.units.iter().filter(|unit| !unit.is_primitive);
        own().find_map(|unit| self.parse(unit).err()).or_else(|| {
            let unit = own().find(|unit| unit.kind == UnitKind::Module)?;
            let error = message!(NoOutputs, name = unit.name).at(unit.place);
            Some(error.with_help(message!(NoTestBenchNeeded)))
        })
    }
}
