package tidemark.world;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.flink.table.catalog.ObjectIdentifier;
import org.apache.flink.table.catalog.ResolvedCatalogTable;
import org.apache.flink.table.catalog.TableDistribution;
import org.apache.flink.table.catalog.UniqueConstraint;

/** One scenario's tables, and the clock of the job that is running. */
public final class World {
  private static final long DEFAULT_START_TIME = Instant.parse("2026-01-01T12:00:00Z").toEpochMilli();

  public final long startTime;
  /** Milliseconds since the running job began. */
  public long clock;
  /** Counts outside causes: records, ticks, timers and ends of input. */
  public long burst;
  /** Counts the rows that have come out. */
  public long emitted;
  /** The clock value at which the running job last passed anything on. */
  public long lastActive;

  private final JsonNode scenario;
  private final Map<String, Topic> byTable = new HashMap<>();
  private final Map<String, Topic> byKafkaTopic = new HashMap<>();
  private int declared;

  public World(JsonNode scenario) {
    if (scenario.has("data") || scenario.has("process")) {
      throw new CannotRecord("attached data or a process function");
    }
    this.scenario = scenario;
    startTime = scenario.path("startTime").asLong(DEFAULT_START_TIME);
  }

  public void declare(String name, ResolvedCatalogTable table) {
    Optional<TableDistribution> distribution = table.getDistribution();
    int buckets = distribution.flatMap(TableDistribution::getBucketCount).orElse(1);
    Topic fresh = new Topic(this, name, declared++, buckets, partitionKeyOf(table));
    String shared = table.getOptions().get("topic");
    byTable.put(name, shared == null ? fresh : byKafkaTopic.computeIfAbsent(shared, any -> fresh));
  }

  private static List<String> partitionKeyOf(ResolvedCatalogTable table) {
    return table
        .getDistribution()
        .map(TableDistribution::getBucketKeys)
        .filter(keys -> !keys.isEmpty())
        .or(() -> Optional.ofNullable(table.getOptions().get("key.fields")).map(World::namesIn))
        .or(() -> table.getResolvedSchema().getPrimaryKey().map(UniqueConstraint::getColumns))
        .orElse(List.of());
  }

  private static List<String> namesIn(String list) {
    return List.of(list.split("\\s*;\\s*"));
  }

  public void rename(String from, String to) {
    byTable.put(to, byTable.remove(from));
  }

  public Topic topic(ObjectIdentifier table) {
    return byTable.get(table.getObjectName());
  }

  JsonNode feed(String table) {
    return scenario.path("feeds").path(table);
  }
}
