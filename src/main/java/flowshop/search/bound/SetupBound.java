package flowshop.search.bound;

import flowshop.kernel.tree.FamilyWalk;
import flowshop.model.shop.SetupTimes;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The bound on a sum of setups where jobs skip machines: each machine takes its jobs in the order that suits it best. */
final class SetupBound {
    private SetupBound() {}

    static void prove(Worker worker) {
        Shop shop = worker.shop;
        long sum = 0;
        for (int machine = 0; machine < shop.machines && worker.spend(FamilyWalk.work(shop.setups)); machine++) {
            sum += ofMachine(shop, machine);
        }
        worker.prove(sum);
    }

    private static long ofMachine(Shop shop, int machine) {
        SetupTimes setups = shop.setups;
        IntPredicate uses = job -> shop.visits(job, machine);
        int[] least = setups.least(machine, uses);
        return IntStream.range(0, shop.jobs)
                        .filter(uses)
                        .mapToLong(job -> least[setups.family[job]])
                        .sum()
                + FamilyWalk.shortest(
                        setups, machine, uses, least, to -> setups.fromStart(setups.families, to, machine) - least[to]);
    }
}
