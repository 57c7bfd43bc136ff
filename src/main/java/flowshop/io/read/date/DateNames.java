package flowshop.io.read.date;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

    private static final Map<String, Integer> DAYS = index(
            2,
            List.of(
                    "monday montag lundi lunes lunedi maandag segunda",
                    "tuesday dienstag mardi martes martedi dinsdag terca",
                    "wednesday mittwoch mercredi miercoles mercoledi woensdag quarta",
                    "thursday donnerstag jeudi jueves giovedi donderdag quinta",
                    "friday freitag vendredi viernes venerdi vrijdag sexta",
                    "saturday samstag samedi sabado sabato zaterdag",
                    "sunday sonntag dimanche domingo domenica zondag"));

    private DateNames() {}

    /** The month's number from 1; 0 if the word names none. */
    static int month(String word) {
        return Math.max(0, MONTHS.getOrDefault(plain(word), 0));
    }

    /** Whether the word names a day of the week in some language, though perhaps another day in another. */
    static boolean isDay(String word) {
        return DAYS.containsKey(plain(word));
    }

    /** Null if the word names no day, or not the same in all languages. */
    static @Nullable DayOfWeek day(String word) {
        int number = DAYS.getOrDefault(plain(word), SHARED);
        return number == SHARED ? null : DayOfWeek.of(number);
    }

    private static Map<String, Integer> index(int fewestLetters, List<String> lines) {
        Map<String, Integer> numbers = new HashMap<>();
        Map<String, Integer> wholeNames = new HashMap<>();
        for (int line = 0; line < lines.size(); line++) {
            for (String name : plain(lines.get(line)).split(" ", -1)) {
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

    /** In small letters, without accents. */
    private static String plain(String word) {
        StringBuilder letters = new StringBuilder();
        Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .chars()
                .filter(sign -> Character.getType(sign) != Character.NON_SPACING_MARK)
                .forEach(sign -> letters.append(sign == 'ı' ? 'i' : (char) sign));
        return letters.toString();
    }
}
