//! Turns a generated table into a [`Schema`].
//!
//! A table has a line for each declaration, with its members indented below it. Types follow the types
//! that they are made of, and entities come depth first. The generator compiles this file too and loads
//! each table before it writes it, so a panic here is never the input's doing.

use std::ops::Bound;

use super::definition::{
    Aggregate, Attribute, Base, Bounds, Entity, EntityId, Field, Form, Inverse, InverseForm, Item, ItemId, Leaf, Named,
    Rule, Schema, Shape, Test, Type, TypeId, Width,
};

pub(super) type Words = std::str::SplitAsciiWhitespace<'static>;

pub(crate) fn parse(table: &'static str) -> Schema {
    let lines = || table.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let mut loader = Loader::default();
    loader.name_declarations(lines().filter(|line| !line.starts_with(' ')));
    for line in lines() {
        let mut words = line.split_ascii_whitespace();
        match (word(&mut words), word(&mut words)) {
            (keyword @ ("type" | "enumeration" | "select"), name) => loader.add_type(keyword, name, words),
            ("formerly", former) => loader.add_former_item(former, words),
            ("entity", name) => loader.add_entity(name, words),
            ("attribute", name) => loader.add_attribute(name, words),
            ("inverse", name) => loader.defer_inverse(name, words),
            ("derives", name) => loader.derive(name),
            ("loses", name) => loader.entity().lost_inverses.push(name),
            ("rule", name) => loader.add_rule(name, words),
            (keyword, _) => panic!("unknown keyword {keyword} in a schema table"),
        }
    }
    loader.finish()
}

#[derive(Default)]
struct Loader {
    schema: Schema,
    /// How many members each entity has, inherited ones included.
    ranks: Vec<usize>,
    /// Inverses name attributes of entities that may come later.
    inverses: Vec<(EntityId, usize, &'static str, Words)>,
}

impl Loader {
    fn name_declarations(&mut self, lines: impl Iterator<Item = &'static str>) {
        let (mut entities, mut types) = (0, 0);
        for line in lines {
            let mut words = line.split_ascii_whitespace();
            let named = if word(&mut words) == "entity" {
                entities += 1;
                Named::Entity(EntityId(entities - 1))
            } else {
                types += 1;
                Named::Type(TypeId(types - 1))
            };
            self.schema.names.insert(word(&mut words), named);
        }
    }

    fn add_upper_name(&mut self, name: &'static str) -> &'static str {
        let upper = name.to_ascii_uppercase().leak();
        self.schema.names.insert(upper, self.schema.names[name]);
        upper
    }

    fn add_type(&mut self, keyword: &str, name: &'static str, mut words: Words) {
        let id = TypeId(self.schema.types.len() as u16);
        let own = |leaf| Shape { base: Base::Primitive(leaf), declared_levels: 0, levels: &[], leaf };
        let shape = match keyword {
            "enumeration" => own(Leaf::Enumeration(id)),
            "select" => own(Leaf::Select(id)),
            _ => shape(&self.schema, word(&mut words)),
        };
        let upper_name = self.add_upper_name(name);
        let (mut items, mut entities, mut types, mut has_wrapper) = (Vec::new(), Vec::new(), Vec::new(), false);
        for word in words {
            match (word, keyword) {
                ("wrapped", _) => has_wrapper = true,
                (item, "enumeration") => items.push(self.item(item)),
                (member, _) => match self.schema.names[member] {
                    Named::Entity(id) => entities.push(id),
                    Named::Type(id) => types.push(id),
                },
            }
        }
        let (former_items, rules) = (Vec::new(), Vec::new());
        self.schema.types.push(Type {
            id,
            name,
            upper_name,
            shape,
            has_wrapper,
            items,
            former_items,
            entities,
            types,
            rules,
        });
    }

    fn item(&mut self, upper: &'static str) -> ItemId {
        let Schema { items, item_ids, .. } = &mut self.schema;
        *item_ids.entry(upper).or_insert_with(|| {
            items.push(Item { upper, lower: upper.to_ascii_lowercase().leak() });
            ItemId(items.len() as u16 - 1)
        })
    }

    fn add_former_item(&mut self, former: &'static str, mut words: Words) {
        let item = self.item(word(&mut words));
        self.schema.types.last_mut().expect("an enumeration comes first").former_items.push((former, item));
    }

    fn add_entity(&mut self, name: &'static str, words: Words) {
        let id = EntityId(self.schema.entities.len() as u16);
        let supertype = option(&words, "extends").map(|name| self.entity_id(name));
        let mut ancestor = supertype;
        while let Some(EntityId(index)) = ancestor {
            let entity = &mut self.schema.entities[usize::from(index)];
            entity.last_subtype = id;
            ancestor = entity.supertype;
        }
        self.ranks.push(supertype.map_or(0, |id| self.ranks[usize::from(id.0)]));
        let entity = Entity {
            id,
            name,
            upper_name: self.add_upper_name(name),
            supertype,
            last_subtype: id,
            is_abstract: flag(&words, "abstract"),
            has_element: !flag(&words, "no-element"),
            fields: supertype.map_or_else(Vec::new, |id| self.schema.entity(id).fields.clone()),
            inverses: Vec::new(),
            lost_inverses: supertype.map_or_else(Vec::new, |id| self.schema.entity(id).lost_inverses.clone()),
            rules: Vec::new(),
        };
        self.schema.entities.push(entity);
    }

    fn entity(&mut self) -> &mut Entity {
        self.schema.entities.last_mut().expect("an entity comes before its members")
    }

    fn entity_id(&self, name: &str) -> EntityId {
        match self.schema.names[name] {
            Named::Entity(id) => id,
            Named::Type(_) => panic!("{name} is not an entity"),
        }
    }

    fn next_rank(&mut self) -> usize {
        let count = self.ranks.last_mut().expect("an entity comes before its members");
        *count += 1;
        *count
    }

    fn add_attribute(&mut self, name: &'static str, mut words: Words) {
        let attribute = Attribute {
            name,
            shape: shape(&self.schema, word(&mut words)),
            former_name: option(&words, "formerly"),
            owner: self.entity().id,
            index: self.entity().fields.len(),
            rank: self.next_rank(),
            is_optional: flag(&words, "optional"),
            form: match option(&words, "xml") {
                Some("attribute") => Form::Attribute,
                Some("element") => Form::Element,
                Some("container") => Form::Container,
                Some("rows") => Form::Rows,
                _ => Form::Dropped,
            },
            is_required_in_xml: flag(&words, "required"),
            xml_bounds: option(&words, "items").map(bounds),
            form_varies: flag(&words, "varies"),
        };
        self.entity().fields.push(Field { attribute: Box::leak(Box::new(attribute)), is_derived: false });
    }

    fn derive(&mut self, name: &str) {
        let field = self.entity().fields.iter_mut().find(|field| field.attribute.name == name);
        field.expect("only an inherited attribute is derived").is_derived = true;
    }

    fn defer_inverse(&mut self, name: &'static str, words: Words) {
        let deferred = (self.entity().id, self.next_rank(), name, words);
        self.inverses.push(deferred);
    }

    fn add_rule(&mut self, name: &'static str, mut words: Words) {
        let test = match words.next() {
            Some("range") => Test::Range(limit(word(&mut words)), limit(word(&mut words))),
            Some("one-of") => Test::OneOf(words.collect()),
            Some("exists") => Test::Exists(word(&mut words)),
            Some("user-defined") => Test::UserDefined { selector: word(&mut words), needed: word(&mut words) },
            Some("disjoint") => Test::Disjoint(word(&mut words), word(&mut words)),
            Some("not-self") => Test::NotSelf(word(&mut words)),
            Some("typed-by") => Test::TypedBy(word(&mut words)),
            Some("unique") => Test::Unique(words.collect()),
            _ => Test::Other,
        };
        let rules = match self.schema.entities.last_mut() {
            Some(entity) => &mut entity.rules,
            None => &mut self.schema.types.last_mut().expect("a declaration comes before its rules").rules,
        };
        rules.push(Rule { name, test });
    }

    fn finish(mut self) -> Schema {
        for (owner, rank, name, mut words) in std::mem::take(&mut self.inverses) {
            let bounds = bounds(word(&mut words));
            let source = self.entity_id(word(&mut words));
            let attribute = self.schema.entity(source).attribute(word(&mut words)).expect("a known attribute");
            let form = match option(&words, "xml") {
                Some("single") => InverseForm::Single,
                Some("repeated") => InverseForm::Repeated,
                Some("container") => InverseForm::Container,
                _ => InverseForm::Absent,
            };
            let form_varies = flag(&words, "varies");
            let inverse =
                &*Box::leak(Box::new(Inverse { name, owner, rank, bounds, source, attribute, form, form_varies }));
            for index in owner.0..=self.schema.entity(owner).last_subtype.0 {
                self.schema.entities[usize::from(index)].inverses.push(inverse);
            }
        }
        self.schema
    }
}

/// Reads a type expression such as `list[1:?]/list[3:3]/IfcLengthMeasure`.
pub(super) fn shape(schema: &Schema, expression: &'static str) -> Shape {
    let mut parts = expression.split('/');
    let base = match parts.next_back().unwrap_or_default() {
        "integer" => Base::Primitive(Leaf::Integer),
        "real" => Base::Primitive(Leaf::Real),
        "boolean" => Base::Primitive(Leaf::Boolean),
        "logical" => Base::Primitive(Leaf::Logical),
        "binary" => Base::Primitive(Leaf::Binary),
        name => match (schema.names.get(name), name.strip_prefix("string")) {
            (Some(&Named::Entity(id)), _) => Base::Entity(id),
            (Some(&Named::Type(id)), _) => Base::Type(id),
            (None, text) => Base::Primitive(Leaf::Text(width(text.expect("a known type")))),
        },
    };
    let mut levels: Vec<Aggregate> = parts.map(aggregate).collect();
    let declared_levels = levels.len();
    let leaf = match base {
        Base::Primitive(leaf) => leaf,
        Base::Entity(id) => Leaf::Entity(id),
        Base::Type(id) => {
            levels.extend(schema.ty(id).shape.levels);
            schema.ty(id).shape.leaf
        }
    };
    Shape { base, declared_levels, levels: levels.leak(), leaf }
}

pub(super) fn word(words: &mut Words) -> &'static str {
    words.next().expect("a line of a schema table is complete")
}

pub(super) fn flag(words: &Words, name: &str) -> bool {
    words.clone().any(|word| word == name)
}

pub(super) fn option(words: &Words, name: &str) -> Option<&'static str> {
    words.clone().find_map(|word| word.strip_prefix(name)?.strip_prefix('='))
}

fn bounds(text: &str) -> Bounds {
    let (min, max) = text.trim_matches(['[', ']']).split_once(':').expect("bounds have a colon");
    Bounds { min: min.parse().expect("a lower bound is a number"), max: max.parse().ok() }
}

fn aggregate(text: &'static str) -> Aggregate {
    let (kind, rest) = text.split_once('[').expect("an aggregate has bounds");
    let (is_ordered, is_unique) = (!matches!(kind, "set" | "bag"), kind == "set" || kind.ends_with("-unique"));
    Aggregate { kind, bounds: bounds(rest), is_ordered, is_unique }
}

fn width(text: &str) -> Width {
    if text.is_empty() {
        return Width::Any;
    }
    let bounds = bounds(text);
    let most = bounds.max.expect("a width has an upper bound") as u16;
    if bounds.fixed().is_some() { Width::Exactly(most) } else { Width::AtMost(most) }
}

/// Reads one end of a range: `>=0`, `<60` or `any`.
fn limit(text: &str) -> Bound<f64> {
    match text.trim_start_matches(['<', '>', '=']).parse() {
        Ok(number) if text.contains('=') => Bound::Included(number),
        Ok(number) => Bound::Excluded(number),
        Err(_) => Bound::Unbounded,
    }
}
