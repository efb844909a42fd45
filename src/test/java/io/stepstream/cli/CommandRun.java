package io.stepstream.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stepstream.internal.view.Views;
import io.stepstream.internal.view.spi.View;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Runs the command line in this process, and holds its exit status and output. */
public record CommandRun(int status, String out, String err) {
    static CommandRun of(Object... arguments) {
        return withInput(new byte[0], arguments);
    }

    static CommandRun withInput(byte[] input, Object... arguments) {
        return with(input, Map.of(), Views.ALL, arguments);
    }

    static CommandRun withVariables(Map<String, String> variables, Object... arguments) {
        return with(new byte[0], variables, Views.ALL, arguments);
    }

    public static CommandRun withViews(List<View<?>> views, Object... arguments) {
        return with(new byte[0], Map.of(), views, arguments);
    }

    private static CommandRun with(
            byte[] input, Map<String, String> variables, List<View<?>> views, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int status = Main.run(Terminal.of(new ByteArrayInputStream(input), out, err), variables, views, words);
        return new CommandRun(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
