package tidemark.script;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Apache Flink has no tables without a connector. In a script that speaks of `$rowtime`, each gets
 * that column, hidden from `*`. Confluent Cloud's own watermark is written out as a fixed delay.
 */
final class CloudTables {
  private static final Pattern CREATE =
      Pattern.compile("(?is)CREATE\\s+(TEMPORARY\\s+)?TABLE\\s+(IF\\s+NOT\\s+EXISTS\\s+)?[^\\s(]+\\s*\\(");
  private static final Pattern CONNECTOR = Pattern.compile("'connector'\\s*=");
  private static final Pattern WATERMARK = Pattern.compile("(?i)\\bWATERMARK\\s+FOR\\b");
  private static final Pattern SOURCE_WATERMARK =
      Pattern.compile("(?i)(\\S+)\\s+AS\\s+SOURCE_WATERMARK\\(\\)");
  private static final String DELAY = " - INTERVAL '0.180' SECOND(1, 3)";

  private CloudTables() {}

  static String declare(String statement, boolean withRowtime, Session session) {
    Matcher create = CREATE.matcher(statement);
    if (!create.lookingAt() || CONNECTOR.matcher(statement).find()) {
      return statement;
    }
    String columns =
        SOURCE_WATERMARK.matcher(statement.substring(create.end())).replaceFirst("$1 AS $1" + DELAY);
    if (!withRowtime) {
      return create.group() + columns;
    }
    session
        .tables
        .getConfig()
        .set("table.column-expansion-strategy", "EXCLUDE_ALIASED_VIRTUAL_METADATA_COLUMNS");
    String added = "`$rowtime` TIMESTAMP_LTZ(3) NOT NULL METADATA FROM 'timestamp' VIRTUAL, ";
    if (!WATERMARK.matcher(statement).find()) {
      added += "WATERMARK FOR `$rowtime` AS `$rowtime`" + DELAY + ", ";
    }
    return create.group() + added + columns;
  }
}
