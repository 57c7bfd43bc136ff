package flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The native binary. */
class BinaryIT extends EndToEnd {
    @Override
    String program() {
        return System.getProperty("flowshop.binary");
    }

    @Test
    void fileNamesInAnyScriptWorkWithoutALocale() throws Exception {
        String script = "echo '[[1, 2]]' > 工場😀.json; LC_ALL=C $F solve 工場😀.json -o план🎉.json; cat план🎉.json";
        Files.writeString(folder.resolve("script"), script);
        assertThat(run("source ./script").json()).containsEntry("name", "工場😀");
    }

    @Test
    void aHardInstanceIsAnsweredInLittleMemoryAndAHugeOneGetsAMessage() throws Exception {
        assertThat(run("$F solve hard --memory-limit 32M --time-limit 1 --format json")
                        .json())
                .containsKey("value");
        Outcome outcome = run("$F generate --jobs 20000 --machines 100 > huge; $F solve huge --memory-limit 32M");
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.err()).contains("--memory-limit").hasLineCount(1);
    }

    /** In little memory, the collector moves the kernels' arrays in the middle of some of the runs. */
    @Test
    void aRunLimitedByWorkGivesOneOrderWhereverItsArraysLie() throws Exception {
        Outcome outcome = run("""
                $F generate ta061 --format json | sed 's/^{/{"buffers":"blocking",/' > one
                for copy in $(seq 16); do cat one; done > copies
                $F batch copies --threads 1 --iterations 600 --memory-limit 32M | grep -o '"order":[^]]*'
                """);
        assertThat(outcome.out().lines()).hasSize(16);
        assertThat(outcome.out().lines().distinct()).hasSize(1);
    }

    @Test
    void namesThatAreNotUtf8AreReadWrittenAndFollowed() throws Exception {
        String names = "d=$'M\\xe4rz'; in=$d/$'gr\\xfcn.json'; out=$d/$'pl\\xe4ne.json'; ";
        run(names + "mkdir $d; echo '[[1, 2]]' > $in; ln -s $out latest.json");
        assertThat(run(names + "$F solve $in -o latest.json && cat $out").json())
                .containsEntry("name", "gr\uFFFDn");
        assertThat(run(names + "cd $d; $F batch ../$in").json()).containsEntry("file", "../M\uFFFDrz/gr\uFFFDn.json");
        assertThat(run(names + "$F solve small --output=$out && cat $out").json())
                .containsEntry("value", 13.5);
        run(names + "$F solve $in -o $d/../$in").assertRefused("would replace M\uFFFDrz");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-v 33554432", "-v 4194304", "-v 131072", "-d 131072"})
    void runsUnderALimitOnAddressSpace(String limit) throws Exception {
        assertThat(run("ulimit " + limit + "; $F solve hard --threads 4 --iterations 50 --format json")
                        .json())
                .containsKey("value");
    }

    @Test
    void saysWhenTheAddressSpaceIsTooSmall() throws Exception {
        Outcome refused = run("ulimit -v 65536; $F solve small");
        assertThat(refused.exitCode()).isEqualTo(1);
        assertThat(refused.err()).contains("ulimit -v is 65536", "raise it to 131072");
        Outcome lowered = run("ulimit -v 4194304; $F solve small --memory-limit 8G");
        assertThat(lowered.exitCode()).isZero();
        assertThat(lowered.err()).contains("ulimit allows only 1520M");
    }

    /**
     * A long list of small objects is the collector's worst case. The peak is read while the program sleeps on a full
     * pipe, with its message.
     */
    @Test
    void thePeakStaysUnderTheLimitEvenWhenMemoryRunsOut() throws Exception {
        Outcome outcome = run("""
                (echo solver,instance,objective,value; yes a,b,makespan,1 | head -3000000) > runs.csv
                mkfifo errors; exec 3<> errors
                dd if=/dev/zero of=errors oflag=nonblock 2> /dev/null
                $F bench ta001 --compare runs.csv --memory-limit 400M 2> errors & program=$!
                until grep -zP '(?s)State:.S.*VmHWM:\\s*\\d{6}' /proc/$program/status > /dev/null; do sleep 0.1; done
                grep VmHWM /proc/$program/status | tr -dc 0-9; kill $program
                """);
        assertThat(Long.parseLong(outcome.out())).as("peak in KiB").isBetween(350L << 10, 400L << 10);
    }
}
