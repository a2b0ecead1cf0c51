// Plays the levels that simlab/drawing/export/page.py has put into the page.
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

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {Data} */
const data = JSON.parse(byId("data").textContent);
const { levels, paces } = data;
const nameField = /** @type {HTMLInputElement} */ (byId("name"));
const sheet = /** @type {HTMLTextAreaElement} */ (byId("sheet"));

const STORAGE_PREFIX = "simlab.1."; // The number is that of the stored format.
const SWIPE_PIXELS = 24; // A tap wobbles by less.
const LARGEST_CELL = 110;
const NAME_HEIGHT = 22; // This and the gap are the room that style.css leaves round a board.
const BOARD_GAP = 8;
/** @type {Record<string, string>} */
const ARROW_KEYS = { ArrowUp: "U", ArrowDown: "D", ArrowLeft: "L", ArrowRight: "R" };

/** A catalogue entry, in the form that fits the number. */
function say(/** @type {string} */ key, n = 0) {
  const template = data.words[key];
  const form = typeof template === "string" ? template : template[n === 1 ? 0 : 1];
  return form.replace("{n}", String(n));
}

// Storage, which a browser may refuse.

function stored(/** @type {string} */ key) {
  try {
    return localStorage.getItem(STORAGE_PREFIX + key) ?? "";
  } catch {
    return "";
  }
}

function store(/** @type {string} */ key, /** @type {string} */ value) {
  try {
    localStorage.setItem(STORAGE_PREFIX + key, value);
  } catch {
    byId("notice").textContent = say("page.not_stored");
  }
}

// The game.

const isJump = (/** @type {string} */ move) => move.startsWith("J");

function cellAfter(/** @type {Maze} */ maze, /** @type {string[]} */ moves) {
  return moves.reduce((cell, move) => maze.table[move][cell][1], maze.start);
}

function jumpsLeft(/** @type {Level} */ level, /** @type {string[]} */ moves) {
  return level.jumps - moves.filter(isJump).length;
}

function solves(/** @type {Level} */ level, /** @type {string[]} */ moves) {
  return level.mazes.every((maze) => cellAfter(maze, moves) === maze.goal);
}

/** The stored answer, if it really solves the level. */
function storedAnswer(/** @type {Level} */ level) {
  const moves = [...(stored(level.key).match(/J?[UDLR]/g) ?? [])];
  return jumpsLeft(level, moves) >= 0 && solves(level, moves) ? moves : null;
}

function newGames() {
  return levels.map((level) => ({
    level,
    moves: /** @type {string[]} */ ([]),
    best: storedAnswer(level),
  }));
}

let games = newGames();
let game = games[0];
let isJumpArmed = false;

function play(/** @type {string} */ direction, wantsJump = isJumpArmed) {
  const { level, moves } = game;
  if (solves(level, moves) || (wantsJump && !jumpsLeft(level, moves))) return;
  const move = wantsJump ? `J${direction}` : direction;
  const cells = level.mazes.map((maze) => cellAfter(maze, moves));
  const outcomes = level.mazes.map((maze, walker) => maze.table[move][cells[walker]]);
  const movesNobody = outcomes.every(([event]) => event === "BUMP" || event === "WAIT");
  if (!movesNobody) moves.push(move);
  if (solves(level, moves)) keepIfBest();
  show();
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  for (const [walker, cell] of cells.entries()) animate(walker, cell, move, outcomes[walker]);
}

function keepIfBest() {
  // Another tab may have stored a shorter answer meanwhile.
  const answers = [game.best, storedAnswer(game.level), [...game.moves]];
  game.best = answers.filter((moves) => moves !== null).sort((a, b) => a.length - b.length)[0];
  store(game.level.key, game.best.join(""));
}

function undo() {
  game.moves.pop();
  show();
}

function restart() {
  game.moves = [];
  show();
}

function armJump(/** @type {boolean} */ isArmed) {
  isJumpArmed = isArmed && jumpsLeft(game.level, game.moves) > 0;
  byId("jump").setAttribute("aria-pressed", String(isJumpArmed));
}

function openLevel(/** @type {number} */ index) {
  game = games[index];
  const figures = game.level.mazes.map((maze) => {
    const figure = document.createElement("figure");
    figure.innerHTML = `<figcaption></figcaption>${maze.svg}`;
    figure.children[0].textContent = maze.name;
    return figure;
  });
  byId("boards").replaceChildren(...figures);
  byId("title").textContent = `${index + 1}. ${game.level.title}`;
  byId("note").textContent = game.level.note;
  byId("rules").textContent = game.level.rules;
  byId("jump").hidden = !game.level.jumps;
  byId("levels").children[index].scrollIntoView({ block: "nearest", inline: "center" });
  show();
  arrangeBoards();
}

function goOn() {
  const next = games.indexOf(game) + 1;
  if (next < games.length) openLevel(next);
  else showHandIn();
}

// The picture.

function part(/** @type {Element} */ parent, /** @type {string} */ selector) {
  return /** @type {HTMLElement | SVGElement} */ (parent.querySelector(selector));
}

/** Puts as many boards in a row as makes the cells largest. */
function arrangeBoards() {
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

function placeWalker(/** @type {number} */ walker) {
  const maze = game.level.mazes[walker];
  const board = byId("boards").children[walker];
  const figure = part(board, ".walker");
  const cell = cellAfter(maze, game.moves);
  for (const animation of board.getAnimations({ subtree: true })) animation.cancel();
  figure.style.transform = at(pointOf(maze, cell));
  figure.dataset.mood = maze.table.U[cell][0] === "WAIT" ? "resting" : "awake";
  board.classList.toggle("home", cell === maze.goal);
}

/**
 * The motions of simlab/drawing/labyrinth/motion.py. The walker already stands at the end.
 * @param {number} walker
 * @param {number} cell
 * @param {string} move
 * @param {Outcome} outcome
 */
function animate(walker, cell, move, [event, end]) {
  const maze = game.level.mazes[walker];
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
  motion.onfinish = () => {
    if (figure.isConnected) placeWalker(walker);
  };
}

function show() {
  const { level, moves, best } = game;
  const jumps = jumpsLeft(level, moves);
  const isSolved = solves(level, moves);
  const isOptimal = moves.length === level.optimum;
  for (const walker of level.mazes.keys()) placeWalker(walker);
  armJump(false);

  const counts = [say("play.moves", moves.length)];
  if (level.jumps) counts.push(say(jumps ? "play.jumps" : "play.jumps_used", jumps));
  if (level.optimum !== null) counts.push(say("play.best_optimal", level.optimum));
  byId("counts").textContent = counts.join(" · ");
  byId("undo").toggleAttribute("disabled", !moves.length);
  byId("restart").toggleAttribute("disabled", !moves.length);
  byId("jump").toggleAttribute("disabled", !jumps);

  byId("win").hidden = !isSolved;
  byId("text").style.visibility = isSolved ? "hidden" : "";
  byId("star").hidden = !isOptimal;
  byId("praise").textContent = say(isOptimal ? "win.perfect" : "win.solved");
  const verdict = isOptimal
    ? say("win.optimal", moves.length)
    : say("play.your_best", best?.length);
  byId("verdict").textContent = isSolved ? verdict : "";

  for (const [index, other] of games.entries()) {
    const button = byId("levels").children[index];
    const hasStar = other.best?.length === other.level.optimum;
    button.setAttribute("aria-current", String(other === game));
    part(button, ".star").toggleAttribute("hidden", !hasStar);
    part(button, ".check").toggleAttribute("hidden", hasStar || !other.best);
  }
  writeSheet();
}

// The hand-in.

function writeSheet() {
  const lines = games.map(({ best }, index) => `${index + 1}. ${best?.join("") ?? ""}`);
  sheet.value = [`Name: ${nameField.value.trim()}`, ...lines].map((line) => line.trim()).join("\n");
  sheet.rows = lines.length + 2;
}

function showHandIn() {
  byId("hand-in").scrollIntoView();
}

/** Whether there is a name. If not, the pupil is asked for one. */
function requireName() {
  const hasName = nameField.value.trim() !== "";
  byId("notice").textContent = hasName ? "" : say("page.name_first");
  if (!hasName) nameField.focus();
  return hasName;
}

function saveSheet() {
  if (!requireName()) return;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([`${sheet.value}\n`], { type: "text/plain" }));
  link.download = `${nameField.value.trim().replace(/[\\/:*?"<>|]/g, "_")}.txt`;
  link.click();
}

function copySheet() {
  if (!requireName()) return;
  sheet.focus();
  sheet.setSelectionRange(0, sheet.value.length);
  // Unlike navigator.clipboard, this also works outside a secure context.
  const isCopied = document.execCommand("copy");
  byId("notice").textContent = say(isCopied ? "page.copied" : "page.copy_by_hand");
}

function clearAll() {
  if (!confirm(say("page.clear_question"))) return;
  for (const key of ["name", ...levels.map((level) => level.key)]) store(key, "");
  nameField.value = "";
  games = newGames();
  openLevel(0);
}

// Input.

function onKey(/** @type {KeyboardEvent} */ event) {
  const isTyping = event.target === nameField || event.target === sheet;
  if (isTyping || event.altKey) return;
  const key = event.key.toLowerCase();
  if (key === "z" || key === "backspace") undo();
  else if (event.ctrlKey || event.metaKey) return;
  else if (event.key in ARROW_KEYS) play(ARROW_KEYS[event.key], event.shiftKey || isJumpArmed);
  else if (key === "r") restart();
  else return;
  event.preventDefault();
}

/** @type {PointerEvent | null} */
let swipeStart = null;

function beginSwipe(/** @type {PointerEvent} */ event) {
  swipeStart = event;
  byId("stage").setPointerCapture(event.pointerId);
}

function endSwipe(/** @type {PointerEvent} */ event) {
  if (swipeStart?.pointerId !== event.pointerId) return;
  const dx = event.clientX - swipeStart.clientX;
  const dy = event.clientY - swipeStart.clientY;
  swipeStart = null;
  if (Math.hypot(dx, dy) < SWIPE_PIXELS) return;
  if (Math.abs(dx) > Math.abs(dy)) play(dx > 0 ? "R" : "L");
  else play(dy > 0 ? "D" : "U");
}

const actions = {
  undo,
  restart,
  jump: () => armJump(!isJumpArmed),
  next: goOn,
  save: saveSheet,
  copy: copySheet,
  clear: clearAll,
  "to-hand-in": showHandIn,
  "to-game": () => scrollTo(0, 0),
};
for (const [id, action] of Object.entries(actions)) byId(id).onclick = action;
for (const direction of Object.keys(data.offsets)) byId(direction).onclick = () => play(direction);
for (const [index, level] of levels.entries()) {
  const template = /** @type {HTMLTemplateElement} */ (byId("level-button"));
  const button = /** @type {HTMLElement} */ (template.content.children[0].cloneNode(true));
  button.children[0].textContent = String(index + 1);
  button.title = level.title;
  button.onclick = () => openLevel(index);
  byId("levels").append(button);
}
document.onkeydown = onKey;
byId("stage").onpointerdown = beginSwipe;
byId("stage").onpointerup = endSwipe;
nameField.value = stored("name");
nameField.oninput = () => {
  store("name", nameField.value);
  writeSheet();
};
// Another tab has solved a level.
addEventListener("storage", () => {
  for (const other of games) other.best = storedAnswer(other.level);
  nameField.value = stored("name");
  show();
});

byId("page").hidden = false;
const firstUnsolved = games.findIndex(({ best }) => !best);
openLevel(Math.max(firstUnsolved, 0));
new ResizeObserver(arrangeBoards).observe(byId("stage"));
