// Starts index.html. It is a classic script, so that it runs even where modules cannot load.
(async () => {
  const { js = "", wasm = "" } = document.currentScript?.dataset ?? {};
  /** @param {string} path */
  const resolve = (path) => new URL(path, document.baseURI).href;
  try {
    const [explorer, { startPage }] = await Promise.all([import(resolve(js)), import(resolve("glue/page.js"))]);
    await explorer.default({ module_or_path: resolve(wasm) });
    const scriptUrl = resolve("embed.js");
    startPage(explorer.Mounted, scriptUrl, async () => {
      const response = await fetch(scriptUrl);
      if (!response.ok || response.headers.get("content-type")?.includes("html")) throw new Error("No embed.js");
      return response.text();
    });
  } catch (error) {
    const cause =
      typeof WebAssembly === "undefined"
        ? "It needs WebAssembly, which this browser lacks or has turned off."
        : location.protocol === "file:"
          ? "From a disk, open rational-trees.html instead."
          : "Its files did not load, or this site forbids WebAssembly. Try reloading.";
    document.querySelector(".loading")?.replaceChildren(`Rational Trees could not start. ${cause}`);
    console.error(error);
  }
})();
