/**
 * Runs one question at a time and answers only the newest. A pointer asks faster than a large
 * query returns, so queueing every question would leave the highlights ever further behind.
 */
export class Latest {
  private waiting?: () => Promise<void>;
  private running?: Promise<void>;
  private turn = 0;

  constructor(private readonly onError: (error: unknown) => void) {}

  ask<T>(question: () => Promise<T>, onAnswer: (answer: T) => void): void {
    const turn = ++this.turn;
    this.waiting = async () => {
      try {
        const answer = await question();
        if (turn === this.turn) onAnswer(answer);
      } catch (error) {
        if (turn === this.turn) this.onError(error);
      }
    };
    this.running ??= this.drain();
  }

  /** Resolves when no question is left. */
  async settled(): Promise<void> {
    while (this.running) await this.running;
  }

  /** Forgets the waiting question, and the answer to the one under way. */
  drop(): void {
    this.turn++;
    this.waiting = undefined;
  }

  private async drain(): Promise<void> {
    for (let next = this.waiting; next; next = this.waiting) {
      this.waiting = undefined;
      await next();
    }
    this.running = undefined;
  }
}
