<?xml version="1.0" encoding="UTF-8"?>
<t:uos xmlns:t="urn:iso10303-28:schema/stepstream_mim" xmlns:exp="urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:common" xmlns:s="urn:stepstream:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:iso10303-28:schema/stepstream_mim stepstream_mim-ap242.xsd" s:dictionary="stepstream_mim" s:edition="ap242" s:version="1">
<exp:header>
<name>bracket.stp</name>
<time_stamp>2026-12-21T12:30:00Z</time_stamp>
<author><name></name><address></address></author>
<organization><name>stepstream</name><address></address></organization>
<preprocessor_version>Open CASCADE STEP processor 7.6</preprocessor_version>
<originating_system>Open CASCADE Draw 7.6</originating_system>
<authorization></authorization>
<documentation>A bracket with datums, dimensions and tolerances</documentation>
</exp:header>
<s:header>
<s:record type="file_description"><s:list><s:string>A bracket with datums, dimensions and tolerances</s:string></s:list><s:string>2;1</s:string></s:record>
<s:record type="file_name"><s:string>bracket.stp</s:string><s:string>2026-12-21T12:30:00Z</s:string><s:list><s:string></s:string></s:list><s:list><s:string>stepstream</s:string></s:list><s:string>Open CASCADE STEP processor 7.6</s:string><s:string>Open CASCADE Draw 7.6</s:string><s:string></s:string></s:record>
<s:record type="file_schema"><s:list><s:string>AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 4 1 4 }</s:string></s:list></s:record>
</s:header>
<t:Application_context id="i1"><Application>managed model based 3d engineering</Application></t:Application_context>
<t:Application_protocol_definition id="i2"><Status>international standard</Status><Application_interpreted_model_schema_name>ap242_managed_model_based_3d_engineering_mim_lf</Application_interpreted_model_schema_name><Application_protocol_year>2022</Application_protocol_year><Application><t:Application_context ref="i1" xsi:nil="true"/></Application></t:Application_protocol_definition>
<t:Product_context id="i3"><Name></Name><Frame_of_reference><t:Application_context ref="i1" xsi:nil="true"/></Frame_of_reference><Discipline_type>mechanical</Discipline_type></t:Product_context>
<t:Product id="i4"><Id>BR-100</Id><Name>Bracket</Name><Description>Flat bracket with a bore and two holes</Description><Frame_of_reference><t:Product_context ref="i3" xsi:nil="true"/></Frame_of_reference></t:Product>
<t:Product_related_product_category id="i5"><Name>part</Name><Products><t:Product ref="i4" xsi:nil="true"/></Products></t:Product_related_product_category>
<t:Product_definition_formation id="i6"><Id>A</Id><Of_product><t:Product ref="i4" xsi:nil="true"/></Of_product></t:Product_definition_formation>
<t:Product_definition_context id="i7"><Name>part definition</Name><Frame_of_reference><t:Application_context ref="i1" xsi:nil="true"/></Frame_of_reference><Life_cycle_stage>design</Life_cycle_stage></t:Product_definition_context>
<t:Product_definition id="i8"><Id>design</Id><Formation><t:Product_definition_formation ref="i6" xsi:nil="true"/></Formation><Frame_of_reference><t:Product_definition_context ref="i7" xsi:nil="true"/></Frame_of_reference></t:Product_definition>
<t:Product_definition_shape id="i9"><Name></Name><Definition><t:Product_definition ref="i8" xsi:nil="true"/></Definition></t:Product_definition_shape>
<t:Shape_definition_representation id="i10"><Definition><t:Product_definition_shape ref="i9" xsi:nil="true"/></Definition><Used_representation><t:Advanced_brep_shape_representation ref="i11" xsi:nil="true"/></Used_representation></t:Shape_definition_representation>
<t:Advanced_brep_shape_representation id="i11"><Name>Bracket</Name><Items><t:Axis2_placement_3d ref="i1011" xsi:nil="true"/><t:Manifold_solid_brep ref="i1015" xsi:nil="true"/></Items><Context_of_items><exp:complexEntity ref="i20" xsi:nil="true"/></Context_of_items></t:Advanced_brep_shape_representation>
<exp:complexEntity entities="geometric_representation_context global_uncertainty_assigned_context global_unit_assigned_context" id="i20"><t:Geometric_representation_context><Coordinate_space_dimension>3</Coordinate_space_dimension></t:Geometric_representation_context><t:Global_uncertainty_assigned_context><Uncertainty><t:Uncertainty_measure_with_unit ref="i24" xsi:nil="true"/></Uncertainty></t:Global_uncertainty_assigned_context><t:Global_unit_assigned_context><Units><exp:complexEntity ref="i21" xsi:nil="true"/><exp:complexEntity ref="i22" xsi:nil="true"/><exp:complexEntity ref="i23" xsi:nil="true"/></Units></t:Global_unit_assigned_context><t:Representation_context><Context_identifier>part</Context_identifier><Context_type>3D</Context_type></t:Representation_context></exp:complexEntity>
<exp:complexEntity entities="length_unit si_unit" id="i21"><t:Length_unit></t:Length_unit><t:Named_unit></t:Named_unit><t:Si_unit><Prefix>milli</Prefix><Name>metre</Name></t:Si_unit></exp:complexEntity>
<exp:complexEntity entities="plane_angle_unit si_unit" id="i22"><t:Named_unit></t:Named_unit><t:Plane_angle_unit></t:Plane_angle_unit><t:Si_unit><Name>radian</Name></t:Si_unit></exp:complexEntity>
<exp:complexEntity entities="si_unit solid_angle_unit" id="i23"><t:Named_unit></t:Named_unit><t:Si_unit><Name>steradian</Name></t:Si_unit><t:Solid_angle_unit></t:Solid_angle_unit></exp:complexEntity>
<t:Uncertainty_measure_with_unit id="i24"><Value_component><t:Length_measure-wrapper>1.E-07</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component><Name>distance_accuracy_value</Name><Description>points closer than this coincide</Description></t:Uncertainty_measure_with_unit>
<exp:complexEntity entities="conversion_based_unit plane_angle_unit" id="i25"><t:Conversion_based_unit><Name>degree</Name><Conversion_factor><t:Plane_angle_measure_with_unit ref="i26" xsi:nil="true"/></Conversion_factor></t:Conversion_based_unit><t:Named_unit><Dimensions><t:Dimensional_exponents ref="i27" xsi:nil="true"/></Dimensions></t:Named_unit><t:Plane_angle_unit></t:Plane_angle_unit></exp:complexEntity>
<t:Plane_angle_measure_with_unit id="i26"><Value_component><t:Plane_angle_measure-wrapper>0.017453292519943295</t:Plane_angle_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i22" xsi:nil="true"/></Unit_component></t:Plane_angle_measure_with_unit>
<t:Dimensional_exponents id="i27"><Length_exponent>0.</Length_exponent><Mass_exponent>0.</Mass_exponent><Time_exponent>0.</Time_exponent><Electric_current_exponent>0.</Electric_current_exponent><Thermodynamic_temperature_exponent>0.</Thermodynamic_temperature_exponent><Amount_of_substance_exponent>0.</Amount_of_substance_exponent><Luminous_intensity_exponent>0.</Luminous_intensity_exponent></t:Dimensional_exponents>
<t:Datum_feature id="i100"><Name>bottom face</Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>true</Product_definitional></t:Datum_feature>
<t:Geometric_item_specific_usage id="i101"><Name></Name><Definition><t:Datum_feature ref="i100" xsi:nil="true"/></Definition><Used_representation><t:Advanced_brep_shape_representation ref="i11" xsi:nil="true"/></Used_representation><Identified_item><t:Advanced_face ref="i1121" xsi:nil="true"/></Identified_item></t:Geometric_item_specific_usage>
<t:Datum_feature id="i102"><Name>front face</Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>true</Product_definitional></t:Datum_feature>
<t:Geometric_item_specific_usage id="i103"><Name></Name><Definition><t:Datum_feature ref="i102" xsi:nil="true"/></Definition><Used_representation><t:Advanced_brep_shape_representation ref="i11" xsi:nil="true"/></Used_representation><Identified_item><t:Advanced_face ref="i1017" xsi:nil="true"/></Identified_item></t:Geometric_item_specific_usage>
<t:Datum_feature id="i104"><Name>left face</Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>true</Product_definitional></t:Datum_feature>
<t:Geometric_item_specific_usage id="i105"><Name></Name><Definition><t:Datum_feature ref="i104" xsi:nil="true"/></Definition><Used_representation><t:Advanced_brep_shape_representation ref="i11" xsi:nil="true"/></Used_representation><Identified_item><t:Advanced_face ref="i1057" xsi:nil="true"/></Identified_item></t:Geometric_item_specific_usage>
<t:Shape_aspect id="i106"><Name>back face</Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>true</Product_definitional></t:Shape_aspect>
<t:Geometric_item_specific_usage id="i107"><Name></Name><Definition><t:Shape_aspect ref="i106" xsi:nil="true"/></Definition><Used_representation><t:Advanced_brep_shape_representation ref="i11" xsi:nil="true"/></Used_representation><Identified_item><t:Advanced_face ref="i1253" xsi:nil="true"/></Identified_item></t:Geometric_item_specific_usage>
<t:Shape_aspect id="i108"><Name>right face</Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>true</Product_definitional></t:Shape_aspect>
<t:Geometric_item_specific_usage id="i109"><Name></Name><Definition><t:Shape_aspect ref="i108" xsi:nil="true"/></Definition><Used_representation><t:Advanced_brep_shape_representation ref="i11" xsi:nil="true"/></Used_representation><Identified_item><t:Advanced_face ref="i1270" xsi:nil="true"/></Identified_item></t:Geometric_item_specific_usage>
<t:Shape_aspect id="i110"><Name>chamfer</Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>true</Product_definitional></t:Shape_aspect>
<t:Geometric_item_specific_usage id="i111"><Name></Name><Definition><t:Shape_aspect ref="i110" xsi:nil="true"/></Definition><Used_representation><t:Advanced_brep_shape_representation ref="i11" xsi:nil="true"/></Used_representation><Identified_item><t:Advanced_face ref="i1287" xsi:nil="true"/></Identified_item></t:Geometric_item_specific_usage>
<t:Shape_aspect id="i112"><Name>rounded corner</Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>true</Product_definitional></t:Shape_aspect>
<t:Geometric_item_specific_usage id="i113"><Name></Name><Definition><t:Shape_aspect ref="i112" xsi:nil="true"/></Definition><Used_representation><t:Advanced_brep_shape_representation ref="i11" xsi:nil="true"/></Used_representation><Identified_item><t:Advanced_face ref="i1088" xsi:nil="true"/></Identified_item></t:Geometric_item_specific_usage>
<t:Shape_aspect id="i114"><Name>bore ⌀20</Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>true</Product_definitional></t:Shape_aspect>
<t:Geometric_item_specific_usage id="i115"><Name></Name><Definition><t:Shape_aspect ref="i114" xsi:nil="true"/></Definition><Used_representation><t:Advanced_brep_shape_representation ref="i11" xsi:nil="true"/></Used_representation><Identified_item><t:Advanced_face ref="i1333" xsi:nil="true"/></Identified_item></t:Geometric_item_specific_usage>
<t:Shape_aspect id="i116"><Name>front hole</Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>true</Product_definitional></t:Shape_aspect>
<t:Geometric_item_specific_usage id="i117"><Name></Name><Definition><t:Shape_aspect ref="i116" xsi:nil="true"/></Definition><Used_representation><t:Advanced_brep_shape_representation ref="i11" xsi:nil="true"/></Used_representation><Identified_item><t:Advanced_face ref="i1299" xsi:nil="true"/></Identified_item></t:Geometric_item_specific_usage>
<t:Shape_aspect id="i118"><Name>back hole</Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>true</Product_definitional></t:Shape_aspect>
<t:Geometric_item_specific_usage id="i119"><Name></Name><Definition><t:Shape_aspect ref="i118" xsi:nil="true"/></Definition><Used_representation><t:Advanced_brep_shape_representation ref="i11" xsi:nil="true"/></Used_representation><Identified_item><t:Advanced_face ref="i1316" xsi:nil="true"/></Identified_item></t:Geometric_item_specific_usage>
<t:Datum id="i200"><Name></Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>false</Product_definitional><Identification>A</Identification></t:Datum>
<t:Shape_aspect_relationship id="i201"><Name></Name><Relating_shape_aspect><t:Datum_feature ref="i100" xsi:nil="true"/></Relating_shape_aspect><Related_shape_aspect><t:Datum ref="i200" xsi:nil="true"/></Related_shape_aspect></t:Shape_aspect_relationship>
<t:Datum id="i202"><Name></Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>false</Product_definitional><Identification>B</Identification></t:Datum>
<t:Shape_aspect_relationship id="i203"><Name></Name><Relating_shape_aspect><t:Datum_feature ref="i102" xsi:nil="true"/></Relating_shape_aspect><Related_shape_aspect><t:Datum ref="i202" xsi:nil="true"/></Related_shape_aspect></t:Shape_aspect_relationship>
<t:Datum id="i204"><Name></Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>false</Product_definitional><Identification>C</Identification></t:Datum>
<t:Shape_aspect_relationship id="i205"><Name></Name><Relating_shape_aspect><t:Datum_feature ref="i104" xsi:nil="true"/></Relating_shape_aspect><Related_shape_aspect><t:Datum ref="i204" xsi:nil="true"/></Related_shape_aspect></t:Shape_aspect_relationship>
<t:Placed_datum_target_feature id="i210"><Name>C1</Name><Description>circle</Description><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>true</Product_definitional><Target_id>1</Target_id></t:Placed_datum_target_feature>
<t:Shape_aspect_relationship id="i211"><Name></Name><Relating_shape_aspect><t:Placed_datum_target_feature ref="i210" xsi:nil="true"/></Relating_shape_aspect><Related_shape_aspect><t:Datum ref="i204" xsi:nil="true"/></Related_shape_aspect></t:Shape_aspect_relationship>
<t:Feature_for_datum_target_relationship id="i212"><Name></Name><Relating_shape_aspect><t:Datum_feature ref="i104" xsi:nil="true"/></Relating_shape_aspect><Related_shape_aspect><t:Placed_datum_target_feature ref="i210" xsi:nil="true"/></Related_shape_aspect></t:Feature_for_datum_target_relationship>
<t:Property_definition id="i213"><Name></Name><Definition><t:Placed_datum_target_feature ref="i210" xsi:nil="true"/></Definition></t:Property_definition>
<t:Shape_definition_representation id="i214"><Definition><t:Property_definition ref="i213" xsi:nil="true"/></Definition><Used_representation><t:Shape_representation_with_parameters ref="i215" xsi:nil="true"/></Used_representation></t:Shape_definition_representation>
<t:Shape_representation_with_parameters id="i215"><Name></Name><Items><t:Axis2_placement_3d ref="i216" xsi:nil="true"/><exp:complexEntity ref="i220" xsi:nil="true"/></Items><Context_of_items><exp:complexEntity ref="i20" xsi:nil="true"/></Context_of_items></t:Shape_representation_with_parameters>
<t:Axis2_placement_3d id="i216"><Name>orientation</Name><Location><t:Cartesian_point ref="i217" xsi:nil="true"/></Location><Axis><t:Direction ref="i218" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i219" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i217"><Name></Name><Coordinates>0. 30. 6.</Coordinates></t:Cartesian_point>
<t:Direction id="i218"><Name></Name><Direction_ratios>-1. 0. 0.</Direction_ratios></t:Direction>
<t:Direction id="i219"><Name></Name><Direction_ratios>0. 1. 0.</Direction_ratios></t:Direction>
<exp:complexEntity entities="length_measure_with_unit measure_representation_item" id="i220"><t:Length_measure_with_unit></t:Length_measure_with_unit><t:Measure_representation_item></t:Measure_representation_item><t:Measure_with_unit><Value_component><t:Length_measure-wrapper>6.</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Measure_with_unit><t:Representation_item><Name>target diameter</Name></t:Representation_item></exp:complexEntity>
<t:Datum_system id="i230"><Name>A</Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>false</Product_definitional><Constituents><t:Datum_reference_compartment ref="i231" xsi:nil="true"/></Constituents></t:Datum_system>
<t:Datum_reference_compartment id="i231"><Name></Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>false</Product_definitional><Base><t:Datum ref="i200" xsi:nil="true"/></Base></t:Datum_reference_compartment>
<t:Datum_system id="i232"><Name>A|B|C</Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>false</Product_definitional><Constituents><t:Datum_reference_compartment ref="i233" xsi:nil="true"/><t:Datum_reference_compartment ref="i234" xsi:nil="true"/><t:Datum_reference_compartment ref="i235" xsi:nil="true"/></Constituents></t:Datum_system>
<t:Datum_reference_compartment id="i233"><Name></Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>false</Product_definitional><Base><t:Datum ref="i200" xsi:nil="true"/></Base></t:Datum_reference_compartment>
<t:Datum_reference_compartment id="i234"><Name></Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>false</Product_definitional><Base><t:Datum ref="i202" xsi:nil="true"/></Base></t:Datum_reference_compartment>
<t:Datum_reference_compartment id="i235"><Name></Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>false</Product_definitional><Base><t:Datum ref="i204" xsi:nil="true"/></Base></t:Datum_reference_compartment>
<t:Dimensional_size id="i300"><Applies_to><t:Shape_aspect ref="i114" xsi:nil="true"/></Applies_to><Name>diameter</Name></t:Dimensional_size>
<t:Dimensional_characteristic_representation id="i301"><Dimension><t:Dimensional_size ref="i300" xsi:nil="true"/></Dimension><Representation><t:Shape_dimension_representation ref="i302" xsi:nil="true"/></Representation></t:Dimensional_characteristic_representation>
<t:Shape_dimension_representation id="i302"><Name></Name><Items><exp:complexEntity ref="i303" xsi:nil="true"/></Items><Context_of_items><exp:complexEntity ref="i20" xsi:nil="true"/></Context_of_items></t:Shape_dimension_representation>
<exp:complexEntity entities="length_measure_with_unit measure_representation_item" id="i303"><t:Length_measure_with_unit></t:Length_measure_with_unit><t:Measure_representation_item></t:Measure_representation_item><t:Measure_with_unit><Value_component><t:Length_measure-wrapper>20.</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Measure_with_unit><t:Representation_item><Name>nominal value</Name></t:Representation_item></exp:complexEntity>
<t:Plus_minus_tolerance id="i304"><Range><t:Tolerance_value ref="i305" xsi:nil="true"/></Range><Toleranced_dimension><t:Dimensional_size ref="i300" xsi:nil="true"/></Toleranced_dimension></t:Plus_minus_tolerance>
<t:Tolerance_value id="i305"><Lower_bound><t:Length_measure_with_unit ref="i306" xsi:nil="true"/></Lower_bound><Upper_bound><t:Length_measure_with_unit ref="i307" xsi:nil="true"/></Upper_bound></t:Tolerance_value>
<t:Length_measure_with_unit id="i306"><Value_component><t:Length_measure-wrapper>-0.1</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Length_measure_with_unit>
<t:Length_measure_with_unit id="i307"><Value_component><t:Length_measure-wrapper>0.05</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Length_measure_with_unit>
<t:Dimensional_size id="i310"><Applies_to><t:Shape_aspect ref="i116" xsi:nil="true"/></Applies_to><Name>diameter</Name></t:Dimensional_size>
<t:Dimensional_characteristic_representation id="i311"><Dimension><t:Dimensional_size ref="i310" xsi:nil="true"/></Dimension><Representation><t:Shape_dimension_representation ref="i312" xsi:nil="true"/></Representation></t:Dimensional_characteristic_representation>
<t:Shape_dimension_representation id="i312"><Name></Name><Items><exp:complexEntity ref="i313" xsi:nil="true"/></Items><Context_of_items><exp:complexEntity ref="i20" xsi:nil="true"/></Context_of_items></t:Shape_dimension_representation>
<exp:complexEntity entities="length_measure_with_unit measure_representation_item" id="i313"><t:Length_measure_with_unit></t:Length_measure_with_unit><t:Measure_representation_item></t:Measure_representation_item><t:Measure_with_unit><Value_component><t:Length_measure-wrapper>8.</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Measure_with_unit><t:Representation_item><Name>nominal value</Name></t:Representation_item></exp:complexEntity>
<t:Plus_minus_tolerance id="i314"><Range><t:Limits_and_fits ref="i315" xsi:nil="true"/></Range><Toleranced_dimension><t:Dimensional_size ref="i310" xsi:nil="true"/></Toleranced_dimension></t:Plus_minus_tolerance>
<t:Limits_and_fits id="i315"><Form_variance>H</Form_variance><Zone_variance>hole</Zone_variance><Grade>7</Grade><Source>ISO 286</Source></t:Limits_and_fits>
<t:Dimensional_location id="i320"><Name>linear distance</Name><Relating_shape_aspect><t:Shape_aspect ref="i116" xsi:nil="true"/></Relating_shape_aspect><Related_shape_aspect><t:Shape_aspect ref="i118" xsi:nil="true"/></Related_shape_aspect></t:Dimensional_location>
<t:Dimensional_characteristic_representation id="i321"><Dimension><t:Dimensional_location ref="i320" xsi:nil="true"/></Dimension><Representation><t:Shape_dimension_representation ref="i322" xsi:nil="true"/></Representation></t:Dimensional_characteristic_representation>
<t:Shape_dimension_representation id="i322"><Name></Name><Items><exp:complexEntity ref="i323" xsi:nil="true"/></Items><Context_of_items><exp:complexEntity ref="i20" xsi:nil="true"/></Context_of_items></t:Shape_dimension_representation>
<exp:complexEntity entities="length_measure_with_unit measure_representation_item" id="i323"><t:Length_measure_with_unit></t:Length_measure_with_unit><t:Measure_representation_item></t:Measure_representation_item><t:Measure_with_unit><Value_component><t:Length_measure-wrapper>30.</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Measure_with_unit><t:Representation_item><Name>nominal value</Name></t:Representation_item></exp:complexEntity>
<t:Plus_minus_tolerance id="i324"><Range><t:Tolerance_value ref="i325" xsi:nil="true"/></Range><Toleranced_dimension><t:Dimensional_location ref="i320" xsi:nil="true"/></Toleranced_dimension></t:Plus_minus_tolerance>
<t:Tolerance_value id="i325"><Lower_bound><t:Length_measure_with_unit ref="i326" xsi:nil="true"/></Lower_bound><Upper_bound><t:Length_measure_with_unit ref="i327" xsi:nil="true"/></Upper_bound></t:Tolerance_value>
<t:Length_measure_with_unit id="i326"><Value_component><t:Length_measure-wrapper>-0.1</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Length_measure_with_unit>
<t:Length_measure_with_unit id="i327"><Value_component><t:Length_measure-wrapper>0.1</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Length_measure_with_unit>
<t:Dimensional_size id="i330"><Applies_to><t:Shape_aspect ref="i112" xsi:nil="true"/></Applies_to><Name>radius</Name></t:Dimensional_size>
<t:Dimensional_characteristic_representation id="i331"><Dimension><t:Dimensional_size ref="i330" xsi:nil="true"/></Dimension><Representation><t:Shape_dimension_representation ref="i332" xsi:nil="true"/></Representation></t:Dimensional_characteristic_representation>
<t:Shape_dimension_representation id="i332"><Name></Name><Items><exp:complexEntity ref="i333" xsi:nil="true"/><exp:complexEntity ref="i334" xsi:nil="true"/><exp:complexEntity ref="i335" xsi:nil="true"/></Items><Context_of_items><exp:complexEntity ref="i20" xsi:nil="true"/></Context_of_items></t:Shape_dimension_representation>
<exp:complexEntity entities="length_measure_with_unit measure_representation_item" id="i333"><t:Length_measure_with_unit></t:Length_measure_with_unit><t:Measure_representation_item></t:Measure_representation_item><t:Measure_with_unit><Value_component><t:Length_measure-wrapper>15.</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Measure_with_unit><t:Representation_item><Name>nominal value</Name></t:Representation_item></exp:complexEntity>
<exp:complexEntity entities="length_measure_with_unit measure_representation_item" id="i334"><t:Length_measure_with_unit></t:Length_measure_with_unit><t:Measure_representation_item></t:Measure_representation_item><t:Measure_with_unit><Value_component><t:Length_measure-wrapper>14.5</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Measure_with_unit><t:Representation_item><Name>lower limit</Name></t:Representation_item></exp:complexEntity>
<exp:complexEntity entities="length_measure_with_unit measure_representation_item" id="i335"><t:Length_measure_with_unit></t:Length_measure_with_unit><t:Measure_representation_item></t:Measure_representation_item><t:Measure_with_unit><Value_component><t:Length_measure-wrapper>15.5</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Measure_with_unit><t:Representation_item><Name>upper limit</Name></t:Representation_item></exp:complexEntity>
<t:Descriptive_representation_item id="i340"><Name>dimensional note</Name><Description>theoretical</Description></t:Descriptive_representation_item>
<t:Dimensional_location id="i341"><Name>linear distance</Name><Relating_shape_aspect><t:Datum_feature ref="i104" xsi:nil="true"/></Relating_shape_aspect><Related_shape_aspect><t:Shape_aspect ref="i114" xsi:nil="true"/></Related_shape_aspect></t:Dimensional_location>
<t:Dimensional_characteristic_representation id="i342"><Dimension><t:Dimensional_location ref="i341" xsi:nil="true"/></Dimension><Representation><t:Shape_dimension_representation ref="i343" xsi:nil="true"/></Representation></t:Dimensional_characteristic_representation>
<t:Shape_dimension_representation id="i343"><Name></Name><Items><exp:complexEntity ref="i344" xsi:nil="true"/><t:Descriptive_representation_item ref="i340" xsi:nil="true"/></Items><Context_of_items><exp:complexEntity ref="i20" xsi:nil="true"/></Context_of_items></t:Shape_dimension_representation>
<exp:complexEntity entities="length_measure_with_unit measure_representation_item" id="i344"><t:Length_measure_with_unit></t:Length_measure_with_unit><t:Measure_representation_item></t:Measure_representation_item><t:Measure_with_unit><Value_component><t:Length_measure-wrapper>70.</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Measure_with_unit><t:Representation_item><Name>nominal value</Name></t:Representation_item></exp:complexEntity>
<t:Dimensional_location id="i345"><Name>linear distance</Name><Relating_shape_aspect><t:Datum_feature ref="i102" xsi:nil="true"/></Relating_shape_aspect><Related_shape_aspect><t:Shape_aspect ref="i114" xsi:nil="true"/></Related_shape_aspect></t:Dimensional_location>
<t:Dimensional_characteristic_representation id="i346"><Dimension><t:Dimensional_location ref="i345" xsi:nil="true"/></Dimension><Representation><t:Shape_dimension_representation ref="i347" xsi:nil="true"/></Representation></t:Dimensional_characteristic_representation>
<t:Shape_dimension_representation id="i347"><Name></Name><Items><exp:complexEntity ref="i348" xsi:nil="true"/><t:Descriptive_representation_item ref="i340" xsi:nil="true"/></Items><Context_of_items><exp:complexEntity ref="i20" xsi:nil="true"/></Context_of_items></t:Shape_dimension_representation>
<exp:complexEntity entities="length_measure_with_unit measure_representation_item" id="i348"><t:Length_measure_with_unit></t:Length_measure_with_unit><t:Measure_representation_item></t:Measure_representation_item><t:Measure_with_unit><Value_component><t:Length_measure-wrapper>30.</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Measure_with_unit><t:Representation_item><Name>nominal value</Name></t:Representation_item></exp:complexEntity>
<t:Dimensional_location id="i349"><Name>linear distance</Name><Relating_shape_aspect><t:Datum_feature ref="i102" xsi:nil="true"/></Relating_shape_aspect><Related_shape_aspect><t:Shape_aspect ref="i106" xsi:nil="true"/></Related_shape_aspect></t:Dimensional_location>
<t:Dimensional_characteristic_representation id="i350"><Dimension><t:Dimensional_location ref="i349" xsi:nil="true"/></Dimension><Representation><t:Shape_dimension_representation ref="i351" xsi:nil="true"/></Representation></t:Dimensional_characteristic_representation>
<t:Shape_dimension_representation id="i351"><Name></Name><Items><exp:complexEntity ref="i352" xsi:nil="true"/><t:Descriptive_representation_item ref="i340" xsi:nil="true"/></Items><Context_of_items><exp:complexEntity ref="i20" xsi:nil="true"/></Context_of_items></t:Shape_dimension_representation>
<exp:complexEntity entities="length_measure_with_unit measure_representation_item" id="i352"><t:Length_measure_with_unit></t:Length_measure_with_unit><t:Measure_representation_item></t:Measure_representation_item><t:Measure_with_unit><Value_component><t:Length_measure-wrapper>60.</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Measure_with_unit><t:Representation_item><Name>nominal value</Name></t:Representation_item></exp:complexEntity>
<t:Angular_location id="i360"><Name>angle</Name><Relating_shape_aspect><t:Shape_aspect ref="i108" xsi:nil="true"/></Relating_shape_aspect><Related_shape_aspect><t:Shape_aspect ref="i110" xsi:nil="true"/></Related_shape_aspect><Angle_selection>small</Angle_selection></t:Angular_location>
<t:Dimensional_characteristic_representation id="i361"><Dimension><t:Angular_location ref="i360" xsi:nil="true"/></Dimension><Representation><t:Shape_dimension_representation ref="i362" xsi:nil="true"/></Representation></t:Dimensional_characteristic_representation>
<t:Shape_dimension_representation id="i362"><Name></Name><Items><exp:complexEntity ref="i363" xsi:nil="true"/></Items><Context_of_items><exp:complexEntity ref="i20" xsi:nil="true"/></Context_of_items></t:Shape_dimension_representation>
<exp:complexEntity entities="measure_representation_item plane_angle_measure_with_unit" id="i363"><t:Measure_representation_item></t:Measure_representation_item><t:Measure_with_unit><Value_component><t:Plane_angle_measure-wrapper>45.</t:Plane_angle_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i25" xsi:nil="true"/></Unit_component></t:Measure_with_unit><t:Plane_angle_measure_with_unit></t:Plane_angle_measure_with_unit><t:Representation_item><Name>nominal value</Name></t:Representation_item></exp:complexEntity>
<t:Plus_minus_tolerance id="i364"><Range><t:Tolerance_value ref="i365" xsi:nil="true"/></Range><Toleranced_dimension><t:Angular_location ref="i360" xsi:nil="true"/></Toleranced_dimension></t:Plus_minus_tolerance>
<t:Tolerance_value id="i365"><Lower_bound><t:Plane_angle_measure_with_unit ref="i366" xsi:nil="true"/></Lower_bound><Upper_bound><t:Plane_angle_measure_with_unit ref="i367" xsi:nil="true"/></Upper_bound></t:Tolerance_value>
<t:Plane_angle_measure_with_unit id="i366"><Value_component><t:Plane_angle_measure-wrapper>-0.5</t:Plane_angle_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i25" xsi:nil="true"/></Unit_component></t:Plane_angle_measure_with_unit>
<t:Plane_angle_measure_with_unit id="i367"><Value_component><t:Plane_angle_measure-wrapper>0.5</t:Plane_angle_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i25" xsi:nil="true"/></Unit_component></t:Plane_angle_measure_with_unit>
<t:Flatness_tolerance id="i400"><Name>flatness of the bottom face</Name><Description></Description><Magnitude><t:Length_measure_with_unit ref="i401" xsi:nil="true"/></Magnitude><Toleranced_shape_aspect><t:Datum_feature ref="i100" xsi:nil="true"/></Toleranced_shape_aspect></t:Flatness_tolerance>
<t:Length_measure_with_unit id="i401"><Value_component><t:Length_measure-wrapper>0.05</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Length_measure_with_unit>
<t:Perpendicularity_tolerance id="i410"><Name>perpendicularity of the front face</Name><Description></Description><Magnitude><t:Length_measure_with_unit ref="i411" xsi:nil="true"/></Magnitude><Toleranced_shape_aspect><t:Datum_feature ref="i102" xsi:nil="true"/></Toleranced_shape_aspect><Datum_system><t:Datum_system ref="i230" xsi:nil="true"/></Datum_system></t:Perpendicularity_tolerance>
<t:Length_measure_with_unit id="i411"><Value_component><t:Length_measure-wrapper>0.1</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Length_measure_with_unit>
<exp:complexEntity entities="geometric_tolerance_with_datum_reference geometric_tolerance_with_modifiers position_tolerance" id="i420"><t:Geometric_tolerance><Name>position of the bore</Name><Description></Description><Magnitude><t:Length_measure_with_unit ref="i421" xsi:nil="true"/></Magnitude><Toleranced_shape_aspect><t:Dimensional_size ref="i300" xsi:nil="true"/></Toleranced_shape_aspect></t:Geometric_tolerance><t:Geometric_tolerance_with_datum_reference><Datum_system><t:Datum_system ref="i232" xsi:nil="true"/></Datum_system></t:Geometric_tolerance_with_datum_reference><t:Geometric_tolerance_with_modifiers><Modifiers>maximum_material_requirement</Modifiers></t:Geometric_tolerance_with_modifiers><t:Position_tolerance></t:Position_tolerance></exp:complexEntity>
<t:Length_measure_with_unit id="i421"><Value_component><t:Length_measure-wrapper>0.75</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Length_measure_with_unit>
<t:Tolerance_zone id="i422"><Name></Name><Of_shape><t:Product_definition_shape ref="i9" xsi:nil="true"/></Of_shape><Product_definitional>false</Product_definitional><Defining_tolerance><exp:complexEntity ref="i420" xsi:nil="true"/></Defining_tolerance><Form><t:Tolerance_zone_form ref="i423" xsi:nil="true"/></Form></t:Tolerance_zone>
<t:Tolerance_zone_form id="i423"><Name>cylindrical or circular</Name></t:Tolerance_zone_form>
<exp:complexEntity entities="geometric_tolerance_with_datum_reference surface_profile_tolerance" id="i430"><t:Geometric_tolerance><Name>profile of the back face</Name><Description></Description><Magnitude><t:Length_measure_with_unit ref="i431" xsi:nil="true"/></Magnitude><Toleranced_shape_aspect><t:Shape_aspect ref="i106" xsi:nil="true"/></Toleranced_shape_aspect></t:Geometric_tolerance><t:Geometric_tolerance_with_datum_reference><Datum_system><t:Datum_system ref="i232" xsi:nil="true"/></Datum_system></t:Geometric_tolerance_with_datum_reference><t:Surface_profile_tolerance></t:Surface_profile_tolerance></exp:complexEntity>
<t:Length_measure_with_unit id="i431"><Value_component><t:Length_measure-wrapper>0.4</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i21" xsi:nil="true"/></Unit_component></t:Length_measure_with_unit>
<t:Axis2_placement_3d id="i1011"><Name></Name><Location><t:Cartesian_point ref="i1012" xsi:nil="true"/></Location><Axis><t:Direction ref="i1013" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1014" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1012"><Name></Name><Coordinates>0. 0. 0.</Coordinates></t:Cartesian_point>
<t:Direction id="i1013"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Direction id="i1014"><Name></Name><Direction_ratios>1. 0. -0.</Direction_ratios></t:Direction>
<t:Manifold_solid_brep id="i1015"><Name></Name><Outer><t:Closed_shell ref="i1016" xsi:nil="true"/></Outer></t:Manifold_solid_brep>
<t:Closed_shell id="i1016"><Name></Name><Cfs_faces><t:Advanced_face ref="i1017" xsi:nil="true"/><t:Advanced_face ref="i1057" xsi:nil="true"/><t:Advanced_face ref="i1088" xsi:nil="true"/><t:Advanced_face ref="i1121" xsi:nil="true"/><t:Advanced_face ref="i1187" xsi:nil="true"/><t:Advanced_face ref="i1253" xsi:nil="true"/><t:Advanced_face ref="i1270" xsi:nil="true"/><t:Advanced_face ref="i1287" xsi:nil="true"/><t:Advanced_face ref="i1299" xsi:nil="true"/><t:Advanced_face ref="i1316" xsi:nil="true"/><t:Advanced_face ref="i1333" xsi:nil="true"/></Cfs_faces></t:Closed_shell>
<t:Advanced_face id="i1017"><Name></Name><Bounds><t:Face_bound ref="i1018" xsi:nil="true"/></Bounds><Face_geometry><t:Plane ref="i1052" xsi:nil="true"/></Face_geometry><Same_sense>false</Same_sense></t:Advanced_face>
<t:Face_bound id="i1018"><Name></Name><Bound><t:Edge_loop ref="i1019" xsi:nil="true"/></Bound><Orientation>false</Orientation></t:Face_bound>
<t:Edge_loop id="i1019"><Name></Name><Edge_list><t:Oriented_edge ref="i1020" xsi:nil="true"/><t:Oriented_edge ref="i1030" xsi:nil="true"/><t:Oriented_edge ref="i1038" xsi:nil="true"/><t:Oriented_edge ref="i1046" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1020"><Name></Name><Edge_element><t:Edge_curve ref="i1021" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1021"><Name></Name><Edge_start><t:Vertex_point ref="i1022" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1024" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1026" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Vertex_point id="i1022"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1023" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1023"><Name></Name><Coordinates>0. 0. 0.</Coordinates></t:Cartesian_point>
<t:Vertex_point id="i1024"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1025" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1025"><Name></Name><Coordinates>0. 0. 12.</Coordinates></t:Cartesian_point>
<t:Line id="i1026"><Name></Name><Pnt><t:Cartesian_point ref="i1027" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1028" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1027"><Name></Name><Coordinates>0. 0. 0.</Coordinates></t:Cartesian_point>
<t:Vector id="i1028"><Name></Name><Orientation><t:Direction ref="i1029" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1029"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1030"><Name></Name><Edge_element><t:Edge_curve ref="i1031" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1031"><Name></Name><Edge_start><t:Vertex_point ref="i1024" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1032" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1034" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Vertex_point id="i1032"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1033" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1033"><Name></Name><Coordinates>85. 0. 12.</Coordinates></t:Cartesian_point>
<t:Line id="i1034"><Name></Name><Pnt><t:Cartesian_point ref="i1035" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1036" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1035"><Name></Name><Coordinates>0. 0. 12.</Coordinates></t:Cartesian_point>
<t:Vector id="i1036"><Name></Name><Orientation><t:Direction ref="i1037" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1037"><Name></Name><Direction_ratios>1. 0. 0.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1038"><Name></Name><Edge_element><t:Edge_curve ref="i1039" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1039"><Name></Name><Edge_start><t:Vertex_point ref="i1040" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1032" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1042" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Vertex_point id="i1040"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1041" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1041"><Name></Name><Coordinates>85. 0. 0.</Coordinates></t:Cartesian_point>
<t:Line id="i1042"><Name></Name><Pnt><t:Cartesian_point ref="i1043" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1044" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1043"><Name></Name><Coordinates>85. 0. 0.</Coordinates></t:Cartesian_point>
<t:Vector id="i1044"><Name></Name><Orientation><t:Direction ref="i1045" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1045"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1046"><Name></Name><Edge_element><t:Edge_curve ref="i1047" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1047"><Name></Name><Edge_start><t:Vertex_point ref="i1022" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1040" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1048" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Line id="i1048"><Name></Name><Pnt><t:Cartesian_point ref="i1049" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1050" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1049"><Name></Name><Coordinates>0. 0. 0.</Coordinates></t:Cartesian_point>
<t:Vector id="i1050"><Name></Name><Orientation><t:Direction ref="i1051" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1051"><Name></Name><Direction_ratios>1. 0. 0.</Direction_ratios></t:Direction>
<t:Plane id="i1052"><Name></Name><Position><t:Axis2_placement_3d ref="i1053" xsi:nil="true"/></Position></t:Plane>
<t:Axis2_placement_3d id="i1053"><Name></Name><Location><t:Cartesian_point ref="i1054" xsi:nil="true"/></Location><Axis><t:Direction ref="i1055" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1056" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1054"><Name></Name><Coordinates>0. 0. 0.</Coordinates></t:Cartesian_point>
<t:Direction id="i1055"><Name></Name><Direction_ratios>0. 1. 0.</Direction_ratios></t:Direction>
<t:Direction id="i1056"><Name></Name><Direction_ratios>1. 0. 0.</Direction_ratios></t:Direction>
<t:Advanced_face id="i1057"><Name></Name><Bounds><t:Face_bound ref="i1058" xsi:nil="true"/></Bounds><Face_geometry><t:Plane ref="i1083" xsi:nil="true"/></Face_geometry><Same_sense>false</Same_sense></t:Advanced_face>
<t:Face_bound id="i1058"><Name></Name><Bound><t:Edge_loop ref="i1059" xsi:nil="true"/></Bound><Orientation>false</Orientation></t:Face_bound>
<t:Edge_loop id="i1059"><Name></Name><Edge_list><t:Oriented_edge ref="i1060" xsi:nil="true"/><t:Oriented_edge ref="i1070" xsi:nil="true"/><t:Oriented_edge ref="i1076" xsi:nil="true"/><t:Oriented_edge ref="i1077" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1060"><Name></Name><Edge_element><t:Edge_curve ref="i1061" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1061"><Name></Name><Edge_start><t:Vertex_point ref="i1062" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1064" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1066" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Vertex_point id="i1062"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1063" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1063"><Name></Name><Coordinates>0. 60. 0.</Coordinates></t:Cartesian_point>
<t:Vertex_point id="i1064"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1065" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1065"><Name></Name><Coordinates>0. 60. 12.</Coordinates></t:Cartesian_point>
<t:Line id="i1066"><Name></Name><Pnt><t:Cartesian_point ref="i1067" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1068" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1067"><Name></Name><Coordinates>0. 60. 0.</Coordinates></t:Cartesian_point>
<t:Vector id="i1068"><Name></Name><Orientation><t:Direction ref="i1069" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1069"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1070"><Name></Name><Edge_element><t:Edge_curve ref="i1071" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1071"><Name></Name><Edge_start><t:Vertex_point ref="i1064" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1024" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1072" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Line id="i1072"><Name></Name><Pnt><t:Cartesian_point ref="i1073" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1074" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1073"><Name></Name><Coordinates>0. 60. 12.</Coordinates></t:Cartesian_point>
<t:Vector id="i1074"><Name></Name><Orientation><t:Direction ref="i1075" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1075"><Name></Name><Direction_ratios>0. -1. -0.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1076"><Name></Name><Edge_element><t:Edge_curve ref="i1021" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1077"><Name></Name><Edge_element><t:Edge_curve ref="i1078" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1078"><Name></Name><Edge_start><t:Vertex_point ref="i1062" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1022" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1079" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Line id="i1079"><Name></Name><Pnt><t:Cartesian_point ref="i1080" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1081" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1080"><Name></Name><Coordinates>0. 60. 0.</Coordinates></t:Cartesian_point>
<t:Vector id="i1081"><Name></Name><Orientation><t:Direction ref="i1082" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1082"><Name></Name><Direction_ratios>0. -1. -0.</Direction_ratios></t:Direction>
<t:Plane id="i1083"><Name></Name><Position><t:Axis2_placement_3d ref="i1084" xsi:nil="true"/></Position></t:Plane>
<t:Axis2_placement_3d id="i1084"><Name></Name><Location><t:Cartesian_point ref="i1085" xsi:nil="true"/></Location><Axis><t:Direction ref="i1086" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1087" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1085"><Name></Name><Coordinates>0. 60. 0.</Coordinates></t:Cartesian_point>
<t:Direction id="i1086"><Name></Name><Direction_ratios>1. 0. -0.</Direction_ratios></t:Direction>
<t:Direction id="i1087"><Name></Name><Direction_ratios>0. -1. 0.</Direction_ratios></t:Direction>
<t:Advanced_face id="i1088"><Name></Name><Bounds><t:Face_bound ref="i1089" xsi:nil="true"/></Bounds><Face_geometry><t:Cylindrical_surface ref="i1116" xsi:nil="true"/></Face_geometry><Same_sense>true</Same_sense></t:Advanced_face>
<t:Face_bound id="i1089"><Name></Name><Bound><t:Edge_loop ref="i1090" xsi:nil="true"/></Bound><Orientation>false</Orientation></t:Face_bound>
<t:Edge_loop id="i1090"><Name></Name><Edge_list><t:Oriented_edge ref="i1091" xsi:nil="true"/><t:Oriented_edge ref="i1092" xsi:nil="true"/><t:Oriented_edge ref="i1101" xsi:nil="true"/><t:Oriented_edge ref="i1109" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1091"><Name></Name><Edge_element><t:Edge_curve ref="i1039" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1092"><Name></Name><Edge_element><t:Edge_curve ref="i1093" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1093"><Name></Name><Edge_start><t:Vertex_point ref="i1032" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1094" xsi:nil="true"/></Edge_end><Edge_geometry><t:Circle ref="i1096" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Vertex_point id="i1094"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1095" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1095"><Name></Name><Coordinates>100. 15. 12.</Coordinates></t:Cartesian_point>
<t:Circle id="i1096"><Name></Name><Position><t:Axis2_placement_3d ref="i1097" xsi:nil="true"/></Position><Radius>15.</Radius></t:Circle>
<t:Axis2_placement_3d id="i1097"><Name></Name><Location><t:Cartesian_point ref="i1098" xsi:nil="true"/></Location><Axis><t:Direction ref="i1099" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1100" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1098"><Name></Name><Coordinates>85. 15. 12.</Coordinates></t:Cartesian_point>
<t:Direction id="i1099"><Name></Name><Direction_ratios>0. -0. 1.</Direction_ratios></t:Direction>
<t:Direction id="i1100"><Name></Name><Direction_ratios>0. -1. -0.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1101"><Name></Name><Edge_element><t:Edge_curve ref="i1102" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1102"><Name></Name><Edge_start><t:Vertex_point ref="i1103" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1094" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1105" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Vertex_point id="i1103"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1104" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1104"><Name></Name><Coordinates>100. 15. 0.</Coordinates></t:Cartesian_point>
<t:Line id="i1105"><Name></Name><Pnt><t:Cartesian_point ref="i1106" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1107" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1106"><Name></Name><Coordinates>100. 15. 0.</Coordinates></t:Cartesian_point>
<t:Vector id="i1107"><Name></Name><Orientation><t:Direction ref="i1108" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1108"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1109"><Name></Name><Edge_element><t:Edge_curve ref="i1110" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1110"><Name></Name><Edge_start><t:Vertex_point ref="i1040" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1103" xsi:nil="true"/></Edge_end><Edge_geometry><t:Circle ref="i1111" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Circle id="i1111"><Name></Name><Position><t:Axis2_placement_3d ref="i1112" xsi:nil="true"/></Position><Radius>15.</Radius></t:Circle>
<t:Axis2_placement_3d id="i1112"><Name></Name><Location><t:Cartesian_point ref="i1113" xsi:nil="true"/></Location><Axis><t:Direction ref="i1114" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1115" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1113"><Name></Name><Coordinates>85. 15. 0.</Coordinates></t:Cartesian_point>
<t:Direction id="i1114"><Name></Name><Direction_ratios>0. -0. 1.</Direction_ratios></t:Direction>
<t:Direction id="i1115"><Name></Name><Direction_ratios>0. -1. -0.</Direction_ratios></t:Direction>
<t:Cylindrical_surface id="i1116"><Name></Name><Position><t:Axis2_placement_3d ref="i1117" xsi:nil="true"/></Position><Radius>15.</Radius></t:Cylindrical_surface>
<t:Axis2_placement_3d id="i1117"><Name></Name><Location><t:Cartesian_point ref="i1118" xsi:nil="true"/></Location><Axis><t:Direction ref="i1119" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1120" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1118"><Name></Name><Coordinates>85. 15. 0.</Coordinates></t:Cartesian_point>
<t:Direction id="i1119"><Name></Name><Direction_ratios>-0. 0. -1.</Direction_ratios></t:Direction>
<t:Direction id="i1120"><Name></Name><Direction_ratios>0. -1. -0.</Direction_ratios></t:Direction>
<t:Advanced_face id="i1121"><Name></Name><Bounds><t:Face_bound ref="i1122" xsi:nil="true"/><t:Face_bound ref="i1149" xsi:nil="true"/><t:Face_bound ref="i1160" xsi:nil="true"/><t:Face_bound ref="i1171" xsi:nil="true"/></Bounds><Face_geometry><t:Plane ref="i1182" xsi:nil="true"/></Face_geometry><Same_sense>false</Same_sense></t:Advanced_face>
<t:Face_bound id="i1122"><Name></Name><Bound><t:Edge_loop ref="i1123" xsi:nil="true"/></Bound><Orientation>false</Orientation></t:Face_bound>
<t:Edge_loop id="i1123"><Name></Name><Edge_list><t:Oriented_edge ref="i1124" xsi:nil="true"/><t:Oriented_edge ref="i1125" xsi:nil="true"/><t:Oriented_edge ref="i1126" xsi:nil="true"/><t:Oriented_edge ref="i1134" xsi:nil="true"/><t:Oriented_edge ref="i1142" xsi:nil="true"/><t:Oriented_edge ref="i1148" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1124"><Name></Name><Edge_element><t:Edge_curve ref="i1047" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1125"><Name></Name><Edge_element><t:Edge_curve ref="i1110" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1126"><Name></Name><Edge_element><t:Edge_curve ref="i1127" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1127"><Name></Name><Edge_start><t:Vertex_point ref="i1103" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1128" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1130" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Vertex_point id="i1128"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1129" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1129"><Name></Name><Coordinates>100. 50. 0.</Coordinates></t:Cartesian_point>
<t:Line id="i1130"><Name></Name><Pnt><t:Cartesian_point ref="i1131" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1132" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1131"><Name></Name><Coordinates>100. 15. 0.</Coordinates></t:Cartesian_point>
<t:Vector id="i1132"><Name></Name><Orientation><t:Direction ref="i1133" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1133"><Name></Name><Direction_ratios>0. 1. 0.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1134"><Name></Name><Edge_element><t:Edge_curve ref="i1135" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1135"><Name></Name><Edge_start><t:Vertex_point ref="i1128" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1136" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1138" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Vertex_point id="i1136"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1137" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1137"><Name></Name><Coordinates>90. 60. 0.</Coordinates></t:Cartesian_point>
<t:Line id="i1138"><Name></Name><Pnt><t:Cartesian_point ref="i1139" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1140" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1139"><Name></Name><Coordinates>100. 50. 0.</Coordinates></t:Cartesian_point>
<t:Vector id="i1140"><Name></Name><Orientation><t:Direction ref="i1141" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1141"><Name></Name><Direction_ratios>-0.707106781187 0.707106781187 0.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1142"><Name></Name><Edge_element><t:Edge_curve ref="i1143" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1143"><Name></Name><Edge_start><t:Vertex_point ref="i1136" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1062" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1144" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Line id="i1144"><Name></Name><Pnt><t:Cartesian_point ref="i1145" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1146" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1145"><Name></Name><Coordinates>90. 60. 0.</Coordinates></t:Cartesian_point>
<t:Vector id="i1146"><Name></Name><Orientation><t:Direction ref="i1147" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1147"><Name></Name><Direction_ratios>-1. 0. 0.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1148"><Name></Name><Edge_element><t:Edge_curve ref="i1078" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Face_bound id="i1149"><Name></Name><Bound><t:Edge_loop ref="i1150" xsi:nil="true"/></Bound><Orientation>false</Orientation></t:Face_bound>
<t:Edge_loop id="i1150"><Name></Name><Edge_list><t:Oriented_edge ref="i1151" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1151"><Name></Name><Edge_element><t:Edge_curve ref="i1152" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1152"><Name></Name><Edge_start><t:Vertex_point ref="i1153" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1153" xsi:nil="true"/></Edge_end><Edge_geometry><t:Circle ref="i1155" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Vertex_point id="i1153"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1154" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1154"><Name></Name><Coordinates>19. 15. 0.</Coordinates></t:Cartesian_point>
<t:Circle id="i1155"><Name></Name><Position><t:Axis2_placement_3d ref="i1156" xsi:nil="true"/></Position><Radius>4.</Radius></t:Circle>
<t:Axis2_placement_3d id="i1156"><Name></Name><Location><t:Cartesian_point ref="i1157" xsi:nil="true"/></Location><Axis><t:Direction ref="i1158" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1159" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1157"><Name></Name><Coordinates>15. 15. 0.</Coordinates></t:Cartesian_point>
<t:Direction id="i1158"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Direction id="i1159"><Name></Name><Direction_ratios>1. 0. -0.</Direction_ratios></t:Direction>
<t:Face_bound id="i1160"><Name></Name><Bound><t:Edge_loop ref="i1161" xsi:nil="true"/></Bound><Orientation>false</Orientation></t:Face_bound>
<t:Edge_loop id="i1161"><Name></Name><Edge_list><t:Oriented_edge ref="i1162" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1162"><Name></Name><Edge_element><t:Edge_curve ref="i1163" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1163"><Name></Name><Edge_start><t:Vertex_point ref="i1164" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1164" xsi:nil="true"/></Edge_end><Edge_geometry><t:Circle ref="i1166" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Vertex_point id="i1164"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1165" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1165"><Name></Name><Coordinates>19. 45. 0.</Coordinates></t:Cartesian_point>
<t:Circle id="i1166"><Name></Name><Position><t:Axis2_placement_3d ref="i1167" xsi:nil="true"/></Position><Radius>4.</Radius></t:Circle>
<t:Axis2_placement_3d id="i1167"><Name></Name><Location><t:Cartesian_point ref="i1168" xsi:nil="true"/></Location><Axis><t:Direction ref="i1169" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1170" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1168"><Name></Name><Coordinates>15. 45. 0.</Coordinates></t:Cartesian_point>
<t:Direction id="i1169"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Direction id="i1170"><Name></Name><Direction_ratios>1. 0. -0.</Direction_ratios></t:Direction>
<t:Face_bound id="i1171"><Name></Name><Bound><t:Edge_loop ref="i1172" xsi:nil="true"/></Bound><Orientation>false</Orientation></t:Face_bound>
<t:Edge_loop id="i1172"><Name></Name><Edge_list><t:Oriented_edge ref="i1173" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1173"><Name></Name><Edge_element><t:Edge_curve ref="i1174" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1174"><Name></Name><Edge_start><t:Vertex_point ref="i1175" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1175" xsi:nil="true"/></Edge_end><Edge_geometry><t:Circle ref="i1177" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Vertex_point id="i1175"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1176" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1176"><Name></Name><Coordinates>80. 30. 0.</Coordinates></t:Cartesian_point>
<t:Circle id="i1177"><Name></Name><Position><t:Axis2_placement_3d ref="i1178" xsi:nil="true"/></Position><Radius>10.</Radius></t:Circle>
<t:Axis2_placement_3d id="i1178"><Name></Name><Location><t:Cartesian_point ref="i1179" xsi:nil="true"/></Location><Axis><t:Direction ref="i1180" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1181" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1179"><Name></Name><Coordinates>70. 30. 0.</Coordinates></t:Cartesian_point>
<t:Direction id="i1180"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Direction id="i1181"><Name></Name><Direction_ratios>1. 0. -0.</Direction_ratios></t:Direction>
<t:Plane id="i1182"><Name></Name><Position><t:Axis2_placement_3d ref="i1183" xsi:nil="true"/></Position></t:Plane>
<t:Axis2_placement_3d id="i1183"><Name></Name><Location><t:Cartesian_point ref="i1184" xsi:nil="true"/></Location><Axis><t:Direction ref="i1185" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1186" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1184"><Name></Name><Coordinates>0. 0. 0.</Coordinates></t:Cartesian_point>
<t:Direction id="i1185"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Direction id="i1186"><Name></Name><Direction_ratios>1. 0. -0.</Direction_ratios></t:Direction>
<t:Advanced_face id="i1187"><Name></Name><Bounds><t:Face_bound ref="i1188" xsi:nil="true"/><t:Face_bound ref="i1215" xsi:nil="true"/><t:Face_bound ref="i1226" xsi:nil="true"/><t:Face_bound ref="i1237" xsi:nil="true"/></Bounds><Face_geometry><t:Plane ref="i1248" xsi:nil="true"/></Face_geometry><Same_sense>true</Same_sense></t:Advanced_face>
<t:Face_bound id="i1188"><Name></Name><Bound><t:Edge_loop ref="i1189" xsi:nil="true"/></Bound><Orientation>true</Orientation></t:Face_bound>
<t:Edge_loop id="i1189"><Name></Name><Edge_list><t:Oriented_edge ref="i1190" xsi:nil="true"/><t:Oriented_edge ref="i1191" xsi:nil="true"/><t:Oriented_edge ref="i1192" xsi:nil="true"/><t:Oriented_edge ref="i1200" xsi:nil="true"/><t:Oriented_edge ref="i1208" xsi:nil="true"/><t:Oriented_edge ref="i1214" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1190"><Name></Name><Edge_element><t:Edge_curve ref="i1031" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1191"><Name></Name><Edge_element><t:Edge_curve ref="i1093" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1192"><Name></Name><Edge_element><t:Edge_curve ref="i1193" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1193"><Name></Name><Edge_start><t:Vertex_point ref="i1094" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1194" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1196" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Vertex_point id="i1194"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1195" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1195"><Name></Name><Coordinates>100. 50. 12.</Coordinates></t:Cartesian_point>
<t:Line id="i1196"><Name></Name><Pnt><t:Cartesian_point ref="i1197" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1198" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1197"><Name></Name><Coordinates>100. 15. 12.</Coordinates></t:Cartesian_point>
<t:Vector id="i1198"><Name></Name><Orientation><t:Direction ref="i1199" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1199"><Name></Name><Direction_ratios>0. 1. 0.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1200"><Name></Name><Edge_element><t:Edge_curve ref="i1201" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1201"><Name></Name><Edge_start><t:Vertex_point ref="i1194" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1202" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1204" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Vertex_point id="i1202"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1203" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1203"><Name></Name><Coordinates>90. 60. 12.</Coordinates></t:Cartesian_point>
<t:Line id="i1204"><Name></Name><Pnt><t:Cartesian_point ref="i1205" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1206" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1205"><Name></Name><Coordinates>100. 50. 12.</Coordinates></t:Cartesian_point>
<t:Vector id="i1206"><Name></Name><Orientation><t:Direction ref="i1207" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1207"><Name></Name><Direction_ratios>-0.707106781187 0.707106781187 0.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1208"><Name></Name><Edge_element><t:Edge_curve ref="i1209" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1209"><Name></Name><Edge_start><t:Vertex_point ref="i1202" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1064" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1210" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Line id="i1210"><Name></Name><Pnt><t:Cartesian_point ref="i1211" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1212" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1211"><Name></Name><Coordinates>90. 60. 12.</Coordinates></t:Cartesian_point>
<t:Vector id="i1212"><Name></Name><Orientation><t:Direction ref="i1213" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1213"><Name></Name><Direction_ratios>-1. 0. 0.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1214"><Name></Name><Edge_element><t:Edge_curve ref="i1071" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Face_bound id="i1215"><Name></Name><Bound><t:Edge_loop ref="i1216" xsi:nil="true"/></Bound><Orientation>true</Orientation></t:Face_bound>
<t:Edge_loop id="i1216"><Name></Name><Edge_list><t:Oriented_edge ref="i1217" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1217"><Name></Name><Edge_element><t:Edge_curve ref="i1218" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1218"><Name></Name><Edge_start><t:Vertex_point ref="i1219" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1219" xsi:nil="true"/></Edge_end><Edge_geometry><t:Circle ref="i1221" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Vertex_point id="i1219"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1220" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1220"><Name></Name><Coordinates>19. 15. 12.</Coordinates></t:Cartesian_point>
<t:Circle id="i1221"><Name></Name><Position><t:Axis2_placement_3d ref="i1222" xsi:nil="true"/></Position><Radius>4.</Radius></t:Circle>
<t:Axis2_placement_3d id="i1222"><Name></Name><Location><t:Cartesian_point ref="i1223" xsi:nil="true"/></Location><Axis><t:Direction ref="i1224" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1225" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1223"><Name></Name><Coordinates>15. 15. 12.</Coordinates></t:Cartesian_point>
<t:Direction id="i1224"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Direction id="i1225"><Name></Name><Direction_ratios>1. 0. -0.</Direction_ratios></t:Direction>
<t:Face_bound id="i1226"><Name></Name><Bound><t:Edge_loop ref="i1227" xsi:nil="true"/></Bound><Orientation>true</Orientation></t:Face_bound>
<t:Edge_loop id="i1227"><Name></Name><Edge_list><t:Oriented_edge ref="i1228" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1228"><Name></Name><Edge_element><t:Edge_curve ref="i1229" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1229"><Name></Name><Edge_start><t:Vertex_point ref="i1230" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1230" xsi:nil="true"/></Edge_end><Edge_geometry><t:Circle ref="i1232" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Vertex_point id="i1230"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1231" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1231"><Name></Name><Coordinates>19. 45. 12.</Coordinates></t:Cartesian_point>
<t:Circle id="i1232"><Name></Name><Position><t:Axis2_placement_3d ref="i1233" xsi:nil="true"/></Position><Radius>4.</Radius></t:Circle>
<t:Axis2_placement_3d id="i1233"><Name></Name><Location><t:Cartesian_point ref="i1234" xsi:nil="true"/></Location><Axis><t:Direction ref="i1235" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1236" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1234"><Name></Name><Coordinates>15. 45. 12.</Coordinates></t:Cartesian_point>
<t:Direction id="i1235"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Direction id="i1236"><Name></Name><Direction_ratios>1. 0. -0.</Direction_ratios></t:Direction>
<t:Face_bound id="i1237"><Name></Name><Bound><t:Edge_loop ref="i1238" xsi:nil="true"/></Bound><Orientation>true</Orientation></t:Face_bound>
<t:Edge_loop id="i1238"><Name></Name><Edge_list><t:Oriented_edge ref="i1239" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1239"><Name></Name><Edge_element><t:Edge_curve ref="i1240" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1240"><Name></Name><Edge_start><t:Vertex_point ref="i1241" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1241" xsi:nil="true"/></Edge_end><Edge_geometry><t:Circle ref="i1243" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Vertex_point id="i1241"><Name></Name><Vertex_geometry><t:Cartesian_point ref="i1242" xsi:nil="true"/></Vertex_geometry></t:Vertex_point>
<t:Cartesian_point id="i1242"><Name></Name><Coordinates>80. 30. 12.</Coordinates></t:Cartesian_point>
<t:Circle id="i1243"><Name></Name><Position><t:Axis2_placement_3d ref="i1244" xsi:nil="true"/></Position><Radius>10.</Radius></t:Circle>
<t:Axis2_placement_3d id="i1244"><Name></Name><Location><t:Cartesian_point ref="i1245" xsi:nil="true"/></Location><Axis><t:Direction ref="i1246" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1247" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1245"><Name></Name><Coordinates>70. 30. 12.</Coordinates></t:Cartesian_point>
<t:Direction id="i1246"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Direction id="i1247"><Name></Name><Direction_ratios>1. 0. -0.</Direction_ratios></t:Direction>
<t:Plane id="i1248"><Name></Name><Position><t:Axis2_placement_3d ref="i1249" xsi:nil="true"/></Position></t:Plane>
<t:Axis2_placement_3d id="i1249"><Name></Name><Location><t:Cartesian_point ref="i1250" xsi:nil="true"/></Location><Axis><t:Direction ref="i1251" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1252" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1250"><Name></Name><Coordinates>0. 0. 12.</Coordinates></t:Cartesian_point>
<t:Direction id="i1251"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Direction id="i1252"><Name></Name><Direction_ratios>1. 0. -0.</Direction_ratios></t:Direction>
<t:Advanced_face id="i1253"><Name></Name><Bounds><t:Face_bound ref="i1254" xsi:nil="true"/></Bounds><Face_geometry><t:Plane ref="i1265" xsi:nil="true"/></Face_geometry><Same_sense>false</Same_sense></t:Advanced_face>
<t:Face_bound id="i1254"><Name></Name><Bound><t:Edge_loop ref="i1255" xsi:nil="true"/></Bound><Orientation>false</Orientation></t:Face_bound>
<t:Edge_loop id="i1255"><Name></Name><Edge_list><t:Oriented_edge ref="i1256" xsi:nil="true"/><t:Oriented_edge ref="i1262" xsi:nil="true"/><t:Oriented_edge ref="i1263" xsi:nil="true"/><t:Oriented_edge ref="i1264" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1256"><Name></Name><Edge_element><t:Edge_curve ref="i1257" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1257"><Name></Name><Edge_start><t:Vertex_point ref="i1136" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1202" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1258" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Line id="i1258"><Name></Name><Pnt><t:Cartesian_point ref="i1259" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1260" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1259"><Name></Name><Coordinates>90. 60. 0.</Coordinates></t:Cartesian_point>
<t:Vector id="i1260"><Name></Name><Orientation><t:Direction ref="i1261" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1261"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1262"><Name></Name><Edge_element><t:Edge_curve ref="i1209" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1263"><Name></Name><Edge_element><t:Edge_curve ref="i1061" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1264"><Name></Name><Edge_element><t:Edge_curve ref="i1143" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Plane id="i1265"><Name></Name><Position><t:Axis2_placement_3d ref="i1266" xsi:nil="true"/></Position></t:Plane>
<t:Axis2_placement_3d id="i1266"><Name></Name><Location><t:Cartesian_point ref="i1267" xsi:nil="true"/></Location><Axis><t:Direction ref="i1268" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1269" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1267"><Name></Name><Coordinates>90. 60. 0.</Coordinates></t:Cartesian_point>
<t:Direction id="i1268"><Name></Name><Direction_ratios>0. -1. 0.</Direction_ratios></t:Direction>
<t:Direction id="i1269"><Name></Name><Direction_ratios>-1. 0. 0.</Direction_ratios></t:Direction>
<t:Advanced_face id="i1270"><Name></Name><Bounds><t:Face_bound ref="i1271" xsi:nil="true"/></Bounds><Face_geometry><t:Plane ref="i1282" xsi:nil="true"/></Face_geometry><Same_sense>false</Same_sense></t:Advanced_face>
<t:Face_bound id="i1271"><Name></Name><Bound><t:Edge_loop ref="i1272" xsi:nil="true"/></Bound><Orientation>false</Orientation></t:Face_bound>
<t:Edge_loop id="i1272"><Name></Name><Edge_list><t:Oriented_edge ref="i1273" xsi:nil="true"/><t:Oriented_edge ref="i1274" xsi:nil="true"/><t:Oriented_edge ref="i1275" xsi:nil="true"/><t:Oriented_edge ref="i1281" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1273"><Name></Name><Edge_element><t:Edge_curve ref="i1102" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1274"><Name></Name><Edge_element><t:Edge_curve ref="i1193" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1275"><Name></Name><Edge_element><t:Edge_curve ref="i1276" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1276"><Name></Name><Edge_start><t:Vertex_point ref="i1128" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1194" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1277" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Line id="i1277"><Name></Name><Pnt><t:Cartesian_point ref="i1278" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1279" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1278"><Name></Name><Coordinates>100. 50. 0.</Coordinates></t:Cartesian_point>
<t:Vector id="i1279"><Name></Name><Orientation><t:Direction ref="i1280" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1280"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1281"><Name></Name><Edge_element><t:Edge_curve ref="i1127" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Plane id="i1282"><Name></Name><Position><t:Axis2_placement_3d ref="i1283" xsi:nil="true"/></Position></t:Plane>
<t:Axis2_placement_3d id="i1283"><Name></Name><Location><t:Cartesian_point ref="i1284" xsi:nil="true"/></Location><Axis><t:Direction ref="i1285" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1286" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1284"><Name></Name><Coordinates>100. 15. 0.</Coordinates></t:Cartesian_point>
<t:Direction id="i1285"><Name></Name><Direction_ratios>-1. 0. 0.</Direction_ratios></t:Direction>
<t:Direction id="i1286"><Name></Name><Direction_ratios>0. 1. 0.</Direction_ratios></t:Direction>
<t:Advanced_face id="i1287"><Name></Name><Bounds><t:Face_bound ref="i1288" xsi:nil="true"/></Bounds><Face_geometry><t:Plane ref="i1294" xsi:nil="true"/></Face_geometry><Same_sense>false</Same_sense></t:Advanced_face>
<t:Face_bound id="i1288"><Name></Name><Bound><t:Edge_loop ref="i1289" xsi:nil="true"/></Bound><Orientation>false</Orientation></t:Face_bound>
<t:Edge_loop id="i1289"><Name></Name><Edge_list><t:Oriented_edge ref="i1290" xsi:nil="true"/><t:Oriented_edge ref="i1291" xsi:nil="true"/><t:Oriented_edge ref="i1292" xsi:nil="true"/><t:Oriented_edge ref="i1293" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1290"><Name></Name><Edge_element><t:Edge_curve ref="i1276" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1291"><Name></Name><Edge_element><t:Edge_curve ref="i1201" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1292"><Name></Name><Edge_element><t:Edge_curve ref="i1257" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1293"><Name></Name><Edge_element><t:Edge_curve ref="i1135" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Plane id="i1294"><Name></Name><Position><t:Axis2_placement_3d ref="i1295" xsi:nil="true"/></Position></t:Plane>
<t:Axis2_placement_3d id="i1295"><Name></Name><Location><t:Cartesian_point ref="i1296" xsi:nil="true"/></Location><Axis><t:Direction ref="i1297" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1298" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1296"><Name></Name><Coordinates>100. 50. 0.</Coordinates></t:Cartesian_point>
<t:Direction id="i1297"><Name></Name><Direction_ratios>-0.707106781187 -0.707106781187 0.</Direction_ratios></t:Direction>
<t:Direction id="i1298"><Name></Name><Direction_ratios>-0.707106781187 0.707106781187 0.</Direction_ratios></t:Direction>
<t:Advanced_face id="i1299"><Name></Name><Bounds><t:Face_bound ref="i1300" xsi:nil="true"/></Bounds><Face_geometry><t:Cylindrical_surface ref="i1311" xsi:nil="true"/></Face_geometry><Same_sense>false</Same_sense></t:Advanced_face>
<t:Face_bound id="i1300"><Name></Name><Bound><t:Edge_loop ref="i1301" xsi:nil="true"/></Bound><Orientation>false</Orientation></t:Face_bound>
<t:Edge_loop id="i1301"><Name></Name><Edge_list><t:Oriented_edge ref="i1302" xsi:nil="true"/><t:Oriented_edge ref="i1303" xsi:nil="true"/><t:Oriented_edge ref="i1309" xsi:nil="true"/><t:Oriented_edge ref="i1310" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1302"><Name></Name><Edge_element><t:Edge_curve ref="i1218" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1303"><Name></Name><Edge_element><t:Edge_curve ref="i1304" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1304"><Name></Name><Edge_start><t:Vertex_point ref="i1153" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1219" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1305" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Line id="i1305"><Name></Name><Pnt><t:Cartesian_point ref="i1306" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1307" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1306"><Name></Name><Coordinates>19. 15. -1.</Coordinates></t:Cartesian_point>
<t:Vector id="i1307"><Name></Name><Orientation><t:Direction ref="i1308" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1308"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1309"><Name></Name><Edge_element><t:Edge_curve ref="i1152" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1310"><Name></Name><Edge_element><t:Edge_curve ref="i1304" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Cylindrical_surface id="i1311"><Name></Name><Position><t:Axis2_placement_3d ref="i1312" xsi:nil="true"/></Position><Radius>4.</Radius></t:Cylindrical_surface>
<t:Axis2_placement_3d id="i1312"><Name></Name><Location><t:Cartesian_point ref="i1313" xsi:nil="true"/></Location><Axis><t:Direction ref="i1314" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1315" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1313"><Name></Name><Coordinates>15. 15. -1.</Coordinates></t:Cartesian_point>
<t:Direction id="i1314"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Direction id="i1315"><Name></Name><Direction_ratios>1. 0. -0.</Direction_ratios></t:Direction>
<t:Advanced_face id="i1316"><Name></Name><Bounds><t:Face_bound ref="i1317" xsi:nil="true"/></Bounds><Face_geometry><t:Cylindrical_surface ref="i1328" xsi:nil="true"/></Face_geometry><Same_sense>false</Same_sense></t:Advanced_face>
<t:Face_bound id="i1317"><Name></Name><Bound><t:Edge_loop ref="i1318" xsi:nil="true"/></Bound><Orientation>false</Orientation></t:Face_bound>
<t:Edge_loop id="i1318"><Name></Name><Edge_list><t:Oriented_edge ref="i1319" xsi:nil="true"/><t:Oriented_edge ref="i1320" xsi:nil="true"/><t:Oriented_edge ref="i1326" xsi:nil="true"/><t:Oriented_edge ref="i1327" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1319"><Name></Name><Edge_element><t:Edge_curve ref="i1229" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1320"><Name></Name><Edge_element><t:Edge_curve ref="i1321" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1321"><Name></Name><Edge_start><t:Vertex_point ref="i1164" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1230" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1322" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Line id="i1322"><Name></Name><Pnt><t:Cartesian_point ref="i1323" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1324" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1323"><Name></Name><Coordinates>19. 45. -1.</Coordinates></t:Cartesian_point>
<t:Vector id="i1324"><Name></Name><Orientation><t:Direction ref="i1325" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1325"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1326"><Name></Name><Edge_element><t:Edge_curve ref="i1163" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1327"><Name></Name><Edge_element><t:Edge_curve ref="i1321" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Cylindrical_surface id="i1328"><Name></Name><Position><t:Axis2_placement_3d ref="i1329" xsi:nil="true"/></Position><Radius>4.</Radius></t:Cylindrical_surface>
<t:Axis2_placement_3d id="i1329"><Name></Name><Location><t:Cartesian_point ref="i1330" xsi:nil="true"/></Location><Axis><t:Direction ref="i1331" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1332" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1330"><Name></Name><Coordinates>15. 45. -1.</Coordinates></t:Cartesian_point>
<t:Direction id="i1331"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Direction id="i1332"><Name></Name><Direction_ratios>1. 0. -0.</Direction_ratios></t:Direction>
<t:Advanced_face id="i1333"><Name></Name><Bounds><t:Face_bound ref="i1334" xsi:nil="true"/></Bounds><Face_geometry><t:Cylindrical_surface ref="i1345" xsi:nil="true"/></Face_geometry><Same_sense>false</Same_sense></t:Advanced_face>
<t:Face_bound id="i1334"><Name></Name><Bound><t:Edge_loop ref="i1335" xsi:nil="true"/></Bound><Orientation>false</Orientation></t:Face_bound>
<t:Edge_loop id="i1335"><Name></Name><Edge_list><t:Oriented_edge ref="i1336" xsi:nil="true"/><t:Oriented_edge ref="i1337" xsi:nil="true"/><t:Oriented_edge ref="i1343" xsi:nil="true"/><t:Oriented_edge ref="i1344" xsi:nil="true"/></Edge_list></t:Edge_loop>
<t:Oriented_edge id="i1336"><Name></Name><Edge_element><t:Edge_curve ref="i1240" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1337"><Name></Name><Edge_element><t:Edge_curve ref="i1338" xsi:nil="true"/></Edge_element><Orientation>false</Orientation></t:Oriented_edge>
<t:Edge_curve id="i1338"><Name></Name><Edge_start><t:Vertex_point ref="i1175" xsi:nil="true"/></Edge_start><Edge_end><t:Vertex_point ref="i1241" xsi:nil="true"/></Edge_end><Edge_geometry><t:Line ref="i1339" xsi:nil="true"/></Edge_geometry><Same_sense>true</Same_sense></t:Edge_curve>
<t:Line id="i1339"><Name></Name><Pnt><t:Cartesian_point ref="i1340" xsi:nil="true"/></Pnt><Dir><t:Vector ref="i1341" xsi:nil="true"/></Dir></t:Line>
<t:Cartesian_point id="i1340"><Name></Name><Coordinates>80. 30. -1.</Coordinates></t:Cartesian_point>
<t:Vector id="i1341"><Name></Name><Orientation><t:Direction ref="i1342" xsi:nil="true"/></Orientation><Magnitude>1.</Magnitude></t:Vector>
<t:Direction id="i1342"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Oriented_edge id="i1343"><Name></Name><Edge_element><t:Edge_curve ref="i1174" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Oriented_edge id="i1344"><Name></Name><Edge_element><t:Edge_curve ref="i1338" xsi:nil="true"/></Edge_element><Orientation>true</Orientation></t:Oriented_edge>
<t:Cylindrical_surface id="i1345"><Name></Name><Position><t:Axis2_placement_3d ref="i1346" xsi:nil="true"/></Position><Radius>10.</Radius></t:Cylindrical_surface>
<t:Axis2_placement_3d id="i1346"><Name></Name><Location><t:Cartesian_point ref="i1347" xsi:nil="true"/></Location><Axis><t:Direction ref="i1348" xsi:nil="true"/></Axis><Ref_direction><t:Direction ref="i1349" xsi:nil="true"/></Ref_direction></t:Axis2_placement_3d>
<t:Cartesian_point id="i1347"><Name></Name><Coordinates>70. 30. -1.</Coordinates></t:Cartesian_point>
<t:Direction id="i1348"><Name></Name><Direction_ratios>0. 0. 1.</Direction_ratios></t:Direction>
<t:Direction id="i1349"><Name></Name><Direction_ratios>1. 0. -0.</Direction_ratios></t:Direction>
</t:uos>
