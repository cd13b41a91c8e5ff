// Runs wasm-opt, and remembers its results, because it takes longer than an unchanged build does.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

const FEATURES = ["simd", "bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];

/**
 * @param {Buffer} wasm
 * @param {string} level Such as `-Oz`.
 * @returns {Promise<Buffer>}
 */
export async function optimise(wasm, level) {
  const folder = join(process.env.CARGO_TARGET_DIR ?? "target", "optimised");
  const result = join(folder, `${createHash("sha256").update(level).update(wasm).digest("hex")}.wasm`);
  if (!existsSync(result)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${result}.in`, wasm);
    const flags = [level, "--strip-debug", ...FEATURES.map((feature) => `--enable-${feature}`)];
    await promisify(execFile)("wasm-opt", [...flags, `${result}.in`, "-o", `${result}.out`]);
    renameSync(`${result}.out`, result);
    rmSync(`${result}.in`);
  }
  return readFileSync(result);
}
