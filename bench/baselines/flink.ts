import { delimiter, join } from 'node:path';
import { build } from '../../conformance/maven';
import { outputOf, ROOT } from '../builds';
import { DELAY, RECORDS_PER_TICK, tableOf, type Event } from '../workload';

const PROJECT = join(ROOT, 'conformance/recorder');
/** The recorder's own options favour a quick start. These favour throughput, and leave the optimising compiler on. */
const JVM_OPTIONS = [
  '-Xms3g',
  '-Xmx3g',
  '-XX:+UseParallelGC',
  '--add-opens=java.base/java.lang=ALL-UNNAMED',
  '--add-opens=java.base/java.util=ALL-UNNAMED',
];

export interface FlinkTiming {
  millis: number[];
  rows: number;
  digest: number;
}

/** Runs the queries in turn on one MiniCluster. */
export function timeOnFlink(events: Event[], queries: string[], laps: number): FlinkTiming[] {
  const classpath = [join(PROJECT, 'target/classes'), build(PROJECT)].join(delimiter);
  const table = tableOf('SOURCE_WATERMARK()', "'connector' = 'track'");
  const request = JSON.stringify({ events, table, recordsPerTick: RECORDS_PER_TICK, delay: DELAY, laps, queries });
  return JSON.parse(outputOf('java', [...JVM_OPTIONS, '-cp', classpath, 'tidemark.cluster.Stopwatch'], request));
}
