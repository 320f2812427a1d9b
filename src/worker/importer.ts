/** The worker behind the "Open data" dialog. It holds one file, and is stopped to cancel or when the dialog closes. */
import { expose } from 'comlink';
import { loadRegexEngineFor } from '../expressions/regex-engine';
import { checkFileSize, decodeText } from '../formats/decode';
import { outlineFile, type FileOutline } from '../formats/guess-columns';
import {
  describeProblem,
  fitsTable,
  planImport,
  type ImportChoices,
  type ImportPlan,
  type OpenTable,
} from '../formats/plan-import';
import { planScript } from '../plan/plan-script';
import { fileKind, scriptScenario } from '../scenario/file-kind';
import { ScenarioError, parseScenarioText } from '../scenario/parse-scenario';
import type { AttachedData, Scenario } from '../scenario/scenario';
import { FaultError, UnplacedError } from '../values/fault';

export type Answers = Omit<AttachedData, 'name' | 'text'>;

export interface ImportRequest extends Omit<ImportChoices, 'into'> {
  /** A table of the open script, or null for a new one. Otherwise the file goes where it fits. */
  into?: string | null;
  answers: Answers;
}

export interface DataPreview {
  kind: 'data';
  outline: FileOutline;
  tables: string[];
  into: string | null;
  plan: ImportPlan;
}

export type Examined =
  DataPreview | { kind: 'scenario'; scenario: Scenario; notice?: string } | { kind: 'problem'; message: string };

let loaded: Promise<{ name: string; text: string; notice?: string }> | undefined;
let outlined: { header: boolean | undefined; outline: FileOutline } | undefined;

async function load(file: File): NonNullable<typeof loaded> {
  checkFileSize(file.size);
  return { name: file.name, ...decodeText(new Uint8Array(await file.arrayBuffer())) };
}

function openTables(script: string): OpenTable[] {
  try {
    const { topics, jobs, settings } = planScript(script);
    const written = new Set(jobs.flatMap(({ sinks }) => sinks.map(({ table }) => table?.topic)));
    return topics.flatMap(({ name, fields }, topic) =>
      written.has(topic) ? [] : [{ name, fields, zone: settings.zone }],
    );
  } catch (error) {
    if (error instanceof FaultError) return [];
    throw error;
  }
}

function preview(data: AttachedData, script: string, request: ImportRequest): DataPreview {
  const report = (share: number): void => postMessage({ progress: share });
  const isFresh = !outlined || outlined.header !== data.header;
  if (!outlined || isFresh) {
    outlined = { header: data.header, outline: outlineFile(data, '', (share) => report(share / 2)) };
  }
  const { outline } = outlined;
  const tables = openTables(script);
  const named = tables.find(({ name }) => name === request.into);
  const into = request.into === null ? undefined : (named ?? tables.find((table) => fitsTable(outline, table)));
  const plan = planImport(data, outline, { ...request, into }, (share) => report(isFresh ? (1 + share) / 2 : share));
  return { kind: 'data', outline, tables: tables.map(({ name }) => name), into: into?.name ?? null, plan };
}

const importer = {
  async examine(file: File, script: string, request: ImportRequest): Promise<Examined> {
    try {
      const { name, text, notice } = await (loaded ??= load(file));
      const kind = fileKind(name, text);
      if (kind === 'scenario') return { kind, scenario: parseScenarioText(text), notice };
      if (kind === 'script') {
        return { kind: 'scenario', scenario: { ...scriptScenario(text), title: name.replace(/\.sql$/i, '') }, notice };
      }
      await loadRegexEngineFor(script);
      const examined = preview({ name, text, ...request.answers }, script, request);
      if (notice) examined.plan.notices.unshift(notice);
      return examined;
    } catch (error) {
      if (error instanceof UnplacedError) return { kind: 'problem', message: error.message };
      const line = error instanceof ScenarioError && error.position ? `Line ${error.position.line}. ` : '';
      return { kind: 'problem', message: line + describeProblem(error).message };
    }
  },

  text: async (): Promise<string> => (await loaded)?.text ?? '',
};

export type Importer = typeof importer;

expose(importer);
