package io.stepstream.fuzz;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Generates strings that a format could mistake for its own syntax. */
final class Texts {
    static final List<String> PIECES = List.of(
            "a",
            " ",
            "  ",
            "\t",
            "\n",
            "\r",
            "\r\n",
            "\0",
            "\u007F",
            "\u0085",
            "\u00A0",
            "\u2028",
            "\uFEFF",
            "\uFFFE",
            "\uFFFF",
            "\uD800",
            "\uDC00",
            "\uD83D\uDE00",
            "\u00E4",
            "'",
            "''",
            "\"",
            "\\",
            "\\\\",
            "\\X2\\",
            "\\X0\\",
            "\\X\\E4",
            "\\S\\",
            "\\PA\\",
            "\\N\\",
            "\\u0041",
            "/*",
            "*/",
            ";",
            "$",
            "*",
            "#1",
            "<",
            "&",
            "&#10;",
            "]]>",
            "<!--",
            "_x000A_",
            "%0A",
            "unknown",
            "true",
            "null",
            "0F",
            "1.5",
            "metre",
            "ENDSEC;");

    private Texts() {}

    /** Returns strings that mix {@link #PIECES} with arbitrary code points, including surrogates. */
    static Arbitrary<String> any() {
        Arbitrary<String> characters = Arbitraries.oneOf(
                        Arbitraries.integers().between(0, 0xFF),
                        Arbitraries.integers().between(0, 0xFFFF),
                        Arbitraries.integers().between(0, Character.MAX_CODE_POINT))
                .map(c -> Character.toString(c));
        return Arbitraries.oneOf(Arbitraries.of(PIECES), characters)
                .list()
                .ofMaxSize(12)
                .map(pieces -> String.join("", pieces));
    }
}
