package flowshop.rules;

import flowshop.rules.Rota.Stop;
import flowshop.rules.Rota.Turn;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When one machine works. Every answer is found by walking through time tick by tick. */
final class Timeline {
    record Span(BigDecimal start, BigDecimal end) {}

    private record Question(BigDecimal earliest, BigDecimal length, boolean pauses) {}

    private final WallClock clock;
    private final List<Stop> breaks;
    private final List<Turn> shifts;
    private final List<Boolean> working = new ArrayList<>();
    private final Map<Question, Optional<Span>> answers = new HashMap<>();

    /** A machine has the line's breaks and its own, and its shifts replace the line's. */
    Timeline(WallClock clock, Rota line, Rota own) {
        this.clock = clock;
        breaks = Stream.concat(line.breaks().stream(), own.breaks().stream()).toList();
        shifts = own.shifts().isEmpty() ? line.shifts() : own.shifts();
    }

    boolean neverStops() {
        return breaks.isEmpty() && shifts.isEmpty();
    }

    /** The tick from which all weeks are alike. */
    int lastBreakEnd() {
        return breaks.stream().mapToInt(Stop::to).max().orElse(0);
    }

    boolean worksAt(BigDecimal time) {
        return neverStops() || works(clock.tickAt(time));
    }

    /** When so much work is done, if it goes on whenever the machine works. */
    BigDecimal end(BigDecimal start, BigDecimal length) {
        if (neverStops() || length.signum() == 0) {
            return start.add(length);
        }
        BigDecimal now = start;
        BigDecimal left = length;
        for (int tick = clock.tickAt(start); ; tick++) {
            BigDecimal next = clock.time(tick + 1);
            if (works(tick)) {
                if (now.add(left).compareTo(next) <= 0) {
                    return now.add(left);
                }
                left = left.subtract(next.subtract(now));
            }
            now = next;
        }
    }

    /** The first place for this work that starts at a working moment; null if there is none, ever. */
    @Nullable
    Span place(BigDecimal earliest, BigDecimal length, boolean pauses) {
        if (neverStops()) {
            return new Span(earliest, earliest.add(length));
        }
        return answers.computeIfAbsent(new Question(earliest, length, pauses), this::walk)
                .orElse(null);
    }

    private Optional<Span> walk(Question question) {
        int first = clock.tickAt(question.earliest());
        int last = Math.max(first, lastBreakEnd()) + clock.ticksPerWeek();
        for (int tick = first; tick <= last; tick++) {
            if (works(tick)) {
                BigDecimal start = tick == first ? question.earliest() : clock.time(tick);
                BigDecimal end = end(start, question.length());
                if (question.pauses() || end.subtract(start).compareTo(question.length()) == 0) {
                    return Optional.of(new Span(start, end));
                }
            }
        }
        return Optional.empty();
    }

    private boolean works(int tick) {
        while (working.size() <= tick) {
            int next = working.size();
            boolean onShift =
                    shifts.isEmpty() || shifts.stream().anyMatch(shift -> shift.covers(clock.moment(clock.time(next))));
            working.add(onShift && breaks.stream().noneMatch(stop -> stop.from() <= next && next < stop.to()));
        }
        return working.get(tick);
    }
}
