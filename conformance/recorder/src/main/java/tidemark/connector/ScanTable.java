package tidemark.connector;

import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.table.connector.ChangelogMode;
import org.apache.flink.table.connector.ProviderContext;
import org.apache.flink.table.connector.source.DataStreamScanProvider;
import org.apache.flink.table.connector.source.DynamicTableSource;
import org.apache.flink.table.connector.source.ScanTableSource;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.types.DataType;

/** A table whose connector takes no watermark, so that Flink puts its assigner after the source. */
class ScanTable implements ScanTableSource {
  protected RowShape shape;
  protected DataType produced;
  protected WatermarkStrategy<RowData> watermarks = WatermarkStrategy.noWatermarks();

  ScanTable(RowShape shape, DataType produced) {
    this.shape = shape;
    this.produced = produced;
  }

  @Override
  public ChangelogMode getChangelogMode() {
    return shape.traits().read();
  }

  @Override
  public ScanTableSource.ScanRuntimeProvider getScanRuntimeProvider(ScanTableSource.ScanContext context) {
    TypeInformation<RowData> type = context.createTypeInformation(produced);
    return new DataStreamScanProvider() {
      @Override
      public DataStream<RowData> produceDataStream(
          ProviderContext provider, StreamExecutionEnvironment environment) {
        return environment.fromSource(new ScriptedSource(shape), watermarks, "scripted", type);
      }

      @Override
      public boolean isBounded() {
        return shape.traits().bounded();
      }
    };
  }

  @Override
  public DynamicTableSource copy() {
    return new ScanTable(shape, produced);
  }

  @Override
  public String asSummaryString() {
    return shape.traits().connector();
  }
}
