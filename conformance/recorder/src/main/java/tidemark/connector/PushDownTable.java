package tidemark.connector;

import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.table.connector.source.DynamicTableSource;
import org.apache.flink.table.connector.source.abilities.SupportsReadingMetadata;
import org.apache.flink.table.connector.source.abilities.SupportsWatermarkPushDown;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.types.DataType;

/** A table with the abilities of Flink's Kafka source: a watermark generator a split, and metadata. */
final class PushDownTable extends ScanTable
    implements SupportsWatermarkPushDown, SupportsReadingMetadata {
  PushDownTable(RowShape shape, DataType produced) {
    super(shape, produced);
  }

  @Override
  public void applyWatermark(WatermarkStrategy<RowData> strategy) {
    watermarks = strategy;
  }

  @Override
  public Map<String, DataType> listReadableMetadata() {
    return RowShape.kafkaMetadata();
  }

  @Override
  public void applyReadableMetadata(List<String> keys, DataType withMetadata) {
    shape = new RowShape(shape.table(), shape.topic(), shape.traits(), shape.schema(), keys);
    produced = withMetadata;
  }

  @Override
  public boolean supportsMetadataProjection() {
    return false;
  }

  @Override
  public DynamicTableSource copy() {
    var copy = new PushDownTable(shape, produced);
    copy.watermarks = watermarks;
    return copy;
  }
}
