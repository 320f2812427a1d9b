package tidemark.script;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a script into the statements that Flink's parser takes one at a time. */
public final class Statements {
  private static final Pattern QUOTED_OR_END =
      Pattern.compile("'[^']*+'|`[^`]*+`|\"[^\"]*+\"|--[^\\n]*+|/\\*.*?\\*/|;|\\z", Pattern.DOTALL);
  private static final Pattern SET_START =
      Pattern.compile("(?is)(EXECUTE\\s+STATEMENT\\s+SET\\s+BEGIN|BEGIN\\s+STATEMENT\\s+SET)(.*)");
  private static final Pattern INSERT_VALUES =
      Pattern.compile("(?is)(EXECUTE\\s+)?INSERT\\s+INTO\\s+[^\\s(]+\\s*(\\([^)]*\\)\\s*)?VALUES\\b");

  private Statements() {}

  public static boolean insertsValues(String statement) {
    return INSERT_VALUES.matcher(statement).lookingAt();
  }

  /** Without comments, hints aside. Both spellings of a statement set come out as one statement. */
  public static List<String> of(String script) {
    List<String> statements = new ArrayList<>();
    StringBuilder set = null;
    for (String piece : pieces(script)) {
      Matcher start = SET_START.matcher(piece);
      if (set == null && start.matches()) {
        set = new StringBuilder("EXECUTE STATEMENT SET BEGIN");
        set.append(start.group(2).isBlank() ? "\n" : start.group(2) + ";\n");
      } else if (set == null) {
        statements.add(piece);
      } else if (piece.equalsIgnoreCase("END")) {
        statements.add(set + "END");
        set = null;
      } else {
        set.append(piece).append(";\n");
      }
    }
    if (set != null) {
      statements.add(set.toString());
    }
    return statements;
  }

  private static List<String> pieces(String script) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    Matcher found = QUOTED_OR_END.matcher(script);
    for (int done = 0; found.find(); done = found.end()) {
      piece.append(script, done, found.start());
      String text = found.group();
      if (text.isEmpty() || text.equals(";")) {
        pieces.add(piece.toString().strip());
        piece.setLength(0);
      } else {
        boolean comment = text.startsWith("--") || (text.startsWith("/*") && !text.startsWith("/*+"));
        piece.append(comment ? " " : text);
      }
    }
    pieces.removeIf(String::isEmpty);
    return pieces;
  }

  static boolean setsBatchMode(String script) {
    return script.matches("(?is).*SET\\s+'execution.runtime-mode'\\s*=\\s*'batch'.*");
  }
}
