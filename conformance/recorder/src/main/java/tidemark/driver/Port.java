package tidemark.driver;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.apache.flink.streaming.api.operators.BoundedMultiInput;
import org.apache.flink.streaming.api.operators.BoundedOneInput;
import org.apache.flink.streaming.api.operators.InputSelectable;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.streaming.runtime.watermarkstatus.StatusWatermarkValve;
import org.apache.flink.streaming.runtime.watermarkstatus.WatermarkStatus;
import org.apache.flink.table.data.RowData;
import org.apache.flink.util.function.RunnableWithException;

/**
 * One input of an operator. Where Flink chains, rows are copied and watermarks pass straight on.
 * Between tasks, rows are serialized and watermarks go through Flink's valve.
 */
final class Port {
  final int input;
  Inlet inlet;

  private final Vertex owner;
  private final TypeSerializer<RowData> serializer;
  private final StatusWatermarkValve valve;
  private final Queue<RunnableWithException> backlog = new ArrayDeque<>();
  private int openChannels;

  @SuppressWarnings("unchecked")
  Port(Vertex owner, int input, int channels, boolean chained) {
    this.owner = owner;
    this.input = input;
    serializer = (TypeSerializer<RowData>) owner.node.getTypeSerializersIn()[Math.max(0, input - 1)];
    valve = chained ? null : new StatusWatermarkValve(channels);
    openChannels = channels;
  }

  private RowData carry(RowData row) throws IOException {
    if (valve == null) {
      return serializer.copy(row);
    }
    var wire = new DataOutputSerializer(64);
    serializer.serialize(row, wire);
    return serializer.deserialize(new DataInputDeserializer(wire.getCopyOfBuffer()));
  }

  /** A batch join reads one input to its end before the other, whose traffic waits meanwhile. */
  private void deliver(RunnableWithException message) throws Exception {
    if (!(owner.operator instanceof InputSelectable selector)) {
      message.run();
      return;
    }
    backlog.add(message);
    for (Port port = nextToRead(selector); port != null; port = nextToRead(selector)) {
      port.backlog.remove().run();
    }
  }

  private Port nextToRead(InputSelectable selector) {
    return owner.ports.stream()
        .filter(port -> !port.backlog.isEmpty())
        .filter(port -> selector.nextSelection().isInputSelected(port.input))
        .findFirst()
        .orElse(null);
  }

  /** One edge of the graph. A union gives a port several. */
  final class Channel {
    private final int index;

    Channel(int index) {
      this.index = index;
    }

    void record(StreamRecord<RowData> record) throws Exception {
      StreamRecord<RowData> carried = record.copy(carry(record.getValue()));
      deliver(() -> inlet.emitRecord(carried));
    }

    void watermark(Watermark watermark) throws Exception {
      if (valve == null) {
        inlet.emitWatermark(watermark);
      } else {
        deliver(() -> valve.inputWatermark(watermark, index, inlet));
      }
    }

    void status(WatermarkStatus status) throws Exception {
      if (valve == null) {
        inlet.emitWatermarkStatus(status);
      } else {
        valve.inputWatermarkStatus(status, index, inlet);
      }
    }

    void end() throws Exception {
      deliver(this::close);
    }

    private void close() throws Exception {
      if (--openChannels > 0) {
        return;
      }
      if (owner.operator instanceof BoundedOneInput one) {
        one.endInput();
      } else if (owner.operator instanceof BoundedMultiInput many) {
        many.endInput(Math.max(1, input));
      }
      if (owner.ports.stream().allMatch(port -> port.openChannels == 0)) {
        owner.finish();
      }
    }
  }
}
