/** Tells the start of a statement from prose, shell commands and program text. */
import { STATEMENT_WORDS } from '../../sql/keywords';
import { nearName } from '../../sql/near-name';

const COMMENTS = /(?:\s|--[^\r\n]*|\/\/[^\r\n]*|\/\*[^]*?\*\/)*/y;
const NAME = String.raw`(?:\`[^\`]*\`|\{\{[^}]*\}\}|[^\s(;\`])+`;
const STATEMENT = new RegExp(
  [
    String.raw`CREATE\s+(?:(?:OR\s+REPLACE|TEMPORARY|SYSTEM|EXTERNAL|MATERIALIZED)\s+)*(?:TABLE|VIEW|FUNCTION|CATALOG|DATABASE|MODEL)\s+(?:IF\s+NOT\s+EXISTS\s+)?${NAME}\s*(?:[(;]|--|$|(?:AS|WITH|LIKE|COMMENT|DISTRIBUTED|INPUT)\b)`,
    String.raw`INSERT\s+(?:INTO|OVERWRITE)\s+${NAME}\s*(?:\(|/\*|--|(?:SELECT|VALUES|WITH|PARTITION)\b)`,
    String.raw`SELECT\s[^;]{0,20000}?\bFROM\b`,
    String.raw`WITH\s+${NAME}\s+AS\s*\(`,
    String.raw`SET\s+'?[\w-]+\.[\w.-]+'?\s*=`,
    String.raw`USE\s+(?:CATALOG\s+)?${NAME}\s*(?:;|$)`,
    String.raw`DROP\s+(?:TEMPORARY\s+)?(?:TABLE|VIEW)\s+(?:IF\s+EXISTS\s+)?${NAME}\s*(?:;|$)`,
    String.raw`ALTER\s+TABLE\s+${NAME}\s+(?:SET|RESET|ADD|MODIFY|DROP|RENAME)\b`,
    String.raw`(?:EXECUTE|BEGIN)\s+STATEMENT\s+SET\b|END\s*;|ADD\s+JAR\s+'`,
  ].join('|'),
  'iy',
);
const FIRST_WORD = /([a-z]+)(?:\s*;|\s+[^\s=]|\s*[(*'`])/iy;
const OTHER_FIRST_WORDS = ['ADD', 'LOAD', 'END', 'DESC', 'REPLACE', 'CALL', 'DELETE', 'UPDATE', 'TABLE'];

/** The offset after any blanks and comments. */
export function afterComments(text: string, offset = 0): number {
  COMMENTS.lastIndex = offset;
  COMMENTS.test(text);
  return COMMENTS.lastIndex;
}

/** For text that is mostly something else: a statement is known by its first several words. */
export function surelyStartsStatement(text: string, offset: number): boolean {
  STATEMENT.lastIndex = offset;
  return STATEMENT.test(text);
}

/** For text that is mostly SQL: the first word is enough, even misspelt, so that a slip is reported and not passed over. */
export function mayStartStatement(text: string, offset: number): boolean {
  FIRST_WORD.lastIndex = offset;
  const word = FIRST_WORD.exec(text)?.[1].toUpperCase();
  if (word === undefined) return /^\(\s*SELECT\b/i.test(text.slice(offset, offset + 100));
  if (STATEMENT_WORDS.has(word) || OTHER_FIRST_WORDS.includes(word)) return true;
  return word.length > 4 && nearName(word, ['CREATE', 'SELECT', 'INSERT'], 1) !== undefined;
}
