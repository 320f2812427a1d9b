/**
 * Reads from a plan what its sources' rows must be like. Every column of every operator is traced back to the sources'
 * cells, through views and through the tables that jobs write, so each need is an expression over a draft.
 *
 * It takes shortcuts: an aggregate stands for its argument, and an array's first element for all of them.
 */
import { literal, typedCall } from '../../expressions/build';
import type { AggregateCall, Expr } from '../../expressions/expr';
import { fieldAt } from '../../expressions/functions/rows';
import { columnsOf, conjunctsOf, sameExpr, someExpr } from '../../expressions/walk';
import type { JoinType, PlanNode, TimeColumn, WindowShape } from '../../plan/nodes';
import { writtenColumns, type Program, type Sink } from '../../plan/program';
import type { Table } from '../../plan/table';
import { canCast } from '../../values/cast';
import { BOOLEAN, INT, isDateTime, isNumeric } from '../../values/types';
import { unlessFault } from './draft';
import { leastGapIn } from './gaps';
import { toNumber } from './numbers';
import type { Pattern } from './patterns';
import { nameOfPlace, placesIn } from './places';
import { isOwnId } from './plausible';
import { branchesIn } from './satisfy';
import { columnsOver, inlined, newSource, primaryKeyOf, reads, withComputed, type Source } from './source';

/**
 * How many values a key takes, in rising order of precedence:
 * - `distinct`: a new one in each row; `repeating`: a new one in most rows.
 * - `joined` and `latest`: a few, unless the column is the row's own id, which is then distinct or repeating.
 * - `few`; and `two`, so that each group of a Top-N has several rivals.
 */
export const SPREADS = ['distinct', 'repeating', 'joined', 'latest', 'few', 'two'] as const;
export type Spread = (typeof SPREADS)[number];

export interface Needs {
  sources: Source[];
  /** Fields, entries and parsed text that the query reads, which must be there. */
  places: Expr[];
  keys: { place: Expr; spread: Spread }[];
  /** Conditions, in falling order of precedence. */
  joins: Expr[];
  filters: Expr[];
  /** On aggregates, as in HAVING. One key meets them. */
  thresholds: Expr[];
  /** Of CASE and FILTER. Some rows meet them. */
  branches: Expr[];
  patterns: Pattern[];
  /** How many rows of one key a COUNT must see. */
  crowd: number;
  /** How many keys a Top-N needs to leave one out. */
  rivals: number;
  windows: { shape: WindowShape; lateness: number }[];
  /** The lengths of interval joins and OVER ranges. */
  ranges: number[];
  /** How far apart a condition wants two rows to be, at least. */
  gap: number;
  /** Some operator takes any row behind the watermark for late, as a window does not. */
  isStrict: boolean;
  /** Some operator goes by the wall clock. */
  onClock: boolean;
  /** The watermark delays of the tables between jobs, added up. */
  relayDelay: number;
}

/** An operator's columns over a draft's cells; undefined where they cannot be traced. A union has several. */
type Lineage = (Expr | undefined)[];
type JoinNode = Extract<PlanNode, { joinType: JoinType }>;

const MOST_LINEAGES = 8;
const MOST_CROWD = 1200;

function addNew(list: Expr[], exprs: Expr[]): void {
  for (const expr of exprs) if (!list.some((known) => sameExpr(known, expr))) list.push(expr);
}

/** Each of its rows is one row of a table. */
function isPlain(node: PlanNode): boolean {
  return node.kind === 'scan' || (['calc', 'normalize', 'mini-batch'].includes(node.kind) && isPlain(node.inputs[0]));
}

export function sinksWriting({ jobs }: Program, topic: number): Sink[] {
  return jobs.flatMap(({ sinks }) => sinks.filter(({ table }) => table?.topic === topic));
}

class NeedsReader {
  readonly needs: Needs = {
    sources: [],
    places: [],
    keys: [],
    joins: [],
    filters: [],
    thresholds: [],
    branches: [],
    patterns: [],
    crowd: 0,
    rivals: 0,
    windows: [],
    ranges: [],
    gap: 0,
    isStrict: false,
    onClock: false,
    relayDelay: 0,
  };
  private readonly traced = new Map<PlanNode, Lineage[]>();
  private readonly aggregated = new Set<Expr>();
  private readonly counts = new Set<Expr>();
  private readonly lagged = new Set<Expr>();
  /** The sources whose columns an outer join may fill with NULL. */
  private readonly padded = new Set<Source>();

  constructor(private readonly program: Program) {}

  trace(node: PlanNode): Lineage[] {
    const known = this.traced.get(node);
    if (known) return known;
    // Jobs that feed one another in a cycle end here.
    this.traced.set(node, []);
    const lineages = this.lineagesOf(node).slice(0, MOST_LINEAGES);
    this.traced.set(node, lineages);
    return lineages;
  }

  private lineagesOf(node: PlanNode): Lineage[] {
    if (node.kind === 'scan') return this.scan(node.table);
    if (node.kind === 'values') return node.rows;
    const [left, right] = node.inputs.map((input) => this.trace(input));
    if ('joinType' in node) return left.flatMap((one) => right.map((other) => this.join(node, one, other)));
    if (node.kind === 'union') return node.inputs.flatMap((input) => this.trace(input));
    return left.map((input) => {
      const columns = this.operate(node, input);
      return node.columns.map((_, index) => columns[index]);
    });
  }

  private scan(table: Table): Lineage[] {
    const { needs, program } = this;
    const writers = sinksWriting(program, table.topic);
    if (writers.length > 0) {
      needs.relayDelay += table.watermark?.delay ?? 0;
      return writers.flatMap((sink) => {
        const names = writtenColumns(sink.table ?? table).map(({ name }) => name);
        return this.trace(sink.input).map((written) =>
          this.noted(unlessFault(() => withComputed(table, ({ name }) => written[names.indexOf(name)])) ?? []),
        );
      });
    }
    const topic = program.topics[table.topic];
    const width = needs.sources.reduce((sum, { fields }) => sum + fields.length, 0);
    const source = needs.sources.find((one) => one.topic === topic) ?? newSource(topic, table, width);
    if (!needs.sources.includes(source)) needs.sources.push(source);
    if (table.watermark && !source.table.watermark) source.table = table;
    this.key(primaryKeyOf(source), table.changelog === 'append' ? 'distinct' : 'repeating');
    return [this.noted(columnsOver(source, table))];
  }

  /** Notes what an operator with one input needs, and gives its columns. */
  private operate(node: PlanNode, input: Lineage): Lineage {
    const { needs } = this;
    const at = (indexes: number[]): Lineage => indexes.map((index) => input[index]);
    if ('timeColumn' in node) this.goesBy(node.timeColumn, input);
    if ('filter' in node && node.filter) this.filter(node.filter, input);
    switch (node.kind) {
      case 'calc':
        return this.over(node.projection, input);
      case 'expand':
        return this.over(node.projections[0], input);
      case 'unnest':
        return [...input, ...this.elementOf(this.over([node.collection], input)[0])];
      case 'window-table':
        this.window(node.shape, input);
        return input;
      case 'window-aggregate':
      case 'group-window':
      case 'group-aggregate':
        if (node.kind === 'group-window') this.window(node.shape, input, node.allowedLateness);
        if (node.kind === 'window-aggregate' && 'timeColumn' in node.window) {
          this.goesBy(node.window.timeColumn, input);
          this.window(node.window.shape, input);
        }
        this.key(at(node.keys), 'few');
        return [...at(node.keys), ...node.aggregates.map((call) => this.aggregate(call, input))];
      case 'over':
        if ('time' in node.orderBy) this.goesBy(node.orderBy, input);
        if (node.frame.unit === 'range' && node.frame.preceding < Infinity) needs.ranges.push(node.frame.preceding);
        needs.isStrict = true;
        this.key(at(node.partitionBy), 'few');
        return [...input, ...node.aggregates.map((call) => this.aggregate(call, input))];
      case 'batch-over':
        this.key(at(node.partitionBy), 'few');
        return input;
      case 'rank':
      case 'window-rank':
        this.key(at(node.partitionBy), 'two');
        needs.rivals = Math.max(needs.rivals, (node.lastRank + 1) * (node.partitionBy.length > 0 ? 2 : 1));
        return input;
      case 'deduplicate':
      case 'window-deduplicate':
        needs.isStrict ||= node.kind === 'deduplicate';
        this.key(at(node.keys), node.keep === 'first' && node.kind === 'deduplicate' ? 'repeating' : 'latest');
        return input;
      case 'sort':
        needs.isStrict = true;
        return input;
      case 'match':
        return [...at(node.partitionBy), ...this.match(node, input)];
      default:
        return input;
    }
  }

  private match({ spec, partitionBy }: PlanNode & { kind: 'match' }, input: Lineage): Lineage {
    const read = spec.slots.map((slot) => {
      const expr = slot.kind === 'row' ? slot.expr : slot.kind === 'aggregate' ? slot.call.args.at(0) : undefined;
      return expr && this.over([expr], input)[0];
    });
    for (const { condition } of spec.variables)
      this.needs.gap = Math.max(this.needs.gap, condition ? leastGapIn(condition) : 0);
    this.needs.isStrict = true;
    this.needs.patterns.push({ spec, read, isKeyed: partitionBy.length > 0 });
    this.key(
      partitionBy.map((index) => input[index]),
      'few',
    );
    const rowSlots = read.map((expr, slot) => (spec.slots[slot].kind === 'row' ? expr : undefined));
    return this.over(spec.measures, rowSlots);
  }

  private join(node: JoinNode, left: Lineage, right: Lineage): Lineage {
    const { needs } = this;
    const both = [...node.inputs[0].columns.map((_, index) => left[index]), ...right];
    const leftKeys = node.leftKeys.map((index) => left[index]);
    const rightKeys = node.rightKeys.map((index) => right[index]);
    const leftSources = this.sourcesOf(left);
    const partners = this.sourcesOf(right).filter((source) => !leftSources.includes(source));
    leftKeys.forEach((key, at) => {
      const other = rightKeys[at];
      if (key && other) addNew(needs.joins, [typedCall('=', [key, other], BOOLEAN, node.span)]);
    });
    if (node.condition) this.filter(node.condition, both);
    this.key([...leftKeys, ...rightKeys], partners.length > 0 && node.kind !== 'temporal-join' ? 'joined' : 'few');
    if ('leftTime' in node) this.goesBy(node.leftTime, left);
    if (node.kind === 'interval-join') {
      this.goesBy(node.rightTime, right);
      needs.ranges.push(node.upper - node.lower);
    }
    needs.isStrict ||= 'leftTime' in node;

    for (const partner of partners) {
      const keys = rightKeys.flatMap((key) => (key && reads(key, partner) ? [key] : []));
      const primaryKey = primaryKeyOf(partner).flatMap((key) => [...columnsOf(key)]);
      const isByPrimaryKey =
        primaryKey.length > 0 && primaryKey.every((cell) => keys.some((key) => columnsOf(key).has(cell)));
      addNew(partner.joinKeys, keys);
      if (node.kind === 'temporal-join') partner.role = 'versions';
      else if (node.kind === 'lookup-join') partner.role = partner.role === 'stream' ? 'lookup' : partner.role;
      else if (
        node.kind === 'join' &&
        (isByPrimaryKey || (isPlain(node.inputs[1]) && partner.table.read.bounded && !partner.table.watermark))
      )
        partner.role = partner.table.changelog === 'append' ? 'lookup' : 'versions';
      else partner.lacksKey ||= node.joinType !== 'inner' && node.joinType !== 'semi';
      if (node.kind === 'interval-join') partner.lag = (leftSources[0]?.lag ?? 0) - (node.lower + node.upper) / 2;
      if (node.joinType === 'left' || node.joinType === 'full') this.padded.add(partner);
      partner.lacksKey ||= node.joinType === 'anti';
    }
    if (node.kind === 'join' && partners.length > 0) this.chooseUniqueSide(node, [leftKeys, rightKeys]);
    return both.slice(0, node.columns.length);
  }

  /** The side whose key is its own id, as in `users.id = orders.user_id`, or else the right one. */
  private chooseUniqueSide({ inputs }: JoinNode, keys: Lineage[]): void {
    const isById = (side: Lineage): boolean =>
      this.sourcesOf(side).some((source) =>
        side.some((key) => key && isOwnId(nameOfPlace(key, source), source.table.name)),
      );
    const side = isById(keys[0]) && !isById(keys[1]) ? 0 : 1;
    const [source] = this.sourcesOf(keys[side]);
    if (source && isPlain(inputs[side])) source.uniqueBy = keys[side].flatMap((key) => key ?? []);
  }

  private filter(condition: Expr, input: Lineage): void {
    const { needs } = this;
    const kept: Expr[] = [];
    for (const part of this.over(conjunctsOf(condition), input)) {
      if (!part) continue;
      const isNullTest = part.kind === 'call' && part.name === 'IS NULL';
      const missing = isNullTest ? this.sourcesOf([part]).find((source) => this.padded.has(source)) : undefined;
      needs.gap = Math.max(needs.gap, leastGapIn(part));
      if (missing) missing.lacksKey = true;
      // Filters take turns, so the row before gets its own.
      else if (someExpr(part, (inner) => this.lagged.has(inner)) && placesIn(part).length === 1)
        addNew(needs.filters, [part]);
      else if (someExpr(part, (inner) => this.counts.has(inner))) this.countsUpTo(part);
      else if (someExpr(part, (inner) => this.aggregated.has(inner))) addNew(needs.thresholds, [part]);
      else kept.push(part);
    }
    if (kept.length > 0)
      addNew(needs.filters, [kept.length > 1 ? typedCall('AND', kept, BOOLEAN, condition.span) : kept[0]]);
  }

  /** A count that is compared with a number needs a key with that many rows. */
  private countsUpTo(condition: Expr): void {
    if (condition.kind !== 'call') return;
    const { name, args } = condition;
    const at = args.findIndex((arg) => arg.kind === 'literal' && isNumeric(arg.type) && !this.counts.has(arg));
    const bound = args[at];
    if (bound?.kind !== 'literal') return args.forEach((arg) => this.countsUpTo(arg));
    const rows = Math.ceil(toNumber(bound.value, bound.type)) + (name === '=' ? 0 : 1);
    if ((name === '=' || name.startsWith(at === 1 ? '>' : '<')) && rows <= MOST_CROWD)
      this.needs.crowd = Math.max(this.needs.crowd, rows);
  }

  private aggregate({ name, args, distinct, filter, type, span }: AggregateCall, input: Lineage): Expr | undefined {
    const [argument] = this.over(args, input);
    const [condition] = this.over(filter ? [filter] : [], input);
    if (condition) addNew(this.needs.branches, [condition]);
    if (distinct) this.key([argument], 'repeating');
    if (name === 'COUNT' || (name === 'SUM' && argument && branchesIn(argument).length > 0)) {
      const count = literal(1, type, span);
      this.counts.add(count);
      return count;
    }
    if (!argument || !canCast(argument.type, type)) return undefined;
    const value = typedCall('CAST', [argument], type, span);
    // One row has no spread.
    const standIn = /^(STDDEV|VAR)/.test(name) ? typedCall('-', [value, value], type, span) : value;
    this.aggregated.add(standIn);
    if (name === 'LAG') this.lagged.add(standIn);
    return standIn;
  }

  private elementOf(array: Expr | undefined): Lineage {
    if (array?.type.kind !== 'ARRAY') return [];
    const first = typedCall('[]', [array, literal(1, INT, array.span)], array.type.element, array.span);
    return first.type.kind === 'ROW' ? first.type.fields.map((_, field) => fieldAt(first, field)) : [first];
  }

  private window(shape: WindowShape, input: Lineage, lateness = 0): void {
    this.needs.windows.push({ shape, lateness });
    if (shape.kind === 'session') for (const index of shape.partitionBy) this.key([input[index]], 'few');
  }

  private goesBy({ index, time }: TimeColumn, input: Lineage): void {
    const sources = this.sourcesOf([input[index]]);
    this.needs.onClock ||= time === 'proctime' || (input[index] !== undefined && sources.length === 0);
    for (const source of sources) source.isTimed = true;
  }

  private key(columns: Lineage, spread: Spread): void {
    const { keys } = this.needs;
    const plain = columns.flatMap((expr) =>
      expr && !someExpr(expr, (part) => this.aggregated.has(part)) ? [expr] : [],
    );
    for (const place of plain.flatMap(placesIn).filter(({ type }) => !isDateTime(type))) {
      const known = keys.find((key) => sameExpr(key.place, place));
      if (!known) keys.push({ place, spread });
      else if (SPREADS.indexOf(spread) > SPREADS.indexOf(known.spread)) known.spread = spread;
    }
  }

  /** Where one side of a join has few keys, so must the other. */
  shareSpreads(): void {
    for (const join of this.needs.joins) {
      const places = placesIn(join);
      const keys = this.needs.keys.filter(({ place }) => places.some((one) => sameExpr(one, place)));
      for (const { spread } of keys) this.key(places, spread);
    }
  }

  private sourcesOf(columns: Lineage): Source[] {
    return this.needs.sources.filter((source) => columns.some((expr) => expr && reads(expr, source)));
  }

  /** Views on views can make an expression too large to write out, and it is then not traced. */
  private over(exprs: Expr[], input: Lineage): Lineage {
    return exprs.map((expr) =>
      expr.kind === 'column' ? input[expr.index] : this.noted([unlessFault(() => inlined(expr, input))])[0],
    );
  }

  private noted(columns: Lineage): Lineage {
    const calls = columns.flatMap((expr) => (expr?.kind === 'call' ? [expr] : []));
    addNew(
      this.needs.places,
      calls.flatMap(placesIn).filter(({ kind }) => kind === 'call'),
    );
    addNew(this.needs.branches, calls.flatMap(branchesIn));
    return columns;
  }
}

export function needsOf(sinks: Sink[], program: Program): Needs {
  const reader = new NeedsReader(program);
  for (const sink of sinks) reader.trace(sink.input);
  reader.shareSpreads();
  return reader.needs;
}
