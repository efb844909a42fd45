package io.stepstream.internal.view.pmi.read.dimension;

import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.internal.view.pmi.draft.DimensionDraft;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a limits_and_fits, whether its grade stands apart, as the standard has it, or with the letters. */
final class FitReader {
    private static final Pattern CLASS = Pattern.compile("([A-Za-z]{1,2}?) ?(?:IT ?)?(01|0?[0-9]|1[0-8])");

    private FitReader() {}

    static void read(InstanceNode fit, DimensionDraft into) {
        String letters = text(fit, "form_variance");
        String grade = text(fit, "grade");
        String type = text(fit, "zone_variance");
        String source = text(fit, "source");
        into.fitType = type.isEmpty() ? null : type;
        into.fitSource = source.isEmpty() ? null : source;
        Matcher whole = CLASS.matcher(letters);
        boolean repeated = whole.matches() && number(whole.group(2)).equals(number(grade));
        String written = (repeated ? letters : letters + " " + grade).strip();
        Matcher parts = CLASS.matcher(written);
        if (!parts.matches()) {
            into.fit = written.isEmpty() ? null : written;
            into.warnings.add("the fit '" + written + "' of #" + fit.id()
                    + " is not one ISO 286 class, such as H7, so it is not resolved");
            return;
        }
        // Older editions write the hole JS as Js.
        into.fitDeviation = parts.group(1).equals("Js") ? "JS" : parts.group(1);
        into.fitGrade = number(parts.group(2));
        into.fit = into.fitDeviation + into.fitGrade;
    }

    /** The deviations of the dimension's class at a size; null, with a warning, if they are not certain. */
    static Iso286.@Nullable Deviations resolve(DimensionDraft dimension, @Nullable BigDecimal millimetres) {
        String letters = dimension.fitDeviation;
        String grade = dimension.fitGrade;
        if (letters == null || grade == null) {
            return null;
        }
        String other = Character.isUpperCase(letters.charAt(0)) ? "shaft" : "hole";
        String why;
        if (other.equalsIgnoreCase(dimension.fitType)) {
            why = "the file says that it is for a " + other + ", but holes have capital letters and shafts small ones";
        } else if (millimetres == null) {
            why = "there is no nominal length";
        } else {
            Iso286.Deviations deviations = Iso286.of(millimetres, letters, grade);
            if (deviations != null) {
                return deviations;
            }
            why = "the ISO 286 tables here have no such class at " + millimetres.toPlainString() + " mm";
        }
        dimension.warnings.add("the fit " + dimension.fit + " is not resolved: " + why);
        return null;
    }

    /** IT07 is grade 7, but 01 is a grade of its own. */
    private static String number(String grade) {
        return grade.toUpperCase(Locale.ROOT).replaceFirst("^IT ?", "").replaceFirst("^0([02-9])$", "$1");
    }

    private static String text(InstanceNode fit, String attribute) {
        String text = fit.text(attribute);
        return text == null ? "" : text.strip();
    }
}
