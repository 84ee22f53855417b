/** The bundled photograph that is fetched, and shown, before the others. */
export const FIRST_PHOTOGRAPH = "raccoon.jpg";
