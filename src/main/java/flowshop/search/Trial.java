package flowshop.search;

import flowshop.kernel.Tune;
import flowshop.search.beam.BeamPass;
import flowshop.search.bound.ExactSearch;
import flowshop.search.construct.Neh;
import flowshop.search.greedy.IteratedGreedy;
import flowshop.search.run.Crew;
import flowshop.search.run.Worker;

final class Trial {
    static void run(Crew crew, int mode) {
        Worker w = crew.leader();
        if (mode == 1) {
            BeamPass pass = new BeamPass(w);
            int passes = (int) Tune.get("passes", 1);
            double polish = Tune.get("polish", 0);
            long each = (long) (w.left() * .98 * (1 - polish) / passes);
            for (int i = 0; i < passes && w.running(); i++) {
                double b = Tune.get("b", 1) * Math.pow(Tune.get("bs", 1), i - (passes - 1) / 2.0);
                int[] o = pass.run(each, b, Tune.get("cut", 1) > 0 ? w.bestValue() : Long.MAX_VALUE);
                if (Tune.get("v", 0) > 0) System.out.print(Math.round(b*100) + ":" + (o == null ? -1 : w.evaluate(o)) + " ");
            }
            if (polish == 0) return;
        }
        if (mode == 2) {
            Neh.build(w);
            new IteratedGreedy(w).improve(w.best().clone(), w.bestValue(), w.after(.1));
            ExactSearch e = ExactSearch.on(w);
            for (double s : new double[] {.01, .1, 1}) {
                e.advance(w.after(s));
                if (w.running() || w.left() == 0) System.out.print((float) e.progress() + " ");
            }
            System.out.print("t=" + w.now() / 1000000 + "ms ");
            return;
        }
        if (mode == 0) Neh.build(w);
        crew.round(k -> new IteratedGreedy(k).improve(k.best().clone(), k.bestValue(), k.after(1)));
    }
}
