/** Gives each call of a function whose code is not in the script a typed stand-in. */
import { isFlinkFunction, meantFunction } from '../../expressions/unknown-call';
import type { Job } from '../../plan/program';
import type { StandInUse } from '../../scenario/assumption';
import { entryFor, type Scenario } from '../../scenario/scenario';
import type { Call, TableFunction } from '../../sql/ast';
import { Cursor } from '../../sql/parser/cursor';
import { parseType } from '../../sql/parser/types';
import { ownName, referencesIn } from '../../sql/references';
import type { Registration, Statement } from '../../sql/statements';
import type { UserFunction } from '../../sql/user-function';
import { FaultError, type Span } from '../../values/fault';
import { bareTypeName } from '../../values/type-names';
import { arrayType, nullable, rowType, type SqlType, STRING } from '../../values/types';
import type { AssumptionList } from '../assumption-list';
import { slipFor } from '../slips';
import type { FunctionUse } from '../uses/query-uses';
import type { ScriptUses } from '../uses/script-uses';
import type { Unknown } from '../uses/unknown';
import type { RunBody } from './bodies';
import { describeResult, likeliest, type Likeness } from './results';

const WINDOW_FUNCTIONS = ['TUMBLE', 'HOP', 'CUMULATE', 'SESSION'];

function readType(text: string, path: string): SqlType {
  try {
    const cursor = new Cursor(text);
    const { type } = parseType(cursor);
    if (cursor.token.kind !== 'end') throw cursor.unexpected('nothing more');
    return nullable(type);
  } catch (error) {
    if (!(error instanceof FaultError)) throw error;
    throw new FaultError({
      kind: 'invalid',
      message: `${text} is no type. ${error.message}`,
      place: { in: 'scenario', path },
    });
  }
}

function guessedType({ kind, result, rows }: FunctionUse): SqlType {
  if (kind !== 'table') return result.type();
  const fields = [...rows.columns].map(([name, column]) => ({ name, type: column.type() }));
  return rowType(fields.length > 0 ? fields : [{ name: 'f0', type: STRING }]);
}

function feedsOf({ roles }: Unknown): StandInUse['feeds'] {
  const feeds: StandInUse['feeds'] = [];
  if (roles.has('event time')) feeds.push('event time');
  if (roles.has('group') || roles.has('join')) feeds.push('a key');
  if (roles.has('filter')) feeds.push('a filter');
  return feeds;
}

function wantedText({ wanted, roles }: Unknown): string | undefined {
  if (!roles.has('filter')) return undefined;
  return wanted?.kind === 'number'
    ? wanted.text
    : wanted?.kind === 'string' || wanted?.kind === 'boolean'
      ? String(wanted.value)
      : undefined;
}

export class StandIns {
  /** By name in lower case, as all here. */
  private readonly declared = new Map<string, Registration>();
  private readonly made = new Map<string, { user: UserFunction; likeness: Likeness; span: Span }>();
  private readonly isOwn = new Map<string, boolean>();

  constructor(
    private readonly scenario: Scenario,
    statements: Statement[],
    private readonly uses: () => ScriptUses,
    private readonly assumptions: AssumptionList,
    private readonly runBody?: RunBody,
  ) {
    for (const statement of statements) {
      if (statement.kind === 'registration' && statement.what === 'function' && statement.verb === 'create')
        this.declared.set(ownName(statement.name).toLowerCase(), statement);
    }
  }

  /** Undefined for a call of one of Flink's functions, and for a slip for one. */
  nameOf(call: Call | TableFunction): string | undefined {
    const name = call.name.slice(call.name.lastIndexOf('.') + 1).toLowerCase();
    if (call.kind === 'function') {
      const isWindow = WINDOW_FUNCTIONS.includes(call.name) || call.args.some(({ kind }) => kind !== 'expression');
      return isWindow ? undefined : name;
    }
    if (!this.isOwn.has(call.name)) this.isOwn.set(call.name, this.isUsers(call.name, name));
    return this.isOwn.get(call.name) ? name : undefined;
  }

  private isUsers(written: string, name: string): boolean {
    if (/\s/.test(written)) return false;
    if (isFlinkFunction(written)) return this.declared.get(name)?.system === true;
    if (this.declared.has(name)) return true;
    // A program may register it, and Hive's module brings hundreds of functions.
    const script = this.scenario.script.toLowerCase();
    if (script.includes(`"${name}"`) || script.includes(`('${name}'`) || /load module|hivemodule/.test(script))
      return true;
    return meantFunction(written, slipFor) === undefined && slipFor(name, this.declared.keys()) === undefined;
  }

  attach(statement: Statement): void {
    for (const call of referencesIn(statement).calls) {
      const name = this.nameOf(call);
      const use = name === undefined ? undefined : this.uses().functions.get(name);
      if (name === undefined || !use) continue;
      const made = this.made.get(name) ?? this.make(name, use, call.nameSpan);
      this.made.set(name, made);
      call.user = made.user;
    }
  }

  private make(key: string, use: FunctionUse, span: Span): { user: UserFunction; likeness: Likeness; span: Span } {
    const own = entryFor(this.scenario.standIns, key);
    const written = this.scenario.script.slice(span.start, span.end).replaceAll('`', '');
    const name = written.toLowerCase() === key ? written : key;
    const kind = own?.kind ?? use.kind;
    const type = own?.returns === undefined ? guessedType(use) : readType(own.returns, `standIns.${key}.returns`);
    const returns = kind === 'table' ? arrayType(type) : type;
    const { roles } = use.result;
    const passesText = roles.has('event time') || roles.has('join') || roles.has('filter') || use.result.isParsed;
    const likeness = { name, kind, returns, passesText, wanted: wantedText(use.result) };
    const prepare = own?.body && this.runBody ? this.runBody(likeness, own.body) : likeliest(likeness);
    return { user: { name, kind, returns, prepare }, likeness, span };
  }

  /** Lists them, once the jobs are known whose columns they fill. */
  list(jobs: Job[]): void {
    for (const [key, { name, span }] of this.declared) {
      if (this.made.has(key)) continue;
      const message = `The function ${ownName(name)} is not needed: ${isFlinkFunction(key.toUpperCase()) ? "Flink's own of that name comes first" : 'nothing here calls it'}.`;
      const edits = [this.assumptions.remove(span)];
      this.assumptions.add({
        kind: 'function',
        subject: ownName(name),
        message,
        span: name.span,
        affectsTiming: false,
        edits,
      });
    }
    for (const [key, { likeness, span }] of this.made) {
      const { name, kind, returns } = likeness;
      const { functions, outputs } = this.uses();
      const result = functions.get(key)?.result;
      if (!result) continue;
      const columns = jobs.flatMap(({ sinks }, job) =>
        sinks.flatMap((sink, output) =>
          (outputs.get(sink.span) ?? [])
            .filter(({ flow }) => flow.from.includes(result))
            .map(({ name: column }) => ({ job, output, column })),
        ),
      );
      const body = entryFor(this.scenario.standIns, key)?.body || undefined;
      const type = bareTypeName(returns.kind === 'ARRAY' && kind === 'table' ? returns.element : returns);
      const feeds = feedsOf(result);
      const flag =
        feeds.length > 0
          ? ` It feeds ${feeds.join(' and ')}${body ? '' : ', so the real job may give other rows'}.`
          : '';
      this.assumptions.add({
        kind: 'function',
        subject: name,
        message: `The code of ${name} is not here. A stand-in ${kind} function of type ${type} ${body ? 'runs your JavaScript' : describeResult(likeness)}.${flag}`,
        span,
        affectsTiming: feeds.length > 0,
        value: type,
        standIn: { kind, returns: type, body, feeds, columns },
      });
    }
  }
}
