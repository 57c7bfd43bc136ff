package flowshop.cli;

import flowshop.io.write.Report;
import flowshop.io.write.Sink;
import flowshop.platform.IoErrors;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;

/** All that is written of one result. */
record Outputs(List<Part> parts) {
    record Part(Destination destination, BiConsumer<Report, Sink> writer) {}

    /** Tries every part, so that one full disk or closed pipe does not lose the others. */
    void write(Report report) {
        UncheckedIOException failure = null;
        for (Part part : parts) {
            try {
                part.destination().write(out -> part.writer().accept(report, out));
            } catch (UncheckedIOException e) {
                // A closed pipe goes unmentioned, so it must not hide another failure.
                if (failure == null || IoErrors.isClosedPipe(Objects.requireNonNull(failure.getCause()))) {
                    failure = e;
                }
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    /** Writes all the parts to one sink instead, to see how long they take. */
    void rehearse(Report report, Sink out) {
        parts.forEach(part -> part.writer().accept(report, out));
    }
}
