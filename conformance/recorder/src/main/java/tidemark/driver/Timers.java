package tidemark.driver;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Delayed;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.apache.flink.streaming.runtime.tasks.ProcessingTimeService;
import org.apache.flink.streaming.runtime.tasks.ProcessingTimeServiceUtil;
import org.apache.flink.util.clock.Clock;
import org.apache.flink.util.clock.ManualClock;
import tidemark.world.Delivery;
import tidemark.world.World;

/** Processing time for one job: a clock that moves only when told to, and the timers set on it. */
final class Timers {
  /** The rank of operators' own timers, which fire before any source's at the same clock value. */
  static final int OPERATOR_RANK = -1;

  private final World world;
  private final ManualClock wall;
  private final PriorityQueue<Timer> queue =
      new PriorityQueue<>(
          Comparator.<Timer>comparingLong(timer -> timer.due)
              .thenComparingInt(timer -> timer.owner.rank)
              .thenComparingInt(timer -> timer.owner.place)
              .thenComparingLong(timer -> timer.number));
  private long created;

  Timers(World world) {
    this.world = world;
    world.clock = 0;
    world.lastActive = 0;
    wall = new ManualClock(TimeUnit.MILLISECONDS.toNanos(world.startTime));
  }

  long wallTime() {
    return wall.absoluteTimeMillis();
  }

  long nextDue() {
    while (!queue.isEmpty() && (queue.peek().isCancelled() || queue.peek().owner.stopped)) {
      queue.remove();
    }
    return queue.isEmpty() ? Delivery.NEVER : queue.peek().due;
  }

  void moveTo(long clock) {
    wall.advanceTime(clock - world.clock, TimeUnit.MILLISECONDS);
    world.clock = clock;
  }

  void fireDue() throws Exception {
    while (nextDue() <= world.clock) {
      Timer timer = queue.remove();
      world.burst++;
      timer.callback.onProcessingTime(world.startTime + timer.due);
      if (timer.period > 0) {
        timer.due += timer.period;
        queue.add(timer);
      }
    }
  }

  void stopTicks() {
    queue.removeIf(timer -> timer.owner.rank != OPERATOR_RANK);
  }

  /** One operator's view of the clock. */
  final class Service implements ProcessingTimeService {
    int rank = OPERATOR_RANK;
    /** Within a rank. Mini-batch assigners go first, in the order of their inputs. */
    int place = Integer.MAX_VALUE;
    private boolean stopped;

    @Override
    public Clock getClock() {
      return wall;
    }

    @Override
    public ScheduledFuture<?> registerTimer(long time, ProcessingTimeCallback callback) {
      // Flink runs a timer a millisecond after its time. The assigner's ticks would drift by that,
      // and the simulated world keeps ticks exact.
      long delay =
          rank == OPERATOR_RANK
              ? ProcessingTimeServiceUtil.getProcessingTimeDelay(time, wallTime())
              : time - wallTime();
      return add(world.clock + delay, 0, now -> callback.onProcessingTime(time));
    }

    @Override
    public ScheduledFuture<?> scheduleAtFixedRate(
        ProcessingTimeCallback callback, long delay, long period) {
      return add(world.clock + delay, period, callback);
    }

    @Override
    public ScheduledFuture<?> scheduleWithFixedDelay(
        ProcessingTimeCallback callback, long delay, long period) {
      return scheduleAtFixedRate(callback, delay, period);
    }

    @Override
    public CompletableFuture<Void> quiesce() {
      stopped = true;
      return CompletableFuture.completedFuture(null);
    }

    private Timer add(long due, long period, ProcessingTimeCallback callback) {
      var timer = new Timer(this, due, period, callback);
      queue.add(timer);
      return timer;
    }
  }

  private final class Timer extends CompletableFuture<Void> implements ScheduledFuture<Void> {
    final Service owner;
    final long number = created++;
    final long period;
    final ProcessingTimeService.ProcessingTimeCallback callback;
    long due;

    Timer(
        Service owner,
        long due,
        long period,
        ProcessingTimeService.ProcessingTimeCallback callback) {
      this.owner = owner;
      this.due = due;
      this.period = period;
      this.callback = callback;
    }

    @Override
    public long getDelay(TimeUnit unit) {
      return unit.convert(due - world.clock, TimeUnit.MILLISECONDS);
    }

    @Override
    public int compareTo(Delayed other) {
      return Long.compare(getDelay(TimeUnit.MILLISECONDS), other.getDelay(TimeUnit.MILLISECONDS));
    }
  }
}
