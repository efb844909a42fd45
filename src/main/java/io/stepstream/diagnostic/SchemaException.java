package io.stepstream.diagnostic;

/** An EXPRESS schema that is faulty, or that was asked for and is not there. The message is meant for the user. */
public final class SchemaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A fault at a place in a schema's text. */
    public SchemaException(String file, long line, long column, String message) {
        super(file + ":" + line + ":" + column + ": error: " + message);
    }

    /** A fault that has no place in a text, such as a name that no schema has. */
    public SchemaException(String message) {
        super(message);
    }
}
