package tidemark.connector;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.flink.api.common.eventtime.Watermark;
import org.apache.flink.api.connector.sink2.Sink;
import org.apache.flink.api.connector.sink2.SinkWriter;
import org.apache.flink.api.connector.sink2.WriterInitContext;
import org.apache.flink.table.api.DataTypes;
import org.apache.flink.table.catalog.Column;
import org.apache.flink.table.catalog.ResolvedSchema;
import org.apache.flink.table.catalog.TableDistribution;
import org.apache.flink.table.connector.ChangelogMode;
import org.apache.flink.table.connector.sink.DynamicTableSink;
import org.apache.flink.table.connector.sink.SinkV2Provider;
import org.apache.flink.table.connector.sink.abilities.SupportsBucketing;
import org.apache.flink.table.connector.sink.abilities.SupportsWritingMetadata;
import org.apache.flink.table.data.GenericRowData;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.data.TimestampData;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.logical.LogicalType;
import tidemark.world.Printer;
import tidemark.world.Topic;
import tidemark.world.World;
import tidemark.world.Written;

/** Appends what it is given to the table's topic, and prints it. */
final class SinkTable implements DynamicTableSink, SupportsWritingMetadata, SupportsBucketing {
  record Target(World world, Wiring wiring, Topic topic, Printer printer) {}

  private final Target target;
  private final Traits traits;
  private final ResolvedSchema schema;
  /** The metadata keys that follow the physical columns in the rows it is given. */
  private List<String> metadata = List.of();

  private DataType consumed;

  SinkTable(Target target, Traits traits, ResolvedSchema schema) {
    this.target = target;
    this.traits = traits;
    this.schema = schema;
    consumed = schema.toPhysicalRowDataType();
  }

  @Override
  public ChangelogMode getChangelogMode(ChangelogMode requested) {
    return traits.written(requested);
  }

  @Override
  public Map<String, DataType> listWritableMetadata() {
    Map<String, DataType> types = new LinkedHashMap<>();
    if (traits.takesWatermark()) {
      types.put("headers", RowShape.HEADERS);
      types.put("timestamp", DataTypes.TIMESTAMP_LTZ(3));
    }
    return types;
  }

  @Override
  public void applyWritableMetadata(List<String> keys, DataType withMetadata) {
    metadata = keys;
    consumed = withMetadata;
  }

  @Override
  public DynamicTableSink.SinkRuntimeProvider getSinkRuntimeProvider(Context context) {
    return SinkV2Provider.of(new Writer(this));
  }

  @Override
  public Set<TableDistribution.Kind> listAlgorithms() {
    return EnumSet.allOf(TableDistribution.Kind.class);
  }

  @Override
  public boolean requiresBucketCount() {
    return false;
  }

  @Override
  public DynamicTableSink copy() {
    var copy = new SinkTable(target, traits, schema);
    copy.applyWritableMetadata(metadata, consumed);
    return copy;
  }

  @Override
  public String asSummaryString() {
    return traits.connector();
  }

  private void write(RowData row) {
    List<LogicalType> types = consumed.getLogicalType().getChildren();
    Map<String, Object> values = new HashMap<>();
    List<Object> cells = new ArrayList<>();
    Long timestamp = null;
    int physical = 0;
    for (Column column : schema.getColumns().stream().filter(Column::isPersisted).toList()) {
      String key =
          column instanceof Column.MetadataColumn declared
              ? declared.getMetadataKey().orElse(column.getName())
              : null;
      int at = key == null ? physical++ : types.size() - metadata.size() + metadata.indexOf(key);
      Object value = RowData.createFieldGetter(types.get(at).copy(true), at).getFieldOrNull(row);
      cells.add(value);
      if (key == null) {
        values.put(column.getName(), value);
      } else if (value instanceof TimestampData time) {
        timestamp = time.getMillisecond();
      }
    }
    World world = target.world();
    Wiring wiring = target.wiring();
    Long clock = wiring.insertsValues ? null : world.clock;
    target.topic().append(new Written(wiring.statement, clock, row.getRowKind(), values, timestamp));
    if (!wiring.insertsValues) {
      RowData printed = GenericRowData.ofKind(row.getRowKind(), cells.toArray());
      target.printer().print(printed, world.clock, world.burst);
      world.emitted++;
    }
  }

  /** The driver runs the very object that was planned, so nothing need survive serialization. */
  private static final class Writer implements Sink<RowData>, SinkWriter<RowData> {
    private static final long serialVersionUID = 1L;

    private final transient SinkTable table;

    Writer(SinkTable table) {
      this.table = table;
    }

    @Override
    public SinkWriter<RowData> createWriter(WriterInitContext context) {
      return this;
    }

    @Override
    public void write(RowData row, SinkWriter.Context context) {
      table.write(row);
    }

    @Override
    public void writeWatermark(Watermark watermark) {
      Target target = table.target;
      target.printer().watermarks.note(watermark.getTimestamp(), target.world().clock);
    }

    @Override
    public void flush(boolean endOfInput) {}

    @Override
    public void close() {}
  }
}
