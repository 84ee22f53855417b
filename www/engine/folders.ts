/** Which files of a folder are its photographs, on a disk or in a drop. */
import { isStray, looksLikePicture } from "./file-names.ts";

/** Enough for any collection, and an end to links that lead in a circle. */
const DEEPEST = 6;

export interface Folder {
  name: string;
  list: () => Promise<{ files: File[]; folders: Folder[] }>;
}

export interface Gathered {
  /** Those below the first folder are named by their paths. */
  files: File[];
  /** A sentence for each folder whose pictures were left out. */
  problems: string[];
}

const hasPictures = (files: File[]) => files.some(({ name }) => looksLikePicture(name));

/** A folder's own files. If none is a picture, those of the folders in it too. */
export async function gather(folder: Folder, path = ""): Promise<Gathered> {
  const { files, folders } = await folder.list();
  const found: Gathered = {
    files: files.map((file) => new File([file], path + file.name)),
    problems: [],
  };
  if (path.split("/").length > DEEPEST) return found;
  for (const inner of folders.filter(({ name }) => !isStray(name))) {
    const below = await gather(inner, `${path}${inner.name}/`);
    if (!hasPictures(files)) {
      found.files = found.files.concat(below.files);
      found.problems.push(...below.problems);
    } else if (hasPictures(below.files)) {
      found.problems.push(
        `The pictures in ${path}${inner.name} were left out, as the folder around it has pictures of its own. To use them, move them there.`,
      );
    }
  }
  return found;
}
