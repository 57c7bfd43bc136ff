package flowshop.model.shop;

import com.oracle.svm.core.AlwaysInline;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The machines of a {@link Shop} with {@link Rule#STAGES}, in steps. As there, nobody writes to the arrays. */
public final class StageLine {
    public final int jobs;
    public final int stages;
    public final int machines;

    /** Per stage, its first machine; and last the number of machines. */
    public final int[] first;

    /** Per machine. */
    public final int[] stageOf;

    public final int[] ready;
    public final Operations operations;
    public final SetupTimes setups;

    /** Whether when a job can start or leave a machine may depend on the stages after it. */
    public final boolean coupled;

    public final boolean hasBreaks;

    /** Whether some machine ever needs a setup. */
    public final boolean hasSetups;

    /** No operation of any plan that can be timed ends later. */
    public final int horizon;

    /** Per job and stage, its least time there; {@link Shop#SKIP} if it can use none of the machines. */
    public final int[] leastTimes;

    public StageLine(int[] first, int[] ready, Operations operations, SetupTimes setups, int horizon) {
        this.first = first;
        this.ready = ready;
        this.operations = operations;
        this.setups = setups;
        this.horizon = horizon;
        stages = first.length - 1;
        machines = ready.length;
        jobs = setups.family.length;
        coupled = operations.blocking || operations.hasMaxWaits();
        hasBreaks = operations.hasBreaks();
        hasSetups = setups.longest() > 0 || operations.hasOwnSetups();
        stageOf = new int[machines];
        IntStream.range(0, stages).forEach(stage -> Arrays.fill(stageOf, first[stage], first[stage + 1], stage));
        leastTimes = new int[jobs * stages];
        Arrays.fill(leastTimes, Shop.SKIP);
        for (int at = 0; at < operations.times.length; at++) {
            int cell = at / machines * stages + stageOf[at % machines];
            if (Integer.compareUnsigned(operations.times[at], leastTimes[cell]) < 0) {
                leastTimes[cell] = operations.times[at];
            }
        }
    }

    public int size(int stage) {
        return first[stage + 1] - first[stage];
    }

    @AlwaysInline("called once per machine and job")
    public boolean canUse(int job, int machine) {
        return operations.times[job * machines + machine] != Shop.SKIP;
    }

    @AlwaysInline("called once per stage and job")
    public boolean visits(int job, int stage) {
        return leastTimes[job * stages + stage] != Shop.SKIP;
    }

    /** The whole setup for a job on a machine that is set up for a family. */
    @AlwaysInline("called once per machine and job")
    public int setup(int family, int job, int machine) {
        return hasSetups
                ? setups.between(family, setups.family[job], machine) + operations.ownSetup(job * machines + machine)
                : 0;
    }

    /** When a machine that is free at this time is done with a setup. */
    @AlwaysInline("called once per machine and job")
    public int setUp(int machine, int free, int setup) {
        return hasBreaks ? operations.setUp(machine, free, setup) : free + setup;
    }

    /** When work ends that a machine takes up at this time, if no longest wait follows it. */
    @AlwaysInline("called once per machine and job")
    public int end(int machine, int time, int work) {
        return hasBreaks ? operations.end(machine, time, work) : time + work;
    }

    /** Whether a machine differs from the one before it in nothing but perhaps its ready time and its first family. */
    @SuppressWarnings("ReferenceEquality") // Machines with one calendar share its table.
    public boolean isLikeLast(int machine) {
        if (machine == first[stageOf[machine]]
                || operations.hours[machine] != operations.hours[machine - 1]
                || operations.pauses[machine] != operations.pauses[machine - 1]) {
            return false;
        }
        int families = setups.stride == 0 ? 0 : setups.families + 1;
        return IntStream.range(0, jobs)
                        .allMatch(job -> operations.areAlike(job * machines + machine, job * machines + machine - 1))
                && IntStream.range(0, families * families)
                        .allMatch(pair -> setups.between(pair / families, pair % families, machine)
                                == setups.between(pair / families, pair % families, machine - 1));
    }

    /** Whether the line has a {@link #mirror} on which each plan, read backward, takes just as long. */
    public boolean isReversible() {
        return !coupled
                && !hasBreaks
                && operations.onlyTimes()
                && Arrays.stream(ready).allMatch(time -> time == 0)
                && IntStream.range(0, machines * setups.families)
                        .allMatch(cell -> setups.fromStart(setups.families, cell / machines, cell % machines) == 0);
    }

    /** The line with time running backward, and its machines reversed. */
    public StageLine mirror() {
        int[] mirrorFirst = IntStream.rangeClosed(0, stages)
                .map(stage -> machines - first[stages - stage])
                .toArray();
        int[] times = Passages.of(operations.times, null).mirror(machines).times();
        return new StageLine(mirrorFirst, ready, Operations.of(times, machines), setups.mirror(), horizon);
    }

    /** Per job and stage, about what the job adds to the load of each machine there. */
    int[] shares() {
        int[] shares = new int[leastTimes.length];
        for (int cell = 0; cell < shares.length; cell++) {
            int stage = cell % stages;
            double rate = 0;
            for (int machine = first[stage], at = cell / stages * machines + machine;
                    machine < first[stage + 1];
                    machine++, at++) {
                rate += operations.times[at] == Shop.SKIP ? 0 : 1.0 / (operations.times[at] + operations.ownSetup(at));
            }
            shares[cell] = rate == 0 ? Shop.SKIP : (int) Math.round(1 / rate);
        }
        return shares;
    }
}
