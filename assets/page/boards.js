// The picture of the open level, and its motions.

/** @import { Maze, Point } from "./levels.js" */
import { byId, data, isJump } from "./levels.js";

const { paces } = data;
const LARGEST_CELL = 110;
const NAME_HEIGHT = 22; // This and the gap are the room that style.css leaves round a board.
const BOARD_GAP = 8;

export function part(/** @type {Element} */ parent, /** @type {string} */ selector) {
  return /** @type {HTMLElement | SVGElement} */ (parent.querySelector(selector));
}

export function drawBoards(/** @type {Maze[]} */ mazes) {
  const figures = mazes.map((maze) => {
    const figure = document.createElement("figure");
    figure.innerHTML = `<figcaption></figcaption>${maze.svg}`;
    figure.children[0].textContent = maze.name;
    return figure;
  });
  byId("boards").replaceChildren(...figures);
}

/** Puts as many boards in a row as makes the cells largest. */
export function arrangeBoards() {
  const { clientWidth, clientHeight } = byId("stage");
  const pictures = [...byId("boards").querySelectorAll("svg")];
  const sizes = pictures.map((svg) => svg.viewBox.baseVal);
  const widest = Math.max(...sizes.map((size) => size.width));
  const tallest = Math.max(...sizes.map((size) => size.height));
  const scales = sizes.map((_, index) => {
    const columns = index + 1;
    const width = clientWidth / columns - BOARD_GAP;
    const height = clientHeight / Math.ceil(sizes.length / columns) - NAME_HEIGHT;
    return Math.min(width / widest, height / tallest, LARGEST_CELL / data.cellUnits);
  });
  const scale = Math.max(...scales);
  const rows = Math.ceil(sizes.length / (scales.lastIndexOf(scale) + 1));
  byId("boards").style.gridTemplateColumns = `repeat(${Math.ceil(sizes.length / rows)}, auto)`;
  for (const [index, svg] of pictures.entries()) {
    svg.style.width = `${sizes[index].width * scale}px`;
    svg.style.height = `${sizes[index].height * scale}px`;
  }
}

/** @returns {Point} */
function pointOf(/** @type {Maze} */ maze, /** @type {number} */ cell) {
  return [cell % maze.width, Math.floor(cell / maze.width)];
}

/** The transform that takes a figure from the first cell to a point. */
function at(/** @type {Point} */ [x, y], scale = 1) {
  return `translate(${x * data.cellUnits}px, ${y * data.cellUnits}px) scale(${scale})`;
}

/**
 * @param {Maze} maze
 * @param {number} walker
 * @param {number} cell
 */
export function placeWalker(maze, walker, cell) {
  const board = byId("boards").children[walker];
  const figure = part(board, ".walker");
  for (const animation of board.getAnimations({ subtree: true })) animation.cancel();
  figure.style.transform = at(pointOf(maze, cell));
  figure.dataset.stillMood = maze.table.U[cell][0] === "WAIT" ? "resting" : "awake";
  figure.dataset.mood = figure.dataset.stillMood;
  board.classList.toggle("home", cell === maze.goal);
}

/**
 * The motions of simlab/drawing/labyrinth/motion.py. The walker already stands at the end.
 * @param {Maze} maze
 * @param {number} walker
 * @param {number} cell
 * @param {string} move
 */
export function animate(maze, walker, cell, move) {
  const [event, end] = maze.table[move][cell];
  const board = byId("boards").children[walker];
  const figure = part(board, ".walker");
  const [x, y] = pointOf(maze, cell);
  const [dx, dy] = data.offsets[move.slice(-1)];
  const ahead = (/** @type {number} */ share, scale = 1) =>
    at([x + share * dx, y + share * dy], scale);
  const duration =
    (isJump(move) && event === "STEP" ? paces.HOP : paces[event]) * data.stepMilliseconds;
  let poses = [ahead(0), ahead(0.5, isJump(move) ? 1.3 : 1)];
  if (event === "WAIT") {
    poses = [ahead(0), ahead(0, 0.92)];
  } else if (event === "BUMP") {
    poses = [ahead(0), ahead(0.13), ahead(0.08)];
    figure.dataset.mood = "hurt";
    const wall = { transform: ahead(0.5), opacity: 1 };
    part(board, dx ? ".upright" : ".level").animate([wall, wall], duration);
  } else if (event === "FALL") {
    const [endX, endY] = pointOf(maze, end);
    const flying = at([(x + dx + endX) / 2, (y + dy + endY) / 2 - 0.3], 0.7);
    poses = [ahead(0), ahead(1), ahead(1, 0.1), ahead(1, 0.35), flying];
    figure.dataset.mood = "startled";
  }
  const motion = figure.animate({ transform: [...poses, at(pointOf(maze, end))] }, duration);
  // This may come after the next key, so it must not move the walker.
  motion.onfinish = () => {
    figure.dataset.mood = figure.dataset.stillMood;
  };
}
