// The format strings of CFStringCreateWithFormat: printf's, with `%@` for any value.
import { inspect } from 'node:util';
import { badArgument } from './arguments.js';

const SPECIFIER = /%(?:([1-9]\d*)\$)?([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(hh|ll|[hlqLztj])?(.?)/gs;

interface Specifier {
  text: string;
  flags: string;
  precision: number | undefined;
  size: string | undefined;
  type: string;
}

/** Zeros that fill the width go between the two parts. */
interface Field {
  prefix?: string;
  body: string;
  takesZeros?: boolean;
}

export function formatString(format: string, args: readonly unknown[]): string {
  let next = 0;
  return format.replace(
    SPECIFIER,
    (text, position, flags, widthText, precisionText, size, type) => {
      if (type === '%') return '%';
      const convert = converterOf(type);
      if (!convert) throw badArgument('format', `free of the unknown specifier ${text}`, format);
      const argument = (index: number): unknown => {
        if (index < args.length) return args[index];
        throw new TypeError(`The format ${inspect(format)} has no argument for ${text}`);
      };
      const count = (digits: string): number => Number(digits === '*' ? argument(next++) : digits);
      const width = count(widthText);
      const digits = precisionText === undefined ? -1 : count(precisionText);
      const specifier = { text, flags, precision: digits < 0 ? undefined : digits, size, type };
      const field = convert(argument(position ? position - 1 : next++), specifier);
      return pad(field, flags, width);
    },
  );
}

function converterOf(type: string): ((value: unknown, specifier: Specifier) => Field) | undefined {
  if (/[diuoxX]/.test(type)) return formatInteger;
  if (/[feg]/i.test(type)) return formatFloat;
  if (/[@sScC]/.test(type)) return formatText;
  return undefined;
}

function pad({ prefix = '', body, takesZeros }: Field, flags: string, width: number): string {
  if (flags.includes('-') || width < 0) return (prefix + body).padEnd(Math.abs(width));
  if (flags.includes('0') && takesZeros) return prefix + body.padStart(width - prefix.length, '0');
  return (prefix + body).padStart(width);
}

export function describe(value: unknown): string {
  if (value === null || value === undefined) return '(null)';
  return typeof value === 'string' ? value : inspect(value);
}

function formatText(value: unknown, { type, precision }: Specifier): Field {
  const isCode = /c/i.test(type) && typeof value === 'number';
  return { body: isCode ? String.fromCharCode(value) : describe(value).slice(0, precision) };
}

function signOf(isNegative: boolean, flags: string): string {
  if (isNegative) return '-';
  return ['+', ' '].find((sign) => flags.includes(sign)) ?? '';
}

function toInteger(value: unknown, { text }: Specifier): bigint {
  if (typeof value === 'bigint' || typeof value === 'boolean') return BigInt(value);
  if (Number.isFinite(value)) return BigInt(Math.trunc(value as number));
  throw badArgument(text, 'given a finite number', value);
}

function formatInteger(value: unknown, specifier: Specifier): Field {
  const { flags, precision, size, type } = specifier;
  const isSigned = type === 'd' || type === 'i';
  const bits = size === undefined ? 32 : ({ hh: 8, h: 16 }[size] ?? 64);
  const integer = (isSigned ? BigInt.asIntN : BigInt.asUintN)(bits, toInteger(value, specifier));
  const radix = { o: 8, x: 16, X: 16 }[type] ?? 10;
  const digits = integer === 0n ? '' : (integer < 0n ? -integer : integer).toString(radix);
  const body = (type === 'X' ? digits.toUpperCase() : digits).padStart(precision ?? 1, '0');
  let prefix = isSigned ? signOf(integer < 0n, flags) : '';
  if (flags.includes('#') && radix === 16 && integer !== 0n) prefix = `0${type}`;
  if (flags.includes('#') && radix === 8 && !body.startsWith('0')) prefix = '0';
  return { prefix, body, takesZeros: precision === undefined };
}

function formatFloat(value: unknown, { text, flags, precision = 6, type }: Specifier): Field {
  if (typeof value !== 'number') throw badArgument(text, 'given a number', value);
  const style = type.toLowerCase();
  const body = floatDigits(Math.abs(value), style, precision, flags.includes('#'));
  return {
    prefix: signOf(value < 0 || Object.is(value, -0), flags),
    body: type === style ? body : body.toUpperCase(),
    takesZeros: Number.isFinite(value),
  };
}

function floatDigits(value: number, style: string, precision: number, keepsZeros: boolean): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : 'inf';
  if (style === 'f') return fixed(value, precision);
  if (style === 'e') return exponential(value, precision);
  const decimals = Math.max(precision, 1) - 1;
  const exponent = Number(value.toExponential(decimals).split('e')[1]);
  const isFixed = exponent >= -4 && exponent <= decimals;
  const digits = isFixed ? fixed(value, decimals - exponent) : exponential(value, decimals);
  return keepsZeros || !digits.includes('.') ? digits : digits.replace(/\.?0*(?=e|$)/, '');
}

function fixed(value: number, decimals: number): string {
  if (value < 1e21) return value.toFixed(decimals);
  // From here on `toFixed` would give an exponent.
  return `${BigInt(value)}${(0).toFixed(decimals).slice(1)}`;
}

/** C writes at least two digits of the exponent. */
function exponential(value: number, decimals: number): string {
  return value.toExponential(decimals).replace(/(?<=e[+-])\d$/, '0$&');
}
