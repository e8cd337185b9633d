// Starts a web worker. The page sends the program that it has compiled already, so the two cannot
// be of different versions. A page may meet a later build's copy of this file, so it must not change
// what it expects.

/** @param {MessageEvent<[string, WebAssembly.Module]>} event */
async function start({ data: [bindings, module] }) {
  const { default: run } = await import(bindings);
  await run({ module_or_path: module });
}

/**
 * The page does not hear of a promise that fails. It takes an empty message for a death.
 *
 * @param {unknown} reason
 */
function giveUp(reason) {
  console.warn(reason);
  postMessage(null);
}

addEventListener("message", (event) => start(event).catch(giveUp), { once: true });
