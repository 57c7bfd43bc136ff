package flowshop.kernel.stages;

import java.util.Arrays;

/** A way to share out the next few operations of two machines anew. Those taken are numbered from 0, the first machine's first. */
final class Exchange {
    static final int MOST_TAKEN = 2;

    /** The operations as they were. */
    static final int[] SAME = {0, 1, 2, 3};

    /** Digits are the first machine's operations and letters the second's; a cross exchanges all that come after. */
    static final Exchange[] ALL = parse(
            "| x", "10|", "a|0", "|0", "a|", "a|0 x", "|0 x", "a| x", "a0|", "|0a", "|a0", "0a|", "b|a0", "a1|0",
            "1|a0", "1a|0", "ab|0", "a|01", "0a|1", "b0|a", "10| x", "0|a x");

    static final Exchange[] ON_ONE = parse("10|", "10|", "120|", "201|");

    /** How many are taken from the first machine, and how many it gets. */
    final int fromFirst;

    final int toFirst;

    /** The operations in their new order, those of the first machine first. */
    final int[] turns;

    /** Whether each machine goes on with the jobs that the other had left. */
    final boolean crosses;

    final boolean touchesSecond;

    private Exchange(String pattern) {
        String jobs = pattern.replace(" x", "").replace("|", "");
        fromFirst = (int) jobs.chars().filter(Character::isDigit).count();
        toFirst = pattern.indexOf('|');
        turns = jobs.chars()
                .map(job -> Character.isDigit(job) ? job - '0' : fromFirst + job - 'a')
                .toArray();
        crosses = pattern.endsWith("x");
        touchesSecond = crosses || fromFirst < turns.length || toFirst < turns.length;
    }

    private static Exchange[] parse(String... patterns) {
        return Arrays.stream(patterns).map(Exchange::new).toArray(Exchange[]::new);
    }
}
