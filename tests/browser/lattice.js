// Machines of any size, for the tests and the benchmark of large diagrams.

const SPACING = 150;

/**
 * A JSON document with its states on a grid, and three arrows from each: to the next state, to the
 * one below, and to a random one.
 *
 * @param {number} columns
 * @param {number} rows
 * @param {string} symbols One for each of the three arrows. With one twice, it is an NFA.
 */
export function lattice(columns, rows, symbols = "abc") {
  const count = columns * rows;
  let seed = 1;
  const random = (/** @type {number} */ bound) => {
    seed = (seed * 48271) % 2147483647;
    return seed % bound;
  };
  const states = Array.from({ length: count }, (_, index) => ({
    name: `q${index}`,
    x: SPACING * (index % columns),
    y: SPACING * Math.floor(index / columns),
    start: index === 0,
    accepting: random(3) === 0,
  }));
  const arrows = states.flatMap(({ name }, index) => {
    const targets = new Set([(index + 1) % count, (index + columns) % count]);
    while (targets.size < 3) targets.add(random(count));
    return [...targets].map((to, place) => ({ from: name, to: `q${to}`, label: symbols[place] }));
  });
  const word = Array.from({ length: 200 }, () => symbols[random(3)]).join("");
  const title = `${count} states on ${symbols}`;
  return { deltahat: 1, kind: "finite", title, states, arrows, words: [{ text: word }] };
}

/**
 * Where a state of the open lattice is on the screen, unless it has been moved. A sketched state
 * has no element to ask.
 *
 * @param {import("@playwright/test").Page} page
 * @param {ReturnType<typeof lattice>} machine
 * @param {string} name
 */
export function placeOf(page, machine, name) {
  const onScreen = (/** @type {DOMPointInit | undefined} */ state) => {
    const scene = /** @type {SVGGElement} */ (document.querySelector(".scene"));
    const { x, y } = DOMPoint.fromPoint(state).matrixTransform(scene.getScreenCTM() ?? undefined);
    return { x, y };
  };
  return page.evaluate(
    onScreen,
    machine.states.find((state) => state.name === name),
  );
}
