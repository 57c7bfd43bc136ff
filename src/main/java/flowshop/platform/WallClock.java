package flowshop.platform;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;

/**
 * A moment as this computer's clock shows it.
 *
 * @param offset how far that is ahead of UTC
 */
public record WallClock(LocalDateTime local, Duration offset) {
    private static final long MILLIS_PER_MINUTE = 60_000;

    /** The present, rounded up to a whole minute. */
    public static WallClock nextMinute() {
        long second = Duration.ofMinutes(Math.ceilDiv(System.currentTimeMillis(), MILLIS_PER_MINUTE))
                .toSeconds();
        Duration offset = Duration.ofSeconds(Host.CURRENT.localOffset(second));
        return new WallClock(LocalDate.EPOCH.atStartOfDay().plusSeconds(second).plus(offset), offset);
    }
}
