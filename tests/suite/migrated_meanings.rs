//! Values that fit the target as they are, and would mean something else there.

use ifcxml::{Model, Release};
use pretty_assertions::assert_eq;

use crate::support::migration::{assert_has, keeping_all_warnings};
use crate::support::{read, spf_of};

fn migrated(from: &str, to: Release, old: &str) -> Model {
    read(spf_of(from, old)).migrate(to).unwrap()
}

/// The numbers of the instances that have a warning with these words, once for each.
fn warned(model: &Model, words: &str) -> Vec<u64> {
    let warnings = model.warnings().iter().filter(|warning| warning.to_string().contains(words));
    let mut numbers: Vec<_> = warnings.filter_map(|warning| Some(warning.instance()?.0)).collect();
    numbers.sort();
    numbers
}

#[test]
fn a_stiffness_of_minus_one_was_rigid() {
    let old = "#1=IFCBOUNDARYNODECONDITION($,-1.,0.,5.,$,-2.,-1.);#2=IFCBOUNDARYEDGECONDITION($,$,-1.,$,-1.,$,$);
        #3=IFCBOUNDARYFACECONDITION('-1',$,$,-1.);#4=IFCBOUNDARYNODECONDITIONWARPING($,$,$,$,$,$,$,-1.);";
    for to in [Release::Ifc4, Release::Ifc4x3] {
        let model = migrated("IFC2X3", to, old);
        assert_has(
            &model,
            &[
                "($,IFCBOOLEAN(.T.),IFCLINEARSTIFFNESSMEASURE(0.),IFCLINEARSTIFFNESSMEASURE(5.),$,",
                "$,IFCROTATIONALSTIFFNESSMEASURE(-2.),IFCBOOLEAN(.T.));",
                "#2=IFCBOUNDARYEDGECONDITION($,$,IFCBOOLEAN(.T.),$,IFCBOOLEAN(.T.),$,$);",
                "#3=IFCBOUNDARYFACECONDITION('-1',$,$,IFCBOOLEAN(.T.));",
                "#4=IFCBOUNDARYNODECONDITIONWARPING($,$,$,$,$,$,$,IFCBOOLEAN(.T.));",
            ],
        );
        assert_eq!(warned(&model, "became TRUE"), [1, 2, 3, 4]);
    }
}

#[test]
fn a_negative_spring_of_ifc4_stays_one() {
    let spring = "#1=IFCBOUNDARYNODECONDITION($,IFCLINEARSTIFFNESSMEASURE(-1.),$,$,$,$,$);";
    assert_has(&migrated("IFC4", Release::Ifc4x3, spring), &[spring]);
    assert_has(&migrated("IFC4X3_ADD2", Release::Ifc4, spring), &[spring]);
}

#[test]
fn sound_was_in_decibels_wherever_it_stands() {
    let old = "#1=IFCPROPERTYSINGLEVALUE('A',$,IFCSOUNDPOWERMEASURE(45.),$);
        #2=IFCPROPERTYLISTVALUE('B',$,(IFCSOUNDPRESSUREMEASURE(30.),IFCSOUNDPRESSUREMEASURE(35.)),$);
        #3=IFCSOUNDVALUE('0000000000000000000003',$,$,$,$,125.,IFCSOUNDPOWERMEASURE(52.));";
    let model = migrated("IFC2X3", Release::Ifc4x3, old);
    assert_has(
        &model,
        &[
            "('A',$,IFCSOUNDPOWERLEVELMEASURE(45.),$)",
            "(IFCSOUNDPRESSURELEVELMEASURE(30.),IFCSOUNDPRESSURELEVELMEASURE(35.))",
            "('SoundLevelSingleValue',$,IFCSOUNDPOWERLEVELMEASURE(52.),$)",
        ],
    );
    assert_eq!(warned(&model, "decibels"), [1, 2, 3]);
    let watts = "#1=IFCPROPERTYSINGLEVALUE('A',$,IFCSOUNDPOWERMEASURE(45.),$);";
    assert_has(&migrated("IFC4", Release::Ifc4x3, watts), &[watts]);
}

#[test]
fn sound_in_watts_or_pascals_stays() {
    let old = "#1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,#2);#2=IFCUNITASSIGNMENT((#3,#4));
        #3=IFCDERIVEDUNIT((#5,#6),.SOUNDPOWERUNIT.,$);#4=IFCDERIVEDUNIT((#7),.SOUNDPRESSUREUNIT.,$);
        #5=IFCDERIVEDUNITELEMENT(#8,1);#6=IFCDERIVEDUNITELEMENT(#9,-1);#7=IFCDERIVEDUNITELEMENT(#10,1);
        #8=IFCSIUNIT(*,.ENERGYUNIT.,$,.JOULE.);#9=IFCSIUNIT(*,.TIMEUNIT.,$,.SECOND.);
        #10=IFCCONVERSIONBASEDUNIT(#11,.USERDEFINED.,'dB(A)',#12);#11=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);
        #12=IFCMEASUREWITHUNIT(IFCREAL(20.),#13);#13=IFCSIUNIT(*,.PRESSUREUNIT.,.MICRO.,.PASCAL.);
        #20=IFCPROPERTYSINGLEVALUE('A',$,IFCSOUNDPOWERMEASURE(1.),$);
        #21=IFCPROPERTYSINGLEVALUE('B',$,IFCSOUNDPOWERMEASURE(2.),#10);
        #22=IFCPROPERTYSINGLEVALUE('C',$,IFCSOUNDPRESSUREMEASURE(3.),$);
        #23=IFCPROPERTYTABLEVALUE('D',$,(IFCSOUNDPRESSUREMEASURE(4.)),(IFCSOUNDPRESSUREMEASURE(5.)),$,$,#13);
        #24=IFCMEASUREWITHUNIT(IFCSOUNDPRESSUREMEASURE(6.),#13);
        #25=IFCREGULARTIMESERIES('E',$,$,$,.DISCRETE.,.MEASURED.,$,#13,1.,(#26));
        #26=IFCTIMESERIESVALUE((IFCSOUNDPRESSUREMEASURE(7.)));
        #27=IFCPROPERTYENUMERATEDVALUE('F',$,(IFCSOUNDPRESSUREMEASURE(8.)),#28);
        #28=IFCPROPERTYENUMERATION('F',(IFCSOUNDPRESSUREMEASURE(8.)),#13);";
    let model = migrated("IFC2X3", Release::Ifc4, old);
    assert_has(
        &model,
        &[
            "(#5,#6),.SOUNDPOWERUNIT.",
            "(#7),.SOUNDPRESSURELEVELUNIT.",
            "POWERMEASURE(1.)",
            "POWERLEVELMEASURE(2.)",
            "PRESSURELEVELMEASURE(3.)",
            "(IFCSOUNDPRESSURELEVELMEASURE(4.)),(IFCSOUNDPRESSUREMEASURE(5.))",
            "PRESSUREMEASURE(6.)",
            "PRESSUREMEASURE(7.)",
            "PRESSUREMEASURE(8.)),#28",
        ],
    );
    assert_eq!(warned(&model, "decibels"), [21, 22, 23]);
}

#[test]
fn a_unit_that_is_defined_by_itself_is_no_watt() {
    let old = "#1=IFCPROPERTYSINGLEVALUE('A',$,IFCSOUNDPOWERMEASURE(9.),#2);
        #2=IFCCONVERSIONBASEDUNIT($,.USERDEFINED.,'loop',#3);#3=IFCMEASUREWITHUNIT(IFCREAL(1.),#2);";
    assert_has(&migrated("IFC2X3", Release::Ifc4, old), &["POWERLEVELMEASURE(9.)"]);
}

#[test]
fn a_unit_that_depends_on_its_context_counts_by_its_dimensions() {
    let old = "#1=IFCPROPERTYSINGLEVALUE('A',$,IFCSOUNDPOWERMEASURE(1.),#11);#11=IFCCONTEXTDEPENDENTUNIT(#20,.POWERUNIT.,'PS');
        #2=IFCPROPERTYSINGLEVALUE('B',$,IFCSOUNDPOWERMEASURE(2.),#12);#12=IFCCONTEXTDEPENDENTUNIT(#20,.POWERUNIT.,'dBW');
        #3=IFCPROPERTYSINGLEVALUE('C',$,IFCSOUNDPOWERMEASURE(3.),#13);#13=IFCCONTEXTDEPENDENTUNIT(#21,.USERDEFINED.,'Lw');
        #20=IFCDIMENSIONALEXPONENTS(2,1,-3,0,0,0,0);#21=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);";
    let model = migrated("IFC2X3", Release::Ifc4, old);
    assert_has(&model, &["POWERMEASURE(1.)", "POWERLEVELMEASURE(2.)", "POWERLEVELMEASURE(3.)"]);
    assert_eq!(warned(&model, "decibels"), [2, 3]);
}

const POSITION: &str = "#90=IFCAXIS2PLACEMENT2D(#91,$);#91=IFCCARTESIANPOINT((0.,0.));";

#[test]
fn the_defaults_of_profiles_are_written_out() {
    let old = "#1=IFCLSHAPEPROFILEDEF(.AREA.,$,#90,80.,$,8.,$,$,$,$,$);
        #2=IFCLSHAPEPROFILEDEF(.AREA.,$,#90,80.,60.,8.,4.,2.,0.1,$,$);
        #3=IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,#90,90.,200.,6.,9.,5.,70.,$,$,$);
        #4=IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,#90,90.,200.,6.,9.,$,70.,7.,$,$);
        #5=IFCISHAPEPROFILEDEF(.AREA.,$,#90,90.,200.,6.,9.,$);#6=IFCCSHAPEPROFILEDEF(.AREA.,$,#90,90.,40.,2.,9.,$,$);
        #7=IFCTSHAPEPROFILEDEF(.AREA.,$,#90,90.,40.,2.,3.,$,$,$,$,$,$);
        #8=IFCUSHAPEPROFILEDEF(.AREA.,$,#90,90.,40.,2.,3.,$,$,$,$);#9=IFCZSHAPEPROFILEDEF(.AREA.,$,#90,90.,40.,2.,3.,$,$);
        #10=IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,#90,90.,40.,2.,$,$);";
    let model = migrated("IFC2X3", Release::Ifc4, &format!("{old}{POSITION}"));
    assert_has(
        &model,
        &[
            "#90,80.,80.,8.,0.,0.,0.);",
            "#90,80.,60.,8.,4.,2.,0.1);",
            "#90,90.,200.,6.,9.,5.,70.,9.,5.,$,$,$,$);",
            "#90,90.,200.,6.,9.,0.,70.,7.,0.,$,$,$,$);",
            "#90,90.,200.,6.,9.,0.,$,$);",
            "#90,90.,40.,2.,9.,0.);",
            "#90,90.,40.,2.,3.,0.,0.,0.,0.,0.);",
            "#90,90.,40.,2.,3.,0.,0.,0.);",
            "#90,90.,40.,2.,3.,0.,0.);",
            "#90,90.,40.,2.,0.,0.);",
        ],
    );
    assert!(model.warnings().is_empty(), "{:?}", model.warnings());
    assert_eq!(model.validate().to_string(), "");
    let unknown = "#1=IFCLSHAPEPROFILEDEF(.AREA.,$,$,80.,$,8.,$,$,$);";
    assert_has(&migrated("IFC4", Release::Ifc4x3, unknown), &[unknown]);
}

#[test]
fn profiles_of_ifc2x2_that_are_not_symmetric_had_another_origin() {
    let old = "#1=IFCLSHAPEPROFILEDEF(.AREA.,$,#90,80.,$,8.,$,$,$,23.,$);
        #2=IFCCSHAPEPROFILEDEF(.AREA.,$,#90,90.,40.,2.,9.,$,12.);
        #3=IFCTSHAPEPROFILEDEF(.AREA.,$,#90,90.,40.,2.,3.,$,$,$,$,$,25.);
        #4=IFCUSHAPEPROFILEDEF(.AREA.,$,#90,90.,40.,2.,3.,$,$,$,11.);
        #5=IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,#90,90.,200.,6.,9.,$,70.,$,$,95.);
        #6=IFCCRANERAILFSHAPEPROFILEDEF(.AREA.,$,#90,10.,8.,$,2.,3.,4.,1.,2.,5.5);
        #7=IFCCRANERAILASHAPEPROFILEDEF(.AREA.,$,#90,10.,12.,$,8.,2.,3.,4.,6.,1.,2.,3.,4.5);
        #8=IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,#90,90.,200.,6.,9.,$,90.,9.,$,100.);
        #9=IFCZSHAPEPROFILEDEF(.AREA.,$,#90,90.,40.,2.,3.,$,$);";
    let old = format!("{old}{POSITION}");
    assert_eq!(warned(&read(spf_of("IFC2X2_FINAL", &old)), "bounding box"), [1, 2, 3, 4, 5, 6, 7]);
    assert_eq!(warned(&migrated("IFC2X2_FINAL", Release::Ifc4, &old), "bounding box"), [1, 2, 3, 4, 5, 6, 7]);
    assert_eq!(warned(&migrated("IFC2X3", Release::Ifc4, &old), "bounding box"), [0; 0]);
}

#[test]
fn the_point_of_a_hatching_of_ifc2x2_was_its_origin() {
    let old = "#1=IFCFILLAREASTYLEHATCHING(#3,#4,#7,#8,0.);#2=IFCFILLAREASTYLEHATCHING(#3,#4,#8,#7,0.);
        #3=IFCCURVESTYLE($,$,$,$);#4=IFCONEDIRECTIONREPEATFACTOR(#5);#5=IFCVECTOR(#6,1.);#6=IFCDIRECTION((0.,1.));
        #7=IFCCARTESIANPOINT((0.,2.));#8=IFCCARTESIANPOINT((0.,0.));";
    assert_eq!(warned(&read(spf_of("IFC2X2_FINAL", old)), "offset"), [1]);
    assert_eq!(warned(&migrated("IFC2X3", Release::Ifc4, old), "offset"), [0; 0]);
}

#[test]
fn the_box_of_a_half_space_matters_where_its_plane_is_placed() {
    let old = "#1=IFCBOXEDHALFSPACE(#11,.T.,#4);#2=IFCBOXEDHALFSPACE(#12,.T.,#4);#3=IFCBOXEDHALFSPACE(#13,.T.,#4);
        #4=IFCBOUNDINGBOX(#5,1.,1.,1.);#5=IFCCARTESIANPOINT((0.,0.,0.));#6=IFCCARTESIANPOINT((0.,0.,3.));
        #7=IFCDIRECTION((0.,0.,2.));#8=IFCDIRECTION((0.,0.,-1.));#11=IFCPLANE(#21);#12=IFCPLANE(#22);#13=IFCPLANE(#23);
        #21=IFCAXIS2PLACEMENT3D(#5,#7,$);#22=IFCAXIS2PLACEMENT3D(#6,$,$);#23=IFCAXIS2PLACEMENT3D(#5,#8,$);";
    assert_eq!(warned(&migrated("IFC2X3", Release::Ifc4, old), "Enclosure"), [2, 3]);
    assert_eq!(warned(&migrated("IFC4", Release::Ifc4x3, old), "Enclosure"), [0; 0]);
}

#[test]
fn friction_and_uneven_warming_are_defined_anew() {
    let old = "#1=IFCTENDON('0000000000000000000001',$,$,$,$,$,$,$,$,.STRAND.,1.,1.,$,$,0.2,$,$);
        #2=IFCTENDON('0000000000000000000002',$,$,$,$,$,$,$,$,.STRAND.,1.,1.,$,$,$,$,$);
        #3=IFCSTRUCTURALLOADTEMPERATURE($,20.,5.,-5.);#4=IFCSTRUCTURALLOADTEMPERATURE($,20.,0.,$);";
    let model = migrated("IFC2X3", Release::Ifc4, old);
    assert_eq!((warned(&model, "sheath"), warned(&model, "fibre")), (vec![1], vec![3, 3]));
    assert_has(&model, &["$,0.2,$,$);", "($,20.,5.,-5.);"]);
}

#[test]
fn the_mode_of_a_texture_is_a_kind_of_map_except_in_ifc4() {
    let of_ifc2x3 = "#1=IFCIMAGETEXTURE(.T.,.T.,.TEXTURE.,$,'a');#2=IFCIMAGETEXTURE(.T.,.T.,.SELFILLUMINATION.,$,'b');
        #3=IFCIMAGETEXTURE(.T.,.T.,.BUMP.,$,'c');#4=IFCIMAGETEXTURE(.T.,.T.,.NOTDEFINED.,$,'d');";
    assert_eq!(warned(&migrated("IFC2X3", Release::Ifc4, of_ifc2x3), "blend"), [1, 2, 3]);
    let model = migrated("IFC2X3", Release::Ifc4x3, of_ifc2x3);
    assert_has(&model, &["'DIFFUSE',$,$,'a'", "'EMISSIVE',$,$,'b'", "'BUMP',$,$,'c'"]);
    assert_eq!((warned(&model, "none of"), warned(&model, "kept")), (vec![3], vec![3]));

    let later = "#1=IFCIMAGETEXTURE(.T.,.T.,'MODULATE',$,$,'a');#2=IFCIMAGETEXTURE(.T.,.T.,'NORMAL',$,$,'b');
        #3=IFCIMAGETEXTURE(.T.,.T.,$,$,$,'c');";
    assert_eq!(warned(&migrated("IFC4X1", Release::Ifc4x3, later), "Mode"), [1]);
    assert_eq!(warned(&read(spf_of("IFC4X3_RC2", later)), "Mode"), [1]);
    let through_ifc4x3 = keeping_all_warnings().migrate_to(Release::Ifc4).read(spf_of("IFC4X3_RC2", later).as_bytes());
    assert_eq!(warned(&through_ifc4x3.unwrap(), "Mode"), [2]);
    assert_eq!(warned(&migrated("IFC4X3_ADD2", Release::Ifc4, later), "Mode"), [2]);
    assert_eq!(warned(&migrated("IFC4X2", Release::Ifc4, later), "Mode"), [0; 0]);
}

#[test]
fn ifc4x3_gives_the_values_of_a_rendering_other_uses() {
    let rendering = |number, highlight, method| {
        let metallic = "IFCNORMALISEDRATIOMEASURE(1.)";
        format!("#{number}=IFCSURFACESTYLERENDERING(#9,$,#9,$,$,$,{metallic},IFCSPECULAR{highlight},.{method}.);")
    };
    let common = rendering(1, "EXPONENT(64.)", "PHONG")
        + &rendering(2, "EXPONENT(64.)", "NOTDEFINED")
        + &rendering(3, "ROUGHNESS(0.5)", "PHONG")
        + "#9=IFCCOLOURRGB($,1.,0.,0.);";
    assert_eq!(warned(&migrated("IFC4", Release::Ifc4x3, &common), "roughness"), [1]);
    let physical = common + &rendering(4, "ROUGHNESS(0.5)", "PHYSICAL");
    assert_eq!(warned(&migrated("IFC4X3_ADD2", Release::Ifc4, &physical), "physical lighting"), [4, 4, 4]);
}

#[test]
fn a_part_of_a_load_combination_is_no_combination() {
    let old = "#1=IFCSTRUCTURALLOADGROUP('0000000000000000000001',$,$,$,$,.LOAD_COMBINATION_GROUP.,.NOTDEFINED.,.NOTDEFINED.,1.5,$);";
    let model = migrated("IFC2X3", Release::Ifc4, old);
    assert_has(&model, &["'LOAD_COMBINATION_GROUP',.USERDEFINED.,.NOTDEFINED.,.NOTDEFINED.,1.5,$);"]);
    assert_eq!(warned(&model, "LOAD_COMBINATION_GROUP"), [1]);
}

#[test]
fn appliances_keep_their_kind_under_its_new_name() {
    for item in ["ELECTRICHEATER", "WATERHEATER", "WATERCOOLER"] {
        let old = format!("#1=IFCELECTRICAPPLIANCETYPE('0000000000000000000001',$,'A',$,$,$,$,$,$,.{item}.);");
        assert_has(&migrated("IFC2X3", Release::Ifc4, &old), &[&format!("$,.FREESTANDING{item}.);")]);
    }
}
