package io.stepstream.internal.view.pmi.read.dimension;

import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.internal.view.pmi.draft.DimensionDraft;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads an ISO 286 tolerance class, such as H7, from a {@code limits_and_fits}. The standard keeps the grade in an
 * attribute of its own, but some exporters write it with the letters.
 */
final class FitReader {
    private static final Pattern TOLERANCE_CLASS = Pattern.compile("([A-Za-z]{1,2}?) ?(?:IT ?)?(01|0?[0-9]|1[0-8])");

    private FitReader() {}

    static void read(InstanceNode fit, DimensionDraft dimension) {
        String letters = textOrEmpty(fit, "form_variance");
        String grade = textOrEmpty(fit, "grade");
        String type = textOrEmpty(fit, "zone_variance");
        String source = textOrEmpty(fit, "source");
        dimension.fitType = type.isEmpty() ? null : type;
        dimension.fitSource = source.isEmpty() ? null : source;
        Matcher lettersWithGrade = TOLERANCE_CLASS.matcher(letters);
        boolean repeated = lettersWithGrade.matches()
                && normalizeGrade(lettersWithGrade.group(2)).equals(normalizeGrade(grade));
        String fitText = (repeated ? letters : letters + " " + grade).strip();
        Matcher parts = TOLERANCE_CLASS.matcher(fitText);
        if (!parts.matches()) {
            dimension.fit = fitText.isEmpty() ? null : fitText;
            dimension.warnings.add("the fit '" + fitText + "' of #" + fit.id()
                    + " is not one ISO 286 class, such as H7, so it is not resolved");
            return;
        }
        // Older editions write the hole JS as Js.
        dimension.fitDeviation = parts.group(1).equals("Js") ? "JS" : parts.group(1);
        dimension.fitGrade = normalizeGrade(parts.group(2));
        dimension.fit = dimension.fitDeviation + dimension.fitGrade;
    }

    /**
     * Returns the deviations of the dimension's tolerance class at a size. Returns null if it has no class, or with a
     * warning if the deviations are uncertain.
     */
    static Iso286.@Nullable Deviations findDeviations(DimensionDraft dimension, @Nullable BigDecimal millimetres) {
        String letters = dimension.fitDeviation;
        String grade = dimension.fitGrade;
        if (letters == null || grade == null) {
            return null;
        }
        String other = Character.isUpperCase(letters.charAt(0)) ? "shaft" : "hole";
        String reason;
        if (other.equalsIgnoreCase(dimension.fitType)) {
            reason = "the file says that it is for a " + other
                    + ", but holes have capital letters and shafts small ones";
        } else if (millimetres == null) {
            reason = "there is no nominal length";
        } else {
            Iso286.Deviations deviations = Iso286.lookUp(millimetres, letters, grade);
            if (deviations != null) {
                return deviations;
            }
            reason = "the ISO 286 tables here have no such class at " + millimetres.toPlainString() + " mm";
        }
        dimension.warnings.add("the fit " + dimension.fit + " is not resolved: " + reason);
        return null;
    }

    /** Removes the prefix IT and a leading zero: IT07 is grade 7. The exception is 01, which is a grade of its own. */
    private static String normalizeGrade(String grade) {
        return grade.toUpperCase(Locale.ROOT).replaceFirst("^IT ?", "").replaceFirst("^0([02-9])$", "$1");
    }

    private static String textOrEmpty(InstanceNode fit, String attribute) {
        String text = fit.text(attribute);
        return text == null ? "" : text.strip();
    }
}
