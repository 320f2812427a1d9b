import type { Origin } from '../trace/trace';
import type { ChangeKind, Row } from '../values/value';

/** The receiving end of a stream. `cause` is the record that a watermark was computed from. */
export interface StreamReader {
  takeRow(row: Row, change: ChangeKind, origin: Origin, input: number): void;
  takeWatermark(watermark: number, cause: number, input: number): void;
  takeIdleness(idle: boolean, input: number): void;
  takeEnd(input: number): void;
}

/** The sending end: hands everything to each of its readers in turn, depth first. */
export class Stream {
  rows = 0;
  private readonly readers: StreamReader[] = [];
  private readonly inputs: number[] = [];
  // Most streams have one reader, and every row of a job takes this way several times.
  private onlyReader: StreamReader | undefined = undefined;
  private onlyInput = 0;

  connect(reader: StreamReader, input: number): void {
    this.onlyReader = this.readers.push(reader) === 1 ? reader : undefined;
    this.onlyInput = input;
    this.inputs.push(input);
  }

  sendRow(row: Row, change: ChangeKind, origin: Origin): void {
    this.rows++;
    if (this.onlyReader) return this.onlyReader.takeRow(row, change, origin, this.onlyInput);
    for (let i = 0; i < this.readers.length; i++) this.readers[i].takeRow(row, change, origin, this.inputs[i]);
  }

  sendWatermark(watermark: number, cause: number): void {
    for (let i = 0; i < this.readers.length; i++) this.readers[i].takeWatermark(watermark, cause, this.inputs[i]);
  }

  sendIdleness(idle: boolean): void {
    this.readers.forEach((reader, i) => reader.takeIdleness(idle, this.inputs[i]));
  }

  sendEnd(): void {
    this.readers.forEach((reader, i) => reader.takeEnd(this.inputs[i]));
  }
}
