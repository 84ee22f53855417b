/** `--images DIR`. */
import { openAsBlob } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { InputError, messageOf } from "../engine/errors.ts";
import { looksLikePicture, readPhotographs } from "../engine/photographs.ts";
import type { Photograph } from "../engine/types.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "it does not exist",
  ENOTDIR: "it is a file, and --images takes a folder",
  EACCES: "permission is denied",
};

const causeOf = (error: unknown) =>
  CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);

/** The usable photographs in a folder. `warn` hears of each picture that is left out. */
export async function readFolder(
  folder: string,
  warn: (message: string) => void,
): Promise<Photograph[]> {
  const names = await readdir(folder).catch((error: unknown) => {
    throw new InputError(`Cannot read the folder ${folder}: ${causeOf(error)}.`);
  });
  const files: File[] = [];
  for (const name of names) {
    const path = join(folder, name);
    try {
      // A Blob on disk is read only when its turn comes.
      if ((await stat(path)).isFile()) files.push(new File([await openAsBlob(path)], name));
    } catch (error) {
      if (looksLikePicture(name)) warn(`Cannot read ${name}: ${causeOf(error)}.`);
    }
  }
  const { photographs, problems } = await readPhotographs(files);
  problems.forEach((problem) => warn(problem));
  if (photographs.length > 0) return photographs;
  throw new InputError(`${folder} holds no usable JPEG, PNG, WebP or TIFF photograph.`);
}
