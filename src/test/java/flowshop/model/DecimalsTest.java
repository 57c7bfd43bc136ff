package flowshop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    private final Decimals decimals = new Decimals();

    @Test
    void numbersOfAnyLengthComeBackExactlyAcrossChunks() {
        Random random = new Random(1);
        List<BigDecimal> added = new ArrayList<>();
        for (int index = 0; index < 10_000; index++) {
            BigDecimal digits = new BigDecimal(new BigInteger(random.nextInt(100), random));
            BigDecimal number = digits.scaleByPowerOfTen(18 - digits.precision() - random.nextInt(40));
            added.add(random.nextBoolean() ? number : number.negate());
            decimals.add(added.getLast());
        }
        assertThat(decimals.size()).isEqualTo(added.size());
        for (int index = 0; index < added.size(); index++) {
            assertThat(decimals.get(index)).isEqualByComparingTo(added.get(index));
        }
    }

    @Test
    void anAbsentEntryIsNotZero() {
        decimals.add(null);
        decimals.add(0);
        assertThat(decimals.get(0)).isNull();
        assertThat(decimals.isAbsent(0)).isTrue();
        assertThat(decimals.get(1)).isZero();
        assertThat(decimals.isAbsent(1)).isFalse();
        assertThatIndexOutOfBoundsException().isThrownBy(() -> decimals.get(2));
    }

    @Test
    void trailingZerosAreNoDecimals() {
        decimals.add(new BigDecimal("1.2500"));
        decimals.add(new BigDecimal("3.000000"));
        assertThat(decimals.mostDecimals()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"1e18, 18 digits", "-1e999999999, 18 digits", "1e-61, 60 decimals", "1e-999999999, 60 decimals"})
    void aNumberPastTheLimitsIsRefused(BigDecimal number, String limit) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> decimals.add(number))
                .withMessageContaining(limit);
    }

    @Test
    void aWholeNumberHasTheSameLimit() {
        decimals.add(999_999_999_999_999_999L);
        assertThat(decimals.get(0)).isEqualByComparingTo("999999999999999999");
        assertThatExceptionOfType(InvalidInputException.class).isThrownBy(() -> decimals.add(Long.MIN_VALUE));
    }
}
