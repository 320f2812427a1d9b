/** Finds the SQL in a text that is not all SQL: Markdown, a session of the SQL client, a notebook or a program. */
import { tokenize } from '../../sql/lexer';
import { MappedText } from './mapped-text';
import { sqlInProgram } from './program-strings';
import { afterComments, mayStartStatement, surelyStartsStatement } from './statement-start';

export interface Lifted {
  from: 'Markdown' | 'transcript' | 'program' | 'text';
  /** Each ends a statement, with or without a semicolon. */
  blocks: MappedText[];
}

const PROMPT = /(?:Flink SQL|flink|sql)?> ?/iy;
const CLIENT_PROMPT = /^[ \t]*Flink SQL>/m;
const FENCE = /^[ \t>]*(?:[-*] |\d+\. )?(`{3,}|~{3}(?!~))[ \t]*\{?\.?([\w+-]*)[^`\r\n]*$/gm;
const PROGRAM_START = /^(?:package [\w.]+;?|import [\w.*]+;?|from [\w.]+ import .*)\r?$/m;
const SQL_LANGUAGE = /^(?:flink|flink-?sql|sql|mysql|plsql)$/i;
const PROGRAM_LANGUAGE = /^(?:java|scala|python|py|kotlin)$/i;
/** Passes over quoted text and comments, to a semicolon or to the client's reply or next prompt. */
const STATEMENT_END =
  /'[^']*'|`[^`\r\n]*`|--[^\r\n]*|\/\*[^]*?\*\/|(;|^[ \t]*(?:Flink SQL>|\+-[-+]+\+|\[(?:INFO|ERROR)\]))/gm;

function statementEnd(text: string, start: number): number {
  STATEMENT_END.lastIndex = start;
  for (let match; (match = STATEMENT_END.exec(text));) if (match[1]) return match.index + Number(match[1] === ';');
  return text.length;
}

/** The statements that start a line or follow a prompt, without the lines between them. */
function statementsAmong(mapped: MappedText, startsStatement: typeof mayStartStatement): MappedText[] {
  const { text } = mapped;
  const isSession = CLIENT_PROMPT.test(text);
  const parts: MappedText[] = [];
  for (let at = afterComments(text); at < text.length; at = afterComments(text, at)) {
    PROMPT.lastIndex = at;
    const isPrompted = PROMPT.test(text);
    const start = isPrompted ? afterComments(text, PROMPT.lastIndex) : at;
    if ((isPrompted ? mayStartStatement : startsStatement)(text, start)) {
      at = statementEnd(text, start + 1);
      const statement = mapped.slice(start, at);
      parts.push(isSession ? statement.replaceAll(/(?<=\n[ \t]*)>(?![=>]) ?/g, () => '') : statement);
      parts.push(MappedText.standingFor(mapped.origin({ start: at - 1, end: at }), '\n'));
    } else {
      const lineEnd = text.indexOf('\n', at);
      at = lineEnd < 0 ? text.length : lineEnd;
    }
  }
  return parts.length > 0 ? [MappedText.join(parts)] : [];
}

function sqlInMarkdown(script: string): MappedText[] {
  const blocks: MappedText[] = [];
  let open: RegExpExecArray | undefined;
  const close = ([line, , language]: RegExpExecArray, start: number, end: number): void => {
    const body = MappedText.copy(script, start + line.length, end);
    const code = line.includes('>') ? body.replaceAll(/^[ \t]*> ?/gm, () => '') : body;
    if (PROGRAM_LANGUAGE.test(language)) blocks.push(...sqlInProgram(code));
    else blocks.push(...statementsAmong(code, SQL_LANGUAGE.test(language) ? mayStartStatement : surelyStartsStatement));
  };
  for (const fence of script.matchAll(FENCE)) {
    if (open && !fence[1].startsWith(open[1])) continue;
    if (open) close(open, open.index, fence.index);
    // A fence with a language opens a block, even if the one before was never closed.
    open = open && fence[2] === '' ? undefined : fence;
  }
  if (open) close(open, open.index, script.length);
  return blocks;
}

/** A notebook's `%flink.ssql`, or a comment in the shell's style, where a statement should start. */
function hasForeignLines(script: string): boolean {
  if (!/^[ \t]*[#%]/m.test(script)) return false;
  const tokens = tokenize(script);
  return tokens.some(({ start }, at) => /[#%]/.test(script[start]) && (tokens[at - 1]?.key ?? ';') === ';');
}

/** What a text is that is plainly no script, whether or not it holds any SQL. */
export function foreignKind(script: string): 'Markdown' | 'program' | undefined {
  if (mayStartStatement(script, afterComments(script))) return undefined;
  const fenceAt = script.search(FENCE);
  if (PROGRAM_START.test(fenceAt < 0 ? script : script.slice(0, fenceAt))) return 'program';
  return fenceAt < 0 ? undefined : 'Markdown';
}

/** Undefined for a plain script, and for a text with no SQL to be found. */
export function liftSql(script: string): Lifted | undefined {
  const whole = MappedText.copy(script);
  const isSql = mayStartStatement(script, afterComments(script));
  const uncommented = isSql ? script.replace(/\/\*[^]*?\*\//g, '') : script;
  // A program may have fences in its own documentation.
  const isMarkdown = uncommented.search(FENCE) >= 0 && foreignKind(script) !== 'program';
  const finders: [Lifted['from'], () => MappedText[]][] = [
    ['Markdown', () => (isMarkdown ? sqlInMarkdown(script) : [])],
    ['transcript', () => (CLIENT_PROMPT.test(uncommented) ? statementsAmong(whole, surelyStartsStatement) : [])],
    ['program', () => (isSql ? [] : sqlInProgram(whole))],
    [
      'text',
      () =>
        (isSql || /^\s*%/.test(script)) && hasForeignLines(script) ? statementsAmong(whole, mayStartStatement) : [],
    ],
    ['text', () => (isSql ? [] : statementsAmong(whole, surelyStartsStatement))],
  ];
  for (const [from, find] of finders) {
    const blocks = find();
    if (blocks.length > 0) return { from, blocks };
  }
  return undefined;
}
