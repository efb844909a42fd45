package io.stepstream.fuzz;

import static java.util.stream.Collectors.joining;

import io.stepstream.model.Value;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Formats values as Part 21 without the product's writer, so that a bug in that writer cannot hide itself. */
final class PlainPart21 {
    private PlainPart21() {}

    static String instance(long id, Map<String, List<Value>> records, boolean complex) {
        String text = records.entrySet().stream()
                .map(entry -> upper(entry.getKey()) + list(entry.getValue()))
                .collect(joining());
        return "#" + id + "=" + (complex ? "(" + text + ")" : text) + ";";
    }

    static String string(String text) {
        StringBuilder out = new StringBuilder("'");
        text.codePoints().forEach(c -> out.append(character(c)));
        return out.append('\'').toString();
    }

    private static String character(int c) {
        if (c == '\'' || c == '\\') {
            return Character.toString(c).repeat(2);
        } else if (c >= ' ' && c <= '~') {
            return Character.toString(c);
        }
        return String.format(Locale.ROOT, c > 0xFFFF ? "\\X4\\%08X\\X0\\" : "\\X2\\%04X\\X0\\", c);
    }

    static String list(List<Value> values) {
        return values.stream().map(PlainPart21::value).collect(joining(",", "(", ")"));
    }

    private static String value(Value value) {
        if (value instanceof Value.Whole whole) {
            return whole.digits();
        } else if (value instanceof Value.Real real) {
            return real.digits();
        } else if (value instanceof Value.Text text) {
            return string(text.value());
        } else if (value instanceof Value.Binary binary) {
            return '"' + binary.digits() + '"';
        } else if (value instanceof Value.Enumeration enumeration) {
            return "." + upper(enumeration.item()) + ".";
        } else if (value instanceof Value.Reference reference) {
            return "#" + reference.id();
        } else if (value instanceof Value.Aggregate aggregate) {
            return list(aggregate.members());
        } else if (value instanceof Value.Typed typed) {
            return upper(typed.type()) + list(List.of(typed.value()));
        } else if (value instanceof Value.Parameters parameters) {
            return upper(parameters.type()) + list(parameters.values());
        } else if (value instanceof Value.Raw raw) {
            return raw.token();
        }
        return value instanceof Value.Derived ? "*" : "$";
    }

    private static String upper(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
