//! Enters declarations in their scope, and works out what each stands for.

use std::rc::Rc;

use lcdlab_circuit::NamedConstant;
use lcdlab_engine::Bits;
use lcdlab_messages::message;

use super::shapes::{Axis, Shape, Type};
use super::symbols::{Signal, Symbol};
use super::terms::Kind;
use super::{Elaborator, Outcome, fail};
use crate::elaborate::{Direction, NetKind};
use crate::verilog::syntax::{
    Assignment, Base, Class, DataType, Declaration, Expression, Form, Item, Name, Selector,
};

impl<'a> Elaborator<'a> {
    pub fn declare_items(&mut self, items: &'a [Item<'a>]) -> Outcome<()> {
        let scope = self.scope;
        for item in items {
            self.draft.logic.effort += 1;
            match item {
                Item::Declare(declaration) => self.declare(declaration)?,
                Item::Import(name) => self[scope].imports.push(*name),
                Item::Routine(routine) => self.define(routine.name.text, Symbol::Routine(routine, scope)),
                Item::Defparam(assignment) => {
                    let path = dotted(&assignment.target)?;
                    self[scope].defparams.push((path, (&assignment.value, scope)));
                }
                _ => {}
            }
        }
        Ok(())
    }

    pub fn declare(&mut self, declaration: &'a Declaration<'a>) -> Outcome<()> {
        let Name { text, place, .. } = declaration.name;
        let symbol = match self[self.scope].symbols.get(text) {
            None => Symbol::Declared(declaration, None),
            Some(&Symbol::Declared(first, None)) if completes(first, declaration) => {
                Symbol::Declared(first, Some(declaration))
            }
            Some(&Symbol::Declared(first, None)) if completes(declaration, first) => {
                Symbol::Declared(declaration, Some(first))
            }
            // Files that are never used together may well declare the same thing outside their modules.
            Some(_) if self[self.scope].parent.is_none() => return Ok(()),
            Some(Symbol::Declared(first, _)) if repeats(first, declaration) => {
                let message = message!(DeclaredTwice, name = text);
                self.draft.notice(message.at(place));
                return Ok(());
            }
            Some(Symbol::Declared(first, _)) => {
                return fail(place, message!(AlreadyDeclaredAt, name = text, first = first.name.place));
            }
            Some(_) => return fail(place, message!(AlreadyDeclared, name = text)),
        };
        self.define(text, symbol);
        self.declare_enumerators(&declaration.data_type);
        Ok(())
    }

    fn declare_enumerators(&mut self, data_type: &'a DataType<'a>) {
        match &data_type.base {
            Base::Enum(_, members) if !self[self.scope].symbols.contains_key(members[0].0.text) => {
                for (position, (name, _)) in members.iter().enumerate() {
                    self.define(name.text, Symbol::Enumerator(data_type, position));
                }
            }
            Base::Struct(members) => {
                for same_type in members.chunk_by(|a, b| Rc::ptr_eq(&a.data_type, &b.data_type)) {
                    self.declare_enumerators(&same_type[0].data_type);
                }
            }
            _ => {}
        }
    }

    pub fn work_out(&mut self, pending: Symbol<'a>) -> Outcome<Symbol<'a>> {
        match pending {
            Symbol::Declared(declaration, second) => match declaration.class {
                Class::Parameter { .. } => self.parameter(declaration),
                // A `string` that is given its text where it is declared is as good as a constant.
                Class::Signal(None, _)
                    if matches!(declaration.data_type.base, Base::Keyword("string"))
                        && declaration.value.is_some() =>
                {
                    self.parameter(declaration)
                }
                Class::Signal(None, _) if self[self.scope].is_outside_modules => {
                    let signal = self.signal(declaration, second)?;
                    if let Some(value) = &declaration.value {
                        self.start_variable(&signal, declaration.name, value)?;
                    }
                    Ok(Symbol::Signal(signal))
                }
                Class::Genvar => Ok(Symbol::Genvar),
                Class::Typedef => self.type_of(declaration).map(Symbol::Type),
                Class::Supply(level) => {
                    let of_type = self.type_of(declaration)?;
                    let value = if level { Bits::ones(of_type.width) } else { Bits::zeros(of_type.width) };
                    Ok(Symbol::Constant(self.draft.logic.constant(value), of_type))
                }
                Class::Signal(..) => self.signal(declaration, second).map(Symbol::Signal),
            },
            Symbol::Enumerator(data_type @ DataType { base: Base::Enum(base, members), .. }, position) => {
                let of_type = self.declared_type(base, &[], members[position].0.place)?;
                let value = self.enumerators(data_type, position + 1)?.remove(position);
                Ok(Symbol::Constant(self.draft.logic.constant(value), of_type))
            }
            done => Ok(done),
        }
    }

    fn type_of(&mut self, declaration: &'a Declaration<'a>) -> Outcome<Rc<Type>> {
        self.declared_type(&declaration.data_type, &declaration.unpacked, declaration.name.place)
    }

    fn parameter(&mut self, declaration: &'a Declaration<'a>) -> Outcome<Symbol<'a>> {
        let (name, data_type) = (declaration.name, &*declaration.data_type);
        let given = self[self.scope].overrides.get(name.text).copied();
        let Some((value, scope)) = given.or(declaration.value.as_ref().map(|value| (value, self.scope)))
        else {
            return fail(name.place, message!(ParameterWithoutValue, name = name.text));
        };
        let is_string = matches!(data_type.base, Base::Keyword("string"));
        let takes_any_type =
            is_string || matches!(data_type.base, Base::Implicit) && data_type.packed.is_empty();
        let symbol = if takes_any_type && declaration.unpacked.is_empty() {
            self.within(scope, |it| it.untyped_value(value, data_type))?
        } else {
            let of_type = if takes_any_type {
                self.array_of_integers(declaration)?
            } else {
                self.type_of(declaration)?
            };
            self.within(scope, |it| match of_type.shape {
                Shape::Real => it.real(value).map(Symbol::Real),
                _ => Ok(Symbol::Constant(it.assigned(value, &of_type)?, of_type)),
            })?
        };
        if let Symbol::Constant(node, _) = symbol
            && self.draft.logic.value(node).is_none()
            && !self.draft.nets_read_by([node]).is_empty()
        {
            return fail(value.place, message!(ParameterNotConstant, name = name.text));
        }
        if let Symbol::Constant(node, _) = symbol {
            self.draft.record.add_constant(NamedConstant::new(name.place, node));
            if let Some(unknown) = self.within(scope, |it| it.unknown_bits(value))? {
                let (home, width) = (self.scope, self.draft.logic.width(node));
                self[home].unknown_bits.insert(name.text, unknown.field(0, width));
            }
        }
        let number = match symbol {
            Symbol::Real(real) => Some(real),
            Symbol::Constant(node, _) => self.draft.logic.value(node).map(|value| value.low() as f64),
            _ => None,
        };
        if let Some(number) = number {
            self.draft.add_constant(name.text, number);
        }
        Ok(symbol)
    }

    fn array_of_integers(&mut self, declaration: &'a Declaration<'a>) -> Outcome<Rc<Type>> {
        const INTEGER: &DataType =
            &DataType { base: Base::Keyword("integer"), is_signed: None, packed: Vec::new() };
        if matches!(declaration.data_type.base, Base::Keyword("string")) {
            return fail(declaration.name.place, message!(StringArrays));
        }
        self.declared_type(INTEGER, &declaration.unpacked, declaration.name.place)
    }

    fn untyped_value(&mut self, value: &'a Expression<'a>, data_type: &DataType) -> Outcome<Symbol<'a>> {
        if let Some(named) = self.as_type(value)? {
            return Ok(Symbol::Type(named));
        }
        let term = self.bind(value)?;
        if let Kind::Real(real) = term.kind {
            return Ok(Symbol::Real(real));
        }
        let mut of_type = Type::vector(term.width, data_type.is_signed.unwrap_or(term.is_signed));
        if matches!(data_type.base, Base::Keyword("string")) && term.width.is_multiple_of(8) {
            let axis = Axis { left: 0, right: term.width as i32 / 8 - 1, element: Type::vector(8, false) };
            of_type = Type::array(axis, true, false);
        }
        Ok(Symbol::Constant(self.alone(term)?, of_type))
    }

    /// The type that an expression names, if it is one.
    pub fn as_type(&mut self, expression: &'a Expression<'a>) -> Outcome<Option<Rc<Type>>> {
        Ok(match &expression.form {
            Form::Type(data_type) => Some(self.declared_type(data_type, &[], expression.place)?),
            Form::Name(name) if let Symbol::Type(named) = self.symbol(name)? => Some(named),
            _ => None,
        })
    }

    fn signal(&mut self, first: &'a Declaration<'a>, second: Option<&'a Declaration<'a>>) -> Outcome<Signal> {
        let (last, Name { text, place, .. }) = (second.unwrap_or(first), first.name);
        let has_size = !last.data_type.packed.is_empty() || !last.unpacked.is_empty();
        let mut of_type =
            self.type_of(if has_size || first.data_type.packed.is_empty() { last } else { first })?;
        if [first, last].iter().any(|it| it.data_type.is_signed == Some(true)) && !of_type.is_unpacked() {
            Rc::make_mut(&mut of_type).is_signed = true;
        }
        if matches!(of_type.shape, Shape::Real) {
            return fail(place, message!(RealVariable));
        }
        let (Class::Signal(direction, _), Class::Signal(_, kind)) = (first.class, last.class) else {
            return fail(place, message!(NotASignal, name = text));
        };
        if self[self.scope].is_in_routine {
            return Ok(Signal { direction, ..self.add_signal(first.name, of_type, NetKind::Temporary) });
        }
        let counts = |kind: &NetKind| direction != Some(Direction::Input) || *kind == NetKind::PulledUp;
        let kind = kind.filter(counts).unwrap_or_default();
        let mut signal = Signal { direction, ..self.add_signal(first.name, of_type, kind) };
        if signal.of_type.is_unpacked() && self.library.has_init_file(place) {
            let error = message!(RamInitFile).at(place);
            let fault = self.draft.add_fault(error.with_help(message!(UseReadmemh)));
            self.draft[signal.read].spoilt = Some(fault);
        }
        if direction == Some(Direction::Inout) {
            let name = self.draft[signal.read].name.clone();
            signal.written = self.draft.add_net(name, place, signal.of_type.width, NetKind::Tristate);
        }
        Ok(signal)
    }

    pub fn add_signal(&mut self, name: Name, of_type: Rc<Type>, kind: NetKind) -> Signal {
        let path = self[self.scope].path.as_ref().filter(|_| kind != NetKind::Temporary);
        let path = path.map_or(String::new(), |path| format!("{path}{:.64}", name.text));
        self.draft.logic.effort += (path.len() / 8) as u64 + u64::from(of_type.width / 64);
        let id = self.draft.add_net(path, name.place, of_type.width, kind);
        let net = &mut self.draft[id];
        (net.range, net.is_memory) = (of_type.range(), of_type.is_unpacked());
        if let Shape::Enum(labels) = &of_type.shape {
            net.is_selector = true;
            net.labels = labels.iter().take(1024).cloned().collect();
        }
        Signal { read: id, written: id, of_type, direction: None }
    }

    /// Yosys lets a process use a flag that was never declared. So that a misspelt name stays an error,
    /// it must first be given a one-bit constant, and must not resemble another name.
    pub fn declare_flag(&mut self, assignment: &'a Assignment<'a>) {
        let (Form::Name(name), Form::Number(number)) = (&assignment.target.form, &assignment.value.form)
        else {
            return;
        };
        if number.value.width() != 1
            || !self[self.scope].allows_implicit_nets
            || !matches!(self.home_of(name.text), Ok(None))
        {
            return;
        }
        self.draft.logic.effort += 4096;
        if self.symbol(name).is_err_and(|undeclared| undeclared.help.is_none())
            && self.library.is_repeated(name)
        {
            let notice = message!(ImplicitRegister, name = name.text).at(name.place);
            self.draft.notice(notice.with_help(message!(DeclareItReg)));
            let signal = self.add_signal(*name, Type::vector(1, false), NetKind::Variable);
            self.define(name.text, Symbol::Signal(signal));
        }
    }

    /// A name that is only ever met as a connection, or on the left of `assign`, is a one-bit wire.
    pub fn declare_implicitly(&mut self, expression: &'a Expression<'a>) -> Outcome<()> {
        match &expression.form {
            Form::Concat(None, parts) => parts.iter().try_for_each(|part| self.declare_implicitly(part))?,
            Form::Name(name @ Name { package: None, .. })
                if self[self.scope].allows_implicit_nets && self.home_of(name.text)?.is_none() =>
            {
                let is_heard = self.draft.has_room_for_notices();
                let help = is_heard.then(|| self.symbol(name).err()?.help).flatten();
                let mut notice = message!(ImplicitWire, name = name.text).at(name.place);
                notice.help = help;
                self.draft.notice(notice);
                let signal = self.add_signal(*name, Type::vector(1, false), NetKind::Wire);
                self.define(name.text, Symbol::Signal(signal));
            }
            _ => {}
        }
        Ok(())
    }
}

/// Whether `second` gives its kind to the port that `first` declares.
fn completes(first: &Declaration, second: &Declaration) -> bool {
    matches!((first.class, second.class), (Class::Signal(Some(_), _), Class::Signal(None, _)))
}

/// Whether both declare the same single bit, so that the second adds nothing.
fn repeats(first: &Declaration, second: &Declaration) -> bool {
    let is_plain_bit = |it: &Declaration| {
        let is_bit = matches!(it.data_type.base, Base::Implicit | Base::Keyword("reg" | "logic"));
        is_bit && it.data_type.packed.is_empty() && it.unpacked.is_empty() && it.value.is_none()
    };
    matches!(first.class, Class::Signal(..))
        && first.class == second.class
        && is_plain_bit(first)
        && is_plain_bit(second)
}

fn dotted<'a>(target: &Expression<'a>) -> Outcome<Vec<&'a str>> {
    let member =
        |selector: &Selector<'a>| if let Selector::Member(name) = selector { Some(name.text) } else { None };
    if let Form::Select(first, selectors) = &target.form
        && let Form::Name(first) = first.form
        && let Some(rest) = selectors.iter().map(member).collect::<Option<Vec<_>>>()
    {
        return Ok([vec![first.text], rest].concat());
    }
    fail(target.place, message!(DefparamForm))
}
