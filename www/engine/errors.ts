/** Something wrong with what was asked: a document, a photograph or an option. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    message: string,
    /** The setting at fault, such as `phases[0].left.blur`; empty for the input as a whole. */
    readonly path = "",
  ) {
    super(message);
  }
}

/** A worker stopped without finishing. Another takes its place, so trying again may work. */
export class CrashError extends Error {
  override readonly name = "CrashError";

  constructor(cause: string) {
    super(`The simulation's worker crashed (${cause}). It has been replaced: run again.`);
  }
}

/** Errors lose their class on the way out of wasm or a worker. This gives a refusal its own back. */
export function revive(error: unknown): unknown {
  if (!(error instanceof Error) || error.name !== "InputError") return error;
  const path = "path" in error && typeof error.path === "string" ? error.path : "";
  return new InputError(error.message, path);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Whether an error only says that the work was cancelled. */
export function isCancellation(error: unknown): boolean {
  return error instanceof Error && error.name === "AbortError";
}
