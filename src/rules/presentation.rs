//! Styles, textures and layers, and IFC2X3's draughting.

use super::demand::Demand::{AtMost, Between, Custom, Dimension, Is, IsNot, NotNegative, OneOf, OrAnyOf, Positive};
use super::values::{count, is_of_type, items, members, number, text, unless, value};
use super::{Breach, Written, rule};
use crate::model::{Instance, ValueRef};
use crate::text::{counted, excerpt};

const DIMENSIONS: &[&str] =
    &["IfcAngularDimension", "IfcDiameterDimension", "IfcLinearDimension", "IfcRadiusDimension"];
const COLOURS: &[&str] = &["black", "red", "green", "blue", "yellow", "magenta", "cyan", "white", "by layer"];
const CURVE_FONTS: &[&str] = &["continuous", "chain", "chain double dash", "dashed", "dotted", "by layer"];
const DIMENSION_SYMBOLS: &[&str] = &[
    "arc length",
    "conical taper",
    "counterbore",
    "countersink",
    "depth",
    "diameter",
    "plus minus",
    "radius",
    "slope",
    "spherical diameter",
    "spherical radius",
    "square",
];
const TERMINATORS: &[&str] = &[
    "blanked arrow",
    "blanked box",
    "blanked dot",
    "dimension origin",
    "filled arrow",
    "filled box",
    "filled dot",
    "integral symbol",
    "open arrow",
    "slash",
    "unfilled arrow",
];

#[rustfmt::skip]
pub(super) const RULES: &[Written] = &[
    rule("IfcStyledItem", "WR11", "Styles", Custom(has_one_assignment)),
    rule("IfcStyledItem", "WR12 ApplicableItem", "Item", IsNot(&["IfcStyledItem"])),
    rule("IfcCurveStyle", "WR11 MeasureOfWidth", "CurveWidth", Custom(has_a_real_width)),
    rule("IfcCurveStyle", "IdentifiableCurveStyle", "CurveFont", OrAnyOf(&["CurveWidth", "CurveColour"])),
    rule("IfcCurveStyleFontPattern", "WR01 VisibleLengthGreaterEqualZero", "VisibleSegmentLength", NotNegative),
    rule("IfcDraughtingPreDefinedColour", "WR31 PreDefinedColourNames", "Name", OneOf(COLOURS)),
    rule("IfcDraughtingPreDefinedCurveFont", "WR31 PreDefinedCurveFontNames", "Name", OneOf(CURVE_FONTS)),
    rule("IfcFillAreaStyle", "WR11 MaxOneColour", "FillStyles", Custom(has_one_colour)),
    rule("IfcFillAreaStyle", "WR12 MaxOneExtHatchStyle", "FillStyles", AtMost(1, "IfcExternallyDefinedHatchStyle")),
    rule("IfcFillAreaStyle", "WR13 ConsistentHatchStyleDef", "FillStyles", Custom(fills_agree)),
    rule("IfcFillAreaStyleHatching", "WR21", "StartOfNextHatchLine", IsNot(&["IfcTwoDirectionRepeatFactor"])),
    rule("IfcFillAreaStyleHatching", "WR22 PatternStart2D", "PatternStart", Dimension(2)),
    rule("IfcFillAreaStyleHatching", "WR23 RefHatchLine2D", "PointOfReferenceHatchLine", Dimension(2)),
    rule("IfcSurfaceStyle", "WR11 MaxOneShading", "Styles", AtMost(1, "IfcSurfaceStyleShading")),
    rule("IfcSurfaceStyle", "WR12 MaxOneLighting", "Styles", AtMost(1, "IfcSurfaceStyleLighting")),
    rule("IfcSurfaceStyle", "WR13 MaxOneRefraction", "Styles", AtMost(1, "IfcSurfaceStyleRefraction")),
    rule("IfcSurfaceStyle", "WR14 MaxOneTextures", "Styles", AtMost(1, "IfcSurfaceStyleWithTextures")),
    rule("IfcSurfaceStyle", "WR15 MaxOneExtDefined", "Styles", AtMost(1, "IfcExternallyDefinedSurfaceStyle")),
    rule("IfcTextLiteralWithExtent", "WR31", "Extent", IsNot(&["IfcPlanarBox"])),
    rule("IfcTextStyleFontModel", "WR31 MeasureOfFontSize", "FontSize", Custom(has_a_real_size)),
    rule("IfcBlobTexture", "WR11 SupportedRasterFormat", "RasterFormat", OneOf(&["BMP", "JPG", "GIF", "PNG"])),
    rule("IfcBlobTexture", "RasterCodeByteStream", "RasterCode", Custom(has_whole_bytes)),
    rule("IfcPixelTexture", "WR21 MinPixelInS", "Width", Positive),
    rule("IfcPixelTexture", "WR22 MinPixelInT", "Height", Positive),
    rule("IfcPixelTexture", "WR23 NumberOfColours", "ColourComponents", Between(1.0, 4.0)),
    rule("IfcPixelTexture", "WR24 SizeOfPixelList", "Pixel", Custom(has_all_pixels)),
    rule("IfcPixelTexture", "PixelAsByteAndSameLength", "Pixel", Custom(has_even_pixels)),
    rule("IfcTextureMap", "WR11", "AnnotatedSurface.Item", Is(&["IfcShellBasedSurfaceModel", "IfcFaceBasedSurfaceModel", "IfcFacetedBrep", "IfcFacetedBrepWithVoids"])),
    rule("IfcPresentationLayerAssignment", "ApplicableItems", "AssignedItems", Is(&["IfcShapeRepresentation", "IfcGeometricRepresentationItem", "IfcMappedItem"])),
    rule("IfcPresentationLayerWithStyle", "ApplicableOnlyToItems", "AssignedItems", Is(&["IfcGeometricRepresentationItem", "IfcMappedItem"])),
];

#[rustfmt::skip]
pub(super) const DRAUGHTING: &[Written] = &[
    rule("IfcAnnotationCurveOccurrence", "WR31", "Item", Is(&["IfcCurve"])),
    rule("IfcAnnotationFillAreaOccurrence", "WR31", "Item", Is(&["IfcAnnotationFillArea"])),
    rule("IfcAnnotationSurfaceOccurrence", "WR31", "Item", Is(&["IfcSurface", "IfcFaceBasedSurfaceModel", "IfcShellBasedSurfaceModel", "IfcSolidModel"])),
    rule("IfcAnnotationSymbolOccurrence", "WR31", "Item", Is(&["IfcDefinedSymbol"])),
    rule("IfcAnnotationTextOccurrence", "WR31", "Item", Is(&["IfcTextLiteral"])),
    rule("IfcAnnotationSurface", "WR01", "Item", Is(&["IfcSurface", "IfcShellBasedSurfaceModel", "IfcFaceBasedSurfaceModel", "IfcSolidModel", "IfcBooleanResult", "IfcCsgPrimitive3D"])),
    rule("IfcDimensionCalloutRelationship", "WR11", "Name", OneOf(&["primary", "secondary"])),
    rule("IfcDimensionCalloutRelationship", "WR12", "RelatingDraughtingCallout", Is(DIMENSIONS)),
    rule("IfcDimensionCalloutRelationship", "WR13", "RelatedDraughtingCallout", IsNot(&["IfcDimensionCurveDirectedCallout"])),
    rule("IfcDimensionPair", "WR11", "Name", OneOf(&["chained", "parallel"])),
    rule("IfcDimensionPair", "WR12", "RelatingDraughtingCallout", Is(DIMENSIONS)),
    rule("IfcDimensionPair", "WR13", "RelatedDraughtingCallout", Is(DIMENSIONS)),
    rule("IfcDimensionCurve", "WR51", "Item", Custom(is_in_a_callout)),
    rule("IfcDimensionCurve", "WR52", "AnnotatedBySymbols", Custom(has_one_terminator_at_each_end)),
    rule("IfcDimensionCurve", "WR53", "AnnotatedBySymbols", Is(&["IfcDimensionCurveTerminator"])),
    rule("IfcDimensionCurveDirectedCallout", "WR41", "Contents", Custom(has_one_dimension_curve)),
    rule("IfcDimensionCurveDirectedCallout", "WR42", "Contents", AtMost(2, "IfcProjectionCurve")),
    rule("IfcDimensionCurveTerminator", "WR61", "AnnotatedCurve", Is(&["IfcDimensionCurve"])),
    rule("IfcStructuredDimensionCallout", "WR31", "Contents", Custom(has_known_texts)),
    rule("IfcDraughtingPreDefinedTextFont", "WR31", "Name", OneOf(&["ISO 3098-1 font A", "ISO 3098-1 font B"])),
    rule("IfcPreDefinedDimensionSymbol", "WR31", "Name", OneOf(DIMENSION_SYMBOLS)),
    rule("IfcPreDefinedPointMarkerSymbol", "WR31", "Name", OneOf(&["asterisk", "circle", "dot", "plus", "square", "triangle", "x"])),
    rule("IfcPreDefinedTerminatorSymbol", "WR31", "Name", OneOf(TERMINATORS)),
];

fn has_one_assignment(item: Instance<'_>) -> Breach {
    let own = count(item, "Styles")?;
    unless(own == 1, || format!("it has {} and must have 1", counted(own, "assignment")))
}

fn has_a_real_width(style: Instance<'_>) -> Breach {
    let width = value(style, "CurveWidth")?;
    let holds = is_of_type(style, &width, "IfcPositiveLengthMeasure") || width.as_str() == Some("by layer");
    unless(holds, || "it must be an IfcPositiveLengthMeasure, or \"by layer\"".to_owned())
}

fn has_a_real_size(font: Instance<'_>) -> Breach {
    let size = value(font, "FontSize")?;
    unless(is_of_type(font, &size, "IfcLengthMeasure") && size.as_f64()? > 0.0, || {
        "it must be a length above 0".to_owned()
    })
}

fn fills(style: Instance<'_>, entities: &[&str]) -> usize {
    members(style, "FillStyles").filter(|fill| super::values::is_any(*fill, entities)).count()
}

fn colours(style: Instance<'_>) -> usize {
    fills(style, &["IfcColourSpecification", "IfcPreDefinedColour"])
}

fn has_one_colour(style: Instance<'_>) -> Breach {
    unless(colours(style) <= 1, || format!("it has {} colours and may have 1", colours(style)))
}

fn fills_agree(style: Instance<'_>) -> Breach {
    let [external, hatchings, tiles] =
        ["IfcExternallyDefinedHatchStyle", "IfcFillAreaStyleHatching", "IfcFillAreaStyleTiles"]
            .map(|entity| fills(style, &[entity]));
    let is_alone = external == 0 || external + hatchings + tiles + colours(style) == 1;
    unless(is_alone, || "an externally defined style must be the only one".to_owned())
        .or_else(|| unless(hatchings == 0 || tiles == 0, || "it has both hatching and tiles".to_owned()))
        .or_else(|| has_one_colour(style))
}

fn bits(binary: &ValueRef<'_>) -> Option<usize> {
    let ValueRef::Binary(binary) = binary else { return None };
    Some(binary.bit_len())
}

fn has_whole_bytes(texture: Instance<'_>) -> Breach {
    let bits = bits(&value(texture, "RasterCode")?)?;
    unless(bits % 8 == 0, || format!("its {bits} bits are no whole number of bytes"))
}

fn has_all_pixels(texture: Instance<'_>) -> Breach {
    let (own, wanted) = (count(texture, "Pixel")?, number(texture, "Width")? * number(texture, "Height")?);
    unless(own as f64 == wanted, || format!("it has {} where Width and Height make {wanted}", counted(own, "pixel")))
}

fn has_even_pixels(texture: Instance<'_>) -> Breach {
    let first = bits(&items(texture, "Pixel")?.next()?)?;
    items(texture, "Pixel")?.zip(1..).find_map(|(pixel, position)| {
        let own = bits(&pixel)?;
        unless(own == first && own % 8 == 0, || {
            format!("pixel {position} has {own} bits; all must have the same whole number of bytes")
        })
    })
}

fn is_in_a_callout(curve: Instance<'_>) -> Breach {
    unless(curve.referrers_by("IfcDraughtingCallout", "Contents").next().is_some(), || {
        "the curve must be part of a callout".to_owned()
    })
}

fn has_one_terminator_at_each_end(curve: Instance<'_>) -> Breach {
    ["ORIGIN", "TARGET"].into_iter().find_map(|end| {
        let symbols = curve.inverse("AnnotatedBySymbols").filter(|symbol| text(*symbol, "Role") == Some(end)).count();
        unless(symbols <= 1, || format!("it has {symbols} terminators at its {end}"))
    })
}

fn has_one_dimension_curve(callout: Instance<'_>) -> Breach {
    let curves = items(callout, "Contents")?
        .filter_map(|item| item.as_instance())
        .filter(|item| item.is_a("IfcDimensionCurve"))
        .count();
    unless(curves == 1, || format!("it has {} and must have 1", counted(curves, "dimension curve")))
}

fn has_known_texts(callout: Instance<'_>) -> Breach {
    const NAMES: [&str; 5] = ["dimension value", "tolerance value", "unit text", "prefix text", "suffix text"];
    members(callout, "Contents").find_map(|item| {
        let name = text(item, "Name").filter(|_| item.is_a("IfcAnnotationTextOccurrence"))?;
        unless(NAMES.contains(&name), || {
            format!("{} is named {}, not {}", item.id(), excerpt(name), super::values::either(&NAMES))
        })
    })
}
