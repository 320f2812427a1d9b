package tidemark.world;

import java.util.Map;
import org.apache.flink.types.RowKind;

/**
 * A row as its writer left it, by column name, in Flink's internal form.
 *
 * @param statement the writer's place in the script
 * @param clock when a job wrote it; null for INSERT VALUES, whose rows arrive as the feed says
 * @param timestamp what was written to the `timestamp` metadata column, or null
 */
public record Written(
    int statement, Long clock, RowKind kind, Map<String, Object> values, Long timestamp) {

  /** An upsert topic gets a tombstone for -U as it does for -D. */
  public boolean retracts() {
    return kind == RowKind.DELETE || kind == RowKind.UPDATE_BEFORE;
  }
}
