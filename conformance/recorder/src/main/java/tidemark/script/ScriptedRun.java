package tidemark.script;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.table.api.ExplainDetail;
import org.apache.flink.table.api.TableConfig;
import org.apache.flink.table.api.config.ExecutionConfigOptions;
import org.apache.flink.table.api.config.OptimizerConfigOptions;
import org.apache.flink.table.catalog.CatalogManager;
import org.apache.flink.table.catalog.ObjectIdentifier;
import org.apache.flink.table.operations.CollectModifyOperation;
import org.apache.flink.table.operations.CreateTableASOperation;
import org.apache.flink.table.operations.ModifyOperation;
import org.apache.flink.table.operations.Operation;
import org.apache.flink.table.operations.QueryOperation;
import org.apache.flink.table.operations.StatementSetOperation;
import org.apache.flink.table.operations.ddl.AlterTableRenameOperation;
import org.apache.flink.table.operations.ddl.CreateTableOperation;
import org.apache.flink.table.types.DataType;
import tidemark.connector.ScriptedConnectors;
import tidemark.connector.Wiring;
import tidemark.driver.JobDriver;
import tidemark.world.Answer;
import tidemark.world.CannotRecord;
import tidemark.world.Printer;
import tidemark.world.World;

/** Has Flink plan every statement at its place in the script, then plays the jobs, writers first. */
public final class ScriptedRun {
  private record Planned(Wiring wiring, StreamGraph graph, Printer query, String plan) {}

  private final String script;
  private final boolean explains;
  private final World world;
  private final Session session;
  private final ScriptedConnectors connectors;
  private final List<Planned> planned = new ArrayList<>();
  private final Map<Planned, JobDriver.Outcome> outcomes = new IdentityHashMap<>();
  private int queries;

  public ScriptedRun(JsonNode scenario, boolean explains) {
    script = scenario.path("script").asText();
    this.explains = explains;
    session = new Session(Statements.setsBatchMode(script));
    world = new World(scenario);
    connectors = new ScriptedConnectors(world);
    session.tables.loadModule("scripted", connectors);
  }

  public Answer answer() throws Exception {
    try {
      List<String> statements = Statements.of(script);
      for (int place = 0; place < statements.size(); place++) {
        plan(statements.get(place), place);
      }
    } catch (Exception | AssertionError | scala.NotImplementedError refusal) {
      // The planner's Scala throws checked exceptions undeclared.
      return Answer.refusal(refusal);
    }
    List<Answer.Job> jobs = new ArrayList<>();
    for (Planned insert : planned) {
      if (insert.wiring().insertsValues && run(insert, List.of()).failure() != null) {
        return Answer.failure(outcomes.get(insert).failure());
      }
    }
    for (Planned job : planned) {
      if (!job.wiring().insertsValues) {
        JobDriver.Outcome outcome = run(job, List.of());
        List<Answer.Output> outputs =
            job.wiring().printers.values().stream().map(Printer::output).toList();
        jobs.add(
            new Answer.Job(outcome.sources(), outputs, outcome.late(), outcome.failure(), job.plan()));
      }
    }
    return Answer.of(jobs);
  }

  private void plan(String statement, int place) {
    if (PlainValues.insert(statement, place, session, world)) {
      return;
    }
    var wiring = new Wiring(place, Statements.insertsValues(statement));
    connectors.wireInto(wiring);
    Operation operation =
        session.parse(CloudTables.declare(statement, script.contains("$rowtime"), session));
    if (operation instanceof QueryOperation query) {
      DataType columns = query.getResolvedSchema().toSourceRowDataType();
      var printer = new Printer("query " + ++queries, columns, session.zone());
      wiring.printers.put(printer.output().name(), printer);
      add(wiring, List.of(new CollectModifyOperation(query)), printer);
    } else if (operation instanceof StatementSetOperation set) {
      add(wiring, set.getOperations(), null);
    } else if (operation instanceof CreateTableASOperation create) {
      execute(create.getCreateTableOperation());
      add(wiring, List.of(create.toSinkModifyOperation(session.tables.getCatalogManager())), null);
    } else if (operation instanceof ModifyOperation insert) {
      add(wiring, List.of(insert), null);
    } else if (!session.configure(operation)) {
      execute(operation);
    }
  }

  private void execute(Operation operation) {
    CatalogManager catalogs = session.tables.getCatalogManager();
    if (operation instanceof CreateTableOperation create) {
      ObjectIdentifier name = create.getTableIdentifier();
      if (!create.isIgnoreIfExists() || catalogs.getTable(name).isEmpty()) {
        world.declare(name.getObjectName(), catalogs.resolveCatalogTable(create.getCatalogTable()));
      }
    } else if (operation instanceof AlterTableRenameOperation rename) {
      world.rename(
          rename.getTableIdentifier().getObjectName(),
          rename.getNewTableIdentifier().getObjectName());
    }
    session.tables.executeInternal(operation);
  }

  private void add(Wiring wiring, List<ModifyOperation> writes, Printer query) {
    TableConfig config = session.tables.getConfig();
    Duration idle = config.get(ExecutionConfigOptions.TABLE_EXEC_SOURCE_IDLE_TIMEOUT);
    wiring.patience = Math.max(wiring.patience, idle.toMillis());
    String plan = explains && !wiring.insertsValues ? explain(writes) : null;
    // Sharing one plan between equal rows of VALUES would move them out of order.
    var reuse = OptimizerConfigOptions.TABLE_OPTIMIZER_REUSE_SUB_PLAN_ENABLED;
    boolean reused = config.get(reuse);
    config.set(reuse, reused && !wiring.insertsValues);
    planned.add(new Planned(wiring, session.translate(writes), query, plan));
    config.set(reuse, reused);
  }

  private String explain(List<ModifyOperation> writes) {
    String text =
        session.tables.explainInternal(new ArrayList<>(writes), ExplainDetail.CHANGELOG_MODE);
    return text.substring(text.indexOf("== Optimized Physical Plan =="))
        .replace("default_catalog, default_database, ", "");
  }

  private JobDriver.Outcome run(Planned job, List<Wiring> waiting) throws Exception {
    if (outcomes.containsKey(job)) {
      return outcomes.get(job);
    }
    Wiring wiring = job.wiring();
    if (waiting.contains(wiring)) {
      throw new CannotRecord("jobs that feed each other");
    }
    for (Planned writer : planned) {
      if (!Collections.disjoint(writer.wiring().writes, wiring.reads)) {
        run(writer, Stream.concat(waiting.stream(), Stream.of(wiring)).toList());
      }
    }
    JobDriver.Outcome outcome = new JobDriver(world, job.graph(), wiring.patience, job.query()).run();
    wiring.writes.forEach(topic -> topic.noteWriterFinished(world.lastActive));
    outcomes.put(job, outcome);
    return outcome;
  }
}
