// Requests to the room's server. The build puts this file in front of `boot.js`.

/**
 * Gives the status and the text, or the status 0 if no whole answer came in time.
 * @param {string} method
 * @param {string} path Within this site.
 * @param {string} headers A name and a value on each line.
 * @param {string | undefined} body
 * @param {number} seconds
 * @returns {Promise<[number, string]>}
 */
// biome-ignore lint/correctness/noUnusedVariables: `boot.js` uses it.
async function request(method, path, headers, body, seconds) {
  const pairs = headers.split("\n").filter(Boolean);
  try {
    const response = await fetch(path, {
      method,
      headers: Object.fromEntries(pairs.map((line) => line.split(": "))),
      body,
      cache: "no-store",
      // A Wi-Fi's sign-in page must not pass for the server.
      redirect: "error",
      signal: AbortSignal.timeout(seconds * 1000),
    });
    return [response.status, await response.text()];
  } catch {
    return [0, ""];
  }
}
