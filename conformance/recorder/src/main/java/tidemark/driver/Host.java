package tidemark.driver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.ExecutionConfig;
import org.apache.flink.api.common.JobID;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.memory.ManagedMemoryUseCase;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.Metric;
import org.apache.flink.runtime.checkpoint.SubTaskInitializationMetricsBuilder;
import org.apache.flink.runtime.clusterframework.types.ResourceID;
import org.apache.flink.runtime.executiongraph.ExecutionAttemptID;
import org.apache.flink.runtime.io.disk.iomanager.IOManager;
import org.apache.flink.runtime.io.disk.iomanager.IOManagerAsync;
import org.apache.flink.runtime.jobgraph.OperatorID;
import org.apache.flink.runtime.metrics.NoOpMetricRegistry;
import org.apache.flink.runtime.metrics.groups.AbstractMetricGroup;
import org.apache.flink.runtime.metrics.groups.TaskManagerMetricGroup;
import org.apache.flink.runtime.metrics.groups.TaskMetricGroup;
import org.apache.flink.runtime.operators.coordination.OperatorEventDispatcher;
import org.apache.flink.runtime.operators.testutils.MockEnvironment;
import org.apache.flink.runtime.operators.testutils.MockEnvironmentBuilder;
import org.apache.flink.runtime.state.hashmap.HashMapStateBackend;
import org.apache.flink.streaming.api.graph.StreamConfig;
import org.apache.flink.streaming.api.graph.StreamGraphGenerator;
import org.apache.flink.streaming.api.graph.StreamNode;
import org.apache.flink.streaming.api.operators.InternalTimeServiceManagerImpl;
import org.apache.flink.streaming.api.operators.Output;
import org.apache.flink.streaming.api.operators.StreamOperator;
import org.apache.flink.streaming.api.operators.StreamOperatorFactory;
import org.apache.flink.streaming.api.operators.StreamOperatorFactoryUtil;
import org.apache.flink.streaming.api.operators.StreamTaskStateInitializerImpl;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.streaming.runtime.tasks.ProcessingTimeServiceFactory;
import org.apache.flink.streaming.runtime.tasks.StreamTask;
import org.apache.flink.table.data.RowData;
import tidemark.world.EndlessJob;

/** What a task gives its operators: memory, heap state, metrics and a clock. */
final class Host {
  private static final IOManager DISK = new IOManagerAsync();
  private static final long MANAGED_MEMORY = 1L << 30;
  private static final double MEMORY_SHARE = 1.0 / 32;
  private static final int MOST_TIMERS = 1_000_000;

  private final List<Counter> lateCounters = new ArrayList<>();
  private final Timers timers;
  private final MockEnvironment environment;
  private final Task task;
  private Timers.Service clockOfNextOperator;
  private int timersFired;

  Host(ExecutionConfig config, Timers timers) throws Exception {
    this.timers = timers;
    environment =
        new MockEnvironmentBuilder()
            .setExecutionConfig(config)
            .setMaxParallelism(StreamGraphGenerator.DEFAULT_LOWER_BOUND_MAX_PARALLELISM)
            .setManagedMemorySize(MANAGED_MEMORY)
            .setIOManager(DISK)
            .setMetricGroup(metricGroup())
            .build();
    task = new Task();
  }

  /** The sum of Flink's counters of dropped rows. UncountedDrops has the rest. */
  long lateRecords() {
    return lateCounters.stream().mapToLong(Counter::getCount).sum();
  }

  StreamOperator<RowData> create(
      StreamNode node,
      Output<StreamRecord<RowData>> output,
      Timers.Service clock,
      OperatorEventDispatcher coordinator) {
    clockOfNextOperator = clock;
    @SuppressWarnings("unchecked")
    var factory = (StreamOperatorFactory<RowData>) node.getOperatorFactory();
    return StreamOperatorFactoryUtil.<RowData, StreamOperator<RowData>>createOperator(
            factory, task, configOf(node), output, coordinator)
        .f0;
  }

  void open(StreamOperator<RowData> operator) throws Exception {
    operator.initializeState(
        new StreamTaskStateInitializerImpl(
            environment,
            new HashMapStateBackend(),
            new SubTaskInitializationMetricsBuilder(0),
            timers::wallTime,
            InternalTimeServiceManagerImpl::create,
            this::countTimer));
    operator.open();
  }

  /** Flink asks before each timer whether it is cancelled. An endless loop of timers fails here. */
  private boolean countTimer() {
    if (++timersFired > MOST_TIMERS) {
      throw new EndlessJob();
    }
    return false;
  }

  void release() throws IOException {
    environment.getMemoryManager().shutdown();
    environment.getMetricGroup().close();
  }

  private static StreamConfig configOf(StreamNode node) {
    var config = new StreamConfig(new Configuration());
    config.setOperatorID(new OperatorID());
    config.setOperatorName(node.getOperatorName());
    config.setTypeSerializerOut(node.getTypeSerializerOut());
    config.setupNetworkInputs(node.getTypeSerializersIn());
    config.setStateKeySerializer(node.getStateKeySerializer());
    for (int input = 0; input < node.getStatePartitioners().length; input++) {
      config.setStatePartitioner(input, node.getStatePartitioners()[input]);
    }
    config.setStateBackendUsesManagedMemory(false);
    config.setManagedMemoryFractionOperatorOfUseCase(ManagedMemoryUseCase.OPERATOR, MEMORY_SHARE);
    config.serializeAllConfigs();
    return config;
  }

  private static boolean countsRows(String metric, AbstractMetricGroup<?> group) {
    return metric.matches(".*um(Late|NullRowTime)RecordsDropped")
        && !group.getAllVariables().get("<operator_name>").startsWith("GlobalWindowAggregate");
  }

  private TaskMetricGroup metricGroup() {
    var registry =
        new NoOpMetricRegistry() {
          @Override
          public void register(Metric metric, String name, AbstractMetricGroup<?> group) {
            if (metric instanceof Counter counter && countsRows(name, group)) {
              lateCounters.add(counter);
            }
          }
        };
    return TaskManagerMetricGroup.createTaskManagerMetricGroup(
            registry, "recorder", ResourceID.generate())
        .addJob(new JobID(), "job")
        .addTask(ExecutionAttemptID.randomId(), "task");
  }

  /** Never invoked: the driver calls the operators itself. */
  private final class Task extends StreamTask<RowData, StreamOperator<RowData>> {
    Task() throws Exception {
      super(Host.this.environment);
    }

    @Override
    protected void init() {}

    @Override
    public ProcessingTimeServiceFactory getProcessingTimeServiceFactory() {
      return mailbox -> clockOfNextOperator;
    }
  }
}
