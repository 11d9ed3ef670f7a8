// Each relation is an edge between its two large primes, with 1 for a missing one. Around a cycle
// every large prime occurs twice, so a cycle is as good as a relation with none.
//
// A spanning forest grows as the edges come, and each edge outside it closes one cycle. Most edges
// meet the vertex 1, which stays a root, so trees are shallow and cycles are short.

/** What a table of store.ts holds. */
@unmanaged
export class Entry {
  nextInBucket: usize;
}

@unmanaged
export class Vertex extends Entry {
  prime: u32;
  /** The edge to its parent. */
  upward: Relation | null;
  /** As for a prime of the factor base. */
  isOdd: u32;
}

/** Its root follows it, and then its factors, as packing.ts lays them out. */
@unmanaged
export class Relation extends Entry {
  from: Vertex;
  to: Vertex;
  /** The next to be stored. */
  later: Relation | null;
  /** If it closes a cycle, the one that closed the cycle before. */
  earlierClosing: Relation | null;
  factorCount: u32;
}

/** @inline */
function across(edge: Relation, vertex: Vertex): Vertex {
  return edge.from === vertex ? edge.to : edge.from;
}

function rootOf(start: Vertex): Vertex {
  let vertex = start;
  for (let edge = vertex.upward; edge; edge = vertex.upward) vertex = across(edge, vertex);
  return vertex;
}

/** Hangs one end's tree from the other end. Returns false if they are in one tree already. */
export function joinTrees(relation: Relation): bool {
  const root = rootOf(relation.from);
  if (root === rootOf(relation.to)) return false;
  let vertex = root.prime === 1 ? relation.to : relation.from;
  // The path from that end to its old root turns round.
  for (let edge: Relation | null = relation; edge; ) {
    const above = vertex.upward;
    vertex.upward = edge;
    if (above) vertex = across(above, vertex);
    edge = above;
  }
  return true;
}

function climb(start: Vertex, visit: (relation: Relation) => void): void {
  let vertex = start;
  for (let edge = vertex.upward; edge; edge = vertex.upward) {
    visit(edge);
    vertex = across(edge, vertex);
  }
}

/** Visits the cycle that an edge closes. The way from there to the root comes twice, and cancels. */
export function walkCycle(closing: Relation, visit: (relation: Relation) => void): void {
  visit(closing);
  climb(closing.from, visit);
  climb(closing.to, visit);
}
