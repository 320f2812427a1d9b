package tidemark.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.table.data.GenericRowData;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.data.StringData;
import org.apache.flink.table.data.TimestampData;
import org.apache.flink.table.types.logical.RowType;

/**
 * The two ends of a timed job. The same records go through it in several laps, each a day later in
 * event time, because Flink generates code for each job and only a later lap finds it compiled.
 */
final class Track {
  record Event(String key, int value, long time) {}

  private static final long HOUR = 3_600_000;
  private static final long DAY = 24 * HOUR;

  /** Operators are serialized on their way to the cluster, so they find their track here. */
  static volatile Track current;

  final List<Double> lapMillis = new ArrayList<>();
  long finishedAt;

  /** Of the first lap. The later ones only count their rows. */
  int rows;

  int digest;

  private final Semaphore finishedLaps = new Semaphore(0);
  private final List<Event> events;
  private final int laps;
  private final int recordsPerTick;
  private final long delay;
  private volatile long finishLine = Long.MAX_VALUE;
  private volatile long startedAt;

  Track(List<Event> events, int laps, int recordsPerTick, long delay) {
    this.events = events;
    this.laps = laps;
    this.recordsPerTick = recordsPerTick;
    this.delay = delay;
  }

  /** Sends rows that are already built, as fast as they are taken. */
  static final class Start extends AbstractStreamOperator<RowData>
      implements OneInputStreamOperator<Long, RowData> {
    private static final long serialVersionUID = 1L;

    @Override
    public void processElement(StreamRecord<Long> signal) throws InterruptedException {
      Track track = current;
      for (int lap = 0; lap < track.laps; lap++) {
        if (lap > 0) {
          track.finishedLaps.acquire();
        }
        runLap(track, lap * DAY);
      }
    }

    private void runLap(Track track, long shift) {
      long[] times = track.events.stream().mapToLong(event -> event.time() + shift).toArray();
      var rows = new RowData[times.length];
      for (int i = 0; i < rows.length; i++) {
        Event event = track.events.get(i);
        StringData key = StringData.fromBytes(StringData.fromString(event.key()).toBytes());
        rows[i] = GenericRowData.of(key, event.value(), TimestampData.fromEpochMillis(times[i]));
      }
      if (track.laps > 1) {
        System.gc();
      }
      var carrier = new StreamRecord<RowData>(null);
      long newest = Long.MIN_VALUE;
      track.finishLine = times[0] + DAY / 2;
      track.startedAt = System.nanoTime();
      for (int i = 0; i < rows.length; i++) {
        if (i > 0 && i % track.recordsPerTick == 0) {
          output.emitWatermark(new Watermark(newest - track.delay));
        }
        output.collect(carrier.replace(rows[i]));
        newest = Math.max(newest, times[i]);
      }
      // A join holds the watermark back a little.
      output.emitWatermark(new Watermark(track.finishLine + HOUR));
    }
  }

  /** Keeps no row. A lap ends when the watermark that follows its last record gets here. */
  static final class Finish extends AbstractStreamOperator<Long>
      implements OneInputStreamOperator<RowData, Long> {
    private static final long serialVersionUID = 1L;

    private final RowData.FieldGetter[] fields;
    private boolean firstLap = true;
    private int rows;

    Finish(RowType type) {
      fields = new RowData.FieldGetter[type.getFieldCount()];
      for (int i = 0; i < fields.length; i++) {
        fields[i] = RowData.createFieldGetter(type.getTypeAt(i), i);
      }
    }

    @Override
    public void processElement(StreamRecord<RowData> record) {
      rows++;
      if (firstLap) {
        current.digest += digestOf(record.getValue());
      }
    }

    @Override
    public void processWatermark(Watermark watermark) {
      Track track = current;
      if (watermark.getTimestamp() < track.finishLine || track.lapMillis.size() == track.laps) {
        return;
      }
      track.finishedAt = System.nanoTime();
      track.lapMillis.add((track.finishedAt - track.startedAt) / 1e6);
      if (!firstLap && rows != track.rows) {
        throw new IllegalStateException("A lap gave " + rows + " rows, the first " + track.rows);
      }
      track.rows = rows;
      rows = 0;
      firstLap = false;
      track.finishedLaps.release();
    }

    /** The same sum as `digestOf` in bench/workload.ts. */
    private int digestOf(RowData row) {
      var text = new StringBuilder();
      for (RowData.FieldGetter field : fields) {
        Object value = field.getFieldOrNull(row);
        text.append(value instanceof TimestampData time ? (Object) time.getMillisecond() : value);
        text.append('|');
      }
      int hash = text.toString().hashCode();
      return (hash ^ (hash >>> 15)) * 0x2c1b3c6d;
    }
  }
}
