/** Just enough lexing to colour and fold text, faulty text too. The parser itself stays in the worker. */

export type Language = 'script' | 'process';
type TokenKind = 'comment' | 'string' | 'number' | 'keyword' | 'name' | 'other';

export interface Token {
  kind: TokenKind;
  start: number;
  end: number;
}

const SQL_KEYWORDS = `ADD AFTER ALL ALTER AND ARRAY AS ASC BEGIN BETWEEN BIGINT BINARY BOOLEAN BUCKETS BY BYTES CASE CAST
  CHAR COMMENT CREATE CROSS CUBE CURRENT DATE DAY DAYS DECIMAL DEFINE DESC DESCRIPTOR DISTINCT DISTRIBUTED DOUBLE DROP ELSE
  END ENFORCED EXCEPT EXECUTE EXISTS FALSE FILTER FLOAT FOLLOWING FOR FROM FULL GROUP GROUPING HASH HAVING HOUR HOURS IF IN
  INNER INSERT INT INTEGER INTERSECT INTERVAL INTO IS JOIN KEY LATERAL LEFT LIKE LIMIT MAP MATCH MATCH_RECOGNIZE MEASURES
  METADATA MINUTE MINUTES MODIFY MONTH MULTISET NOT NULL OF ON ONE OR ORDER OUTER OVER PARTITION PAST PATTERN PER PRECEDING
  PRIMARY RANGE RESET RIGHT ROLLUP ROW ROWS SECOND SECONDS SELECT SET SETS SKIP SMALLINT STATEMENT STRING SYSTEM_TIME TABLE
  TEMPORARY THEN TIME TIMESTAMP TIMESTAMP_LTZ TINYINT TO TRUE TRY_CAST UNBOUNDED UNION UNNEST USING VALUES VARCHAR VIEW
  VIRTUAL WATERMARK WHEN WHERE WINDOW WITH WITHIN YEAR`;

const JAVASCRIPT_KEYWORDS = `break case catch class const continue default delete do else export false finally for function if in
  instanceof let new null of return switch this throw true try typeof undefined var while`;

export interface Grammar {
  lineComment: string;
  /** Tried in order. No pattern has a group that captures. */
  rules: [Exclude<TokenKind, 'keyword'>, RegExp][];
  keywords: string[];
  ignoreCase: boolean;
}

const BLOCK_COMMENT = /\/\*[^]*?(?:\*\/|$)/;
const NUMBER = /\d[\d_]*(?:\.\d+)?/;
const WORD = /[A-Za-z_$][\w$]*/;

export const GRAMMARS: Record<Language, Grammar> = {
  script: {
    lineComment: '--',
    rules: [
      ['comment', /--.*/],
      ['string', /'[^']*'?/],
      ['other', /`[^`]*`?/],
      ['number', NUMBER],
      ['name', WORD],
    ],
    keywords: SQL_KEYWORDS.split(/\s+/),
    ignoreCase: true,
  },
  process: {
    lineComment: '//',
    rules: [
      ['comment', /\/\/.*/],
      ['string', /'(?:[^'\\\n]|\\.)*'?|"(?:[^"\\\n]|\\.)*"?|`[^`]*`?/],
      ['number', NUMBER],
      ['name', WORD],
    ],
    keywords: JAVASCRIPT_KEYWORDS.split(/\s+/),
    ignoreCase: false,
  },
};

/** Leaves out white space. */
export function* tokensOf(text: string, language: Language): Generator<Token> {
  const { keywords, ignoreCase, ...grammar } = GRAMMARS[language];
  const rules: Grammar['rules'] = [['comment', BLOCK_COMMENT], ...grammar.rules, ['other', /\S/]];
  const known = new Set(keywords);
  for (const match of text.matchAll(new RegExp(rules.map(([, rule]) => `(${rule.source})`).join('|'), 'g'))) {
    const [kind] = rules[match.indexOf(match[0], 1) - 1];
    const isKeyword = kind === 'name' && known.has(ignoreCase ? match[0].toUpperCase() : match[0]);
    yield { kind: isKeyword ? 'keyword' : kind, start: match.index, end: match.index + match[0].length };
  }
}
