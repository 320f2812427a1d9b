import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { aggregates } from './aggregates/registry';
import { functions } from './registry';
import { signatureTexts } from './signature';
import { LACKING } from './unknown-call';

const fromRoot = (path) => new URL(`../../${path}`, import.meta.url);
const page = readFileSync(fromRoot('docs/reference/sql-functions.md'), 'utf8');
const definitions = [...functions.all(), ...aggregates.all()];
const codeIn = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

test('the reference lists exactly the signatures in the registry', () => {
  const listed = [...page.matchAll(/^- ((?:`[^`]+`(?:, )?)+): /gm)].flatMap(([, head]) => codeIn(head));
  expect(listed.toSorted()).toEqual(definitions.flatMap(signatureTexts).toSorted());
});

test('the reference names every alias and missing function', () => {
  const names = [...definitions.flatMap(({ aliases = [] }) => aliases), ...LACKING];
  expect(names.filter((name) => !codeIn(page).includes(name))).toEqual([]);
});

test('every named function is in a case recorded on Flink', () => {
  const words = new Set(
    ['scalars', 'aggregates'].flatMap((topic) =>
      readdirSync(fromRoot(`conformance/cases/${topic}`))
        .filter((file) => file.endsWith('.sql'))
        .flatMap((file) => {
          const text = readFileSync(fromRoot(`conformance/cases/${topic}/${file}`), 'utf8');
          return text.replace(/^--.*/gm, '').match(/\w+/g);
        }),
    ),
  );
  const names = definitions
    .flatMap(({ name, aliases = [] }) => [name, ...aliases])
    .filter((name) => /^\w+$/.test(name));
  expect(names.filter((name) => !words.has(name))).toEqual([]);
});
