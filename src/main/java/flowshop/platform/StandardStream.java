package flowshop.platform;

/** The three standard streams, and whether a person is behind them. */
public enum StandardStream {
    INPUT(0),
    OUTPUT(1),
    ERROR(2);

    private static final int DEFAULT_COLUMNS = 80;

    private final int descriptor;

    StandardStream(int descriptor) {
        this.descriptor = descriptor;
    }

    public boolean isTerminal() {
        return Host.CURRENT.terminalColumns(descriptor).isPresent();
    }

    /** The terminal's present width, or 80 if there is no terminal or it does not say. */
    public int columns() {
        int columns = Host.CURRENT.terminalColumns(descriptor).orElse(0);
        return columns > 0 ? columns : DEFAULT_COLUMNS;
    }
}
