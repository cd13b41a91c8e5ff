// The whole app as one page that runs from a double-click, where nothing can be fetched.
import { createHash } from "node:crypto";

/**
 * What a content security policy must list to let this script run inside the page.
 * @param {Buffer} script
 * @returns {string}
 */
export function permission(script) {
  return `'sha256-${createHash("sha256").update(script).digest("base64")}'`;
}

/**
 * @param {string} page The page without its style and scripts.
 * @param {Record<string, Buffer>} assets
 * @param {Buffer} icon
 * @param {string} licences
 * @returns {string}
 */
export function singleFile(page, assets, icon, licences) {
  const { "boot.css": style, "boot.js": script, ...loaded } = assets;
  const packed = Object.entries(loaded).map(
    ([name, content]) => `<script type="text/plain" id="${name}">${content.toString("base64")}</script>`,
  );
  const notices = `<script type="text/plain" id="licences.txt">${licences.replaceAll("<", "‹")}</script>`;
  const scripts = [script, ...["app", "lessons", "ballot"].map((name) => loaded[`${name}.js`])];
  // Functions as replacements, because `$` in a plain one has a meaning.
  return page
    .replace("script-src 'self'", `script-src ${scripts.map(permission).join(" ")}`)
    .replace(/href="[^"]*icon\.svg"/, `href="data:image/svg+xml;base64,${icon.toString("base64")}"`)
    .replace("</head>", () => `<style>${style}</style></head>`)
    .replace("<!-- scripts -->", () => [...packed, notices, `<script>${script}</script>`].join("\n"));
}
