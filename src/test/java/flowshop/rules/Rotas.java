package flowshop.rules;

import flowshop.rules.Mix.Rule;
import flowshop.rules.Rota.Stop;
import flowshop.rules.Rota.Turn;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.stream.Stream;

/** Draws a plant's clock, and breaks and shifts on it that may touch and overlap. */
final class Rotas {
    /** Plans that start in the week after it cross a leap day. */
    private static final LocalDateTime MONDAY = LocalDateTime.of(2028, 2, 21, 0, 0);

    private static final int MOST_BREAKS = 4;
    private static final int MOST_SHIFTS = 3;
    private static final int LONGEST_BREAK = 6;

    final WallClock clock;

    private final Random random;
    private final int horizonTicks;
    private final int minutesPerTick;

    Rotas(Mix mix, int horizonSteps) {
        random = mix.random();
        Numerals numerals = mix.numerals();
        WallClock bare = new WallClock(numerals.unit, new BigDecimal(numerals.tick), null, false);
        horizonTicks = 2 + bare.tickAt(numerals.of(horizonSteps, random));
        minutesPerTick = bare.seconds(bare.tick()).intValueExact() / 60;
        boolean dated = mix.has(Rule.SHIFTS) || mix.has(Rule.SHIFTS_BY_MACHINE) || mix.has(Rule.DATES);
        clock = dated && numerals.fitsTheClock()
                ? new WallClock(
                        bare.unit(),
                        bare.tick(),
                        MONDAY.plusMinutes(random.nextLong(bare.ticksPerWeek()) * minutesPerTick),
                        mix.has(Rule.DATES))
                : bare;
    }

    Rota draw(boolean withBreaks, boolean withShifts) {
        return new Rota(
                Stream.generate(this::stop)
                        .limit(withBreaks ? 1 + random.nextInt(MOST_BREAKS) : 0)
                        .toList(),
                Stream.generate(this::turn)
                        .limit(withShifts && clock.start() != null ? 1 + random.nextInt(MOST_SHIFTS) : 0)
                        .toList());
    }

    private Stop stop() {
        int from = random.nextInt(horizonTicks);
        return new Stop(from, from + 1 + random.nextInt(random.nextBoolean() ? 1 : LONGEST_BREAK));
    }

    /** Some are very short, so that a plan lasts far longer than its work. */
    private Turn turn() {
        DayOfWeek firstDay = DayOfWeek.MONDAY.plus(random.nextBoolean() ? 0 : random.nextInt(7));
        int days = random.nextBoolean() ? 5 + random.nextInt(3) : 1 + random.nextInt(7);
        int ticksPerDay = Rota.MINUTES_PER_DAY / minutesPerTick;
        int length = 1 + random.nextInt(random.nextInt(5) == 0 ? Math.min(2, ticksPerDay) : ticksPerDay);
        int from = length == ticksPerDay ? 0 : random.nextInt(ticksPerDay);
        int to = (from + length - 1) % ticksPerDay + 1;
        return new Turn(firstDay, days, from * minutesPerTick, to * minutesPerTick);
    }
}
