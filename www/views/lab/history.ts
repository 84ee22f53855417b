import type { Settings } from "../../data/settings.ts";

const MOST_STEPS = 100;

/** Undo and redo. */
export class History {
  private past: Settings[] = [];
  private future: Settings[] = [];

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Notes the document that an edit is about to replace. */
  record(replaced: Settings): void {
    this.past = [...this.past.slice(1 - MOST_STEPS), replaced];
    this.future = [];
  }

  undo(current: Settings): Settings {
    this.future.push(current);
    return this.past.pop() ?? current;
  }

  redo(current: Settings): Settings {
    this.past.push(current);
    return this.future.pop() ?? current;
  }
}
