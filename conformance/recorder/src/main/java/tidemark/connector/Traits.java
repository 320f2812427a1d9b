package tidemark.connector;

import java.util.Map;
import java.util.Set;
import org.apache.flink.table.catalog.ResolvedCatalogTable;
import org.apache.flink.table.connector.ChangelogMode;
import org.apache.flink.types.RowKind;

/** What the connector that a table names tells Flink's planner about itself. */
record Traits(String connector, Map<String, String> options, boolean hasKey) {
  private static final String CLOUD = "cloud";
  private static final Set<String> CHANGE_FORMATS =
      Set.of("debezium-json", "debezium-avro-confluent", "canal-json", "maxwell-json", "ogg-json");

  static Traits of(ResolvedCatalogTable table) {
    return new Traits(
        table.getOptions().getOrDefault("connector", CLOUD),
        table.getOptions(),
        table.getResolvedSchema().getPrimaryKey().isPresent());
  }

  boolean takesWatermark() {
    return Set.of("kafka", "upsert-kafka", CLOUD).contains(connector);
  }

  boolean looksUp() {
    return !takesWatermark() && !connector.equals("filesystem");
  }

  boolean bounded() {
    return switch (connector) {
      case "filesystem" -> !options.containsKey("source.monitor-interval");
      case "jdbc" -> true;
      default -> !options.getOrDefault("scan.bounded.mode", "unbounded").equals("unbounded");
    };
  }

  /** Its records are values and tombstones by key. */
  boolean upserts() {
    return connector.equals("upsert-kafka") || cloudMode().equals("upsert");
  }

  ChangelogMode read() {
    if (upserts()) {
      return upsertMode();
    }
    return retracts() ? ChangelogMode.all() : ChangelogMode.insertOnly();
  }

  ChangelogMode written(ChangelogMode requested) {
    if (connector.equals("print")) {
      return requested;
    }
    boolean byKey = upserts() || connector.equals("blackhole") || (looksUp() && hasKey);
    return byKey ? ChangelogMode.upsert(false) : read();
  }

  private static ChangelogMode upsertMode() {
    return ChangelogMode.newBuilder()
        .addContainedKind(RowKind.UPDATE_AFTER)
        .addContainedKind(RowKind.DELETE)
        .build();
  }

  private boolean retracts() {
    String format = options.getOrDefault("value.format", options.getOrDefault("format", ""));
    return CHANGE_FORMATS.contains(format) || cloudMode().equals("retract");
  }

  private String cloudMode() {
    return connector.equals(CLOUD)
        ? options.getOrDefault("changelog.mode", hasKey ? "upsert" : "append")
        : "";
  }
}
