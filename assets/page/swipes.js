// Swipes on the playing area. One pointer is followed, and further fingers are ignored.

const SWIPE_PIXELS = 24; // A tap wobbles by less.

/**
 * @param {HTMLElement} area
 * @param {(direction: string) => void} onSwipe
 */
export function watchSwipes(area, onSwipe) {
  /** @type {PointerEvent | null} */
  let start = null;

  area.addEventListener("pointerdown", (event) => {
    if (start && !event.isPrimary) return;
    const isOnControl = /** @type {Element} */ (event.target).closest("button, nav, .scrolls");
    start = isOnControl || event.button ? null : event;
  });
  addEventListener("pointercancel", (event) => {
    if (start?.pointerId === event.pointerId) start = null;
  });
  addEventListener("pointerup", (event) => {
    if (start?.pointerId !== event.pointerId) return;
    const dx = event.clientX - start.clientX;
    const dy = event.clientY - start.clientY;
    start = null;
    if (Math.hypot(dx, dy) < SWIPE_PIXELS) return;
    if (Math.abs(dx) > Math.abs(dy)) onSwipe(dx > 0 ? "R" : "L");
    else onSwipe(dy > 0 ? "D" : "U");
  });
  // Otherwise Chromium starts an unseen fling, and spends the next tap on stopping it.
  area.addEventListener("touchmove", (event) => start && event.preventDefault(), {
    passive: false,
  });
}
