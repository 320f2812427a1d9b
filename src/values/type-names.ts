import { MAX_LENGTH, type SqlType } from './types';

/** As Flink prints a type, NOT NULL included. */
export function typeName(type: SqlType): string {
  return bareTypeName(type) + (type.nullable ? '' : ' NOT NULL');
}

/** Without the outer NOT NULL, for messages. */
export function bareTypeName(type: SqlType): string {
  switch (type.kind) {
    case 'DECIMAL':
      return `DECIMAL(${type.precision}, ${type.scale})`;
    case 'VARCHAR':
      return type.length === MAX_LENGTH ? 'STRING' : `VARCHAR(${type.length})`;
    case 'VARBINARY':
      return type.length === MAX_LENGTH ? 'BYTES' : `VARBINARY(${type.length})`;
    case 'CHAR':
    case 'BINARY':
      return `${type.kind}(${type.length})`;
    case 'TIME':
      // Flink's planner forgets the precision of a TIME.
      return 'TIME(0)';
    case 'TIMESTAMP':
    case 'TIMESTAMP_LTZ':
      return `${type.kind}(${type.precision})`;
    case 'INTERVAL_DAY_TIME':
      return 'INTERVAL SECOND(3)';
    case 'INTERVAL_YEAR_MONTH':
      return 'INTERVAL MONTH';
    case 'ARRAY':
    case 'MULTISET':
      return `${type.kind}<${typeName(type.element)}>`;
    case 'MAP':
      return `MAP<${typeName(type.key)}, ${typeName(type.value)}>`;
    case 'ROW': {
      const fields = type.fields.map((field) => `\`${field.name.replaceAll('`', '``')}\` ${typeName(field.type)}`);
      const head = type.className === undefined ? 'ROW<' : `STRUCTURED<'${type.className}', `;
      return `${head}${fields.join(', ')}>`;
    }
    default:
      return type.kind;
  }
}
