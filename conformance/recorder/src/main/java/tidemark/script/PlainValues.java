package tidemark.script;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.flink.table.catalog.CatalogManager;
import org.apache.flink.table.catalog.Column;
import org.apache.flink.table.catalog.ContextResolvedTable;
import org.apache.flink.table.catalog.ObjectIdentifier;
import org.apache.flink.table.catalog.ResolvedCatalogTable;
import org.apache.flink.table.catalog.UnresolvedIdentifier;
import org.apache.flink.table.data.DecimalData;
import org.apache.flink.table.data.StringData;
import org.apache.flink.table.data.TimestampData;
import org.apache.flink.types.RowKind;
import tidemark.world.World;
import tidemark.world.Written;

/**
 * Reads an INSERT whose values are all plain literals of their columns' own types. Planning such a
 * statement costs more than the query under test; any other INSERT is planned and run by Flink.
 */
final class PlainValues {
  private static final Pattern HEAD = Pattern.compile("INSERT INTO (\\w+) VALUES\\s*\\(");
  private static final Pattern LITERAL =
      Pattern.compile(
          "\\s*(?:CAST\\(NULL AS (?<null>INT|BIGINT|DOUBLE|DECIMAL\\(6, 2\\)|STRING|TIMESTAMP\\(3\\))\\)"
              + "|(?<double>(?!-0\\.0E)-?\\d\\.\\dE0)"
              + "|(?<decimal>-?\\d\\.\\d\\d)"
              + "|(?<integer>-?\\d{1,18})"
              + "|'(?<text>[\\w ]+)'"
              + "|TIMESTAMP '(?<day>\\d{4}-\\d\\d-\\d\\d) (?<time>\\d\\d:\\d\\d:\\d\\d(\\.\\d{1,3})?)'"
              + ")\\s*(?<after>,|\\)\\s*,\\s*\\(|\\)\\z)");

  private PlainValues() {}

  /** True if the statement was of this kind, and its rows are now in their table. */
  static boolean insert(String statement, int place, Session session, World world) {
    Matcher head = HEAD.matcher(statement);
    if (!head.lookingAt()) {
      return false;
    }
    CatalogManager catalogs = session.tables.getCatalogManager();
    ObjectIdentifier name = catalogs.qualifyIdentifier(UnresolvedIdentifier.of(head.group(1)));
    ContextResolvedTable table = catalogs.getTable(name).orElse(null);
    if (table == null || !(table.getResolvedTable() instanceof ResolvedCatalogTable)) {
      return false;
    }
    List<Column> columns =
        table.getResolvedSchema().getColumns().stream().filter(Column::isPersisted).toList();
    List<Map<String, Object>> rows = read(statement.substring(head.end()), columns);
    rows.forEach(
        row -> world.topic(name).append(new Written(place, null, RowKind.INSERT, row, null)));
    return !rows.isEmpty();
  }

  /** No rows if anything is out of the ordinary. */
  private static List<Map<String, Object>> read(String text, List<Column> columns) {
    List<Map<String, Object>> rows = new ArrayList<>();
    Matcher literal = LITERAL.matcher(text);
    for (int at = 0; at < text.length(); ) {
      Map<String, Object> row = new HashMap<>();
      for (Column column : columns) {
        boolean last = row.size() == columns.size() - 1;
        if (!column.isPhysical()
            || !literal.region(at, text.length()).lookingAt()
            || last == literal.group("after").equals(",")
            || !put(row, column, literal)) {
          return List.of();
        }
        at = literal.end();
      }
      rows.add(row);
    }
    return text.endsWith(")") ? rows : List.of();
  }

  private static boolean put(Map<String, Object> row, Column column, Matcher literal) {
    String declared = column.getDataType().getLogicalType().asSummaryString();
    String type = declared.replace(" *ROWTIME*", "");
    Object value = valueOf(type.replace(" NOT NULL", ""), literal);
    row.put(column.getName(), value);
    return value != null || type.equals(literal.group("null"));
  }

  private static Object valueOf(String type, Matcher literal) {
    String integer = literal.group("integer");
    String real = literal.group("double");
    String decimal = literal.group("decimal");
    String day = literal.group("day");
    return switch (type) {
      case "INT" -> integer == null || integer.length() > 9 ? null : Integer.valueOf(integer);
      case "BIGINT" -> integer == null ? null : Long.valueOf(integer);
      case "DOUBLE" -> real == null ? null : Double.valueOf(real);
      case "DECIMAL(6, 2)" ->
          decimal == null ? null : DecimalData.fromBigDecimal(new BigDecimal(decimal), 6, 2);
      case "STRING" -> StringData.fromString(literal.group("text"));
      case "TIMESTAMP(3)" -> day == null ? null : timestampOf(day + "T" + literal.group("time"));
      default -> null;
    };
  }

  private static TimestampData timestampOf(String text) {
    try {
      return TimestampData.fromLocalDateTime(LocalDateTime.parse(text));
    } catch (java.time.DateTimeException notADate) {
      return null;
    }
  }
}
