package flowshop.search;

import flowshop.model.Encoding;
import flowshop.model.Schedule;
import flowshop.search.run.Incumbent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * Follows a run in the user's exact numbers. Where the shop's numbers are rounded, an order that is better there may
 * be worse here; such an order is neither shown to the observer nor returned.
 */
final class ExactIncumbent implements Incumbent.Client {
    private final Encoding encoding;
    private final Options options;
    private final Observer observer;

    /** The objectives before this one. */
    private final List<Goal> goals;

    /** What is known of the first objective from elsewhere. */
    private final BigDecimal firstBound;

    /** Whether all orders met are surely equal by those objectives, so that this one alone ranks them. */
    private boolean goalsAreEqual;

    /** The last order shown, and its value in the shop. */
    private int[] shown = {};

    private long shownValue = Long.MAX_VALUE;

    ExactIncumbent(Encoding encoding, List<Goal> goals, Options options, Observer observer, BigDecimal firstBound) {
        this.encoding = encoding;
        this.goals = goals;
        this.options = options;
        this.observer = observer;
        this.firstBound = firstBound;
        goalsAreEqual = goals.stream().allMatch(goal -> goal.encoding.exact());
    }

    /** The search for a later objective stops when it happens to beat an earlier one, so that the limit can be lowered. */
    @Override
    public boolean satisfied(int[] order, long value) {
        if (!goals.isEmpty()) {
            boolean beats = goals.stream().anyMatch(goal -> goal.isBeatenBy(order));
            goalsAreEqual &= !beats;
            return beats;
        }
        BigDecimal target = options.target();
        return target != null
                && encoding.atLeast(value).compareTo(target) <= 0
                && encoding.decode(order).value(options.objective()).compareTo(target) <= 0;
    }

    @Override
    public void improved(int[] order, long value, long bound) {
        boolean first = shownValue == Long.MAX_VALUE;
        boolean better = first
                || (goalsAreEqual && encoding.surelyBetter(value, shownValue))
                || (!(goalsAreEqual && encoding.exact()) && compareWithShown(order) < 0);
        if (better) {
            shown = order;
            shownValue = value;
        }
        // A later objective's first order has been shown already.
        if (better && (!first || goals.isEmpty())) {
            show(order, bound);
        }
    }

    private void show(int[] order, long bound) {
        observer.improved(
                () -> encoding.decode(order),
                goals.isEmpty() ? encoding.atLeast(bound).max(firstBound) : firstBound);
    }

    /** The schedule to return, given the shop's best order. One that tied there may be better in the user's numbers. */
    Schedule schedule(int[] best, long bound) {
        boolean sure = (options.tieBreakers().isEmpty() && encoding.exact()) || Arrays.equals(best, shown);
        int lead = sure ? 0 : compareWithShown(best);
        if (lead < 0) {
            show(best, bound);
        }
        return encoding.decode(lead <= 0 ? best : shown);
    }

    private int compareWithShown(int[] order) {
        return encoding.decode(order).compareTo(encoding.decode(shown), options.objectives());
    }
}
