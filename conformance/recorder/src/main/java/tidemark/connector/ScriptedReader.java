package tidemark.connector;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.flink.api.connector.source.ReaderOutput;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.core.io.InputStatus;
import org.apache.flink.table.data.RowData;
import tidemark.world.CannotRecord;
import tidemark.world.Delivery;
import tidemark.world.Topic;

/** Emits the one row that the driver has chosen, through the output of that row's split. */
public final class ScriptedReader implements SourceReader<RowData, ScriptedSource.Partition> {
  private final RowShape shape;
  private final List<Delivery> unread;
  private final Set<String> paused = new HashSet<>();
  private Delivery chosen;

  ScriptedReader(RowShape shape) {
    this.shape = shape;
    unread = shape.topic().deliveries();
  }

  public String table() {
    return shape.table();
  }

  public Topic topic() {
    return shape.topic();
  }

  /** The next row of the splits that alignment has not paused. */
  public Optional<Delivery> peek() {
    return unread.stream()
        .filter(delivery -> !paused.contains(Integer.toString(delivery.partition())))
        .findFirst();
  }

  public long nextArrivalAfter(long clock) {
    return unread.stream()
        .mapToLong(Delivery::arrival)
        .filter(arrival -> arrival > clock)
        .findFirst()
        .orElse(Delivery.NEVER);
  }

  /** The clock value from which it is at its end, as far as is known. */
  public long endsAt() {
    return shape.traits().bounded() && unread.isEmpty()
        ? topic().writersFinished()
        : Delivery.NEVER;
  }

  public void choose(Delivery delivery) {
    chosen = delivery;
  }

  @Override
  public InputStatus pollNext(ReaderOutput<RowData> output) {
    if (chosen != null) {
      Delivery delivery = chosen;
      chosen = null;
      unread.remove(delivery);
      output
          .createOutputForSplit(Integer.toString(delivery.partition()))
          .collect(shape.rowOf(delivery), delivery.timestamp());
    }
    return InputStatus.NOTHING_AVAILABLE;
  }

  @Override
  public void pauseOrResumeSplits(Collection<String> toPause, Collection<String> toResume) {
    paused.addAll(toPause);
    paused.removeAll(toResume);
  }

  @Override
  public CompletableFuture<Void> isAvailable() {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public List<ScriptedSource.Partition> snapshotState(long checkpoint) {
    throw new CannotRecord("checkpoints");
  }

  @Override
  public void start() {}

  @Override
  public void addSplits(List<ScriptedSource.Partition> splits) {}

  @Override
  public void notifyNoMoreSplits() {}

  @Override
  public void close() {}
}
