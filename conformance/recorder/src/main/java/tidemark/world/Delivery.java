package tidemark.world;

import java.util.Comparator;

/** A row in its partition. `index` is its number among its table's rows. */
public record Delivery(
    Written row, int index, int partition, long offset, long arrival, long timestamp) {
  public static final long NEVER = Long.MAX_VALUE;

  /** Orders rows that are due together. Those that alignment has held back are all due now. */
  public static final Comparator<Delivery> SCRIPT_ORDER =
      Comparator.<Delivery>comparingInt(delivery -> delivery.row().statement())
          .thenComparingInt(Delivery::index);
}
