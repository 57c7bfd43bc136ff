package flowshop.rules;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;

/** The breaks and shifts of a line or of a machine. No shifts means that it names none. */
record Rota(List<Stop> breaks, List<Turn> shifts) {
    static final Rota NONE = new Rota(List.of(), List.of());
    static final int MINUTES_PER_DAY = 24 * 60;

    /** A break, in ticks of the {@link WallClock}. */
    record Stop(int from, int to) {}

    /** A shift that begins on each of some days in a row. {@code from} and {@code to} are minutes of the day. */
    record Turn(DayOfWeek firstDay, int days, int from, int to) {
        boolean covers(LocalDateTime moment) {
            int minute = moment.getHour() * 60 + moment.getMinute();
            DayOfWeek day = moment.getDayOfWeek();
            return from < to
                    ? beginsOn(day) && from <= minute && minute < to
                    : (beginsOn(day) && from <= minute) || (beginsOn(day.minus(1)) && minute < to);
        }

        private boolean beginsOn(DayOfWeek day) {
            return Math.floorMod(day.getValue() - firstDay.getValue(), 7) < days;
        }

        String text() {
            String range = name(firstDay) + (days == 1 ? "" : "-" + name(firstDay.plus(days - 1L)));
            return String.format(Locale.ROOT, "%s %02d:%02d-%02d:%02d", range, from / 60, from % 60, to / 60, to % 60);
        }

        private static String name(DayOfWeek day) {
            return day.name().charAt(0) + day.name().substring(1, 3).toLowerCase(Locale.ROOT);
        }
    }
}
