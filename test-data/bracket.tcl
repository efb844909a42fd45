# Models the solid of samples/bracket.stp, in millimetres, and writes it to bracket-solid.stp
# in the current folder:
#
#     occt-draw -b -f test-data/bracket.tcl

pload MODELING XSDRAW

# The outline is 100 x 60. On the side x = 100, one corner has a radius of 15 (TT, then C)
# and the other a chamfer of 10 x 45 degrees.
profile outline F 0 0 TT 85 0 C 15 90 TT 100 50 TT 90 60 TT 0 60
prism bracket outline 0 0 12

# The bore and the two holes: diameter, then the centre.
foreach {diameter x y} {20 70 30   8 15 15   8 15 45} {
    pcylinder drill [expr {$diameter / 2.0}] 14
    ttranslate drill $x $y -1
    bcut bracket bracket drill
}
explode bracket So
puts [checkshape bracket_1]
puts [vprops bracket_1]

xinit STEP
param write.step.schema AP242DIS
param write.surfacecurve.mode Off
stepwrite a bracket_1 bracket-solid.stp
