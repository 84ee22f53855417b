/** What a file's name says of whether it was meant as a picture. */

/** Hidden files, macOS's resource forks, and the sidecars that programs leave among pictures. */
const STRAY =
  /(^|\/)(\.[^/]*|__MACOSX|thumbs\.db|desktop\.ini|Icon\r)$|\.(xmp|aae|lnk|url|docx?|xlsx?|odt|ods|pyc)$/i;

const READ = "jpg jpeg jfif png webp tif tiff gif bmp pbm pgm ppm pnm hdr npy iml imc".split(" ");
const UNREAD = "heic heif avif jxl jp2 psd svg dng cr2 cr3 nef arw raf orf rw2 raw".split(" ");

/** Only types that are read, JPEG first: Safari converts any other picture to the first of them. */
export const PICTURE_TYPES = [
  ...["jpeg", "png", "webp", "tiff", "gif", "bmp"].map((type) => `image/${type}`),
  ...READ.map((extension) => `.${extension}`),
].join();

export const isStray = (name: string) => STRAY.test(name);

export function looksLikePicture(name: string): boolean {
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? "";
  return !isStray(name) && [...READ, ...UNREAD].includes(extension);
}
