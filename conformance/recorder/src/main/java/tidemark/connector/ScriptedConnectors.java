package tidemark.connector;

import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.table.api.ValidationException;
import org.apache.flink.table.catalog.ResolvedCatalogTable;
import org.apache.flink.table.connector.sink.DynamicTableSink;
import org.apache.flink.table.connector.source.DynamicTableSource;
import org.apache.flink.table.factories.DynamicTableSinkFactory;
import org.apache.flink.table.factories.DynamicTableSourceFactory;
import org.apache.flink.table.factories.FactoryUtil;
import org.apache.flink.table.module.Module;
import org.apache.flink.table.planner.utils.TableConfigUtils;
import org.apache.flink.table.types.DataType;
import org.apache.flink.util.TimeUtils;
import tidemark.world.CannotRecord;
import tidemark.world.Printer;
import tidemark.world.Topic;
import tidemark.world.World;

/** Stands in for every connector: Flink asks a module for table factories before it looks further. */
public final class ScriptedConnectors
    implements Module, DynamicTableSourceFactory, DynamicTableSinkFactory {
  private static final List<String> WAITS =
      List.of("scan.watermark.idle-timeout", "scan.watermark.alignment.update-interval");

  private final World world;
  private Wiring wiring;

  public ScriptedConnectors(World world) {
    this.world = world;
  }

  public void wireInto(Wiring statement) {
    wiring = statement;
  }

  @Override
  public DynamicTableSource createDynamicTableSource(Context context) {
    ResolvedCatalogTable table = context.getCatalogTable();
    Traits traits = Traits.of(table);
    switch (traits.connector()) {
      case "datagen", "faker" -> throw new CannotRecord("a " + traits.connector() + " table");
      case "print", "blackhole" ->
          throw new ValidationException("'" + traits.connector() + "' can only be used as a sink.");
      default -> requireKeyOfUpserts(traits);
    }
    Optional<String> mistake =
        FactoryUtil.checkWatermarkOptions(Configuration.fromMap(table.getOptions()));
    if (mistake.isPresent()) {
      throw new ValidationException(mistake.get());
    }
    for (String option : WAITS) {
      Duration wait = TimeUtils.parseDuration(table.getOptions().getOrDefault(option, "0"));
      wiring.patience = Math.max(wiring.patience, wait.toMillis());
    }
    Topic topic = world.topic(context.getObjectIdentifier());
    wiring.reads.add(topic);
    String name = context.getObjectIdentifier().getObjectName();
    var shape = new RowShape(name, topic, traits, table.getResolvedSchema(), List.of());
    if (traits.takesWatermark()) {
      return new PushDownTable(shape, context.getPhysicalRowDataType());
    }
    return traits.looksUp()
        ? new LookupTable(world, shape, context.getPhysicalRowDataType())
        : new ScanTable(shape, context.getPhysicalRowDataType());
  }

  @Override
  public DynamicTableSink createDynamicTableSink(Context context) {
    ResolvedCatalogTable table = context.getCatalogTable();
    Traits traits = Traits.of(table);
    requireKeyOfUpserts(traits);
    Topic topic = world.topic(context.getObjectIdentifier());
    wiring.writes.add(topic);
    ZoneId zone = TableConfigUtils.getLocalTimeZone(context.getConfiguration());
    DataType columns = table.getResolvedSchema().toSinkRowDataType();
    Printer printer =
        wiring.printers.computeIfAbsent(
            context.getObjectIdentifier().getObjectName(),
            name -> new Printer(name, columns, zone));
    return new SinkTable(
        new SinkTable.Target(world, wiring, topic, printer), traits, table.getResolvedSchema());
  }

  private static void requireKeyOfUpserts(Traits traits) {
    if (traits.upserts() && !traits.hasKey()) {
      throw new ValidationException("An upsert table needs a PRIMARY KEY.");
    }
  }

  @Override
  public Optional<DynamicTableSourceFactory> getTableSourceFactory() {
    return Optional.of(this);
  }

  @Override
  public Optional<DynamicTableSinkFactory> getTableSinkFactory() {
    return Optional.of(this);
  }

  @Override
  public String factoryIdentifier() {
    return "scripted";
  }

  @Override
  public Set<ConfigOption<?>> requiredOptions() {
    return Set.of();
  }

  @Override
  public Set<ConfigOption<?>> optionalOptions() {
    return Set.of();
  }
}
