/** The spec asks for something that would not come out the same. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  /** @param pointer The place in the spec as written. It is empty for the whole spec. */
  constructor(
    readonly pointer: string,
    reason: string,
  ) {
    super(pointer ? `cannot translate ${pointer}: ${reason}` : reason);
  }
}
