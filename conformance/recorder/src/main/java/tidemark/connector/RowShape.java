package tidemark.connector;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.table.api.DataTypes;
import org.apache.flink.table.catalog.Column;
import org.apache.flink.table.catalog.ResolvedSchema;
import org.apache.flink.table.catalog.UniqueConstraint;
import org.apache.flink.table.data.GenericMapData;
import org.apache.flink.table.data.GenericRowData;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.data.StringData;
import org.apache.flink.table.data.TimestampData;
import org.apache.flink.table.types.DataType;
import org.apache.flink.types.RowKind;
import tidemark.world.Delivery;
import tidemark.world.Topic;
import tidemark.world.Written;

/** How one scan turns a stored row into its physical columns followed by the metadata it reads. */
record RowShape(
    String table, Topic topic, Traits traits, ResolvedSchema schema, List<String> metadata) {
  static final DataType HEADERS = DataTypes.MAP(DataTypes.STRING(), DataTypes.BYTES());

  static Map<String, DataType> kafkaMetadata() {
    Map<String, DataType> types = new LinkedHashMap<>();
    types.put("topic", DataTypes.STRING().notNull());
    types.put("partition", DataTypes.INT().notNull());
    types.put("headers", HEADERS.notNull());
    types.put("leader-epoch", DataTypes.INT());
    types.put("offset", DataTypes.BIGINT().notNull());
    types.put("timestamp", DataTypes.TIMESTAMP_LTZ(3).notNull());
    types.put("timestamp-type", DataTypes.STRING().notNull());
    return types;
  }

  List<String> key() {
    return schema.getPrimaryKey().map(UniqueConstraint::getColumns).orElse(List.of());
  }

  RowData rowOf(Delivery delivery) {
    Written written = delivery.row();
    boolean tombstone = traits.upserts() && written.retracts();
    List<Object> fields = new ArrayList<>();
    for (Column column : schema.getColumns()) {
      if (column.isPhysical()) {
        boolean kept = !tombstone || key().contains(column.getName());
        fields.add(kept ? written.values().get(column.getName()) : null);
      }
    }
    metadata.forEach(key -> fields.add(metadataOf(delivery, key)));
    return GenericRowData.ofKind(kindOf(written), fields.toArray());
  }

  private RowKind kindOf(Written written) {
    if (traits.upserts()) {
      return written.retracts() ? RowKind.DELETE : RowKind.UPDATE_AFTER;
    }
    return traits.read().containsOnly(RowKind.INSERT) ? RowKind.INSERT : written.kind();
  }

  private Object metadataOf(Delivery delivery, String key) {
    return switch (key) {
      case "topic" -> StringData.fromString(traits.options().getOrDefault("topic", topic.name));
      case "partition" -> delivery.partition();
      case "headers" -> new GenericMapData(Map.of());
      case "leader-epoch" -> 0;
      case "offset" -> delivery.offset();
      case "timestamp" -> TimestampData.fromEpochMillis(delivery.timestamp());
      default -> StringData.fromString("CreateTime");
    };
  }
}
