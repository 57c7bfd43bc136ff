package flowshop.bench;

import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Limits;

/**
 * Taillard's generator ("Benchmarks for basic scheduling problems", 1993): times uniform in 1 to 99, drawn machine by
 * machine from a Lehmer generator. These four figures are all there is to an instance.
 */
public record Generator(String name, int jobs, int machines, long seed) {
    private static final long MULTIPLIER = 16_807;
    private static final long MODULUS = 2_147_483_647;
    private static final long LONGEST_TIME = 99;

    public Generator {
        if (jobs < 1 || machines < 1) {
            throw new InvalidInputException(
                    "--jobs is " + jobs + " and --machines is " + machines + "; both must be 1 or more");
        }
        Limits.checkSize(jobs, machines);
        if (seed < 1 || seed >= MODULUS) {
            throw new InvalidInputException("--seed is " + seed + "; Taillard's generator takes 1 to " + (MODULUS - 1));
        }
    }

    public Instance instance() {
        int[] times = new int[jobs * machines];
        long state = seed;
        for (int machine = 0; machine < machines; machine++) {
            for (int job = 0; job < jobs; job++) {
                state = state * MULTIPLIER % MODULUS;
                times[job * machines + machine] = (int) (1 + state * LONGEST_TIME / MODULUS);
            }
        }
        return Instance.of(name, jobs, machines, times);
    }
}
