package tidemark.world;

import java.util.List;
import org.apache.flink.runtime.util.EnvironmentInformation;
import org.apache.flink.table.api.ValidationException;

/** What Flink made of a script: a refusal, a failure while filling its tables, or its jobs. */
public record Answer(String flink, String refused, String failed, List<Job> jobs) {
  private static final String VERSION = EnvironmentInformation.getVersion();
  private static final int LONGEST_MESSAGE = 400;

  public record Job(
      List<Source> sources, List<Output> outputs, long late, String failure, String plan) {}

  public record Source(String table, List<Rise> watermarks) {}

  public record Output(
      String name, List<Column> columns, List<Change> changelog, List<Rise> watermarks) {}

  public record Rise(long clock, String watermark) {}

  public record Column(String name, String type) {}

  /** Rows with the same `burst` came from one record, tick, timer or end of input. */
  public record Change(long clock, long burst, String op, List<String> cells) {}

  public static Answer of(List<Job> jobs) {
    return new Answer(VERSION, null, null, jobs);
  }

  public static Answer refusal(Throwable thrown) {
    return new Answer(VERSION, describe(thrown), null, List.of());
  }

  public static Answer failure(String message) {
    return new Answer(VERSION, null, message, List.of());
  }

  /** The innermost message, on one line, without the numbers that differ from run to run. */
  public static String describe(Throwable thrown) {
    Throwable telling = thrown;
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof CannotRecord limit) {
        throw limit;
      }
      if (isOurBug(cause)) {
        throw new IllegalStateException("The recorder failed.", cause);
      }
      if (cause.getMessage() != null) {
        telling = cause;
      }
    }
    String message =
        (telling.getClass().getSimpleName() + ": " + telling.getMessage())
            .replaceAll("(?s)Was expecting.*", "")
            .replaceAll("(?<=[\\w)][#$])\\d+|(?<=\\w@)\\p{XDigit}{5,}", "N")
            .replaceAll("\\s+", " ")
            .trim();
    return message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) : message;
  }

  /** The stand-in connectors refuse with a ValidationException, as the real ones do. */
  private static boolean isOurBug(Throwable thrown) {
    StackTraceElement[] stack = thrown.getStackTrace();
    return stack.length > 0
        && stack[0].getClassName().startsWith("tidemark.")
        && !(thrown instanceof ValidationException || thrown instanceof EndlessJob);
  }
}
