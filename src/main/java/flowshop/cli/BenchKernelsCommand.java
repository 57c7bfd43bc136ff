package flowshop.cli;

import flowshop.bench.KernelBench;
import picocli.CommandLine.Command;

@Command(
        name = "bench-kernels",
        hidden = true,
        header = "Time each vector kernel beside its scalar twin",
        footer = "flowshop bench-kernels")
final class BenchKernelsCommand implements Action {
    @Override
    public int run(Session session) {
        KernelBench.run(session::print);
        return ExitCode.OK;
    }
}
