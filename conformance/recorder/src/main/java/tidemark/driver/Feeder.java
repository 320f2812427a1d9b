package tidemark.driver;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.flink.api.common.eventtime.WatermarkAlignmentParams;
import org.apache.flink.runtime.jobgraph.OperatorID;
import org.apache.flink.runtime.operators.coordination.OperatorEvent;
import org.apache.flink.runtime.operators.coordination.OperatorEventDispatcher;
import org.apache.flink.runtime.operators.coordination.OperatorEventGateway;
import org.apache.flink.runtime.operators.coordination.OperatorEventHandler;
import org.apache.flink.runtime.source.event.AddSplitEvent;
import org.apache.flink.runtime.source.event.ReportedWatermarkEvent;
import org.apache.flink.runtime.source.event.WatermarkAlignmentEvent;
import org.apache.flink.streaming.api.operators.SourceOperator;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.table.data.RowData;
import tidemark.connector.ScriptedReader;
import tidemark.connector.ScriptedSource;
import tidemark.world.Delivery;

/** Drives one of Flink's source operators, and stands in for its coordinator. */
final class Feeder implements OperatorEventDispatcher, OperatorEventGateway {
  /** Null until the operator is open. */
  ScriptedReader reader;
  /** What it last reported for watermark alignment, or null. */
  Long reported;
  boolean ended;

  private final Vertex vertex;
  private final Inlet output;
  private SourceOperator<RowData, ?> source;

  Feeder(Vertex vertex) {
    this.vertex = vertex;
    output = new Inlet(vertex::collect, vertex::emitWatermark, vertex::emitWatermarkStatus);
  }

  /** Creates the reader, so that the job can tell which table this is. */
  void prepare() throws Exception {
    source = (SourceOperator<RowData, ?>) vertex.operator;
    source.initReader();
    reader = (ScriptedReader) source.getSourceReader();
  }

  Vertex vertex() {
    return vertex;
  }

  void assignSplits() throws Exception {
    List<ScriptedSource.Partition> splits =
        IntStream.range(0, reader.topic().partitions)
            .mapToObj(ScriptedSource.Partition::new)
            .toList();
    source.handleOperatorEvent(new AddSplitEvent<>(splits, ScriptedSource.PARTITIONS));
    source.emitNext(output);
  }

  /** The row that it would read now. Flink makes a source unavailable while it waits to align. */
  Optional<Delivery> readable(long clock) {
    return reader
        .peek()
        .filter(next -> next.arrival() <= clock && source.getAvailableFuture().isDone());
  }

  void read(Delivery delivery) throws Exception {
    reader.choose(delivery);
    source.emitNext(output);
  }

  void end() throws Exception {
    ended = true;
    reported = Long.MAX_VALUE;
    vertex.emitWatermark(Watermark.MAX_WATERMARK);
    vertex.finish();
  }

  WatermarkAlignmentParams alignment() {
    return Reflection.field(source, "watermarkAlignmentParams");
  }

  void allow(long watermark) {
    source.handleOperatorEvent(new WatermarkAlignmentEvent(watermark));
  }

  @Override
  public void sendEventToCoordinator(OperatorEvent event) {
    if (event instanceof ReportedWatermarkEvent report) {
      reported = report.getWatermark();
    }
  }

  @Override
  public OperatorEventGateway getOperatorEventGateway(OperatorID operator) {
    return this;
  }

  @Override
  public void registerEventHandler(OperatorID operator, OperatorEventHandler handler) {}
}
