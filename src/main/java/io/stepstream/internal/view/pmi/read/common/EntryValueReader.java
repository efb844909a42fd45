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
    public @Nullable BigDecimal length(InstanceNode owner, String attribute) {
        InstanceNode measure = required(owner, attribute);
        return measure == null ? null : length(measure);
    }

    public @Nullable BigDecimal length(InstanceNode measureWithUnit) {
        Measure measure = checked(measureWithUnit);
        if (measure != null && isAngle(measureWithUnit)) {
            warn("measure #" + measureWithUnit.id() + " is an angle, but a length is needed");
            return null;
        }
        return measure == null ? null : length(measure);
    }

    public BigDecimal length(Measure measure) {
        if (unit == null && measure.unit() != null) {
            unit = measures.shown(measure.unit());
        }
        return unit == null ? measure.value() : measures.in(measure, unit);
    }

    /** The angle that an attribute must lead to. */
    public @Nullable BigDecimal degrees(InstanceNode owner, String attribute) {
        InstanceNode measureWithUnit = required(owner, attribute);
        Measure measure = measureWithUnit == null ? null : checked(measureWithUnit);
        if (measureWithUnit == null || measure == null) {
            return null;
        }
        if (!isAngle(measureWithUnit)) {
            warn("measure #" + measureWithUnit.id() + " has no unit of angle, so its value is left out");
            return null;
        }
        return measures.in(measure, Unit.DEGREE);
    }

    public boolean isAngle(@Nullable InstanceNode measureWithUnit) {
        Measure measure = measures.of(measureWithUnit);
        Unit own = measure == null ? null : measure.unit();
        return own != null && own.angle();
    }

    /** The instance that an attribute must lead to. */
    public @Nullable InstanceNode required(InstanceNode owner, String attribute) {
        InstanceNode target = owner.link(attribute);
        if (target == null) {
            warn("the " + attribute + " of #" + owner.id() + " " + AttributeValues.absence(owner.value(attribute)));
        }
        return target;
    }

    private @Nullable Measure checked(InstanceNode measureWithUnit) {
        String fault = measures.fault(measureWithUnit);
        if (fault != null) {
            warn(fault);
        }
        return measures.of(measureWithUnit);
    }
}
