package flowshop.io.read;

import static flowshop.io.read.Reading.read;
import static flowshop.io.read.Reading.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import flowshop.io.read.date.DateOptions;
import flowshop.model.Instance;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadyTimesTest {
    private final List<String> notes = new ArrayList<>();

    private List<Integer> ready(String machines, String entry) {
        Instance instance = read("job," + machines + "\nA,5,2\n").instance();
        return ReadyTimes.apply(instance, List.of(entry), new OptionTimes(instance, DateOptions.NONE, notes::add))
                .machines()
                .stream()
                .map(machine -> machine.ready().intValueExact())
                .toList();
    }

    @Test
    void aMachineMayBeNamedWithOrWithoutItsUnit() {
        assertThat(ready("saw (min),drill [min]", "saw=5")).containsExactly(5, 0);
        assertThat(ready("saw (min),drill [min]", "drill [min]=5")).containsExactly(0, 5);
        assertThat(ready("saw (min),saw", "saw=5")).containsExactly(0, 5);
        assertThat(notes).isEmpty();
    }

    @Test
    void listsTheMachinesWhenTheNameFitsNone() {
        assertThat(refusal(() -> ready("saw,drill", "mill=5"))).endsWith("name one of \"saw\", \"drill\"");
    }

    @Test
    void notesThatADurationMakesAllTimesSeconds() {
        assertThat(ready("saw,drill", "saw=1:30")).containsExactly(5400, 0);
        assertThat(notes).singleElement().asString().contains("all times are in seconds");
    }

    @Test
    void refusesADurationBesideAnotherUnit() {
        assertThat(refusal(() -> ready("saw (min),drill", "saw=1:30"))).contains("the times are in \"min\"");
    }
}
