use lcdlab_source::{Size, Syntax};
use vhdl_lang::ast::token_range::WithTokenSpan;
use vhdl_lang::ast::{
    ArrayIndex, ConditionalExpression, Declaration, Direction, DiscreteRange, Ident, InterfaceDeclaration,
    InterfaceList, ModeIndication, ObjectClass, Range, SubprogramSpecification, SubtypeConstraint,
    SubtypeIndication, TypeDefinition, WithDecl,
};

use super::Collector;

impl Collector<'_> {
    pub(super) fn declarations(&mut self, declarations: &[WithTokenSpan<Declaration>]) {
        for declaration in declarations {
            match &declaration.item {
                Declaration::Object(it) => {
                    self.objects(it.class, &it.idents, &it.subtype_indication, it.expression.as_ref());
                }
                Declaration::Type(it) => self.type_definition(&it.def),
                Declaration::Component(it) => {
                    self.interface(it.generic_list.as_ref());
                    self.interface(it.port_list.as_ref());
                }
                Declaration::Alias(it) => self.name(&it.name.item, it.name.span),
                Declaration::SubprogramBody(it) => {
                    self.interface(match &it.specification {
                        SubprogramSpecification::Function(function) => function.parameter_list.as_ref(),
                        SubprogramSpecification::Procedure(procedure) => procedure.parameter_list.as_ref(),
                    });
                    self.declarations(&it.declarations);
                    self.sequential(&it.statements);
                }
                _ => {}
            }
        }
    }

    pub(super) fn interface(&mut self, list: Option<&InterfaceList>) {
        for item in list.iter().flat_map(|list| &list.items) {
            if let InterfaceDeclaration::Object(object) = item
                && let ModeIndication::Simple(it) = &object.mode
            {
                self.objects(it.class, &object.idents, &it.subtype_indication, it.expression.as_ref());
            }
        }
    }

    fn objects(
        &mut self,
        class: ObjectClass,
        names: &[WithDecl<Ident>],
        subtype: &SubtypeIndication,
        value: Option<&WithTokenSpan<ConditionalExpression>>,
    ) {
        let syntax = match (class, value) {
            (ObjectClass::Constant, Some(value)) => Syntax::Constant { value: self.unit.range(value.span) },
            (ObjectClass::Constant, None) => Syntax::Name,
            _ => Syntax::Signal { size: self.size_of(subtype) },
        };
        for name in names {
            self.add(name.tree.token, syntax);
        }
        self.subtype(subtype);
        if let Some(value) = value {
            self.value(&value.item, value.span);
        }
    }

    fn size_of(&self, subtype: &SubtypeIndication) -> Option<Size> {
        match &subtype.constraint.as_ref()?.item {
            SubtypeConstraint::Range(Range::Range(values)) if values.direction == Direction::Ascending => {
                Some(Size::Values { largest: self.unit.range(values.right_expr.span) })
            }
            SubtypeConstraint::Array(ranges, None) => match &ranges.first()?.item {
                DiscreteRange::Range(Range::Range(bits)) if bits.direction == Direction::Descending => {
                    let left = self.unit.range(bits.left_expr.span);
                    Some(Size::Bits { left, right: self.unit.range(bits.right_expr.span) })
                }
                _ => None,
            },
            _ => None,
        }
    }

    fn type_definition(&mut self, definition: &TypeDefinition) {
        match definition {
            TypeDefinition::Enumeration(literals) => {
                for literal in literals {
                    self.add(literal.tree.token, Syntax::Name);
                }
            }
            TypeDefinition::Numeric(range) => self.bounds(range),
            TypeDefinition::Array(indices, _, element) => {
                for index in indices {
                    if let ArrayIndex::Discrete(range) = index {
                        self.discrete_bounds(&range.item);
                    }
                }
                self.subtype(element);
            }
            TypeDefinition::Record(fields) => {
                for field in fields {
                    self.objects(ObjectClass::Signal, &field.idents, &field.subtype, None);
                }
            }
            TypeDefinition::Subtype(subtype) => self.subtype(subtype),
            _ => {}
        }
    }

    fn subtype(&mut self, subtype: &SubtypeIndication) {
        self.name(&subtype.type_mark.item, subtype.type_mark.span);
        let mut next = subtype.constraint.as_ref();
        while let Some(constraint) = next.take() {
            match &constraint.item {
                SubtypeConstraint::Range(range) => self.bounds(range),
                SubtypeConstraint::Array(ranges, of_elements) => {
                    for range in ranges {
                        self.discrete_bounds(&range.item);
                    }
                    next = of_elements.as_deref();
                }
                SubtypeConstraint::Record(_) => {}
            }
        }
    }
}
