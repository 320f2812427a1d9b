import type { Draft, TableDraft } from './draft';

/** Takes parts away for as long as the draft still fails. */
export async function shrink(start: Draft, fails: (draft: Draft) => Promise<boolean>): Promise<Draft> {
  let draft = start;
  for (let shrunk = true; shrunk;) {
    shrunk = false;
    // A cut that works is followed by the one now in its place, so the cuts before it are not tried again at once.
    for (let at = 0, cuts = smaller(draft); at < cuts.length;) {
      if (await fails(cuts[at])) {
        draft = cuts[at];
        cuts = smaller(draft);
        shrunk = true;
      } else at++;
    }
  }
  return draft;
}

function smaller(draft: Draft): Draft[] {
  const { queries, settings, tables, assembly, sink } = draft;
  return [
    ...queries.map((_, at) => ({ ...draft, queries: queries.toSpliced(at, 1) })),
    ...(assembly === 'with' ? [] : [{ ...draft, assembly: 'with' as const }]),
    ...(sink === undefined ? [] : [{ ...draft, sink: undefined }]),
    ...(draft.source === 'a' ? [] : [{ ...draft, source: 'a' as const }]),
    ...withoutOneKey(settings).map((fewer) => ({ ...draft, settings: fewer })),
    ...tables.flatMap((table, at) =>
      smallerTables(table).map((small) => ({ ...draft, tables: tables.with(at, small) })),
    ),
  ];
}

function smallerTables(table: TableDraft): TableDraft[] {
  const { rows } = table;
  const cuts = withoutOneKey(table.options).map((options) => ({ ...table, options }));
  if (table.declaredBy) cuts.push({ ...table, declaredBy: undefined });
  if (table.pauses) cuts.push({ ...table, pauses: undefined });
  if (table.partitions > 1) cuts.push({ ...table, partitions: table.partitions - 1 });
  if (rows.some((row) => row.arrival > 0)) cuts.push({ ...table, rows: rows.map((row) => ({ ...row, arrival: 0 })) });
  for (let length = rows.length; length >= 1; length = Math.floor(length / 2)) {
    for (let at = 0; at < rows.length; at += length) cuts.push({ ...table, rows: rows.toSpliced(at, length) });
  }
  return cuts;
}

function withoutOneKey(record: Record<string, string>): Record<string, string>[] {
  const entries = Object.entries(record);
  return entries.map((_, at) => Object.fromEntries(entries.toSpliced(at, 1)));
}
