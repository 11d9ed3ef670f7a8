/** The functions that the kernel knows. The host imports this file too. */
export enum Kind {
  Totient,
  Carmichael,
  Moebius,
  Liouville,
  Radical,
  DivisorCount,
  DivisorSum,
}
