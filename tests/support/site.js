import { serve } from "../../scripts/lib/serve.js";

/** Serves dist/ on a free port. Test processes start later, and read the address with the configuration. */
export default async function startSite() {
  const { address, close } = await serve("dist");
  process.env.SITE_ADDRESS = address;
  return close;
}
