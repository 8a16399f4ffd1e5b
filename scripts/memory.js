// What a page holds on to. The tests and the benchmark both measure it.

/** Runs in the page before anything else, and keeps the wasm's memory where it can be read. */
export function exposeWasmMemory() {
  const { instantiate } = WebAssembly;
  /** @param {[BufferSource, WebAssembly.Imports]} given */
  const watching = async (...given) => {
    const source = await instantiate(...given);
    const { memory } = source.instance.exports;
    if (memory) Object.assign(window, { wasmMemory: memory });
    return source;
  };
  Object.assign(WebAssembly, { instantiate: watching });
}

/**
 * After collecting garbage: bytes of wasm memory and of JavaScript heap, DOM nodes, and listeners.
 * @param {import("@playwright/test").Page} page
 */
export async function held(page) {
  const devtools = await page.context().newCDPSession(page);
  for (let pass = 0; pass < 3; pass++) {
    await page.waitForTimeout(200);
    await devtools.send("HeapProfiler.collectGarbage");
  }
  const { nodes, jsEventListeners } = await devtools.send("Memory.getDOMCounters");
  const { usedSize } = await devtools.send("Runtime.getHeapUsage");
  const wasm = await page.evaluate(() => Reflect.get(window, "wasmMemory").buffer.byteLength);
  return { wasm, heap: usedSize, nodes, listeners: jsEventListeners };
}

/**
 * Runs in the page: types this many fractions into its element, and ends on 7/16.
 * @param {number} count
 */
export async function selectMany(count) {
  const input = /** @type {HTMLInputElement} */ (
    document.querySelector("rational-trees")?.shadowRoot?.querySelector("input")
  );
  const channel = new MessageChannel();
  for (let index = 1; index <= count; index++) {
    input.value = index === count ? "7/16" : `${(index * 7919) % 1009 || 1}/${(index * 104729) % 997 || 1}`;
    input.dispatchEvent(new Event("input"));
    await new Promise((done) => ((channel.port1.onmessage = done), channel.port2.postMessage(0)));
  }
}

/**
 * Runs in the page: mounts this many elements in turn, and removes each once it has drawn.
 * @param {number} count
 */
export async function mountMany(count) {
  for (let index = 0; index < count; index++) {
    const element = document.body.appendChild(document.createElement("rational-trees"));
    element.setAttribute("lesson", index % 2 ? "locate" : "");
    while (!element.shadowRoot?.querySelector("[aria-current]")) await new Promise(requestAnimationFrame);
    element.remove();
  }
}
