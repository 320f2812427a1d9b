package tidemark.cluster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.flink.api.common.eventtime.WatermarkGenerator;
import org.apache.flink.api.common.eventtime.WatermarkOutput;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;
import tidemark.world.Answer;

/** Sorts each car's readings with a KeyedProcessFunction, on a MiniCluster. */
public final class CarSort {
  /** Public, with public fields, so that Flink serializes it as a POJO. */
  public static final class Reading {
    public String car;
    public String id;
    public long time;
  }

  private CarSort() {}

  /** One output: the ids of the readings that came out, in order. */
  public static Answer answer(List<Reading> readings, long lag) throws Exception {
    var environment = StreamExecutionEnvironment.createLocalEnvironment(1, Loopback.cluster());
    WatermarkStrategy<Reading> watermarks =
        WatermarkStrategy.<Reading>forGenerator(context -> new AfterEachReading(lag))
            .withTimestampAssigner((reading, recordTime) -> reading.time);
    List<Answer.Change> sorted =
        environment
            .fromData(readings)
            .assignTimestampsAndWatermarks(watermarks)
            .keyBy(reading -> reading.car, Types.STRING)
            .process(new Sorter())
            .executeAndCollect(readings.size())
            .stream()
            .map(id -> new Answer.Change(0, 0, "+I", List.of(id)))
            .toList();
    var columns = List.of(new Answer.Column("id", "STRING"));
    var output = new Answer.Output("sorted", columns, sorted, List.of());
    return Answer.of(List.of(new Answer.Job(List.of(), List.of(output), 0, null, null)));
  }

  private record AfterEachReading(long lag) implements WatermarkGenerator<Reading> {
    @Override
    public void onEvent(Reading reading, long time, WatermarkOutput output) {
      output.emitWatermark(new org.apache.flink.api.common.eventtime.Watermark(time - lag));
    }

    @Override
    public void onPeriodicEmit(WatermarkOutput output) {}
  }

  /** Readings of one time leave in the order in which they came. */
  private static final class Sorter extends KeyedProcessFunction<String, Reading, String> {
    private static final long serialVersionUID = 1L;

    private transient ListState<Reading> waiting;

    @Override
    public void open(OpenContext context) {
      waiting = getRuntimeContext().getListState(new ListStateDescriptor<>("waiting", Reading.class));
    }

    @Override
    public void processElement(Reading reading, Context context, Collector<String> out)
        throws Exception {
      if (reading.time > context.timerService().currentWatermark()) {
        waiting.add(reading);
        context.timerService().registerEventTimeTimer(reading.time);
      }
    }

    @Override
    public void onTimer(long time, OnTimerContext context, Collector<String> out) throws Exception {
      var queue = new ArrayList<Reading>();
      waiting.get().forEach(queue::add);
      queue.sort(Comparator.comparingLong(reading -> reading.time));
      while (!queue.isEmpty() && queue.get(0).time <= context.timerService().currentWatermark()) {
        out.collect(queue.remove(0).id);
      }
      waiting.update(queue);
    }
  }
}
