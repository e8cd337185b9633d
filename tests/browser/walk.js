// A seeded random walk through the page. It runs inside the page, where a step takes milliseconds.

/**
 * Takes `steps` steps: gestures on the canvas, keys, typing, and presses of any button whose name
 * does not match `shunned`.
 */
export async function walk({ seed, steps, shunned }) {
  let state = seed;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  const any = (list) => list[below(list.length)];
  const all = (selector) => {
    const top = [...document.querySelectorAll("dialog[open]")].at(-1) ?? document;
    return [...top.querySelectorAll(selector)].filter((it) => !it.disabled);
  };
  const send = (target, Type, name, fields) =>
    target?.dispatchEvent(new Type(name, { bubbles: true, cancelable: true, ...fields }));

  const place = () => {
    const part = below(4) > 0 && any(all(".state, .arrow text, .handle, .note"));
    if (!part) return { clientX: 50 + below(900), clientY: 100 + below(550) };
    const { x, y, width, height } = part.getBoundingClientRect();
    return { clientX: x + width / 2, clientY: y + height / 2 };
  };
  const gesture = () => {
    const paper = any(all(".surface"));
    const held = { shiftKey: below(3) === 0, pointerType: any(["mouse", "mouse", "touch"]) };
    const from = place();
    const to = below(2) ? from : place();
    const end = any(["pointerup", "pointerup", "pointerup", "pointercancel", "pointermove"]);
    for (const [name, at] of [
      ["pointerdown", from],
      ["pointermove", to],
      [end, to],
    ]) {
      send(paper, PointerEvent, name, { isPrimary: true, ...held, ...at });
    }
    if (below(5) === 0) send(paper, MouseEvent, "dblclick", to);
  };

  const PLAIN = "q d a s r o n t f p b c g + - 0 Enter Enter Escape Delete Delete Home End";
  const ARROWS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];
  const KEYS = [
    ...[...PLAIN.split(" "), ...ARROWS].map((key) => ({ key })),
    ...ARROWS.map((key) => ({ key, shiftKey: true })),
    ...[..."zzyad"].map((key) => ({ key, ctrlKey: true })),
  ];
  const key = () => send(any(all(".surface, main, dialog")), KeyboardEvent, "keydown", any(KEYS));

  const TEXTS = [
    "",
    "a",
    "b",
    "ab",
    "a, b",
    "ε",
    "q1",
    "z-a",
    "(",
    '"',
    "0/1",
    "a, Z → AZ",
    "0 → 1, R",
    "(a|b)*",
    "S -> aSb | ε",
    "p & !q",
    "\\x.x x",
    "2",
    "𝕒́",
  ];
  const type = () => {
    const [open] = all(".in-place :is(input, textarea)");
    const field = open ?? any(all("input:not([type]), input[type=text], textarea"));
    if (!field) return;
    field.focus();
    field.value = (below(3) ? "" : field.value) + any(TEXTS);
    send(field, InputEvent, "input");
    if (below(2)) send(field, KeyboardEvent, "keydown", { key: "Enter" });
    if (below(3) === 0) field.form?.requestSubmit();
    field.blur();
  };

  const press = () => {
    const isShunned = (it) => new RegExp(shunned).test(it.ariaLabel ?? it.textContent.trim());
    const buttons = all("button, [role=button], [role=switch], [type=checkbox], [type=radio]");
    send(any(buttons.filter((it) => !isShunned(it))), MouseEvent, "click");
  };

  // Between steps the page draws, and hears from its workers.
  const { port1, port2 } = new MessageChannel();
  for (let step = 0; step < steps; step++) {
    if (document.querySelector(".stopped")) throw new Error(`The page stopped at step ${step}.`);
    any([gesture, gesture, gesture, key, key, key, key, type, press, press])();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
  }
}
