package flowshop.io.read.date;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowshop.model.UnitOfTime;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2027-01-04                       | 2027-01-04T00:00
            2027-01-04T06:00                 | 2027-01-04T06:00
            2027-01-04 06:00:30              | 2027-01-04T06:00:30
            2027-01-04T06:00:00.250Z         | 2027-01-04T06:00:00.250
            2027-01-04 06:00:00+01:00        | 2027-01-04T06:00
            2027-01-04T06:00-0500            | 2027-01-04T06:00
            2027-01-04T24:00                 | 2027-01-05T00:00
            20270104T063000                  | 2027-01-04T06:30
            2027/1/4 6:05                    | 2027-01-04T06:05
            2027. 01. 04.                    | 2027-01-04T00:00
            04.01.2027                       | 2027-01-04T00:00
            4. 1. 2027, 14.30 Uhr            | 2027-01-04T14:30
            04.01.27 06:00                   | 2027-01-04T06:00
            13/1/2027 14h30                  | 2027-01-13T14:30
            1/13/2027 2:30 PM                | 2027-01-13T14:30
            1/13/27 12:05 a.m.               | 2027-01-13T00:05
            4/4/2027 12pm                    | 2027-04-04T12:00
            04-Jan-27                        | 2027-01-04T00:00
            04JAN2027                        | 2027-01-04T00:00
            Monday, January 4th, 2027 at 6am | 2027-01-04T06:00
            Mon, 04 Jan 2027 06:00:00 GMT    | 2027-01-04T06:00
            Mar 4, 2027                      | 2027-03-04T00:00
            4. März 2027                     | 2027-03-04T00:00
            1er août 2027                    | 2027-08-01T00:00
            4 juil. 2027                     | 2027-07-04T00:00
            4 de enero de 2027               | 2027-01-04T00:00
            4 października 2027              | 2027-10-04T00:00
            4 мая 2027 г.                    | 2027-05-04T00:00
            2027年1月4日 6:00                 | 2027-01-04T06:00
            """)
    void readsDatesAsTheyAreWritten(String text, LocalDateTime meant) {
        Dates dates = dates(null, null);
        assertThat(dates.at(dates.add(text, Moment.DUE))).isEqualTo(meant);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"12", "1.250.000", "1:30:00", "20270104", "A-1-2027", "before 4 Jan 2027", "4 jui 2027", ""})
    void otherTextsAreNoDates(String text) {
        assertThat(WrittenDate.isOne(text)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2027-02-29                                 | a day that the calendar lacks
            2027-01-04 25:00                           | "25:00", which is no time of day
            2027-01-04 13:00 PM                        | no time of day
            2027-01-04 06:00 CET                       | no time of day
            03/04/2027                                 | could be 2027-04-03 or 2027-03-04; pass --date-order
            27/01/04                                   | could have the year first or last
            04.01.2027;1/13/2027                       | could be 2027-01-04 or 2027-04-01
            13/01/2027;01/13/2027                      | has the month first, but "13/01/2027" has not
            2027-03-27T06:00+01:00;2027-03-29T06:00+02 | is in UTC+2 and "2027-03-27T06:00+01:00" is in UTC+1
            """)
    void neverGuesses(String texts, String complaint) {
        Dates dates = dates(null, null);
        assertThatThrownBy(() -> List.of(texts.split(";")).stream()
                        .map(text -> dates.add(text, Moment.DUE))
                        .toList()
                        .forEach(dates::at))
                .hasMessageContaining(complaint);
    }

    @Test
    void oneClearDateSettlesTheOthersAndTheStart() {
        Dates dates = dates("01/04/2027", null);
        WrittenDate open = dates.add("03/04/2027", Moment.RELEASE);
        dates.add("13/04/2027", Moment.DUE);
        assertThat(dates.time(open, Moment.RELEASE, UnitOfTime.DAY)).isEqualByComparingTo("2");
    }

    @Test
    void theOptionSettlesTheOrderAndMustFit() {
        Dates dates = dates(null, DateOrder.MDY);
        assertThat(dates.at(dates.add("03/04/2027", Moment.DUE))).isEqualTo("2027-03-04T00:00");
        assertThatThrownBy(() -> dates.add("13/04/2027", Moment.DUE)).hasMessageContaining("--date-order is mdy");
    }

    @ParameterizedTest
    @CsvSource({
        "2027-01-05, DUE, 42",
        "2027-01-05T00:00, DUE, 18",
        "2027-01-05, RELEASE, 18",
        "2027-01-01, RELEASE, 0",
        "2027-01-01, READY, 0",
        "2027-01-03, DUE, -6",
        "2027-01-04, BREAK, -6"
    })
    void countsFromTheStart(String text, Moment moment, BigDecimal hours) {
        assertThat(dates("2027-01-04T06:00", null).time(text, moment, UnitOfTime.HOUR))
                .isEqualByComparingTo(hours);
    }

    @Test
    void withoutAStartTheEarliestReleaseIsIt() {
        Dates dates = dates(null, null);
        assertThatThrownBy(() -> dates.time("2027-01-06", Moment.DUE, null))
                .hasMessageContainingAll("--start", "--unit");
        dates.add("2027-01-05", Moment.RELEASE);
        dates.add("2027-01-04 12:00", Moment.RELEASE);
        assertThat(dates.time("2027-01-05", Moment.RELEASE, UnitOfTime.HOUR)).isEqualByComparingTo("12");
        assertThat(notes).singleElement().asString().contains("earliest release, 2027-01-04T12:00");
    }

    @Test
    void numbersStayTheMomentsTheyWereUnderANewStart() {
        Dates dates = dates("2027-01-04T10:00", null);
        dates.addStart("2027-01-04T06:00");
        assertThat(dates.time(BigDecimal.TEN, Moment.DUE, UnitOfTime.HOUR)).isEqualByComparingTo("6");
        assertThat(dates.time(BigDecimal.ONE, Moment.DUE, UnitOfTime.HOUR)).isEqualByComparingTo("-3");
        assertThat(dates.time(BigDecimal.ONE, Moment.RELEASE, UnitOfTime.HOUR)).isZero();
    }

    private Dates dates(String start, DateOrder order) {
        return new Dates(new DateOptions(start == null ? null : WrittenDate.parse(start), order), notes::add);
    }
}
