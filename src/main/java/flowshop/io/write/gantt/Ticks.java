package flowshop.io.write.gantt;

import java.math.BigDecimal;
import java.util.List;

/**
 * The marks on a time axis.
 *
 * @param start where the axis begins
 * @param periods the larger spans that the labels leave unsaid, such as days under hours; each from its time on
 * @param labelWidth no tick's label is wider, in pixels
 */
record Ticks(BigDecimal start, List<Tick> ticks, List<Tick> periods, double labelWidth) {
    record Tick(BigDecimal time, String label) {}
}
