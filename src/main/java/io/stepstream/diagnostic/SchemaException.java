package io.stepstream.diagnostic;

/** Thrown if an EXPRESS schema is invalid, or a requested one cannot be found. The message is meant for the user. */
public final class SchemaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates an exception for an error at a position in a schema file. */
    public SchemaException(String file, long line, long column, String message) {
        super(file + ":" + line + ":" + column + ": error: " + message);
    }

    /** Creates an exception for an error without a position, such as an unknown schema name. */
    public SchemaException(String message) {
        super(message);
    }
}
