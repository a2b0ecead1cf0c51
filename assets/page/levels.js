// The levels and words that simlab/drawing/export/page.py has put into the page.
// The rules are in each maze's table: what a move does to a walker, by the number of their cell.

/**
 * @typedef {[event: string, end: number]} Outcome
 * @typedef {{name: string, svg: string, width: number, height: number, start: number,
 *   goal: number, table: Record<string, Outcome[]>}} Maze
 * @typedef {{key: string, title: string, note: string, rules: string, optimum: number | null,
 *   jumps: number, mazes: Maze[]}} Level
 * @typedef {[x: number, y: number]} Point
 * @typedef {{levels: Level[], words: Record<string, string | string[]>,
 *   offsets: Record<string, Point>, paces: Record<string, number>, stepMilliseconds: number,
 *   cellUnits: number}} Data
 */

export const byId = (/** @type {string} */ id) =>
  /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {Data} */
export const data = JSON.parse(byId("data").textContent);
export const { levels } = data;

/** A catalogue entry, in the form that fits the number. */
export function say(/** @type {string} */ key, n = 0) {
  const template = data.words[key];
  const form = typeof template === "string" ? template : template[n === 1 ? 0 : 1];
  return form.replace("{n}", String(n));
}

export const isJump = (/** @type {string} */ move) => move.startsWith("J");

export function cellAfter(/** @type {Maze} */ maze, /** @type {string[]} */ moves) {
  return moves.reduce((cell, move) => maze.table[move][cell][1], maze.start);
}

export function jumpsLeft(/** @type {Level} */ level, /** @type {string[]} */ moves) {
  return level.jumps - moves.filter(isJump).length;
}

export function solves(/** @type {Level} */ level, /** @type {string[]} */ moves) {
  return level.mazes.every((maze) => cellAfter(maze, moves) === maze.goal);
}
