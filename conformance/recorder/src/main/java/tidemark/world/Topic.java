package tidemark.world;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A table's rows, and the scenario's feed that says where and when each arrives. */
public final class Topic {
  public final String name;
  /** Its place among the script's tables. */
  public final int rank;
  public final int partitions;

  private final World world;
  private final JsonNode feed;
  private final List<String> key;
  private final List<Written> rows = new ArrayList<>();
  private long writersFinished;

  Topic(World world, String name, int rank, int buckets, List<String> key) {
    this.world = world;
    this.name = name;
    this.rank = rank;
    this.key = key;
    feed = world.feed(name);
    int needed = buckets;
    for (JsonNode partition : feed.path("placement")) {
      needed = Math.max(needed, partition.asInt() + 1);
    }
    partitions = feed.path("partitions").asInt(needed);
  }

  public void append(Written row) {
    rows.add(row);
  }

  public void noteWriterFinished(long clock) {
    writersFinished = Math.max(writersFinished, clock);
  }

  /** The clock value at which the last job that writes it had nothing more to do. */
  public long writersFinished() {
    return writersFinished;
  }

  /** In reading order. */
  public List<Delivery> deliveries() {
    rows.sort(Comparator.comparingInt(Written::statement));
    Map<Object, Integer> keyNumbers = new HashMap<>();
    List<Delivery> due = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      Written row = rows.get(index);
      int partition = partitionOf(row, index, keyNumbers);
      long arrival = row.clock() != null ? row.clock() : arrivalOf(row, index);
      due.add(new Delivery(row, index, partition, 0, arrival, 0));
    }
    // Sorting is stable, so rows that a pause brings together stay in the order they were due in.
    due.sort(Comparator.comparingLong(Delivery::arrival));
    due.sort(Comparator.comparingLong(row -> afterPauses(row.partition(), row.arrival())));

    List<Delivery> placed = new ArrayList<>();
    long[] offsets = new long[partitions];
    long previous = Long.MIN_VALUE;
    for (Delivery next : due) {
      Written row = next.row();
      long arrival = afterPauses(next.partition(), next.arrival());
      long timestamp = world.startTime + arrival;
      if (row.timestamp() != null) {
        timestamp = row.timestamp();
      } else if (row.clock() == null) {
        timestamp = Math.max(timestamp, previous + 1);
        previous = timestamp;
      }
      long offset = offsets[next.partition()]++;
      placed.add(new Delivery(row, next.index(), next.partition(), offset, arrival, timestamp));
    }
    return placed;
  }

  /** Keys are dealt to the partitions in the order first seen. */
  private int partitionOf(Written row, int index, Map<Object, Integer> keyNumbers) {
    JsonNode placement = feed.path("placement");
    if (placement.has(index)) {
      return placement.get(index).asInt();
    }
    if (placement.has("column")) {
      return (int) numberIn(row, placement.get("column").asText());
    }
    if (key.isEmpty()) {
      return index % partitions;
    }
    List<Object> values = key.stream().map(row.values()::get).toList();
    return keyNumbers.computeIfAbsent(values, unseen -> keyNumbers.size()) % partitions;
  }

  private long arrivalOf(Written row, int index) {
    JsonNode arrival = feed.path("arrival");
    JsonNode times = arrival.path("times");
    return switch (arrival.path("mode").asText("backlog")) {
      case "backlog" -> 0;
      case "paced" -> index * arrival.path("gap").asLong();
      case "explicit" -> times.path(Math.min(index, times.size() - 1)).asLong();
      case "column" -> numberIn(row, arrival.path("column").asText());
      default -> throw new CannotRecord("arrival mode " + arrival.path("mode"));
    };
  }

  private long afterPauses(int partition, long due) {
    for (JsonNode pause : feed.path("pauses")) {
      long until = pause.path("until").asLong(Delivery.NEVER);
      boolean inside = pause.path("from").asLong() <= due && due < until;
      if (inside && pause.path("partition").asInt() == partition) {
        return afterPauses(partition, until);
      }
    }
    return due;
  }

  private static long numberIn(Written row, String column) {
    if (row.values().get(column) instanceof Number number) {
      return number.longValue();
    }
    throw new CannotRecord("a feed column that is not a whole number: " + column);
  }
}
