package tidemark.cluster;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.function.LongSupplier;
import org.apache.flink.api.common.JobStatus;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.table.api.internal.TableResultInternal;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.operations.Operation;
import org.apache.flink.table.operations.QueryOperation;
import org.apache.flink.table.types.DataType;
import tidemark.script.Session;
import tidemark.script.Statements;
import tidemark.world.Answer;
import tidemark.world.CannotRecord;
import tidemark.world.Printer;

/**
 * Runs a script as the SQL client would: on a MiniCluster, with the real connectors and the real
 * clock. The answer has one job for each query.
 */
public final class ClusterRun {
  private static final Duration POLL = Duration.ofMillis(50);
  private static final Duration LONGEST_JOB = Duration.ofSeconds(120);

  private final String script;
  private final Duration quiet;
  private final Session session = new Session(false);
  private final List<JobClient> started = new ArrayList<>();
  private final List<Answer.Job> queries = new ArrayList<>();

  /** A job over open input counts as done once it has run for `quiet` without giving a row. */
  public ClusterRun(String script, Duration quiet) {
    Loopback.requireOf(script);
    this.script = script;
    this.quiet = quiet;
    session.tables.getConfig().addConfiguration(Loopback.cluster());
  }

  public Answer answer() throws InterruptedException {
    try {
      for (String statement : Statements.of(script)) {
        run(statement);
      }
      return Answer.of(queries);
    } catch (ExecutionException failure) {
      return Answer.failure(Answer.describe(failure));
    } catch (RuntimeException | AssertionError refusal) {
      return Answer.refusal(refusal);
    } finally {
      started.forEach(ClusterRun::cancel);
    }
  }

  private void run(String statement) throws InterruptedException, ExecutionException {
    Operation operation = session.parse(statement);
    if (session.configure(operation)) {
      return;
    }
    TableResultInternal result = session.tables.executeInternal(operation);
    JobClient job = result.getJobClient().orElse(null);
    if (job == null) {
      return;
    }
    started.add(job);
    if (operation instanceof QueryOperation) {
      queries.add(collect(result, job));
      return;
    }
    CompletableFuture<?> finished = job.getJobExecutionResult();
    awaitQuiet(job, finished, Statements.insertsValues(statement) ? LONGEST_JOB : quiet, () -> 0);
    if (finished.isDone()) {
      finished.get();
    }
  }

  private Answer.Job collect(TableResultInternal result, JobClient job) throws InterruptedException {
    DataType columns = result.getResolvedSchema().toSourceRowDataType();
    var printer = new Printer("query " + (queries.size() + 1), columns, session.zone());
    var rows = new ConcurrentLinkedQueue<RowData>();
    var reading =
        CompletableFuture.runAsync(
            () -> result.collectInternal().forEachRemaining(rows::add),
            task -> new Thread(task).start());
    awaitQuiet(job, reading, quiet, rows::size);
    String failure =
        reading.handle((none, thrown) -> thrown == null ? null : Answer.describe(thrown)).getNow(null);
    rows.forEach(row -> printer.print(row, 0, 0));
    cancel(job);
    return new Answer.Job(List.of(), List.of(printer.output()), 0, failure, null);
  }

  private static void awaitQuiet(
      JobClient job, CompletableFuture<?> done, Duration quiet, LongSupplier rows)
      throws InterruptedException {
    Instant begun = Instant.now();
    Instant lastChange = begun;
    long seen = 0;
    while (!done.isDone() && Instant.now().isBefore(lastChange.plus(quiet))) {
      Thread.sleep(POLL.toMillis());
      if (rows.getAsLong() != seen || !isRunning(job)) {
        seen = rows.getAsLong();
        lastChange = Instant.now();
      }
      if (Instant.now().isAfter(begun.plus(LONGEST_JOB))) {
        throw new CannotRecord("a job that never falls quiet");
      }
    }
  }

  private static boolean isRunning(JobClient job) {
    try {
      return job.getJobStatus().join() == JobStatus.RUNNING;
    } catch (RuntimeException clusterHasShutDown) {
      return false;
    }
  }

  private static void cancel(JobClient job) {
    if (isRunning(job)) {
      job.cancel();
    }
  }
}
