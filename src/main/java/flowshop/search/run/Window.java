package flowshop.search.run;

/**
 * Some neighbouring positions of an order, drawn at random. A batch of moves that lies in one window is evaluated in one
 * short sweep, and short moves are likelier to gain than long ones.
 */
public final class Window {
    private final SplitMix random;
    private final int jobs;
    private final int shortest;
    private final int longest;

    private int first;
    private int length;

    /** Windows of at least and at most so many positions, where the order has them. */
    public Window(SplitMix random, int jobs, int shortest, int longest) {
        this.random = random;
        this.jobs = jobs;
        this.shortest = shortest;
        this.longest = Math.min(2 * jobs, longest);
    }

    /** It may hang over either end and is then moved in, so that the ends are covered as often as the middle. */
    public void draw() {
        length = Math.min(random.logUniform(shortest, longest), jobs);
        first = Math.clamp(random.below(jobs + length / 2) - length / 4 * 3, 0, jobs - length);
    }

    public int first() {
        return first;
    }

    public int length() {
        return length;
    }

    /** One of its positions. */
    public int any() {
        return first + random.below(length);
    }

    /** One of its positions other than this one. */
    public int other(int position) {
        int other = first + random.below(length - 1);
        return other + ((position - other - 1) >>> (Integer.SIZE - 1));
    }
}
