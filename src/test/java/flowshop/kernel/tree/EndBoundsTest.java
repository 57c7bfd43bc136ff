package flowshop.kernel.tree;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.kernel.Kernels;
import flowshop.kernel.Shops;
import flowshop.model.Objective;
import flowshop.model.Samples;
import flowshop.model.Truth;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EndBoundsTest {
    @Property(seed = "1", tries = 200)
    void everyWidthGivesEachChildItsOneMachineBound(@ForAll Random random) {
        Shop shop = random.nextBoolean()
                ? Shops.plain(random, Objective.MAKESPAN)
                : Samples.shop(
                        Samples.drawn(
                                random, random.nextInt(1, 40), 4, Set.of(Rule.RELEASES), Samples.someTimes(random)),
                        Objective.MAKESPAN);
        for (Kernels kernels : Shops.kernels(shop)) {
            EndBounds bounds = kernels.endBounds();
            int[] slots = IntStream.range(0, shop.jobs).toArray();
            for (int slot = 0; slot < shop.jobs; slot++) {
                int other = random.nextInt(shop.jobs);
                bounds.swap(slot, other);
                slots = Truth.interchanged(slots, slot, other);
            }
            int open = 1 + random.nextInt(shop.jobs);
            Node node = new Node(shop);
            Arrays.stream(slots).skip(open).forEach(job -> node.place(job, random.nextBoolean()));

            int[] forward = new int[open];
            int[] backward = new int[open];
            bounds.bound(node.describe(), open, forward, backward);
            for (int slot = 0; slot < open; slot++) {
                assertThat(forward[slot]).isEqualTo(node.boundWith(slots[slot], false));
                assertThat(backward[slot]).isEqualTo(node.boundWith(slots[slot], true));
            }
        }
    }

    /** Per machine: when the prefix ends, the same for the suffix in reversed time, and the work left. */
    private static final class Node {
        private final Shop shop;
        private int[] front;
        private int[] back;
        private int[] left;

        Node(Shop shop) {
            this.shop = shop;
            front = shop.ready.clone();
            back = new int[shop.machines];
            left = shop.loads.clone();
        }

        void place(int job, boolean atBack) {
            int[] side = atBack ? back : front;
            int end = atBack ? 0 : shop.release[job];
            for (int step = 0; step < shop.machines; step++) {
                int machine = atBack ? shop.machines - 1 - step : step;
                end = Math.addExact(Math.max(end, side[machine]), shop.work(job, machine));
                side[machine] = end;
                left[machine] -= shop.work(job, machine);
            }
        }

        int boundWith(int job, boolean atBack) {
            Node child = new Node(shop);
            child.front = front.clone();
            child.back = back.clone();
            child.left = left.clone();
            child.place(job, atBack);
            int fromRelease = atBack ? shop.release[job] + child.back[0] : 0;
            return IntStream.range(0, shop.machines)
                    .map(machine -> Math.addExact(child.front[machine] + child.left[machine], child.back[machine]))
                    .reduce(fromRelease, Math::max);
        }

        int[] describe() {
            return IntStream.range(0, shop.machines)
                    .flatMap(down -> {
                        int up = shop.machines - 1 - down;
                        return IntStream.of(front[down], left[down] + back[down], back[up], left[up] + front[up]);
                    })
                    .toArray();
        }
    }
}
