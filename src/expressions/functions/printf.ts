import { formatDecimal, parseDecimal } from '../../values/decimal';
import { INTEGER_BITS, type Exact } from '../../values/exact';
import { UnplacedError } from '../../values/fault';
import { formatValue } from '../../values/format';
import { checkLength } from '../../values/limits';
import { isApproximate, isInteger, type SqlType } from '../../values/types';
import type { Value } from '../../values/value';
import type { Expr } from '../expr';

const SPECIFIER = /%(?:(\d+)\$)?([-+ 0,]*)([1-9]\d*)?(?:\.(\d+))?([^]?)/g;

export function checkedFormat(format: string): string {
  for (const { 0: specifier, 5: conversion } of format.matchAll(SPECIFIER)) {
    if (/[aeght(#<]/i.test(conversion)) throw new UnplacedError(`Tidemark's PRINTF lacks ${specifier}.`, 'unsupported');
  }
  return format;
}

/** Java's String.format, for its everyday conversions; NULL where that throws. */
export function printf(format: string, values: Value[], args: Expr[], zone: string): string | null {
  let [text, copied, next] = ['', 0, 0];
  for (const match of format.matchAll(SPECIFIER)) {
    const [specifier, position, flags, width = '0', places, conversion] = match;
    let piece: string | undefined = { '%': '%', n: '\n' }[conversion];
    if (piece === undefined) {
      const index = position ? Number(position) - 1 : next++;
      if (index < 0 || index >= values.length) return null;
      const precision = places === undefined ? undefined : checkLength(Number(places));
      piece = convert(conversion.toLowerCase(), values[index], args[index].type, precision, zone);
      if (piece === undefined) return null;
      if (/[df]/.test(conversion) && values[index] !== null) piece = decorated(piece, flags);
      if (/[A-Z]/.test(conversion)) piece = piece.toUpperCase();
    }
    text += format.slice(copied, match.index) + padded(piece, flags, checkLength(Number(width)));
    copied = match.index + specifier.length;
    checkLength(text.length);
  }
  return text + format.slice(copied);
}

function convert(
  conversion: string,
  value: Value,
  type: SqlType,
  places: number | undefined,
  zone: string,
): string | undefined {
  if (conversion === 'b') return String(value !== null && value !== false);
  if (value === null) return /[sdfxoc]/.test(conversion) ? 'null'.slice(0, places) : undefined;
  if (conversion === 's')
    return (type.kind === 'BOOLEAN' ? String(value) : formatValue(value, type, zone))?.slice(0, places);
  if (conversion === 'f' && isApproximate(type)) {
    const scale = Math.min(places ?? 6, 400);
    const unscaled = parseDecimal(String(value), 800, scale);
    return unscaled === undefined || unscaled === null ? String(value) : formatDecimal(unscaled, scale);
  }
  if (!isInteger(type) || places !== undefined) return undefined;
  if (conversion === 'd') return String(value);
  if (conversion === 'c')
    return Number(value) >= 0 && Number(value) <= 0x10ffff ? String.fromCodePoint(Number(value)) : undefined;
  const radix = { x: 16, o: 8 }[conversion];
  return radix === undefined
    ? undefined
    : BigInt.asUintN(INTEGER_BITS[type.kind], BigInt(value as Exact)).toString(radix);
}

function decorated(number: string, flags: string): string {
  const grouped = flags.includes(',')
    ? number.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
    : number;
  return number.startsWith('-') ? grouped : (/[+ ]/.exec(flags)?.[0] ?? '') + grouped;
}

function padded(piece: string, flags: string, width: number): string {
  if (flags.includes('-')) return piece.padEnd(width);
  if (!flags.includes('0')) return piece.padStart(width);
  const sign = /^[-+ ]/.exec(piece)?.[0] ?? '';
  return sign + piece.slice(sign.length).padStart(width - sign.length, '0');
}
