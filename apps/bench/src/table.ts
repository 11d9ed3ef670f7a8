import type { Reading } from './row.js';

const WIDTHS = [16, 12, 7, 6, 12];

const line = (...cells: string[]): string =>
  cells.map((cell, column) => cell.padEnd(WIDTHS[column] ?? 0)).join('');

export const rounded = (value: number): string => String(Number(value.toPrecision(3)));

export const HEADING: string = line('row', 'result', 'limit', 'goal', 'verdict', 'measured');

function verdict({ figure, limit, goal }: Reading): string {
  if (goal !== undefined && figure <= goal) return 'at goal';
  return figure <= limit ? 'in limit' : 'OVER LIMIT';
}

export function readingLine(name: string, reading: Reading): string {
  const { figure, unit, limit, goal, detail } = reading;
  const targets = [rounded(limit), goal === undefined ? '' : rounded(goal)];
  return line(name, `${rounded(figure)} ${unit}`, ...targets, verdict(reading), detail);
}

export const noteLine = (name: string, note: string): string => line(name) + note;
