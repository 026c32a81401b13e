/** The paper's dependence graph, with a vertex for every value that is built. */

/** A fault in the program, which the engine must report too. */
export class Fault extends Error {}

/** The program is sound, but too long a job for an evaluator as naive as this one. */
export class TooLarge extends Error {}

const mostVertices = 150_000;

export class Graph {
  /** Each vertex's in-neighbours. A vertex is an index into this. */
  parents = [];

  /** G ∪ ⟨V, α⟩: a fresh vertex α, with an edge from each vertex of V. */
  inStar(V) {
    if (this.parents.length >= mostVertices) throw new TooLarge();
    return this.parents.push(V) - 1;
  }

  /** A raw value at a fresh address. */
  fresh(raw, V) {
    return { ...raw, address: this.inStar(V) };
  }

  /** Gives a function from vertices to the indices of the `sources` that reach any of them. */
  reachability(sources) {
    const reached = this.parents.map(() => 0n);
    sources.forEach((vertices, i) => vertices.forEach((v) => (reached[v] |= 1n << BigInt(i))));
    const union = (vertices, start) => vertices.reduce((set, v) => set | reached[v], start);
    this.parents.forEach((parents, v) => (reached[v] = union(parents, reached[v])));
    return (vertices) => {
      const bits = [...union(vertices, 0n).toString(2)].reverse();
      return bits.flatMap((bit, i) => (bit === "1" ? [i] : []));
    };
  }
}
