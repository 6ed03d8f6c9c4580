package org.rastergrade.run.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Recorder;

class ProtocolTest {
    private static byte[] sample() throws IOException {
        Recorder recorder = new Recorder(9);
        recorder.plot(1, -2, 0.5);
        recorder.decision(2.25);
        Execution execution = new Execution(
                recorder.finish(Ending.RETURNED),
                IntBuffer.wrap(new int[] {4, ~5}),
                77,
                80,
                "größe",
                1,
                new Workings(2, 3, 4, 5, Set.of(Operation.ROOT), ""));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Replies.write(new Reply(Reply.State.FIT, 3, new Answer.Ran(List.of(execution))), bytes);
        return bytes.toByteArray();
    }

    @Test
    void aReplyArrivesAsItWasSent() throws IOException {
        Execution execution = ((Answer.Ran)
                        Replies.read(new ByteArrayInputStream(sample())).answer())
                .executions()
                .get(0);

        assertThat(execution.trace().picture().intensity(new Pixel(1, -2))).isEqualTo(0.5);
        assertThat(execution.trace().decisions()).containsExactly(2.25);
        assertThat(execution.printed()).isEqualTo("größe");
        assertThat(execution.steps()).isEqualTo(77);
    }

    @Test
    void aDamagedMessageIsReadOrRefusedAndNeverCrashes() throws IOException {
        Random random = new Random(3);
        int refused = 0;
        for (int round = 0; round < 5_000; round++) {
            byte[] bytes = sample();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            InputStream in =
                    new ByteArrayInputStream(bytes, 0, round % 10 == 0 ? random.nextInt(bytes.length) : bytes.length);
            try {
                assertThat(round % 3 == 0 ? Requests.read(in) : Replies.read(in))
                        .isNotNull();
            } catch (IOException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 4_999);
    }
}
