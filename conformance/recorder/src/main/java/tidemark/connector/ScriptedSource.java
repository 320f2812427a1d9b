package tidemark.connector;

import java.nio.charset.StandardCharsets;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SourceSplit;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.flink.table.data.RowData;
import tidemark.world.CannotRecord;

/** One split a partition. The driver hands out the splits itself, so there is no enumerator. */
public final class ScriptedSource implements Source<RowData, ScriptedSource.Partition, Void> {
  private static final long serialVersionUID = 1L;

  public record Partition(int number) implements SourceSplit {
    @Override
    public String splitId() {
      return Integer.toString(number);
    }
  }

  public static final SimpleVersionedSerializer<Partition> PARTITIONS =
      new SimpleVersionedSerializer<>() {
        @Override
        public int getVersion() {
          return 1;
        }

        @Override
        public byte[] serialize(Partition partition) {
          return partition.splitId().getBytes(StandardCharsets.UTF_8);
        }

        @Override
        public Partition deserialize(int version, byte[] bytes) {
          return new Partition(Integer.parseInt(new String(bytes, StandardCharsets.UTF_8)));
        }
      };

  private final transient RowShape shape;

  ScriptedSource(RowShape shape) {
    this.shape = shape;
  }

  @Override
  public Boundedness getBoundedness() {
    return shape.traits().bounded() ? Boundedness.BOUNDED : Boundedness.CONTINUOUS_UNBOUNDED;
  }

  @Override
  public SourceReader<RowData, Partition> createReader(SourceReaderContext context) {
    return new ScriptedReader(shape);
  }

  @Override
  public SimpleVersionedSerializer<Partition> getSplitSerializer() {
    return PARTITIONS;
  }

  @Override
  public SplitEnumerator<Partition, Void> createEnumerator(
      SplitEnumeratorContext<Partition> context) {
    throw new CannotRecord("a scripted source on a cluster");
  }

  @Override
  public SplitEnumerator<Partition, Void> restoreEnumerator(
      SplitEnumeratorContext<Partition> context, Void checkpoint) {
    return createEnumerator(context);
  }

  @Override
  public SimpleVersionedSerializer<Void> getEnumeratorCheckpointSerializer() {
    throw new CannotRecord("checkpoints");
  }
}
