import { expect, test } from 'vitest';
import { exportToFlink } from '../../src/export/flink/export-script';
import { exportCases } from './scenarios';

// The check on a cluster takes minutes, so the half of it that needs no Flink runs with the tests.
test.each(exportCases())('$name exports to Kafka, with rows to expect', async ({ scenario }) => {
  const { expected } = await exportToFlink(scenario, {
    connector: 'kafka',
    brokers: 'localhost:9092',
    folder: '/data',
  });
  expect(expected.length).toBeGreaterThan(0);
});
