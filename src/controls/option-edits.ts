import type { AssumedAnalysis } from '../assume/analyse-scenario';
import type { Declaration } from '../plan/catalog/entries';
import type { Analysis } from '../plan/plan-script';
import type { NamedTable, Option } from '../sql/ast';
import { removeItem } from '../sql/edits/lists';
import { addHintOption, addTableOption, optionText, removeTableOption, setValue } from '../sql/edits/options';
import { inserting, lineBreakOf, rewriting, type TextEdit } from '../sql/edits/text-edit';
import type { AlterTable } from '../sql/statements';

function hinted({ hints }: NamedTable, key: string): Option[] {
  return hints.flatMap((hint) => (hint.name === 'OPTIONS' ? hint.options : [])).filter((option) => option.key === key);
}

/** The ALTER statements and hints that set the option after the table is created. */
function laterOptions({ alters, references }: Declaration, key: string): Option[] {
  const altered = alters.flatMap(({ change }) => (change.kind === 'set' ? change.with.options : []));
  return [
    ...altered.filter((option) => option.key === key),
    ...[...references].flatMap((reference) => hinted(reference, key)),
  ];
}

/** Every place that gives the option a value for this table, a LIKE table's included. */
export function optionSites(declaration: Declaration, key: string): Option[] {
  const created = declaration.versions[0].options.get(key);
  return [...(created ? [created] : []), ...laterOptions(declaration, key)];
}

function undoReset(script: string, { change, name, span }: AlterTable, key: string, value: string): TextEdit[] {
  const index = change.kind === 'reset' ? change.keys.findIndex((reset) => reset.key === key) : -1;
  if (change.kind !== 'reset' || index < 0) return [];
  if (change.keys.length > 1)
    return removeItem(
      script,
      change.keys.map((reset) => reset.span),
      index,
    );
  return [rewriting(script, { start: name.span.end, end: span.end }, ` SET (${optionText(key, value)})`)];
}

/** Makes every job read the table with this value. Where the option is not written, a default value is left out. */
export function setOption(
  script: string,
  declaration: Declaration,
  key: string,
  value: string,
  isDefault: boolean,
): TextEdit[] {
  const { create, alters, references } = declaration;
  const own = create?.with?.options.filter((option) => option.key === key) ?? [];
  const rewritten = [...own, ...laterOptions(declaration, key)].map((option) => setValue(option, value));
  const isInherited = own.length === 0 && declaration.versions[0].options.has(key);
  if (isDefault && !isInherited) return rewritten;
  if (!create) {
    const unhinted = [...references].filter((reference) => hinted(reference, key).length === 0);
    return [...rewritten, ...unhinted.flatMap((reference) => addHintOption(script, reference, key, value))];
  }
  const added = own.length === 0 ? addTableOption(script, create, key, value) : [];
  return [...rewritten, ...added, ...alters.flatMap((alter) => undoReset(script, alter, key, value))];
}

/** Takes the option out of the CREATE statement. Later places get `offValue`, if there is one. */
export function unsetOption(script: string, declaration: Declaration, key: string, offValue?: string): TextEdit[] {
  const { create } = declaration;
  const later =
    offValue === undefined ? [] : laterOptions(declaration, key).map((option) => setValue(option, offValue));
  return [...(create ? removeTableOption(script, create, key) : []), ...later];
}

export function settingSites({ statements }: Analysis, keys: string[]): Option[] {
  return statements.flatMap((statement) =>
    statement.kind === 'set' && keys.includes(statement.option.key) ? statement.option : [],
  );
}

/** Makes the setting hold for every job. `keys` are its names; a new SET uses the first. */
export function setSetting(
  script: string,
  analysis: AssumedAnalysis,
  keys: string[],
  value: string,
  isDefault: boolean,
): TextEdit[] {
  const { statements, program } = analysis;
  const sites = settingSites(analysis, keys);
  const edits = sites.map((option) => setValue(option, value));
  if (isDefault) return edits;
  const statement = `SET ${optionText(keys[0], value)}`;
  const lineBreak = lineBreakOf(script);
  for (const reset of statements) {
    if (reset.kind !== 'reset') continue;
    if (reset.key === undefined) edits.push(inserting(reset.span.end, `;${lineBreak}${statement}`));
    else if (keys.includes(reset.key)) edits.push(rewriting(script, reset.span, statement));
  }
  const isSetInTime = sites.length > 0 && sites[0].keySpan.start < (program.jobs.at(0)?.span.start ?? Infinity);
  if (!isSetInTime && analysis.isLifted) {
    // The top of a document or a program is not SQL, and a program's string cannot take a line break.
    return [inserting(analysis.firstStatement, `${statement}; `), ...edits];
  }
  // At the very top, so that a comment stays next to the statement that it describes.
  return isSetInTime ? edits : [inserting(script.startsWith('\ufeff') ? 1 : 0, `${statement};${lineBreak}`), ...edits];
}
