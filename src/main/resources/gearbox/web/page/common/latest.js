// Runs one job at a time: starting another aborts the one before, so that a late reply never replaces a newer one.

import { ApiError } from './api.js';

/** Long enough to skip the keystrokes within a number, and short enough to feel immediate. */
export const TYPING_PAUSE_MS = 200;

export class Latest {
  #area;
  #onRefusal;
  #controller = new AbortController();

  /** The area is marked busy while a job waits or runs. */
  constructor(area, onRefusal) {
    this.#area = area;
    this.#onRefusal = onRefusal;
  }

  /** Calls `job(signal)` after the pause. */
  async run(job, pauseMs = 0) {
    this.#controller.abort();
    const { signal } = (this.#controller = new AbortController());
    this.#area.ariaBusy = 'true';
    try {
      await new Promise((resolve) => setTimeout(resolve, pauseMs));
      if (!signal.aborted) await job(signal);
    } catch (error) {
      if (signal.aborted) return;
      if (!(error instanceof ApiError)) throw error;
      this.#onRefusal(error);
    } finally {
      if (!signal.aborted) this.#area.ariaBusy = 'false';
    }
  }

  stop() {
    this.#controller.abort();
    this.#area.ariaBusy = 'false';
  }
}
