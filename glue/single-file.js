/**
 * The whole explorer as one HTML file that requests nothing.
 * @param {string} bundle the text of `embed.js`
 * @param {string} fragment the settings that it opens on, unless its address has others
 */
export function singleFile(bundle, fragment) {
  const settings = fragment.replace(/[&"<>]/g, (symbol) => `&#${symbol.charCodeAt(0)};`);
  // The bundle holds this function too, so the script tags are never spelled out in it.
  const script = ["scr", "ipt"].join("");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>Rational Trees</title>
<main data-settings="${settings}"><p class="loading" role="status">Loading Rational Trees. If this message stays, scripts are turned off here.</p></main>
<${script} data-page>${bundle}</${script}>
</html>
`;
}
