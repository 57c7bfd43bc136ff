package flowshop.search;

import flowshop.kernel.Tune;
import flowshop.model.Shop;
import flowshop.search.beam.IterativeBeam;
import flowshop.search.bound.Proof;
import flowshop.search.construct.Neh;
import flowshop.search.greedy.GreedyWalks;
import flowshop.search.run.Crew;
import flowshop.search.run.Worker;

/** The default search. */
final class Auto {
    private Auto() {}

    static void run(Crew crew) {
        Worker leader = crew.leader();
        Shop shop = leader.shop;
        Proof proof = new Proof(leader);
        GreedyWalks walks = new GreedyWalks(crew);
        proof.attempt(shop.jobs <= 10 ? 2_000_000 : 0);
        if (leader.running() && leader.kernels.beamCapacity() > 0) {
            IterativeBeam beams = new IterativeBeam(crew);
            beams.run(leader.after(0.02));
            proof.attempt(leader.left() / 50);
            beams.run(leader.after(shop.sums ? 0.9 : Tune.get("bsh", 0.5)));
        } else if (leader.running()) {
            Neh.build(leader);
        }
        while (leader.running()) {
            long slice = Math.max(leader.now() / 4, 1_000_000);
            walks.run(leader.now() + slice);
            proof.attempt(shop.jobs <= 20 ? 3 * slice : slice / 8);
        }
    }
}
