package tidemark.world;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A table's rows, and the scenario's feed that says where and when each arrives. */
public final class Topic {
  public final String name;
  /** Its place among the script's tables. */
  public final int rank;
  public final int partitions;

  private final World world;
  private final JsonNode feed;
  private final boolean keyed;
  private final List<Written> rows = new ArrayList<>();
  private long writersFinished;

  Topic(World world, String name, int rank, int buckets, boolean keyed) {
    this.world = world;
    this.name = name;
    this.rank = rank;
    this.keyed = keyed;
    feed = world.feed(name);
    partitions = feed.path("partitions").asInt(buckets);
  }

  public void append(Written row) {
    rows.add(row);
  }

  public void noteWriterFinished(long clock) {
    writersFinished = Math.max(writersFinished, clock);
  }

  /** The clock value from which no job writes to it; `Delivery.NEVER` while one runs on. */
  public long writersFinished() {
    return writersFinished;
  }

  /** In reading order. */
  public List<Delivery> deliveries() {
    rows.sort(Comparator.comparingInt(Written::statement));
    List<Delivery> due = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      Written row = rows.get(index);
      int partition = partitionOf(row, index);
      long arrival = row.clock() != null ? row.clock() : arrivalOf(row, index);
      due.add(new Delivery(row, index, partition, 0, afterPauses(partition, arrival), 0));
    }
    due.sort(Delivery.READING_ORDER);

    List<Delivery> placed = new ArrayList<>();
    long[] offsets = new long[partitions];
    long previous = Long.MIN_VALUE;
    for (Delivery next : due) {
      Written row = next.row();
      long timestamp = world.startTime + next.arrival();
      if (row.timestamp() != null) {
        timestamp = row.timestamp();
      } else if (row.clock() == null) {
        timestamp = Math.max(timestamp, previous + 1);
        previous = timestamp;
      }
      long offset = offsets[next.partition()]++;
      placed.add(
          new Delivery(row, next.index(), next.partition(), offset, next.arrival(), timestamp));
    }
    return placed;
  }

  private int partitionOf(Written row, int index) {
    JsonNode placement = feed.path("placement");
    if (placement.has(index)) {
      return placement.get(index).asInt();
    }
    if (placement.has("column")) {
      return (int) numberIn(row, placement.get("column").asText());
    }
    if (keyed && partitions > 1) {
      throw new CannotRecord("partitions chosen by key; give " + name + " a placement");
    }
    return index % partitions;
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
