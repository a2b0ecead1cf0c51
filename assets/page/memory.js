// The pupil's work. Memory is the truth, and the browser's storage is its copy: a browser may
// refuse it, any page of the site may clear it, and other tabs write to it.

/** @import { Level } from "./levels.js" */
import { byId, jumpsLeft, levels, say, solves } from "./levels.js";

const STORAGE_PREFIX = "simlab.1."; // The number is that of the stored format.
export const RESTART = "|";

/** A text that outlasts a reload. An empty copy was deleted on purpose; a missing one was lost. */
class Kept {
  /**
   * @param {string} key
   * @param {(theirs: string, ours: string) => boolean} accepts Whether to take a stored text.
   */
  constructor(key, accepts = () => true) {
    this.key = STORAGE_PREFIX + key;
    this.accepts = accepts;
    this.text = "";
    /** The copy as this tab last saw it. */
    this.copy = "";
    this.synchronise();
  }

  set(/** @type {string} */ text) {
    this.text = text;
    try {
      localStorage.setItem(this.key, text);
      this.copy = text;
    } catch {
      byId("notice").textContent = say("page.not_stored");
    }
  }

  /** Takes what another tab has stored, or restores the copy. */
  synchronise(copy = stored(this.key)) {
    if (copy === this.copy) return;
    if (copy === "" || (copy !== null && this.accepts(copy, this.text))) {
      this.text = copy;
      this.copy = copy;
    } else if (this.text) {
      this.set(this.text);
    }
  }
}

function stored(/** @type {string} */ key) {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** @returns {string[]} */
export const movesIn = (/** @type {string} */ text) => text.match(/J?[UDLR]/g) ?? [];

function isPlayable(/** @type {Level} */ level, /** @type {string} */ text) {
  const moves = movesIn(text);
  return moves.join("") === text && jumpsLeft(level, moves) >= 0;
}

/** A level's best answer, and its attempt: the moves and restarts that undo can take back. */
function workOn(/** @type {Level} */ level) {
  const best = new Kept(level.key, (theirs, ours) => {
    const isNoLonger = !ours || movesIn(theirs).length <= movesIn(ours).length;
    return isNoLonger && isPlayable(level, theirs) && solves(level, movesIn(theirs));
  });
  const attempt = new Kept(`attempt.${level.key}`, (theirs) =>
    theirs.split(RESTART).every((run) => isPlayable(level, run)),
  );
  return { level, best, attempt };
}

export const games = levels.map(workOn);
export const pupil = new Kept("name");
export const lastOpened = new Kept(`open.${location.pathname}`);
const everything = [pupil, lastOpened, ...games.flatMap(({ best, attempt }) => [best, attempt])];

export function forgetEverything() {
  for (const kept of everything) kept.set("");
}

/** Keeps the storage in step from here on, and tells when another tab has changed the work. */
export function watchStorage(/** @type {() => void} */ onChange) {
  function catchUp(/** @type {Event} */ event) {
    const before = everything.map(({ text }) => text);
    // The event still tells of a deletion if the storage has been cleared since.
    const deleted = event instanceof StorageEvent && event.newValue === "" ? event.key : null;
    for (const kept of everything) {
      if (kept.key === deleted) kept.synchronise("");
      kept.synchronise();
    }
    if (everything.some(({ text }, index) => text !== before[index])) onChange();
  }
  // A sleeping tab misses storage events, and may be closed without waking.
  for (const type of ["storage", "visibilitychange", "pageshow", "pagehide"]) {
    addEventListener(type, catchUp);
  }
}
