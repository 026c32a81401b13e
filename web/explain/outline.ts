/** Decides how much of an explanation one formula shows, and what is left for the reader to open. */
import type { Explanation, Session } from "../engine/types.js";

/** A sum of more terms than this is summed up in words. */
export const mostTerms = 6;
const mostLeaves = 10;
const deepest = 6;

/** Operations that only spell out their last argument. */
const spellings = /^(format|localFormat|numToStr|toText)$/;

/** An operation with its operands, or else a leaf of the formula. */
export interface Outline {
  node: Explanation;
  operands?: Outline[];
}

export const opOf = (node: Explanation): string | undefined => node.op ?? node.folded?.op;

export const termsOf = (node: Explanation): number =>
  node.terms ?? node.folded?.terms ?? node.args?.length ?? 0;

/** Whether it reads as "sum of 31 values of rain", and not term by term. */
export function isAggregate(node: Explanation): boolean {
  const op = opOf(node);
  if (op === "when") return false;
  return op === "count" || termsOf(node) > (op === "+" && node.like ? 2 : mostTerms);
}

/** The cells in as much of a tree as is unfolded. */
export const cellsUnder = (node: Explanation): Explanation[] =>
  node.id === undefined ? (node.args ?? []).flatMap(cellsUnder) : [node];

export function leavesOf(outline: Outline): Explanation[] {
  return outline.operands?.flatMap(leavesOf) ?? [outline.node];
}

export class Outliner {
  constructor(private readonly session: Pick<Session, "expand">) {}

  /** Fills in a folded node, in place. */
  async open(node: Explanation): Promise<Explanation> {
    if (!node.folded || node.ref === undefined) return node;
    const opened = await this.session.expand(node.ref);
    delete node.folded;
    return Object.assign(node, opened);
  }

  /** The value that a formatting call spells. */
  async unspelled(node: Explanation): Promise<Explanation> {
    if (!spellings.test(opOf(node) ?? "")) return node;
    const spelled = (await this.open(node)).args?.at(-1);
    return spelled ? this.unspelled(spelled) : node;
  }

  /** As deep as it can go within a line or two. It stops at names, though not at the root's. */
  async outline(root: Explanation): Promise<Outline> {
    let outline = await this.operation(root, 1);
    for (let depth = 2; depth <= deepest; depth++) {
      const deeper = await this.operation(root, depth);
      if (leavesOf(deeper).length > mostLeaves) break;
      outline = deeper;
    }
    return outline;
  }

  private async operation(node: Explanation, depth: number): Promise<Outline> {
    const { args } = await this.open(node);
    if (!args || isAggregate(node)) return { node };
    const operand = async (spelled: Explanation): Promise<Outline> => {
      const arg = await this.unspelled(spelled);
      if (arg.name !== undefined || arg.ref === undefined) return { node: arg };
      await this.open(arg);
      // A test is shown with its operands, or there would be nothing to read.
      const left = node.op === "when" ? depth : depth - 1;
      return left === 0 || arg.op === "when" ? { node: arg } : this.operation(arg, left);
    };
    return { node, operands: await Promise.all(args.map(operand)) };
  }
}
