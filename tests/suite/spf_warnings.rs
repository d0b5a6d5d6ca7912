//! Each warning of the SPF reader and of the model's builder, held against what is then written.

use ifcxml::Format;
use ifcxml::WarningKind::*;
use pretty_assertions::assert_eq;

use crate::support::warnings::{LOSS, NO_LOSS, assert_cases, assert_says};
use crate::support::{read, records, salvaged, spf, spf_of, written, xml};

#[test]
fn warnings_about_strings() {
    let code_page = "a string is neither ASCII nor UTF-8; read as Windows-1252. \
        --encoding names another code page, such as windows-1251, gbk or shift_jis";
    let cases: &[(&[u8], &str, &[&str])] = &[
        (b"F\xF6hre", "Föhre", &[code_page]),
        (br"D:\plans", r"D:\plans", &[r#"the backslashes in "D:\plans" are not escaped; they were kept as they are"#]),
        (b"\xF6\\b", r"ö\b", &[code_page, r#"the backslashes in "ö\b" are not escaped; they were kept as they are"#]),
        (
            br"E:\Job\X\C4\a",
            r"E:\JobÄ\a",
            &[
                r#"the backslashes in "E:\Job\X\C4\a" are not escaped; \X\C4 was read as "Ä", and the other backslashes were kept"#,
            ],
        ),
        (
            br"\a\X2\00FC\X0\\X\E4",
            r"\aüä",
            &[
                r#"the backslashes in "\a\X2\00FC\X0\\X\E4" are not escaped; \X2\00FC\X0\ was read as "ü", 1 more escape decoded likewise, and the other backslashes were kept"#,
            ],
        ),
        (
            br"\X2\00E400\X0\-\X4\000000F60000\X0\",
            "ä-ö",
            &[r#"the digits 00 that end "\X2\00E400\X0\" are too few for a character; read without them"#],
        ),
        (
            br"\X2\00E4F6\X0\-",
            "ä\u{FFFD}-",
            &[r#"the digits F6 that end "\X2\00E4F6\X0\" are too few for a character; read as U+FFFD"#],
        ),
        (br"\X2\00E4 x", "ä x", &[r#"an escape is not closed by \X0\ in "\X2\00E4 x"; read as far as it goes"#]),
        (br"\X2\x", r"\X2\x", &[r#"an escape is not closed by \X0\ in "\X2\x"; kept as it is"#]),
        (br"\X2\D800\X0\", "\u{FFFD}", &["the escape D800 is no character; read as U+FFFD"]),
        (br"\PC\\S\%", "\u{FFFD}", &["ISO-8859-3 has no character A5; read as U+FFFD"]),
    ];
    let file = spf("#1=IFCMATERIAL('@',$,$);");
    let (before, after) = file.split_once('@').unwrap();
    for (literal, text, messages) in cases {
        let model = read([before.as_bytes(), literal, after.as_bytes()].concat());
        let words: Vec<_> = messages.iter().map(|message| format!("#1 IfcMaterial.Name: {message}")).collect();
        assert_says(&model, &words.iter().map(|words| (BadText, NO_LOSS, words.as_str())).collect::<Vec<_>>());
        let copy = read(written(&model, Format::Spf));
        assert_eq!(copy.get(1).unwrap().get("Name").unwrap().to_string(), *text);
    }
}

#[test]
fn warnings_about_values() {
    assert_cases(
        spf,
        &[
            (
                "#1=IFCVECTOR($,1E999);",
                "#1=IFCVECTOR($,$);",
                &[(NotANumber, LOSS, r#"#1 IfcVector.Magnitude: "1E999" is not a finite number; left unset"#)],
            ),
            (
                "#1=IFCDIRECTION((NAN,1.));",
                "#1=IFCDIRECTION(($,1.));",
                &[
                    (NotANumber, LOSS, r#"#1 IfcDirection.DirectionRatios: "NAN" is not a finite number; left unset"#),
                    (
                        WrongType,
                        NO_LOSS,
                        "#1 IfcDirection.DirectionRatios: expected list of IfcReal, found an unset item; it keeps its place",
                    ),
                ],
            ),
            (
                "#1=IFCDIRECTION((*,1.));",
                "#1=IFCDIRECTION((*,1.));",
                &[(
                    WrongType,
                    NO_LOSS,
                    "#1 IfcDirection.DirectionRatios: expected list of IfcReal, found the item *; kept as it is",
                )],
            ),
            (
                "#1=IFCVECTOR($,100000000000000000001);",
                "#1=IFCVECTOR($,1.E+20);",
                &[(
                    LeftOut,
                    LOSS,
                    r#"#1 IfcVector.Magnitude: the integer "100000000000000000001" has more than 64 bits; it was rounded to a real"#,
                )],
            ),
            (
                "#1=IFCDIMENSIONALEXPONENTS(1.E+20,0,0,0,0,0,0);",
                "#1=IFCDIMENSIONALEXPONENTS(1.E+20,0,0,0,0,0,0);",
                &[(
                    WrongType,
                    NO_LOSS,
                    "#1 IfcDimensionalExponents.LengthExponent: expected INTEGER, found the real 1e20; kept as a real",
                )],
            ),
            (
                "#1=IFCVECTOR($,'far');",
                "#1=IFCVECTOR($,'far');",
                &[(
                    WrongType,
                    NO_LOSS,
                    r#"#1 IfcVector.Magnitude: expected IfcLengthMeasure, found the string "far"; kept as it is"#,
                )],
            ),
            (
                "#1=IFCTABLE(007,$,$);",
                "#1=IFCTABLE('7',$,$);",
                &[(Repaired, NO_LOSS, r#"#1 IfcTable.Name: expected a string, found an integer; read as "7""#)],
            ),
            (
                r#"#1=IFCTABLE("oak",$,$);"#,
                "#1=IFCTABLE('oak',$,$);",
                &[(
                    Repaired,
                    NO_LOSS,
                    r#"#1 IfcTable.Name: "oak" is in double quotes, but is no binary; read as a string"#,
                )],
            ),
            (
                "#1=IFCTABLE(*,$,$);",
                "#1=IFCTABLE($,$,$);",
                &[(
                    Repaired,
                    NO_LOSS,
                    "#1 IfcTable.Name: the value is *, but the attribute is not derived; read as unset",
                )],
            ),
            (
                "#1=IFCSIUNIT(5,$,$,$);",
                "#1=IFCSIUNIT(*,$,$,$);",
                &[(LeftOut, LOSS, "#1 IfcSIUnit.Dimensions: the attribute is derived; its value was left out")],
            ),
        ],
    );
}

#[test]
fn warnings_about_commas_and_brackets() {
    assert_cases(
        spf,
        &[
            (
                "#1=IFCDIRECTION((1.,0., /**/));",
                "#1=IFCDIRECTION((1.,0.));",
                &[(
                    Repaired,
                    NO_LOSS,
                    "#1 IfcDirection.DirectionRatios: a comma follows the last item; read without it",
                )],
            ),
            (
                "#1=IFCTABLE('a',$,$,);",
                "#1=IFCTABLE('a',$,$);",
                &[(Repaired, NO_LOSS, "#1 IfcTable: a comma follows the last attribute; read without it")],
            ),
            (
                "#1=IFCGEOMETRICSET(#2);#2=IFCPOLYLINE($);",
                "#1=IFCGEOMETRICSET((#2));#2=IFCPOLYLINE($);",
                &[(
                    Repaired,
                    NO_LOSS,
                    "#1 IfcGeometricSet.Elements: expected set of IfcGeometricSetSelect, found an item without brackets; read as a set of one",
                )],
            ),
            (
                "#1=IFCPERSON($,$,$,'Jo',$,$,$,$);",
                "#1=IFCPERSON($,$,$,('Jo'),$,$,$,$);",
                &[(
                    Repaired,
                    NO_LOSS,
                    "#1 IfcPerson.MiddleNames: expected list of IfcLabel, found an item without brackets; read as a list of one",
                )],
            ),
            (
                "#1=IFCDIRECTION('up');",
                "#1=IFCDIRECTION('up');",
                &[(
                    WrongType,
                    NO_LOSS,
                    r#"#1 IfcDirection.DirectionRatios: expected list of IfcReal, found the string "up"; kept as it is"#,
                )],
            ),
            (
                "#1=IFCCARTESIANPOINTLIST3D((1.,2.,3,4.,5.,6.));",
                "#1=IFCCARTESIANPOINTLIST3D(((1.,2.,3.),(4.,5.,6.)));",
                &[(
                    Repaired,
                    NO_LOSS,
                    "#1 IfcCartesianPointList3D.CoordList: expected list of list of IfcLengthMeasure, found 6 items without rows; read as 2 rows",
                )],
            ),
            (
                "#1=IFCCARTESIANPOINTLIST3D((1.,2.));",
                "#1=IFCCARTESIANPOINTLIST3D((1.,2.));",
                &[(
                    WrongType,
                    NO_LOSS,
                    "#1 IfcCartesianPointList3D.CoordList: expected list of list of IfcLengthMeasure, found the real 1.0; kept as it is",
                )],
            ),
        ],
    );
    let points = read(spf("#1=IFCCARTESIANPOINTLIST2D((1.,2.,3.,4.));"));
    assert!(written(&points, Format::Xml).contains(r#"CoordList="1 2 3 4""#));
    let loads =
        read(spf("#1=IFCSTRUCTURALLOADCONFIGURATION($,(#2,#2),(5.,7.));#2=IFCSTRUCTURALLOADTEMPERATURE($,$,$,$);"));
    assert!(records(&loads).contains("((5.),(7.))"));
}

#[test]
fn surplus_values_are_the_items_of_a_list_or_are_left_out() {
    let gathered = |subject: &str, count: usize, wanted: usize| {
        let items = count - wanted + 1;
        format!(
            "{subject}: it has {count} attributes where the entity has {wanted}; {items} of them were read as the items of this one"
        )
    };
    let lost = |count: usize| {
        format!("#1 IfcCartesianPoint: it has {count} attributes where the entity has 1; the last ones were left out")
    };
    let lone = "#1 IfcCartesianPoint.Coordinates: expected list of IfcLengthMeasure, found an item without brackets; read as a list of one";
    assert_cases(
        spf,
        &[
            (
                "#1=IFCCARTESIANPOINT(1.,2,3.);",
                "#1=IFCCARTESIANPOINT((1.,2.,3.));",
                &[(Repaired, NO_LOSS, &gathered("#1 IfcCartesianPoint.Coordinates", 3, 1))],
            ),
            (
                "#1=IFCGEOMETRICSET(#2,#3);#2=IFCPOLYLINE($);#3=IFCPOLYLINE($);",
                "#1=IFCGEOMETRICSET((#2,#3));#2=IFCPOLYLINE($);#3=IFCPOLYLINE($);",
                &[(Repaired, NO_LOSS, &gathered("#1 IfcGeometricSet.Elements", 2, 1))],
            ),
            (
                r"#1=IFCPERSON($,$,$,'Jo','Al',('a\b'),$,$,$);",
                r"#1=IFCPERSON($,$,$,('Jo','Al'),('a\\b'),$,$,$);",
                &[
                    (Repaired, NO_LOSS, &gathered("#1 IfcPerson.MiddleNames", 9, 8)),
                    (
                        BadText,
                        NO_LOSS,
                        r#"#1 IfcPerson.PrefixTitles: the backslashes in "a\b" are not escaped; they were kept as they are"#,
                    ),
                ],
            ),
            (
                "#1=IFCCARTESIANPOINT(1.,$,3.);",
                "#1=IFCCARTESIANPOINT((1.));",
                &[(AttributeCount, LOSS, &lost(3)), (Repaired, NO_LOSS, lone)],
            ),
            (
                "#1=IFCCARTESIANPOINT(1.,2.,3.,4.);",
                "#1=IFCCARTESIANPOINT((1.));",
                &[(AttributeCount, LOSS, &lost(4)), (Repaired, NO_LOSS, lone)],
            ),
        ],
    );
}

#[test]
fn warnings_about_the_number_of_attributes() {
    let wall = "#1=IFCWALL('g',$,$,$,$,$,$,$,.SHEAR.);";
    assert_cases(
        spf,
        &[
            (
                "#1=IFCTABLE('a');",
                "#1=IFCTABLE('a',$,$);",
                &[(
                    AttributeCount,
                    NO_LOSS,
                    "#1 IfcTable: it has 1 attribute where the entity has 3; the missing ones were left unset",
                )],
            ),
            (
                "#1=IFCVECTOR($);",
                "#1=IFCVECTOR($,$);",
                &[(
                    AttributeCount,
                    LOSS,
                    "#1 IfcVector: it has 1 attribute where the entity has 2; the missing ones were left unset",
                )],
            ),
            (
                "#1=IFCVERTEX($);",
                "#1=IFCVERTEX();",
                &[(
                    AttributeCount,
                    NO_LOSS,
                    "#1 IfcVertex: it has 1 attribute where the entity has 0; the last ones have no value, and were left out",
                )],
            ),
            (
                r"#1=IFCVERTEX('a\b');",
                "#1=IFCVERTEX();",
                &[(
                    AttributeCount,
                    LOSS,
                    "#1 IfcVertex: it has 1 attribute where the entity has 0; the last ones were left out",
                )],
            ),
            (
                "#1=IFCVERTEX(NAN);",
                "#1=IFCVERTEX();",
                &[(
                    AttributeCount,
                    LOSS,
                    "#1 IfcVertex: it has 1 attribute where the entity has 0; the last ones were left out",
                )],
            ),
            (
                "#1=IFCWALL('g',$,$,$,$,$,$,.SHEAR.);",
                wall,
                &[(
                    AttributeCount,
                    NO_LOSS,
                    "#1 IfcWall.Tag: it has 8 attributes where the entity has 9; going by their types, Tag was taken to be missing",
                )],
            ),
            (
                "#1=IFCWALL('g',$,$,$,$,$,.SHEAR.);",
                wall,
                &[(
                    AttributeCount,
                    NO_LOSS,
                    "#1 IfcWall.Representation: it has 7 attributes where the entity has 9; going by their types, Representation to Tag were taken to be missing",
                )],
            ),
            (
                "#1=IFCWALL('g',$,$,$,$,$,'Type',$,$,$,.SHEAR.);",
                "#1=IFCWALL('g',$,$,$,'Type',$,$,$,.SHEAR.);",
                &[(
                    AttributeCount,
                    NO_LOSS,
                    "#1 IfcWall.ObjectType: it has 11 attributes where the entity has 9; going by their types, 2 unset values before ObjectType were left out",
                )],
            ),
            (
                r"#1=IFCWALL('g',$,$,$,$,$,$,$,'a\b',.SHEAR.);",
                r"#1=IFCWALL('g',$,$,$,$,$,$,'a\\b',.SHEAR.);",
                &[
                    (
                        AttributeCount,
                        NO_LOSS,
                        "#1 IfcWall.Tag: it has 10 attributes where the entity has 9; going by their types, a $ before Tag was left out",
                    ),
                    (
                        BadText,
                        NO_LOSS,
                        r#"#1 IfcWall.Tag: the backslashes in "a\b" are not escaped; they were kept as they are"#,
                    ),
                ],
            ),
        ],
    );
}

#[test]
fn warnings_about_instances_and_references() {
    assert_cases(
        spf,
        &[
            (
                "#1=IFCQQQQQQ();",
                "",
                &[(UnknownEntity, LOSS, r#"#1: IFC4 has no entity "IFCQQQQQQ"; the instance was left out"#)],
            ),
            (
                "#1=(IFCLOOP()IFCVERTEX());",
                "",
                &[(
                    UnknownEntity,
                    LOSS,
                    "#1: its parts are not an entity and its supertypes; the instance was left out",
                )],
            ),
            (
                "#1=IFCLOOP();#1=IFCVERTEX();",
                "#1=IFCLOOP();#2=IFCVERTEX();",
                &[(
                    DuplicateId,
                    NO_LOSS,
                    "#2 IfcVertex: the id #1 is taken by the instance on line 3; this one got a new number",
                )],
            ),
            (
                "#1=IFCPATH((#5));",
                "#1=IFCPATH(());",
                &[(
                    DanglingReference,
                    LOSS,
                    "#1 IfcPath.EdgeList: no instance has the id #5; the reference was left out",
                )],
            ),
            (
                "#1=IFCPOLYLINE(#5);",
                "#1=IFCPOLYLINE($);",
                &[(
                    DanglingReference,
                    LOSS,
                    "#1 IfcPolyline.Points: no instance has the id #5; the reference was left out",
                )],
            ),
            (
                "#1=IFCPOLYLINE((#5));",
                "#1=IFCPOLYLINE(($));",
                &[
                    (
                        DanglingReference,
                        LOSS,
                        "#1 IfcPolyline.Points: no instance has the id #5; an unset item keeps its place",
                    ),
                    (
                        WrongType,
                        NO_LOSS,
                        "#1 IfcPolyline.Points: expected list of IfcCartesianPoint, found an unset item; it keeps its place",
                    ),
                ],
            ),
        ],
    );
    let renumbered = read(xml("<IfcLoop id='i3000000000'/>"));
    assert_says(
        &renumbered,
        &[(
            Renumbered,
            NO_LOSS,
            "#1 IfcLoop: the id i3000000000 is too large a number for other programs; the instance got a new one",
        )],
    );
    assert_eq!(records(&renumbered), "#1=IFCLOOP();");
}

#[test]
fn warnings_about_the_header_and_the_sections() {
    let sound = spf("#1=IFCLOOP();");
    for (old, new, said) in [
        (
            "FILE_SCHEMA",
            r"FILE_NOTE('a\b');FILE_SCHEMA",
            (LeftOut, LOSS, r#"the header entry "FILE_NOTE" was left out"#),
        ),
        (
            "'2;1'",
            r"'2;1','a\b'",
            (AttributeCount, LOSS, "FILE_DESCRIPTION has more than 2 fields; the rest were left out"),
        ),
        (
            "'2;1'",
            "'2;1',",
            (Repaired, NO_LOSS, "FILE_DESCRIPTION: a comma follows the last attribute; read without it"),
        ),
        ("DATA;", "ANCHOR;<a>=#1;ENDSEC;DATA;", (LeftOut, LOSS, "the ANCHOR section was left out")),
        (
            "END-ISO-10303-21;",
            "END-ISO-10303-21;#2=IFCLOOP();",
            (LeftOut, LOSS, "the text after END-ISO-10303-21 was left out"),
        ),
        (
            "IFC4",
            "IFC2X4_RC2",
            (ReleaseGuessed, NO_LOSS, r#""IFC2X4_RC2" is a draft, whose entities may differ; read as IFC4"#),
        ),
    ] {
        let model = read(sound.replace(old, new));
        assert_says(&model, &[said]);
        assert_eq!(written(&model, Format::Spf), written(&read(&sound), Format::Spf));
    }
}

#[test]
fn warnings_of_salvage() {
    let whole = |rest: &str| spf_of("IFC4", &format!("#1=IFCLOOP();\n{rest}"));
    let cut = |rest: &str| whole(rest).replace("\nENDSEC;END-ISO-10303-21;\n", "");
    let open = "the file is cut short in this record, or a string or comment in it is not closed; the records before that were kept";
    let (first, both) = ("#1=IFCLOOP();", "#1=IFCLOOP();\n#3=IFCLOOP();");
    for (input, output, words) in [
        (
            whole("#2=IFCLOOP(;#3=IFCLOOP();"),
            both,
            "#2: expected a value, found the end of the record; the record was left out",
        ),
        (
            whole("#\n2=IFCLOOP()#3\n=IFCLOOP();"),
            both,
            "#2: a string or a comment in it is not closed, or its semicolon is missing; the record was left out",
        ),
        (
            whole("#2=IFCTABLE(@,'x;\n#8=IFCLOOP();',$);\n#3=IFCLOOP();"),
            both,
            r#"#2: expected a value, found "@,'x;#8=IFCLOOP();',$)"; the record was left out"#,
        ),
        (
            whole("#2=IFCLOOP(/* ;\n#8=IFCLOOP(); */ @);\n#3=IFCLOOP();"),
            both,
            r#"#2: expected a value, found "@)"; the record was left out"#,
        ),
        (
            whole("#2=IFCTABLE('x;\n#8=IFCLOOP();',$,$) /*\n#9=IFCLOOP(); */\n#3=IFCLOOP();"),
            both,
            "#2: a string or a comment in it is not closed, or its semicolon is missing; the record was left out",
        ),
        (
            whole("#2=IFCVECTOR($ /*);\n#3=IFCLOOP();#4=IFCVECTOR(/**/$,1.);"),
            "#1=IFCLOOP();\n#3=IFCLOOP();\n#4=IFCVECTOR($,1.);",
            "#2: a string or a comment in it is not closed, or its semicolon is missing; the record was left out",
        ),
        (
            whole("/* note\n#3=IFCLOOP();"),
            both,
            "a comment is not closed; it was taken to end at the next record or ENDSEC",
        ),
        (
            whole("").replace("'2;1')", "'2;1'"),
            first,
            "expected `,` or `)`, found the end of the record; the header entry was left out",
        ),
        (cut(""), first, "the file is cut short: END-ISO-10303-21 is missing; the records before that were kept"),
        (cut("#2=IFCLO"), first, &format!("#2: {open}")),
        (cut("/* not these:\n#2=IFCLOOP();\n#3=IFCLOOP();"), first, open),
    ] {
        let model = salvaged(input).unwrap();
        assert_says(&model, &[(LeftOut, LOSS, words)]);
        assert_eq!(records(&model), output);
    }
}
