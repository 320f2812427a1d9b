package tidemark.cluster;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import tidemark.world.CannotRecord;

/** Keeps an embedded cluster, and the connectors of its jobs, on this machine. */
final class Loopback {
  private static final String ADDRESS = "127.0.0.1";
  private static final Pattern SERVERS = Pattern.compile("bootstrap\\.servers'\\s*=\\s*'([^']*)'");

  private Loopback() {}

  static Configuration cluster() {
    var settings = new Configuration();
    settings.set(CoreOptions.DEFAULT_PARALLELISM, 1);
    settings.set(JobManagerOptions.BIND_HOST, ADDRESS);
    settings.set(TaskManagerOptions.BIND_HOST, ADDRESS);
    settings.set(TaskManagerOptions.HOST, ADDRESS);
    settings.set(RestOptions.BIND_ADDRESS, ADDRESS);
    settings.set(RestOptions.BIND_PORT, "0");
    return settings;
  }

  static void requireOf(String script) {
    for (Matcher servers = SERVERS.matcher(script); servers.find(); ) {
      if (!servers.group(1).matches("(127\\.0\\.0\\.1|localhost):\\d+")) {
        throw new CannotRecord("a broker that is not on loopback, " + servers.group(1));
      }
    }
  }
}
