package flowshop.io.read.date;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShiftTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Mon-Fri 06:00-14:00                    | Mon-Fri 06:00-14:00
            mon - friday 6:00 – 14:00              | Mon-Fri 06:00-14:00
            Mon-Sun 00:00-24:00                    | Mon-Sun 00:00-24:00
            22:00-06:00                            | Mon-Sun 22:00-06:00
            daily 6-14                             | Mon-Sun 06:00-14:00
            Mon,Wed,Fri-Sat 8am-4:30 PM            | Mon,Wed,Fri-Sat 08:00-16:30
            Sat-Mon 06:00-06:00                    | Mon,Sat-Sun 06:00-06:00
            Mo-Do 06:00-12:00, 12:30-16:00; Fr 6-12 | Mon-Thu 06:00-12:00; Mon-Thu 12:30-16:00; Fri 06:00-12:00
            lun-ven 8h-17h30                       | Mon-Fri 08:00-17:30
            """)
    void readsWorkingHoursAndWritesThemBack(String text, String plain) {
        assertThat(ShiftText.parse(text).stream().map(ShiftText::of).collect(Collectors.joining("; ")))
                .isEqualTo(plain);
        assertThat(ShiftText.parse(plain)).isEqualTo(ShiftText.parse(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Mon-Fri             | has days without hours
            Mon 06:00           | is no shift
            ''                  | is no shift
            Mon-Fry 06:00-14:00 | names days that are not known
            Do 06:00-14:00      | names days that are not known
            Mon 06:00-25:00     | "25:00", which is no time of day
            Mon 24:00-06:00     | begins as its day ends
            Mon-Fri 9-5         | which half of the day
            Mon-Fri 1-9pm       | which half of the day
            """)
    void refusesWhatIsUnclear(String text, String complaint) {
        assertThatThrownBy(() -> ShiftText.parse(text)).hasMessageContaining(complaint);
    }
}
