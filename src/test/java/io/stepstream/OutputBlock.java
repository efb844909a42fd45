package io.stepstream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A block of program output that a page of the manual shows. In it, "..." and "…" stand for any text.
 *
 * @param language the word after the opening fence, such as {@code json}
 */
public record OutputBlock(String language, String text) {
    private static final Pattern OMISSION = Pattern.compile("\\s*(?:\\.\\.\\.|…)\\s*");

    /** A JSON string, which is kept, or white space between tokens. */
    private static final Pattern JSON_STRING_OR_SPACE = Pattern.compile("(\"(?:[^\"\\\\]|\\\\.)*+\")|\\s+");

    /** Fails unless the block matches consecutive, complete lines of the output. JSON must match all of it. */
    public void assertMatches(String output) {
        String regex = Arrays.stream(OMISSION.split(normalize(text), -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("(?s:.*?)", "(?m)^", "$"));
        assertThat(Pattern.compile(regex).matcher(normalize(output)).find())
                .withFailMessage("The manual shows:%n%s%nbut the output is:%n%s", text, output)
                .isTrue();
    }

    /** Removes the white space that a page may add to JSON, and the line breaks that it may add inside an XML tag. */
    private String normalize(String content) {
        return switch (language) {
            case "json" -> JSON_STRING_OR_SPACE.matcher(content).replaceAll("$1");
            case "xml" -> content.strip().replaceAll("\n +", " ");
            default -> content.stripTrailing();
        };
    }
}
