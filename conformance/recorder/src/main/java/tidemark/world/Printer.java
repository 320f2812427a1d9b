package tidemark.world;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.planner.codegen.CodeGeneratorContext;
import org.apache.flink.table.planner.functions.casting.RowDataToStringConverterImpl;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.logical.RowType;

/** Collects one output's changelog, with cells as Flink's SQL client prints them. */
public final class Printer {
  public final Watermarks watermarks = new Watermarks();

  private final Answer.Output output;
  private final RowDataToStringConverterImpl converter;

  public Printer(String name, DataType rowType, ZoneId zone) {
    List<Answer.Column> columns = new ArrayList<>();
    for (RowType.RowField field : ((RowType) rowType.getLogicalType()).getFields()) {
      String type = field.getType().asSummaryString().replaceAll(" \\*(ROW|PROC)TIME\\*", "");
      columns.add(new Answer.Column(field.getName(), type));
    }
    output = new Answer.Output(name, columns, new ArrayList<>(), watermarks.rises);
    ClassLoader loader = Printer.class.getClassLoader();
    var generation = new CodeGeneratorContext(new Configuration(), loader);
    converter = new RowDataToStringConverterImpl(rowType, zone, loader, false, generation);
  }

  public void print(RowData row, long clock, long burst) {
    String[] cells = converter.convert(row);
    for (int i = 0; i < cells.length; i++) {
      if (row.isNullAt(i)) {
        cells[i] = null;
      }
    }
    String op = row.getRowKind().shortString();
    output.changelog().add(new Answer.Change(clock, burst, op, Arrays.asList(cells)));
  }

  public Answer.Output output() {
    return output;
  }
}
