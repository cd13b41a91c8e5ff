// Starts the WebAssembly app and its workers, or else the ballot, and speaks up when they cannot run.
// The build puts the app's generated bindings, `wasm_bindgen`, in front of this file.
(() => {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const GZIP_MARK = 0x1f8b;
  /** @type {Map<string, Promise<WebAssembly.Module>>} */
  const modules = new Map();

  /**
   * A file of this build. The single-file edition carries each inside the page, in base64.
   * @param {string} name
   * @returns {Promise<Blob>}
   */
  async function load(name) {
    const inline = document.getElementById(name);
    if (inline) {
      const letters = atob(inline.textContent ?? "");
      return new Blob([new Uint8Array(letters.length).map((_, place) => letters.charCodeAt(place))]);
    }
    const response = await fetch(new URL(name, script.src));
    if (!response.ok) throw new Error(`${name}: ${response.status} ${response.statusText}`);
    return response.blob();
  }

  /**
   * Some hosts label a `.gz` file so that the browser has unpacked it already.
   * @param {Blob} file
   * @returns {Promise<ArrayBuffer>}
   */
  async function unpack(file) {
    const bytes = await file.arrayBuffer();
    if (new DataView(bytes).getUint16(0) !== GZIP_MARK) return bytes;
    return new Response(file.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  }

  /**
   * Compiles a program once, so that replacing a cancelled worker is quick.
   * @param {string} name
   * @returns {Promise<WebAssembly.Module>}
   */
  function compile(name) {
    const module =
      modules.get(name) ??
      load(`${name}.wasm.gz`)
        .then(unpack)
        .then((bytes) => WebAssembly.compile(bytes));
    modules.set(name, module);
    module.catch(() => modules.delete(name));
    return module;
  }

  /** @type {Map<string, string>} */
  const workerAddresses = new Map();

  /**
   * @param {string} name
   * @returns {Promise<Worker>}
   */
  async function spawn(name) {
    const module = await compile(name);
    if (!workerAddresses.has(name)) {
      const source = await (await load(`${name}.js`)).text();
      workerAddresses.set(name, URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
    }
    const worker = new Worker(workerAddresses.get(name) ?? "", { name });
    worker.postMessage(module);
    return worker;
  }

  /** A voter's phone loads a small program of its own. */
  const isBallot = () => /^#\/*(ballot|vote)\/*(\?|$)/.test(location.hash);

  /**
   * Starts a program other than the app. Its script leaves its bindings in `knapsackPrograms`.
   * @param {string} name
   */
  async function run(name) {
    const module = compile(name);
    const bindings = document.createElement("script");
    if (document.getElementById(`${name}.js`)) {
      bindings.textContent = await (await load(`${name}.js`)).text();
      document.head.append(bindings);
    } else {
      await new Promise((onload, refuse) => {
        const onerror = () => refuse(new Error(`${name}.js`));
        document.head.append(Object.assign(bindings, { src: new URL(`${name}.js`, script.src), onload, onerror }));
      });
    }
    await knapsackPrograms[name]({ module_or_path: await module });
  }

  async function runApp() {
    const app = compile("app");
    compile("compute");
    await knapsackStorage.ready;
    await wasm_bindgen({ module_or_path: await app });
  }

  async function keepForOffline() {
    if (!("offline" in script.dataset && "serviceWorker" in navigator)) return;
    if (navigator.serviceWorker.controller) {
      navigator.serviceWorker.addEventListener("controllerchange", () => dispatchEvent(new Event("newversion")));
    }
    // The app works without it, so a refusal (a private window, say) is no fault.
    await navigator.serviceWorker.register("offline.js").catch(() => undefined);
  }

  async function start() {
    if (refuseUnfitBrowser()) return;
    /** @type {(detail: string, work?: string) => Promise<void>} */
    const crashed = (detail, work) =>
      showFailure(words("loader_stopped"), words("loader_stopped_advice"), detail, work);
    Object.assign(globalThis, { knapsackHost: { spawn, crashed, request }, knapsackPrograms: {} });
    const wasBallot = isBallot();
    addEventListener("hashchange", () => isBallot() !== wasBallot && location.reload());
    try {
      await (wasBallot ? run("ballot") : runApp());
    } catch (error) {
      return showFailure(words("loader_not_loaded"), words("loader_not_loaded_advice"), String(error));
    }
    document.getElementById("splash")?.remove();
    // Later, so that the offline copy does not compete with the first screen for a slow network.
    // A hall's Wi-Fi has no room for every phone to fetch the whole site.
    if (!wasBallot) setTimeout(keepForOffline, 1500);
  }

  start();
})();
