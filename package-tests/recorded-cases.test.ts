/**
 * conformance/cases.test.ts holds the source to Flink's recordings. This holds the installed package to the source on
 * every one of those cases, to the last word, so that the build can neither lose a part nor change a result.
 */
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { caseFiles, CASES_FOLDER, readCases } from '../conformance/case-file';
import * as source from '../src/index';

const built = await import(pathToFileURL(join(inject('project'), 'node_modules/tidemark/dist/cli/index.js')).href);

async function outcome({ run, TidemarkError }, scenario) {
  try {
    return await run(scenario);
  } catch (error) {
    if (!(error instanceof TidemarkError)) throw error;
    return { ...error, message: error.message };
  }
}

test.for(caseFiles().map((file) => relative(CASES_FOLDER, file)))('%s', async (name) => {
  for (const { variant, scenario } of readCases(join(CASES_FOLDER, name))) {
    const given = await outcome(built, scenario);
    // A case whose scenario is turned away unread would agree without having run.
    expect(given.place?.in, `${variant} ${given.message}`).not.toBe('scenario');
    expect(given, variant).toEqual(await outcome(source, scenario));
  }
});
