package tidemark.driver;

import java.time.ZoneId;
import java.util.List;
import org.apache.flink.api.common.state.MapState;
import org.apache.flink.streaming.api.operators.StreamOperator;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.runtime.operators.aggregate.window.LocalSlicingWindowAggOperator;
import org.apache.flink.table.runtime.operators.sort.RowTimeSortOperator;
import org.apache.flink.table.runtime.operators.window.tvf.common.ClockService;
import org.apache.flink.table.runtime.operators.window.tvf.slicing.SliceAssigner;
import org.apache.flink.table.runtime.util.TimeWindowUtil;

/** Counts the late rows of the two operators whose own counters do not. */
final class UncountedDrops {
  long count;

  /** The inlet, with a count kept if the operator needs one. */
  Inlet watch(StreamOperator<RowData> operator, Inlet inlet) {
    if (operator instanceof RowTimeSortOperator sort) {
      return watchSort(sort, inlet);
    }
    return operator instanceof LocalSlicingWindowAggOperator first ? watchFirstPhase(first, inlet) : inlet;
  }

  /** A sort has no counter. It has dropped a row if its state has not grown. */
  private Inlet watchSort(RowTimeSortOperator sort, Inlet inlet) {
    return new Inlet(
        record -> {
          sort.setKeyContextElement1(record);
          int before = rowsHeldBy(sort);
          inlet.emitRecord(record);
          if (rowsHeldBy(sort) == before) {
            count++;
          }
        },
        inlet.watermarks(),
        inlet.statuses());
  }

  private static int rowsHeldBy(RowTimeSortOperator sort) throws Exception {
    MapState<Long, List<RowData>> byTime = Reflection.field(sort, "dataState");
    int held = 0;
    for (List<RowData> rows : byTime.values()) {
      held += rows.size();
    }
    return held;
  }

  /**
   * A window's second phase counts partial results, each of any number of rows, and only once they
   * are flushed. So its test is made here instead, with Flink's own slices, as each row comes in.
   */
  private Inlet watchFirstPhase(LocalSlicingWindowAggOperator first, Inlet inlet) {
    SliceAssigner slices = Reflection.field(first, "sliceAssigner");
    ZoneId zone = Reflection.field(first, "shiftTimezone");
    long[] watermark = {Long.MIN_VALUE};
    return new Inlet(
        record -> {
          inlet.emitRecord(record);
          long slice = slices.assignSliceEnd(record.getValue(), ClockService.ofSystem());
          if (TimeWindowUtil.isWindowFired(slices.getLastWindowEnd(slice), watermark[0], zone)) {
            count++;
          }
        },
        next -> {
          watermark[0] = next.getTimestamp();
          inlet.emitWatermark(next);
        },
        inlet.statuses());
  }
}
