package tidemark.driver;

import org.apache.flink.runtime.event.WatermarkEvent;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.operators.StreamOperator;
import org.apache.flink.streaming.api.operators.TwoInputStreamOperator;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.io.PushingAsyncDataInput;
import org.apache.flink.streaming.runtime.io.RecordProcessorUtils;
import org.apache.flink.streaming.runtime.streamrecord.LatencyMarker;
import org.apache.flink.streaming.runtime.streamrecord.RecordAttributes;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.streaming.runtime.watermarkstatus.WatermarkStatus;
import org.apache.flink.table.data.RowData;
import org.apache.flink.util.function.ThrowingConsumer;
import tidemark.world.CannotRecord;

/** Takes records, watermarks and idleness, and ignores the stream's other traffic. */
record Inlet(
    ThrowingConsumer<StreamRecord<RowData>, Exception> records,
    ThrowingConsumer<Watermark, Exception> watermarks,
    ThrowingConsumer<WatermarkStatus, Exception> statuses)
    implements PushingAsyncDataInput.DataOutput<RowData> {

  /** `input` is Flink's type number: 0 for an only input, else 1 or 2. */
  @SuppressWarnings("unchecked")
  static Inlet of(StreamOperator<RowData> operator, int input) {
    if (input == 0) {
      var one = (OneInputStreamOperator<RowData, RowData>) operator;
      return new Inlet(
          RecordProcessorUtils.getRecordProcessor(one),
          one::processWatermark,
          one::processWatermarkStatus);
    }
    if (!(operator instanceof TwoInputStreamOperator)) {
      throw new CannotRecord("an operator with more than two inputs");
    }
    var two = (TwoInputStreamOperator<RowData, RowData, RowData>) operator;
    return input == 1
        ? new Inlet(
            RecordProcessorUtils.getRecordProcessor1(two),
            two::processWatermark1,
            two::processWatermarkStatus1)
        : new Inlet(
            RecordProcessorUtils.getRecordProcessor2(two),
            two::processWatermark2,
            two::processWatermarkStatus2);
  }

  @Override
  public void emitRecord(StreamRecord<RowData> record) throws Exception {
    records.accept(record);
  }

  @Override
  public void emitWatermark(Watermark watermark) throws Exception {
    watermarks.accept(watermark);
  }

  @Override
  public void emitWatermarkStatus(WatermarkStatus status) throws Exception {
    statuses.accept(status);
  }

  @Override
  public void emitLatencyMarker(LatencyMarker marker) {}

  @Override
  public void emitRecordAttributes(RecordAttributes attributes) {}

  @Override
  public void emitWatermark(WatermarkEvent event) {}
}
