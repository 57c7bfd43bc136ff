package flowshop.model;

/** Input that cannot be used. The message is for the user: it names the place, the value and the likely fix. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InvalidInputException(String message) {
        super(message);
    }

    /** The same complaint, led by the place (a file or a line) that only the caller knows. */
    public InvalidInputException at(String place) {
        return new InvalidInputException(place + ": " + getMessage());
    }
}
