<?xml version="1.0" encoding="UTF-8"?>
<t:uos xmlns:t="urn:iso10303-28:schema/stepstream_mim" xmlns:exp="urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:common" xmlns:s="urn:stepstream:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:iso10303-28:schema/stepstream_mim stepstream_mim-ap242.xsd" s:dictionary="stepstream_mim" s:edition="ap242" s:version="1">
<exp:header>
<name>it's</name>
<author><name>ä</name><address></address></author>
<organization><name></name><address></address></organization>
<preprocessor_version></preprocessor_version>
<originating_system></originating_system>
<authorization></authorization>
<documentation>a</documentation>
</exp:header>
<s:header>
<s:record type="file_description"><s:list><s:string>a</s:string></s:list><s:string>3;1</s:string></s:record>
<s:record type="file_name"><s:string>it's</s:string><s:string></s:string><s:list><s:string>ä</s:string></s:list><s:list><s:string></s:string></s:list><s:string></s:string><s:string></s:string><s:string></s:string></s:record>
<s:record type="file_schema"><s:list><s:string>AP242</s:string></s:list></s:record>
<s:record type="file_population"><s:string>AP242</s:string><s:string>all</s:string><s:unset/></s:record>
<s:anchor name="origin"><s:reference ref="i1"/><s:tag name="note"><s:string>a</s:string></s:tag></s:anchor>
<s:external name="#9" uri="other.stp#a"/>
</s:header>
<s:section><s:string>one</s:string><s:list><s:string>AP242</s:string></s:list></s:section>
<t:Cartesian_point id="i1"><Name>äá\</Name><Coordinates>0. -1.5E-3 2.</Coordinates></t:Cartesian_point>
<exp:complexEntity entities="length_unit si_unit" id="i2"><t:Length_unit></t:Length_unit><t:Named_unit></t:Named_unit><t:Si_unit><Prefix>milli</Prefix><Name>metre</Name></t:Si_unit></exp:complexEntity>
<t:Length_measure_with_unit id="i3"><Value_component><t:Length_measure-wrapper>0.2</t:Length_measure-wrapper></Value_component><Unit_component><exp:complexEntity ref="i2" xsi:nil="true"/></Unit_component></t:Length_measure_with_unit>
<s:section><s:string>two</s:string><s:list><s:string>AP242</s:string></s:list></s:section>
<s:instance id="i4"><s:record type="!note"><s:binary>0FF</s:binary><s:enum>t</s:enum><s:list><s:integer>1</s:integer><s:list><s:reference ref="i9"/><s:unset/></s:list></s:list><s:typed type="a"><s:integer>1</s:integer><s:integer>2</s:integer></s:typed><s:raw>1.#INF</s:raw></s:record></s:instance>
<t:B_spline_curve id="i5"><Name></Name><Degree>1</Degree><Control_points_list><t:Cartesian_point ref="i1" xsi:nil="true"/><t:Cartesian_point ref="i1" xsi:nil="true"/></Control_points_list><Curve_form>unspecified</Curve_form><Closed_curve>false</Closed_curve><Self_intersect>unknown</Self_intersect></t:B_spline_curve>
</t:uos>
