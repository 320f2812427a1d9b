import { scriptFault } from '../../values/fault';
import type { Alteration, AlterTable, CreateTable, Distribution, LikeClause, OptionList } from '../statements';
import { type Cursor, spanOf } from './cursor';
import {
  isName,
  parseColumnList,
  parseIdentifier,
  parseOption,
  parseQualifiedName,
  parseString,
  parseWholeNumber,
} from './names';
import { parseQuery } from './queries';
import { acceptComment, parseSchema } from './schema';

function parseOptionList(cursor: Cursor): OptionList {
  const { start } = cursor.token;
  return { options: cursor.bracketedList(parseOption, true), span: cursor.spanFrom(start) };
}

/** Reads from the word DISTRIBUTED or DISTRIBUTION. */
function parseDistribution(cursor: Cursor): Distribution {
  const { start } = cursor.take();
  const hasKey = cursor.accept('BY');
  if (hasKey && cursor.at('RANGE')) throw cursor.unsupported('distribution by RANGE');
  if (hasKey) cursor.accept('HASH');
  const columns = hasKey ? parseColumnList(cursor) : [];
  if (hasKey && !cursor.at('INTO')) return { columns, span: cursor.spanFrom(start) };
  if (!cursor.accept('INTO')) throw cursor.unexpected('BY or INTO');
  const buckets = { span: spanOf(cursor.token), count: parseWholeNumber(cursor) };
  if (buckets.count === 0) throw scriptFault('invalid', 'A table needs at least one bucket.', buckets.span);
  cursor.expect('BUCKETS');
  return { columns, buckets, span: cursor.spanFrom(start) };
}

function parseLike(cursor: Cursor): LikeClause {
  const { start } = cursor.take();
  const table = parseQualifiedName(cursor);
  const rules: LikeClause['rules'] = [];
  if (cursor.accept('(')) {
    while (!cursor.accept(')')) {
      const from = cursor.token.start;
      const action = cursor.expectOneOf('INCLUDING', 'EXCLUDING', 'OVERWRITING');
      const feature =
        action === 'OVERWRITING'
          ? cursor.expectOneOf('GENERATED', 'METADATA', 'OPTIONS', 'WATERMARKS')
          : cursor.expectOneOf(
              'ALL',
              'CONSTRAINTS',
              'DISTRIBUTION',
              'GENERATED',
              'METADATA',
              'OPTIONS',
              'PARTITIONS',
              'WATERMARKS',
            );
      rules.push({ action, feature, span: cursor.spanFrom(from) });
    }
  }
  return { table, rules, span: cursor.spanFrom(start) };
}

/** Reads from the table's name. */
export function parseCreateTable(
  cursor: Cursor,
  start: number,
  flags: Pick<CreateTable, 'temporary' | 'replace'>,
): CreateTable {
  const ifNotExists = cursor.accept('IF', 'NOT', 'EXISTS');
  const name = parseQualifiedName(cursor);
  const listsNames = cursor.at('(') && isName(cursor.peek(1)) && [',', ')'].includes(cursor.peek(2).key);
  const columnOrder = listsNames ? parseColumnList(cursor) : undefined;
  const schema = !listsNames && cursor.at('(') ? parseSchema(cursor, 'create') : undefined;
  acceptComment(cursor);
  const distributionSlot = cursor.previous.end;
  const distribution = cursor.at('DISTRIBUTED') ? parseDistribution(cursor) : undefined;
  const partitionedBy = cursor.accept('PARTITIONED', 'BY') ? parseColumnList(cursor) : undefined;
  const slots = { distribution: distributionSlot, with: cursor.previous.end };
  const options = cursor.accept('WITH') ? parseOptionList(cursor) : undefined;
  if (cursor.at('DISTRIBUTED')) throw scriptFault('invalid', 'DISTRIBUTED goes before WITH.', spanOf(cursor.token));
  const like = cursor.at('LIKE') ? parseLike(cursor) : undefined;
  const query = !like && cursor.accept('AS') ? parseQuery(cursor) : undefined;
  if (columnOrder && !query)
    throw scriptFault('invalid', `Column ${columnOrder[0].name} needs a type.`, columnOrder[0].span);
  if (flags.temporary && query)
    throw scriptFault('invalid', 'CREATE TABLE … AS cannot be TEMPORARY. A view can.', name.span);
  if (flags.replace === 'must-exist' && !query) throw cursor.unexpected('AS and a query');
  // Without a query, Flink reads OR REPLACE and then ignores it.
  const replace = query && flags.replace;
  const clauses = { schema, columnOrder, distribution, partitionedBy, with: options, like, query };
  return {
    kind: 'create-table',
    name,
    temporary: flags.temporary,
    replace,
    ifNotExists,
    ...clauses,
    slots,
    span: cursor.spanFrom(start),
  };
}

function parseDropPart(cursor: Cursor): Alteration {
  if (cursor.accept('WATERMARK')) return { kind: 'drop-watermark' };
  if (cursor.accept('DISTRIBUTION')) return { kind: 'drop-distribution' };
  if (cursor.accept('PRIMARY', 'KEY')) return { kind: 'drop-primary-key' };
  if (cursor.accept('CONSTRAINT')) {
    parseIdentifier(cursor, "the constraint's name");
    return { kind: 'drop-primary-key' };
  }
  return {
    kind: 'drop-columns',
    columns: cursor.at('(') ? parseColumnList(cursor) : [parseIdentifier(cursor, 'a column name')],
  };
}

function parseAlteration(cursor: Cursor): Alteration {
  const verb = cursor.expectOneOf('SET', 'RESET', 'ADD', 'MODIFY', 'DROP', 'RENAME');
  if (cursor.at('PARTITION', '(')) throw cursor.unsupported('catalog partitions');
  if (cursor.at('COLUMN')) {
    throw scriptFault(
      'invalid',
      `Flink writes ${verb} without the word COLUMN.`,
      { start: cursor.previous.start, end: cursor.token.end },
      verb,
    );
  }
  switch (verb) {
    case 'SET':
      return { kind: 'set', with: parseOptionList(cursor) };
    case 'RESET':
      return {
        kind: 'reset',
        keys: cursor.bracketedList(() => parseString(cursor)).map(({ text, span }) => ({ key: text, span })),
      };
    case 'DROP':
      return parseDropPart(cursor);
    case 'RENAME': {
      if (cursor.accept('TO')) return { kind: 'rename', to: parseQualifiedName(cursor) };
      const from = parseIdentifier(cursor, 'TO or a column name');
      cursor.expect('TO');
      return { kind: 'rename-column', from, to: parseIdentifier(cursor, 'a column name') };
    }
    default: {
      const kind = verb === 'ADD' ? 'add' : 'modify';
      return cursor.at('DISTRIBUTION')
        ? { kind: `${kind}-distribution`, distribution: parseDistribution(cursor) }
        : { kind, schema: parseSchema(cursor, 'alter') };
    }
  }
}

/** Reads from the table's name. */
export function parseAlterTable(cursor: Cursor, start: number): AlterTable {
  const ifExists = cursor.accept('IF', 'EXISTS');
  return {
    kind: 'alter-table',
    ifExists,
    name: parseQualifiedName(cursor),
    change: parseAlteration(cursor),
    span: cursor.spanFrom(start),
  };
}
