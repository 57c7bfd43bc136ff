package flowshop.io.write;

import static flowshop.io.write.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SinkTest {
    @Property(seed = "1")
    void writesDecimalsAsTheLibraryDoes(@ForAll long digits, @ForAll @IntRange(min = -3, max = 25) int scale) {
        BigDecimal number = BigDecimal.valueOf(digits, scale);
        assertThat(written(out -> out.put(number)))
                .isEqualTo(number.stripTrailingZeros().toPlainString());
    }

    @Example
    void losesNothingAtTheEndOfItsBuffer() {
        String longerThanTheBuffer = "é".repeat(100_000);
        StringBuilder expected = new StringBuilder();
        String actual = written(out -> {
            for (int row = 0; row < 50_000; row++) {
                String text = row == 777 ? longerThanTheBuffer : "ab";
                out.put(row).put(',').put(text);
                expected.append(row).append(',').append(text);
            }
        });
        assertThat(actual).isEqualTo(expected.toString());
    }
}
