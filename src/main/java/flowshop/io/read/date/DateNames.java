package flowshop.io.read.date;

import flowshop.io.read.label.Spelling;
import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of the months and the days in the main European languages, and every beginning that only one has. */
final class DateNames {
    private static final int SHARED = -1;

    private static final Map<String, Integer> MONTHS = index(
            3,
            List.of(
                    "january januar janner janvier enero gennaio janeiro januari styczen stycznia leden ledna ocak"
                            + " январь января",
                    "february februar fevrier febrero febbraio fevereiro februari luty lutego unor unora subat"
                            + " февраль февраля",
                    "march marz maerz mrz mars marzo marco maart mrt marts marzec marca brezen brezna mart март марта",
                    "april avril abril aprile kwiecien kwietnia duben dubna nisan апрель апреля",
                    "may mai mayo maggio maio mei maj maja kveten kvetna mayis май мая",
                    "june juni juin junio giugno junho czerwiec czerwca cerven cervna haziran июнь июня",
                    "july juli juillet julio luglio julho lipiec lipca cervenec cervence temmuz июль июля",
                    "august aout agosto augustus augusti sierpien sierpnia srpen srpna agustos август августа",
                    "september septembre septiembre setiembre settembre setembro wrzesien wrzesnia zari eylul"
                            + " сентябрь сентября",
                    "october oktober octobre octubre ottobre outubro pazdziernik pazdziernika rijen rijna ekim"
                            + " октябрь октября",
                    "november novembre noviembre novembro listopad listopada listopadu kasim ноябрь ноября",
                    "december dezember decembre diciembre dicembre dezembro desember grudzien grudnia prosinec"
                            + " prosince aralik декабрь декабря"));

    /** A map for each language, since "Do" and "Di" are other days in other languages. */
    private static final List<Map<String, Integer>> DAYS = Stream.of(
                    "monday tuesday wednesday thursday friday saturday sunday",
                    "montag dienstag mittwoch donnerstag freitag samstag sonntag",
                    "lundi mardi mercredi jeudi vendredi samedi dimanche",
                    "lunes martes miercoles jueves viernes sabado domingo",
                    "lunedi martedi mercoledi giovedi venerdi sabato domenica",
                    "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
                    "segunda terca quarta quinta sexta sabado domingo")
            .map(week -> index(2, List.of(week.split(" ", -1))))
            .toList();

    private DateNames() {}

    /** The month's number from 1; 0 if the word names none. */
    static int month(String word) {
        return Math.max(0, MONTHS.getOrDefault(Spelling.key(word), 0));
    }

    /** Whether the word names a day of the week in some language, though perhaps another day in another. */
    static boolean isDay(String word) {
        return DAYS.stream().anyMatch(language -> language.containsKey(Spelling.key(word)));
    }

    /** The days that these words name in one language; null if they do in none, or are other days in another. */
    static @Nullable List<DayOfWeek> days(List<String> words) {
        List<List<Integer>> readings = DAYS.stream()
                .map(language -> words.stream()
                        .map(word -> language.getOrDefault(Spelling.key(word), SHARED))
                        .toList())
                .filter(numbers -> !numbers.contains(SHARED))
                .distinct()
                .toList();
        return readings.size() == 1
                ? readings.getFirst().stream().map(DayOfWeek::of).toList()
                : null;
    }

    private static Map<String, Integer> index(int fewestLetters, List<String> lines) {
        Map<String, Integer> numbers = new HashMap<>();
        Map<String, Integer> wholeNames = new HashMap<>();
        for (int line = 0; line < lines.size(); line++) {
            for (String word : lines.get(line).split(" ", -1)) {
                String name = Spelling.key(word);
                wholeNames.put(name, line + 1);
                for (int length = fewestLetters; length < name.length(); length++) {
                    numbers.merge(
                            name.substring(0, length), line + 1, (one, other) -> one.equals(other) ? one : SHARED);
                }
            }
        }
        numbers.putAll(wholeNames);
        return Map.copyOf(numbers);
    }
}
