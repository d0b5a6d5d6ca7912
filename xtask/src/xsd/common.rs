//! The declarations that come from ISO 10303-28 rather than from a release: roots, headers and base types.

use super::element::{Element, xs};

const ENVELOPE: &str = "urn:iso.org:standard:10303:part(28):version(2):xmlschema:common";
const HEADER_FIELDS: [&str; 8] = [
    "name",
    "time_stamp",
    "author",
    "organization",
    "preprocessor_version",
    "originating_system",
    "authorization",
    "documentation",
];
const AGGREGATES: [&str; 8] =
    ["array", "list", "set", "bag", "array-unique", "array-optional", "array-optional-unique", "list-unique"];

fn typed(kind: &'static str, name: &str, ty: &str) -> Element {
    xs(kind).attribute("name", name).attribute("type", ty)
}

fn attributes<const N: usize>(declared: [(&str, &str); N]) -> [Element; N] {
    declared.map(|(name, ty)| typed("attribute", name, ty))
}

fn list_of(item: &str) -> Element {
    xs("list").attribute("itemType", item).within("simpleType")
}

pub fn enumeration<'a>(base: &str, values: impl IntoIterator<Item = &'a str>) -> Element {
    let values = values.into_iter().map(|value| xs("enumeration").attribute("value", value));
    xs("restriction").attribute("base", base).children(values).within("simpleType")
}

fn instance_attributes(prefix: &str) -> Element {
    xs("attributeGroup").attribute("ref", format!("{prefix}:instanceAttributes"))
}

pub fn wrapper(name: &str, base: &str, content: &'static str, prefix: &str) -> Element {
    let extension = xs("extension").attribute("base", base).child(instance_attributes(prefix));
    extension
        .within(content)
        .within("complexType")
        .within("element")
        .attribute("name", name)
        .attribute("nillable", true)
}

pub fn schema(prefix: &str, namespace: &str) -> Element {
    let schema = xs("schema")
        .attribute("xmlns:xs", "http://www.w3.org/2001/XMLSchema")
        .attribute(&format!("xmlns:{prefix}"), namespace);
    schema.attribute("targetNamespace", namespace).attribute("elementFormDefault", "qualified")
}

fn header(name: &str, is_envelope: bool) -> Element {
    let fields = HEADER_FIELDS.map(|field| {
        let ty = match field {
            "time_stamp" => "xs:dateTime",
            "name" if is_envelope => "xs:anyURI",
            _ => "xs:string",
        };
        typed("element", field, ty).attribute_if(!is_envelope, "minOccurs", 0)
    });
    xs("sequence").children(fields).within("complexType").within("element").attribute("name", name)
}

/// The element that holds the instances, and its type.
fn unit_of_serialization(name: &str, prefix: &str) -> [Element; 2] {
    let any = xs("element").attribute("ref", format!("{prefix}:Entity")).within("choice");
    let any = any.attribute("minOccurs", 0).attribute("maxOccurs", "unbounded");
    let ty = xs("extension")
        .attribute("base", format!("{prefix}:uos"))
        .child(any)
        .within("complexContent")
        .within("complexType");
    [
        typed("element", name, &format!("ifc:{name}")).attribute("substitutionGroup", format!("{prefix}:uos")),
        ty.attribute("name", name),
    ]
}

/// The root of IFC4 and later.
pub fn root() -> Vec<Element> {
    let uos = header("header", false).attribute("minOccurs", 0).within("sequence").within("complexType");
    let uos =
        uos.children(attributes([("id", "xs:ID"), ("express", "ifc:Seq-anyURI"), ("configuration", "ifc:Seq-anyURI")]));
    [uos.attribute("name", "uos").attribute("abstract", true)]
        .into_iter()
        .chain(unit_of_serialization("ifcXML", "ifc"))
        .collect()
}

fn with_extra_bits(name: &str) -> Element {
    let extension =
        xs("extension").attribute("base", format!("xs:{name}")).child(typed("attribute", "extraBits", "xs:integer"));
    extension.within("simpleContent").within("complexType").attribute("name", name)
}

/// What both layouts declare, one in the release's namespace and one in the envelope's.
pub fn declarations(prefix: &str) -> Vec<Element> {
    let is_envelope = prefix == "ex";
    let integers = |name: &str| {
        let restriction = xs("restriction").child(list_of("xs:integer")).child(xs("minLength").attribute("value", 1));
        xs("attribute").attribute("name", name).child(restriction.within("simpleType"))
    };
    let entity = xs("complexType").attribute("name", "Entity").attribute("abstract", true);
    let entity = entity.children(attributes([("href", "xs:anyURI"), ("ref", "xs:IDREF")]));
    let entity =
        entity.children(attributes([("proxy", "xs:IDREF"), ("edo", "xs:anyURI")]).into_iter().filter(|_| is_envelope));
    let identity = attributes([("id", "xs:ID"), ("path", "xs:NMTOKENS")]);
    vec![
        typed("element", "uos", &format!("{prefix}:uos")).attribute("abstract", true),
        typed("element", "Entity", &format!("{prefix}:Entity")).attribute("abstract", true).attribute_if(
            !is_envelope,
            "nillable",
            true,
        ),
        entity.child(instance_attributes(prefix)),
        xs("attributeGroup").attribute("name", "instanceAttributes").children(identity).child(integers("pos")),
        integers("arraySize"),
        if is_envelope {
            typed("attribute", "itemType", "xs:QName")
        } else {
            xs("attribute").attribute("name", "itemType").child(list_of("xs:QName"))
        },
        xs("attribute").attribute("name", "cType").child(list_of(&format!("{prefix}:aggregateType"))),
        enumeration("xs:normalizedString", AGGREGATES).attribute("name", "aggregateType"),
        enumeration(if is_envelope { "xs:string" } else { "xs:normalizedString" }, ["false", "true", "unknown"])
            .attribute("name", "logical"),
        list_of("xs:anyURI").attribute("name", "Seq-anyURI"),
        with_extra_bits("hexBinary"),
    ]
}

/// Makes a release's schema one that goes inside the envelope.
pub fn with_envelope(schema: Element) -> Element {
    let import = xs("import").attribute("namespace", ENVELOPE).attribute("schemaLocation", "ex.xsd");
    schema.attribute("xmlns:ex", ENVELOPE).child(import).children(unit_of_serialization("uos", "ex"))
}

/// The schema of the envelope itself.
pub fn envelope() -> Element {
    let parts = [
        xs("element").attribute("ref", "ex:iso_10303_28_header").attribute("minOccurs", 0),
        xs("element").attribute("ref", "ex:uos"),
    ];
    let root = xs("sequence")
        .children(parts)
        .within("complexType")
        .child(typed("attribute", "version", "xs:string").attribute("use", "required"));
    let uos = xs("complexType")
        .attribute("name", "uos")
        .child(typed("attribute", "id", "xs:ID").attribute("use", "required"));
    let uos = uos
        .children(["express", "configuration", "schemaLocation"].map(|name| typed("attribute", name, "ex:Seq-anyURI")));
    let uos = uos.children(attributes([("edo", "xs:anyURI"), ("description", "xs:string")]));
    let kinds = enumeration("xs:normalizedString", ["explicit", "inverse", "derived", "renamed"]);
    let own = ["base64Binary", "hexBinary", "logical"].map(|name| (name, format!("ex:{name}")));
    let built_in = ["boolean", "decimal", "double", "long", "integer"].map(|name| (name, format!("xs:{name}")));
    let wrapped = own.into_iter().chain(built_in).chain([("string", "xs:normalizedString".to_owned())]);
    schema("ex", ENVELOPE)
        .children([root.within("element").attribute("name", "iso_10303_28"), header("iso_10303_28_header", true), uos])
        .children([kinds.within("attribute").attribute("name", "attributeType"), with_extra_bits("base64Binary")])
        .children(declarations("ex"))
        .children(wrapped.map(|(name, base)| wrapper(&format!("{name}-wrapper"), &base, "simpleContent", "ex")))
}
