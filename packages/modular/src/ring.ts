// Powers and Lucas sequences modulo an odd number, as ladders that climb the bits of one exponent
// from the top. A caller may stop on any rung, to pause or to look at the terms.

/** A residue that a ring holds. */
export type Term = number;

export interface Ladder {
  /** Climbing changes their values in place. */
  readonly terms: readonly Term[];
  /** How many bits make about a millisecond of work. */
  readonly run: number;
  /** Takes the exponent's bits from `top` − 1 down to `bottom`. One leading zero may be among them. */
  climb(top: number, bottom: number): void;
}

/** Below, k is the part of the exponent that a ladder has climbed. */
export interface Ring {
  readonly exponentBits: number;
  readonly one: Term;
  residue(value: bigint): Term;
  /** From 0 to the modulus − 1. */
  read(term: Term): bigint;
  /** 1 if a ≡ b, else −1 if a ≡ −b, else 0. */
  compare(a: Term, b: Term): number;
  /** Each base to the power k. Their set-up has no pause, so give only a few. */
  powers(bases: readonly bigint[]): Ladder;
  /** V(k) and V(k + 1), where V(0) = 2, V(1) = p and V(k + 1) = p·V(k) − V(k − 1). */
  lucas(p: bigint): Ladder;
}
