package tidemark.script;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Apache Flink has no tables without a connector. In a script that speaks of `$rowtime`, each gets
 * that column, hidden from `*`, and Confluent Cloud's default watermark.
 */
final class CloudTables {
  private static final Pattern CREATE =
      Pattern.compile("(?is)CREATE\\s+(TEMPORARY\\s+)?TABLE\\s+(IF\\s+NOT\\s+EXISTS\\s+)?[^\\s(]+\\s*\\(");
  private static final Pattern CONNECTOR = Pattern.compile("'connector'\\s*=");
  private static final Pattern WATERMARK = Pattern.compile("(?i)\\bWATERMARK\\s+FOR\\b");

  private CloudTables() {}

  static String declare(String statement, Session session) {
    Matcher create = CREATE.matcher(statement);
    if (!create.lookingAt() || CONNECTOR.matcher(statement).find()) {
      return statement;
    }
    session
        .tables
        .getConfig()
        .set("table.column-expansion-strategy", "EXCLUDE_ALIASED_VIRTUAL_METADATA_COLUMNS");
    String added = "`$rowtime` TIMESTAMP_LTZ(3) NOT NULL METADATA FROM 'timestamp' VIRTUAL, ";
    if (!WATERMARK.matcher(statement).find()) {
      added += "WATERMARK FOR `$rowtime` AS `$rowtime` - INTERVAL '0.180' SECOND(1, 3), ";
    }
    return create.group() + added + statement.substring(create.end());
  }
}
