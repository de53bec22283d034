use lcdlab_messages::message;
use lcdlab_source::Syntax;

use super::instances::GATES;
use super::{Parsed, Parser};
use crate::verilog::syntax::{Class, GenerateFor, Group, Item, Module, Name};
use crate::verilog::token::{Kind, Token};

const PROCEDURAL: &[&str] = &["=", "<=", "["];

impl<'a> Parser<'_, 'a> {
    pub(super) fn unit(&mut self) -> Parsed<Module<'a>> {
        let (opener, mut module) = (self.peek(), Module::default());
        match opener.text {
            "module" | "macromodule" | "package" | "interface" | "primitive" => {
                self.refuse_unsupported()?;
                self.position += 1;
                self.header(&mut module)?;
                self.items_until(
                    if opener.is("package") { "endpackage" } else { "endmodule" },
                    opener,
                    &mut module.body.items,
                )?;
                self.label()?;
            }
            _ => {
                while self.peek().kind != Kind::End {
                    let is_shared = self.is_at_declaration()
                        || ["import", "function", "task", "timeunit", "timeprecision", ";"]
                            .contains(&self.word());
                    if !is_shared {
                        self.refuse_unsupported()?;
                        return Err(
                            self.blaming(self.peek(), self.expected(message!(Symbol, text = "module")))
                        );
                    }
                    self.item(&mut module.body.items)?;
                }
            }
        }
        module.notices = std::mem::take(&mut self.notices);
        module.sites = std::mem::take(&mut self.sites);
        Ok(module)
    }

    fn refuse_unsupported(&self) -> Parsed<()> {
        let error = match self.word() {
            _ if self.ahead(1).kind != Kind::Word => return Ok(()),
            "interface" | "modport" => message!(Interfaces),
            "class" => message!(Classes),
            "program" => message!(Programs),
            "primitive" => message!(UserDefinedPrimitives),
            "event" => message!(NamedEvents),
            "tran" | "nmos" | "pmos" | "cmos" => message!(SwitchPrimitives),
            _ => return Ok(()),
        };
        Err(error.at(self.peek().place))
    }

    fn header(&mut self, module: &mut Module<'a>) -> Parsed<()> {
        self.eat("automatic");
        self.name()?;
        while self.word() == "import" {
            self.item(&mut module.body.items)?;
        }
        if self.eat("#") {
            let parameters = self.declarations_in_brackets(Class::Parameter { is_local: false })?;
            module.body.items.extend(parameters.into_iter().map(Item::Declare));
        }
        if self.word() == "(" {
            for port in self.declarations_in_brackets(Class::Signal(None, None))? {
                module.ports.push(port.name);
                if port.class != Class::Signal(None, None) {
                    module.body.items.push(Item::Declare(port));
                }
            }
        }
        self.expect(";")
    }

    fn items_until(&mut self, closer: &str, opener: Token, items: &mut Vec<Item<'a>>) -> Parsed<()> {
        loop {
            if self.word() == "end" && closer != "end" {
                return Err(message!(EndWithoutBegin).at(self.peek().place));
            } else if self.closes(closer, opener)? {
                return Ok(());
            }
            self.nested(|parser| parser.item(items))?;
        }
    }

    fn item(&mut self, items: &mut Vec<Item<'a>>) -> Parsed<()> {
        self.refuse_unsupported()?;
        let first = self.peek();
        match self.word() {
            ";" => self.position += 1,
            "generate" => {
                self.position += 1;
                self.items_until("endgenerate", first, items)?;
            }
            "import" => {
                self.position += 1;
                items.extend(self.list(Self::import)?);
                self.expect(";")?;
            }
            keyword @ ("assign" | "defparam") => {
                self.position += 1;
                self.strength();
                self.delay()?;
                let item = if keyword == "assign" { Item::Assign } else { Item::Defparam };
                items.extend(self.list(Self::assignment)?.into_iter().map(item));
                self.expect(";")?;
                self.add_site(self.since(first.place), Syntax::Statement);
            }
            "specify" => self.skip_to("endspecify", message!(SpecifyIgnored))?,
            "timeunit" | "timeprecision" => self.skip_to(";", message!(TimeUnitsIgnored))?,
            "assert" | "assume" | "cover" if self.ahead(1).is("property") => self.assertion()?,
            "property" if self.is_system_verilog => {
                self.skip_to("endproperty", message!(AssertionsIgnored))?
            }
            _ if Self::is_name(first) && self.ahead(1).is(":") && self.ahead(3).is("property") => {
                self.position += 2
            }
            _ if let Some(item) = self.process_or_generate()? => items.push(item),
            word if GATES.contains(&word) || self.is_at_instance() && !self.is_at_type_keyword() => {
                items.extend(self.instances()?.into_iter().map(Item::Instance));
            }
            _ if self.is_at_declaration() => {
                items.extend(self.declarations()?.into_iter().map(Item::Declare))
            }
            _ => {
                let mut error = self.expected(message!(AModuleItem));
                if Self::is_name(first) && PROCEDURAL.contains(&self.ahead(1).text) {
                    error = error.with_help(message!(AssignmentOutsideProcess));
                }
                return Err(self.blaming(first, error));
            }
        }
        Ok(())
    }

    fn process_or_generate(&mut self) -> Parsed<Option<Item<'a>>> {
        Ok(Some(match self.word() {
            "always" | "always_ff" | "always_comb" | "always_latch" => {
                Item::Always(self.next().text, self.statement()?)
            }
            "initial" => {
                self.position += 1;
                Item::Initial(self.statement()?)
            }
            _ if self.peek().kind == Kind::System => Item::Initial(self.statement()?),
            "function" | "task" => Item::Routine(self.routine()?),
            "begin" => Item::Block(self.group()?),
            "if" => {
                let (arms, otherwise) = self.chain(Self::group)?;
                Item::If(arms, otherwise)
            }
            "case" => Item::Case(self.case(Self::group)?),
            "for" => Item::For(Box::new(self.generate_for()?)),
            _ => return Ok(None),
        }))
    }

    fn import(&mut self) -> Parsed<Item<'a>> {
        let package = self.name()?;
        self.expect("::")?;
        let text = if self.eat("*") { "*" } else { self.name()?.text };
        Ok(Item::Import(Name { package: Some(package.text), text, ..package }))
    }

    fn group(&mut self) -> Parsed<Group<'a>> {
        let (opener, mut group) = (self.peek(), Group::default());
        if self.eat("begin") {
            group.label = self.label()?;
            self.items_until("end", opener, &mut group.items)?;
            self.label()?;
        } else {
            self.nested(|parser| parser.item(&mut group.items))?;
        }
        Ok(group)
    }

    fn generate_for(&mut self) -> Parsed<GenerateFor<'a>> {
        self.expect("for")?;
        self.expect("(")?;
        self.eat("genvar");
        let start = self.assignment()?;
        self.expect(";")?;
        let condition = self.tested()?;
        self.expect(";")?;
        let step = self.assignment()?;
        self.expect(")")?;
        Ok(GenerateFor { start, condition, step, body: self.group()? })
    }
}
