package tidemark.driver;

import java.io.IOException;
import java.util.List;
import org.apache.flink.streaming.api.graph.StreamGraph;
import tidemark.world.Answer;
import tidemark.world.Delivery;
import tidemark.world.Printer;
import tidemark.world.World;

/** Plays one job: at each clock value its timers, then its ticks, then the records that are due. */
public final class JobDriver {
  /** An idle timeout is noticed within a few ticks; this is well past that. */
  private static final int SETTLING_TICKS = 10;
  /** Early firing sets timers for as long as a window is open, so silence has to end the run. */
  private static final int SILENT_TIMERS = 2000;

  public record Outcome(List<Answer.Source> sources, long late, String failure) {}

  private final World world;
  private final Timers timers;
  private final Host host;
  private final Dataflow flow;
  private final long settling;
  private long lastRead;

  public JobDriver(World world, StreamGraph graph, long patience, Printer query)
      throws Exception {
    this.world = world;
    timers = new Timers(world);
    host = new Host(graph.getExecutionConfig(), timers);
    flow = new Dataflow(world, graph, host, timers, query);
    long interval = Math.max(1000, graph.getExecutionConfig().getAutoWatermarkInterval());
    settling = 4 * patience + SETTLING_TICKS * interval;
  }

  public Outcome run() throws IOException {
    try {
      flow.open();
      Alignment.coordinate(flow.feeders, timers);
      flow.readConstants();
      playInputs();
      playRemainingTimers();
      return outcome(null);
    } catch (Exception | AssertionError thrown) {
      return outcome(Answer.describe(thrown));
    } finally {
      flow.close();
      host.release();
    }
  }

  private Outcome outcome(String failure) {
    return new Outcome(flow.sources(), host.lateRecords() + flow.uncounted.count, failure);
  }

  private void playInputs() throws Exception {
    while (true) {
      timers.fireDue();
      endExhaustedInputs();
      while (readOne()) {
        lastRead = world.clock;
        timers.fireDue();
        endExhaustedInputs();
      }
      long nextInput = nextInput();
      long next = Math.min(nextInput, timers.nextDue());
      if (hasEnded() || (nextInput == Delivery.NEVER && next > lastRead + settling)) {
        return;
      }
      timers.moveTo(next);
    }
  }

  private void playRemainingTimers() throws Exception {
    timers.stopTicks();
    for (int silent = 0; silent < SILENT_TIMERS && timers.nextDue() != Delivery.NEVER; silent++) {
      long before = world.emitted;
      timers.moveTo(timers.nextDue());
      timers.fireDue();
      if (world.emitted > before) {
        silent = 0;
      }
    }
  }

  private boolean readOne() throws Exception {
    Feeder first = null;
    Delivery earliest = null;
    for (Feeder feeder : flow.feeders) {
      Delivery next = feeder.readable(world.clock).orElse(null);
      if (next != null && (earliest == null || Delivery.SCRIPT_ORDER.compare(next, earliest) < 0)) {
        first = feeder;
        earliest = next;
      }
    }
    if (first != null) {
      world.burst++;
      first.read(earliest);
    }
    return first != null;
  }

  private void endExhaustedInputs() throws Exception {
    for (Feeder feeder : flow.feeders) {
      if (!feeder.ended && feeder.reader.endsAt() <= world.clock) {
        world.burst++;
        feeder.end();
        lastRead = world.clock;
      }
    }
  }

  private boolean hasEnded() {
    return flow.feeders.stream().allMatch(feeder -> feeder.ended);
  }

  private long nextInput() {
    long next = Delivery.NEVER;
    for (Feeder feeder : flow.feeders) {
      if (!feeder.ended) {
        next = Math.min(next, feeder.reader.nextArrivalAfter(world.clock));
        next = Math.min(next, feeder.reader.endsAt());
      }
    }
    return next;
  }
}
