package tidemark.cluster;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.DeploymentOptions;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.StateBackendOptions;
import org.apache.flink.runtime.jobgraph.JobGraph;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.table.api.TableDescriptor;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;

/**
 * Times queries on a standing MiniCluster, for `npm run bench`. It reads one request as JSON from
 * standard input, and prints a timing for each of its queries.
 */
public final class Stopwatch {
  record Request(
      List<Track.Event> events,
      String table,
      int recordsPerTick,
      long delay,
      int laps,
      List<String> queries) {}

  public record Timing(List<Double> millis, int rows, int digest) {}

  private final Request request;
  private final MiniCluster cluster;
  private final StreamExecutionEnvironment environment;
  private final StreamTableEnvironment tables;

  private Stopwatch(Request request) throws Exception {
    this.request = request;
    Configuration settings = Loopback.cluster();
    settings.set(StateBackendOptions.STATE_BACKEND, "hashmap");
    settings.set(PipelineOptions.OBJECT_REUSE, true);
    // A lap's last buffer would otherwise wait up to 100 ms.
    settings.set(ExecutionOptions.BUFFER_TIMEOUT, Duration.ofMillis(10));
    cluster =
        new MiniCluster(
            new MiniClusterConfiguration.Builder()
                .setConfiguration(settings)
                .setNumSlotsPerTaskManager(4)
                .build());
    cluster.start();
    settings.set(DeploymentOptions.TARGET, "remote");
    settings.set(RestOptions.ADDRESS, settings.get(RestOptions.BIND_ADDRESS));
    settings.set(RestOptions.PORT, cluster.getRestAddress().get().getPort());
    environment = new StreamExecutionEnvironment(settings);
    tables = StreamTableEnvironment.create(environment);
    tables.loadModule("track", new TrackConnectors());
    tables.executeSql(request.table());
  }

  public static void main(String[] arguments) {
    PrintStream answers = System.out;
    System.setOut(System.err);
    try {
      var json = new ObjectMapper();
      var stopwatch = new Stopwatch(json.readValue(System.in, Request.class));
      var timings = new ArrayList<Timing>();
      for (String query : stopwatch.request.queries()) {
        timings.add(stopwatch.time(query));
      }
      answers.println(json.writeValueAsString(timings));
    } catch (Exception failure) {
      failure.printStackTrace();
      System.exit(1);
    }
    // Flink leaves threads behind.
    System.exit(0);
  }

  /** Times each lap, from its first record to its last row. */
  private Timing time(String query) throws Exception {
    var track =
        new Track(request.events(), request.laps(), request.recordsPerTick(), request.delay());
    Track.current = track;
    cluster.executeJobBlocking(plan(query));
    return new Timing(track.lapMillis, track.rows, track.digest);
  }

  private JobGraph plan(String query) {
    tables
        .createStatementSet()
        .addInsert(TableDescriptor.forConnector("track").build(), tables.sqlQuery(query))
        .attachAsDataStream();
    return environment.getStreamGraph().getJobGraph();
  }
}
