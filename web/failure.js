// The last resort when the app cannot run: a plain message, and downloads of the work on this device.

/**
 * @param {string} tag
 * @param {Record<string, unknown>} properties
 * @returns {HTMLElement}
 */
function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

/**
 * Every stored scenario as a file. A record that cannot be understood is offered as it is.
 * @returns {{ name: string, text: string }[]}
 */
function storedWork() {
  /** @type {[string, string][]} */
  let entries = [];
  try {
    entries = Object.entries(localStorage).filter(([key]) => key.startsWith("collective-knapsack/scenario/"));
  } catch {
    // Storage is blocked, so nothing was stored.
  }
  return entries.map(([, text]) => {
    try {
      const { scenario } = JSON.parse(text);
      return { name: scenario.title || "Untitled", text: JSON.stringify(scenario, null, 2) };
    } catch {
      return { name: "Damaged record", text };
    }
  });
}

/**
 * @param {string} title
 * @param {string} advice
 * @param {string} [detail] For whoever looks into the fault.
 * @param {string} [openWork] The open scenario as a file, which may be newer than the stored one.
 */
function showFailure(title, advice, detail, openWork) {
  if (document.getElementById("failure")) return;
  const page = element("main", { id: "failure", className: "splash" });
  page.append(
    element("h1", { textContent: title, tabIndex: -1 }),
    element("p", { textContent: advice, role: "alert" }),
  );
  page.append(element("button", { textContent: "Reload", className: "primary", onclick: () => location.reload() }));
  const work = [...(openWork ? [{ name: "The open scenario", text: openWork }] : []), ...storedWork()];
  if (work.length > 0) page.append(element("h2", { textContent: "Download your work" }));
  for (const { name, text } of work) {
    const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
    page.append(element("a", { textContent: name, href, download: `${name}.json` }));
  }
  if (detail) page.append(element("p", { textContent: detail, className: "hint" }));
  document.body.replaceChildren(page);
  page.querySelector("h1")?.focus();
}

// This file stands inside the page, so that it can speak even when the app's script does not arrive.
addEventListener("load", () => {
  if (!("knapsackHost" in globalThis)) showFailure("The app could not be loaded", "Check the connection, then reload.");
});
