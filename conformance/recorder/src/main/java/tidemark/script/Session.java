package tidemark.script;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.ExecutionConfig;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.api.dag.Transformation;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.streaming.api.environment.CheckpointConfig;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.streaming.api.graph.StreamGraphGenerator;
import org.apache.flink.table.api.EnvironmentSettings;
import org.apache.flink.table.api.config.TableConfigOptions;
import org.apache.flink.table.api.internal.TableEnvironmentImpl;
import org.apache.flink.table.operations.ModifyOperation;
import org.apache.flink.table.operations.Operation;
import org.apache.flink.table.operations.command.ResetOperation;
import org.apache.flink.table.operations.command.SetOperation;

/** A Flink session at parallelism 1 in UTC, which takes settings as the SQL client does. */
public final class Session {
  /** Confluent Cloud's names for Flink's settings. */
  private static final Map<String, String> ALIASES =
      Map.of(
          "sql.state-ttl", "table.exec.state.ttl",
          "sql.local-time-zone", "table.local-time-zone",
          "sql.tables.scan.idle-timeout", "table.exec.source.idle-timeout");

  public final TableEnvironmentImpl tables;

  /** The planner is chosen once, so a script cannot change its mode halfway. */
  public Session(boolean batch) {
    var configuration = new Configuration();
    configuration.set(CoreOptions.DEFAULT_PARALLELISM, 1);
    configuration.set(TableConfigOptions.LOCAL_TIME_ZONE, "UTC");
    if (batch) {
      configuration.set(ExecutionOptions.RUNTIME_MODE, RuntimeExecutionMode.BATCH);
      // These fuse operators, or leave their choice to a scheduler that the driver lacks.
      configuration.setString("table.optimizer.multiple-input-enabled", "false");
      configuration.setString("table.optimizer.adaptive-broadcast-join.strategy", "none");
      configuration.setString("table.optimizer.skewed-join-optimization.strategy", "none");
    }
    tables =
        TableEnvironmentImpl.create(
            EnvironmentSettings.newInstance().withConfiguration(configuration).build());
  }

  public Operation parse(String statement) {
    return tables.getParser().parse(statement).get(0);
  }

  /** True if the operation was a SET or RESET, which is then in force. */
  public boolean configure(Operation operation) {
    Configuration settings = tables.getConfig().getConfiguration();
    if (operation instanceof SetOperation set) {
      set.getKey().ifPresent(key -> settings.setString(flinkName(key), set.getValue().orElse("")));
      return true;
    }
    if (operation instanceof ResetOperation reset) {
      List<String> keys =
          reset.getKey().map(List::of).orElseGet(() -> List.copyOf(settings.keySet()));
      keys.forEach(key -> settings.removeKey(flinkName(key)));
      return true;
    }
    return false;
  }

  public ZoneId zone() {
    return tables.getConfig().getLocalTimeZone();
  }

  /** The operators that Flink would deploy, under the settings now in force. */
  StreamGraph translate(List<ModifyOperation> writes) {
    var settings = new Configuration(tables.getConfig().getConfiguration());
    settings.set(CoreOptions.DEFAULT_PARALLELISM, 1);
    var execution = new ExecutionConfig(settings);
    List<Transformation<?>> sinks = tables.getPlanner().translate(writes);
    return new StreamGraphGenerator(sinks, execution, new CheckpointConfig(), settings).generate();
  }

  private static String flinkName(String key) {
    return ALIASES.getOrDefault(key, key);
  }
}
