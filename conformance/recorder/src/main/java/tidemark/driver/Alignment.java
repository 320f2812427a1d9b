package tidemark.driver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.calcite.avatica.remote.Service;
import org.apache.flink.api.common.eventtime.WatermarkAlignmentParams;

/**
 * The coordinators' part in watermark alignment. On a cluster they race the readers' reports; here
 * they answer each report at once.
 */
final class Alignment {
  private Alignment() {}

  static void coordinate(List<Feeder> feeders, Timers timers) {
    Map<String, List<Feeder>> groups = new HashMap<>();
    for (Feeder feeder : feeders) {
      WatermarkAlignmentParams alignment = feeder.alignment();
      if (!alignment.isEnabled()) {
        continue;
      }
      List<Feeder> group =
          groups.computeIfAbsent(alignment.getWatermarkGroup(), name -> new ArrayList<>());
      group.add(feeder);
      Timers.Service clock = timers.new Service();
      clock.rank = Integer.MAX_VALUE;
      clock.scheduleAtFixedRate(
          time -> announce(feeder, group, alignment.getMaxAllowedWatermarkDrift()),
          alignment.getUpdateInterval(),
          alignment.getUpdateInterval());
    }
  }

  private static void announce(Feeder feeder, List<Feeder> group, long drift) {
    if (feeder.ended || feeder.reported == null) {
      return;
    }
    long lowest = feeder.reported;
    for (Feeder member : group) {
      lowest = member.reported == null ? lowest : Math.min(lowest, member.reported);
    }
    feeder.allow(lowest > Long.MAX_VALUE - drift ? Long.MAX_VALUE : lowest + drift);
  }
}
