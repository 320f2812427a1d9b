package tidemark.world;

import java.util.Comparator;

/** A row in its partition. `index` is its number among its table's rows. */
public record Delivery(
    Written row, int index, int partition, long offset, long arrival, long timestamp) {
  public static final long NEVER = Long.MAX_VALUE;

  public static final Comparator<Delivery> READING_ORDER =
      Comparator.comparingLong(Delivery::arrival)
          .thenComparingInt(delivery -> delivery.row().statement())
          .thenComparingInt(Delivery::index);
}
