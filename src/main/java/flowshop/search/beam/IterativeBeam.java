package flowshop.search.beam;

import flowshop.kernel.beam.Layer;
import flowshop.search.run.Crew;
import flowshop.search.run.Worker;
import java.util.function.Function;

/** Iterative beam search. */
public final class IterativeBeam {
    private final Crew crew;
    private final Function<Worker, BeamPass> passes;
    private long next;

    public IterativeBeam(Crew crew) {
        this.crew = crew;
        passes = crew.each(BeamPass::new);
        next = passes.apply(crew.leader()).ticks(Layer.BLOCK);
    }

    public void run(long until) {
        Worker leader = crew.leader();
        while (leader.before(until)) {
            long left = until - leader.now();
            long ticks = left < 3 * next ? left : next;
            crew.round(worker -> passes.apply(worker).run(ticks, 1 + worker.number, worker.bestValue()));
            next *= 4;
            if (ticks == left || passes.apply(leader).cramped()) {
                return;
            }
        }
    }
}
