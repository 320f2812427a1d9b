package tidemark;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.apache.flink.util.ExceptionUtils;
import tidemark.cluster.CarSort;
import tidemark.cluster.ClusterRun;
import tidemark.script.ScriptedRun;
import tidemark.world.CannotRecord;

/** Answers each line of JSON on standard input with one on standard output, until the input ends. */
public final class Main {
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .setSerializationInclusion(com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII.mappedFeature());

  private Main() {}

  public static void main(String[] arguments) throws IOException {
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    Locale.setDefault(Locale.US);
    PrintStream answers = System.out;
    System.setOut(System.err);
    var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      answers.println(JSON.writeValueAsString(answer(line)));
      answers.flush();
    }
    // Flink and Kafka leave threads behind.
    System.exit(0);
  }

  private static Object answer(String line) {
    try {
      JsonNode request = JSON.readTree(line);
      JsonNode scenario = request.path("scenario");
      return switch (request.path("mode").asText()) {
        case "scripted" -> new ScriptedRun(scenario, false).answer();
        case "explain" -> new ScriptedRun(scenario, true).answer();
        case "cluster" ->
            new ClusterRun(
                    request.path("script").asText(),
                    Duration.ofMillis(request.path("quiet").asLong()))
                .answer();
        case "car-sort" ->
            CarSort.answer(
                List.of(JSON.treeToValue(request.path("readings"), CarSort.Reading[].class)),
                request.path("lag").asLong());
        default -> throw new CannotRecord("unknown mode " + request.path("mode"));
      };
    } catch (CannotRecord limit) {
      return Map.of("error", limit.getMessage());
    } catch (Exception | LinkageError bug) {
      return Map.of("error", ExceptionUtils.stringifyException(bug));
    }
  }
}
