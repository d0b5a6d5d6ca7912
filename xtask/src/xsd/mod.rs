//! Writes a release's XSD from its table.

mod common;
mod element;

use anyhow::Result;

use self::element::{Element, xs};
use crate::Release;
use crate::output::Files;
use crate::schema::definition::{
    Aggregate, Attribute, Base, Bounds, Entity, Form, Inverse, InverseForm, Leaf, Schema, Shape, Type, Width,
};

pub fn add_files(release: &Release, namespace: &str, schema: &Schema, files: &mut Files) -> Result<()> {
    let is_envelope =
        schema.entities.iter().flat_map(|entity| &entity.fields).all(|field| field.attribute.form != Form::Attribute);
    let xsd = Xsd { schema, is_envelope, common: if is_envelope { "ex" } else { "ifc" } };
    let mut root = common::schema("ifc", namespace);
    if is_envelope {
        files.add("xsd/ex.xsd".into(), common::envelope().document());
        root = common::with_envelope(root);
    } else {
        root = root.children(common::root()).children(common::declarations("ifc")).children(xsd.row_types());
    }
    let entities = schema.entities.iter().flat_map(|entity| xsd.entity(entity));
    let root = root.children(entities).children(schema.types.iter().flat_map(|ty| xsd.named_type(ty)));
    files.add(format!("xsd/{}.xsd", release.name), root.document());
    Ok(())
}

struct Xsd<'a> {
    schema: &'a Schema,
    is_envelope: bool,
    /// The prefix of the declarations that ISO 10303-28 makes.
    common: &'static str,
}

fn occurring(element: Element, bounds: Bounds) -> Element {
    let max = bounds.max.map_or("unbounded".to_owned(), |max| max.to_string());
    element.attribute_if(bounds.min != 1, "minOccurs", bounds.min).attribute_if(max != "1", "maxOccurs", max)
}

fn list_type(item: String, bounds: Bounds) -> Element {
    let min = (bounds.min > 0).then(|| xs("minLength").attribute("value", bounds.min));
    let max = bounds.max.map(|max| xs("maxLength").attribute("value", max));
    xs("restriction")
        .child(xs("list").attribute("itemType", item).within("simpleType"))
        .children(min)
        .children(max)
        .within("simpleType")
}

impl Xsd<'_> {
    /// The XSD type of a value.
    fn type_name(&self, base: Base) -> String {
        match base {
            Base::Primitive(Leaf::Integer) => "xs:long".into(),
            Base::Primitive(Leaf::Real) => "xs:double".into(),
            Base::Primitive(Leaf::Boolean) => "xs:boolean".into(),
            Base::Primitive(Leaf::Logical) => format!("{}:logical", self.common),
            Base::Primitive(Leaf::Text(_)) => "xs:normalizedString".into(),
            Base::Primitive(Leaf::Binary) => format!("{}:hexBinary", self.common),
            named => format!("ifc:{}", self.schema.base_name(named)),
        }
    }

    /// The global element or group that stands for one item.
    fn item_name(&self, base: Base) -> String {
        let name = self.type_name(base);
        match base {
            Base::Primitive(_) => format!("{}:{}-wrapper", self.common, name.rsplit(':').next().unwrap_or_default()),
            Base::Type(id) if !self.is_envelope && self.schema.ty(id).shape.leaf != Leaf::Select(id) => {
                name + "-wrapper"
            }
            _ => name,
        }
    }

    fn container_attributes(&self, item: String, levels: &[Aggregate]) -> [Element; 3] {
        let kinds = levels.iter().map(|level| level.kind).collect::<Vec<_>>().join(" ");
        let global = |name: &str| xs("attribute").attribute("ref", format!("{}:{name}", self.common));
        [global("itemType").attribute("fixed", item), global("cType").attribute("fixed", kinds), global("arraySize")]
    }

    fn container(&self, shape: &Shape, bounds: Bounds) -> Element {
        let item = self.item_name(shape.base);
        let particle = match shape.leaf {
            Leaf::Select(_) => occurring(xs("group").attribute("ref", &item), bounds),
            _ => occurring(xs("element").attribute("ref", &item), bounds).within(if shape.levels.is_empty() {
                "choice"
            } else {
                "sequence"
            }),
        };
        let attributes = (!shape.levels.is_empty()).then(|| self.container_attributes(item, shape.levels));
        particle.within("complexType").children(attributes.into_iter().flatten())
    }

    fn row_type_name(&self, attribute: &Attribute) -> String {
        format!("Seq-{}", self.schema.base_name(attribute.shape.base))
    }

    fn row_types(&self) -> Vec<Element> {
        let attributes = self.schema.entities.iter().flat_map(|entity| &entity.fields).map(|field| field.attribute);
        let rows = attributes.filter(|attribute| attribute.form == Form::Rows);
        let mut types: Vec<_> = rows
            .map(|row| {
                list_type(self.type_name(row.shape.base), row.shape.levels[1].bounds)
                    .attribute("name", self.row_type_name(row))
            })
            .collect();
        types.dedup();
        types
    }

    fn attribute_element(&self, attribute: &Attribute) -> Element {
        let (shape, bounds) = (&attribute.shape, attribute.xml_items());
        let is_instance = attribute.form == Form::Element && shape.leaf.may_be_instance();
        let element =
            xs("element").attribute("name", attribute.name).attribute_if(!attribute.is_required_in_xml, "minOccurs", 0);
        let element = element.attribute_if(is_instance || attribute.is_optional, "nillable", true);
        match attribute.form {
            Form::Container => element.child(self.container(shape, bounds)),
            Form::Rows => {
                let name = self.row_type_name(attribute);
                let row =
                    xs("element").attribute("name", format!("{name}-wrapper")).attribute("type", format!("ifc:{name}"));
                element.child(occurring(row, bounds).within("sequence").within("complexType"))
            }
            _ => element.attribute("type", self.type_name(shape.base)),
        }
    }

    fn inverse_element(&self, inverse: &Inverse) -> Element {
        let element =
            xs("element").attribute("name", inverse.name).attribute("minOccurs", 0).attribute("nillable", true);
        let (base, leaf) = (Base::Entity(inverse.source), Leaf::Entity(inverse.source));
        match inverse.form {
            InverseForm::Container => element.child(
                self.container(&Shape { base, declared_levels: 1, levels: Aggregate::ANY_SET, leaf }, inverse.bounds),
            ),
            form => element.attribute("type", self.type_name(base)).attribute_if(
                form == InverseForm::Repeated,
                "maxOccurs",
                "unbounded",
            ),
        }
    }

    fn xml_attribute(&self, attribute: &Attribute) -> Element {
        let (declaration, shape) = (xs("attribute").attribute("name", attribute.name), &attribute.shape);
        match attribute.xml_bounds {
            Some(bounds) if shape.leaf == Leaf::Binary => declaration.child(list_type("xs:hexBinary".into(), bounds)),
            Some(bounds) => declaration.child(list_type(self.type_name(shape.base), bounds)),
            None if shape.levels.is_empty() => declaration.attribute("type", self.type_name(shape.base)),
            None => declaration.attribute("type", format!("ifc:List-{}", self.schema.base_name(shape.base))),
        }
    }

    /// The entity's own elements, or those that it inherits.
    fn sequence(&self, entity: &Entity, own: bool) -> Element {
        let fields = entity.fields.iter().filter(|field| !field.is_derived).map(|field| field.attribute);
        let explicit = fields.filter(|attribute| {
            (attribute.owner == entity.id) == own && !matches!(attribute.form, Form::Attribute | Form::Dropped)
        });
        let inverses = entity
            .inverses
            .iter()
            .filter(|inverse| (inverse.owner == entity.id) == own && entity.has_inverse_element(inverse));
        let mut elements: Vec<_> =
            explicit.map(|attribute| (attribute.rank, self.attribute_element(attribute))).collect();
        elements.extend(inverses.map(|inverse| (inverse.rank, self.inverse_element(inverse))));
        elements.sort_by_key(|(rank, _)| *rank);
        xs("sequence").children(elements.into_iter().map(|(_, element)| element))
    }

    fn entity(&self, entity: &Entity) -> Vec<Element> {
        let supertype = entity.supertype.map(|id| self.schema.entity(id));
        let mut base =
            supertype.map_or(format!("{}:Entity", self.common), |supertype| format!("ifc:{}", supertype.name));
        let named = |kind| xs(kind).attribute("name", entity.name).attribute_if(entity.is_abstract, "abstract", true);
        let element =
            named("element").attribute("type", format!("ifc:{}", entity.name)).attribute("substitutionGroup", &base);
        let mut declarations = Vec::from_iter(entity.has_element.then(|| element.attribute("nillable", true)));
        let derived = |entity: &Entity| entity.fields.iter().filter(|field| field.is_derived).count();
        if supertype.is_some_and(|supertype| derived(entity) > derived(supertype)) {
            // A type cannot both lose elements and gain some, so this takes two steps.
            let restriction = xs("restriction").attribute("base", &base).child(self.sequence(entity, false));
            base = format!("{}-temp", entity.name);
            declarations.push(
                restriction
                    .within("complexContent")
                    .within("complexType")
                    .attribute("name", &base)
                    .attribute("abstract", true),
            );
            base.insert_str(0, "ifc:");
        }
        let own = entity.fields.iter().map(|field| field.attribute).filter(|attribute| attribute.owner == entity.id);
        let attributes =
            own.filter(|attribute| attribute.form == Form::Attribute).map(|attribute| self.xml_attribute(attribute));
        let extension = xs("extension").attribute("base", base).child(self.sequence(entity, true)).children(attributes);
        declarations.push(named("complexType").child(extension.within("complexContent")));
        declarations
    }

    fn named_type(&self, ty: &Type) -> Vec<Element> {
        let shape = &ty.shape;
        let mut declarations = Vec::new();
        let mut content = "simpleContent";
        let definition = match (shape.base, shape.levels) {
            (Base::Primitive(Leaf::Select(_)), _) => return self.select(ty),
            (Base::Primitive(Leaf::Enumeration(_)), _) => {
                common::enumeration("xs:string", ty.items.iter().map(|&item| self.schema.item(item).lower))
            }
            (Base::Primitive(Leaf::Binary), _) => {
                xs("extension").attribute("base", self.type_name(shape.base)).within(content).within("complexType")
            }
            (base, []) => {
                let facets = match base {
                    Base::Primitive(Leaf::Text(Width::AtMost(most))) => vec![("maxLength", most)],
                    Base::Primitive(Leaf::Text(Width::Exactly(count))) => {
                        vec![("minLength", count), ("maxLength", count)]
                    }
                    _ => Vec::new(),
                };
                let facets = facets.into_iter().map(|(facet, value)| xs(facet).attribute("value", value));
                xs("restriction").attribute("base", self.type_name(base)).children(facets).within("simpleType")
            }
            (_, [level, ..]) if self.is_envelope || shape.leaf.may_be_instance() => {
                content = "complexContent";
                self.container(shape, level.bounds)
            }
            (base, [level, ..]) => {
                declarations
                    .push(list_type(self.type_name(base), level.bounds).attribute("name", format!("List-{}", ty.name)));
                let extension = xs("extension").attribute("base", format!("ifc:List-{}", ty.name));
                extension
                    .children(self.container_attributes(self.type_name(base), shape.levels))
                    .within(content)
                    .within("complexType")
            }
        };
        declarations.push(definition.attribute("name", ty.name));
        let name = self.item_name(Base::Type(ty.id)).replace("ifc:", "");
        declarations
            .extend(ty.has_wrapper.then(|| common::wrapper(&name, &format!("ifc:{}", ty.name), content, self.common)));
        declarations
    }

    fn select(&self, ty: &Type) -> Vec<Element> {
        let members = ty.entities.iter().map(|&id| Base::Entity(id)).chain(ty.types.iter().map(|&id| Base::Type(id)));
        let choice = xs("choice").children(members.map(|base| xs("element").attribute("ref", self.item_name(base))));
        let as_type =
            xs("group").attribute("ref", format!("ifc:{}", ty.name)).within("complexType").attribute("name", ty.name);
        [choice.within("group").attribute("name", ty.name)]
            .into_iter()
            .chain(self.is_envelope.then_some(as_type))
            .collect()
    }
}
