package flowshop.io.write.gantt;

import flowshop.io.write.Figures;
import flowshop.io.write.gantt.Ticks.Tick;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** The ticks of an axis without dates. */
final class NumberTicks {
    private static final double LABEL_GAP = 48;
    private static final int[] ROUND_STEPS = {1, 2, 5};

    private NumberTicks() {}

    /**
     * From the last tick before the first time, in the least step of 1, 2 or 5 times a power of ten that leaves room for
     * the labels. The width is in pixels.
     */
    static Ticks of(BigDecimal first, BigDecimal end, double width) {
        int powerOfPixel = (int) Math.floor(Math.log10(end.subtract(first).doubleValue() / width));
        for (int power = powerOfPixel; ; power++) {
            for (int round : ROUND_STEPS) {
                BigDecimal step = BigDecimal.valueOf(round, -power);
                BigDecimal start =
                        first.divide(step, 0, RoundingMode.FLOOR).multiply(step).setScale(Math.max(step.scale(), 0));
                String widest = end.setScale(step.scale(), RoundingMode.DOWN).toPlainString();
                double labelWidth = Svg.textWidth(widest, GanttLayout.FONT);
                if (step.doubleValue() * (width / end.subtract(start).doubleValue()) >= labelWidth + LABEL_GAP) {
                    List<Tick> ticks = Stream.iterate(start, time -> time.compareTo(end) <= 0, step::add)
                            .map(time -> new Tick(time, Figures.plain(time)))
                            .toList();
                    return new Ticks(start, ticks, List.of(), labelWidth);
                }
            }
        }
    }
}
