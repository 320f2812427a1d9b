import { expect, test } from 'vitest';
import { applyControls, readControls } from '../../controls/controls';
import { writeAssumption } from '../../controls/write-assumption';
import { assuming, COLUMNS, outcome, QUERY, refusals, ROWS, TABLE } from '../../library/assuming.test-support';

const FENCE = '```';
const block = (language, text) => `${FENCE}${language}\n${text}\n${FENCE}\n`;

const TEXTS = {
  Markdown: `# Riders\nIt's easy. Create the table:\n${block('sql', TABLE)}${block('bash', 'set -e')}${block('', `${ROWS};`)}Select them:\n${block('sql', `${QUERY}\n+---+\n| 5 |\n+---+`)}`,
  'Markdown, out of order': `${block('sql', QUERY)}${block('sql', `${TABLE};\n${ROWS};`)}`,
  transcript: `$ ./bin/sql-client.sh\nFlink SQL> ${TABLE.replace(' WITH', '\n> WITH')};\n[INFO] Execute statement succeeded.\n\nFlink SQL> ${ROWS};\nJob ID: 1a\nFlink SQL> ${QUERY.replace(' FROM', '\n> FROM')};\n`,
  notebook: `%flink.ssql\n${TABLE};\n${ROWS};\n\n%flink.ssql(type=update)\n${QUERY}`,
  shell: `#!/bin/sh\necho "it's on"\nsql-client.sh <<EOF\n${TABLE};\n${ROWS};\n${QUERY};\nEOF\n`,
  Java: `package a;
    class Job {
      static final String NAME = "turnstile"; // "SELECT a FROM comment"
      static final String DDL = "CREATE TABLE %s (\\n" + "${COLUMNS}" + ") WITH ('connector' = 'kafka')";
      void run(TableEnvironment env) {
        LOG.info("Select rows from the table");
        env.executeSql(String.format(DDL, NAME));
        env.executeSql("""
          ${ROWS}""");
        env.executeSql(new StringBuilder("${QUERY.replace('turnstile', '").append(NAME).append("')}").toString());
      }
    }`,
  Scala: `object Job {
      val name = "turnstile"
      val ddl = s"""
        |${TABLE.replace('turnstile', '$name').replace(' WITH', '\n  |WITH')}
        |""".stripMargin
      env.executeSql(ddl); env.executeSql("${ROWS}"); env.sqlQuery("${QUERY}")
    }`,
  Python: `import os
def ddl(name, kind="kafka"):
    return f"""${TABLE.replace('turnstile', '{name}')}"""
table = "turnstile"
env.execute_sql(ddl(table))
env.execute_sql("${ROWS.replace('turnstile', '{0}')}".format(table))
env.execute_sql("${QUERY.replace('turnstile', '%s').replace(' GROUP', ' "\n  "GROUP')}" % table)`,
};

test.each(Object.entries(TEXTS))('the SQL in %s runs, is edited in place, and can be made plain', async (_, script) => {
  const { rows, assumptions } = await outcome(assuming(script));
  expect(rows).toEqual([[['5']]]);
  expect(assumptions.map(({ kind }) => kind)).toEqual(['lifted']);

  expect(applyControls(assuming(script), { delay: 7000 }).script).toBe(script.replace("'2' SECOND", "'7' SECOND"));
  expect(readControls(applyControls(assuming(script), { interval: 500 })).interval).toBe(500);
  const plain = await writeAssumption(assuming(script), assumptions[0].id);
  expect(await outcome({ ...plain, assume: false })).toEqual({ rows, assumptions: [] });
});

test.each(Object.entries(TEXTS))('a mistake in %s is underlined in that text', async (_, script) => {
  expect(await refusals(assuming(script.replace('SUM(riders', 'SUM(ridres')))).toMatchObject([{ at: 'ridres' }]);
});

test("a document's example that fails is left out with its cause, if others run", async () => {
  const script = TEXTS.Markdown + block('sql', 'SELECT * FROM turnstile ORDER BY gate');
  const { rows, assumptions } = await outcome(assuming(script));
  expect(rows).toEqual([[['5']]]);
  expect(assumptions[1].message).toMatch(/left out.*needs a time attribute/);
});

test('what a program leaves open is a variable, and its settings hold', async () => {
  const script = `env.getConfig().set("table.exec.source.idle-timeout", "9 s");
    env.executeSql("${TABLE.replace("'2'", `'" + params.getInt("delay") + "'`)}");`;
  const scenario = assuming(script, { variables: { delay: '30' } });
  expect(readControls(scenario).tables).toMatchObject([{ delay: 30_000, idleTimeout: 9000 }]);
});

test('names that double at every step end', async () => {
  const doubling = Array.from({ length: 40 }, (_, at) => `a${at + 1} = a${at} + a${at} + a${at} + a${at}`);
  const script = `a0 = "x"\n${doubling.join('\n')}\nrun("${TABLE.replace("'kafka'", `'kafka', 'topic' = '" + a40 + "'`)}")`;
  expect(readControls(assuming(script)).tables).toHaveLength(1);
});

test('a program is refused once: for having no SQL, or for want of assuming', async () => {
  const bare = 'package a;\nimport b.C;\nclass Job { int n = 1; }';
  expect(await refusals(assuming(bare))).toMatchObject([
    { message: expect.stringMatching(/none of its strings is a SQL/) },
  ]);
  expect(await refusals({ version: 2, script: TEXTS.Java })).toMatchObject([{ assumable: true }]);
});

test('a control refuses to edit a clause that comes from another string', () => {
  const script = `columns = "${COLUMNS}"\nrun("CREATE TABLE t (" + columns + ") WITH ('connector' = 'kafka')")`;
  expect(readControls(assuming(script)).tables).toMatchObject([{ delay: 2000 }]);
  expect(() => applyControls(assuming(script), { delay: 7000 })).toThrow(/cannot be edited here/);
});

test('a watermarked table that only the Table API reads is shown too', async () => {
  const script = `run("${TABLE}")\nrun("${ROWS}")\nrun("SELECT 1 FROM (VALUES (1))")`;
  expect((await outcome(assuming(script))).rows.map(({ length }) => length)).toEqual([1, 3]);
});
