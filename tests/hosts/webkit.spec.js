// Playwright drives only its own build of WebKit, so plain WebDriver calls drive the system's.
import { expect, test } from "../browser/fixtures.js";
import { freePort, whileServing } from "../servers.js";
import { guide } from "./hosts.js";

const SELECT_ALL = "\uE009a\uE000";

/** Starts a browser, and resolves to a function that sends it commands. */
async function startSession(driver) {
  const send = async (method, path, body) => {
    const { value } = await (await fetch(driver + path, { method, body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  const { sessionId } = await send("POST", "/session", { capabilities: {} });
  return (path, body, method = "POST") => send(method, `/session/${sessionId}${path}`, body);
}

test("typing, clicking and lessons work in WebKit", async ({ site }) => {
  const port = await freePort();
  const driver = `http://127.0.0.1:${port}`;
  await whileServing(
    ["xvfb-run", "--auto-servernum", "WebKitWebDriver", `--port=${port}`],
    {},
    `${driver}/status`,
    async () => {
      const send = await startSession(driver);
      const evaluate = (script, ...args) => send("/execute/sync", { script, args });
      const find = async (selector) => {
        const script =
          "return (document.querySelector('rational-trees')?.shadowRoot ?? document).querySelector(arguments[0])";
        await expect.poll(() => evaluate(script, selector), selector).not.toBeNull();
        return evaluate(script, selector);
      };
      const type = async (selector, text) => send(`/element/${Object.values(await find(selector))[0]}/value`, { text });
      const click = async (selector) => {
        const areaOf = async () =>
          evaluate("return arguments[0].getBoundingClientRect().toJSON()", await find(selector));
        let area;
        const isStill = async () => JSON.stringify(area) === JSON.stringify((area = await areaOf()));
        await expect.poll(isStill, { intervals: [250] }).toBe(true);
        // This driver finds no part of an SVG interactable, so the pointer is given a place.
        const { x, y, width, height } = area;
        const move = { type: "pointerMove", x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
        const actions = [move, { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }];
        await send("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
      };

      await send("/window/rect", { width: 1280, height: 900 });
      const element = await site.host(guide("element.html"));
      for (const url of [site.url, `${site.url}rational-trees.html`, element.served, element.onDisk]) {
        await send("/url", { url });
        await type("input", SELECT_ALL);
        await type("input", "328/853");
        await find('[data-tree=s][data-level="70"][data-position="63"] [aria-current][data-fraction="328/853"]');
        await click('[data-tree=sc] [data-fraction="3/2"]');
        await find('[data-tree=s] [aria-current][data-fraction="2/3"]');
        expect(await evaluate("return arguments[0].value", await find("input"))).toBe("3/2");
        await evaluate(
          'document.querySelector("rational-trees")?.setAttribute("lesson", "loop"); location.hash = "lesson=loop"',
        );
        await find("[data-lesson=loop] math");
      }
      await send("", undefined, "DELETE");
    },
  );
});
