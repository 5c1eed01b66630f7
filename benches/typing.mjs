// Real key presses. Unlike a scripted edit, they set off the browser's own work on a text box: the
// caret, the pointer's hit test, autofill. A page cannot time that, so it is read from a trace.

import { duration, percentile } from "./goals.mjs";
import { machines, onSite, openKind } from "./site.mjs";

/** @typedef {import("./site.mjs").Page} Page */
/** @typedef {{name: string, pid: number, tid: number, ts: number, dur?: number, args: {data?: {type?: string}}}} TraceEvent In µs. */

const KEYS = 100;
const PAUSE_MILLISECONDS = 200;
const SLOWDOWN = 4;
const TASK = "ThreadControllerImpl::RunTask";

/**
 * The main inputs that accept decimals, each with its text ready for more of them.
 * @param {Page} page
 */
async function decimalBoxes(page) {
  const boxes = [];
  for (const box of await page.locator(".primary-inputs .numeric").all()) {
    const text = await box.inputValue();
    const start = text.includes(".") ? text : `${text}.`;
    await box.fill(`${start}17`);
    if (!(await page.locator("#workbench.stale").count())) boxes.push({ box, start });
    await box.fill(text);
  }
  return boxes;
}

/**
 * Adds two decimals to each input, and takes them away again.
 * @param {Page} page @param {Awaited<ReturnType<typeof decimalBoxes>>} boxes
 */
async function type(page, boxes) {
  for (const { box, start } of boxes) {
    await box.click();
    await box.fill(start);
    for (let pressed = 0; pressed < KEYS / boxes.length; pressed++) {
      await page.waitForTimeout(PAUSE_MILLISECONDS);
      await page.keyboard.press([`${1 + (pressed % 9)}`, "7", "Backspace", "Backspace"][pressed % 4]);
    }
    await page.waitForTimeout(PAUSE_MILLISECONDS);
  }
}

/** @type {(type: string) => (event: TraceEvent) => boolean} */
const isDispatchOf = (type) => (event) => event.name === "EventDispatch" && event.args.data?.type === type;

/**
 * For each key, the seconds that the main thread works from its `input` event to the end of the
 * next frame, and on everything until the pause is over.
 * @param {TraceEvent[]} trace
 */
function keystrokes(trace) {
  const keys = trace.filter(isDispatchOf("keydown")).sort((a, b) => a.ts - b.ts);
  const events = trace.filter(({ pid, tid }) => pid === keys[0].pid && tid === keys[0].tid).sort((a, b) => a.ts - b.ts);
  const tasks = events.filter(({ name }) => name === TASK).map(({ ts, dur = 0 }) => ({ start: ts, end: ts + dur }));
  /** @type {(from: number, to: number) => number} */
  const work = (from, to) =>
    tasks.reduce((sum, { start, end }) => sum + Math.max(0, Math.min(to, end) - Math.max(from, start)), 0) / 1e6;
  return keys.map((key, index) => {
    const input = events.filter(isDispatchOf("input")).find(({ ts }) => ts > key.ts);
    const paint = input && events.find(({ ts, name }) => ts > input.ts && name === "Paint");
    const frame = paint && tasks.find(({ end }) => end > paint.ts);
    if (!input || !frame) throw new Error("A key was not followed by an edit and a frame");
    const pauseEnd = Math.min(keys[index + 1]?.ts ?? Infinity, frame.end + 1e3 * PAUSE_MILLISECONDS);
    return { repaint: work(input.ts, frame.end), all: work(key.ts, pauseEnd) };
  });
}

/** @returns {AsyncGenerator<import("./goals.mjs").Row>} */
export async function* typing() {
  for (const kind of await machines()) {
    const timed = await onSite(async (page) => {
      const [session, browser] = [await openKind(page, kind), page.context().browser()];
      const boxes = await decimalBoxes(page);
      await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
      await browser?.startTracing(page, { categories: ["devtools.timeline", "toplevel"] });
      await type(page, boxes);
      return keystrokes(JSON.parse(String(await browser?.stopTracing())).traceEvents);
    });
    const [repaints, totals] = [timed.map(({ repaint }) => repaint), timed.map(({ all }) => all)];
    const [slow, usual, total] = [percentile(repaints, 0.95), percentile(repaints, 0.5), percentile(totals, 0.5)].map(duration);
    yield {
      goal: `Real keys to repaint, traced, ${kind}, CPU slowed ${SLOWDOWN} ×`,
      figure: `${slow} (median ${usual}); all work for a key ${total}`,
    };
  }
}
