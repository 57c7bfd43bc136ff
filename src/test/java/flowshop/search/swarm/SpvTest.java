package flowshop.search.swarm;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.Samples;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SpvTest {
    @Example
    void theJobOfSmallestValueComesFirstAndTiesGoByNumber() {
        int[] order = new int[4];
        new Spv(4).order(new double[] {-9, 0.5, -1.2, 0.5, 0.1, -9}, 1, order);
        assertThat(order).containsExactly(1, 3, 0, 2);
    }

    @Example
    void anInterchangeOfTwoJobsInterchangesTheirValuesAndNoOthers() {
        double[] positions = {9, 0.5, -1.02, 0.23, 0.1, 9};
        new Spv(4).repair(positions, 1, new int[] {2, 3, 1, 0});
        assertThat(positions).containsExactly(9, 0.5, 0.23, -1.02, 0.1, 9);
    }

    @Property(seed = "1", tries = 100)
    void aRepairedPositionReadsAsTheOrderEvenIfItsValuesWereEqual(@ForAll Random random) {
        int jobs = random.nextInt(1, 40);
        double[] positions = random.ints(jobs, -3, 3).asDoubleStream().toArray();
        int[] wanted = Samples.shuffled(random, jobs);
        int[] read = new int[jobs];
        Spv spv = new Spv(jobs);
        spv.repair(positions, 0, wanted);
        spv.order(positions, 0, read);
        assertThat(read).isEqualTo(wanted);
    }
}
