package tidemark.driver;

import java.util.ArrayList;
import java.util.List;
import org.apache.flink.runtime.event.WatermarkEvent;
import org.apache.flink.streaming.api.graph.StreamNode;
import org.apache.flink.streaming.api.operators.Output;
import org.apache.flink.streaming.api.operators.StreamOperator;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.streamrecord.LatencyMarker;
import org.apache.flink.streaming.runtime.streamrecord.RecordAttributes;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.streaming.runtime.watermarkstatus.WatermarkStatus;
import org.apache.flink.table.data.RowData;
import org.apache.flink.util.OutputTag;
import org.apache.flink.util.function.ThrowingConsumer;
import tidemark.world.CannotRecord;
import tidemark.world.Watermarks;
import tidemark.world.World;

/** One of Flink's operators, and the output through which it feeds its readers, depth first. */
final class Vertex implements Output<StreamRecord<RowData>> {
  final StreamNode node;
  final Timers.Service clock;
  final List<Port.Channel> readers = new ArrayList<>();
  final List<Port> ports = new ArrayList<>();
  final Watermarks watermarks = new Watermarks();
  /** Null for VALUES and for a query's sink, which the driver plays itself. */
  StreamOperator<RowData> operator;

  private final World world;
  private WatermarkStatus status = WatermarkStatus.ACTIVE;

  Vertex(World world, StreamNode node, Timers.Service clock) {
    this.world = world;
    this.node = node;
    this.clock = clock;
  }

  /** Ends it as a task ends its operators, then those readers that have no other input. */
  void finish() throws Exception {
    clock.quiesce();
    if (operator != null) {
      operator.finish();
    }
    for (Port.Channel reader : readers) {
      reader.end();
    }
  }

  @Override
  public void collect(StreamRecord<RowData> record) {
    send(reader -> reader.record(record));
  }

  @Override
  public void emitWatermark(Watermark watermark) {
    // Flink's chained and network outputs both withhold an idle stream's watermarks.
    if (status.isActive()) {
      watermarks.note(watermark.getTimestamp(), world.clock);
      send(reader -> reader.watermark(watermark));
    }
  }

  @Override
  public void emitWatermarkStatus(WatermarkStatus next) {
    if (!next.equals(status)) {
      status = next;
      send(reader -> reader.status(next));
    }
  }

  private void send(ThrowingConsumer<Port.Channel, Exception> message) {
    world.lastActive = world.clock;
    readers.forEach(ThrowingConsumer.unchecked(message));
  }

  @Override
  public <X> void collect(OutputTag<X> tag, StreamRecord<X> record) {
    throw new CannotRecord("side outputs");
  }

  @Override
  public void emitWatermark(WatermarkEvent event) {
    throw new CannotRecord("generalized watermarks");
  }

  @Override
  public void emitLatencyMarker(LatencyMarker marker) {}

  @Override
  public void emitRecordAttributes(RecordAttributes attributes) {}

  @Override
  public void close() {}
}
