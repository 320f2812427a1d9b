package tidemark.connector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.table.connector.source.DynamicTableSource;
import org.apache.flink.table.connector.source.LookupTableSource;
import org.apache.flink.table.connector.source.lookup.LookupFunctionProvider;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.functions.LookupFunction;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.logical.LogicalType;
import tidemark.world.Delivery;
import tidemark.world.World;

/** A database table: a look-up sees the rows that have arrived by now, the latest for each key. */
public final class LookupTable extends ScanTable implements LookupTableSource {
  /** Flink's generated code clones its functions, so they find their table here. */
  private static final Map<Integer, LookupTable> PLANNED = new HashMap<>();

  private final World world;

  LookupTable(World world, RowShape shape, DataType produced) {
    super(shape, produced);
    this.world = world;
  }

  @Override
  public LookupTableSource.LookupRuntimeProvider getLookupRuntimeProvider(
      LookupTableSource.LookupContext context) {
    PLANNED.values().removeIf(table -> table.world != world);
    int id = PLANNED.size();
    PLANNED.put(id, this);
    int[] columns = Arrays.stream(context.getKeys()).mapToInt(path -> path[0]).toArray();
    return LookupFunctionProvider.of(new Lookup(id, columns));
  }

  @Override
  public DynamicTableSource copy() {
    return new LookupTable(world, shape, produced);
  }

  private List<RowData> find(int[] columns, RowData wanted) {
    List<LogicalType> types = produced.getLogicalType().getChildren();
    List<RowData> found = currentRows();
    for (int i = 0; i < columns.length; i++) {
      LogicalType type = types.get(columns[i]).copy(true);
      Object value = RowData.createFieldGetter(type, i).getFieldOrNull(wanted);
      RowData.FieldGetter getter = RowData.createFieldGetter(type, columns[i]);
      found.removeIf(row -> value == null || !value.equals(getter.getFieldOrNull(row)));
    }
    return found;
  }

  private List<RowData> currentRows() {
    Map<Object, RowData> rows = new LinkedHashMap<>();
    for (Delivery delivery : shape.topic().deliveries()) {
      if (delivery.arrival() > world.clock) {
        break;
      }
      List<Object> values = shape.key().stream().map(delivery.row().values()::get).toList();
      Object key = values.isEmpty() ? delivery.index() : values;
      if (delivery.row().retracts()) {
        rows.remove(key);
      } else {
        rows.put(key, shape.rowOf(delivery));
      }
    }
    return new ArrayList<>(rows.values());
  }

  /** Public for Flink's generated code. */
  public static final class Lookup extends LookupFunction {
    private static final long serialVersionUID = 1L;

    private final int table;
    private final int[] columns;

    Lookup(int table, int[] columns) {
      this.table = table;
      this.columns = columns;
    }

    @Override
    public Collection<RowData> lookup(RowData key) {
      return PLANNED.get(table).find(columns, key);
    }
  }
}
