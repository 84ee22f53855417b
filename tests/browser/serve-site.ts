import { serve } from "../../scripts/server.ts";

/** Serves dist/ on a free port for the whole test run. */
export default async function serveSite() {
  const server = await serve({ root: "dist" });
  process.env.SITE_URL = server.url;
  return () => server.close();
}
