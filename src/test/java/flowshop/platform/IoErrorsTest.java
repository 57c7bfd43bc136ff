package flowshop.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchIOException;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import org.junit.jupiter.api.Test;

class IoErrorsTest {
    @Test
    void theReasonLeavesOutThePathEvenIfThatHasBrackets() {
        IOException error = catchIOException(() -> new FileInputStream("no such plan (copy).csv").close());
        assertThat(IoErrors.reason(error)).isEqualTo("No such file or directory");
        assertThat(IoErrors.isClosedPipe(error)).isFalse();
    }

    @Test
    void aPipeWithoutAReaderIsRecognised() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
            assertThat(IoErrors.isClosedPipe(catchIOException(() -> sink.write(ByteBuffer.allocate(1)))))
                    .isTrue();
        }
    }
}
