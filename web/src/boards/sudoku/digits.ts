// A mask is a set of digits, in which bit d - 1 stands for digit d.

import { boxOf, type Point, range } from "./geometry";

export const bitOf = (digit: number): number => (digit > 0 ? 1 << (digit - 1) : 0);
export const allDigits = (size: number): number => (1 << size) - 1;
export const maskOf = (digits: readonly number[]): number =>
  digits.reduce((mask, digit) => mask | bitOf(digit), 0);

export function digitsOf(mask: number): number[] {
  return range(32 - Math.clz32(mask))
    .map((bit) => bit + 1)
    .filter((digit) => mask & bitOf(digit));
}

export interface Spot {
  digit: number;
  /** From the cell's top left corner. */
  at: Point;
  /** The room that it has, across and down. */
  room: number;
}

/**
 * Where a cell's candidates go. Up to 9 × 9 each digit has its own spot, and on larger boards they
 * close ranks. With `isCaged` they keep clear of a cage's outline and sum.
 */
export function spotsOf(mask: number, size: number, isCaged = false): Spot[] {
  const digits = digitsOf(mask);
  const columns =
    size === 4 || size === 6
      ? boxOf(size).width
      : size <= 9
        ? 3
        : Math.ceil(Math.sqrt(digits.length));
  const rows = Math.ceil((size <= 9 ? size : digits.length) / columns);
  const [side, middle] = isCaged ? [0.66, 0.6] : [0.86, 0.5];
  const room = Math.min(side / columns, 0.38);
  return digits.map((digit, index) => {
    const place = size <= 9 ? digit - 1 : index;
    const across = (place % columns) - (columns - 1) / 2;
    const down = Math.floor(place / columns) - (rows - 1) / 2;
    return { digit, room, at: [0.5 + across * room * (isCaged ? 1.15 : 1), middle + down * room] };
  });
}
