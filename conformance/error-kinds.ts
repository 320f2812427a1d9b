export type Engine = 'flink' | 'ours';

/**
 * Why a script is refused or a job fails, as each engine says it. A message can be of several kinds, since Flink's often
 * name no more than the stage that gave up. One of no kind matches nothing: add its wording here.
 */
const KINDS: Record<string, Record<Engine, RegExp[]>> = {
  syntax: {
    flink: [
      /^ParseException/,
      /not allowed under the current SQL conformance|Expected query or join/,
      /not a valid time frame|Expecting alias|join requires a condition|requires a FROM|signature ILIKE/,
    ],
    ours: [
      /^Expected .*, but found|reserved word|Nothing follows|takes no brackets|needs a FROM/,
      /Flink (does not take !=|has no (::|ILIKE|MILLISECOND|WITH TIME ZONE)|puts text in|writes ADD)/,
      /Flink takes (this ROW|no hint after|an INTERVAL type)|POSITION takes no operator|TABLE goes before/,
      /single =|unit goes outside|no function DAY\b|only one WATERMARK/,
    ],
  },
  literal: {
    flink: [
      /Illegal (\w+ literal|interval literal)|literal .* out of range|exceeds precision|precision is not supported/,
      /Unsupported casting from DECIMAL.* to INTERVAL|Invalid escape sequence|index starting at 1/,
    ],
    ours: [
      /is not a valid \w+\. Write it as|does not fit this interval|out of range for a literal|\d digits here/,
      /fraction goes in single quotes|must come before %|count from 1/,
    ],
  },
  'unknown table': {
    flink: [
      /(Object|Table) '.*' not found|DatabaseNotExist|does not exists?\b|doesn't exist or is a temporary/,
      /Temporary table with identifier|hints cannot match the name|cannot be enriched/,
    ],
    ours: [
      /There is no (table|database|variable)|is a view|temporary table cannot be altered|is temporary/,
      /No table or alias/,
    ],
  },
  'unknown column': {
    flink: [
      /Column '.*' not found|Unknown (identifier|target column|field)|Ordinal out of range|Window '.*' not found/,
      /is not defined in the table schema|column `.*` which does not exist|Invalid column name|not part of the structured type/,
    ],
    ours: [
      /no (column|field|window) |cannot yet be used|is not a physical column|cannot read a computed column/,
      /is computed, so|Only COUNT takes \*|has no \w+\.\*|needs a top-level column/,
    ],
  },
  'unknown function or type': {
    flink: [
      /No match found for function|Unknown identifier '[A-Z]+'|Type is not supported|Decimal scale must/,
      /Param '.*' not found/,
    ],
    ours: [/There is no function|no type named|has no parameter|^DECIMAL\(p, s\)/],
  },
  'name used twice': {
    flink: [
      /is ambiguous|Duplicate relation name|already exists|more than once|ambiguously defined|must be unique/,
      /from the same metadata key|has already defined the watermark/,
    ],
    ours: [/More than one (column|table)|Two (tables|columns)|Both tables have|\btwice\b|already (has )?a /],
  },
  'argument types': {
    flink: [
      /Cannot apply '|Invalid (input|number of) arguments|Parameters must be of the same type|Unsupported argument/,
      /^CodeGenException: (Unsupported call|Unsupported casting|Unsupported type|Expect an|String expr|TIMESTAMP_LTZ)/,
      /^MatchError|CompositeOperandTypeChecker|must be a literal|Expected a character type|even number of arguments/,
      /does not support type|count of one field|explicitly cast default|unit \w+ can not be applied|All types in a comp/,
    ],
    ours: [
      /cannot take \(|does not take the unit|TIMESTAMPDIFF takes|JSON_VALUE returns only|UNNEST takes/,
      /takes named arguments|must be a (literal|fixed interval)|needs (its size|a constant)|takes no ROW, MAP/,
      /default of LAG/,
    ],
  },
  'no common type': {
    flink: [
      /Cannot apply '[<=>]+'|Comparable type expected|implicit type conversion|Illegal mixing of types/,
      /Type mismatch in column|requires same rowtime type|Union fields with time attributes/,
    ],
    ours: [
      /cannot be compared with|have no common type|in an earlier query of|two time attributes of one type/,
      /on one side of this union/,
    ],
  },
  cast: {
    flink: [/Cast function cannot convert|Unsupported cast from|The cast from|Invalid data type for metadata/],
    ours: [/cannot be cast to/],
  },
  'NULL without a type': {
    flink: [/Illegal use of 'NULL'|must be non-NULL|Type is not supported: ANY/],
    ours: [/NULL needs a type|type for this NULL|bare NULL|CASE must not be NULL/],
  },
  'not a condition': {
    flink: [/must be a condition|Expected a boolean type/],
    ours: [/needs a condition, but/],
  },
  'number of columns': {
    flink: [
      /\$SCALAR_QUERY|Column count mismatch|same degree|IN operator must have compatible|Different number of col/,
      /VIEW definition and input fields/,
    ],
    ours: [/must have one column|same number of columns|but this list names|This gives \d+ value|The view names/],
  },
  'does not fit the table': {
    flink: [
      /Incompatible types for sink column|has no default value|Column '.*' is nullable/,
      /Incompatible types of expression and result type|more than one rowtime attribute/,
    ],
    ours: [
      /does not turn .* into that|so it needs a value|can be NULL in this query|List these columns in the order/,
      /can have one event time/,
    ],
  },
  'table definition': {
    flink: [
      /^SqlValidateException|Could not create a PRIMARY KEY|is referenced by|Invalid metadata key/,
      /watermark can not be defined|time field for watermark|watermark declaration's output|needs a PRIMARY KEY/,
    ],
    ours: [
      /PRIMARY KEY|UNIQUE constraint|cannot be TEMPORARY|is used by a computed column|\bmetadata\b/,
      /which has no watermark|WATERMARK needs a timestamp|The watermark must be/,
    ],
  },
  'option or hint': {
    flink: [
      /'scan\.watermark|Hint: |STATE_TTL hint|Could not parse value|NoMatchingTableFactory|Invalid time zone/,
      /'OPTIONS' hint is allowed only/,
    ],
    ours: [
      /^'[\w.-]+' takes |alignment needs both|has no hint|STATE_TTL takes|dropped 'connector.type'|forbids OPTIONS/,
    ],
  },
  aggregation: {
    flink: [
      /Aggregate expression|GROUPING operator|not being grouped|not in the select clause|DISTINCT\/ALL not allowed/,
      /Unsupported call: SUM|IGNORE NULLS|APPROX_COUNT_DISTINCT|method 'merge'|does not support retraction/,
    ],
    ours: [
      /an aggregate|The aggregate|WITHIN GROUP|GROUPING takes|differ within a group|With SELECT DISTINCT/,
      /cannot be DISTINCT|always skips NULLs|APPROX_COUNT_DISTINCT|two partial results|compile SUM\(DISTINCT/,
    ],
  },
  'no time attribute': {
    flink: [
      /non-time-attribute|Non-time attribute sort|over a time attribute column|timecol is a time attribute/,
      /either rowtime or proctime|must be a rowtime attribute|cannot provide a rowtime|DESCRIPTOR\(timecol\).* requires/,
      /requires time attribute in the left|left table's time attribute/,
    ],
    ours: [
      /needs (ORDER BY )?a time attribute|sorted by time only in ascending|has no \w+_ROWTIME|needs a timestamp, not/,
    ],
  },
  window: {
    flink: [
      /[gG]roup function|set semantics|integral multiple|constant window descriptors|window with alignment/,
      /only support SECOND, MINUTE|size to be positive|abs\(offset\)|Processing time Window/,
    ],
    ours: [
      /very same arguments|makes windows|Only SESSION takes|only one window|whole multiple|cannot align/,
      /^The (size|offset) |needs windows on event time/,
    ],
  },
  'early or late firing': {
    flink: [/early-fire|(EMIT|emit) strategy/],
    ours: [/cannot fire early or late|'table\.exec\.emit\./],
  },
  OVER: {
    flink: [
      /OVER (clause|RANGE|windows)|ROW\/RANGE not allowed|Windowed aggregate|LEAD Function|can only be ordered/,
      /^CannotPlanException.*convention=STREAM_PHYSICAL/,
    ],
    ours: [/needs an OVER|OVER (cannot|must|needs an|in one SELECT|sorts by itself)|a frame must|RANGE frame|^LEAD /],
  },
  'Top-N or LIMIT': {
    flink: [/FETCH is missed|limitEnd is max|RANK\(\) on streaming|Rank end/],
    ours: [/OFFSET needs|no Top-N by|needs a last rank|Ranks start/],
  },
  pattern: {
    flink: [
      /CLASSIFIER|MalformedPattern|PREV\/NEXT|physical offsets|Multiple pattern variables|All rows per match/,
      /patterns|Greedy quantifiers|empty matches|Reluctant optional|from should be a positive|defined: \{\}/,
    ],
    ours: [
      /CLASSIFIER|greedy|no (PREV|NEXT) here|one pattern variable|ONE ROW PER MATCH|a quantifier applies/,
      /in patterns|match no rows|no reluctant|least count|needs MEASURES/,
    ],
  },
  'temporal or lookup join': {
    flink: [/[tT]emporal (table|join)|Temporal Table Join|Unknown join type|time travel/],
    ours: [/FOR SYSTEM_TIME AS OF|(lookup|temporal) join|look rows up|versioned table/],
  },
  'not in batch mode': {
    flink: [/in batch mode|SessionGroupWindow.* is not supported|Processing time Window|unexpected correlate variable/],
    ours: [/^Batch mode |^Flink has no .* in batch mode/],
  },
  'mini-batch setting': {
    flink: [/MiniBatch Latency|mini-batch\.size/],
    ours: [/^Mini-batch needs/],
  },
  'takes only inserts': {
    flink: [/doesn't support consuming/],
    ours: [/takes only inserts/],
  },
  recursion: {
    flink: [/^CannotPlanException.*convention=LOGICAL/],
    ours: [/no recursive queries/],
  },
  'division by zero': {
    flink: [/by zero|Division undefined/],
    ours: [/^Division by zero/],
  },
  'unreadable value': {
    flink: [
      /^(DateTime|DateTimeParse|NumberFormat|PathNotFound)Exception|base64|cannot be cast to class java/,
      /Cannot parse '|Empty result of JSON_VALUE|^JsonParseException|VARIANT_DUPLICATE_KEY/,
    ],
    ours: [/is not a valid|NaN cannot be|is not Base64|^The JSON (value|path)/],
  },
  'argument value': {
    flink: [
      /Invalid function \w+ call|pattern letter|nthAppearance|Unsupported (algorithm|field)|Duplicate keys/,
      /The precision value|^UnsupportedEncoding/,
    ],
    ours: [
      /keys but \d+ values|unknown letter|INSTR looks for|length for SHA2|cannot write a zone|has the key/,
      /takes precision|character set must be/,
    ],
  },
  'more than one value': {
    flink: [/more than one element/],
    ours: [/array of one element|more than one row/],
  },
  'NULL in a NOT NULL column': {
    flink: [/^EnforcerException/],
    ours: [/is NOT NULL, but a row has NULL/],
  },
  'NULL event time': {
    flink: [/(RowTime field|rowtimeIndex) should not be null/, /^NullPointerException.*TimestampData\.getMillisecond/],
    ours: [/NULL event time|The event time .* is NULL/],
  },
  'nowhere to skip to': {
    flink: [/Could not skip to/],
    ours: [/to skip to|^Skipping to/],
  },
  'expired state': {
    flink: [/^NullPointerException.*RowData\.isNullAt/],
    ours: [/state TTL has removed/],
  },
};

/** What one engine's message may mean. */
export function errorKinds(engine: Engine, message: string): string[] {
  return Object.keys(KINDS).filter((kind) => KINDS[kind][engine].some((wording) => wording.test(message)));
}
