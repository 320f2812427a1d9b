package tidemark.world;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;

/** The rises of the watermark at one place in a job. */
public final class Watermarks {
  /** The last watermark is the largest long, less whatever an interval join holds back. */
  private static final long END = Long.MAX_VALUE / 2;

  private static final DateTimeFormatter UTC =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS").withZone(ZoneOffset.UTC);

  public final List<Answer.Rise> rises = new ArrayList<>();
  private long highest = -END;

  public void note(long watermark, long clock) {
    if (Math.min(watermark, END) > highest) {
      highest = Math.min(watermark, END);
      rises.add(new Answer.Rise(clock, highest == END ? "end" : UTC.format(Instant.ofEpochMilli(highest))));
    }
  }
}
