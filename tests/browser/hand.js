// Fingers on the screen. They go through the browser's own touch handling, as real ones do.

export const PHONE = { viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true };
export const TABLET = { ...PHONE, viewport: { width: 820, height: 1100 } };

const MOVES = 4;

export class Hand {
  static async on(page) {
    return new Hand(await page.context().newCDPSession(page));
  }

  constructor(session) {
    this.session = session;
    // The events have their own clock, so that a slow machine does not turn a tap into a hold.
    this.seconds = Date.now() / 1000;
  }

  async send(type, touchPoints) {
    this.seconds += 0.02;
    const timestamp = this.seconds;
    await this.session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp });
  }

  async tap(at, times = 1) {
    this.seconds += 1;
    for (let tap = 0; tap < times; tap++) {
      await this.send("touchStart", [at]);
      await this.send("touchEnd", []);
    }
  }

  /** Each finger is a pair of points, from and to. */
  async drag(...fingers) {
    const places = (share) =>
      fingers.map(([from, to], id) => ({
        id,
        x: from.x + (to.x - from.x) * share,
        y: from.y + (to.y - from.y) * share,
      }));
    this.seconds += 1;
    await this.send("touchStart", places(0));
    for (let move = 1; move <= MOVES; move++) await this.send("touchMove", places(move / MOVES));
    // A finger that rests before it lifts flings nothing.
    this.seconds += 0.5;
    await this.send("touchEnd", []);
  }
}

/** The parts of the page that are wider than their room. A wide table has a scroller of its own. */
export function tooWide(page) {
  const frames = `html, .top-bar, .slim-bar, .player, .panes, .typed, .expression, .proof, .panel,
    .panel:not(.worked) .panel-body, .dialog-content, .dialog-content > :not(.rows)`;
  return page
    .locator(frames)
    .evaluateAll((all) =>
      all
        .filter((part) => part.scrollWidth > Math.min(part.clientWidth, screen.width) + 1)
        .map((part) => `${part.localName}.${part.className}`),
    );
}
