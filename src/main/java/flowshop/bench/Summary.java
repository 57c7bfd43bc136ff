package flowshop.bench;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The table that a benchmark prints. Its columns have fixed widths, so each row can be printed when it is known. */
public final class Summary {
    private static final int LABEL_WIDTH = 9;
    private static final int LEAST_WIDTH = 7;
    private static final int GAP = 2;
    private static final int PERCENT_DECIMALS = 3;

    private final Peers peers;
    private final List<String> headings = new ArrayList<>(List.of("Runs", "Optimal", "Mean value", "% above best"));

    public Summary(Peers peers) {
        this.peers = peers;
        headings.addAll(peers.solvers());
    }

    public String header() {
        return line("Size", headings);
    }

    /** The row of runs that are all of one size. */
    public String size(List<Measurement> runs) {
        Case first = runs.getFirst().subject();
        return row(first.jobs() + "x" + first.stages(), runs);
    }

    public String overall(List<Measurement> runs) {
        return row("All", runs);
    }

    private String row(String label, List<Measurement> runs) {
        List<Measurement> compared =
                runs.stream().filter(run -> run.percentAbove().isPresent()).toList();
        List<String> cells = new ArrayList<>();
        cells.add(Integer.toString(runs.size()));
        cells.add(Long.toString(runs.stream().filter(Measurement::optimal).count()));
        cells.add(fixed(
                runs.stream().mapToDouble(run -> run.value().doubleValue()).average(), 1));
        cells.add(fixed(
                compared.stream()
                        .flatMapToDouble(run -> run.percentAbove().stream())
                        .average(),
                PERCENT_DECIMALS));
        List<Case> cases = compared.stream().map(Measurement::subject).toList();
        for (String solver : peers.solvers()) {
            cells.add(fixed(peers.meanPercentAbove(solver, cases), PERCENT_DECIMALS));
        }
        return line(label, cells);
    }

    private static String fixed(OptionalDouble number, int decimals) {
        return number.isEmpty()
                ? "-"
                : BigDecimal.valueOf(number.getAsDouble())
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString();
    }

    private String line(String label, List<String> cells) {
        StringBuilder line = new StringBuilder(label).repeat(' ', Math.max(0, LABEL_WIDTH - label.length()));
        for (int column = 0; column < cells.size(); column++) {
            int width = Math.max(LEAST_WIDTH, headings.get(column).length());
            line.repeat(' ', GAP + Math.max(0, width - cells.get(column).length()))
                    .append(cells.get(column));
        }
        return line.toString();
    }
}
