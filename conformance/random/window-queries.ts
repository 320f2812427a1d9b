import { INPUT } from './draft';
import { groupAggregates, GROUPING_SETS, type QueryContext, type QueryKind } from './query-kind';

type Shape = 'TUMBLE' | 'HOP' | 'CUMULATE' | 'SESSION';
const SHAPES = ['TUMBLE', 'HOP', 'CUMULATE', 'SESSION'] as const;
const ALIGNED = ['TUMBLE', 'TUMBLE', 'HOP', 'CUMULATE'] as const;
const WINDOW = 'window_start, window_end';
const SIZE_NAMES = { TUMBLE: ['SIZE'], HOP: ['SLIDE', 'SIZE'], CUMULATE: ['STEP', 'SIZE'], SESSION: ['GAP'] };

/** A window function with its sizes chosen, to be applied to any table. */
function windowOf({ dice, scale }: QueryContext, shape: Shape, keyed: boolean): (table: string) => string {
  const step = dice.between(1, 3);
  const sizes = shape === 'HOP' || shape === 'CUMULATE' ? [step, step * dice.between(2, 3)] : [dice.between(1, 4)];
  if (shape !== 'SESSION' && dice.chance(0.2)) sizes.push(dice.pick([0.5, -0.5]));
  const partition = shape === 'SESSION' && keyed ? ' PARTITION BY k' : '';
  const named = partition === '' && dice.chance(0.15);
  return (table) => {
    const values = [`TABLE ${table}${partition}`, 'DESCRIPTOR(ts)', ...sizes.map((size) => scale.interval(size))];
    const names = ['DATA', 'TIMECOL', ...SIZE_NAMES[shape], '`OFFSET`'];
    return `TABLE(${shape}(${values.map((value, at) => (named ? `${names[at]} => ${value}` : value)).join(', ')}))`;
  };
}

function windowAggregate(shape: Shape): QueryKind {
  return {
    name: `${shape} aggregate`,
    needsTime: true,
    takesUpdates: true,
    make(context) {
      const { dice } = context;
      const keyed = dice.chance(0.75);
      const keys = keyed ? `, ${shape !== 'SESSION' && dice.chance(0.12) ? dice.pick(GROUPING_SETS) : 'k'}` : '';
      const sql =
        `SELECT ${keyed ? 'k' : "'all' AS k"}, ${groupAggregates(context)}, window_time AS ts, window_start AS opened ` +
        `FROM ${windowOf(context, shape, keyed)(INPUT)}${dice.maybe(0.15, ' WHERE v <> 3')} ` +
        `GROUP BY ${WINDOW}, window_time${keys}${dice.maybe(0.1, ' HAVING COUNT(*) > 1')}`;
      const settings = dice.chance(0.2) ? { 'table.optimizer.agg-phase-strategy': 'ONE_PHASE' } : undefined;
      return { sql, timed: true, settings };
    },
  };
}

function legacyWindow(context: QueryContext, shapes: readonly Shape[], timed: boolean): string {
  const { dice, scale } = context;
  const shape = dice.pick(shapes);
  const sizes = shape === 'HOP' ? [dice.between(1, 3), dice.between(2, 5)] : [dice.between(1, 4)];
  const call = `(ts, ${sizes.map((size) => scale.interval(size)).join(', ')})`;
  const keyed = dice.chance(0.75);
  return (
    `SELECT ${keyed ? 'k' : "'all' AS k"}, ${groupAggregates(context)}, ${shape}_${timed ? 'ROWTIME' : 'END'}${call} AS ts, ` +
    `${shape}_START${call} AS opened FROM ${INPUT} GROUP BY ${shape}${call}${keyed ? ', k' : ''}`
  );
}

function firingSettings({ dice, scale }: QueryContext): Record<string, string> {
  const fires = dice.pick([['early'], ['late'], ['early', 'late']]);
  const settings: Record<string, string> = {};
  for (const fire of fires) {
    settings[`table.exec.emit.${fire}-fire.enabled`] = 'true';
    settings[`table.exec.emit.${fire}-fire.delay`] = dice.pick(['0 ms', '0 ms', '250 ms', '1 s']);
    if (fire === 'late')
      settings['table.exec.emit.allow-lateness'] = `${Math.max(1000, dice.between(1, 4) * scale.unit)} ms`;
  }
  return settings;
}

function windowRank(context: QueryContext, input: string, orderBy: string, limit: string): string {
  const partition = WINDOW + context.dice.maybe(0.5, ', k');
  return (
    `SELECT k, v, window_time AS ts, window_start AS opened${context.dice.maybe(0.5, ', place')} FROM (` +
    `SELECT *, ROW_NUMBER() OVER (PARTITION BY ${partition} ORDER BY ${orderBy}) AS place FROM ${input}) WHERE place ${limit}`
  );
}

export const WINDOW_QUERIES: QueryKind[] = [
  ...SHAPES.map(windowAggregate),
  {
    name: 'bare window',
    needsTime: true,
    make(context) {
      const from = windowOf(context, context.dice.pick(SHAPES), context.dice.chance(0.5))(INPUT);
      return { sql: `SELECT k, v, window_time AS ts, window_start AS opened FROM ${from}`, timed: true };
    },
  },
  {
    name: 'legacy window',
    needsTime: true,
    takesUpdates: true,
    make: (context) => ({ sql: legacyWindow(context, ['TUMBLE', 'HOP', 'SESSION'], true), timed: true }),
  },
  {
    name: 'early and late fire',
    needsTime: true,
    make(context) {
      const settings = firingSettings(context);
      const beats = Object.entries(settings).some(([key, value]) => key.endsWith('.delay') && value !== '0 ms');
      // Flink refuses these settings on a SESSION.
      const shapes: Shape[] = context.dice.chance(0.1) ? ['SESSION'] : ['TUMBLE', 'HOP'];
      return { sql: legacyWindow(context, shapes, false), timed: false, settings, beats };
    },
  },
  {
    name: 'window Top-N',
    needsTime: true,
    make(context) {
      const { dice } = context;
      const rows = windowOf(context, dice.pick(ALIGNED), false)(INPUT);
      const totals = `(SELECT k, SUM(v) AS v, ${WINDOW}, window_time FROM ${rows} GROUP BY k, ${WINDOW}, window_time)`;
      const orderBy = dice.pick(['v', 'v DESC', 'v DESC, k', 'v NULLS LAST']);
      return {
        sql: windowRank(context, dice.pick([rows, totals]), orderBy, dice.pick(['= 1', '<= 2', '= 2'])),
        timed: true,
      };
    },
  },
  {
    name: 'window deduplication',
    needsTime: true,
    make(context) {
      const rows = windowOf(context, context.dice.pick(ALIGNED), false)(INPUT);
      return { sql: windowRank(context, rows, context.dice.pick(['ts', 'ts DESC']), '= 1'), timed: true };
    },
  },
  {
    name: 'window join',
    needsTime: true,
    make(context) {
      const { dice } = context;
      const window = windowOf(context, dice.pick(ALIGNED), false);
      const [left, right] = [INPUT, 'b'].map((table) => `(SELECT * FROM ${window(table)})`);
      const on = `l.window_start = r.window_start AND l.window_end = r.window_end${dice.maybe(0.8, ' AND l.k = r.k')}`;
      const type = dice.pick(['INNER', 'LEFT', 'RIGHT', 'FULL', 'EXISTS', 'NOT EXISTS']);
      const sql = type.endsWith('EXISTS')
        ? `SELECT k, v, window_time AS ts FROM ${left} l WHERE ${type} (SELECT * FROM ${right} r WHERE ${on})`
        : `SELECT l.k, l.v, l.window_time AS ts, r.v AS other, r.window_end AS closed FROM ${left} l ${type} JOIN ${right} r ` +
          `ON ${on}${dice.maybe(0.3, ' AND l.v < r.v')}`;
      return { sql, timed: type !== 'RIGHT' && type !== 'FULL' };
    },
  },
];
