export const TOOL_OUTPUT = 'that the tool printed about itself';

/** The starts of lines that a consumer or a SQL client writes beside its records, as a copied terminal has them. */
const LINE_STARTS = [
  // kafka-console-consumer and its log
  /Processed a total of \d+ messages/,
  /\[\d{4}-\d\d-\d\d \d\d:\d\d:\d\d,\d+\] (?:INFO|WARN|ERROR)/,
  /(?:Caused by: )?(?:org\.apache|java)\.[\w.]+Exception/,
  /\s*at [\w.$/]+\([\w.]+(?::\d+)?\)/,
  /SLF4J\b|Option --[\w-]+ is deprecated|Warning: --[\w-]+ is deprecated|The consumer rebalance protocol/,
  // The JVM and kubectl
  /Picked up \w*JAVA_\w+:|OpenJDK .{0,30}VM warning|Defaulted container "|command terminated with exit code/,
  // kcat and librdkafka
  /% (?:Reached end of|Auto-selecting|Waiting for|Group \S+ rebalanced|ERROR)|%\d\|\d+\.\d+\|/,
  // Flink's SQL client and psql
  /(?:Query terminated, r|R)eceived a total of \d+ rows?|\d+ rows? in set|Flink SQL>|\(\d+ rows?\)/,
  // The command itself, after a prompt
  /[^\r\n{"]{0,80}[$%>] [^\r\n{"]{0,200}(?:kafka-[a-z-]*consumer|kcat|kafkacat|rpk topic)\b/,
];
const OUTPUT_LINE = new RegExp(
  `(?:\\^C)?(?:${LINE_STARTS.map(({ source }) => source).join('|')})[^\\r\\n]*|\\^C(?=[\\r\\n]|$)`,
  'y',
);

/** The end of the line at `start` if a tool printed it about itself, and else `start`. */
export function toolOutputEnd(text: string, start: number): number {
  OUTPUT_LINE.lastIndex = start;
  return OUTPUT_LINE.test(text) ? OUTPUT_LINE.lastIndex : start;
}
