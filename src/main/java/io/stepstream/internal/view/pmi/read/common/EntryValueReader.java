package io.stepstream.internal.view.pmi.read.common;

import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.internal.view.pmi.read.measure.Measure;
import io.stepstream.internal.view.pmi.read.measure.MeasureReader;
import io.stepstream.internal.view.pmi.read.measure.Unit;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the values of one tolerance or datum target into one unit, and notes what is wrong with them. */
public final class EntryValueReader {
    private final MeasureReader measures;
    private final List<String> warnings;
    private @Nullable Unit unit;

    public EntryValueReader(MeasureReader measures, List<String> warnings) {
        this.measures = measures;
        this.warnings = warnings;
    }

    /** The entry's unit: that of the first length read which has one. */
    public @Nullable Unit unit() {
        return unit;
    }

    public void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    /** The length that an attribute must lead to. */
    public @Nullable BigDecimal readLength(InstanceNode owner, String attribute) {
        InstanceNode measure = followRequired(owner, attribute);
        return measure == null ? null : readLength(measure);
    }

    public @Nullable BigDecimal readLength(InstanceNode measureWithUnit) {
        Measure measure = readMeasure(measureWithUnit);
        if (measure != null && isAngle(measureWithUnit)) {
            warn("measure #" + measureWithUnit.id() + " is an angle, but a length is needed");
            return null;
        }
        return measure == null ? null : readLength(measure);
    }

    public BigDecimal readLength(Measure measure) {
        if (unit == null && measure.unit() != null) {
            unit = measures.outputUnitFor(measure.unit());
        }
        return unit == null ? measure.value() : measures.convert(measure, unit);
    }

    /** The angle that an attribute must lead to. */
    public @Nullable BigDecimal readDegrees(InstanceNode owner, String attribute) {
        InstanceNode measureWithUnit = followRequired(owner, attribute);
        Measure measure = measureWithUnit == null ? null : readMeasure(measureWithUnit);
        if (measureWithUnit == null || measure == null) {
            return null;
        }
        if (!isAngle(measureWithUnit)) {
            warn("measure #" + measureWithUnit.id() + " has no unit of angle, so its value is left out");
            return null;
        }
        return measures.convert(measure, Unit.DEGREE);
    }

    public boolean isAngle(@Nullable InstanceNode measureWithUnit) {
        Measure measure = measures.read(measureWithUnit);
        Unit own = measure == null ? null : measure.unit();
        return own != null && own.angle();
    }

    /** The instance that an attribute must lead to. */
    public @Nullable InstanceNode followRequired(InstanceNode owner, String attribute) {
        InstanceNode target = owner.link(attribute);
        if (target == null) {
            warn("the " + attribute + " of #" + owner.id() + " "
                    + AttributeValues.describeMissingTarget(owner.value(attribute)));
        }
        return target;
    }

    private @Nullable Measure readMeasure(InstanceNode measureWithUnit) {
        String problem = measures.findProblem(measureWithUnit);
        if (problem != null) {
            warn(problem);
        }
        return measures.read(measureWithUnit);
    }
}
