package tidemark.connector;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import tidemark.world.Printer;
import tidemark.world.Topic;

/** What one statement reads and writes. The connectors fill it in while Flink plans. */
public final class Wiring {
  public final int statement;
  public final boolean insertsValues;
  public final Set<Topic> reads = new LinkedHashSet<>();
  public final Set<Topic> writes = new LinkedHashSet<>();
  /** By output name. */
  public final Map<String, Printer> printers = new LinkedHashMap<>();
  /** The longest that any of its sources waits before it acts on silence. */
  public long patience;

  public Wiring(int statement, boolean insertsValues) {
    this.statement = statement;
    this.insertsValues = insertsValues;
  }
}
