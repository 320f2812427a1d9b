package tidemark.driver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.flink.core.io.GenericInputSplit;
import org.apache.flink.streaming.api.graph.StreamEdge;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.streaming.api.graph.StreamNode;
import org.apache.flink.streaming.api.graph.StreamingJobGraphGenerator;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.SourceOperatorFactory;
import org.apache.flink.streaming.api.operators.StreamOperatorFactory;
import org.apache.flink.streaming.api.operators.collect.CollectSinkOperatorFactory;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.table.runtime.operators.values.ValuesInputFormat;
import org.apache.flink.table.runtime.operators.wmassigners.ProcTimeMiniBatchAssignerOperator;
import org.apache.flink.table.runtime.operators.wmassigners.WatermarkAssignerOperator;
import org.apache.flink.util.IOUtils;
import tidemark.world.Answer;
import tidemark.world.Printer;
import tidemark.world.World;

/** The operators of a planned job, created, connected and opened on the calling thread. */
final class Dataflow {
  /** In the order of their tables in the script. */
  final List<Feeder> feeders = new ArrayList<>();
  final UncountedDrops uncounted = new UncountedDrops();

  private final List<Vertex> constants = new ArrayList<>();
  /** Inputs before their readers. */
  private final List<Vertex> vertices = new ArrayList<>();
  private final Map<Integer, Vertex> byNode = new HashMap<>();
  private final World world;
  private final StreamGraph graph;
  private final Host host;
  private final Timers timers;
  private final Printer query;

  Dataflow(World world, StreamGraph graph, Host host, Timers timers, Printer query) {
    this.world = world;
    this.graph = graph;
    this.host = host;
    this.timers = timers;
    this.query = query;
  }

  void open() throws Exception {
    List<StreamNode> sinks = new ArrayList<>(graph.getStreamNodes());
    sinks.removeIf(node -> !node.getOutEdges().isEmpty());
    sinks.sort(Comparator.comparingInt(StreamNode::getId));
    for (StreamNode sink : sinks) {
      visit(sink);
    }
    feeders.sort(Comparator.comparingInt(feeder -> feeder.reader.topic().rank));
    for (Vertex vertex : vertices) {
      if (vertex.node.getInEdges().isEmpty() || vertex.operator instanceof WatermarkAssignerOperator) {
        vertex.clock.rank = rankOfSource(vertex);
      } else if (vertex.operator instanceof ProcTimeMiniBatchAssignerOperator) {
        vertex.clock.place = vertices.indexOf(vertex);
      }
    }
    for (int i = vertices.size() - 1; i >= 0; i--) {
      if (vertices.get(i).operator != null) {
        host.open(vertices.get(i).operator);
      }
    }
    for (Feeder feeder : feeders) {
      feeder.assignSplits();
    }
  }

  /** Reads each VALUES to its end. */
  void readConstants() throws Exception {
    for (Vertex vertex : constants) {
      var values = (ValuesInputFormat) vertex.node.getInputFormat();
      var unopened = (AbstractStreamOperator<?>) host.create(vertex.node, vertex, vertex.clock, null);
      values.setRuntimeContext(unopened.getRuntimeContext());
      values.open(new GenericInputSplit(0, 1));
      while (!values.reachedEnd()) {
        world.burst++;
        vertex.collect(new StreamRecord<>(values.nextRecord(null)));
      }
      world.burst++;
      vertex.emitWatermark(Watermark.MAX_WATERMARK);
      vertex.finish();
    }
  }

  /** Each read of a table, with the watermarks that left its assigner, or else its source. */
  List<Answer.Source> sources() {
    List<Answer.Source> sources = new ArrayList<>();
    for (Feeder feeder : feeders) {
      Vertex origin =
          vertices.stream()
              .filter(vertex -> vertex.operator instanceof WatermarkAssignerOperator)
              .filter(assigner -> sourceOf(assigner) == feeder.vertex())
              .findFirst()
              .orElse(feeder.vertex());
      sources.add(new Answer.Source(feeder.reader.table(), origin.watermarks.rises));
    }
    return sources;
  }

  /** Window buffers give their memory back on closing. */
  void close() {
    for (Vertex vertex : vertices) {
      if (vertex.operator != null) {
        IOUtils.closeQuietly(vertex.operator::close);
      }
    }
  }

  /** Ticks fire source by source, and those of a watermark assigner go with its source. */
  private int rankOfSource(Vertex vertex) {
    return Math.max(0, feeders.stream().map(Feeder::vertex).toList().indexOf(sourceOf(vertex)));
  }

  private Vertex sourceOf(Vertex vertex) {
    List<StreamEdge> inputs = vertex.node.getInEdges();
    return inputs.isEmpty() ? vertex : sourceOf(byNode.get(inputs.get(0).getSourceId()));
  }

  /** A node with several readers feeds them in the order in which this walk reaches it. */
  private Vertex visit(StreamNode node) throws Exception {
    Vertex vertex = byNode.get(node.getId());
    if (vertex != null) {
      return vertex;
    }
    vertex = new Vertex(world, node, timers.new Service());
    byNode.put(node.getId(), vertex);
    create(vertex);
    Map<Integer, List<StreamEdge>> inputs = new TreeMap<>();
    for (StreamEdge edge : node.getInEdges()) {
      inputs.computeIfAbsent(edge.getTypeNumber(), any -> new ArrayList<>()).add(edge);
    }
    for (List<StreamEdge> edges : inputs.values()) {
      connect(edges, vertex);
    }
    vertices.add(vertex);
    return vertex;
  }

  private void create(Vertex vertex) throws Exception {
    StreamOperatorFactory<?> factory = vertex.node.getOperatorFactory();
    if (vertex.node.getInputFormat() instanceof ValuesInputFormat) {
      constants.add(vertex);
    } else if (factory instanceof SourceOperatorFactory) {
      var feeder = new Feeder(vertex);
      vertex.operator = host.create(vertex.node, vertex, vertex.clock, feeder);
      feeder.prepare();
      feeders.add(feeder);
    } else if (!(factory instanceof CollectSinkOperatorFactory)) {
      vertex.operator = host.create(vertex.node, vertex, vertex.clock, null);
    }
  }

  private Inlet queryInlet() {
    return new Inlet(
        record -> {
          query.print(record.getValue(), world.clock, world.burst);
          world.emitted++;
        },
        watermark -> query.watermarks.note(watermark.getTimestamp(), world.clock),
        status -> {});
  }

  private void connect(List<StreamEdge> edges, Vertex reader) throws Exception {
    boolean chained = StreamingJobGraphGenerator.isChainable(edges.get(0), graph);
    var port = new Port(reader, edges.get(0).getTypeNumber(), edges.size(), chained);
    port.inlet =
        reader.operator == null
            ? queryInlet()
            : uncounted.watch(reader.operator, Inlet.of(reader.operator, port.input));
    reader.ports.add(port);
    for (int channel = 0; channel < edges.size(); channel++) {
      visit(graph.getSourceVertex(edges.get(channel))).readers.add(port.new Channel(channel));
    }
  }
}
