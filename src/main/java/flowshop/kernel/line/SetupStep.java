package flowshop.kernel.line;

import flowshop.model.shop.SetupTimes;
import flowshop.model.shop.Shop;

/** The step that only adds up a job's setups. A front's times stay 0. */
record SetupStep(Shop shop) implements Step {
    @Override
    public int pass(int job, int[] rows, int from, int to) {
        SetupTimes setups = shop.setups;
        int machines = shop.machines;
        int family = setups.family[job];
        int sum = 0;
        for (int machine = 0; setups.longest() > 0 && machine < machines; machine++) {
            int before = rows[from + machines + machine];
            boolean visits = shop.visits(job, machine);
            sum += visits ? setups.between(before, family, machine) : 0;
            rows[to + machines + machine] = visits ? family : before;
        }
        return sum;
    }
}
