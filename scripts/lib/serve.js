// Serves a folder on this computer only. As a command: serve.js FOLDER PORT.
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

/**
 * @param {string} folder
 * @param {number} port Any free port is taken if this one is 0 or in use.
 * @returns {Promise<{ address: string, close: () => void }>}
 */
export function serve(folder, port = 0) {
  const server = createServer(sirv(folder, { dev: true, etag: true }));
  const close = () => server.close().closeAllConnections();
  return new Promise((resolve, reject) => {
    server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
      if (error.code !== "EADDRINUSE") return reject(error);
      console.error(`Port ${port} is in use, so another is taken. Browsers keep saved work apart for each port.`);
      server.listen(0, "127.0.0.1");
    });
    server.on("listening", () => {
      const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ address: `http://localhost:${port}/`, close });
    });
    server.listen(port, "127.0.0.1");
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { address } = await serve(process.argv[2], Number(process.argv[3]));
  console.log(`\nCollective Knapsack is at ${address}\nPress Ctrl+C to stop.`);
}
