/** What an engine made of a scenario. The recorder's JSON has this shape, and so does our engine's run, converted. */
export interface Answer {
  /** The version of Flink that answered. */
  flink?: string;
  /** The script was refused, with this message. */
  refused?: string;
  /** Ours alone: valid in Flink, and refused by name. */
  unsupported?: string;
  /** An `INSERT … VALUES` failed. */
  failed?: string;
  jobs: JobAnswer[];
}

export interface JobAnswer {
  /** One for each read of a table. */
  sources: SourceAnswer[];
  outputs: OutputAnswer[];
  /** How many rows were dropped on arrival at an operator, for being late or having no time. */
  late: number;
  failure?: string;
  plan?: string;
}

export interface SourceAnswer {
  table: string;
  watermarks: Rise[];
  /** Ours alone: it has Confluent Cloud's default watermark, which the recorder declares only if `$rowtime` is used. */
  undeclared?: boolean;
}

export interface Rise {
  clock: number;
  /** A timestamp in UTC, or `end`. */
  watermark: string;
}

export interface OutputAnswer {
  name: string;
  columns: { name: string; type: string }[];
  changelog: Change[];
  watermarks: Rise[];
  /** Ours alone: mini-batch sends it the wall clock as its watermark, and we skip the rises of a quiet stretch. */
  skipsRises?: boolean;
}

export interface Change {
  /** The virtual clock when the row came out. */
  clock: number;
  /** Equal for rows that one record, tick, timer or end of input brought out. */
  burst: number;
  op: string;
  cells: (string | null)[];
}
