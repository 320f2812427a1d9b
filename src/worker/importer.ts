/** The worker behind the "Open data" dialog. It holds one file, and is stopped to cancel or when the dialog closes. */
import { expose } from 'comlink';
import { planScenario } from '../assume/analyse-scenario';
import { checkFileSize } from '../formats/decode';
import { decodeFile, type DecodedFile } from '../formats/decode-file';
import { decodingOf } from '../formats/decoding';
import { outlineFile, type FileOutline } from '../formats/guess-columns';
import {
  describeProblem,
  planImport,
  tableMeantFor,
  type ImportChoices,
  type ImportPlan,
  type OpenTable,
} from '../formats/plan-import';
import { attachData } from '../scenario/attach';
import { fileKind } from '../scenario/file-kind';
import { ScenarioError, parseScenarioText } from '../scenario/parse-scenario';
import type { AttachedData, Scenario } from '../scenario/scenario';
import { FaultError, UnplacedError } from '../values/fault';

export type Answers = Omit<AttachedData, 'name' | 'text'>;

export interface ImportRequest extends Omit<ImportChoices, 'into'> {
  /** A table of the open script, or null for a new one. Otherwise the file goes where it fits. */
  into?: string | null;
  worksheet?: string;
  answers: Answers;
}

export interface DataPreview {
  kind: 'data';
  /** What was recognised: "Parquet", or "kcat dump of Debezium changes, in gzip". */
  description: string;
  worksheets?: DecodedFile['worksheets'];
  outline: FileOutline;
  tables: string[];
  into: string | null;
  plan: ImportPlan;
}

export type Examined =
  | DataPreview
  | { kind: 'scenario'; scenario: Scenario; notice?: string }
  | { kind: 'script'; text: string; notice?: string }
  | { kind: 'problem'; message: string };

let loaded: { worksheet?: string; file: Promise<DecodedFile> } | undefined;
let outlined: { answers: string; outline: FileOutline } | undefined;

function load(file: File, worksheet: string | undefined): Promise<DecodedFile> {
  if (loaded && loaded.worksheet === worksheet) return loaded.file;
  checkFileSize(file.size);
  outlined = undefined;
  loaded = { worksheet, file: file.arrayBuffer().then((bytes) => decodeFile(new Uint8Array(bytes), worksheet)) };
  return loaded.file;
}

/** The text that a binary format was turned into is of no interest. */
function describe({ containers }: DecodedFile, { description }: FileOutline): string {
  const packings: string[] = containers.filter((name) => name === 'gzip' || name === 'ZIP');
  const format = containers.find((name) => !packings.includes(name));
  const content = format ? description.replace(/^(?:JSON Lines|JSON|CSV)/, format) : description;
  return [content, ...packings.reverse()].join(', in ');
}

async function openTables(scenario: Scenario): Promise<OpenTable[]> {
  try {
    const { topics, jobs, settings } = (await planScenario(scenario)).program;
    const written = new Set(jobs.flatMap(({ sinks }) => sinks.map(({ table }) => table?.topic)));
    return topics.flatMap(({ name, fields, table }, topic) =>
      written.has(topic) ? [] : [{ name, fields, zone: settings.zone, decoding: decodingOf(table) }],
    );
  } catch (error) {
    if (error instanceof FaultError) return [];
    throw error;
  }
}

async function preview(
  data: AttachedData,
  file: DecodedFile,
  scenario: Scenario,
  request: ImportRequest,
): Promise<DataPreview> {
  const report = (share: number): void => postMessage({ progress: share });
  const answers = JSON.stringify([data.header, data.firstLine, data.totalsRow, data.decimalMark]);
  const isFresh = outlined?.answers !== answers;
  if (!outlined || isFresh) {
    outlined = { answers, outline: outlineFile(data, '', (share) => report(share / 2)) };
  }
  const { outline } = outlined;
  const tables = await openTables(scenario);
  const named = tables.find(({ name }) => name === request.into);
  const chosen = request.into === null ? undefined : (named ?? tableMeantFor(outline, tables));
  // A file of changes can make its table a changelog, so the table is planned again with the file in it.
  const filled = chosen && outline.changelogFormat ? await openTables(attachData(scenario, chosen.name, data)) : [];
  const into = filled.find(({ name }) => name === chosen?.name) ?? chosen;
  const plan = planImport(data, outline, { ...request, into }, (share) => report(isFresh ? (1 + share) / 2 : share));
  return {
    kind: 'data',
    description: describe(file, outline),
    worksheets: file.worksheets,
    outline,
    tables: tables.map(({ name }) => name),
    into: into?.name ?? null,
    plan: { ...plan, notices: [...file.notices, ...plan.notices] },
  };
}

const importer = {
  /** `scenario` is the one that is open, without its files. */
  async examine(file: File, scenario: Scenario, request: ImportRequest): Promise<Examined> {
    try {
      const decoded = await load(file, request.worksheet);
      const [name, text, notice] = [file.name, decoded.text, decoded.notices.at(0)];
      const kind = fileKind(name, text);
      if (kind === 'scenario') return { kind, scenario: parseScenarioText(text), notice };
      if (kind === 'script') return { kind, text, notice };
      return await preview({ name, text, ...request.answers }, decoded, scenario, request);
    } catch (error) {
      if (error instanceof UnplacedError) return { kind: 'problem', message: error.message };
      const line = error instanceof ScenarioError && error.position ? `Line ${error.position.line}. ` : '';
      return { kind: 'problem', message: line + describeProblem(error).message };
    }
  },

  text: async (): Promise<string> => (await loaded?.file)?.text ?? '',
};

export type Importer = typeof importer;

expose(importer);
