import { quote } from '@primekit/core';
import { Option } from 'commander';
import { integer } from './arguments.js';

/** One of the classic shapes by its size, or offsets from the first member. */
export type Pattern = number | bigint[];

function pattern(text: string): Pattern {
  if (/^[1-6]$/.test(text)) return Number(text);
  const offsets = text.split(',');
  if (offsets.length > 1 && !offsets.includes('')) return offsets.map(integer('--tuplets'));
  throw new Error(`--tuplets must be 1 to 6, or offsets such as 0,2,6, got ${quote(text)}`);
}

export function tupletsOption(): Option {
  return new Option(
    '--tuplets <K|OFFSETS>',
    'prime tuplets: 2 for twins, up to 6, or offsets such as 0,6',
  ).argParser(pattern);
}
