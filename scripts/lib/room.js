// Starts the room's server on loopback, for tests and the benchmark.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** It ends by itself after this long, whatever becomes of its caller's plans. */
const LIFETIME = 600_000;

export class RoomServer {
  folder = mkdtempSync(join(tmpdir(), "knapsack-room-"));
  port = 0;
  hostKey = "";
  /** All that it has printed. */
  output = "";
  /** @type {import("node:child_process").ChildProcess | undefined} */
  process;

  /** @param {string} profile Cargo's folder for the build. */
  constructor(profile) {
    this.program = resolve(process.env.CARGO_TARGET_DIR ?? "target", profile, "knapsack-room");
  }

  /** Starts it, or starts it again with the same port and data. */
  async start() {
    const flags = ["--listen", `127.0.0.1:${this.port}`, "--data", "rooms.sqlite", "--site", resolve("dist")];
    const server = spawn(this.program, flags, { cwd: this.folder, timeout: LIFETIME });
    this.process = server;
    const before = this.output.length;
    await new Promise((started, failed) => {
      const listen = (/** @type {Buffer} */ bytes) => {
        this.output += bytes;
        const link = /:(\d+)\/#\/decide\?host=(\S+)\n/.exec(this.output.slice(before));
        if (!link) return;
        [this.port, this.hostKey] = [Number(link[1]), link[2]];
        started(undefined);
      };
      for (const stream of [server.stdout, server.stderr]) stream.on("data", listen);
      server.on("error", failed).on("exit", () => failed(new Error(this.output)));
    });
  }

  /** As a power cut would. */
  async kill() {
    if (this.process?.kill("SIGKILL")) await once(this.process, "exit");
  }

  async remove() {
    await this.kill();
    rmSync(this.folder, { recursive: true });
  }

  /**
   * Sends a ballot as any program on the network could.
   * @param {string} room
   * @param {number} sender
   * @param {string} body
   * @returns {Promise<number>} The status.
   */
  async send(room, sender, body) {
    const path = `api/rooms/${room}/ballots/${sender.toString(16).padStart(32, "0")}?revision=0`;
    return (await fetch(`http://127.0.0.1:${this.port}/${path}`, { method: "PUT", body })).status;
  }
}
