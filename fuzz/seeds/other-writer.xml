<e:iso_10303_28 version="2.0" xmlns:e="urn:oid:1.0.10303.28.2.1.1" xmlns="urn:any" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
<e:iso_10303_28_header><e:name>n</e:name><e:author>A</e:author></e:iso_10303_28_header>
<e:express id="x" schema_name="automotive_design"/>
<uos id="one" schema="x" description="d">
<Vector id="v" Name="v" Magnitude="2"><Orientation><Direction Name="" Direction_ratios="0 1"/></Orientation></Vector>
<Cartesian_point id="i2"><Coordinates e:cType="list"><Length_measure pos="1">2</Length_measure><e:double-wrapper e:pos="0">1</e:double-wrapper></Coordinates></Cartesian_point>
<Bezier_surface id="id3" U_closed="false"><Control_points_list><Cartesian_point ref="i2" pos="0 0"/><Cartesian_point ref="i2" pos="1 0" xsi:nil="true"/></Control_points_list></Bezier_surface>
</uos>
<uos id="two"><e:header><name>m</name></e:header>
<Rational_b_spline_surface><Weights_data e:arraySize="2 2">1 2 3 4</Weights_data></Rational_b_spline_surface>
<e:complexEntity id="u"><Length_unit-value/><Si_unit-value Name="metre"/></e:complexEntity>
<Measure_with_unit Unit_component="u"><Value_component><Length_measure>1</Length_measure></Value_component></Measure_with_unit>
<Length_unit-Si_unit Name="metre"/>
</uos>
</e:iso_10303_28>
